package io.github.sqlsense;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.sqlsense.catalog.Catalog;
import io.github.sqlsense.catalog.Column;
import io.github.sqlsense.schema.Schema;
import io.github.sqlsense.syntax.Diagnostic;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What one statement leaves for the next, and what that may cost. */
class SessionTest {
    /** The text for each number from 1 on, with @ as the number and ^ as the one before it. */
    private static String repeated(String text, int count) {
        return IntStream.rangeClosed(1, count)
                .mapToObj(n -> text.replace("@", "" + n).replace("^", "" + (n - 1)))
                .collect(Collectors.joining());
    }

    private static List<String> codes(Schema schema) {
        return schema.problems().stream()
                .map(problem -> problem.diagnostic().code())
                .distinct()
                .toList();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '~', textBlock = """
            postgresql |        | SET search_path = y, x; SELECT b FROM t                              |
            postgresql |        | SET search_path = x, y; SELECT b FROM t                              | unknown-column
            postgresql |        | SET search_path = z; SELECT b FROM t                                 | unknown-table
            postgresql |        | SET search_path = "$user", z; SELECT b FROM t                        |
            postgresql |        | SET search_path = x, y; CREATE TABLE IF NOT EXISTS u (c int); SELECT c FROM u |
            postgresql | y      | SET search_path = x; RESET search_path; SELECT b FROM t              |
            postgresql | "X"    | SELECT a FROM t                                                      | unknown-table
            postgresql | X      | SELECT b FROM t                                                      | unknown-column
            postgresql | x      | CREATE TEMP TABLE t (c int); SELECT c FROM t; SELECT a FROM x.t      |
            postgresql | x      | CREATE TEMP TABLE n (c int) ON COMMIT DROP; COMMIT; SELECT c FROM n  | unknown-table
            postgresql | x      | DO $$ BEGIN ALTER TABLE t ADD c int; END $$; SELECT c FROM t         |
            postgresql | x      | CREATE SEQUENCE s; SELECT last_value FROM s                          |
            postgresql | x      | CREATE EXTENSION e; SELECT 1 FROM n                                  |
            mysql      | x      | USE y; SELECT b FROM t                                               |
            mysql      | x      | RENAME TABLE t TO n; SELECT a FROM x.n; SELECT a FROM t              | unknown-table
            mysql      | x      | DROP DATABASE y; SELECT b FROM y.t                                   | unknown-table
            spark      | y      | CREATE GLOBAL TEMP VIEW t AS SELECT 1 c; SELECT c FROM global_temp.t; SELECT b FROM t |
            hive       | x      | CREATE TABLE `y.n` (c int); SELECT c FROM y.n                        |
            flink      | c.x    | USE y; SELECT b FROM t                                               |
            """)
    void aNameIsSoughtWhereTheSessionSays(String dialect, String database, String script, String code) {
        Sql sql = Sql.dialect(dialect);
        sql = sql.withCatalog(
                sql.catalogOf("CREATE TABLE x.t (a int); CREATE TABLE y.t (b int); CREATE TABLE y.u (d int)"));
        assertThat((database == null ? sql : sql.withDatabase(database)).check(script))
                .extracting(Diagnostic::code)
                .isEqualTo(code == null ? List.of() : List.of(code));
    }

    @Test
    void aSearchPathHoldsForTheFilesThatFollow() {
        Schema schema = Sql.postgresql()
                .schema(List.of(
                        "SET search_path = \"Shop\"", "CREATE TABLE a (); RESET search_path; CREATE TABLE b ()"));
        assertThat(schema.documents(Schema.Form.COMPACT))
                .extracting(Schema.Document::table)
                .containsExactly(List.of("Shop", "a"), List.of("b"));
    }

    @Test
    void thousandsOfMigrationsEachKeepTheirOwnCatalog() throws IOException, ClassNotFoundException {
        Sql sql = Sql.postgresql();
        Catalog first = sql.catalogOf("CREATE TYPE e AS ENUM ('a'); CREATE TABLE t (c0 e)");
        sql = sql.withCatalog(first);
        Catalog last = first;
        for (int file = 1; file <= 3000; file++) {
            last = sql.catalogOf("ALTER TABLE t ADD c" + file + " int");
            sql = sql.withCatalog(last);
        }
        assertThat(first.table(List.of("t")).orElseThrow().columns()).containsExactly(new Column("c0", "e"));
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
            out.writeObject(last);
        }
        Catalog copy = (Catalog) new ObjectInputStream(new ByteArrayInputStream(bytes.toByteArray())).readObject();
        assertThat(copy.table(List.of("t")).orElseThrow().columns()).hasSize(3001);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '~', textBlock = """
            CREATE TABLE t (a int);                                   | CREATE INDEX ON t (a);                                                       | 3000 |
            CREATE TABLE t0 (a int CHECK (a > 0)); CREATE TABLE u0 (); | CREATE TABLE t@ () INHERITS (t^, u^); CREATE TABLE u@ () INHERITS (t^, u^); | 40   |
            CREATE DOMAIN d0 AS int;                                  | CREATE DOMAIN d@ AS d^; CREATE TABLE t@ (a d@);                              | 90   |
            CREATE TYPE y0 AS (a int);                                | CREATE TYPE y@ AS (a y^, b y^); CREATE TABLE t@ (a y@, b y@, c y@);          | 14   | too-large
            CREATE TABLE t0 (a int);                                  | CREATE TABLE t@ () INHERITS (t0); ALTER TABLE t0 ALTER a SET DEFAULT @;      | 600  | too-large
            """)
    void whatMultipliesHasALimit(String start, String each, int count, String code) {
        Schema schema = Sql.postgresql().schema(start + repeated(each, count));
        assertThat(codes(schema)).isEqualTo(code == null ? List.of() : List.of(code));
        assertThat(schema.documents(Schema.Form.COMPACT)).isNotEmpty();
    }

    @Test
    void aTablePastTheLimitHasAnyColumns() {
        Catalog catalog = Sql.postgresql()
                .catalogOf("CREATE TABLE t (" + repeated("c@ int, ", 2000) + "z int);"
                        + repeated("CREATE TABLE u@ (LIKE t);", 170));
        assertThat(catalog.table(List.of("u1")).orElseThrow().complete()).isTrue();
        assertThat(catalog.table(List.of("u170")).orElseThrow().complete()).isFalse();
    }
}
