package io.github.sqlsense.cli;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.sqlsense.Sql;
import io.github.sqlsense.syntax.Diagnostic;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Holds our verdicts on PL/pgSQL to those of a real server, which compiles each routine and runs none. */
class PlPgSqlPostgresTest {
    private static final String TAKEN = "taken";
    private static final String SYNTAX_ERROR = "42601";
    private static final Pattern TOKEN = Pattern.compile("'[^']*'|\"[^\"]*\"|\\$?\\w+|:=|\\.\\.|<<|>>|\\S");
    private static final String JUDGE = """
            SET client_min_messages = error;
            CREATE TABLE IF NOT EXISTS t (a int, b text);
            CREATE FUNCTION pg_temp.verdict(routine text) RETURNS text LANGUAGE plpgsql AS $$
            BEGIN
              EXECUTE routine;
              RAISE SQLSTATE 'ZZ000';
            EXCEPTION WHEN OTHERS THEN
              RETURN replace(SQLSTATE, 'ZZ000', 'taken');
            END $$;
            """;

    @TempDir
    static Path folder;

    private static Postgres server;

    private record Routine(String head, String body) {
        String sql() {
            return "CREATE " + head + " LANGUAGE plpgsql AS $body$\n" + body + "\n$body$";
        }
    }

    @BeforeAll
    static void start() throws IOException, InterruptedException {
        server = Postgres.start(folder);
    }

    @AfterAll
    static void stop() throws IOException, InterruptedException {
        if (server != null) {
            server.stop();
        }
    }

    @Test
    void bothTakeEveryKindOfStatement() throws IOException, InterruptedException {
        List<Routine> routines = read("valid.txt");
        assertThat(verdicts(routines)).containsOnly(TAKEN);
        assertThat(routines).allSatisfy(routine -> assertThat(errors(routine)).isEmpty());
    }

    @Test
    void bothRefuseEachKindOfFault() throws IOException, InterruptedException {
        List<Routine> routines = new ArrayList<>();
        for (Routine marked : read("invalid.txt")) {
            String[] codeAndHead = marked.head().split(" ", 2);
            Routine routine = new Routine(codeAndHead[1], marked.body());
            assertThat(errors(routine))
                    .as(routine.body())
                    .extracting(Diagnostic::code)
                    .containsExactly(codeAndHead[0]);
            routines.add(routine);
        }
        assertThat(verdicts(routines)).doesNotContain(TAKEN);
    }

    /** Where the server fails on something else, such as a type that it lacks, its verdict says nothing of syntax. */
    @Test
    void weTakeWhatTheServerTakesAndFindItsSyntaxErrorsWhenATokenIsLostOrDoubled()
            throws IOException, InterruptedException {
        List<Routine> mutants = new ArrayList<>();
        for (Routine routine : read("valid.txt")) {
            String body = routine.body();
            for (MatchResult token : TOKEN.matcher(body).results().toList()) {
                for (String put : List.of(" ", " " + token.group() + " " + token.group() + " ")) {
                    String changed = body.substring(0, token.start()) + put + body.substring(token.end());
                    mutants.add(new Routine(routine.head(), changed));
                }
            }
        }
        List<String> verdicts = verdicts(mutants);
        List<String> refused = new ArrayList<>();
        List<String> missed = new ArrayList<>();
        for (int index = 0; index < mutants.size(); index++) {
            Routine mutant = mutants.get(index);
            boolean taken = errors(mutant).isEmpty();
            if (verdicts.get(index).equals(taken ? SYNTAX_ERROR : TAKEN)) {
                (taken ? missed : refused).add(changedLines(mutant));
            }
        }
        assertThat(verdicts).filteredOn(SYNTAX_ERROR::equals).hasSizeGreaterThan(1000);
        assertThat(verdicts).filteredOn(TAKEN::equals).hasSizeGreaterThan(100);
        assertThat(refused).isEmpty();
        assertThat(missed).isEmpty();
    }

    private static String changedLines(Routine mutant) throws IOException {
        List<String> lines = new ArrayList<>(mutant.body().lines().toList());
        read("valid.txt")
                .forEach(routine -> lines.removeAll(routine.body().lines().toList()));
        return String.join("\n", lines);
    }

    private static List<Diagnostic> errors(Routine routine) {
        return Sql.postgresql().check(routine.sql());
    }

    /** For each routine, its SQLSTATE or {@link #TAKEN}. */
    private static List<String> verdicts(List<Routine> routines) throws IOException, InterruptedException {
        StringBuilder script = new StringBuilder(JUDGE);
        routines.forEach(routine -> script.append("SELECT pg_temp.verdict($case$" + routine.sql() + " $case$);\n"));
        List<String> verdicts = server.run(Files.writeString(folder.resolve("cases.sql"), script))
                .lines()
                .toList();
        assertThat(verdicts).hasSameSizeAs(routines);
        return verdicts;
    }

    private static List<Routine> read(String file) throws IOException {
        String text = Files.readString(Path.of("src/test/resources/plpgsql", file));
        return Arrays.stream(text.substring(text.indexOf('\n') + 1).strip().split("\n\n"))
                .map(block -> block.split("\n---\n", 2))
                .map(parts -> new Routine(parts[0], parts[1]))
                .toList();
    }
}
