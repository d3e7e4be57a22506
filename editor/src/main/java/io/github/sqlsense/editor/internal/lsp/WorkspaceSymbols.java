package io.github.sqlsense.editor.internal.lsp;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.UnaryOperator;
import org.eclipse.lsp4j.DocumentSymbol;
import org.eclipse.lsp4j.SymbolInformation;
import org.eclipse.lsp4j.SymbolKind;

/** The things that the workspace's files create, and their columns. */
final class WorkspaceSymbols {
    private static final int MOST = 1000;

    private WorkspaceSymbols() {}

    /** Those whose names hold the query, in any letter case. */
    @SuppressWarnings("deprecation") // Every editor takes SymbolInformation, and not all its successor.
    static List<SymbolInformation> find(String query, Workspace workspace, OpenDocuments documents, Client client) {
        String wanted = query.toLowerCase(Locale.ROOT);
        List<SymbolInformation> found = new ArrayList<>();
        for (Workspace.Neighbour file : workspace.files(query)) {
            List<DocumentSymbol> nested = Outline.nested(documents.of(file), UnaryOperator.identity());
            for (SymbolInformation symbol : Outline.flat(file.document().uri(), nested, null)) {
                // A plain statement has no name, and that of a CTE means nothing outside it.
                boolean named = symbol.getKind() != SymbolKind.Event && symbol.getKind() != SymbolKind.Struct;
                if (named && symbol.getName().toLowerCase(Locale.ROOT).contains(wanted)) {
                    symbol.setKind(client.inWorkspace(symbol.getKind()));
                    found.add(symbol);
                }
            }
            if (found.size() >= MOST) {
                return found.subList(0, MOST);
            }
        }
        return found;
    }
}
