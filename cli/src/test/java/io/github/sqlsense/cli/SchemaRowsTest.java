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
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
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
        for (JsonNode column : written.get("definitions")) {
            if (column.has("default")) {
                assertThat(factory.getSchema(column).validate(column.get("default")))
                        .as("%s", column)
                        .isEmpty();
            }
        }
    }

    @ParameterizedTest
    @MethodSource("cases")
    void mongoose(Case given) throws IOException, InterruptedException {
        installMongoose();
        Path module = given.write("mongoose", project.resolve("models"));
        Path rows = Files.writeString(out.resolve("rows.json"), given.rows().toString());
        assertThat(Program.run(project, List.of("node", "validate.js", module.toString(), rows.toString()))
                        .lines())
                .isEqualTo(given.verdicts());
    }

    @Test
    void defaultsAreRespelt() throws IOException {
        Case given = Case.of(
                "postgresql: CREATE TABLE t (a date DEFAULT '2024-1-5 10:00', b timestamptz DEFAULT '2024-01-05 10:00+08', c timestamptz DEFAULT '2024-01-05')");
        assertThat(Json.mapper()
                        .readTree(given.write("json-schema", out).toFile())
                        .findValuesAsText("default"))
                .containsExactly("2024-01-05", "2024-01-05T10:00:00+08:00");
    }

    @Test
    void aRealMongoDbKeepsWhatTheTableWould() throws IOException, InterruptedException {
        installMongoose();
        Case keys = Case.of("""
                mysql: CREATE TABLE k (u VARCHAR(2) UNIQUE, a INT, b DATE, UNIQUE (a, b))
                good {"u": null}
                good {"u": null}
                good {}
                good {"u": "😀😀"}
                bad {"u": "😀😀"}
                good {"a": 1, "b": null}
                good {"a": 1, "b": null}
                good {"a": 1, "b": "2024-01-01"}
                bad {"a": 1, "b": "2024-01-01"}""");
        // Every name that this Mongoose has on a document. Given no rows, store.js fills each path.
        List<String> names =
                Program.run(project, List.of("node", "names.js")).lines().toList();
        assertThat(names).contains("toBSON", "remove", "listeners", "populated");
        String fields = names.stream().map(name -> "`" + name + "` INT").collect(Collectors.joining(", "));
        Case clashes = Case.of("spark: CREATE TABLE n (" + fields + ", s STRUCT<" + fields + ">)");
        Optional<Path> mongod = Program.find("mongod", List.of());
        Tools.require(mongod.isPresent(), "MongoDB");
        int port = Server.freePort();
        try (Server server = Server.start(
                out,
                port,
                List.of(
                        mongod.orElseThrow().toString(),
                        "--dbpath",
                        ".",
                        "--bind_ip",
                        "127.0.0.1",
                        "--nounixsocket",
                        "--port",
                        "" + port))) {
            String url = "mongodb://127.0.0.1:" + server.port() + "/test";
            Path rows =
                    Files.writeString(project.resolve("rows.json"), keys.rows().toString());
            assertThat(store(url, keys, rows.toString())).isEqualTo(keys.verdicts());
            assertThat(store(url, clashes, "")).containsExactly("good");
        }
    }

    private static List<String> store(String url, Case table, String rows) throws IOException, InterruptedException {
        Path module = table.write("mongoose", project.resolve("models"));
        return Program.run(project, List.of("node", "store.js", url, module.toString(), rows))
                .lines()
                .toList();
    }

    private static void installMongoose() throws IOException, InterruptedException {
        Tools.require(
                Stream.of("node", "npm")
                        .allMatch(name -> Program.find(name, List.of()).isPresent()),
                "Node.js with npm");
        if (!Files.exists(project.resolve("node_modules"))) {
            for (String file : List.of("package.json", "package-lock.json", "validate.js", "store.js", "names.js")) {
                Files.copy(
                        Path.of("src/test/mongoose", file), project.resolve(file), StandardCopyOption.REPLACE_EXISTING);
            }
            Program.run(
                    project, List.of("npm", "ci", "--ignore-scripts", "--prefer-offline", "--no-audit", "--no-fund"));
        }
    }
}
