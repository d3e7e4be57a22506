package io.github.sqlsense.analysis.internal.scope;

import io.github.sqlsense.analysis.internal.engine.QualifiedName;
import io.github.sqlsense.ast.Name;
import io.github.sqlsense.syntax.SqlRule;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One item of a FROM, or the target of a statement. It compares by identity. */
public final class BoundRelation {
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
    private final @Nullable QualifiedName name;
    private final @Nullable Name nameNode;
    private final Shape shape;
    private final @Nullable Dataset table;
    private boolean outerJoined;

    public BoundRelation(
            Kind kind, @Nullable QualifiedName name, @Nullable Name nameNode, Shape shape, @Nullable Dataset table) {
        this.kind = kind;
        this.name = name;
        this.nameNode = nameNode;
        this.shape = shape;
        this.table = table;
    }

    /** A relation under a name that the statement writes. */
    public static BoundRelation named(Kind kind, Name name, Shape shape, @Nullable Dataset table) {
        return new BoundRelation(kind, QualifiedName.of(name), name, shape, table);
    }

    /** Columns that no qualifier can name. */
    public static BoundRelation unnamed(Shape shape) {
        return new BoundRelation(Kind.DERIVED, null, null, shape, null);
    }

    public Kind kind() {
        return kind;
    }

    /** What qualifies its columns: the alias, or else the table's name; null if it has neither. */
    public @Nullable QualifiedName name() {
        return name;
    }

    /** Where that name is written; null if the engine supplies it. */
    public @Nullable Name nameNode() {
        return nameNode;
    }

    public boolean isAliased() {
        return nameNode != null && nameNode.role() == SqlRule.TABLE_ALIAS;
    }

    public Shape shape() {
        return shape;
    }

    public @Nullable Dataset table() {
        return table;
    }

    /** Whether an outer join may put NULL in each of its columns. */
    public boolean isOuterJoined() {
        return outerJoined;
    }

    public void markOuterJoined() {
        outerJoined = true;
    }

    /** Whether the first keys of a dotted name agree with this relation's name, as far as both go from the right. */
    public boolean answersTo(List<String> keys, int length, boolean anyCase) {
        if (name == null) {
            return false;
        }
        for (int back = 1; back <= Math.min(length, name.size()); back++) {
            String written = keys.get(length - back);
            String own = name.key(name.size() - back);
            if (anyCase ? !written.equalsIgnoreCase(own) : !written.equals(own)) {
                return false;
            }
        }
        return true;
    }
}
