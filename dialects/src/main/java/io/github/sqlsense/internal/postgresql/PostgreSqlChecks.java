package io.github.sqlsense.internal.postgresql;

import io.github.sqlsense.analysis.SqlType.Kind;
import io.github.sqlsense.analysis.internal.infer.Inference;
import io.github.sqlsense.analysis.internal.type.Member;
import io.github.sqlsense.analysis.internal.type.Type;
import io.github.sqlsense.analysis.internal.typing.Overload.Role;
import io.github.sqlsense.analysis.internal.typing.TypingFacts.Table;
import io.github.sqlsense.ast.Assignment;
import io.github.sqlsense.ast.AstNode;
import io.github.sqlsense.ast.Case;
import io.github.sqlsense.ast.Cast;
import io.github.sqlsense.ast.CollectionValue;
import io.github.sqlsense.ast.ColumnReference;
import io.github.sqlsense.ast.Comparison;
import io.github.sqlsense.ast.Conflict;
import io.github.sqlsense.ast.Expression;
import io.github.sqlsense.ast.FunctionCall;
import io.github.sqlsense.ast.GroupBy;
import io.github.sqlsense.ast.Insert;
import io.github.sqlsense.ast.Name;
import io.github.sqlsense.ast.Query;
import io.github.sqlsense.ast.Row;
import io.github.sqlsense.ast.Select;
import io.github.sqlsense.ast.SortItem;
import io.github.sqlsense.ast.Star;
import io.github.sqlsense.ast.StringLiteral;
import io.github.sqlsense.ast.Subquery;
import io.github.sqlsense.ast.Subscript;
import io.github.sqlsense.ast.When;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What PostgreSQL alone refuses. */
final class PostgreSqlChecks {
    /** With WITHIN GROUP, their arguments are a row that is sorted among the others. */
    private static final Set<String> HYPOTHETICAL = Set.of("rank", "dense_rank", "percent_rank", "cume_dist");

    private PostgreSqlChecks() {}

    static void check(AstNode node, Inference inference) {
        if (node instanceof Conflict conflict) {
            conflict.assignments().forEach(assignment -> requireQualified(assignment.value(), conflict, inference));
            requireQualified(conflict.where(), conflict, inference);
        } else if (node instanceof Subscript subscript) {
            requireIndexes(subscript, inference);
        } else if (node instanceof FunctionCall call) {
            checkCall(call, inference);
        } else if (node instanceof Subquery subquery) {
            requireWidth(subquery, inference);
        } else if (node instanceof Select select) {
            if (select.distinct() && select.distinctOn().isEmpty()) {
                select.items().forEach(item -> requireComparable(item.expression(), "DISTINCT", inference));
            }
        } else if (node instanceof GroupBy groupBy) {
            groupBy.keys().forEach(key -> requireComparable(key, "GROUP BY", inference));
        } else if (node instanceof SortItem key && key.clauses().isEmpty() && key.enclosing(Query.class) != null) {
            requireComparable(key.expression(), "ORDER BY", inference);
        } else if (node instanceof Cast cast && cast.operand() instanceof CollectionValue array) {
            requireElements(array, inference.typeOf(cast).resolved().member(0), inference);
        }
    }

    private static void checkCall(FunctionCall call, Inference inference) {
        String name = call.name().last();
        List<Expression> values = call.arguments();
        Role role = inference.roleOf(call);
        if (name.equalsIgnoreCase("nullif") && values.size() == 2) {
            inference.requireReadable(values.get(0), inference.typeOf(values.get(1)));
            inference.requireReadable(values.get(1), inference.typeOf(values.get(0)));
        } else if (HYPOTHETICAL.contains(call.name().lastKey())
                && values.size() == call.withinGroup().size()) {
            for (int index = 0; index < values.size(); index++) {
                inference.common(List.of(call.withinGroup().get(index).expression(), values.get(index)));
            }
        } else if (role == Role.SCALAR && call.distinct()) {
            inference.refuse(call, "misplaced-aggregate.clause", name, "DISTINCT");
        } else if (call.window() != null && (call.distinct() || !call.orderBy().isEmpty())) {
            inference.refuse(call, "window-misuse.clause", name, call.distinct() ? "DISTINCT" : "ORDER BY");
        } else if (role == Role.GENERATOR) {
            requireRowsAllowed(call, inference);
        }
    }

