package io.github.sqlsense.benchmarks;

import io.github.sqlsense.Sql;
import io.github.sqlsense.syntax.Token;
import io.github.sqlsense.syntax.TokenKind;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;

/** The 95th percentile of {@code complete}. */
final class Completions {
    private record Request(String text, int caret) {
        static Request atEnd(String text) {
            return new Request(text, text.length());
        }
    }

    private Completions() {}

    static Table run(Plan plan, Samples samples) throws Exception {
        Table table = new Table(
                "Completion",
                "The 95th percentile, warm: at most 1 ms on ordinary statements, and at most 10 ms on the rest.",
                List.of("dialect", "ordinary", "500-line query", "after 200 `AND` terms", "end of 10,000 lines"));
        int calls = plan.effort(40, 200);
        String query = Shapes.chain(100);
        List<Request> afterTerms = Collections.nCopies(2 * calls, Request.atEnd(Shapes.terms("AND", 200) + " AND "));
        List<Request> afterScript =
                Collections.nCopies(2 * calls, Request.atEnd(Shapes.script(9999) + "SELECT id FROM copy_2 c WHERE c."));
        for (String dialect : plan.dialects()) {
            Sql sql = Sql.dialect(dialect);
            Random random = new Random(1);
            List<Request> ordinary = new ArrayList<>();
            for (String statement : samples.valid(dialect, samples.size())) {
                int caret = carets(sql, statement, random, 1).get(0);
                // As when a statement is first typed, and as when it is edited.
                ordinary.add(new Request(random.nextBoolean() ? statement.substring(0, caret) : statement, caret));
            }
            List<Request> inQuery = carets(sql, query, random, 2 * calls).stream()
                    .map(caret -> new Request(query, caret))
                    .toList();
            table.add(List.of(
                    dialect,
                    Table.atMost(1, millis(plan, sql, ordinary), " ms"),
                    Table.atMost(10, millis(plan, sql, inQuery), " ms"),
                    Table.atMost(10, millis(plan, sql, afterTerms), " ms"),
                    Table.atMost(10, millis(plan, sql, afterScript), " ms")));
        }
        return table;
    }

    /** Places before or after a token, outside comments. */
    private static List<Integer> carets(Sql sql, String text, Random random, int count) {
        List<Token> tokens = sql.tokens(text).stream()
                .filter(token -> token.kind() != TokenKind.COMMENT)
                .toList();
        return random.ints(count, 0, tokens.size())
                .mapToObj(index -> tokens.get(index).position().endIndex() + 1)
                .toList();
    }

    /** The first half of the requests warms up, and each of the second is timed once. */
    private static double millis(Plan plan, Sql sql, List<Request> requests) throws Exception {
        int half = requests.size() / 2;
        Timing.warmUp(plan.effort(2, 20), () -> Timing.keep(times(plan, sql, requests.subList(0, half))));
        return Timing.percentile(times(plan, sql, requests.subList(half, requests.size())), 95);
    }

    /** Milliseconds for each request, or for as many as fit in the time allowed. */
    private static double[] times(Plan plan, Sql sql, List<Request> requests) throws Exception {
        double left = plan.effort(1000, 30_000);
        double[] times = new double[requests.size()];
        int count = 0;
        while (count < times.length && left > 0) {
            Request request = requests.get(count);
            times[count] = Timing.mean(0, () -> Timing.keep(sql.complete(request.text(), request.caret()))) / 1e6;
            left -= times[count++];
        }
        return Arrays.copyOf(times, count);
    }
}
