package io.github.sqlsense.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.github.sqlsense.protocol.internal.Json;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SchemaCommandTest {
    @TempDir
    Path folder;

    private static JsonNode users(String form) {
        Cli run = Cli.run("", "schema", "--dialect", "mysql", "--as", form, "src/test/resources/schema/users.sql");
        assertThat(run.exit()).isZero();
        return run.json();
    }

    private static JsonNode json(String text) throws IOException {
        return Json.mapper().readTree(text.replace('\'', '"'));
    }

    @Test
    void compact() throws IOException {
        assertThat(users("compact")).isEqualTo(json("""
                [{'name': 'users', 'columns': [
                  {'name': 'id', 'type': {'datatype': 'int', 'displayWidth': 11}, 'options': {'nullable': false, 'autoincrement': true}},
                  {'name': 'nickname', 'type': {'datatype': 'varchar', 'length': 255}, 'options': {'nullable': false}},
                  {'name': 'deleted_at', 'type': {'datatype': 'timestamp', 'fractional': 0}, 'options': {'nullable': true}},
                  {'name': 'created_at', 'type': {'datatype': 'timestamp', 'fractional': 0},
                   'options': {'nullable': false, 'default': 'CURRENT_TIMESTAMP'}},
                  {'name': 'updated_at', 'type': {'datatype': 'timestamp', 'fractional': 0}, 'options': {'nullable': true}}],
                 'primaryKey': {'columns': [{'column': 'id'}]},
                 'uniqueKeys': [{'name': 'unq_nick', 'columns': [{'column': 'nickname', 'length': 255}]}],
                 'options': {'comment': 'All system users', 'engine': 'MyISAM'}}]"""));
    }

    @Test
    void jsonSchema() throws IOException {
        JsonNode schema = users("json-schema").get(0);
        assertThat(Stream.of("/$id", "/title", "/description", "/properties/id/$ref")
                        .map(path -> schema.at(path).asText()))
                .containsExactly("users", "users", "All system users", "#/definitions/id");
        assertThat(schema.get("required")).isEqualTo(json("['id', 'nickname', 'created_at']"));
        assertThat(schema.at("/definitions/nickname")).isEqualTo(json("{'type': 'string', 'maxLength': 255}"));
        assertThat(schema.at("/definitions/id"))
                .isEqualTo(
                        json(
                                "{'type': 'integer', 'minimum': -2147483648, 'maximum': 2147483647, '$comment': 'primary key'}"));
    }

    @Test
    void mongoose() throws IOException {
        assertThat(users("mongoose")).isEqualTo(json("""
                [{'title': 'users', 'description': 'All system users', 'columns': {
                  'id': {'type': 'Number', 'required': true, 'min': -2147483648, 'max': 2147483647, 'unique': true},
                  'nickname': {'type': 'String', 'required': true, 'maxLength': 255, 'unique': true},
                  'deleted_at': {'type': 'Date'}, 'created_at': {'type': 'Date', 'required': true}, 'updated_at': {'type': 'Date'}}}]"""));
    }

    @Test
    void aFolderIsReadInNaturalOrderWithoutItsUndoScripts() throws IOException {
        Files.writeString(folder.resolve("V2__create.sql"), "CREATE TABLE t (a INT)");
        Files.writeString(folder.resolve("V10__rename.sql"), "ALTER TABLE t RENAME COLUMN a TO b");
        Files.writeString(folder.resolve("V10__rename.down.sql"), "DROP TABLE t");
        Files.writeString(folder.resolve("U2__create.sql"), "DROP TABLE t");
        Files.writeString(folder.resolve("R__view.sql"), "CREATE VIEW v AS SELECT * FROM t");
        Cli run = Cli.run("", "schema", "-d", "mysql", folder.toString());
        assertThat(run.err()).isEmpty();
        assertThat(run.json().findValuesAsText("name")).containsExactly("t", "b", "v", "b");
    }

    @Test
    void aStatementThatCannotBeAppliedIsReportedAndTheRestIsPrinted() {
        Cli run = Cli.run("CREATE TABLE t (a INT);\nALTER TABLE u ADD b INT;", "schema", "-d", "mysql");
        assertThat(run.exit()).isEqualTo(1);
        assertThat(run.err())
                .startsWith("<stdin>:2:13: error[unknown-table]: No earlier statement defines the table or view 'u'.");
        assertThat(run.json().at("/0/name").asText()).isEqualTo("t");
    }

    @Test
    void aMissingFileOrAnUnknownFormGivesNoSchema() {
        assertThat(Cli.run("", "schema", "-d", "mysql", "missing.sql"))
                .isEqualTo(new Cli(2, "", "sqlsense: missing.sql: no such file or folder\n"));
        assertThat(Cli.run("", "schema", "-d", "mysql", "--as", "yaml").err())
                .contains("compact, json-schema, mongoose");
    }

    @Test
    void aLinkInTheOutputFolderIsNotFollowed() throws IOException {
        Path outside = Files.writeString(folder.resolve("outside"), "kept");
        Path out = Files.createDirectory(folder.resolve("out"));
        Files.createSymbolicLink(out.resolve("t.json"), outside);
        Cli.run("CREATE TABLE t (a INT)", "schema", "-d", "mysql", "--out", out.toString());
        assertThat(outside).hasContent("kept");
        assertThat(Json.mapper()
                        .readTree(out.resolve("t.json").toFile())
                        .get("name")
                        .asText())
                .isEqualTo("t");
    }

    @Test
    void batch() {
        JsonNode answer = Cli.run("""
                {"op": "schema", "dialect": "hive", "as": "mongoose", "ddl": "CREATE TABLE t (a DATE)", "sql": "DROP TABLE u"}
                """, "batch").json();
        assertThat(answer.at("/tables/0/columns/a/type").asText()).isEqualTo("Date");
        assertThat(answer.at("/errors/0/code").asText()).isEqualTo("unknown-table");
    }
}
