package io.github.sqlsense.benchmarks;

import io.github.sqlsense.Sql;
import io.github.sqlsense.syntax.Diagnostic;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;

/** What {@code check} costs, beside {@code entities} and beside the engine's own analyzer. */
final class Checks {
    private static final List<String> DIALECTS = List.of("spark", "flink");

    private Checks() {}

    static Table run(Plan plan) throws Exception {
        Table table = new Table(
                "Checks",
                "Time for a query, warm: the engine's analyzer must take at least 50× as long as `check`, and `check` at"
                        + " most 3× as long as `entities`.",
                List.of("dialect", "`entities`", "`check`", "the engine's analyzer"));
        for (String dialect : plan.dialects()) {
            if (DIALECTS.contains(dialect)) {
                List<String> lines = Jvm.run("2g", Checks.One.class, dialect, String.valueOf(plan.effort(4, 16)));
                table.add(List.of(lines.get(lines.size() - 1).split("\t", -1)));
            }
        }
        return table;
    }

    /** Prints the cells of one dialect's row. Its arguments are the dialect and the number of rounds. */
    public static final class One {
        private One() {}

        public static void main(String[] args) throws Exception {
            Path scratch = Files.createTempDirectory("sqlsense-warehouse");
            try {
                System.out.println(String.join("\t", row(args[0], Integer.parseInt(args[1]), scratch)));
            } finally {
                try (Stream<Path> files = Files.walk(scratch)) {
                    for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
                        Files.delete(file);
                    }
                }
            }
            // The engines leave threads running.
            System.exit(0);
        }
    }

    private static List<String> row(String dialect, int rounds, Path scratch) throws Exception {
        List<String> tables = statements(dialect, "rentals.sql").stream()
                .map(table -> table + Analyzers.storage(dialect))
                .toList();
        List<String> queries = statements(dialect, "reports.sql");
        Sql bare = Sql.dialect(dialect);
        Sql sql = bare.withCatalog(bare.catalogOf(String.join(";\n", tables))).withStrict(true);
        for (String query : queries) {
            List<Diagnostic> faults = sql.check(query);
            if (!faults.isEmpty()) {
                throw new IllegalStateException(dialect + " refuses a report: " + faults);
            }
        }
        StatementReader entities = sql::entities;
        StatementReader check = sql::check;
        StatementReader engine = Analyzers.open(dialect, tables, scratch);
        Timing.Work listing = () -> entities.readAll(queries);
        Timing.Work checking = () -> check.readAll(queries);
        Timing.Work analyzing = () -> engine.readAll(queries);
        Timing.warmUp(rounds * 4, () -> Timing.alternate(1, 0, listing, checking));
        Timing.Pair own = Timing.alternate(rounds * 2 + 1, 200, listing, checking);
        Timing.mean(rounds * 10_000, analyzing);
        Timing.Pair beside = Timing.alternate(rounds + 1, 1000, checking, analyzing);
        double each = 1000.0 * queries.size();
        return List.of(
                dialect,
                Table.number(own.first() / each) + " µs",
                Table.number(own.second() / each) + " µs, " + Table.atMost(3, own.ratio(), "×"),
                Table.number(beside.second() / each / 1000) + " ms, " + Table.atLeast(50, beside.ratio(), "×"));
    }

    private static List<String> statements(String dialect, String resource) throws IOException {
        try (InputStream in = Objects.requireNonNull(Checks.class.getResourceAsStream(resource), resource)) {
            String script = new String(in.readAllBytes(), StandardCharsets.UTF_8);
            return Sql.dialect(dialect).split(script).stream()
                    .map(statement -> statement.text().replaceFirst(";$", ""))
                    .toList();
        }
    }
}
