package io.github.sqlsense.editor.internal.lsp;

import com.google.gson.Gson;
import io.github.sqlsense.editor.internal.Daemons;
import io.github.sqlsense.protocol.internal.Release;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.eclipse.lsp4j.ApplyWorkspaceEditParams;
import org.eclipse.lsp4j.DidChangeConfigurationParams;
import org.eclipse.lsp4j.DidChangeWatchedFilesParams;
import org.eclipse.lsp4j.DidChangeWorkspaceFoldersParams;
import org.eclipse.lsp4j.ExecuteCommandParams;
import org.eclipse.lsp4j.InitializeParams;
import org.eclipse.lsp4j.InitializeResult;
import org.eclipse.lsp4j.ServerInfo;
import org.eclipse.lsp4j.SetTraceParams;
import org.eclipse.lsp4j.SymbolInformation;
import org.eclipse.lsp4j.WorkspaceEdit;
import org.eclipse.lsp4j.WorkspaceFolder;
import org.eclipse.lsp4j.WorkspaceSymbol;
import org.eclipse.lsp4j.WorkspaceSymbolParams;
import org.eclipse.lsp4j.jsonrpc.json.MessageJsonHandler;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.eclipse.lsp4j.services.LanguageClient;
import org.eclipse.lsp4j.services.LanguageServer;
import org.eclipse.lsp4j.services.TextDocumentService;
import org.eclipse.lsp4j.services.WorkspaceService;
import org.jspecify.annotations.Nullable;

/** A language server on a workspace, for one editor. */
public final class Server implements LanguageServer, AutoCloseable {
    /** Applies a quick fix, for an editor that takes code actions only as commands. */
    static final String APPLY = "sqlsense.applyEdit";

    private final Workspace workspace;
    private final Workers workers = new Workers();
    private final OpenDocuments documents;
    private final TextService texts;
    private final WorkspaceService aboutWorkspace = new AboutWorkspace();
    private final Set<Path> folders = new LinkedHashSet<>();
    private final CompletableFuture<Boolean> ended = new CompletableFuture<>();
    private volatile @Nullable LanguageClient editor;
    private volatile Client client = new Client(null);
    private volatile boolean shutDown;

    public Server(Workspace workspace) {
        this.workspace = workspace;
        documents = new OpenDocuments(workspace, workers, faults -> tell(to -> to.publishDiagnostics(faults)));
        texts = new TextService(workspace, documents, workers, () -> client);
    }

    /** Speaks the protocol until {@code exit} or the end of the input, and tells whether there was a shutdown. */
    public boolean serve(InputStream in, OutputStream out) {
        Connection connection = new Connection(this, out);
        connect(connection.editor());
        // A read cannot be interrupted, so it has a thread that a close can leave behind.
        Daemons.named("sqlsense-lsp-reader")
                .newThread(() -> {
                    try {
                        connection.listen(in);
                    } finally {
                        close();
                    }
                })
                .start();
        return ended.join();
    }

    public void connect(LanguageClient remote) {
        editor = remote;
    }

    private void tell(Consumer<LanguageClient> message) {
        Optional.ofNullable(editor).ifPresent(message);
    }

    @Override
    @SuppressWarnings("deprecation") // Older editors send the root alone.
    public CompletableFuture<InitializeResult> initialize(InitializeParams params) {
        client = new Client(params.getCapabilities());
        List<WorkspaceFolder> given = params.getWorkspaceFolders();
        changeFolders(
                given != null && !given.isEmpty()
                        ? given
                        : Stream.ofNullable(params.getRootUri())
                                .map(root -> new WorkspaceFolder(root, ""))
                                .toList(),
                List.of());
        ServerInfo info = new ServerInfo("sqlsense", Release.version());
        return CompletableFuture.completedFuture(new InitializeResult(Offers.to(client), info));
    }

    @Override
    public CompletableFuture<Object> shutdown() {
        shutDown = true;
        return CompletableFuture.completedFuture(null);
    }

    @Override
    public void exit() {
        close();
    }

    @Override
    public void close() {
        workers.close();
        ended.complete(shutDown);
    }

    /** The server writes no trace. */
    @Override
    public void setTrace(SetTraceParams params) {}

    @Override
    public TextDocumentService getTextDocumentService() {
        return texts;
    }

    @Override
    public WorkspaceService getWorkspaceService() {
        return aboutWorkspace;
    }

    private synchronized void changeFolders(List<WorkspaceFolder> added, List<WorkspaceFolder> removed) {
        removed.forEach(folder -> Document.pathOf(folder.getUri()).ifPresent(folders::remove));
        added.forEach(folder -> Document.pathOf(folder.getUri()).ifPresent(folders::add));
        workspace.folders(List.copyOf(folders));
    }

    private final class AboutWorkspace implements WorkspaceService {
        /** The settings are in the project file, but editors tell of theirs. */
        @Override
        public void didChangeConfiguration(DidChangeConfigurationParams params) {}

        @Override
        public void didChangeWatchedFiles(DidChangeWatchedFilesParams params) {
            workers.later(0, documents::refresh);
        }

        @Override
        public void didChangeWorkspaceFolders(DidChangeWorkspaceFoldersParams params) {
            changeFolders(params.getEvent().getAdded(), params.getEvent().getRemoved());
            documents.renewAll();
        }

        @Override
        public CompletableFuture<Either<List<? extends SymbolInformation>, List<? extends WorkspaceSymbol>>> symbol(
                WorkspaceSymbolParams params) {
            String query = Objects.requireNonNull(params.getQuery());
            return workers.answer(() -> Either.forLeft(WorkspaceSymbols.find(query, workspace, documents, client)));
        }

        @Override
        public CompletableFuture<Object> executeCommand(ExecuteCommandParams params) {
            if (!params.getCommand().equals(APPLY)) {
                throw new IllegalArgumentException(params.getCommand());
            }
            Gson gson = new MessageJsonHandler(Map.of()).getGson();
            WorkspaceEdit edit =
                    gson.fromJson(gson.toJsonTree(params.getArguments().get(0)), WorkspaceEdit.class);
            return Objects.requireNonNull(editor)
                    .applyEdit(new ApplyWorkspaceEditParams(edit))
                    .thenApply(applied -> applied);
        }
    }
}
