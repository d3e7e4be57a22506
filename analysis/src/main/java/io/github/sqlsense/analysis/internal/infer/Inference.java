package io.github.sqlsense.analysis.internal.infer;

import io.github.sqlsense.analysis.SqlType.Kind;
import io.github.sqlsense.analysis.internal.type.Member;
import io.github.sqlsense.analysis.internal.type.Type;
import io.github.sqlsense.analysis.internal.type.TypeReader;
import io.github.sqlsense.analysis.internal.typing.Overload;
import io.github.sqlsense.analysis.internal.typing.Overload.Role;
import io.github.sqlsense.analysis.internal.typing.Rule;
import io.github.sqlsense.analysis.internal.typing.TypeSystem;
import io.github.sqlsense.analysis.internal.typing.TypingFacts.Table;
import io.github.sqlsense.ast.AstNode;
import io.github.sqlsense.ast.DataType;
import io.github.sqlsense.ast.Expression;
import io.github.sqlsense.ast.FunctionCall;
import io.github.sqlsense.ast.Insert;
import io.github.sqlsense.ast.Lambda;
import io.github.sqlsense.ast.Query;
import io.github.sqlsense.ast.Row;
import io.github.sqlsense.ast.StringLiteral;
import io.github.sqlsense.ast.Values;
import io.github.sqlsense.core.internal.Interrupts;
import io.github.sqlsense.core.internal.Language;
import io.github.sqlsense.core.internal.profile.Profile;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The types of one statement's expressions, each worked out once, when it is first asked for. What the engine would
 * refuse on the way is kept as a {@link Fault}, and has an unknown type, so that one mistake is one fault.
 */
public final class Inference {
    /** An expression that needs so many others at once has an unknown type, and the stack stays small. */
    private static final int MAX_DEPTH = 120;

    private static final int STEPS_BETWEEN_INTERRUPTS = 1024;
    private static final EngineRules NO_RULES = new EngineRules() {};

    private final TypeSystem system;
    private final Profile profile;
    private final Bindings bindings;
    private final EngineRules rules;
    private final Constants constants;
    private final Calls calls;
    private final Expressions expressions;
    private final NodeTable<Type> types = new NodeTable<>();
    private final IdentityHashMap<FunctionCall, Type> tables = new IdentityHashMap<>(2);
    private final NodeTable<List<Overload>> overloads = new NodeTable<>();
    private final IdentityHashMap<Lambda, List<Type>> parameters = new IdentityHashMap<>(2);
    private final List<Fault> faults = new ArrayList<>();
    private int depth;
    private int steps;

    public Inference(Language language, Profile profile, Bindings bindings) {
        system = TypeSystem.of(language, profile);
        this.profile = profile;
        this.bindings = bindings;
        rules = system.rules() instanceof EngineRules own ? own : NO_RULES;
        constants = new Constants(system);
        calls = new Calls(this);
        expressions = new Expressions(this, calls);
    }

    public TypeSystem system() {
        return system;
    }

    public Profile profile() {
        return profile;
    }

    public Bindings bindings() {
        return bindings;
    }

    public EngineRules rules() {
        return rules;
    }

    public Constants constants() {
        return constants;
    }

    /** The faults found so far. */
    public List<Fault> faults() {
        return faults;
    }

    public Type typeOf(Expression expression) {
        if (depth == 0 && bindings.hasLambdas() && types.get(expression) == null) {
            typeCallsAround(expression);
        }
        Type type = types.get(expression);
        if (type != null || depth >= MAX_DEPTH) {
            return type == null ? Type.UNKNOWN : type;
        }
        if (++steps % STEPS_BETWEEN_INTERRUPTS == 0) {
            Interrupts.check();
        }
        // An expression that needs itself, as in a recursive query, finds this.
        types.put(expression, Type.UNKNOWN);
        depth++;
        type = rules.typeOf(expression, this);
        type = type == null ? shared(expression) : type;
        depth--;
        types.put(expression, type);
        return type;
    }

