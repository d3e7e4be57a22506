package io.github.sqlsense.entities.internal.model;

import io.github.sqlsense.core.internal.Name;
import io.github.sqlsense.syntax.SqlNode;
import io.github.sqlsense.syntax.SqlRule;
import org.jspecify.annotations.Nullable;

/** One item of a FROM, or the target of a statement. It compares by identity. */
public final class Relation {
    /** Where a relation's rows come from. */
    public enum Kind {
        TABLE,
        CTE,
        /** A subquery, VALUES, a pivot or a row of the engine's own, such as {@code excluded}. */
        DERIVED,
        FUNCTION,
        /** An array or map column, named by its path. */
        COLLECTION
    }

    private final Kind kind;
    private final @Nullable Name name;
    private final @Nullable SqlNode nameNode;
    private final Shape shape;
    private final @Nullable TableUse table;

    public Relation(Kind kind, @Nullable Name name, @Nullable SqlNode nameNode, Shape shape, @Nullable TableUse table) {
        this.kind = kind;
        this.name = name;
        this.nameNode = nameNode;
        this.shape = shape;
        this.table = table;
    }

    public Kind kind() {
        return kind;
    }

    /** What qualifies its columns: the alias, or else the table's name; null if it has neither. */
    public @Nullable Name name() {
        return name;
    }

    /** Where that name is written; null if the engine supplies it. */
    public @Nullable SqlNode nameNode() {
        return nameNode;
    }

    public boolean isAliased() {
        return nameNode != null && nameNode.rule() == SqlRule.TABLE_ALIAS;
    }

    public Shape shape() {
        return shape;
    }

    public @Nullable TableUse table() {
        return table;
    }

    /** Whether the first parts of a dotted name agree with this relation's name, as far as both go from the right. */
    public boolean answersTo(Name path, int length, boolean anyCase) {
        if (name == null) {
            return false;
        }
        for (int back = 1; back <= Math.min(length, name.size()); back++) {
            String written = path.key(length - back);
            String own = name.key(name.size() - back);
            if (anyCase ? !written.equalsIgnoreCase(own) : !written.equals(own)) {
                return false;
            }
        }
        return true;
    }
}
