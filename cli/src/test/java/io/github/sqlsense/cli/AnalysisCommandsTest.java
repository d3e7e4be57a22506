package io.github.sqlsense.cli;

import static java.nio.charset.StandardCharsets.UTF_16;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.github.sqlsense.protocol.internal.Json;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The commands {@code entities}, {@code lineage} and {@code check}, and their ops. */
class AnalysisCommandsTest {
    private static final String JOB = "INSERT INTO o SELECT s.a + s.b AS c FROM s JOIN t ON s.id = t.id";

    @TempDir
    Path folder;

    @Test
    void entitiesAsText() {
        Cli run = Cli.run("SELECT id AS k FROM users u", "entities", "-d", "mysql");

        assertThat(run.out()).isEqualTo("1:1\tqueryResult\tk\n1:8\tcolumn\tid\tof users\n1:21\ttable\tusers AS u\n");
        assertThat(run.exit()).isZero();
    }

    @Test
    void entitiesOfBrokenSqlComeWithTheError() {
        Cli run = Cli.run("SELECT 1 FROM users JOIN", "entities", "-d", "mysql");

        assertThat(run.out()).contains("table\tusers");
        assertThat(run.err()).contains("<stdin>:1:");
        assertThat(run.exit()).isEqualTo(1);
    }

    @Test
    void entitiesInBatchKnowTheCaret() {
        JsonNode table = batch(Map.of(
                        "op",
                        "entities",
                        "sql",
                        "INSERT INTO o SELECT 1 FROM s",
                        "caret",
                        Map.of("line", 1, "column", 22)))
                .at("/entities/2");

        assertThat(table.get("text").asText()).isEqualTo("s");
        assertThat(table.get("accessible").asBoolean()).isTrue();
        assertThat(table.at("/statement/type").asText()).isEqualTo("selectStmt");
        assertThat(table.at("/statement/root/type").asText()).isEqualTo("insertStmt");
    }

    @Test
    void aBadCaretIsRefused() {
        assertThat(Cli.run("SELECT 1", "entities", "-d", "hive", "--caret", "0:1")
                        .exit())
                .isEqualTo(2);
        assertThat(batch(Map.of("op", "entities", "sql", "", "caret", "1:1"))
                        .get("error")
                        .asText())
                .contains("caret");
    }

    @Test
    void lineageAsText() {
        assertThat(Cli.run(JOB, "lineage", "-d", "spark").out())
                .isEqualTo("reads:     s, t\nwrites:    o\nread-only: no\n  o.c <- s.a, s.b\n");
    }

    @Test
    void lineageAsJson() {
        JsonNode file = Cli.run(JOB, "lineage", "-d", "spark", "--format", "json")
                .json()
                .get(0);

        assertThat(file.get("reads")).hasToString("[\"s\",\"t\"]");
        assertThat(file.at("/columns/0")).hasToString("{\"from\":\"s.a\",\"to\":\"o.c\"}");
        assertThat(file.at("/statements/0/columns")).isEqualTo(file.get("columns"));
    }

    @Test
    void lineageAsMermaid() {
        assertThat(Cli.run(JOB, "lineage", "-d", "spark", "--format", "mermaid").out())
                .isEqualTo("""
                        flowchart LR
                          subgraph t0["s"]
                            c0["a"]
                            c2["b"]
                          end
                          subgraph t1["t"]
                          end
                          subgraph t2["o"]
                            c1["c"]
                          end
                          c0 --> c1
                          c2 --> c1
                          t1 -.-> t2
                        """);
    }

    @Test
    void lineageAsDot() {
        assertThat(Cli.run(JOB, "lineage", "-d", "spark", "--format", "dot").out())
                .startsWith("digraph lineage {")
                .contains("c0 [label=\"a\"];", "c0 -> c1;", "t1 -> t2 [style=dashed];");
    }

    @Test
    void aNameNeverBecomesMarkupInADrawing() {
        String job = "INSERT INTO o SELECT a FROM `x\"]\n<b>\\`";

        assertThat(batch(Map.of("op", "lineage", "sql", job, "format", "mermaid"))
                        .get("mermaid")
                        .asText())
                .contains("subgraph t0[\"x#34;#93; #60;b#62;#92;\"]\n");
        assertThat(batch(Map.of("op", "lineage", "sql", job, "format", "dot"))
                        .get("dot")
                        .asText())
                .contains("label=\"x\\\"] <b>\\\\\"];\n");
    }

