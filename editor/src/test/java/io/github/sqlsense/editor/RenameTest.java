package io.github.sqlsense.editor;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.sqlsense.Sql;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.TreeMap;
import org.eclipse.lsp4j.ClientCapabilities;
import org.eclipse.lsp4j.DocumentHighlightParams;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.ReferenceContext;
import org.eclipse.lsp4j.ReferenceParams;
import org.eclipse.lsp4j.RenameParams;
import org.eclipse.lsp4j.TextDocumentIdentifier;
import org.eclipse.lsp4j.WorkspaceEdit;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RenameTest {
    @TempDir
    Path root;

    @AutoClose
    private final TestEditor editor = new TestEditor(new SqlLanguageServer(Sql.postgresql()), new ClientCapabilities());

    @ParameterizedTest
    @CsvSource(delimiterString = "=>", quoteCharacter = '~', textBlock = """
            SELECT o|.a, (SELECT o.b FROM u o) FROM t o                 => SELECT x.a, (SELECT o.b FROM u o) FROM t x
            WITH c| AS (SELECT 1 n) SELECT c.n, 'c' FROM c, s.c d       => WITH x AS (SELECT 1 n) SELECT x.n, 'c' FROM x, s.c d
            WITH c AS (SELECT a + 1 AS a FROM t) SELECT a| FROM c       => WITH c AS (SELECT a + 1 AS x FROM t) SELECT x FROM c
            SELECT "a"| FROM (SELECT * FROM (SELECT A FROM t) i) o      => SELECT x FROM (SELECT * FROM (SELECT x FROM t) i) o
            SELECT t.a FROM s.t|; SELECT 1 FROM r.t                     => SELECT x.a FROM s.x; SELECT 1 FROM r.t
            SELECT a AS n| FROM t ORDER BY n                            => SELECT a AS x FROM t ORDER BY x
            CREATE TABLE t (a| int, UNIQUE (a)); INSERT INTO t (a) VALUES (1); UPDATE t SET a = a => CREATE TABLE t (x int, UNIQUE (x)); INSERT INTO t (x) VALUES (1); UPDATE t SET x = x
            CREATE TABLE t (a| int); CREATE VIEW v AS SELECT a FROM t; SELECT a FROM v => CREATE TABLE t (x int); CREATE VIEW v AS SELECT x FROM t; SELECT x FROM v
            CREATE FUNCTION f|() RETURNS int RETURN 1; SELECT f()       => CREATE FUNCTION x() RETURNS int RETURN 1; SELECT x()
            SELECT o|.a FROM t o; SELEC o                               => SELECT x.a FROM t x; SELEC o
            """)
    void renamesTheOneThing(String marked, String renamed) throws Exception {
        assertThat(TestEditor.edited(
                        marked.replace("|", ""),
                        rename(marked, "x").getChanges().get("untitled:a")))
                .isEqualTo(renamed);
    }

    @ParameterizedTest
    @CsvSource(delimiterString = "=>", quoteCharacter = '~', textBlock = """
            SEL|ECT 1                                                   => x      => no name here
            SELECT abs|(1)                                              => x      => built-in
            SELECT a FROM t o|                                          => a b    => not one name
            SELECT a FROM t o|                                          => select => would break
            SELECT 1 FROM t a|, u b                                     => b      => would break
            WITH c| AS (SELECT 1) SELECT 1 FROM c, t u                  => t      => stands for something else
            SELECT (SELECT o.a FROM u i) FROM t o|                      => i      => stands for something else
            CREATE TABLE t (a| int); CREATE TABLE u (a int); SELECT 1 FROM t JOIN u USING (a) => x => would break
            """)
    void refusesWhatWouldChangeTheMeaning(String marked, String name, String reason) {
        assertThatThrownBy(() -> rename(marked, name)).hasMessageContaining(reason);
    }

    @Test
    void highlightsTellTheDefinitionFromItsUses() throws Exception {
        TextDocumentIdentifier job = editor.open("untitled:a", "SELECT o.a FROM t o WHERE o.b");
        assertThat(editor.texts
                        .documentHighlight(new DocumentHighlightParams(job, new Position(0, 7)))
                        .get())
                .map(word -> word.getRange().getStart().getCharacter() + " " + word.getKind())
                .containsExactly("7 Read", "18 Write", "26 Read");
    }

    @Test
    void aColumnIsRenamedInEveryFileThatSharesItsTable() throws Exception {
        Map<String, String> files = new TreeMap<>(
                Map.of(
                        "schema/1.sql",
                        "\uFEFFCREATE TABLE orders (id int, total int);\r\nCREATE TABLE other (total int);",
                        "schema/2.sql",
                        "CREATE VIEW big AS SELECT total FROM public.orders;",
                        "schema/0.sql",
                        "CREATE SCHEMA archive; CREATE TABLE archive.orders (total int);",
                        "db/a.sql",
                        "SELECT total FROM orders",
                        "db/b.sql",
                        "SELECT b.TOTAL, o.total FROM big b, other o",
                        "db/temporary.sql",
                        "CREATE TEMP TABLE orders (total int); SELECT total FROM orders",
                        "db/archive.sql",
                        "SELECT total FROM archive.orders",
                        "lake/c.sql",
                        "SELECT total FROM orders",
                        "sqlsense.toml",
                        "dialect = 'hive'\n[[override]]\npaths = ['db/', 'schema/']\ndialect = 'postgresql'\nmigrations = 'schema'"));
        for (Map.Entry<String, String> file : files.entrySet()) {
            Files.createDirectories(root.resolve(file.getKey()).getParent());
            Files.writeString(root.resolve(file.getKey()), file.getValue());
        }
        try (TestEditor project = TestEditor.in(root)) {
            TextDocumentIdentifier query =
                    project.open(root.resolve("db/a.sql").toUri().toString(), files.get("db/a.sql"));
            Map<String, String> renamed = new TreeMap<>();
            project.texts
                    .rename(new RenameParams(query, new Position(0, 8), "amount"))
                    .get()
                    .getChanges()
                    .forEach((uri, edits) -> renamed.put(
                            name(uri), TestEditor.edited(files.get(name(uri)).replace("\uFEFF", ""), edits)));
            assertThat(renamed)
                    .isEqualTo(Map.of(
                            "schema/1.sql",
                                    "CREATE TABLE orders (id int, amount int);\r\nCREATE TABLE other (total int);",
                            "schema/2.sql", "CREATE VIEW big AS SELECT amount FROM public.orders;",
                            "db/a.sql", "SELECT amount FROM orders",
                            "db/b.sql", "SELECT b.amount, o.total FROM big b, other o"));
            assertThat(project.texts
                            .references(new ReferenceParams(query, new Position(0, 20), new ReferenceContext(false)))
                            .get())
                    .map(location -> name(location.getUri()))
                    .containsExactly("db/a.sql", "schema/2.sql");
        }
    }

    private String name(String uri) {
        return root.relativize(Path.of(URI.create(uri))).toString();
    }

    private WorkspaceEdit rename(String marked, String name) throws Exception {
        TextDocumentIdentifier job = editor.open("untitled:a", marked.replace("|", ""));
        return editor.texts
                .rename(new RenameParams(job, new Position(0, marked.indexOf('|')), name))
                .get();
    }
}
