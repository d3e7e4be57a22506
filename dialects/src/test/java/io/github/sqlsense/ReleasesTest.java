package io.github.sqlsense;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import io.github.sqlsense.core.internal.profile.VersionedDialect;
import io.github.sqlsense.internal.Languages;
import io.github.sqlsense.syntax.Diagnostic;
import io.github.sqlsense.syntax.SqlNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** A named release takes its own syntax, and its errors name the release that would do. */
class ReleasesTest {
    static List<Arguments> syntax() throws IOException {
        List<Arguments> cases = new ArrayList<>();
        String dialect = "";
        for (String line : Files.readAllLines(Path.of("src/test/resources/releases/syntax.txt"))) {
            if (line.startsWith("== ")) {
                dialect = line.substring(3);
            } else if (!line.startsWith("#")) {
                String[] parts = line.split(" \\| ", 2);
                cases.add(Arguments.of(dialect, List.of(parts[0].split(" ")), parts[1]));
            }
        }
        return cases;
    }

    @ParameterizedTest
    @MethodSource("syntax")
    void onlyTheListedReleasesTake(String dialect, List<String> takers, String text) {
        assertThat(releases(dialect))
                .as(text)
                .filteredOn(release ->
                        Sql.dialect(dialect).withVersion(release).validate(text).isEmpty())
                .isEqualTo(takers);
    }

    @EveryDialect
    void theNewestReleaseGivesTheTreesOfTheBareName(String dialect) {
        List<String> releases = releases(dialect);
        // MySQL's bare name also has what 8.4 removed.
        Sql bare = Sql.dialect(dialect);
        Sql newest = bare.withVersion(releases.get(releases.size() - 1));
        for (String text : Examples.valid(dialect)) {
            if (!dialect.equals("mysql") || newest.validate(text).isEmpty()) {
                assertThat(shape(newest, text)).as(text).isEqualTo(shape(bare, text));
            }
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            flink@1.20    | SELECT a FROM t WHERE b QUALIFY a = 1             | other-release    | 'QUALIFY' needs Flink 2.0 or later.
            hive@3.1      | DROP INDEX i ON t                                 | other-release    | Hive removed indexes in 3.0.
            hive          | DROP INDEX i ON t                                 | unexpected-token | Hive removed indexes in 3.0.
            mysql@5.7     | SELECT sum(a) OVER (ORDER BY b) FROM t            | other-release    | The syntax for window functions needs MySQL 8.0 or later.
            mysql@8.0     | GRANT ALL ON *.* TO u IDENTIFIED BY 'x'           | other-release    | MySQL removed IDENTIFIED in GRANT in 8.0.
            mysql@8.0     | CREATE TABLE t (a INT, rank INT)                  | reserved-word    | MySQL 5.7.
            mysql@8.4     | SHOW SLAVE STATUS                                 | other-release    | MySQL removed 'SLAVE STATUS' in 8.4.
            postgresql@15 | SELECT 1_000                                      | other-release    | This syntax is valid in PostgreSQL 16.
            trino@406     | DROP CATALOG c                                    | other-release    | 'DROP CATALOG' needs a release later than Trino 406.
            """)
    void anErrorNamesTheRelease(String dialect, String text, String code, String sentence) {
        Diagnostic error = Sql.dialect(dialect).validate(text).get(0);
        assertThat(error.message()).contains(sentence);
        assertThat(error.code()).isEqualTo(code);
    }

    @Test
    void theReleaseIsNamedInChineseToo() {
        Sql sql = Sql.dialect("flink@1.16").withLocale(Locale.CHINESE);
        assertThat(sql.validate("TRUNCATE TABLE t").get(0).message()).contains("需要 Flink 1.18 或更高版本");
    }

    @ParameterizedTest
    @CsvSource({
        "spark@3.4.1, 3.5", "spark@3, 3.5", "spark@2.4, 3.3", "SPARK@4.0, 4", "mysql@8.0.36-log, 8.0", "mysql@5.6, 5.7",
        "mysql@9.1, 8.4", "flink@1.17, 1.16", "flink@1.18, 1.20", "flink@2.0, 2.3", "trino@430, 406",
                "postgresql@16.2, 16"
    })
    void aVersionMapsToTheNearestRelease(String name, String release) {
        assertThat(Sql.dialect(name).release()).contains(release);
    }

    @Test
    void syntaxOfTheUsersOwnVersionIsTakenThoughTheNearestReleaseLacksIt() {
        assertThat(Sql.dialect("flink@1.17").validate("SHOW JOBS")).isEmpty();
        assertThat(Sql.dialect("flink@1.16").validate("SHOW JOBS")).hasSize(1);
    }

    @ParameterizedTest
    @CsvSource({"spark@1.6, too far", "mysql@10.11, too far", "hive@new, not a version", "generic@1, no releases"})
    void aVersionThatMapsToNothingIsRefused(String name, String reason) {
        assertThatIllegalArgumentException().isThrownBy(() -> Sql.dialect(name)).withMessageContaining(reason);
    }

    @Test
    void completionFollowsTheRelease() {
        assertThat(Sql.dialect("hive@2.3").complete("DROP ", 5).keywords())
                .contains("INDEX")
                .doesNotContain("CATALOG");
        assertThat(Sql.hive().complete("DROP ", 5).keywords())
                .contains("CATALOG")
                .doesNotContain("INDEX");
    }

    @Test
    void lineageReadsTheSyntaxOfOldReleases() {
        String union =
                "SELECT a FROM ((SELECT a FROM t GROUP BY a DESC) UNION (SELECT a FROM u)) x UNION (SELECT b FROM v)";
        assertThat(Sql.dialect("mysql@5.7").lineage(union).reads()).containsExactly("t", "u", "v");
        assertThat(Sql.dialect("hive@2.3").lineage("INSERT INTO t VALUES (1)").writes())
                .containsExactly("t");
    }

    private static List<String> shape(Sql sql, String text) {
        List<String> names = new ArrayList<>();
        List<SqlNode> todo = new ArrayList<>(List.of(sql.parse(text).tree()));
        for (int index = 0; index < todo.size(); index++) {
            names.add(todo.get(index).rule() + " " + todo.get(index).position());
            todo.addAll(todo.get(index).children());
        }
        return names;
    }

    private static List<String> releases(String dialect) {
        VersionedDialect versioned = (VersionedDialect) Languages.named(dialect).dialect();
        return versioned.releases().known().stream().map(Object::toString).toList();
    }
}
