package io.github.sqlsense.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@Timeout(180)
class ProjectCommandsTest {
    @TempDir
    Path root;

    @Test
    void checkWithNoArgumentsChecksTheExampleProjectFromAnyOfItsFolders() throws Exception {
        assertThat(Cli.runIn(Path.of("../examples/shop/db/queries"), "", "check"))
                .isEqualTo(new Cli(0, "", "5 files checked, no errors, 1 skipped (1 excluded).\n"));
    }

    @ParameterizedTest
    @CsvSource(delimiterString = "=>", textBlock = """
            db/q.sql   => SELECT nme::text FROM customers => Did you mean name?
            db/q.sql   => SELECT name FROM clients        => unknown-table
            lake/q.sql => SELECT totl FROM ${env}.orders  => Did you mean total?
            """)
    void eachPartOfTheExampleHasItsOwnDialectAndCatalog(String path, String sql, String said) {
        assertThat(Cli.run(sql, "check", "--stdin-path", "../examples/shop/" + path)
                        .out())
                .contains(said);
    }

    @Test
    void withADialectAndNoFilesStandardInputIsReadEvenInAProject() throws Exception {
        write("sqlsense.toml", "dialect = 'hive'\nlang = 'zh'");
        assertThat(Cli.runIn(root, "selec 1", "check", "-d", "mysql").out())
                .startsWith("<stdin>:1:1")
                .contains("是否想写");
    }

    @ParameterizedTest
    @CsvSource(delimiterString = "=>", textBlock = """
            check                 => 1 => unknown-table
            validate              => 0 => 1 file checked, no errors.
            check -d mysql        => 1 => unexpected-
            check --no-templates  => 1 => templates-off
            check --no-project    => 2 => No dialect is given
            check --ddl OTHER     => 0 => no errors
            check --project OTHER => 2 => other.ddl:1:
            """)
    void flagsWin(String arguments, int exit, String said) throws IOException {
        write("sqlsense.toml", "dialect = 'postgresql'\ntemplates = true\nddl = 'a.ddl'");
        write("a.ddl", "CREATE TABLE a (x int)");
        String other = write("other.ddl", "CREATE TABLE b (x int)").toString();
        String query = write("q.sql", "SELECT x::int, {{ y }} FROM b").toString();
        Cli run = Cli.run(
                "",
                Stream.concat(Stream.of(arguments.split(" ")), Stream.of(query))
                        .map(word -> word.replace("OTHER", other))
                        .toArray(String[]::new));
        assertThat(run.exit()).as("%s", run).isEqualTo(exit);
        assertThat(run.out() + run.err()).contains(said);
    }

    @ParameterizedTest
    @CsvSource(delimiterString = "=>", quoteCharacter = '~', textBlock = """
            --color never                  => 0 => q.sql:1:8: warning[select-star]
            --color never                  => 0 => 1 file checked, no errors, 1 warning.
            --format json                  => 0 => "severity":"warning"
            --format sarif                 => 0 => "level" : "warning"
            --format github                => 0 => ::warning file=
            --rule select-star             => 1 => error[select-star]
            --rule select-star=off         => 0 => no errors.
            --no-ignore-comments           => 1 => q.sql:2:1: error[missing-where]
            --forbid select,drop           => 1 => q.sql:1:15: error[forbidden-operation]
            --forbid delete --rule forbidden-operation=warning => 0 => q.sql:2:13: warning[forbidden-operation]
            --forbid dorp                  => 2 => Did you mean 'drop'?
            --rule select-stra             => 2 => Did you mean 'select-star'?
            --rule select-star=warn        => 2 => Did you mean 'warning'?
            """)
    void rulesComeFromTheProjectAndTheFlags(String arguments, int exit, String said) throws IOException {
        write("sqlsense.toml", "dialect = 'mysql'\n[rules]\nselect-star = 'warning'\nmissing-where = 'error'");
        Path query = write("q.sql", "SELECT * FROM t;\nDELETE FROM t; # sqlsense: ignore missing-where");
        Cli run = Cli.run(
                "",
                Stream.concat(Stream.of("check", query.toString()), Stream.of(arguments.split(" ")))
                        .toArray(String[]::new));
        assertThat(run.exit()).as("%s", run).isEqualTo(exit);
        assertThat(run.out() + run.err()).contains(said);
    }

    @Test
    void whatIsSkippedIsCountedAndALinkCostsOnlyItself() throws IOException {
        write("sqlsense.toml", "exclude = 'old/'\n[[override]]\npaths = 'jobs/'\ndialect = 'hive'");
        write("jobs/a.sql", "SELECT 1");
        Path excluded = write("jobs/old/b.sql", "broken");
        Path stray = write("notes/c.sql", "broken");
        Files.createSymbolicLink(root.resolve("jobs/around"), Path.of(".."));
        assertThat(Cli.run("", "check", root.toString()))
                .isEqualTo(new Cli(0, "", "1 file checked, no errors, 2 skipped (1 excluded, 1 without a dialect).\n"));
        assertThat(Cli.run("", "check", excluded.toString()))
                .isEqualTo(new Cli(0, "", "no files checked, no errors, 1 skipped (1 excluded).\n"));
        assertThat(Cli.run("", "check", stray.toString()).err())
                .contains("c.sql: sqlsense.toml gives this file no dialect");

        Files.createSymbolicLink(root.resolve("jobs/self.sql"), Path.of("self.sql"));
        Files.write(root.resolve("jobs/bytes.sql"), new byte[] {(byte) 0xE9});
        Cli run = Cli.run("", "check", root.resolve("jobs").toString(), "--no-project", "-d", "hive");
        assertThat(run.exit()).isEqualTo(2);
        assertThat(run.err()).contains("self.sql: the link leads to no file", "2 skipped (2 unreadable).");
    }

    @Test
    void gitHubsAnnotationsKeepUsersTextInOneCommand() throws Exception {
        write("sqlsense.toml", "dialect = 'trino'");
        write("a,b.sql", "CREATE TABLE t (a int);\nSELECT \"5%\n::x\" FROM t;\nselec 1");
        assertThat(Cli.runIn(root, "", "check", "--format", "github").out().lines())
                .hasSize(2)
                .allMatch(line -> line.startsWith("::error file=a%2Cb.sql,line="))
                .satisfiesExactly(
                        line -> assertThat(line).contains("line=2,endLine=3,title=unknown-column::", "5%25"),
                        line -> assertThat(line)
                                .contains("line=4,endLine=4,col=1,endColumn=5,title=unexpected-token::'selec'"));
    }

    @Test
    void outputThatIsLostMakesTheExitCode2() {
        PrintStream closed = new PrintStream(OutputStream.nullOutputStream(), false, StandardCharsets.UTF_8);
        closed.close();
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        Terminal terminal = new Terminal(
                new ByteArrayInputStream(new byte[] {'1'}),
                closed,
                new PrintStream(err, true, StandardCharsets.UTF_8),
                false);
        assertThat(Main.run(terminal, "tokens", "-d", "hive")).isEqualTo(2);
        assertThat(err.toString(StandardCharsets.UTF_8)).contains("could not be written");
    }

    private Path write(String name, String text) throws IOException {
        Files.createDirectories(root.resolve(name).getParent());
        return Files.writeString(root.resolve(name), text);
    }
}
