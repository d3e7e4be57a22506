package io.github.sqlsense.internal.postgresql;

import io.github.sqlsense.analysis.SqlType.Kind;
import io.github.sqlsense.analysis.internal.infer.EngineRules;
import io.github.sqlsense.analysis.internal.infer.Fault;
import io.github.sqlsense.analysis.internal.infer.Inference;
import io.github.sqlsense.analysis.internal.type.Type;
import io.github.sqlsense.analysis.internal.type.TypeTable;
import io.github.sqlsense.analysis.internal.typing.Call;
import io.github.sqlsense.analysis.internal.typing.Conversions;
import io.github.sqlsense.analysis.internal.typing.Overload.Declared;
import io.github.sqlsense.analysis.internal.typing.TypingFacts.Table;
import io.github.sqlsense.ast.AstNode;
import io.github.sqlsense.ast.AtTimeZone;
import io.github.sqlsense.ast.Case;
import io.github.sqlsense.ast.Cast;
import io.github.sqlsense.ast.CollectionValue;
import io.github.sqlsense.ast.ColumnReference;
import io.github.sqlsense.ast.Expression;
import io.github.sqlsense.ast.FunctionCall;
import io.github.sqlsense.ast.Interval;
import io.github.sqlsense.ast.Operation;
import io.github.sqlsense.ast.Row;
import io.github.sqlsense.ast.Subscript;
import io.github.sqlsense.ast.TypedLiteral;
import io.github.sqlsense.ast.Unary;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** What PostgreSQL's files cannot say of its types. */
final class PostgreSqlRules implements EngineRules {
    /** Types that have no {@code =}. */
    private static final Set<String> INCOMPARABLE =
            Set.of("json", "jsonpath", "xml", "polygon", "pg_snapshot", "txid_snapshot", "refcursor", "void");

    private static final Map<String, String> SYSTEM_COLUMNS =
            Map.of("ctid", "tid", "tableoid", "oid", "xmin", "xid", "xmax", "xid", "cmin", "cid", "cmax", "cid");

    /** Calls whose result keeps its sizes. */
    private static final Set<String> SIZED = Set.of(
            "coalesce",
            "greatest",
            "least",
            "nullif",
            "current_time",
            "current_timestamp",
            "localtime",
            "localtimestamp");

    @Override
    public Map<String, Function<Call, Type>> results() {
        return PostgreSqlResults.RULES;
    }

    /** Of two types that convert to each other, the first stays: varchar and text give varchar. */
    @Override
    public @Nullable Type common(Conversions conversions, Table table, Type first, Type second) {
        TypeTable types = conversions.types();
        if (first.kind() == Kind.NULL || second.kind() == Kind.NULL) {
            return PostgreSqlResults.unsized(first.kind() == Kind.NULL ? second : first, types);
        }
        if (first.isSameAs(second)) {
            return first;
        }
        if (first.kind() == Kind.STRUCT && second.kind() == Kind.STRUCT) {
            return types.get("struct");
        }
        if (first.isNested() || second.isNested()) {
            return null;
        }
        boolean forth = conversions.allows(Table.CONVERT, first, second);
        boolean back = conversions.allows(Table.CONVERT, second, first);
        boolean texts = first.kind() == Kind.TEXT && second.kind() == Kind.TEXT;
        if ((forth && back) || (texts && (forth || back))) {
            return PostgreSqlResults.unsized(back ? first : second, types);
        }
        return null;
    }

    @Override
    public @Nullable Boolean allows(Conversions conversions, Table table, Type from, Type to) {
        if (table == Table.COMPARE) {
            boolean rows = from.kind() == Kind.STRUCT && to.kind() == Kind.STRUCT;
            // The fields of two row values are compared only when the statement runs.
            return rows
                    ? Boolean.TRUE
                    : (INCOMPARABLE.contains(from.name()) || INCOMPARABLE.contains(to.name())) ? Boolean.FALSE : null;
        }
        if (isVector(from) && to.kind() == Kind.ARRAY) {
            return true;
        }
        if (from.kind() == Kind.STRUCT && to.kind() == Kind.STRUCT) {
            // A table's row may become its parent's. Only ROW(…) goes by its fields, each of which may be cast.
            return (!from.origin().isEmpty() || table == Table.CONVERT) ? Boolean.TRUE : null;
        }
        return null;
    }

    private static boolean isCastWhole(CollectionValue array) {
        AstNode place = array.parent();
        while (place instanceof CollectionValue) {
            place = place.parent();
        }
        return place instanceof Cast cast && !cast.type().elements().isEmpty();
    }

    private static boolean isVector(Type type) {
        return type.is("int2vector") || type.is("oidvector");
    }

    @Override
    public Type declaredResult(Type declared, List<Declared> parameters, Call call) {
        return Polymorphism.result(declared, parameters, call);
    }

    @Override
    public void check(AstNode node, Inference inference) {
        PostgreSqlChecks.check(node, inference);
    }

