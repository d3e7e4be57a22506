package io.github.sqlsense.entities.rules;

import io.github.sqlsense.ast.AstNode;
import io.github.sqlsense.ast.NullLiteral;
import io.github.sqlsense.ast.Select;
import io.github.sqlsense.ast.Statement;
import io.github.sqlsense.entities.Access;
import io.github.sqlsense.entities.rules.internal.AccessRules;
import io.github.sqlsense.entities.rules.internal.CteUses;
import io.github.sqlsense.entities.rules.internal.JoinConditions;
import io.github.sqlsense.entities.rules.internal.PartitionFilters;
import io.github.sqlsense.entities.rules.internal.PlainRules;
import java.util.Collection;
import java.util.Set;

/** The ready rules. Each gives errors, and is off until it is given to {@code Sql.withRule}. */
public final class Rules {
    private Rules() {}

    /** {@code select-star}: a star in a select list, other than under EXISTS. */
    public static Rule selectStar() {
        return Rule.of("select-star", Select.class, PlainRules::selectStar);
    }

    /** {@code missing-where}: an UPDATE or a DELETE without WHERE. */
    public static Rule missingWhere() {
        return Rule.of("missing-where", Statement.class, PlainRules::missingWhere);
    }

    /** {@code join-without-condition}: a table that neither its join nor WHERE ties to the others. */
    public static Rule joinWithoutCondition() {
        return Rule.of("join-without-condition", AstNode.class, JoinConditions::check);
    }

    /** {@code null-comparison}: {@code = NULL} and its like, which are never true. */
    public static Rule nullComparison() {
        return Rule.of("null-comparison", NullLiteral.class, PlainRules::nullComparison);
    }

    /** {@code unused-cte}: a common table expression that nothing reads. */
    public static Rule unusedCte() {
        return Rule.ofStatements("unused-cte", CteUses::unusedCte);
    }

    /**
     * {@code missing-partition-filter}: a place that reads a partitioned table, and that no filter on its partition
     * reaches.
     */
    public static Rule missingPartitionFilter() {
        return Rule.ofStatements("missing-partition-filter", PartitionFilters::check);
    }

    /** {@code forbidden-operation}: one of these operations, on anything but the script's own temporary tables. */
    public static Rule forbiddenOperations(Collection<Access.Operation> operations) {
        Set<Access.Operation> forbidden = Set.copyOf(operations);
        return Rule.ofAccesses(
                "forbidden-operation", (access, context) -> AccessRules.forbidden(forbidden, access, context));
    }

    /** {@code unknown-effect}: a statement that may do more than can be told, such as one that runs a computed text. */
    public static Rule unknownEffect() {
        return Rule.ofAccesses("unknown-effect", AccessRules::unknownEffect);
    }
}
