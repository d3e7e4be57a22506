package io.github.sqlsense.editor;

import static java.util.concurrent.TimeUnit.SECONDS;

import io.github.sqlsense.editor.internal.lsp.ProjectFiles;
import io.github.sqlsense.editor.internal.lsp.Server;
import io.github.sqlsense.protocol.internal.options.Options;
import io.github.sqlsense.protocol.internal.project.Projects;
import java.lang.reflect.Proxy;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.function.Consumer;
import java.util.function.Function;
import org.eclipse.lsp4j.ApplyWorkspaceEditParams;
import org.eclipse.lsp4j.ApplyWorkspaceEditResponse;
import org.eclipse.lsp4j.ClientCapabilities;
import org.eclipse.lsp4j.Diagnostic;
import org.eclipse.lsp4j.DidChangeTextDocumentParams;
import org.eclipse.lsp4j.DidOpenTextDocumentParams;
import org.eclipse.lsp4j.InitializeParams;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.PublishDiagnosticsParams;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.TextDocumentContentChangeEvent;
import org.eclipse.lsp4j.TextDocumentIdentifier;
import org.eclipse.lsp4j.TextDocumentItem;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.VersionedTextDocumentIdentifier;
import org.eclipse.lsp4j.WorkspaceEdit;
import org.eclipse.lsp4j.WorkspaceFolder;
import org.eclipse.lsp4j.services.LanguageClient;
import org.eclipse.lsp4j.services.LanguageServer;
import org.eclipse.lsp4j.services.TextDocumentService;
import org.eclipse.lsp4j.services.WorkspaceService;

/** An editor that calls a server in this process. */
final class TestEditor implements AutoCloseable {
    final TextDocumentService texts;
    final List<String> legend;
    final BlockingQueue<WorkspaceEdit> applied = new LinkedBlockingQueue<>();
    final WorkspaceService workspace;
    private final LanguageServer server;
    private final Map<String, BlockingQueue<PublishDiagnosticsParams>> published = new ConcurrentHashMap<>();

    TestEditor(SqlLanguageServer server, ClientCapabilities capabilities) {
        this(server, server::connect, capabilities, null);
    }

    /** An editor that has a folder open, with a server that reads files. */
    static TestEditor in(Path folder) {
        Server server = new Server(new ProjectFiles(() -> Projects.nearest(Options.NONE), List.of()));
        return new TestEditor(
                server,
                server::connect,
                new ClientCapabilities(),
                List.of(new WorkspaceFolder(folder.toUri().toString(), "")));
    }

    private TestEditor(
            LanguageServer server,
            Consumer<LanguageClient> connect,
            ClientCapabilities capabilities,
            List<WorkspaceFolder> folders) {
        this.server = server;
        connect.accept((LanguageClient) Proxy.newProxyInstance(
                getClass().getClassLoader(), new Class<?>[] {LanguageClient.class}, (proxy, method, arguments) -> {
                    if (arguments[0] instanceof ApplyWorkspaceEditParams edit) {
                        return CompletableFuture.completedFuture(
                                new ApplyWorkspaceEditResponse(applied.add(edit.getEdit())));
                    }
                    PublishDiagnosticsParams diagnostics = (PublishDiagnosticsParams) arguments[0];
                    return queue(diagnostics.getUri()).add(diagnostics);
                }));
        InitializeParams params = new InitializeParams();
        params.setCapabilities(capabilities);
        params.setWorkspaceFolders(folders);
        legend = server.initialize(params)
                .join()
                .getCapabilities()
                .getSemanticTokensProvider()
                .getLegend()
                .getTokenTypes();
        workspace = server.getWorkspaceService();
        texts = server.getTextDocumentService();
    }

    TextDocumentIdentifier open(String uri, String text) {
        texts.didOpen(new DidOpenTextDocumentParams(new TextDocumentItem(uri, "sql", 1, text)));
        return new TextDocumentIdentifier(uri);
    }

    void change(TextDocumentIdentifier document, int version, Range range, String text) {
        texts.didChange(new DidChangeTextDocumentParams(
                new VersionedTextDocumentIdentifier(document.getUri(), version),
                List.of(new TextDocumentContentChangeEvent(range, text))));
    }

    /** Waits for the next diagnostics of a document. */
    List<Diagnostic> diagnostics(TextDocumentIdentifier document) throws InterruptedException {
        PublishDiagnosticsParams next = queue(document.getUri()).poll(60, SECONDS);
        if (next == null) {
            throw new AssertionError("No diagnostics came for " + document.getUri());
        }
        return next.getDiagnostics();
    }

    /** Waits until a document's diagnostics have these codes. */
    void await(TextDocumentIdentifier document, String... codes) throws InterruptedException {
        List<String> seen = null;
        while (!List.of(codes).equals(seen)) {
            seen = diagnostics(document).stream()
                    .map(fault -> fault.getCode().getLeft())
                    .toList();
        }
    }

    /** A text after some edits, which may not overlap. */
    static String edited(String text, List<? extends TextEdit> edits) {
        String[] lines = text.split("(?<=\n)");
        Function<Position, Integer> index =
                at -> String.join("", List.of(lines).subList(0, at.getLine())).length() + at.getCharacter();
        StringBuilder result = new StringBuilder(text);
        edits.stream()
                .sorted(Comparator.comparing(
                        edit -> -index.apply(edit.getRange().getStart())))
                .forEach(edit -> result.replace(
                        index.apply(edit.getRange().getStart()),
                        index.apply(edit.getRange().getEnd()),
                        edit.getNewText()));
        return result.toString();
    }

    private BlockingQueue<PublishDiagnosticsParams> queue(String uri) {
        return published.computeIfAbsent(uri, absent -> new LinkedBlockingQueue<>());
    }

    @Override
    public void close() {
        server.exit();
    }
}
