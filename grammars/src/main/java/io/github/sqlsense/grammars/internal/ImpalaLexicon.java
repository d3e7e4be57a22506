package io.github.sqlsense.grammars.internal;

import io.github.sqlsense.core.internal.scan.PickyReader;
import io.github.sqlsense.spi.Cursor;
import io.github.sqlsense.spi.Lexicon;
import io.github.sqlsense.spi.Lexicon.Escape;
import io.github.sqlsense.syntax.TokenKind;

/** How Impala's text falls into tokens. */
public final class ImpalaLexicon {
    private ImpalaLexicon() {}

    /** Makes the lexicon. */
    public static Lexicon create() {
        return Lexicon.builder()
                .lineComment("--")
                .words(Character::isJavaIdentifierStart, ImpalaLexicon::isWordPart)
                .whitespace(c -> c == ' ' || c == '\t' || c == '\n' || c == '\r' || c == '\f')
                .quoted("'", Escape.BACKSLASH, "StringLiteral", TokenKind.STRING)
                .quoted("\"", Escape.BACKSLASH, "StringLiteral", TokenKind.STRING)
                .reader("`", ImpalaLexicon::emptyName)
                .quoted("`", Escape.BACKSLASH, "QuotedName", TokenKind.QUOTED_IDENTIFIER)
                .reader(Lexicon::isDigit, PickyReader.ofNumbers(ImpalaLexicon::wordAfterDigits))
                .reader(".", PickyReader.ofNumbers(ImpalaLexicon::dotBeforeWord))
                .reader("/-", new PickyReader("*-", ImpalaHints::read))
                .reader("+-", ImpalaLexicon::intervalSign)
                .reader("&", ImpalaLexicon::doubleAmpersand)
                .reader("=", ImpalaShell::optionValue)
                .statementReader(ImpalaShell::command)
                .build();
    }

    private static boolean isWordPart(int c) {
        return Character.isJavaIdentifierPart(c) && !Character.isIdentifierIgnorable(c);
    }

    private static boolean emptyName(Cursor cursor) {
        boolean empty = cursor.charAt(cursor.position() + 1) == '`';
        if (empty) {
            cursor.emit("EmptyName", TokenKind.ERROR, cursor.position() + 2);
        }
        return empty;
    }

    // The longer reading wins: 1e3 is a number, while 1e3a and 0xFF are names.
    private static boolean wordAfterDigits(Cursor cursor) {
        int end = cursor.wordEnd(cursor.position());
        boolean word = end > cursor.numberEnd(cursor.position());
        if (word) {
            cursor.emitWord(end);
        }
        return word;
    }

    // In sales.2024_q1 the dot starts no fraction.
    private static boolean dotBeforeWord(Cursor cursor) {
        int next = cursor.position() + 1;
        boolean dot =
                Lexicon.isDigit(cursor.charAt(next)) && cursor.wordEnd(next) > cursor.numberEnd(cursor.position());
        if (dot) {
            cursor.emit(".", TokenKind.PUNCTUATION, next);
        }
        return dot;
    }

    private static boolean intervalSign(Cursor cursor) {
        int next = cursor.position() + 1;
        boolean sign = !cursor.startsWith(cursor.position(), "--") && cursor.isWord(cursor.skipBlank(next), "INTERVAL");
        if (sign) {
            cursor.emit("IntervalSign", TokenKind.OPERATOR, next);
        }
        return sign;
    }

    // It stands wherever AND does, in BETWEEN too.
    private static boolean doubleAmpersand(Cursor cursor) {
        boolean and = cursor.charAt(cursor.position() + 1) == '&';
        if (and) {
            cursor.emit("AND", TokenKind.OPERATOR, cursor.position() + 2);
        }
        return and;
    }
}
