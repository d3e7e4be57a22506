package io.github.sqlsense.analysis.internal.scope;

import io.github.sqlsense.analysis.internal.engine.QualifiedName;
import io.github.sqlsense.core.internal.Lists;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Relations side by side. It compares by identity. */
public final class From {
    /** The relations are searched one by one until that has taken this many steps for each of them. */
    private static final int SCANS_BEFORE_INDEX = 16;

    private final List<BoundRelation> relations;
    private final Shape columns;
    private @Nullable Map<String, List<BoundRelation>> byName;
    private int scans;

    /** Takes the relations that a qualifier can name, and the columns that a bare name or a bare star sees. */
    public From(List<BoundRelation> relations, Shape columns) {
        this.relations = relations;
        this.columns = columns;
    }

    public static From empty() {
        return new From(List.of(), new ColumnList());
    }

    public static From of(BoundRelation relation) {
        return new From(List.of(relation), relation.shape());
    }

    /** Columns that no qualifier can name. */
    public static From of(Shape columns) {
        return of(BoundRelation.unnamed(columns));
    }

    public List<BoundRelation> relations() {
        return relations;
    }

    /** What a bare name or a bare star sees, with the columns of USING merged. */
    public Shape columns() {
        return columns;
    }

    public From join(From right) {
        return relations.isEmpty() ? right : join(right, List.of());
    }

    /** Joins, with the merged columns first and in place of both sides' columns of their names. */
    public From join(From right, List<Field> merged) {
        return new From(
                GrowingList.concat(relations, right.relations), new JoinedShape(columns, right.columns, merged));
    }

    /** Adds relations that only a qualifier reaches. */
    public From with(List<BoundRelation> others) {
        return new From(GrowingList.concat(relations, others), columns);
    }

    /** The relations that the first keys of a dotted name stand for. */
    public List<BoundRelation> named(List<String> keys, int length, boolean anyCase) {
        List<BoundRelation> candidates = relations;
        if (relations.size() > SCANS_BEFORE_INDEX && ++scans > SCANS_BEFORE_INDEX) {
            candidates = byName().getOrDefault(keys.get(length - 1).toLowerCase(Locale.ROOT), List.of());
        }
        List<BoundRelation> found = List.of();
        for (int at = 0; at < candidates.size(); at++) {
            BoundRelation relation = candidates.get(at);
            if (relation.answersTo(keys, length, anyCase)) {
                found = Lists.with(found, relation);
            }
        }
        return found;
    }

    private Map<String, List<BoundRelation>> byName() {
        if (byName == null) {
            byName = new HashMap<>();
            for (BoundRelation relation : relations) {
                QualifiedName name = relation.name();
                if (name != null) {
                    byName.computeIfAbsent(name.lastKey().toLowerCase(Locale.ROOT), key -> new ArrayList<>(1))
                            .add(relation);
                }
            }
        }
        return byName;
    }
}
