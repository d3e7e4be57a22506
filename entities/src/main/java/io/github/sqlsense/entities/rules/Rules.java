package io.github.sqlsense.entities.rules;

import io.github.sqlsense.ast.AstNode;
import io.github.sqlsense.ast.NullLiteral;
import io.github.sqlsense.ast.Select;
import io.github.sqlsense.ast.Statement;
import io.github.sqlsense.entities.rules.internal.CteUses;
import io.github.sqlsense.entities.rules.internal.JoinConditions;
import io.github.sqlsense.entities.rules.internal.PartitionFilters;
import io.github.sqlsense.entities.rules.internal.PlainRules;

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
}