    @Test
    void lineageAsOpenLineage() {
        JsonNode file = Cli.run(JOB, "lineage", "-d", "spark", "--format", "openlineage", "--namespace", "lake")
                .json()
                .get(0);

        assertThat(file.at("/inputs/1")).hasToString("{\"namespace\":\"lake\",\"name\":\"t\"}");
        assertThat(file.at("/outputs/0/name").asText()).isEqualTo("o");
        assertThat(file.at("/outputs/0/facets/columnLineage/fields/c/inputFields/1")
                        .toString())
                .startsWith("{\"namespace\":\"lake\",\"name\":\"s\",\"field\":\"b\",");
    }

    @Test
    void aColumnIsFollowedThroughTheFilesOfAFolder() throws IOException {
        Files.writeString(
                folder.resolve("a.sql"), "INSERT INTO report SELECT sum(Net) AS total FROM staged WHERE net > 0");
        Files.writeString(folder.resolve("b.sql"), "CREATE TABLE Staged AS SELECT price - tax AS net FROM orders");
        String root = folder + java.io.File.separator;

        assertThat(Cli.run("", "lineage", "-d", "spark", "--upstream", "report.total", root)
                        .out()
                        .replace(root, "")
                        .lines())
                .containsExactly(
                        "report.total <- staged.net  (sum(Net))  a.sql",
                        "staged.net <- orders.price  (price - tax)  b.sql",
                        "staged.net <- orders.tax  (price - tax)  b.sql");
        assertThat(Cli.run("", "lineage", "-d", "spark", "--downstream", "orders.tax", "--format", "json", root)
                        .json()
                        .findValuesAsText("to"))
                .containsExactly("staged.net", "report.total", "report.*");
        Cli unknown = Cli.run("", "lineage", "-d", "spark", "--upstream", "reprot.total", root);
        assertThat(unknown.err()).contains("No lineage was found for 'reprot.total'");
        assertThat(unknown.exit()).isEqualTo(2);
    }

    @Test
    void lineageGivesAccessesUsesAndFiles() {
        JsonNode answer = batch(Map.of(
                "op", "lineage", "sql", "SELECT 1; INSERT OVERWRITE DIRECTORY '/out' SELECT a FROM `x.y` WHERE b"));

        assertThat(answer.get("uses")).hasToString("[{\"column\":\"x.y.b\",\"role\":\"filter\"}]");
        assertThat(answer.get("files")).hasToString("[{\"path\":\"/out\",\"access\":\"write\"}]");
        assertThat(answer.at("/accesses/1").toString())
                .contains("\"name\":[\"x.y\"],\"operation\":\"select\",\"columns\":[\"a\",\"b\"]", "\"statement\":1");
    }

    @Test
    void checkReadsAFolderOfMigrationsInOrder() throws IOException {
        Files.writeString(folder.resolve("V2.sql"), "CREATE TABLE orders (id INT);\r\n", UTF_16);
        Files.writeString(folder.resolve("V10.sql"), "\uFEFFALTER TABLE orders ADD COLUMN total INT");

        Cli run = Cli.run("SELECT id, totl FROM orders", "check", "-d", "postgresql", "--ddl", folder.toString());

        assertThat(run.out())
                .startsWith("<stdin>:1:12: error[unknown-column]: There is no column 'totl' here. Did you mean total?");
        assertThat(run.exit()).isEqualTo(1);
    }

    @Test
    void brokenDdlIsShownAndRaisesNoFalseAlarm() throws IOException {
        Path ddl = Files.writeString(folder.resolve("ddl.sql"), "CREATE TABLE orders (id INT,, total INT)");

        Cli run = Cli.run("SELECT total FROM orders", "check", "-d", "postgresql", "--ddl", ddl.toString());

        assertThat(run.err()).contains("ddl.sql:1:29");
        assertThat(run.exit()).isZero();
    }

    @Test
    void missingDdlStopsTheRun() {
        Cli run = Cli.run(
                "SELECT 1",
                "check",
                "-d",
                "hive",
                "--ddl",
                folder.resolve("none.sql").toString());

        assertThat(run.err()).contains("none.sql");
        assertThat(run.exit()).isEqualTo(2);
    }

    @Test
    void eachRequestHasItsOwnDdl() {
        String query = "SELECT a FROM t";

        assertThat(batch(Map.of("op", "check", "sql", query, "ddl", "CREATE TABLE t (a INT)"))
                        .get("errors"))
                .isEmpty();
        assertThat(batch(Map.of("op", "check", "sql", query, "ddl", "CREATE TABLE t (b INT)"))
                        .at("/errors/0/code")
                        .asText())
                .isEqualTo("unknown-column");
        assertThat(batch(Map.of("op", "check", "sql", query)).get("errors")).isEmpty();
    }

    private static JsonNode batch(Map<String, ?> request) {
        return Cli.run(Json.mapper().valueToTree(request) + "\n", "batch", "-d", "spark")
                .json();
    }
}
