package io.github.sqlsense.protocol;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.github.sqlsense.Sql;
import io.github.sqlsense.catalog.Catalog;
import io.github.sqlsense.protocol.internal.Json;
import io.github.sqlsense.protocol.internal.Operation;
import io.github.sqlsense.protocol.internal.Service;
import io.github.sqlsense.protocol.internal.Setup;
import io.github.sqlsense.protocol.internal.options.Options;
import io.github.sqlsense.syntax.Diagnostic;
import io.github.sqlsense.syntax.Position;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OperationsTest {
    @ParameterizedTest
    @CsvSource(delimiterString = "=>", quoteCharacter = '~', textBlock = """
            "op": "check", "sql": "SELECT a FROM known"                            => {"errors":[]}
            "op": "check", "sql": "SELECT b FROM known"                            => unknown-column
            "op": "check", "sql": "SELECT a, b FROM known, t", "ddl": "CREATE TABLE t (b int)" => {"errors":[]}
            "op": "validate", "sql": "SELECT 1::int", "dialect": "mysql"           => unexpected-
            "op": "validate", "sql": "SELECT {{ a }}", "vars": {"a": 1}            => {"errors":[]}
            "op": "validate", "sql": "SELECT {{ a }}", "vars": {}                  => templates-off
            "op": "validate", "sql": "", "vars": {"a": []}                         => must be a string, a number
            "op": "validate", "sql": "", "settings": "a"                           => \\"settings\\" must hold keys
            "op": "validate", "sql": "", "strict": 1                               => \\"strict\\" must be true or false
            "op": "validate", "sql": "", "passThrough": [1]                        => \\"passThrough\\" must be a string
            "op": "validate", "sql": "", "dialect": "spark@x"                      => {"error":
            "op": "validate", "sql": "SELECT ((1))", "limits": {"max-nesting": 1}  => {"errors":[]}
            """)
    void aRequestsFieldsAreLaidOverTheDefaults(String fields, String answer) {
        Catalog catalog = Sql.postgresql().catalogOf("CREATE TABLE known (a int)");
        Operations operations =
                Operations.standard().withDialect("postgresql").withDefaults(sql -> sql.withCatalog(catalog));
        assertThat(operations.answer("{" + fields + "}")).contains(answer);
    }

    @Test
    void anErrorOfJavaIsAnAnswer() throws IOException {
        assertThat(serve(request -> {
                    throw new OutOfMemoryError();
                }))
                .isEqualTo("{\"id\":1,\"error\":\"This is too large for Java's heap. Raise -Xmx in JAVA_OPTS.\"}\n");
    }

    @Test
    void anAnswerThatFailsAsItIsWrittenIsStillJson() throws IOException {
        Iterable<Integer> failing =
                () -> Stream.of(1, 0).map(divisor -> 1 / divisor).iterator();
        assertThat(Json.mapper().readTree(serve(request -> Map.of("a", List.of(Map.of("b", failing))))))
                .hasToString(
                        "{\"id\":1,\"a\":[{\"b\":[1]}],\"error\":\"Internal error: java.lang.ArithmeticException: / by zero\"}");
    }

    @Test
    void sarifHasWhatGitHubRequires(@TempDir Path folder) throws IOException {
        List<Diagnostic> faults =
                List.of(new Diagnostic("templates-off", "Is {{ x }} a template?", new Position(0, 0, 1, 1, 1, 2)));
        JsonNode run = Json.mapper()
                .readTree(new Sarif()
                        .add("./a b/c#.sql", faults)
                        .add(folder.resolve("d.sql").toString(), faults)
                        .toJson())
                .at("/runs/0");
        assertThat(run.at("/results/0/message/text").asText()).isEqualTo("Is {{{{ x }}}} a template?");
        assertThat(run.findValuesAsText("uri").get(0)).isEqualTo("a%20b/c%23.sql");
        assertThat(run.findValuesAsText("uri").get(1)).startsWith("file:///").endsWith("/d.sql");
        for (String text : List.of("shortDescription", "fullDescription", "help")) {
            assertThat(run.at("/tool/driver/rules/0/" + text + "/text").asText())
                    .containsIgnoringCase("template");
        }
    }

    private static String serve(Operation operation) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        new Service(Map.of("x", operation), new Setup(Options::dialect))
                .serve(() -> Json.mapper().readTree("{\"id\": 1, \"op\": \"x\"}"), out, failure -> {});
        return out.toString(StandardCharsets.UTF_8);
    }
}
