package io.github.sqlsense.formatter.internal;

import io.github.sqlsense.core.internal.DisplayWidth;
import io.github.sqlsense.core.internal.Source;
import io.github.sqlsense.formatter.FormatOptions;
import io.github.sqlsense.formatter.FormatOptions.Commas;
import io.github.sqlsense.formatter.FormatOptions.KeywordCase;
import io.github.sqlsense.syntax.SqlNode;
import io.github.sqlsense.syntax.SqlRule;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Locale;

/** The tokens of one statement as they will be written, each with the gap before it. */
final class Leaves {
    private final List<SqlNode> nodes = new ArrayList<>();
    private final String[] texts;
    private final Gap[] gaps;
    /** The column at which each leaf would start and end if the statement stood on one line. */
    private final int[] starts;

    private final int[] ends;
    /** How many line ends the text must have before each leaf's end. */
    private final int[] lineEnds;

    Leaves(SqlNode statement, GapReader reader, Spacing spacing, FormatOptions options) {
        collect(statement);
        texts = new String[count()];
        gaps = new Gap[count()];
        gaps[0] = Gap.of(Separator.GLUE);
        for (int leaf = 0; leaf < count(); leaf++) {
            texts[leaf] = spelling(leaf, options.keywordCase());
            if (leaf > 0) {
                gaps[leaf] = gapBefore(leaf, reader, spacing);
            }
        }
        for (int leaf = 1; leaf + 1 < count(); leaf++) {
            if (is(leaf, ",")) {
                moveCommentsOverComma(leaf, options.commas());
            }
        }
        starts = new int[count()];
        ends = new int[count()];
        lineEnds = new int[count()];
        for (int leaf = 0; leaf < count(); leaf++) {
            starts[leaf] = leaf == 0 ? 0 : ends[leaf - 1] + gaps[leaf].width();
            String text = texts[leaf];
            int firstLineEnd = Source.lineEnd(text, 0);
            ends[leaf] = starts[leaf] + DisplayWidth.of(text.substring(0, firstLineEnd));
            boolean endsLine = gaps[leaf].firstLineEnd() >= 0 || firstLineEnd < text.length();
            lineEnds[leaf] = (leaf == 0 ? 0 : lineEnds[leaf - 1]) + (endsLine ? 1 : 0);
        }
    }

    int count() {
        return nodes.size();
    }

    String text(int leaf) {
        return texts[leaf];
    }

    Gap gap(int leaf) {
        return gaps[leaf];
    }

    boolean is(int leaf, String name) {
        return nodes.get(leaf).name().equals(name);
    }

    /** Whether a leaf is a placeholder that is no name or value, and so may turn into whole lines. */
    boolean standsAlone(int leaf) {
        return Nodes.owner(nodes.get(leaf)).rule() == SqlRule.ERROR;
    }

    /** The columns from the start of one leaf to the end of another. */
    int width(int first, int last) {
        return ends[last] - starts[first];
    }

    /** Whether no comment or string ends a line after the first of these leaves. */
    boolean canShareLine(int first, int last) {
        return lineEnds[first] == lineEnds[last];
    }

    private void collect(SqlNode statement) {
        Deque<SqlNode> todo = new ArrayDeque<>(List.of(statement));
        while (!todo.isEmpty()) {
            SqlNode node = todo.pop();
            if (Nodes.isLeaf(node)) {
                nodes.add(node);
                continue;
            }
            List<SqlNode> children = node.children();
            for (int index = children.size() - 1; index >= 0; index--) {
                todo.push(children.get(index));
            }
        }
    }

    private String spelling(int leaf, KeywordCase letterCase) {
        SqlNode node = nodes.get(leaf);
        if (node.tokenKind() == null) {
            return node.text().replaceFirst("[\r\n]+$", "");
        }
        if (letterCase == KeywordCase.KEEP || !Nodes.isKeyword(node) || namesFunctionOrType(leaf)) {
            return node.text();
        }
        return letterCase == KeywordCase.UPPER ? node.name() : node.name().toLowerCase(Locale.ROOT);
    }

    /** Which of these a grammar spells as keywords is chance, so they all keep their case, as the others must. */
    private boolean namesFunctionOrType(int leaf) {
        SqlNode token = nodes.get(leaf);
        SqlNode owner = Nodes.owner(token);
        return (owner.rule() == SqlRule.DATA_TYPE && Nodes.owner(owner).rule() != SqlRule.LITERAL)
                || (Nodes.opens(token, SqlRule.FUNCTION_CALL) && leaf + 1 < count() && is(leaf + 1, "("));
    }

    private Gap gapBefore(int leaf, GapReader reader, Spacing spacing) {
        SqlNode left = nodes.get(leaf - 1);
        SqlNode right = nodes.get(leaf);
        Gap written = reader.read(left.end(), right.start());
        Gap gap = written;
        if (standsAlone(leaf - 1) || standsAlone(leaf)) {
            return written;
        }
        if (written.remarks().isEmpty()) {
            gap = Gap.of(spacing.between(left, right, written.last() == Separator.GLUE));
        } else if (!written.pinned()) {
            int last = written.remarks().size();
            boolean closes = is(leaf, ",") || is(leaf, ")") || is(leaf, ";");
            gap = gap.loosened(0, is(leaf - 1, "(") ? Separator.NONE : Separator.SPACE)
                    .loosened(last, closes ? Separator.NONE : Separator.SPACE);
        }
        boolean lostLineEnd = texts[leaf - 1].length() < left.end() - left.start();
        return lostLineEnd ? gap.loosened(0, Separator.LINE) : gap;
    }

    /** A comment that ends a line goes to that side of the comma where the line ends. */
    private void moveCommentsOverComma(int comma, Commas side) {
        Gap before = gaps[comma];
        Gap after = gaps[comma + 1];
        Gap moved = side == Commas.TRAILING ? before : after;
        if (before.pinned() || after.pinned() || moved.remarks().isEmpty() || moved.firstLineEnd() < 0) {
            return;
        }
        gaps[comma] = side == Commas.TRAILING ? Gap.of(Separator.NONE) : before.joined(after);
        gaps[comma + 1] = side == Commas.TRAILING ? before.joined(after) : Gap.of(Separator.SPACE);
    }
}
