package io.github.sqlsense.formatter.internal;

import io.github.sqlsense.formatter.FormatOptions;
import io.github.sqlsense.formatter.internal.Break.When;
import org.jspecify.annotations.Nullable;

/** Writes one statement from left to right, and decides each break as it comes to it. */
final class Printer {
    private final Leaves leaves;
    private final @Nullable Break[] breaks;
    private final FormatOptions options;
    private final Page page;
    /** For each leaf, the last one before the next break or line end. */
    private final int[] runEnds;
    /** How many breaks that are always taken stand before each leaf. */
    private final int[] forced;
    /** For each leaf that is written, its column and the indent of its line. */
    private final int[] columns;

    private final int[] indents;
    /** The indent that the layout last asked for. A line that ends elsewhere goes on one level deeper. */
    private int plannedIndent;

    private Printer(Leaves leaves, @Nullable Break[] breaks, FormatOptions options, Page page) {
        this.leaves = leaves;
        this.breaks = breaks;
        this.options = options;
        this.page = page;
        int count = leaves.count();
        columns = new int[count];
        indents = new int[count];
        forced = new int[count];
        for (int leaf = 1; leaf < count; leaf++) {
            Break planned = breaks[leaf];
            forced[leaf] = forced[leaf - 1] + (planned != null && planned.when == When.ALWAYS ? 1 : 0);
        }
        runEnds = new int[count];
        for (int leaf = count - 1; leaf >= 0; leaf--) {
            boolean last = leaf + 1 == count
                    || breaks[leaf + 1] != null
                    || leaves.gap(leaf + 1).firstLineEnd() >= 0;
            runEnds[leaf] = last ? leaf : runEnds[leaf + 1];
        }
    }

    static String print(Leaves leaves, @Nullable Break[] breaks, FormatOptions options, String lineEnd) {
        Printer printer = new Printer(leaves, breaks, options, new Page(lineEnd));
        for (int leaf = 0; leaf < leaves.count(); leaf++) {
            if (leaf > 0) {
                printer.writeGap(leaf);
            }
            printer.columns[leaf] = printer.page.column();
            printer.indents[leaf] = printer.page.indent();
            printer.page.write(leaves.text(leaf));
        }
        return printer.page.toString();
    }

    private void writeGap(int leaf) {
        Gap gap = leaves.gap(leaf);
        Break planned = breaks[leaf];
        int indent = planned != null
                ? deeper(indents[planned.group.first], planned.levels)
                : leaves.is(leaf, ";")
                        ? 0
                        : deeper(plannedIndent, leaves.standsAlone(leaf) || leaves.standsAlone(leaf - 1) ? 0 : 1);
        // A comment after a comma or a bracket is about what follows; any other is about what went before.
        int slot = leaves.is(leaf - 1, ",") || leaves.is(leaf - 1, "(")
                ? 0
                : gap.remarks().size();
        if (gap.firstLineEnd() < 0
                && gap.separator(slot) != Separator.GLUE
                && (planned != null ? isTaken(planned, leaf, indent) : overflows(leaf, indent))) {
            gap = gap.loosened(slot, Separator.LINE);
        }
        if (planned != null && gap.firstLineEnd() >= 0) {
            plannedIndent = indent;
        }
        boolean closes = planned != null && planned.group.last == leaf && planned.levels == 0;
        page.write(gap, closes ? deeper(indent, 1) : indent, indent);
    }

    /** An indent stops growing where it would leave too little of the line. */
    private int deeper(int indent, int levels) {
        return Math.min(indent + levels * options.indent(), options.width() / 2);
    }

    private boolean isTaken(Break planned, int leaf, int indent) {
        Break.Group group = planned.group;
        return switch (planned.when) {
            case ALWAYS -> true;
            case WITH_GROUP -> !fits(columns[group.first], group.first, runEnds[group.last]);
            case IF_NEEDED -> {
                int reach = planned.reach >= 0 ? planned.reach : runEnds[group.last];
                int here = page.column() + leaves.gap(leaf).width();
                boolean startFits = here + leaves.width(leaf, runEnds[leaf]) <= options.width();
                yield here > indent + 1 && !fits(here, leaf, reach) && (fits(indent, leaf, reach) || !startFits);
            }
        };
    }

    /** The last resort: any blank may end a line, if the word after it then fits. */
    private boolean overflows(int leaf, int indent) {
        if (leaves.gap(leaf).last() != Separator.SPACE) {
            return false;
        }
        int last = leaf;
        while (last < runEnds[leaf] && leaves.gap(last + 1).last() != Separator.SPACE) {
            last++;
        }
        int width = leaves.width(leaf, last);
        return page.column() + leaves.gap(leaf).width() + width > options.width() && indent + width <= options.width();
    }

    private boolean fits(int column, int first, int last) {
        return forced[first] == forced[last]
                && leaves.canShareLine(first, last)
                && column + leaves.width(first, last) <= options.width();
    }
}
