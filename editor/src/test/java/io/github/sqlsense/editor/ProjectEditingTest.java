package io.github.sqlsense.editor;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import org.eclipse.lsp4j.DidCloseTextDocumentParams;
import org.eclipse.lsp4j.DocumentFormattingParams;
import org.eclipse.lsp4j.FormattingOptions;
import org.eclipse.lsp4j.HoverParams;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.TextDocumentIdentifier;
import org.eclipse.lsp4j.WorkspaceSymbolParams;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The server on a project's files. */
class ProjectEditingTest {
    @TempDir
    Path root;

    @AutoClose
    private TestEditor editor;

    @BeforeEach
    void makeTheProject() throws IOException {
        write("sqlsense.toml", """
                exclude = "old/"
                [[override]]
                paths = "db/"
                dialect = "postgresql"
                ddl = "db/schema"
                keyword-case = "lower"
                [[override]]
                paths = "lake/"
                dialect = "hive"
                """);
        write("db/schema/1.sql", "CREATE TABLE orders (id int, total int);");
        write("lake/tables.sql", "CREATE TABLE order_log (order_id INT);");
        editor = TestEditor.in(root);
    }

    @Test
    void eachDocumentHasItsOwnOptions() throws Exception {
        String text = "SELECT id::text FROM orders";
        TextDocumentIdentifier query = open("db/a b.sql", text);
        assertThat(editor.diagnostics(query)).isEmpty();
        assertThat(editor.diagnostics(open("lake/b.sql", text))).hasSize(1);
        assertThat(editor.diagnostics(open("lake/old/c.sql", text))).isEmpty();
        assertThat(TestEditor.edited(
                        text,
                        editor.texts
                                .formatting(new DocumentFormattingParams(query, new FormattingOptions()))
                                .get()))
                .startsWith("select id");
        TextDocumentIdentifier stray = open("d.sql", text);
        assertThat(editor.diagnostics(stray).get(0).getMessage()).contains("no dialect");
        assertThat(editor.texts
                        .hover(new HoverParams(stray, new Position(0, 8)))
                        .get())
                .isNull();
    }

    @Test
    void changesOnDiskAreSeenWithoutANotice() throws Exception {
        TextDocumentIdentifier query = open("db/a.sql", "SELECT a FROM fresh");
        editor.await(query, "unknown-table");
        write("db/schema/2.sql", "CREATE TABLE fresh (b int);");
        editor.await(query, "unknown-column");
        write("db/schema/2.sql", "CREATE TABLE fresh (a int, b int);");
        editor.await(query);
        write("db/sqlsense.toml", "dialetc = 'hive'");
        editor.await(query, "not-checked");
        Files.delete(root.resolve("db/sqlsense.toml"));
        editor.await(query);
    }

    @Test
    void openDdlCountsUntilItIsClosed() throws Exception {
        TextDocumentIdentifier query = open("db/a.sql", "SELECT note FROM orders");
        editor.await(query, "unknown-column");
        TextDocumentIdentifier ddl = open("db/schema/1.sql", "CREATE TABLE orders (note text);");
        editor.await(query);
        editor.texts.didClose(new DidCloseTextDocumentParams(ddl));
        editor.await(query, "unknown-column");
    }

    @Test
    @SuppressWarnings("deprecation")
    void findsSymbolsInFilesThatAreNotOpen() throws Exception {
        write("lake/old/x.sql", "CREATE TABLE order_old (a INT);");
        assertThat(editor.workspace
                        .symbol(new WorkspaceSymbolParams("ORDER"))
                        .get()
                        .getLeft())
                .map(symbol -> symbol.getName() + " "
                        + root.relativize(
                                Path.of(URI.create(symbol.getLocation().getUri()))))
                .containsExactly("orders db/schema/1.sql", "order_log lake/tables.sql", "order_id lake/tables.sql");
    }

    private TextDocumentIdentifier open(String name, String text) {
        return editor.open(root.resolve(name).toUri().toString(), text);
    }

    private void write(String name, String text) throws IOException {
        Files.createDirectories(root.resolve(name).getParent());
        Files.writeString(root.resolve(name), text);
    }
}