    /** The common extension intarray gives these operators to arrays of integers. */
    @Override
    public boolean takes(Fault fault, Inference inference) {
        return !inference.bindings().isStrict()
                && fault.message().startsWith("type-mismatch.operand")
                && Set.of("+", "-", "&", "|", "#", "@@", "~~")
                        .contains(fault.details().get(0))
                && fault.details().contains("integer[]");
    }

    @Override
    public boolean isReadable(String text, Type type) {
        return PostgreSqlInputs.isReadable(text, type);
    }

    @Override
    public @Nullable Type typeOf(Expression expression, Inference inference) {
        TypeTable types = inference.system().types();
        if (expression instanceof ColumnReference reference) {
            String system = SYSTEM_COLUMNS.get(reference.name().lastKey());
            return system != null && inference.bindings().isPseudoColumn(reference) ? types.get(system) : null;
        }
        if (expression instanceof Subscript subscript) {
            return ofSubscript(subscript, inference);
        }
        if (expression instanceof FunctionCall call) {
            return ofCall(call, inference);
        }
        if (expression instanceof Operation operation
                && operation.operands().stream().allMatch(Row.class::isInstance)) {
            // Two written rows are compared field by field, by any operator that an index can sort by.
            return types.bool();
        }
        if (expression instanceof Operation || expression instanceof Unary || expression instanceof AtTimeZone) {
            return PostgreSqlResults.unsized(inference.shared(expression), types);
        }
        if (expression instanceof Case choice) {
            return ofCase(choice, inference);
        }
        if (expression instanceof Interval interval) {
            return ofInterval(interval, inference);
        }
        if (expression instanceof TypedLiteral literal
                && literal.type().arguments().isEmpty()) {
            // CHAR 'abc' is not cut to one character.
            Type type = inference.shared(literal);
            return type.is("char") || type.is("bit") ? PostgreSqlResults.unsized(type, types) : type;
        }
        if (expression instanceof CollectionValue array && isCastWhole(array)) {
            // The cast goes to each element, so the elements need no common type.
            return Type.UNKNOWN;
        }
        return null;
    }

    /** What the subscripts of {@code a[1][2:3]} all belong to. */
    static Expression subscripted(Subscript last) {
        Expression operand = last.operand();
        while (operand instanceof Subscript inner) {
            operand = inner.operand();
        }
        return operand;
    }

    /** One slice among the subscripts makes slices of them all. */
    private static @Nullable Type ofSubscript(Subscript last, Inference inference) {
        Type whole = inference.typeOf(subscripted(last)).resolved();
        if (whole.kind() != Kind.ARRAY) {
            return whole.is("jsonb") ? whole.withNullable(true) : null;
        }
        for (Expression part = last; part instanceof Subscript subscript; part = subscript.operand()) {
            if (subscript.slice()) {
                return whole.withNullable(true);
            }
        }
        return whole.member(0).withNullable(true);
    }

    private static Type ofCall(FunctionCall call, Inference inference) {
        TypeTable types = inference.system().types();
        String name = call.name().lastKey();
        if (name.equals("json_object") && call.returning() == null && PostgreSqlResults.isConstructor(call)) {
            return PostgreSqlResults.builtJson(
                    call.arguments().stream().map(inference::typeOf).toList(), types);
        }
        Type named = call.arguments().size() == 1 && !call.name().isKeyword() ? types.find(name) : null;
        if (named != null && inference.bindings().functions(call.name()).isEmpty()) {
            // A call by a type's name is a cast, also where no function of that name takes the argument.
            Expression value = call.arguments().get(0);
            boolean text = named.kind() == Kind.TEXT
                    || inference.settled(inference.typeOf(value)).resolved().kind() == Kind.TEXT;
            if (text || !inference.typeOf(value).isKnown()) {
                return PostgreSqlResults.unsized(named, types);
            }
        }
        Type type = inference.shared(call);
        return call.returning() != null || SIZED.contains(name)
                ? type
                : PostgreSqlResults.unsized(inference.settled(type), types);
    }

    /** ELSE is looked at first, and one that is left out counts as a NULL, which has no sizes. */
    private static Type ofCase(Case choice, Inference inference) {
        Type type = inference.shared(choice);
        Expression otherwise = choice.otherwise();
        Type last = otherwise == null ? inference.system().types().nullType() : inference.typeOf(otherwise);
        Type common = inference.system().conversions().common(last, type);
        return common == null ? type : common;
    }

    private static Type ofInterval(Interval interval, Inference inference) {
        TypeTable types = inference.system().types();
        List<String> words = new ArrayList<>(List.of("interval"));
        interval.units()
                .forEach(unit ->
                        words.addAll(List.of(unit.toLowerCase(Locale.ROOT).split(" ", -1))));
        List<Long> sizes = interval.precisions().stream()
                .filter(digits -> digits.matches("\\d"))
                .map(Long::valueOf)
                .toList();
        interval.amounts().forEach(amount -> inference.requireReadable(amount, types.get("interval")));
        return types.scalar(words, sizes).withNullable(false);
    }

    @Override
    public @Nullable String columnName(Expression expression, int index, Inference inference) {
        return PostgreSqlColumnNames.of(expression, inference);
    }
}
