package io.github.sqlsense.rewrite.internal;

import io.github.sqlsense.ast.*;
import io.github.sqlsense.ast.internal.Landmarks;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Caps the rows of a query that is a statement. */
final class RowCap {
    private RowCap() {}

    static void apply(@Nullable Statement statement, long most, ParsedRules rules, Edits edits) {
        if (statement instanceof MultiInsert multi && multi.branches().stream().anyMatch(Query.class::isInstance)) {
            throw new Refused("limit", multi, multi.text());
        }
        if (!(statement instanceof Query query) || query.into() != null) {
            return;
        }
        Limit limit = query.limit();
        Expression count = limit == null ? null : limit.count();
        if (limit == null) {
            boolean bracket = query.body() instanceof SetOperation && limitBindsToLastSelect(rules);
            if (bracket) {
                edits.insert(query, query.body().start(), "(");
            }
            edits.insert(query, bracket ? query.body().end() : Landmarks.beforeLimit(query), bracket ? ")" : "");
            edits.insert(query, Landmarks.beforeLimit(query), " LIMIT " + most);
        } else if (count == null) {
            boolean before = rules.takes("SELECT a FROM t ORDER BY a LIMIT 1 OFFSET 1");
            edits.insert(
                    limit, before ? limit.start() : limit.end(), before ? "LIMIT " + most + " " : " LIMIT " + most);
        } else if (limit.withTies()
                || !(count instanceof NumberLiteral || count instanceof Keyword || count instanceof NullLiteral)) {
            throw new Refused("limit", limit, limit.text());
        } else if (!(count instanceof NumberLiteral number) || exceeds(number, most)) {
            edits.replace(count, (count.text().isEmpty() ? " " : "") + most);
        }
    }

    private static boolean exceeds(NumberLiteral number, long most) {
        return number.value().length() > 40 || Double.parseDouble(number.value()) > (double) most;
    }

    private static boolean limitBindsToLastSelect(ParsedRules rules) {
        List<Statement> probe = rules.parser
                .apply("SELECT a FROM t UNION ALL SELECT a FROM t LIMIT 1")
                .statements();
        return !probe.isEmpty() && probe.get(0) instanceof Query query && query.limit() == null;
    }
}
