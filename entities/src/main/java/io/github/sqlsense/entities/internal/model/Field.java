package io.github.sqlsense.entities.internal.model;

import io.github.sqlsense.syntax.SqlNode;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A column of a relation, or a run of columns whose names are not known. Fields point to the fields that they are
 * computed from, so nothing is copied along a chain of queries, and a recursive query is a cycle.
 */
public final class Field {
    /** What a field stands for. */
    public enum Kind {
        /** One column, computed from its inputs. */
        VALUE,
        /** The column of this name in the run that is its one input. */
        PICKED,
        /** A run: a name picked from it is that column of its table, or of every input. */
        STAR,
        /** A run: a name picked from it is a column of just one of the inputs, and it is not known which. */
        EITHER,
        /** A run: each of its columns is computed from all the inputs. */
        OPAQUE
    }

    private final Kind kind;
    private final @Nullable String name;
    private final String key;

    /** Most fields have one input, and need no list. */
    private @Nullable Field firstInput;

    private @Nullable List<Field> laterInputs;
    private @Nullable TableUse table;
    private @Nullable SqlNode declaration;
    private @Nullable String comment;
    private ValueType type = ValueType.UNKNOWN;
    private boolean hidden;

    private Field(Kind kind, @Nullable String name, String key) {
        this.kind = kind;
        this.name = name;
        this.key = key;
    }

    public static Field named(String name, String key) {
        return new Field(Kind.VALUE, name, key);
    }

    /** A column that the engine names in its own way, or a value that is no column. */
    public static Field unnamed() {
        return new Field(Kind.VALUE, null, "");
    }

    public static Field run(Kind kind) {
        return new Field(kind, null, "");
    }

    public static Field run(Kind kind, List<Field> inputs) {
        return run(kind).from(inputs);
    }

    /** The column of this name in a run. */
    public Field pick(String columnName, String columnKey) {
        Field picked = new Field(Kind.PICKED, columnName, columnKey).from(this);
        picked.table = table;
        return picked;
    }

    /** A new field that looks like this one and has it as its first input. */
    public Field derive() {
        Field copy = new Field(isRun() ? Kind.STAR : Kind.VALUE, name, key).from(this);
        return copy.typed(type).declaredAt(declaration).hiddenIf(hidden);
    }

    public Field from(Field input) {
        if (firstInput == null) {
            firstInput = input;
        } else {
            laterInputs = laterInputs == null ? new ArrayList<>(4) : laterInputs;
            laterInputs.add(input);
        }
        return this;
    }

    public Field from(List<Field> more) {
        for (int at = 0, size = more.size(); at < size; at++) {
            from(more.get(at));
        }
        return this;
    }

    public Field typed(ValueType valueType) {
        type = valueType;
        return this;
    }

    public Field declaredAt(@Nullable SqlNode node) {
        declaration = node;
        return this;
    }

    public Field of(TableUse owner, @Nullable String description) {
        table = owner;
        comment = description;
        return this;
    }

    public Field hiddenIf(boolean value) {
        hidden = value;
        return this;
    }

    public Kind kind() {
        return kind;
    }

    public boolean isRun() {
        return kind != Kind.VALUE && kind != Kind.PICKED;
    }

    /** The name without quotes; null for a run and for a column that has none. */
    public @Nullable String name() {
        return name;
    }

    /** The name as it is compared; empty if there is none. */
    public String key() {
        return key;
    }

    /** The name, or else the expression's text, or else a star. */
    public String label() {
        if (name != null) {
            return name;
        }
        return declaration == null || isRun() ? "*" : declaration.text();
    }

    /** What it is computed from. For a table's column, what the script has stored there if the table is temporary. */
    public List<Field> inputs() {
        List<Field> inputs = new ArrayList<>();
        if (firstInput != null) {
            inputs.add(firstInput);
            inputs.addAll(laterInputs == null ? List.of() : laterInputs);
        }
        return inputs;
    }

    public boolean hasInputs() {
        return firstInput != null;
    }

    /** Its input, if it has just one. */
    public @Nullable Field onlyInput() {
        return laterInputs == null ? firstInput : null;
    }

    /** The table or view that it is a column of, or null if it is computed. */
    public @Nullable TableUse table() {
        return table;
    }

    /** The alias or expression that makes it, or null if the script does not. */
    public @Nullable SqlNode declaration() {
        return declaration;
    }

    public @Nullable String comment() {
        return comment;
    }

    public ValueType type() {
        return type;
    }

    /**
     * Whether a star leaves it out. A hidden run stands for columns that may be there, and is the last place to look.
     */
    public boolean isHidden() {
        return hidden;
    }
}
