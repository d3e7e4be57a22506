package io.github.sqlsense.editor.internal.lsp;

import io.github.sqlsense.Sql;
import io.github.sqlsense.syntax.SqlListener;
import io.github.sqlsense.syntax.SqlNode;
import io.github.sqlsense.syntax.SqlRule;
import io.github.sqlsense.syntax.Token;
import io.github.sqlsense.syntax.TokenKind;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.eclipse.lsp4j.Position;
import org.jspecify.annotations.Nullable;

/**
 * Semantic tokens. A word takes its colour from its role in the tree, so a keyword that stands as a name looks like a
 * name.
 */
public final class Highlights {
    /** The protocol's standard token types, which editors' themes know. */
    private enum Colour {
        KEYWORD,
        STRING,
        NUMBER,
        OPERATOR,
        COMMENT,
        PARAMETER,
        MACRO,
        NAMESPACE,
        CLASS,
        PROPERTY,
        VARIABLE,
        FUNCTION,
        TYPE
    }

    /** The names of the token types, by their numbers. */
    public static final List<String> LEGEND = Arrays.stream(Colour.values())
            .map(colour -> colour.name().toLowerCase(Locale.ROOT))
            .toList();

    private final Document document;
    private final List<Integer> data = new ArrayList<>();
    private Position previous = new Position(0, 0);

    private Highlights(Document document) {
        this.document = document;
    }

    /** Five numbers for each token, as LSP and Monaco both take them. */
    public static List<Integer> encode(Sql sql, Document document) {
        return encode(new Snapshot(document, () -> sql));
    }

    static List<Integer> encode(Snapshot at) {
        Roles roles = new Roles();
        at.tree().walk(roles);
        Highlights highlights = new Highlights(at.document);
        for (Token token : at.tokens()) {
            int start = token.position().startIndex();
            Colour colour = roles.byStart.getOrDefault(start, ofKind(token.kind()));
            if (colour != null) {
                highlights.add(start, start + token.text().length(), colour);
            }
        }
        return highlights.data;
    }

    /** Few editors take a token of several lines, so each line gets its own. */
    private void add(int start, int end, Colour colour) {
        Position at = document.position(start);
        for (int from = start; from < end; from = document.index(at)) {
            int length = Math.min(end, document.lineEnd(at.getLine())) - from;
            if (length > 0) {
                int lines = at.getLine() - previous.getLine();
                int columns = at.getCharacter() - (lines == 0 ? previous.getCharacter() : 0);
                data.addAll(List.of(lines, columns, length, colour.ordinal(), 0));
                previous = at;
            }
            at = new Position(at.getLine() + 1, 0);
        }
    }

    private static @Nullable Colour ofKind(TokenKind kind) {
        return switch (kind) {
            case KEYWORD -> Colour.KEYWORD;
            case STRING, RAW -> Colour.STRING;
            case NUMBER -> Colour.NUMBER;
            case OPERATOR -> Colour.OPERATOR;
            case COMMENT -> Colour.COMMENT;
            case PARAMETER -> Colour.PARAMETER;
            case TEMPLATE -> Colour.MACRO;
            case IDENTIFIER, QUOTED_IDENTIFIER -> Colour.VARIABLE;
            case PUNCTUATION, WHITESPACE, ERROR -> null;
        };
    }

    /** The colours of the words that have a role. */
    private static final class Roles implements SqlListener {
        private final Map<Integer, Colour> byStart = new HashMap<>();
        private final Deque<SqlNode> owners = new ArrayDeque<>();
        private int identifiers;

        @Override
        public void enterEveryRule(SqlNode node) {
            if (node.rule() == SqlRule.IDENTIFIER) {
                identifiers++;
            } else if (node.rule() != SqlRule.OTHER) {
                owners.push(node);
            }
        }

        @Override
        public void exitEveryRule(SqlNode node) {
            if (node.rule() == SqlRule.IDENTIFIER) {
                identifiers--;
            } else if (node.rule() != SqlRule.OTHER) {
                owners.pop();
            }
        }

        @Override
        public void visitToken(SqlNode token) {
            TokenKind kind = token.tokenKind();
            boolean word =
                    kind == TokenKind.KEYWORD || kind == TokenKind.IDENTIFIER || kind == TokenKind.QUOTED_IDENTIFIER;
            Colour colour = word && !token.isMissing() ? role(owners.element(), token) : null;
            if (colour != null) {
                byStart.put(token.start(), colour);
            }
        }

        private @Nullable Colour role(SqlNode owner, SqlNode word) {
            boolean last = word.end() == owner.end();
            return switch (owner.rule()) {
                case CATALOG_NAME, CATALOG_NAME_CREATE, DATABASE_NAME, DATABASE_NAME_CREATE -> Colour.NAMESPACE;
                case TABLE_NAME, TABLE_NAME_CREATE, VIEW_NAME, VIEW_NAME_CREATE, CTE_NAME ->
                    last ? Colour.CLASS : Colour.NAMESPACE;
                case FUNCTION_NAME, FUNCTION_NAME_CREATE, PROCEDURE_NAME, PROCEDURE_NAME_CREATE ->
                    last ? Colour.FUNCTION : Colour.NAMESPACE;
                case COLUMN_NAME, COLUMN_NAME_CREATE, COLUMN_REFERENCE, COLUMN_ALIAS, FIELD_NAME ->
                    last ? Colour.PROPERTY : Colour.VARIABLE;
                case DATA_TYPE, TYPE_NAME -> Colour.TYPE;
                case LAMBDA_PARAMETER -> Colour.PARAMETER;
                case FUNCTION_CALL -> word.start() == owner.start() ? Colour.FUNCTION : plain();
                default -> plain();
            };
        }

        private @Nullable Colour plain() {
            return identifiers > 0 ? Colour.VARIABLE : null;
        }
    }
}
