package io.github.sqlsense.analysis.internal.scope;

import io.github.sqlsense.analysis.internal.type.Type;
import io.github.sqlsense.ast.Name;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** What a column's name stands for. */
public final class Binding {
    /** How a look-up ended. */
    public enum Status {
        /** One listed column has the name. */
        FOUND,
        /** It may be a column that is not listed. */
        ASSUMED,
        /** It is a variable, a parameter, a function without brackets or a whole row. */
        NO_COLUMN,
        AMBIGUOUS,
        UNKNOWN_COLUMN,
        UNKNOWN_QUALIFIER,
        /** The column is a struct that lacks the field at {@link #faultyPart()}. */
        UNKNOWN_FIELD
    }

    private final Status status;
    private final Field field;
    private final Name name;
    private final int part;
    private final List<BoundRelation> searched;
    private Scope.@Nullable Layer layer;
    private boolean typed = true;
    private int faultyPart;

    public Binding(Status status, Field field, Name name, int part, List<BoundRelation> searched) {
        this.status = status;
        this.field = field;
        this.name = name;
        this.part = part;
        this.searched = searched;
        faultyPart = part;
    }

    public Binding foundIn(Scope.Layer where) {
        layer = where;
        return this;
    }

    /** Notes that the name may stand for another column too, so that its type cannot be told. */
    public Binding contested() {
        typed = false;
        return this;
    }

    public Binding faultyAt(int index) {
        faultyPart = index;
        return this;
    }

    public Status status() {
        return status;
    }

    /** Whether it is a column, listed or not. */
    public boolean isColumn() {
        return status == Status.FOUND || status == Status.ASSUMED;
    }

    /** Whether one listed column has the name, and nothing else can be meant. */
    public boolean isCertain() {
        return status == Status.FOUND && typed;
    }

    /** The column, or the best guess. */
    public Field field() {
        return field;
    }

    public Name name() {
        return name;
    }

    /** The index of the name's part that is the column. Those before it qualify, and those after it are fields. */
    public int part() {
        return part;
    }

    /** The index of the name's part that is at fault. */
    public int faultyPart() {
        return faultyPart;
    }

    /** The struct fields after the column. */
    public List<String> path() {
        int size = name.parts().size();
        return part + 1 >= size ? List.of() : name.parts().subList(part + 1, size);
    }

    /** The relations in which the name was sought; for a whole row, its relation. */
    public List<BoundRelation> searched() {
        return searched;
    }

    /**
     * Where the name was found: the {@link Scope.Relations} of the query that owns it, a select list's
     * {@link Scope.Aliases} or a lambda's {@link Scope.Parameters}. Null for any other name.
     */
    public Scope.@Nullable Layer layer() {
        return layer;
    }

    /** Whether the name is a relation's, and stands for its whole row. */
    public boolean isWholeRow() {
        return status == Status.NO_COLUMN && !searched.isEmpty();
    }

    /** The relation that has the column; null for an alias, a column of USING, or where that cannot be told. */
    public @Nullable BoundRelation relation() {
        if (searched.size() == 1 && part > 0) {
            return searched.get(0);
        }
        Field run = field.kind() == Field.Kind.PICKED ? field.onlyInput() : null;
        for (BoundRelation relation : searched) {
            Shape shape = relation.shape();
            if (shape.find(field.key()).contains(field)
                    || (run != null && shape.runs().contains(run))) {
                return relation;
            }
        }
        return null;
    }

    /** The type of the whole name, after any struct fields. */
    public Type type() {
        Type type = typeThrough(field.type(), name.parts().size());
        BoundRelation relation = type.isNullable() ? null : relation();
        return relation != null && relation.isOuterJoined() ? type.withNullable(true) : type;
    }

    /** The same, where a definition or a cast spells it out. */
    public Type declaredType() {
        return typeThrough(field.declaredType(), name.parts().size());
    }

    /** The type of the name's first parts, given that of its column. */
    public Type typeThrough(Type column, int parts) {
        Type type = isCertain() || (status == Status.UNKNOWN_FIELD && parts <= faultyPart) ? column : Type.UNKNOWN;
        for (int next = part + 1; next < parts && type.isKnown(); next++) {
            type = Objects.requireNonNullElse(type.field(name.parts().get(next)), Type.UNKNOWN);
        }
        return type;
    }
}
