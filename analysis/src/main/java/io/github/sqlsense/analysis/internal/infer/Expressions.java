package io.github.sqlsense.analysis.internal.infer;

import io.github.sqlsense.analysis.SqlType.Kind;
import io.github.sqlsense.analysis.internal.type.Type;
import io.github.sqlsense.analysis.internal.typing.Overload.Role;
import io.github.sqlsense.analysis.internal.typing.TypingFacts.Table;
import io.github.sqlsense.ast.AtTimeZone;
import io.github.sqlsense.ast.BinaryLiteral;
import io.github.sqlsense.ast.BooleanLiteral;
import io.github.sqlsense.ast.Case;
import io.github.sqlsense.ast.CaseOperand;
import io.github.sqlsense.ast.Cast;
import io.github.sqlsense.ast.Collate;
import io.github.sqlsense.ast.ColumnReference;
import io.github.sqlsense.ast.Expression;
import io.github.sqlsense.ast.FunctionCall;
import io.github.sqlsense.ast.Interval;
import io.github.sqlsense.ast.Keyword;
import io.github.sqlsense.ast.Literal;
import io.github.sqlsense.ast.NamedArgument;
import io.github.sqlsense.ast.NumberLiteral;
import io.github.sqlsense.ast.Operation;
import io.github.sqlsense.ast.StringLiteral;
import io.github.sqlsense.ast.Subquery;
import io.github.sqlsense.ast.TypedLiteral;
import io.github.sqlsense.ast.Unary;
import io.github.sqlsense.ast.VariableAssignment;
import io.github.sqlsense.ast.When;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The rule of all engines for each kind of expression. */
final class Expressions {
    private final Inference inference;
    private final Constants constants;
    private final Calls calls;
    private final Predicates predicates;
    private final Composites composites;

    Expressions(Inference inference, Calls calls) {
        this.inference = inference;
        this.calls = calls;
        constants = inference.constants();
        predicates = new Predicates(inference, calls);
        composites = new Composites(inference, calls);
    }

    Type typeOf(Expression expression) {
        if (expression instanceof ColumnReference reference) {
            return inference.bindings().typeOf(reference);
        }
        if (expression instanceof Literal literal) {
            return ofLiteral(literal);
        }
        if (expression instanceof FunctionCall call) {
            return ofCall(call);
        }
        Type type = predicates.typeOf(expression);
        type = type != null ? type : ofOperator(expression);
        type = type != null ? type : composites.typeOf(expression);
        return type != null ? type : ofOther(expression);
    }

    private Type ofLiteral(Literal literal) {
        if (literal instanceof NumberLiteral number) {
            return constants.ofNumber(number, false);
        }
        if (literal instanceof StringLiteral string) {
            return constants.ofString(string);
        }
        if (literal instanceof BinaryLiteral bytes) {
            return constants.ofBytes(bytes);
        }
        if (literal instanceof TypedLiteral typed) {
            Type type = inference.read(typed.type());
            inference.requireReadable(typed, typed.value(), type);
            return constants.ofTyped(type, typed.value()).withNullable(false);
        }
        return literal instanceof BooleanLiteral
                ? constants.truth().withNullable(false)
                : inference.system().types().nullType();
    }

    /** A generator of one column is a value of that column's type. */
    private Type ofCall(FunctionCall call) {
        if (inference.roleOf(call) != Role.GENERATOR && inference.roleOf(call) != Role.TABLE) {
            return calls.ofFunction(call);
        }
        Type whole = inference.whole(call);
        return whole.kind() == Kind.STRUCT
                        && whole.members().size() == 1
                        && whole.origin().isEmpty()
                ? whole.member(0)
                : whole;
    }

    private @Nullable Type ofOperator(Expression expression) {
        if (expression instanceof Operation operation) {
            return calls.ofOperation(operation);
        }
        if (expression instanceof Unary unary) {
            return Constants.isNegativeNumber(unary)
                    ? constants.ofNumber((NumberLiteral) unary.operand(), true)
                    : calls.ofOperator(unary.operator(), unary, List.of(Argument.of(inference, unary.operand())));
        }
        if (expression instanceof AtTimeZone zoned) {
            List<Argument> operands = new ArrayList<>(List.of(Argument.of(inference, zoned.operand())));
            Expression zone = zoned.zone();
            if (zone != null) {
                operands.add(Argument.of(inference, zone));
            }
            return calls.ofOperator("AT TIME ZONE", zoned, operands);
        }
        return null;
    }

    private Type ofOther(Expression expression) {
        if (expression instanceof Cast cast) {
            return ofCast(cast);
        }
        if (expression instanceof Case choice) {
            return ofCase(choice);
        }
        if (expression instanceof Subquery subquery) {
            return inference.ofSubquery(subquery.query());
        }
        if (expression instanceof Interval interval) {
            return constants.ofInterval(interval);
        }
        if (expression instanceof Keyword keyword) {
            return constants.ofText(keyword.word());
        }
        if (expression instanceof Collate collate) {
            return inference.settled(inference.typeOf(collate.operand()));
        }
        if (expression instanceof NamedArgument named) {
            return inference.typeOf(named.value());
        }
        return expression instanceof VariableAssignment assignment
                ? inference.typeOf(assignment.value())
                : Type.UNKNOWN;
    }

    private Type ofCast(Cast cast) {
        Type from = inference.typeOf(cast.operand());
        Type to = inference.read(cast.type());
        if (!inference.system().conversions().allows(Table.CAST, from, to)) {
            inference.refuse(cast, "bad-cast", from, to);
        }
        inference.requireReadable(cast.operand(), to);
        // Whether a failure gives NULL depends on the engine and its settings, and a cast to its own type cannot fail.
        return to.withNullable(from.isNullable() || cast.safe() || !(to.is(from.name()) && to.kind() != Kind.DECIMAL));
    }

    private Type ofCase(Case choice) {
        Expression operand = choice.operand();
        List<Expression> results = new ArrayList<>();
        for (When branch : choice.branches()) {
            for (Expression condition : branch.conditions()) {
                if (operand == null) {
                    inference.requireCondition(condition);
                } else if (condition instanceof Literal
                        || condition.findAll(CaseOperand.class).isEmpty()) {
                    predicates.compare(operand, condition);
                }
            }
            results.add(branch.result());
        }
        Expression otherwise = choice.otherwise();
        if (otherwise != null) {
            results.add(otherwise);
        }
        Type type = inference.settled(inference.common(results));
        return otherwise == null ? type.withNullable(true) : type;
    }
}