    /** A lambda's parameters get their types from its call, so what is in it is typed from the outermost such call. */
    private void typeCallsAround(Expression expression) {
        FunctionCall outermost = null;
        for (Lambda lambda = expression.enclosing(Lambda.class);
                lambda != null;
                lambda = lambda.enclosing(Lambda.class)) {
            outermost = lambda.enclosing(FunctionCall.class);
        }
        if (outermost != null) {
            typeOf(outermost);
        }
    }

    /** What the rules of all engines make of an expression, for an engine's own rule to start from. */
    public Type shared(Expression expression) {
        return expressions.typeOf(expression);
    }

    /** The type of a result column whose values have a type: an engine may give bare NULLs another. */
    public Type settled(Type type) {
        if (type.kind() == Kind.ARRAY
                && type.member(0).kind() == Kind.ARRAY
                && system.facts().has(Rule.FLAT_ARRAYS)) {
            return settled(type.member(0)).withNullable(type.isNullable());
        }
        return type.kind() == Kind.NULL && system.facts().has(Rule.NULL_COLUMN)
                ? system.types().get(system.facts().value(Rule.NULL_COLUMN)).withNullable(type.isNullable())
                : type;
    }

    /** The type of a column of a set operation, from those of two branches. It is unknown if they do not mix. */
    public Type united(Type first, Type second) {
        Type type = system.conversions().united(first, second);
        return type == null ? Type.UNKNOWN : type;
    }

    /**
     * The common type of some values, as of a CASE's results or a column of VALUES. One that does not fit is a fault.
     */
    public Type common(List<Expression> values) {
        if (values.size() > 1
                && values.get(0).parent() instanceof Row row
                && row.parent() instanceof Values rows
                && isStoredApart(rows)) {
            return Type.UNKNOWN;
        }
        Type common = null;
        for (Expression value : values) {
            Type type = typeOf(value);
            Type next = common == null ? type : system.conversions().common(common, type);
            if (next == null) {
                return refuse(value, "type-mismatch.branch", String.valueOf(common), type);
            }
            common = next;
        }
        for (Expression value : values) {
            requireReadable(value, common == null ? Type.UNKNOWN : common);
        }
        return common == null ? system.types().nullType() : common;
    }

    /**
     * The type of a column that numbers a table function's rows, by {@link Rule#ORDINALITY} or
     * {@link Rule#FOR_ORDINALITY}.
     */
    public Type ordinality(Rule rule) {
        String usual = rule == Rule.ORDINALITY ? "bigint" : "int";
        return system.types().get(system.facts().has(rule) ? system.facts().value(rule) : usual);
    }

    /** Whether some VALUES are those of an INSERT that stores each row by itself. */
    public boolean isStoredApart(AstNode values) {
        boolean apart =
                system.facts().has(Rule.ROWS_STORED_APART) || system.facts().has(Rule.UNTYPED_STRINGS);
        return apart && values.parent() instanceof Query query && query.parent() instanceof Insert;
    }

    /** The columns of a generator or a table function; null if they are not known. A lone one may have no name. */
    public @Nullable List<Member> columnsOf(FunctionCall call) {
        Type whole = whole(call);
        if (whole.kind() == Kind.STRUCT) {
            return whole.members().isEmpty() ? null : whole.members();
        }
        return whole.isKnown() ? List.of(new Member("", whole)) : null;
    }

    Type whole(FunctionCall call) {
        Type whole = tables.get(call);
        if (whole == null) {
            tables.put(call, Type.UNKNOWN);
            whole = calls.ofFunction(call);
            tables.put(call, whole);
        }
        return whole;
    }

    /** The functions that a call may mean; empty if none is known. */
    public List<Overload> overloadsOf(FunctionCall call) {
        List<Overload> known = overloads.get(call);
        if (known == null) {
            known = calls.overloads(call);
            overloads.put(call, known);
        }
        return known;
    }

    /** Whether a call names a type or its argument's field, and so is no function's. */
    public boolean isCast(FunctionCall call) {
        return calls.isCast(call);
    }

