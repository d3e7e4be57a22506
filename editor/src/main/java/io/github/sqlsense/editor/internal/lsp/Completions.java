package io.github.sqlsense.editor.internal.lsp;

import io.github.sqlsense.Sql;
import io.github.sqlsense.completion.CompletionItem;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.eclipse.lsp4j.CompletionItemKind;
import org.eclipse.lsp4j.CompletionList;
import org.eclipse.lsp4j.InsertTextFormat;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.jsonrpc.messages.Either;

/** Completion items, in the library's order. */
final class Completions {
    private Completions() {}

    static CompletionList at(Sql sql, Document document, Position caret, Client client) {
        List<org.eclipse.lsp4j.CompletionItem> items = new ArrayList<>();
        for (CompletionItem found :
                sql.complete(document.text(), document.index(caret)).items()) {
            var item = new org.eclipse.lsp4j.CompletionItem(found.label());
            String snippet = client.snippets() ? found.snippet() : null;
            item.setKind(client.known(kind(found.kind())));
            item.setDetail(found.detail());
            item.setDocumentation(found.documentation());
            item.setSortText(String.format(Locale.ROOT, "%05d", items.size()));
            item.setFilterText(openingQuote(document.text(found.range())) + found.label());
            item.setInsertTextFormat(snippet == null ? InsertTextFormat.PlainText : InsertTextFormat.Snippet);
            item.setTextEdit(Either.forLeft(
                    new TextEdit(document.range(found.range()), snippet == null ? found.insertText() : snippet)));
            items.add(item);
        }
        // The list is filtered and ranked for what is typed so far, so the editor must ask again after the next key.
        return new CompletionList(true, items);
    }

    /** Editors hide an item unless its filter text matches all that is typed, the quote included. */
    private static String openingQuote(String typed) {
        return !typed.isEmpty() && "`\"'".indexOf(typed.charAt(0)) >= 0 ? typed.substring(0, 1) : "";
    }

    private static CompletionItemKind kind(CompletionItem.Kind kind) {
        return switch (kind) {
            case KEYWORD -> CompletionItemKind.Keyword;
            case COLUMN, FIELD -> CompletionItemKind.Field;
            case ALIAS, VARIABLE -> CompletionItemKind.Variable;
            case CTE -> CompletionItemKind.Struct;
            case TABLE -> CompletionItemKind.Class;
            case VIEW -> CompletionItemKind.Interface;
            case DATABASE -> CompletionItemKind.Module;
            case FUNCTION -> CompletionItemKind.Function;
            case TYPE -> CompletionItemKind.TypeParameter;
            case OPTION -> CompletionItemKind.Property;
            case VALUE -> CompletionItemKind.Value;
            case SNIPPET -> CompletionItemKind.Snippet;
        };
    }
}
