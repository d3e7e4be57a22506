package io.github.sqlsense.analysis.internal.check;

import io.github.sqlsense.analysis.internal.infer.Inference;
import io.github.sqlsense.analysis.internal.typing.Overload.Flag;
import io.github.sqlsense.analysis.internal.typing.Overload.Role;
import io.github.sqlsense.analysis.internal.typing.Rule;
import io.github.sqlsense.ast.Assignment;
import io.github.sqlsense.ast.AstNode;
import io.github.sqlsense.ast.Delete;
import io.github.sqlsense.ast.FunctionCall;
import io.github.sqlsense.ast.GroupBy;
import io.github.sqlsense.ast.Join;
import io.github.sqlsense.ast.MatchRecognize;
import io.github.sqlsense.ast.Merge;
import io.github.sqlsense.ast.RelationStep;
import io.github.sqlsense.ast.Select;
import io.github.sqlsense.ast.Statement;
import io.github.sqlsense.ast.Update;
import io.github.sqlsense.core.internal.Lists;
import org.jspecify.annotations.Nullable;

/** Aggregates, window functions and generators that stand where the engine takes none. */
final class PlacementChecks {
    private final Inference inference;
    private final Aggregates aggregates;

    PlacementChecks(Inference inference, Aggregates aggregates) {
        this.inference = inference;
        this.aggregates = aggregates;
    }

    void check(FunctionCall call) {
        Role role = inference.roleOf(call);
        String name = call.name().last();
        if (call.window() != null) {
            if (role == Role.SCALAR && call.enclosing(MatchRecognize.class) == null && !isMeasure(call)) {
                inference.refuse(call, "window-misuse.not-window", name);
            } else {
                checkWindow(call);
            }
        } else if (role == Role.WINDOW
                && call.withinGroup().isEmpty()
                && !sharesWindow(call)
                && call.enclosing(MatchRecognize.class) == null) {
            inference.refuse(call, "window-misuse.no-over", name);
        } else if (role == Role.SCALAR && call.filter() != null) {
            inference.refuse(call, "misplaced-aggregate.not-aggregate", name);
        } else if (aggregates.isAggregate(call) && aggregates.isOfItsOwnQuery(call)) {
            checkAggregate(call);
        } else if (role == Role.GENERATOR && placeOf(call).clause().equals("WHERE")) {
            inference.refuse(call, "misplaced-generator", name);
        }
    }

    /** As in Hive's {@code sum(a - lag(a)) OVER w}. */
    private boolean sharesWindow(FunctionCall call) {
        FunctionCall outer = call.enclosing(FunctionCall.class);
        while (outer != null && outer.window() == null) {
            outer = outer.enclosing(FunctionCall.class);
        }
        return outer != null && Lists.any(inference.overloadsOf(call), overload -> overload.has(Flag.NESTS));
    }

    /** A window's row pattern has measures, which are called by their names. */
    private static boolean isMeasure(FunctionCall call) {
        return call.bare();
    }

    private void checkAggregate(FunctionCall call) {
        Place place = placeOf(call);
        if (place.aggregate() != null) {
            inference.refuse(
                    call,
                    "misplaced-aggregate.nested",
                    call.name().last(),
                    place.aggregate().name().last());
        } else if (!place.clause().isEmpty() && !place.clause().equals("HAVING")) {
            String message = place.clause().equals("WHERE") ? "misplaced-aggregate.where" : "misplaced-aggregate";
            inference.refuse(call, message, call.name().last(), place.clause());
        }
    }

    private void checkWindow(FunctionCall call) {
        Place place = placeOf(call);
        boolean allowed = place.clause().isEmpty()
                || (place.clause().equals("HAVING")
                        && inference.system().facts().has(Rule.WINDOWS_IN_HAVING));
        if (place.aggregate() != null || !allowed) {
            String where = place.aggregate() == null
                    ? place.clause()
                    : place.aggregate().name().last();
            inference.refuse(call, "window-misuse", call.name().last(), where);
        }
    }

    /**
     * Where a call stands within its query.
     *
     * @param clause the clause, if it is one that forbids some calls; else empty
     * @param aggregate the nearest aggregate around it, or null
     */
    private record Place(String clause, @Nullable FunctionCall aggregate) {}

    private Place placeOf(FunctionCall call) {
        AstNode node = call;
        for (AstNode above = call.parent(); above != null; node = above, above = above.parent()) {
            if (above instanceof FunctionCall outer && aggregates.isAggregate(outer)) {
                return new Place("", outer);
            }
            String clause = clause(above, node);
            if (!clause.isEmpty()
                    || above instanceof Select
                    || above instanceof Statement
                    || above instanceof RelationStep) {
                return new Place(clause, null);
            }
        }
        return new Place("", null);
    }

    private static String clause(AstNode holder, AstNode part) {
        if (holder instanceof Select select) {
            return part.equals(select.where()) ? "WHERE" : part.equals(select.having()) ? "HAVING" : "";
        }
        if ((holder instanceof Update update && part.equals(update.where()))
                || (holder instanceof Delete delete && part.equals(delete.where()))) {
            return "WHERE";
        }
        if (holder instanceof Update && part instanceof Assignment) {
            return "SET";
        }
        if ((holder instanceof Join join && part.equals(join.on()))
                || (holder instanceof Merge merge && part.equals(merge.on()))) {
            return "ON";
        }
        return holder instanceof GroupBy ? "GROUP BY" : "";
    }
}