    private static void requireRowsAllowed(FunctionCall call, Inference inference) {
        for (AstNode place = call.parent();
                place instanceof Expression || place instanceof When;
                place = place.parent()) {
            String name = place instanceof FunctionCall outer
                            && (inference.roleOf(outer) == Role.AGGREGATE
                                    || outer.name().lastKey().equals("coalesce"))
                    ? outer.name().last()
                    : place instanceof Case ? "CASE" : null;
            if (name != null) {
                inference.refuse(call, "misplaced-generator.nested", call.name().last(), name);
                return;
            }
        }
    }

    /** Values of a type without {@code =}, such as json, can be neither sorted nor grouped. */
    private static void requireComparable(Expression value, String clause, Inference inference) {
        Type type = inference.typeOf(value).resolved();
        if (!type.isNested() && !inference.system().conversions().compares(type, type)) {
            inference.refuse(value, "type-mismatch.operand", clause, type);
        }
    }

    /** The check of all engines has the places in a select list and beside an operator. */
    private static void requireWidth(Subquery subquery, Inference inference) {
        AstNode place = subquery.parent();
        int wanted = 0;
        if (place instanceof Assignment assignment) {
            wanted = assignment.columns().size();
        } else if (place instanceof Comparison comparison && comparison.left() instanceof Row row) {
            wanted = row.findAll(Star.class).isEmpty() ? row.values().size() : 0;
        } else if (place instanceof FunctionCall || place instanceof Cast || place instanceof Row) {
            wanted = 1;
        }
        List<Member> columns = wanted == 0 ? null : inference.bindings().columnsOf(subquery.query());
        // One column may be a row, which is then compared whole.
        if (columns != null && columns.size() != wanted && (columns.size() > 1 || place instanceof Assignment)) {
            inference.refuse(subquery, "column-count.operand", wanted, columns.size());
        }
    }

    /** In DO UPDATE, both the stored row and EXCLUDED have every column. */
    private static void requireQualified(@Nullable Expression value, Conflict conflict, Inference inference) {
        if (value == null || !(conflict.parent() instanceof Insert insert)) {
            return;
        }
        for (ColumnReference reference : value.findAll(ColumnReference.class)) {
            Name name = reference.name();
            Query query = reference.enclosing(Query.class);
            boolean nested = query != null && query.start() >= conflict.start();
            if (name.parts().size() == 1 && !nested && inference.bindings().isColumn(reference)) {
                String table = tableOf(insert);
                inference.refuse(
                        reference,
                        "ambiguous-column",
                        name.last(),
                        table + "." + name.text(),
                        "excluded." + name.text());
            }
        }
    }

    /** The alias of an INSERT's table, or else its name. */
    private static String tableOf(Insert insert) {
        AstNode target = insert.target();
        List<Name> names = target == null ? List.of() : target.findAll(Name.class);
        return names.isEmpty() ? "?" : names.get(names.size() - 1).last();
    }

    private static void requireIndexes(Subscript subscript, Inference inference) {
        if (inference.typeOf(PostgreSqlRules.subscripted(subscript)).resolved().kind() != Kind.ARRAY) {
            return;
        }
        Type integer = inference.system().types().get("int");
        for (Expression index : Stream.of(subscript.index(), subscript.upper())
                .filter(Objects::nonNull)
                .toList()) {
            if (!inference.system().conversions().allows(Table.ASSIGN, inference.typeOf(index), integer)) {
                inference.refuse(index, "type-mismatch.operand", "[]", inference.typeOf(index));
            }
            inference.requireReadable(index, integer);
        }
    }

    /** The cast of {@code ARRAY[…]} goes to each element. */
    private static void requireElements(CollectionValue array, Type wanted, Inference inference) {
        Deque<Expression> todo = new ArrayDeque<>(array.elements());
        while (!todo.isEmpty()) {
            Expression element = todo.removeFirst();
            if (element instanceof CollectionValue inner) {
                todo.addAll(inner.elements());
            } else if (element instanceof StringLiteral) {
                inference.requireReadable(element, wanted);
            } else if (inference.typeOf(element).resolved().kind() != Kind.ARRAY
                    && !inference.system().conversions().allows(Table.CAST, inference.typeOf(element), wanted)) {
                inference.refuse(element, "bad-cast", inference.typeOf(element), wanted);
            }
        }
    }
}