    /** How the function of a call is used; null if it is not known, or its overloads differ. */
    public @Nullable Role roleOf(FunctionCall call) {
        Role role = null;
        for (Overload overload : overloadsOf(call)) {
            if (overload.role() == null || (role != null && role != overload.role())) {
                return null;
            }
            role = overload.role();
        }
        return role;
    }

    /** The type that a lambda's call gives to its parameter. */
    public Type parameter(Lambda lambda, int index) {
        FunctionCall call = parameters.containsKey(lambda) ? null : lambda.enclosing(FunctionCall.class);
        if (call != null) {
            typeOf(call);
        }
        List<Type> given = parameters.getOrDefault(lambda, List.of());
        return index < given.size() ? given.get(index) : Type.UNKNOWN;
    }

    Type apply(Lambda lambda, List<Type> given) {
        parameters.putIfAbsent(lambda, given);
        return typeOf(lambda.body());
    }

    /** The type of a field of a value. It is a fault at a place if the value is sure to lack it. */
    public Type field(Type holder, String name, AstNode at) {
        Type type = holder.resolved();
        if (type.kind() == Kind.ARRAY && system.facts().has(Rule.FIELDS_OF_ARRAYS)) {
            Type field = field(type.member(0), name, at);
            return field.isKnown() ? system.types().array(field) : Type.UNKNOWN;
        }
        if (type.kind() == Kind.MAP && system.facts().has(Rule.FIELDS_OF_ARRAYS)) {
            return type.member(1).withNullable(true);
        }
        if (type.kind() == Kind.ANY && system.facts().has(Rule.FIELDS_OF_ARRAYS)) {
            return type.withNullable(true);
        }
        Type field = type.field(name);
        boolean plain = type.isNumber() || type.isTemporal() || type.kind() == Kind.TEXT || type.kind() == Kind.BOOLEAN;
        return field == null || plain ? refuse(at, "unknown-column.of-type", name, type) : field;
    }

    public Type read(DataType type) {
        Type read = new TypeReader(system.types(), bindings::createdType).read(type);
        return !read.isWithinLimits() ? Type.UNKNOWN : read.kind() == Kind.ARRAY ? settled(read) : read;
    }

    /** The type of a query's one column. */
    Type ofSubquery(Query query) {
        List<Member> columns = bindings.columnsOf(query);
        if (columns != null && columns.size() > 1 && system.facts().has(Rule.ROW_SUBQUERIES)) {
            return system.types().struct(columns);
        }
        return columns == null || columns.size() != 1
                ? Type.UNKNOWN
                : settled(columns.get(0).type()).withNullable(true);
    }

    public void requireCondition(Expression condition) {
        Type type = typeOf(condition);
        if (!system.conversions().isCondition(type)) {
            refuse(condition, "type-mismatch.condition", type);
        }
        requireReadable(condition, system.types().bool());
    }

    /** Refuses a value that a column cannot store. */
    public void requireStorable(Expression value, String column, Type target) {
        if (!system.conversions().allows(Table.ASSIGN, typeOf(value), target)) {
            refuse(value, "type-mismatch.stored", typeOf(value), column, target);
        }
        requireReadable(value, target);
    }

    /** Refuses a string with no type yet that is no value of the type that its place gives it. */
    public void requireReadable(Expression value, Type type) {
        if (value instanceof StringLiteral string && system.facts().has(Rule.UNTYPED_STRINGS)) {
            requireReadable(value, string.value(), type);
        }
    }

    void requireReadable(Expression at, String text, Type type) {
        // A client may put a variable's value there.
        if (type.isKnown()
                && !text.contains("${")
                && !text.contains("{{")
                && !system.rules().isReadable(text, type.resolved())) {
            refuse(at, "type-mismatch.constant", at.text(), type);
        }
    }

    /** Keeps a fault, and returns the unknown type. */
    public Type refuse(AstNode at, String message, Object... details) {
        faults.add(new Fault(
                at, message, Arrays.stream(details).map(Object::toString).toList(), List.of(), false));
        return Type.UNKNOWN;
    }

    public void warn(AstNode at, String message, Object... details) {
        faults.add(new Fault(
                at, message, Arrays.stream(details).map(Object::toString).toList(), List.of(), true));
    }
}
