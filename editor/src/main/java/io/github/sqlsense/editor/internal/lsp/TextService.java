package io.github.sqlsense.editor.internal.lsp;

import io.github.sqlsense.Sql;
import io.github.sqlsense.editor.internal.lsp.OpenDocuments.Snapshot;
import io.github.sqlsense.entities.Reference;
import io.github.sqlsense.protocol.internal.Description;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import java.util.function.Function;
import org.eclipse.lsp4j.ClientCapabilities;
import org.eclipse.lsp4j.CodeAction;
import org.eclipse.lsp4j.CodeActionKind;
import org.eclipse.lsp4j.CodeActionOptions;
import org.eclipse.lsp4j.CodeActionParams;
import org.eclipse.lsp4j.Command;
import org.eclipse.lsp4j.CompletionItem;
import org.eclipse.lsp4j.CompletionList;
import org.eclipse.lsp4j.CompletionOptions;
import org.eclipse.lsp4j.CompletionParams;
import org.eclipse.lsp4j.DefinitionParams;
import org.eclipse.lsp4j.DidChangeTextDocumentParams;
import org.eclipse.lsp4j.DidCloseTextDocumentParams;
import org.eclipse.lsp4j.DidOpenTextDocumentParams;
import org.eclipse.lsp4j.DidSaveTextDocumentParams;
import org.eclipse.lsp4j.DocumentSymbol;
import org.eclipse.lsp4j.DocumentSymbolParams;
import org.eclipse.lsp4j.Hover;
import org.eclipse.lsp4j.HoverParams;
import org.eclipse.lsp4j.Location;
import org.eclipse.lsp4j.LocationLink;
import org.eclipse.lsp4j.MarkupContent;
import org.eclipse.lsp4j.MarkupKind;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.PublishDiagnosticsParams;
import org.eclipse.lsp4j.SemanticTokens;
import org.eclipse.lsp4j.SemanticTokensLegend;
import org.eclipse.lsp4j.SemanticTokensParams;
import org.eclipse.lsp4j.SemanticTokensWithRegistrationOptions;
import org.eclipse.lsp4j.ServerCapabilities;
import org.eclipse.lsp4j.SymbolInformation;
import org.eclipse.lsp4j.TextDocumentContentChangeEvent;
import org.eclipse.lsp4j.TextDocumentIdentifier;
import org.eclipse.lsp4j.TextDocumentItem;
import org.eclipse.lsp4j.TextDocumentSyncKind;
import org.eclipse.lsp4j.TextDocumentSyncOptions;
import org.eclipse.lsp4j.jsonrpc.ResponseErrorException;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseError;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;
import org.eclipse.lsp4j.services.TextDocumentService;
import org.jspecify.annotations.Nullable;

/** Routes the protocol's messages about documents. */
public final class TextService implements TextDocumentService, AutoCloseable {
    private final Workers workers = new Workers();
    private final OpenDocuments documents;
    private volatile Client client = Client.of(null);

    public TextService(Sql sql, List<Document> ddl, Consumer<PublishDiagnosticsParams> publisher) {
        documents = new OpenDocuments(new Workspace(sql, ddl), workers, publisher);
    }

    /** Learns what the editor can do, and tells what this service can. */
    public ServerCapabilities agree(@Nullable ClientCapabilities editor) {
        client = Client.of(editor);
        TextDocumentSyncOptions sync = new TextDocumentSyncOptions();
        sync.setOpenClose(true);
        sync.setChange(TextDocumentSyncKind.Incremental);
        sync.setSave(true);
        ServerCapabilities capabilities = new ServerCapabilities();
        capabilities.setTextDocumentSync(sync);
        capabilities.setCodeActionProvider(new CodeActionOptions(List.of(CodeActionKind.QuickFix)));
        capabilities.setCompletionProvider(new CompletionOptions(false, List.of(".", "'")));
        capabilities.setHoverProvider(true);
        capabilities.setDefinitionProvider(true);
        capabilities.setDocumentSymbolProvider(true);
        capabilities.setSemanticTokensProvider(new SemanticTokensWithRegistrationOptions(
                new SemanticTokensLegend(Highlights.LEGEND, List.of()), true));
        return capabilities;
    }

    @Override
    public void close() {
        workers.close();
    }

    @Override
    public void didOpen(DidOpenTextDocumentParams params) {
        TextDocumentItem item = params.getTextDocument();
        documents.put(new Document(item.getUri(), item.getVersion(), item.getText()));
    }

