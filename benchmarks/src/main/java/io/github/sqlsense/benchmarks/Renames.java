package io.github.sqlsense.benchmarks;

import io.github.sqlsense.Sql;
import io.github.sqlsense.editor.SqlLanguageServer;
import java.net.URI;
import java.util.Arrays;
import java.util.List;
import org.eclipse.lsp4j.DidOpenTextDocumentParams;
import org.eclipse.lsp4j.InitializeParams;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.RenameParams;
import org.eclipse.lsp4j.TextDocumentIdentifier;
import org.eclipse.lsp4j.TextDocumentItem;
import org.eclipse.lsp4j.WorkspaceEdit;
import org.eclipse.lsp4j.services.TextDocumentService;

/** How long the language server takes to rename in a query of 300 CTEs. */
final class Renames {
    private static final String URI = "untitled:chain";
    private static final int CTES = 300;

    private Renames() {}

    static Table run(Plan plan) throws Exception {
        Table table = new Table(
                "Rename",
                "The 95th percentile in a chain of 300 CTEs, warm, each time on a new version of the text: under 100 ms.",
                List.of("dialect", "a CTE", "a column that runs through all"));
        for (String dialect : plan.dialects()) {
            String text = "CREATE TABLE orders (id INT, total INT, note VARCHAR(9));\n" + Shapes.chain(CTES);
            try (SqlLanguageServer server = new SqlLanguageServer(Sql.dialect(dialect))) {
                server.initialize(new InitializeParams()).get();
                table.add(List.of(
                        dialect,
                        Table.atMost(100, millis(plan, server, text, text.indexOf("c150 AS"), 2), " ms"),
                        Table.atMost(100, millis(plan, server, text, text.lastIndexOf("note"), CTES + 2), " ms")));
            }
        }
        return table;
    }

    private static double millis(Plan plan, SqlLanguageServer server, String text, int index, int edits)
            throws Exception {
        TextDocumentService texts = server.getTextDocumentService();
        String before = text.substring(0, index);
        Position caret =
                new Position((int) before.chars().filter(c -> c == '\n').count(), index - before.lastIndexOf('\n') - 1);
        int rounds = plan.effort(20, 100);
        double[] times = new double[2 * rounds];
        for (int round = 0; round < times.length; round++) {
            texts.didOpen(new DidOpenTextDocumentParams(new TextDocumentItem(URI, "sql", round, text)));
            long start = System.nanoTime();
            WorkspaceEdit edit = texts.rename(new RenameParams(new TextDocumentIdentifier(URI), caret, "renamed"))
                    .get();
            times[round] = (System.nanoTime() - start) / 1e6;
            if (edit.getChanges().getOrDefault(URI, List.of()).size() != edits) {
                throw new IllegalStateException("The rename did not make " + edits + " edits: " + edit);
            }
        }
        return Timing.percentile(Arrays.copyOfRange(times, rounds, times.length), 95);
    }
}
