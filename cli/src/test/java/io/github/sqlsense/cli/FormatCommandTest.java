package io.github.sqlsense.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FormatCommandTest {
    @TempDir
    Path folder;

    @Test
    void printsTheLayoutThatTheFlagsAskFor() {
        Cli run = Cli.run(
                "SELECT alpha, beta, gamma",
                "format -d hive --width 20 --indent 3 --keyword-case lower --commas leading".split(" "));
        assertThat(run).isEqualTo(new Cli(0, "select\n   alpha\n   , beta\n   , gamma\n", ""));
    }

    @Test
    void checkListsWhatWouldChangeAndChangesNothing() throws IOException {
        Path rough = Files.writeString(folder.resolve("a.sql"), "select  1");
        Path neat = Files.writeString(folder.resolve("b.sql"), "SELECT 1\n");
        assertThat(Cli.run("", "format", "-d", "hive", "--check", folder.toString()))
                .isEqualTo(new Cli(1, rough + "\n", ""));
        assertThat(rough).hasContent("select  1");
        assertThat(Cli.run("", "format", "-d", "hive", "--check", neat.toString())
                        .exit())
                .isZero();
    }

    @ParameterizedTest
    @CsvSource({"GBK, false", "UTF-8, true", "UTF-16LE, true"})
    void writeKeepsTheEncodingAndLineEnds(String encoding, boolean marked) throws IOException {
        Charset charset = Charset.forName(encoding);
        String head = (marked ? "\uFEFF" : "") + "-- 订单\r\n";
        Path file = Files.writeString(folder.resolve("a.sql"), head + "select  1", charset);
        assertThat(Cli.run("", "format", "-d", "hive", "--encoding", "GBK", "--write", file.toString()))
                .isEqualTo(new Cli(0, file + "\n", ""));
        assertThat(file).hasBinaryContent((head + "SELECT 1\r\n").getBytes(charset));
        assertThat(folder.toFile().list()).containsExactly("a.sql");
    }

    @Test
    void writeReportsABrokenStatementWhereItNowStands() throws IOException {
        Path file = Files.writeString(folder.resolve("a.sql"), "select\n1;\nselec  2;\n");
        Cli run = Cli.run("", "format", "-d", "trino", "--write", file.toString());
        assertThat(file).hasContent("SELECT 1;\nselec  2;\n");
        assertThat(run.exit()).isEqualTo(1);
        assertThat(run.err()).contains("a.sql:2:1: error");
    }

    @Test
    void takesItsOptionsFromTheProjectFile() throws IOException {
        Files.writeString(folder.resolve("sqlsense.toml"), "dialect = \"hive\"\nkeyword-case = \"lower\"\n");
        Path file = Files.writeString(folder.resolve("a.sql"), "SELECT 1");
        assertThat(Cli.run("", "format", file.toString()).out()).isEqualTo("select 1\n");
    }

    @ParameterizedTest
    @CsvSource({"--write, needs files", "--width=5, width must be from 20", "--check --write, not both"})
    void refusesWhatItCannotDo(String flags, String message) {
        Cli run = Cli.run("select 1", ("format -d hive " + flags).split(" "));
        assertThat(run.exit()).isEqualTo(2);
        assertThat(run.err()).contains(message);
    }

    @Test
    void isAnOp() {
        String request = """
                {"op": "format", "dialect": "hive", "sql": "SELECT 1;\\nselec", "keywordCase": "lower"}""";
        var answer = Cli.run(request, "batch").json();
        assertThat(answer.path("text").asText()).isEqualTo("select 1;\nselec");
        assertThat(answer.path("errors")).hasSize(1);
    }
}
