package io.github.sqlsense.editor.internal.lsp;

import java.util.EnumSet;
import java.util.Optional;
import java.util.Set;
import org.eclipse.lsp4j.ClientCapabilities;
import org.eclipse.lsp4j.CodeActionCapabilities;
import org.eclipse.lsp4j.CompletionCapabilities;
import org.eclipse.lsp4j.CompletionItemCapabilities;
import org.eclipse.lsp4j.CompletionItemKind;
import org.eclipse.lsp4j.CompletionItemKindCapabilities;
import org.eclipse.lsp4j.DocumentSymbolCapabilities;
import org.eclipse.lsp4j.FoldingRangeCapabilities;
import org.eclipse.lsp4j.HoverCapabilities;
import org.eclipse.lsp4j.MarkupKind;
import org.eclipse.lsp4j.ParameterInformationCapabilities;
import org.eclipse.lsp4j.RenameCapabilities;
import org.eclipse.lsp4j.SignatureHelpCapabilities;
import org.eclipse.lsp4j.SignatureInformationCapabilities;
import org.eclipse.lsp4j.SymbolCapabilities;
import org.eclipse.lsp4j.SymbolKind;
import org.eclipse.lsp4j.SymbolKindCapabilities;
import org.eclipse.lsp4j.TextDocumentClientCapabilities;
import org.eclipse.lsp4j.WorkspaceClientCapabilities;
import org.eclipse.lsp4j.WorkspaceEditCapabilities;
import org.jspecify.annotations.Nullable;

/** What the editor says that it can take. */
final class Client {
    /** The kinds that an editor knows if it names none: those of the protocol's first version. */
    private static final Set<CompletionItemKind> FIRST_ITEM_KINDS =
            EnumSet.range(CompletionItemKind.Text, CompletionItemKind.Reference);

    private static final Set<SymbolKind> FIRST_SYMBOL_KINDS = EnumSet.range(SymbolKind.File, SymbolKind.Array);

    private final Optional<TextDocumentClientCapabilities> text;
    private final Optional<WorkspaceClientCapabilities> workspace;

    Client(@Nullable ClientCapabilities capabilities) {
        text = Optional.ofNullable(capabilities).map(ClientCapabilities::getTextDocument);
        workspace = Optional.ofNullable(capabilities).map(ClientCapabilities::getWorkspace);
    }

    boolean snippets() {
        return text.map(TextDocumentClientCapabilities::getCompletion)
                .map(CompletionCapabilities::getCompletionItem)
                .map(CompletionItemCapabilities::getSnippetSupport)
                .orElse(false);
    }

    /** The kind itself, or one that every editor knows. */
    CompletionItemKind known(CompletionItemKind kind) {
        boolean known = FIRST_ITEM_KINDS.contains(kind)
                || text.map(TextDocumentClientCapabilities::getCompletion)
                        .map(CompletionCapabilities::getCompletionItemKind)
                        .map(CompletionItemKindCapabilities::getValueSet)
                        .isPresent();
        return known ? kind : CompletionItemKind.Class;
    }

    boolean markdown() {
        return text.map(TextDocumentClientCapabilities::getHover)
                .map(HoverCapabilities::getContentFormat)
                .map(formats -> formats.contains(MarkupKind.MARKDOWN))
                .orElse(false);
    }

    boolean nestedSymbols() {
        return text.map(TextDocumentClientCapabilities::getDocumentSymbol)
                .map(DocumentSymbolCapabilities::getHierarchicalDocumentSymbolSupport)
                .orElse(false);
    }

    SymbolKind inDocument(SymbolKind kind) {
        return known(
                kind,
                text.map(TextDocumentClientCapabilities::getDocumentSymbol)
                        .map(DocumentSymbolCapabilities::getSymbolKind));
    }

    SymbolKind inWorkspace(SymbolKind kind) {
        return known(
                kind, workspace.map(WorkspaceClientCapabilities::getSymbol).map(SymbolCapabilities::getSymbolKind));
    }

    /** An editor that names any kinds promises to cope with all others. */
    private static SymbolKind known(SymbolKind kind, Optional<SymbolKindCapabilities> named) {
        return FIRST_SYMBOL_KINDS.contains(kind)
                        || named.map(SymbolKindCapabilities::getValueSet).isPresent()
                ? kind
                : SymbolKind.Variable;
    }

    boolean codeActionKinds() {
        return text.map(TextDocumentClientCapabilities::getCodeAction)
                .map(CodeActionCapabilities::getCodeActionLiteralSupport)
                .isPresent();
    }

    /** Whether it knows code actions, but only as commands. */
    boolean onlyCommands() {
        return text.map(TextDocumentClientCapabilities::getCodeAction).isPresent() && !codeActionKinds();
    }

    boolean appliesEdits() {
        return workspace.map(WorkspaceClientCapabilities::getApplyEdit).orElse(false);
    }

    boolean versionedEdits() {
        return workspace
                .map(WorkspaceClientCapabilities::getWorkspaceEdit)
                .map(WorkspaceEditCapabilities::getDocumentChanges)
                .orElse(false);
    }

    boolean preparesRename() {
        return text.map(TextDocumentClientCapabilities::getRename)
                .map(RenameCapabilities::getPrepareSupport)
                .orElse(false);
    }

    boolean parameterOffsets() {
        return text.map(TextDocumentClientCapabilities::getSignatureHelp)
                .map(SignatureHelpCapabilities::getSignatureInformation)
                .map(SignatureInformationCapabilities::getParameterInformation)
                .map(ParameterInformationCapabilities::getLabelOffsetSupport)
                .orElse(false);
    }

    int mostFolds() {
        return text.map(TextDocumentClientCapabilities::getFoldingRange)
                .map(FoldingRangeCapabilities::getRangeLimit)
                .filter(limit -> limit >= 0)
                .orElse(Integer.MAX_VALUE);
    }
}
