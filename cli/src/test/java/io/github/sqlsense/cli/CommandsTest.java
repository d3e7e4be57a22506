package io.github.sqlsense.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.github.sqlsense.protocol.internal.Json;
import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CommandsTest {
    @Test
    void theExampleOfTheReadmeIsClean() {
        assertThat(Cli.run("", "validate", "--dialect", "flink", "../examples/job.sql"))
                .isEqualTo(new Cli(0, "", "1 file checked, no errors.\n"));
    }

    @Test
    void anErrorShowsItsLineWithAMarker() {
        Cli run = Cli.run("selec id,name from user1;\n\tSELECT '北京' a b", "validate", "--dialect", "MySQL");
        assertThat(run.exit()).isEqualTo(1);
        assertThat(run.out()).startsWith("""
                        <stdin>:1:1: error[unexpected-token]: 'selec' does not start a statement. Did you mean SELECT?
                          1 | selec id,name from user1;
                            | ^^^^^
                        """).endsWith("""
                          2 |     SELECT '北京' a b
                            |                     ^
                        """);
    }

    @Test
    void anEarlierWordThatIsTheSlipIsMarked() {
        assertThat(Cli.run("SELECT a FORM\nt", "validate", "-d", "trino").out())
                .startsWith("<stdin>:2:1: error")
                .endsWith("  1 | SELECT a FORM\n    |          ^^^^\n");
    }

    @Test
    void aLongLineIsCutAndControlCharactersAreDisarmed() {
        Cli run = Cli.run(
                "SELECT " + "a, ".repeat(5000) + "'\033[2J' ) " + "b, ".repeat(5000), "validate", "-d", "trino");
        assertThat(run.out()).hasSizeLessThan(500).contains("…").doesNotContain("\033");
    }

    @Test
    void colourFollowsItsOption() {
        assertThat(Cli.run("x", "validate", "-d", "hive", "--color", "always").out())
                .contains("\033[1;31m");
        assertThat(Cli.run("x".getBytes(UTF_8), true, "validate", "-d", "hive", "--color", "never")
                        .out())
                .doesNotContain("\033");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            validate -d hive --templates              | SELECT ${a}  | 0 |
            validate -d hive --lang zh-CN             | selec 1      | 1 | 是否想写 SELECT
            validate -d hive --max-nesting 1          | SELECT ((1)) | 1 | too-deep
            validate                                  | SELECT 1     | 2 | No dialect is given
            validate -d oracle                        | SELECT 1     | 2 | mysql, postgresql
            validate -d hive --format xml             | SELECT 1     | 2 | --format
            validate -d hive --lang fr                | SELECT 1     | 2 | en, zh
            validate -d hive --max-errors 0           | SELECT 1     | 2 | at least 1
            frobnicate                                | SELECT 1     | 2 | --help
            tokens -d hive --lines 3-1                | SELECT 1     | 2 | range of lines
            tokens -d hive --lines 1                  | SELECT `a`   | 0 | quotedIdentifier
            split -d hive                             | x; DROP t    | 0 | -- 1:4 drop
            tree -d hive                              | SELECT a b c | 1 | selectItem
            validate --help                           | SELECT 1     | 0 | Read ${x}
            """)
    void exitsAndSays(String arguments, String sql, int exit, String said) {
        Cli run = Cli.run(sql, arguments.split(" "));
        assertThat(run.exit()).as(run.toString()).isEqualTo(exit);
        assertThat(run.out() + run.err()).contains(said == null ? "no errors" : said);
    }

    @Test
    void sarifHasRulesPlacesAndFixes() {
        JsonNode run = Cli.run("SELECT 1;\nselec 2", "validate", "-d", "trino", "--format", "sarif")
                .json()
                .at("/runs/0");
        assertThat(run.at("/tool/driver/rules/0/id").asText()).isEqualTo("unexpected-token");
        assertThat(run.at("/results/0/locations/0/physicalLocation/region"))
                .hasToString("{\"startLine\":2,\"startColumn\":1,\"endLine\":2,\"endColumn\":6}");
        assertThat(run.at("/results/0/fixes/0/artifactChanges/0/replacements/0/insertedContent/text")
                        .asText())
                .isEqualTo("select");
    }

    @Test
    void aTreeInJsonHasRulesAndTokensAtAnyDepth() {
        JsonNode file = Cli.run("SELECT a FROM", "tree", "-d", "trino", "--format", "json")
                .json()
                .get(0);
        assertThat(file.findValuesAsText("rule"))
                .startsWith("program", "statement")
                .contains("tableName");
        assertThat(file.findValuesAsText("missing")).containsExactly("Word");
        String deep = "SELECT " + "(SELECT ".repeat(390) + "1" + ")".repeat(390);
        assertThat(Cli.run(deep, "tree", "-d", "trino", "--format", "json").out())
                .endsWith("\"errors\":[]}]\n");
    }

    @Test
    void batchAnswersEachLineInOrderAndSurvivesBadOnes() throws IOException {
        String requests = """
                {"id": 7, "op": "validate", "dialect": "hive", "sql": "SELECT ${a}", "templates": true}
                not json

                {"id": "b", "op": "fly", "dialect": "hive", "sql": ""}
                {"op": "split", "dialect": "hive"}
                [1]
                {"op": "tokens", "dialect": "hive", "sql": "\\ud83d"}
                {"op": "split", "dialect": "HIVE", "sql": "USE a;"}""";
        List<String> answers = Cli.run(requests, "batch").out().lines().toList();
        assertThat(answers).hasSize(7);
        assertThat(answers.get(0)).isEqualTo("{\"id\":7,\"errors\":[]}");
        assertThat(answers.get(1)).startsWith("{\"error\":\"The request is not JSON");
        assertThat(answers.get(2)).startsWith("{\"id\":\"b\",\"error\":\"Unknown op 'fly'");
        assertThat(answers.get(3)).contains("sql\\\" must be a string");
        assertThat(answers.get(4)).contains("must be a JSON object");
        assertThat(Json.mapper().readTree(answers.get(5)).at("/tokens/0/text").asText())
                .isEqualTo("\ud83d");
        assertThat(answers.get(6))
                .isEqualTo("{\"statements\":[{\"text\":\"USE a;\",\"position\":{\"startIndex\":0,\"endIndex\":5,"
                        + "\"startLine\":1,\"endLine\":1,\"startColumn\":1,\"endColumn\":7},\"kind\":\"use\"}]}");
    }
}
