package io.github.sqlsense.formatter.internal;

import io.github.sqlsense.core.internal.DisplayWidth;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/**
 * The text between two tokens.
 *
 * @param remarks its comments and template tags
 * @param last what stands before the second token
 * @param pinned whether a remark is more than a comment, as a tag or a row of data is, and must keep its place
 */
record Gap(List<Remark> remarks, Separator last, boolean pinned) {
    private static final List<Gap> PLAIN = Stream.of(Separator.values())
            .map(separator -> new Gap(List.of(), separator, false))
            .toList();

    /** A comment or a tag, and what stands before it. */
    record Remark(Separator before, String text) {}

    static Gap of(Separator separator) {
        return PLAIN.get(separator.ordinal());
    }

    /** The separator before a remark, or after the last one. */
    Separator separator(int slot) {
        return slot < remarks.size() ? remarks.get(slot).before() : last;
    }

    /** This gap with one separator at least as loose as the one given. */
    Gap loosened(int slot, Separator least) {
        if (slot == remarks.size()) {
            return new Gap(remarks, last.orLooser(least), pinned);
        }
        List<Remark> changed = new ArrayList<>(remarks);
        changed.set(
                slot,
                new Remark(separator(slot).orLooser(least), remarks.get(slot).text()));
        return new Gap(changed, last, pinned);
    }

    /** The first separator that ends a line, or -1. */
    int firstLineEnd() {
        for (int slot = 0; slot <= remarks.size(); slot++) {
            if (separator(slot).endsLine()) {
                return slot;
            }
        }
        return -1;
    }

    /** One gap with the remarks of this one and of the next. */
    Gap joined(Gap next) {
        Gap rest = next.loosened(0, last.orLooser(Separator.SPACE));
        List<Remark> all = new ArrayList<>(remarks);
        all.addAll(rest.remarks);
        return new Gap(all, rest.last, pinned || next.pinned);
    }

    /** Its columns when no line ends in it. */
    int width() {
        int width = last == Separator.SPACE ? 1 : 0;
        for (Remark remark : remarks) {
            width += (remark.before() == Separator.SPACE ? 1 : 0) + DisplayWidth.of(remark.text());
        }
        return width;
    }
}
