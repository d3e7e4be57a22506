package io.github.sqlsense.internal.postgresql;

import io.github.sqlsense.analysis.internal.infer.Inference;
import io.github.sqlsense.analysis.internal.type.Member;
import io.github.sqlsense.analysis.internal.type.Type;
import io.github.sqlsense.ast.AtTimeZone;
import io.github.sqlsense.ast.BooleanLiteral;
import io.github.sqlsense.ast.Case;
import io.github.sqlsense.ast.Cast;
import io.github.sqlsense.ast.Collate;
import io.github.sqlsense.ast.CollectionValue;
import io.github.sqlsense.ast.ColumnReference;
import io.github.sqlsense.ast.DataType;
import io.github.sqlsense.ast.Exists;
import io.github.sqlsense.ast.Expression;
import io.github.sqlsense.ast.FieldAccess;
import io.github.sqlsense.ast.FunctionCall;
import io.github.sqlsense.ast.Interval;
import io.github.sqlsense.ast.Keyword;
import io.github.sqlsense.ast.Name;
import io.github.sqlsense.ast.Operation;
import io.github.sqlsense.ast.Row;
import io.github.sqlsense.ast.Select;
import io.github.sqlsense.ast.Star;
import io.github.sqlsense.ast.Subquery;
import io.github.sqlsense.ast.Subscript;
import io.github.sqlsense.ast.TypedLiteral;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The names that PostgreSQL gives to result columns without an alias. */
final class PostgreSqlColumnNames {
    private static final String NAMELESS = "?column?";

    /** The names in the server's catalog, where they are not ours. */
    private static final Map<String, String> TYPES = Map.of(
            "smallint",
            "int2",
            "int",
            "int4",
            "bigint",
            "int8",
            "real",
            "float4",
            "double",
            "float8",
            "decimal",
            "numeric",
            "boolean",
            "bool",
            "char",
            "bpchar",
            "\"char\"",
            "char",
            "struct",
            "record");

    private PostgreSqlColumnNames() {}

    /** Null if it cannot be told. */
    static @Nullable String of(Expression expression, Inference inference) {
        // A cast or a CASE lends its name only where nothing within it has one. The outermost wins.
        String fallback = null;
        Expression inner = expression;
        while (inner != null) {
            if (inner instanceof Cast cast) {
                fallback = fallback == null ? ofType(cast.type(), inference) : fallback;
                inner = cast.operand();
            } else if (inner instanceof Case choice) {
                fallback = fallback == null ? "case" : fallback;
                inner = choice.otherwise();
            } else if (inner instanceof Collate collate) {
                inner = collate.operand();
            } else if (inner instanceof Subscript subscript) {
                inner = subscript.operand();
            } else if (inner instanceof Subquery subquery) {
                List<Member> columns = inference.bindings().columnsOf(subquery.query());
                if (columns != null
                        && !columns.isEmpty()
                        && !columns.get(0).name().isEmpty()) {
                    return columns.get(0).name();
                }
                if (!(subquery.query().body() instanceof Select select)
                        || select.items().isEmpty()) {
                    return null;
                }
                fallback = null;
                inner = select.items().get(0).expression();
            } else if (inner instanceof Star) {
                return null;
            } else {
                String own = own(inner);
                return own != null ? own : fallback != null ? fallback : ofConstant(inner, inference);
            }
        }
        return fallback;
    }

    private static @Nullable String own(Expression expression) {
        if (expression instanceof ColumnReference reference) {
            return reference.name().lastKey();
        }
        if (expression instanceof FieldAccess access) {
            return access.field().lastKey();
        }
        if (expression instanceof FunctionCall call) {
            return ofCall(call);
        }
        if (expression instanceof Operation operation && operation.operators().contains("OVERLAPS")) {
            return "overlaps";
        }
        if (expression instanceof AtTimeZone) {
            return "timezone";
        }
        if (expression instanceof CollectionValue) {
            return "array";
        }
        return expression instanceof Row ? "row" : expression instanceof Exists ? "exists" : null;
    }

    private static String ofCall(FunctionCall call) {
        String name = call.name().lastKey();
        if (name.equals("trim")) {
            String side = !call.arguments().isEmpty() && call.arguments().get(0) instanceof Keyword keyword
                    ? keyword.word()
                    : "";
            return side.equals("LEADING") ? "ltrim" : side.equals("TRAILING") ? "rtrim" : "btrim";
        }
        return name.equals("collation") ? "pg_collation_for" : name;
    }

    private static String ofConstant(Expression expression, Inference inference) {
        if (expression instanceof TypedLiteral literal) {
            return ofType(literal.type(), inference);
        }
        if (expression instanceof BooleanLiteral && !inference.profile().isAtLeast("15")) {
            return "bool";
        }
        return expression instanceof Interval ? "interval" : NAMELESS;
    }

    private static String ofType(DataType declared, Inference inference) {
        DataType element = declared;
        while (!element.elements().isEmpty()) {
            element = element.elements().get(0);
        }
        Type type = inference.read(element);
        Name name = element.typeName();
        if (name != null && (!type.isKnown() || !type.origin().isEmpty())) {
            return name.lastKey();
        }
        return TYPES.getOrDefault(type.name(), type.spec().family());
    }
}
