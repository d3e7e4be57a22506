package io.github.sqlsense.entities.rules.internal;

import io.github.sqlsense.ast.AstNode;
import io.github.sqlsense.ast.Case;
import io.github.sqlsense.ast.Clause;
import io.github.sqlsense.ast.ColumnReference;
import io.github.sqlsense.ast.Comparison;
import io.github.sqlsense.ast.Delete;
import io.github.sqlsense.ast.Exists;
import io.github.sqlsense.ast.Expression;
import io.github.sqlsense.ast.FunctionCall;
import io.github.sqlsense.ast.NullLiteral;
import io.github.sqlsense.ast.Query;
import io.github.sqlsense.ast.Select;
import io.github.sqlsense.ast.SelectItem;
import io.github.sqlsense.ast.SetOperation;
import io.github.sqlsense.ast.SetStep;
import io.github.sqlsense.ast.Star;
import io.github.sqlsense.ast.Statement;
import io.github.sqlsense.ast.Update;
import io.github.sqlsense.ast.When;
import io.github.sqlsense.entities.rules.RuleContext;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The rules that look at one node and its neighbours. */
public final class PlainRules {
    private PlainRules() {}

    /** The list of a query under EXISTS is never read. */
    public static void selectStar(Select select, RuleContext context) {
        AstNode above = select.parent();
        while (above instanceof Query || above instanceof SetOperation || above instanceof SetStep) {
            above = above.parent();
        }
        for (SelectItem item : above instanceof Exists ? List.<SelectItem>of() : select.items()) {
            // Some engines take FROM t alone, whose star is not written.
            if (item.expression() instanceof Star star) {
                context.report(star.start() < star.end() ? star : select, Texts.of(context, "select-star"));
            }
        }
    }

    public static void missingWhere(Statement statement, RuleContext context) {
        if (statement instanceof Update update && lacksWhere(update.where(), update.clauses())) {
            context.report(update, Texts.of(context, "missing-where.update"));
        } else if (statement instanceof Delete delete && lacksWhere(delete.where(), delete.clauses())) {
            context.report(delete, Texts.of(context, "missing-where.delete"));
        }
    }

    private static boolean lacksWhere(@Nullable Expression where, List<Clause> clauses) {
        return where == null
                && clauses.stream().noneMatch(clause -> clause.keywords().contains("CURRENT OF"));
    }

    public static void nullComparison(NullLiteral constant, RuleContext context) {
        AstNode above = constant.parent();
        if (above instanceof When branch
                && branch.parent() instanceof Case choice
                && choice.operand() != null
                && branch.conditions().contains(constant)) {
            context.report(constant, Texts.of(context, "null-comparison.case"));
        } else if (above instanceof Comparison comparison) {
            Expression other = comparison.right().equals(constant) ? comparison.left() : comparison.right();
            switch (comparison.operator()) {
                case DISTINCT, NOT_DISTINCT -> {}
                case EQUAL -> suggest(comparison, other, "IS NULL", context);
                case NOT_EQUAL -> suggest(comparison, other, "IS NOT NULL", context);
                default -> context.report(comparison, Texts.of(context, "null-comparison", "IS NULL"));
            }
        }
    }

    /** Only an operand that binds more tightly than IS in every dialect gets a fix. */
    private static void suggest(Comparison comparison, Expression operand, String test, RuleContext context) {
        String message = Texts.of(context, "null-comparison", test);
        if (operand instanceof ColumnReference || operand instanceof FunctionCall) {
            context.report(comparison, message, operand.text() + " " + test);
        } else {
            context.report(comparison, message);
        }
    }
}