    @Override
    public void didChange(DidChangeTextDocumentParams params) {
        Document document = open(params.getTextDocument()).document;
        Integer version = params.getTextDocument().getVersion();
        for (TextDocumentContentChangeEvent change : params.getContentChanges()) {
            document = document.changed(version == null ? document.version() + 1 : version, change);
        }
        documents.put(document);
    }

    @Override
    public void didSave(DidSaveTextDocumentParams params) {
        documents.save(params.getTextDocument().getUri());
    }

    @Override
    public void didClose(DidCloseTextDocumentParams params) {
        documents.close(params.getTextDocument().getUri());
    }

    @Override
    public CompletableFuture<List<Either<Command, CodeAction>>> codeAction(CodeActionParams params) {
        List<String> only = params.getContext().getOnly();
        boolean wanted = only == null || only.contains(CodeActionKind.QuickFix);
        return answer(
                params.getTextDocument(),
                at -> (wanted ? at.faults().fixes(params.getRange()) : List.<CodeAction>of())
                        .stream().map(Either::<Command, CodeAction>forRight).toList());
    }

    @Override
    public CompletableFuture<Either<List<CompletionItem>, CompletionList>> completion(CompletionParams params) {
        return answer(
                params.getTextDocument(),
                at -> Either.forRight(Completions.at(at.sql(), at.document, params.getPosition(), client.snippets())));
    }

    @Override
    @SuppressWarnings("NullAway") // The protocol's answer for nothing is null.
    public CompletableFuture<Hover> hover(HoverParams params) {
        return answer(
                params.getTextDocument(),
                at -> resolve(at, params.getPosition())
                        .map(reference -> hover(at, reference))
                        .orElse(null));
    }

    private Hover hover(Snapshot at, Reference reference) {
        Description description = new Description(at.sql(), reference);
        MarkupContent content = client.markdown()
                ? new MarkupContent(MarkupKind.MARKDOWN, description.markdown())
                : new MarkupContent(MarkupKind.PLAINTEXT, description.plain());
        return new Hover(content, at.document.range(reference.position()));
    }

    @Override
    public CompletableFuture<Either<List<? extends Location>, List<? extends LocationLink>>> definition(
            DefinitionParams params) {
        return answer(
                params.getTextDocument(),
                at -> Either.forLeft(resolve(at, params.getPosition())
                        .map(reference ->
                                Definitions.of(reference, at.sql(), at.document, at.workspace.seenBy(at.document)))
                        .orElse(List.of())));
    }

    @Override
    public CompletableFuture<List<Either<SymbolInformation, DocumentSymbol>>> documentSymbol(
            DocumentSymbolParams params) {
        return answer(params.getTextDocument(), at -> {
            List<DocumentSymbol> nested = Outline.nested(at.sql(), at.document);
            return client.nestedSymbols()
                    ? nested.stream()
                            .map(Either::<SymbolInformation, DocumentSymbol>forRight)
                            .toList()
                    : Outline.flat(at.document.uri(), nested, null).stream()
                            .map(Either::<SymbolInformation, DocumentSymbol>forLeft)
                            .toList();
        });
    }

    @Override
    public CompletableFuture<SemanticTokens> semanticTokensFull(SemanticTokensParams params) {
        return answer(params.getTextDocument(), at -> new SemanticTokens(Highlights.encode(at.sql(), at.document)));
    }

    private static Optional<Reference> resolve(Snapshot at, Position caret) {
        return at.sql().resolve(at.document.text(), at.document.caret(caret));
    }

    private <T> CompletableFuture<T> answer(TextDocumentIdentifier id, Function<Snapshot, T> question) {
        Snapshot snapshot = documents.get(id.getUri());
        return snapshot == null
                ? CompletableFuture.failedFuture(notOpen(id))
                : workers.answer(() -> question.apply(snapshot));
    }

    private Snapshot open(TextDocumentIdentifier id) {
        Snapshot snapshot = documents.get(id.getUri());
        if (snapshot == null) {
            throw notOpen(id);
        }
        return snapshot;
    }

    private static ResponseErrorException notOpen(TextDocumentIdentifier id) {
        return new ResponseErrorException(
                new ResponseError(ResponseErrorCode.InvalidParams, "The document is not open: " + id.getUri(), null));
    }
}
