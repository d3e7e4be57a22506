package io.github.sqlsense.editor;

import io.github.sqlsense.Sql;
import io.github.sqlsense.editor.internal.lsp.Document;
import io.github.sqlsense.editor.internal.lsp.GivenDdl;
import io.github.sqlsense.editor.internal.lsp.Server;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.URI;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import org.eclipse.lsp4j.InitializeParams;
import org.eclipse.lsp4j.InitializeResult;
import org.eclipse.lsp4j.SetTraceParams;
import org.eclipse.lsp4j.services.LanguageClient;
import org.eclipse.lsp4j.services.LanguageClientAware;
import org.eclipse.lsp4j.services.LanguageServer;
import org.eclipse.lsp4j.services.TextDocumentService;
import org.eclipse.lsp4j.services.WorkspaceService;

/**
 * A language server for one editor. Either {@link #serve} it on two streams, or give it to one of LSP4J's launchers,
 * {@link #connect} it and {@link #close} it in the end. It reads no files.
 */
public final class SqlLanguageServer implements LanguageServer, LanguageClientAware, AutoCloseable {
    private final Server server;

    /** A server with the dialect, the settings and the catalog of {@code sql}. */
    public SqlLanguageServer(Sql sql) {
        this(sql, Map.of());
    }

    /**
     * A server that also knows the tables of some DDL. Go to definition leads into those documents, and while the
     * editor has one open, its text there counts.
     *
     * @param ddl the text of each document, applied in the map's order
     */
    public SqlLanguageServer(Sql sql, Map<URI, String> ddl) {
        List<Document> files = ddl.entrySet().stream()
                .map(file -> new Document(file.getKey().toString(), Document.NOT_OPEN, file.getValue()))
                .toList();
        server = new Server(new GivenDdl(sql, files));
    }

    /**
     * Speaks the protocol until the editor sends {@code exit} or the input ends, and then closes this server.
     *
     * @return whether the editor had asked for a shutdown
     */
    public boolean serve(InputStream in, OutputStream out) {
        return server.serve(in, out);
    }

    @Override
    public void connect(LanguageClient editor) {
        server.connect(editor);
    }

    @Override
    public CompletableFuture<InitializeResult> initialize(InitializeParams params) {
        return server.initialize(params);
    }

    @Override
    public CompletableFuture<Object> shutdown() {
        return server.shutdown();
    }

    @Override
    public void exit() {
        server.exit();
    }

    /** Stops the server's threads. */
    @Override
    public void close() {
        server.close();
    }

    /** The server writes no trace. */
    @Override
    public void setTrace(SetTraceParams params) {}

    @Override
    public TextDocumentService getTextDocumentService() {
        return server.getTextDocumentService();
    }

    @Override
    public WorkspaceService getWorkspaceService() {
        return server.getWorkspaceService();
    }
}
