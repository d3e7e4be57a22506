package io.github.sqlsense.editor.internal.lsp;

import io.github.sqlsense.entities.Reference;
import io.github.sqlsense.protocol.internal.CannotRun;
import io.github.sqlsense.protocol.internal.Description;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Supplier;
import org.eclipse.lsp4j.CodeAction;
import org.eclipse.lsp4j.CodeActionKind;
import org.eclipse.lsp4j.CodeActionParams;
import org.eclipse.lsp4j.Command;
import org.eclipse.lsp4j.CompletionItem;
import org.eclipse.lsp4j.CompletionList;
import org.eclipse.lsp4j.CompletionParams;
import org.eclipse.lsp4j.DefinitionParams;
import org.eclipse.lsp4j.DidChangeTextDocumentParams;
import org.eclipse.lsp4j.DidCloseTextDocumentParams;
import org.eclipse.lsp4j.DidOpenTextDocumentParams;
import org.eclipse.lsp4j.DidSaveTextDocumentParams;
import org.eclipse.lsp4j.DocumentFormattingParams;
import org.eclipse.lsp4j.DocumentHighlight;
import org.eclipse.lsp4j.DocumentHighlightParams;
import org.eclipse.lsp4j.DocumentRangeFormattingParams;
import org.eclipse.lsp4j.DocumentSymbol;
import org.eclipse.lsp4j.DocumentSymbolParams;
import org.eclipse.lsp4j.FoldingRange;
import org.eclipse.lsp4j.FoldingRangeRequestParams;
import org.eclipse.lsp4j.Hover;
import org.eclipse.lsp4j.HoverParams;
import org.eclipse.lsp4j.Location;
import org.eclipse.lsp4j.LocationLink;
import org.eclipse.lsp4j.MarkupContent;
import org.eclipse.lsp4j.MarkupKind;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.PrepareRenameDefaultBehavior;
import org.eclipse.lsp4j.PrepareRenameParams;
import org.eclipse.lsp4j.PrepareRenameResult;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.ReferenceParams;
import org.eclipse.lsp4j.RenameParams;
import org.eclipse.lsp4j.SemanticTokens;
import org.eclipse.lsp4j.SemanticTokensParams;
import org.eclipse.lsp4j.SignatureHelp;
import org.eclipse.lsp4j.SignatureHelpParams;
import org.eclipse.lsp4j.SymbolInformation;
import org.eclipse.lsp4j.TextDocumentContentChangeEvent;
import org.eclipse.lsp4j.TextDocumentIdentifier;
import org.eclipse.lsp4j.TextDocumentItem;
import org.eclipse.lsp4j.TextDocumentPositionParams;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.WorkspaceEdit;
import org.eclipse.lsp4j.jsonrpc.ResponseErrorException;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.eclipse.lsp4j.jsonrpc.messages.Either3;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseError;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;
import org.eclipse.lsp4j.services.TextDocumentService;

/** Routes the protocol's messages about documents. */
@SuppressWarnings("NullAway") // The protocol's answer for nothing is null.
final class TextService implements TextDocumentService {
    private final Workspace workspace;
    private final OpenDocuments documents;
    private final Workers workers;
    private final Supplier<Client> client;

    TextService(Workspace workspace, OpenDocuments documents, Workers workers, Supplier<Client> client) {
        this.workspace = workspace;
        this.documents = documents;
        this.workers = workers;
        this.client = client;
    }

    @Override
    public void didOpen(DidOpenTextDocumentParams params) {
        TextDocumentItem item = params.getTextDocument();
        documents.put(new Document(Objects.requireNonNull(item.getUri()), item.getVersion(), item.getText()));
    }

    @Override
    public void didChange(DidChangeTextDocumentParams params) {
        Snapshot open = documents.get(params.getTextDocument().getUri());
        if (open == null) {
            throw notOpen(params.getTextDocument());
        }
        Document document = open.document;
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
        Range range = Objects.requireNonNull(params.getRange());
        return answer(
                params.getTextDocument(),
                at -> (wanted ? at.faults().fixes(range) : List.<CodeAction>of())
                        .stream()
                                .<Either<Command, CodeAction>>map(
                                        fix -> client.get().onlyCommands()
                                                ? Either.forLeft(new Command(
                                                        fix.getTitle(), Server.APPLY, List.of(fix.getEdit())))
                                                : Either.forRight(fix))
                                .toList());
    }

    @Override
    public CompletableFuture<Either<List<CompletionItem>, CompletionList>> completion(CompletionParams params) {
        return answer(
                params, (at, caret) -> Either.forRight(Completions.at(at.sql(), at.document, caret, client.get())));
    }

