package io.github.sqlsense.editor.internal.lsp;

import java.util.List;
import org.eclipse.lsp4j.CodeActionKind;
import org.eclipse.lsp4j.CodeActionOptions;
import org.eclipse.lsp4j.CompletionOptions;
import org.eclipse.lsp4j.ExecuteCommandOptions;
import org.eclipse.lsp4j.RenameOptions;
import org.eclipse.lsp4j.SemanticTokensLegend;
import org.eclipse.lsp4j.SemanticTokensWithRegistrationOptions;
import org.eclipse.lsp4j.ServerCapabilities;
import org.eclipse.lsp4j.SignatureHelpOptions;
import org.eclipse.lsp4j.TextDocumentSyncKind;
import org.eclipse.lsp4j.TextDocumentSyncOptions;
import org.eclipse.lsp4j.WorkspaceFoldersOptions;
import org.eclipse.lsp4j.WorkspaceServerCapabilities;
import org.eclipse.lsp4j.jsonrpc.messages.Either;

/** What the server tells an editor that it can do. */
final class Offers {
    private Offers() {}

    static ServerCapabilities to(Client client) {
        TextDocumentSyncOptions sync = new TextDocumentSyncOptions();
        sync.setOpenClose(true);
        sync.setChange(TextDocumentSyncKind.Incremental);
        sync.setSave(true);
        ServerCapabilities offers = new ServerCapabilities();
        offers.setTextDocumentSync(sync);
        if (client.codeActionKinds()) {
            offers.setCodeActionProvider(new CodeActionOptions(List.of(CodeActionKind.QuickFix)));
        } else if (client.onlyCommands()) {
            offers.setCodeActionProvider(client.appliesEdits());
            offers.setExecuteCommandProvider(new ExecuteCommandOptions(List.of(Server.APPLY)));
        } else {
            offers.setCodeActionProvider(true);
        }
        offers.setCompletionProvider(new CompletionOptions(false, List.of(".", "'")));
        offers.setSignatureHelpProvider(new SignatureHelpOptions(List.of("(", ","), List.of(")")));
        offers.setHoverProvider(true);
        offers.setDefinitionProvider(true);
        offers.setReferencesProvider(true);
        offers.setDocumentHighlightProvider(true);
        offers.setRenameProvider(
                client.preparesRename() ? Either.forRight(new RenameOptions(true)) : Either.forLeft(true));
        offers.setDocumentSymbolProvider(true);
        offers.setWorkspaceSymbolProvider(true);
        offers.setFoldingRangeProvider(true);
        offers.setDocumentFormattingProvider(true);
        offers.setDocumentRangeFormattingProvider(true);
        offers.setSemanticTokensProvider(new SemanticTokensWithRegistrationOptions(
                new SemanticTokensLegend(Highlights.LEGEND, List.of()), true));
        WorkspaceFoldersOptions folders = new WorkspaceFoldersOptions();
        folders.setSupported(true);
        folders.setChangeNotifications(true);
        offers.setWorkspace(new WorkspaceServerCapabilities(folders));
        return offers;
    }
}
