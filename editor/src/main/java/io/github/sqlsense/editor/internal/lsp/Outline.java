package io.github.sqlsense.editor.internal.lsp;

import io.github.sqlsense.protocol.internal.Labels;
import io.github.sqlsense.syntax.SqlListener;
import io.github.sqlsense.syntax.SqlNode;
import io.github.sqlsense.syntax.SqlRule;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.eclipse.lsp4j.DocumentSymbol;
import org.eclipse.lsp4j.Location;
import org.eclipse.lsp4j.SymbolInformation;
import org.eclipse.lsp4j.SymbolKind;
import org.jspecify.annotations.Nullable;

/** Document symbols: one for each statement, which holds the columns and common table expressions that it defines. */
final class Outline implements SqlListener {
    private record Naming(SqlRule name, SymbolKind kind) {}

    private record Open(SqlNode node, DocumentSymbol symbol) {}

    private static final Map<SqlRule, Naming> DEFINITIONS = Map.of(
            SqlRule.CREATE_DATABASE, new Naming(SqlRule.DATABASE_NAME_CREATE, SymbolKind.Namespace),
            SqlRule.CREATE_TABLE, new Naming(SqlRule.TABLE_NAME_CREATE, SymbolKind.Class),
            SqlRule.CREATE_VIEW, new Naming(SqlRule.VIEW_NAME_CREATE, SymbolKind.Interface),
            SqlRule.CREATE_FUNCTION, new Naming(SqlRule.FUNCTION_NAME_CREATE, SymbolKind.Function),
            SqlRule.CREATE_PROCEDURE, new Naming(SqlRule.PROCEDURE_NAME_CREATE, SymbolKind.Function),
            SqlRule.CREATE_INDEX, new Naming(SqlRule.INDEX_NAME, SymbolKind.Key),
            SqlRule.CREATE_TYPE, new Naming(SqlRule.TYPE_NAME, SymbolKind.TypeParameter),
            SqlRule.COLUMN_DEFINITION, new Naming(SqlRule.COLUMN_NAME_CREATE, SymbolKind.Field),
            SqlRule.COMMON_TABLE_EXPRESSION, new Naming(SqlRule.CTE_NAME, SymbolKind.Struct));

    private final Document document;
    private final List<DocumentSymbol> statements = new ArrayList<>();
    private final Deque<Open> open = new ArrayDeque<>();

    private final UnaryOperator<SymbolKind> shown;

    private Outline(Document document, UnaryOperator<SymbolKind> shown) {
        this.shown = shown;
        this.document = document;
    }

    /** @param shown gives the kind that the editor knows for each of ours */
    static List<DocumentSymbol> nested(Snapshot at, UnaryOperator<SymbolKind> shown) {
        Outline outline = new Outline(at.document, shown);
        at.tree().walk(outline);
        return outline.statements;
    }

    /** The same symbols for an editor that takes no tree of them. */
    @SuppressWarnings("deprecation")
    static List<SymbolInformation> flat(String uri, List<DocumentSymbol> symbols, @Nullable String container) {
        List<SymbolInformation> all = new ArrayList<>();
        for (DocumentSymbol symbol : symbols) {
            all.add(new SymbolInformation(
                    symbol.getName(), symbol.getKind(), new Location(uri, symbol.getRange()), container));
            all.addAll(flat(uri, symbol.getChildren(), symbol.getName()));
        }
        return all;
    }

    @Override
    public void enterEveryRule(SqlNode node) {
        Open around = open.peek();
        DocumentSymbol symbol = null;
        if (around == null && node.rule() == SqlRule.STATEMENT) {
            List<SqlNode> parts = node.parts();
            symbol = parts.size() == 1 ? definition(parts.get(0)) : null;
            symbol = symbol == null ? symbol(node, node, SymbolKind.Event) : symbol;
        } else if (around != null && node.start() > around.node().start()) {
            symbol = definition(node);
        }
        if (symbol != null) {
            (around == null ? statements : around.symbol().getChildren()).add(symbol);
            open.push(new Open(node, symbol));
        }
    }

    @Override
    public void exitEveryRule(SqlNode node) {
        if (!open.isEmpty() && open.element().node().equals(node)) {
            open.pop();
        }
    }

    private @Nullable DocumentSymbol definition(SqlNode node) {
        Naming naming = DEFINITIONS.get(node.rule());
        SqlNode name = naming == null ? null : node.part(naming.name());
        DocumentSymbol symbol = naming == null || name == null ? null : symbol(node, name, naming.kind());
        SqlNode type = symbol == null ? null : node.part(SqlRule.DATA_TYPE);
        if (symbol != null && type != null) {
            symbol.setDetail(Labels.brief(type.text()));
        }
        return symbol;
    }

    /** Null for a name that is not written yet, as the protocol allows no blank one. */
    private @Nullable DocumentSymbol symbol(SqlNode whole, SqlNode name, SymbolKind kind) {
        String label = Labels.brief(name.text());
        return label.isEmpty()
                ? null
                : new DocumentSymbol(
                        label,
                        shown.apply(kind),
                        document.range(whole.position()),
                        document.range(name.position()),
                        null,
                        new ArrayList<>());
    }
}