    @Override
    public CompletableFuture<SignatureHelp> signatureHelp(SignatureHelpParams params) {
        return answer(params, (at, caret) -> Signatures.at(at, caret, client.get()));
    }

    @Override
    public CompletableFuture<Hover> hover(HoverParams params) {
        return answer(
                params,
                (at, caret) -> resolve(at, caret)
                        .map(reference -> hover(at, reference))
                        .orElse(null));
    }

    private Hover hover(Snapshot at, Reference reference) {
        Description description = new Description(at.sql(), reference);
        MarkupContent content = client.get().markdown()
                ? new MarkupContent(MarkupKind.MARKDOWN, description.markdown())
                : new MarkupContent(MarkupKind.PLAINTEXT, description.plain());
        return new Hover(content, at.document.range(reference.position()));
    }

    @Override
    public CompletableFuture<Either<List<? extends Location>, List<? extends LocationLink>>> definition(
            DefinitionParams params) {
        return answer(
                params,
                (at, caret) -> Either.forLeft(resolve(at, caret)
                        .map(reference -> Definitions.of(reference, at, workspace))
                        .orElse(List.of())));
    }

    @Override
    public CompletableFuture<List<Either<SymbolInformation, DocumentSymbol>>> documentSymbol(
            DocumentSymbolParams params) {
        return answer(params.getTextDocument(), at -> {
            List<DocumentSymbol> nested = Outline.nested(at, client.get()::inDocument);
            return client.get().nestedSymbols()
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
        return answer(params.getTextDocument(), at -> new SemanticTokens(Highlights.encode(at)));
    }

    @Override
    public CompletableFuture<List<FoldingRange>> foldingRange(FoldingRangeRequestParams params) {
        return answer(params.getTextDocument(), at -> Folds.of(at, client.get().mostFolds()));
    }

    @Override
    public CompletableFuture<List<? extends TextEdit>> formatting(DocumentFormattingParams params) {
        return answer(params.getTextDocument(), Formatting::whole);
    }

    @Override
    public CompletableFuture<List<? extends TextEdit>> rangeFormatting(DocumentRangeFormattingParams params) {
        Range range = Objects.requireNonNull(params.getRange());
        return answer(params.getTextDocument(), at -> Formatting.within(at, range));
    }

    @Override
    public CompletableFuture<List<? extends Location>> references(ReferenceParams params) {
        boolean withDefinitions =
                params.getContext() == null || params.getContext().isIncludeDeclaration();
        return answer(
                params,
                (at, caret) -> Usages.at(at, at.document.caret(caret), workspace, documents)
                        .map(usages -> References.everywhere(usages, withDefinitions))
                        .orElse(List.of()));
    }

    @Override
    public CompletableFuture<List<? extends DocumentHighlight>> documentHighlight(DocumentHighlightParams params) {
        return answer(params, (at, caret) -> References.inDocument(at, at.document.caret(caret)));
    }

    @Override
    public CompletableFuture<Either3<Range, PrepareRenameResult, PrepareRenameDefaultBehavior>> prepareRename(
            PrepareRenameParams params) {
        return answer(params, (at, caret) -> Either3.forFirst(Rename.prepare(at, at.document.caret(caret))));
    }

    @Override
    public CompletableFuture<WorkspaceEdit> rename(RenameParams params) {
        String name = params.getNewName().strip();
        return answer(params, (at, caret) -> {
            // The edits are for the files as they are now, and not as they were at the last look.
            documents.refresh();
            return Rename.of(at, at.document.caret(caret), name, workspace, documents, client.get());
        });
    }

    private static Optional<Reference> resolve(Snapshot at, Position caret) {
        return at.resolve(at.document.caret(caret));
    }

    private <T> CompletableFuture<T> answer(
            TextDocumentPositionParams params, BiFunction<Snapshot, Position, T> question) {
        Position caret = Objects.requireNonNull(params.getPosition());
        return answer(params.getTextDocument(), at -> question.apply(at, caret));
    }

    private <T> CompletableFuture<T> answer(TextDocumentIdentifier id, Function<Snapshot, T> question) {
        Snapshot snapshot = documents.get(id.getUri());
        if (snapshot == null) {
            return CompletableFuture.failedFuture(notOpen(id));
        }
        return workers.answer(() -> {
            try {
                snapshot.sql();
            } catch (CannotRun shownAsADiagnostic) {
                return null;
            }
            return question.apply(snapshot);
        });
    }

    private static ResponseErrorException notOpen(TextDocumentIdentifier id) {
        return new ResponseErrorException(
                new ResponseError(ResponseErrorCode.InvalidParams, "The document is not open: " + id.getUri(), null));
    }
}
