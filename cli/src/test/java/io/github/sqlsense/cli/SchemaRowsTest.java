package io.github.sqlsense.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.networknt.schema.JsonSchema;
import com.networknt.schema.JsonSchemaFactory;
import com.networknt.schema.SchemaLocation;
import com.networknt.schema.SpecVersion;
import io.github.sqlsense.protocol.internal.Json;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * A real JSON Schema validator and the real Mongoose load the files of {@code --out}, and judge the rows of rows.txt.
 */
class SchemaRowsTest {
    @TempDir
    static Path project;

    @TempDir
    Path out;

    record Case(String dialect, String ddl, List<String> verdicts, List<String> rows) {
        static Case of(String text) {
            String[] head = text.lines().findFirst().orElseThrow().split(": ", 2);
            List<String[]> rows =
                    text.lines().skip(1).map(line -> line.split(" ", 2)).toList();
            return new Case(
                    head[0],
                    head[1],
                    rows.stream().map(row -> row[0]).toList(),
                    rows.stream().map(row -> row[1]).toList());
        }

        Path write(String form, Path folder) {
            Cli run = Cli.run(ddl, "schema", "-d", dialect, "--as", form, "--out", folder.toString());
            assertThat(run.err()).isEmpty();
            assertThat(Path.of(run.out().strip())).hasParent(folder).isRegularFile();
            return Path.of(run.out().strip());
        }
    }

    static Stream<Case> cases() throws IOException {
        Case users = new Case(
                "mysql",
                Files.readString(Path.of("src/test/resources/schema/users.sql")),
                List.of("good", "bad"),
                List.of("{\"id\": 1, \"nickname\": \"n\", \"created_at\": \"2024-01-01T00:00:00Z\"}", "{\"id\": 1}"));
        String others = Files.readString(Path.of("src/test/resources/schema/rows.txt"));
        return Stream.concat(
                Stream.of(users), Pattern.compile("\n\n").splitAsStream(others).map(Case::of));
    }

    @ParameterizedTest
    @MethodSource("cases")
    void jsonSchema(Case given) throws IOException {
        JsonNode written =
                Json.mapper().readTree(given.write("json-schema", out).toFile());
        JsonSchemaFactory factory = JsonSchemaFactory.getInstance(SpecVersion.VersionFlag.V7);
        // The validator has the draft's own schema in its jar.
        assertThat(factory.getSchema(SchemaLocation.of(written.get("$schema").asText()))
                        .validate(written))
                .isEmpty();
        JsonSchema schema = factory.getSchema(out.toUri(), written);
        List<String> verdicts = new ArrayList<>();
        for (String row : given.rows()) {
            verdicts.add(schema.validate(Json.mapper().readTree(row)).isEmpty() ? "good" : "bad");
        }
        assertThat(verdicts).isEqualTo(given.verdicts());
    }

    @ParameterizedTest
    @MethodSource("cases")
    void mongoose(Case given) throws IOException, InterruptedException {
        Tools.require(
                Stream.of("node", "npm")
                        .allMatch(name -> Program.find(name, List.of()).isPresent()),
                "Node.js with npm");
        if (!Files.exists(project.resolve("node_modules"))) {
            for (String file : List.of("package.json", "package-lock.json", "validate.js")) {
                Files.copy(
                        Path.of("src/test/mongoose", file), project.resolve(file), StandardCopyOption.REPLACE_EXISTING);
            }
            Program.run(
                    project, List.of("npm", "ci", "--ignore-scripts", "--prefer-offline", "--no-audit", "--no-fund"));
        }
        Path module = given.write("mongoose", project.resolve("models"));
        Path rows = Files.writeString(out.resolve("rows.json"), given.rows().toString());
        assertThat(Program.run(project, List.of("node", "validate.js", module.toString(), rows.toString()))
                        .lines())
                .isEqualTo(given.verdicts());
    }
}
