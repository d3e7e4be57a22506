package io.github.sqlsense.entities.internal.model;

import java.util.List;

/**
 * Relations side by side.
 *
 * @param relations those that a qualifier can name
 * @param columns what a bare name or a bare star sees, with the columns of USING merged
 */
public record From(List<Relation> relations, Shape columns) {
    public static From empty() {
        return new From(new GrowingList<>(), new Shape());
    }

    public static From of(Relation relation) {
        List<Relation> one = new GrowingList<>();
        one.add(relation);
        return new From(one, relation.shape());
    }

    /** Columns that no qualifier can name. */
    public static From of(Shape columns) {
        return of(new Relation(Relation.Kind.DERIVED, null, null, columns, null));
    }

    public From join(From right) {
        return relations.isEmpty() ? right : join(right, List.of());
    }

    /** Joins, with the merged columns first and in place of both sides' columns of their names. */
    public From join(From right, List<Field> merged) {
        Shape all = Shape.joined(columns, right.columns);
        if (!merged.isEmpty()) {
            Shape replaced = Shape.of(merged);
            List<Field> kept = all.fields().stream()
                    .filter(field -> replaced.find(field.key()).isEmpty())
                    .toList();
            all = Shape.of(merged).addAll(kept).countedLike(all);
        }
        return new From(GrowingList.concat(relations, right.relations), all);
    }

    /** Adds relations that only a qualifier reaches. */
    public From with(List<Relation> others) {
        return new From(GrowingList.concat(relations, others), columns);
    }
}
