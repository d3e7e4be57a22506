package io.github.sqlsense.protocol.internal;

import io.github.sqlsense.Sql;
import io.github.sqlsense.completion.FunctionSignature;
import io.github.sqlsense.syntax.Token;
import io.github.sqlsense.syntax.TokenKind;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The innermost call of a built-in function around a caret. It is read from the tokens, since a call that is being
 * typed does not parse.
 *
 * @param argument how many arguments stand before the caret's
 */
public record OpenCall(List<FunctionSignature> signatures, int argument) {
    private static final class Bracket {
        /** The word before it, if that may be a built-in function's name. */
        final @Nullable String word;

        int commas;
        /** A subquery's commas are its own, and it hides the calls around it. */
        boolean query;

        Bracket(@Nullable String word) {
            this.word = word;
        }
    }

    /** The tokens are those of the whole text, and the caret is an index. */
    public static Optional<OpenCall> at(Sql sql, List<Token> tokens, int caret) {
        Deque<Bracket> open = new ArrayDeque<>();
        String word = null;
        boolean qualified = false;
        for (Token token : tokens) {
            if (token.position().endIndex() >= caret) {
                break;
            }
            TokenKind kind = token.kind();
            if (kind == TokenKind.WHITESPACE || kind == TokenKind.COMMENT) {
                continue;
            }
            switch (kind == TokenKind.STRING || kind == TokenKind.RAW
                    ? ""
                    : token.text().toLowerCase(Locale.ROOT)) {
                case "(" -> open.push(new Bracket(word));
                case "[" -> open.push(new Bracket(null));
                case ")", "]" -> open.poll();
                case ";" -> open.clear();
                case "," -> Optional.ofNullable(open.peek()).ifPresent(bracket -> bracket.commas++);
                case "select" -> Optional.ofNullable(open.peek()).ifPresent(bracket -> bracket.query = true);
                default -> {}
            }
            word = (kind == TokenKind.IDENTIFIER || kind == TokenKind.KEYWORD) && !qualified ? token.text() : null;
            qualified = token.text().equals(".");
        }
        for (Bracket bracket : open) {
            if (bracket.query) {
                break;
            }
            List<FunctionSignature> signatures = bracket.word == null ? List.of() : sql.signatures(bracket.word);
            if (!signatures.isEmpty()) {
                return Optional.of(new OpenCall(signatures, bracket.commas));
            }
        }
        return Optional.empty();
    }
}
