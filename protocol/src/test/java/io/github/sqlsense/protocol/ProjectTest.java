package io.github.sqlsense.protocol;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import io.github.sqlsense.protocol.internal.options.Key;
import io.github.sqlsense.protocol.internal.options.Keys;
import io.github.sqlsense.syntax.Diagnostic;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ProjectTest {
    @TempDir
    Path root;

    @ParameterizedTest
    @CsvSource(delimiterString = "=>", quoteCharacter = '~', textBlock = """
            dialect = "hive" ; dialetc = "x"                 => :2: Unknown key 'dialetc'. Did you mean 'dialect'?
            pass_through = ["A"]                             => :1: Unknown key 'pass_through'. Did you mean 'pass-through'?
            [[overrides]] ; paths = "a"                      => :1: Unknown key 'overrides'. Did you mean 'override'?
            [[override]] ; path = "a"                        => :2: Unknown key 'path'. Did you mean 'paths'?
            [[override]] ; paths = "a" ; exclude = "b"       => :3: Unknown key 'exclude'. The keys are: dialect,
            [[override]] ; dialect = "hive"                  => An override needs the files that it is for
            [limits] ; max-nestng = 1                        => :2: Unknown key 'max-nestng'. Did you mean 'max-nesting'?
            dialect = "hive" ; [limits] ; ; max-nesting = 0  => :4: A limit must be at least 1
            ; dialect = "oracle"                             => :2: Unknown dialect 'oracle'
            dialect = hive                                   => sqlsense.toml:1:
            strict = "yes"                                   => :1: "strict" must be true or false.
            ddl = [ ; "a", ; 3]                              => :3: "ddl" must be a string.
            settings = "a=b"                                 => :1: "settings" must hold keys with values.
            encoding = "klingon"                             => :1: Unknown encoding 'klingon'
            dialect = "hive" ; placeholders = ["("]          => sqlsense.toml:2:
            exclude = ["!keep.sql"]                          => :1: '!keep.sql' is no pattern
            exclude = ["{a"]                                 => :1: '{a' is no pattern
            """)
    void aWrongFileIsRefusedWithItsLine(String toml, String message) throws IOException {
        write("sqlsense.toml", toml.replace(";", "\n"));
        assertThatThrownBy(() -> Project.find(root))
                .isInstanceOf(ProjectException.class)
                .hasMessageContaining(message);
    }

    @ParameterizedTest
    @CsvSource(delimiterString = "=>", textBlock = """
            *.hql               => a/b/c.hql    => a/b/c.sql
            jobs                => x/jobs/a.sql => x/myjobs/a.sql
            jobs/               => x/jobs/a.sql => jobs.sql
            /jobs               => jobs/a.sql   => x/jobs/a.sql
            ./jobs              => jobs/a.sql   => x/jobs/a.sql
            a/*.sql             => a/b.sql      => a/x/b.sql
            a/**/t_?.{sql,hql}  => a/t_1.hql    => a/x/t_12.sql
            **/gen/**           => gen/x/a.sql  => general/a.sql
            a\\b                => a/b/c.sql    => b/c.sql
            订单/[0-9]*          => 订单/1.sql    => 订单/a.sql
            """)
    void patternsAreThoseOfGitignore(String pattern, String matched, String other) throws IOException {
        assumeTrue(pattern.matches("\\p{ASCII}*") || "UTF-8".equals(System.getProperty("sun.jnu.encoding")));
        Project project = project("dialect = 'mysql'\n[[override]]\ndialect = 'hive'\npaths = ['" + pattern + "']");
        assertThat(project.sql(Path.of(matched)).name()).isEqualTo("hive");
        assertThat(project.sql(Path.of(other)).name()).isEqualTo("mysql");
    }

    @Test
    void overridesApplyInOrderAndTablesMerge() throws IOException {
        Project project = project("""
                dialect = "hive"
                limits = { max-nesting = 2, max-errors = 1 }
                [[override]]
                paths = "deep/"
                limits.max-nesting = 50
                [[override]]
                paths = "*.zh.sql"
                lang = "zh"
                """);
        assertThat(codes(project, "a.sql", "SELECT (((1)))")).containsExactly("too-deep");
        assertThat(codes(project, "deep/a.sql", "SELECT (((1))); x; y"))
                .containsExactly("unexpected-token", "too-many-errors");
        assertThat(project.sql(Path.of("deep/a.zh.sql"))
                        .validate("SELECT (((1))); selec 1")
                        .get(0)
                        .message())
                .contains("是否想写");
    }

    @Test
    void valuesTurnTemplatesOnUnlessALaterKeyTurnsThemOff() throws IOException {
        Project project = project("dialect = 'trino'\nvars.n = 1\n[[override]]\npaths = 'plain/'\ntemplates = false");
        assertThat(codes(project, "a.sql", "SELECT {{ n }}")).isEmpty();
        assertThat(codes(project, "plain/a.sql", "SELECT {{ n }}")).isNotEmpty();
    }

    @Test
    void theNearestProjectFileCountsAlone() throws IOException {
        write("inner/sqlsense.toml", "dialect = 'trino'");
        write("vendor/sqlsense.toml", "broken");
        for (String name : List.of("a.q", "b.sql", "inner/c.q", "inner/d.sql", "vendor/e.q", ".git/f.q")) {
            write(name, "SELECT 1");
        }
        Project project = project("dialect = 'hive'\nextensions = 'q'\nexclude = 'vendor'");
        assertThat(project.files()).containsExactly(root.resolve("a.q"), root.resolve("inner/d.sql"));
        assertThat(project.sql(Path.of("inner/d.sql")).name()).isEqualTo("trino");
        assertThat(Project.find(root.resolve("inner/d.sql")).orElseThrow().root())
                .isEqualTo(root.resolve("inner"));
    }

    @Test
    void aMigrationSeesThoseBeforeItAndOtherFilesSeeAll() throws IOException {
        write("base.sql", "CREATE TABLE base (a int)");
        write("m/2_make.up.sql", "CREATE TABLE old (a int)");
        write("m/10_rename.up.sql", "ALTER TABLE old RENAME TO new");
        write("m/11_undone.down.sql", "DROP TABLE new");
        Project project = project("dialect = 'postgresql'\nddl = 'base.sql'\nmigrations = 'm'\nexclude = 'base.sql'");
        assertThat(codes(project, "m/10_rename.up.sql", "SELECT 1 FROM base, old"))
                .isEmpty();
        assertThat(codes(project, "m/2_make.up.sql", "SELECT 1 FROM old")).containsExactly("unknown-table");
        assertThat(codes(project, "m/11_undone.down.sql", "SELECT 1 FROM old")).isEmpty();
        assertThat(codes(project, "q.sql", "SELECT 1 FROM base, new")).isEmpty();
        assertThat(codes(project, "q.sql", "SELECT 1 FROM old")).containsExactly("unknown-table");
    }

    @ParameterizedTest
    @CsvSource({"UTF-8, '\r\n'", "UTF-16LE, '\r\n'", "UTF-8, '\r'"})
    void aProjectFileMayBeSavedOnWindows(String charset, String lineEnd) throws IOException {
        Files.writeString(
                root.resolve("sqlsense.toml"),
                String.join(lineEnd, "\uFEFF# 订单", "dialect = 'hive'", "encoding = 'GBK'"),
                Charset.forName(charset));
        Files.writeString(root.resolve("a.sql"), "-- 北京", Charset.forName("GBK"));
        assertThat(Project.find(root).orElseThrow().text(Path.of("a.sql"))).isEqualTo("-- 北京");
    }

    @Test
    void theManualListsEveryKey() throws IOException {
        String manual = Files.readString(Path.of("../docs/project.md"));
        List<String> listed = Pattern.compile("(?m)(?:^\\| |\\G, )`([a-z-]+)`")
                .matcher(manual)
                .results()
                .map(key -> key.group(1))
                .toList();
        assertThat(listed).containsAll(Keys.ALL.stream().map(Key::name).toList());
        assertThat(manual).contains(Files.readString(Path.of("../examples/shop/sqlsense.toml")));
    }

    private static List<String> codes(Project project, String file, String text) {
        return project.sql(Path.of(file)).check(text).stream()
                .map(Diagnostic::code)
                .toList();
    }

    private Project project(String toml) throws IOException {
        write("sqlsense.toml", toml);
        return Project.find(root).orElseThrow();
    }

    private void write(String name, String text) throws IOException {
        Files.createDirectories(root.resolve(name).getParent());
        Files.writeString(root.resolve(name), text);
    }
}
