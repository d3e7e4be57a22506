package io.github.sqlsense.analysis.internal.scope;

import io.github.sqlsense.core.internal.Lists;
import java.util.List;

/** Pairs values with the columns that take them by position. */
public final class Positions {
    private Positions() {}

    /**
     * Makes values the inputs of targets. Positions are known up to the first run and after the last, and a target
     * between those takes every value between them. A target with no inputs and no type takes its value's type.
     */
    public static void feed(Shape row, List<Field> targets) {
        List<Field> values = row.visible();
        if (values.size() < targets.size() && row.isOpen()) {
            // The columns that may be there must be, as a generator gives them.
            values = row.expand();
        }
        int shared = Math.min(values.size(), targets.size());
        int head = 0;
        while (head < shared && !values.get(head).isRun() && !targets.get(head).isRun()) {
            feed(values.get(head), targets.get(head));
            head++;
        }
        int valuesEnd = values.size();
        int targetsEnd = targets.size();
        while (head < valuesEnd
                && head < targetsEnd
                && !values.get(valuesEnd - 1).isRun()
                && !targets.get(targetsEnd - 1).isRun()) {
            feed(values.get(--valuesEnd), targets.get(--targetsEnd));
        }
        if (head < valuesEnd && head < targetsEnd) {
            Shape between = Shape.of(values.subList(head, valuesEnd));
            Field all = Field.run(Field.Kind.STAR);
            all.from(Lists.filter(between.fields(), value -> !value.isRun()));
            if (between.isOpen()) {
                all.from(between.rest());
            }
            targets.subList(head, targetsEnd).forEach(target -> target.from(all).holding(null));
        }
    }

    /** A field whose inputs are the columns that may stand at a position, counted from 0. */
    public static Field at(Shape row, int position) {
        Field found = Field.unnamed();
        List<Field> fields = row.fields();
        if (row.isOpen()) {
            fields = row.visible();
            for (int at = 0; at <= position && at < fields.size(); at++) {
                if (fields.get(at).isRun()) {
                    return found.from(fields.subList(at, Math.min(position + 1, fields.size())));
                }
            }
        }
        return position >= 0 && position < fields.size() ? found.from(fields.get(position)) : found;
    }

    private static void feed(Field value, Field target) {
        if (target.inputCount() == 0 && !target.declaredType().isKnown()) {
            target.copying(value);
        } else {
            target.from(value);
        }
    }
}
