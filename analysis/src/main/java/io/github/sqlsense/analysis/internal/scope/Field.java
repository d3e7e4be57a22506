package io.github.sqlsense.analysis.internal.scope;

import io.github.sqlsense.analysis.internal.catalog.ColumnDef;
import io.github.sqlsense.analysis.internal.type.Type;
import io.github.sqlsense.ast.AstNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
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
        OPAQUE,
        /** A table's rows apart from their columns, which is what {@code count(*)} counts. */
        ROWS
    }

    /** What a field does to its inputs. Along a path, a later constant outweighs an earlier one. */
    public enum Effect {
        COPY,
        COMPUTE,
        AGGREGATE
    }

    private final Kind kind;
    private final @Nullable String name;
    private final String key;
    /** Most fields have one input, and need no list. */
    private @Nullable Field firstInput;

    private @Nullable List<Field> laterInputs;
    private Effect effect;
    private @Nullable AstNode expression;
    private @Nullable AstNode declaration;
    private @Nullable Dataset table;
    private @Nullable ColumnDef definition;
    private @Nullable Shape members;
    private Type declaredType = Type.UNKNOWN;
    private @Nullable LazyType inferredType;
    private boolean hidden;

    private Field(Kind kind, @Nullable String name, String key) {
        this.kind = kind;
        this.name = name;
        this.key = key;
        effect = kind == Kind.OPAQUE ? Effect.COMPUTE : Effect.COPY;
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

    /** Columns of which nothing is known but what they are computed from. */
    public static Field opaque(Field input) {
        return run(Kind.OPAQUE).from(input);
    }

    /** A column of this name that belongs to no table that can be told. */
    public static Field unplaced(String name, String key, List<Field> candidates) {
        return run(Kind.EITHER).from(candidates).pick(name, key);
    }

    /** The column of this name in a run. */
    public Field pick(String columnName, String columnKey) {
        Field picked = new Field(Kind.PICKED, columnName, columnKey).from(this);
        picked.table = table;
        return picked;
    }

    /** A new field that looks like this one and has it as its first input. */
    public Field derive() {
        Field copy = new Field(isRun() ? Kind.STAR : Kind.VALUE, name, key).copying(this);
        return copy.declaredAt(declaration).hiddenIf(hidden);
    }

    /** A field that stands for the very same column, so that it can be given another type. */
    public Field twin() {
        if (table == null) {
            return derive();
        }
        Field twin = new Field(kind, name, key).from(inputs()).typedLike(this);
        return twin.of(table, definition).hiddenIf(hidden);
    }

    /** Makes a field its only input, with that one's type and members. */
    public Field copying(Field source) {
        return from(source).typedLike(source).holding(source.members);
    }

    public Field from(Field input) {
        if (firstInput == null) {
            firstInput = input;
        } else if (input != firstInput) {
            laterInputs = laterInputs == null ? new ArrayList<>(4) : laterInputs;
            laterInputs.add(input);
            members = null;
        }
        return this;
    }

    public Field from(List<Field> more) {
        for (int at = 0, size = more.size(); at < size; at++) {
            from(more.get(at));
        }
        return this;
    }

    /** Notes the expression that gives its value, and what that does to the inputs. */
    public Field givenBy(AstNode node, Effect does) {
        expression = node;
        effect = does;
        return this;
    }

    /** Notes the fields of the row or struct that it is, where each has inputs of its own. */
    public Field holding(@Nullable Shape fields) {
        members = fields;
        return this;
    }

    /** Gives it a type that a definition or a cast spells out. */
    public Field typed(Type declared) {
        declaredType = declared;
        inferredType = null;
        return this;
    }

    public Field typed(LazyType inferred) {
        inferredType = inferred;
        return this;
    }

    public Field typedLike(Field other) {
        declaredType = other.declaredType;
        inferredType = other.inferredType;
        return this;
    }

    public Field declaredAt(@Nullable AstNode node) {
        declaration = node;
        return this;
    }

    public Field of(Dataset owner, @Nullable ColumnDef column) {
        table = owner;
        definition = column;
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
        List<Field> inputs = new ArrayList<>(inputCount());
        for (int at = 0; at < inputCount(); at++) {
            inputs.add(input(at));
        }
        return inputs;
    }

    public int inputCount() {
        return firstInput == null ? 0 : laterInputs == null ? 1 : 1 + laterInputs.size();
    }

    public Field input(int index) {
        return index == 0
                ? Objects.requireNonNull(firstInput)
                : Objects.requireNonNull(laterInputs).get(index - 1);
    }

    /** Its input, if it has just one. */
    public @Nullable Field onlyInput() {
        return laterInputs == null ? firstInput : null;
    }

    public Effect effect() {
        return effect;
    }

    /** The expression that gives its value; null if it only passes on its inputs. */
    public @Nullable AstNode expression() {
        return expression;
    }

    /** The fields of the row or struct that it is, if the statement builds that; else null. */
    public @Nullable Shape members() {
        return members;
    }

    /** The table or view that it is a column of, or null if it is computed. */
    public @Nullable Dataset table() {
        return table;
    }

    /** What the catalog knows of it, if it is a table's column. */
    public @Nullable ColumnDef definition() {
        return definition;
    }

    /** The alias or expression that makes it, or null if the script does not. */
    public @Nullable AstNode declaration() {
        return declaration;
    }

    public @Nullable String comment() {
        return definition == null ? null : definition.comment();
    }

    /** Its type, which is inferred on first need. */
    public Type type() {
        return inferredType == null ? declaredType : inferredType.get();
    }

    /** Its type where a definition or a cast spells it out. It costs no inference. */
    public Type declaredType() {
        return declaredType;
    }

    /** Whether its type may turn out to hold no NULL. */
    public boolean mayBeNotNull() {
        return inferredType != null || !declaredType.isNullable();
    }

    /**
     * Whether a star leaves it out. A hidden run stands for columns that may be there, and is the last place to look.
     */
    public boolean isHidden() {
        return hidden;
    }
}
