package io.github.sqlsense.grammars.internal;

import io.github.sqlsense.core.internal.profile.Feature;
import io.github.sqlsense.core.internal.profile.Profile;
import io.github.sqlsense.core.internal.scan.PickyReader;
import io.github.sqlsense.core.internal.scan.WordReader;
import io.github.sqlsense.spi.Cursor;
import io.github.sqlsense.spi.Lexicon;
import io.github.sqlsense.spi.Lexicon.Escape;
import io.github.sqlsense.syntax.TokenKind;
import java.util.function.IntPredicate;

/** MySQL's tokens. The SQL mode decides whether double quotes make a string, and whether a backslash escapes. */
public final class MySqlLexicon {
    private MySqlLexicon() {}

    /** Makes the lexicon. */
    public static Lexicon create(Profile profile) {
        Escape escape = profile.has(Feature.BACKSLASH_ESCAPES) ? Escape.BOTH : Escape.DOUBLING;
        int version = profile.isAtLeast("8.4") ? 80499 : profile.isAtLeast("8.0") ? 80099 : 50799;
        return DoubleQuotes.add(Lexicon.builder(), profile, escape)
                .words(MySqlLexicon::isWordStart, MySqlLexicon::isWordPart)
                .whitespace(c -> c == ' ' || (c >= '\t' && c <= '\r'))
                .lineComment("#")
                .statementReader(MySqlClient::readCommand)
                .reader("\\", MySqlLexicon::readNull)
                .reader("\\", MySqlClient::readTerminator)
                .reader("-", new PickyReader("-", MySqlComments::readDashes))
                .reader("/", new PickyReader("*", cursor -> MySqlComments.readVersionOpener(cursor, version)))
                .reader("*", new PickyReader("/", MySqlComments::readVersionCloser))
                .reader(MySqlLexicon::isWordStart, new WordReader(".", MySqlLexicon::readAfterDot))
                .quoted("'", escape, "StringLiteral", TokenKind.STRING)
                .quoted("N'", escape, "NationalString", TokenKind.STRING)
                .quoted("`", Escape.DOUBLING, "QuotedName", TokenKind.QUOTED_IDENTIFIER)
                .reader("xXbB", WordReader.ofPrefix(MySqlLexicon::readQuotedDigits))
                .reader("@", cursor -> readVariable(cursor, escape))
                .reader(".", PickyReader.ofNumbers(MySqlLexicon::readDot))
                .reader(Lexicon::isDigit, PickyReader.ofNumbers(MySqlLexicon::readDigits))
                .reader("_", MySqlWords::read)
                .reader(
                        MySqlLexicon::isWordStart,
                        new WordReader(MySqlWords.FUNCTION_WORDS + " " + MySqlWords.MODIFIER_WORDS, MySqlWords::read))
                .build();
    }

    private static boolean isWordStart(int c) {
        return Lexicon.isAsciiLetter(c) || c == '$' || c >= 0x80;
    }

    static boolean isWordPart(int c) {
        return isWordStart(c) || Lexicon.isDigit(c);
    }

    private static boolean isHexDigit(int c) {
        return Lexicon.isDigit(c) || (c >= 'a' && c <= 'f') || (c >= 'A' && c <= 'F');
    }

    private static boolean isBit(int c) {
        return c == '0' || c == '1';
    }

    private static int skip(Cursor cursor, int index, IntPredicate characters) {
        int end = index;
        while (characters.test(cursor.charAt(end))) {
            end++;
        }
        return end;
    }

    // Before 8.0, \N is NULL.
    private static boolean readNull(Cursor cursor) {
        if (cursor.charAt(cursor.position() + 1) != 'N') {
            return false;
        }
        cursor.emit("NullEscape", TokenKind.KEYWORD, cursor.position() + 2);
        return true;
    }

    // X'1F' needs whole bytes, and B'01' only bits.
    private static boolean readQuotedDigits(Cursor cursor) {
        int first = cursor.position() + 2;
        if (cursor.charAt(first - 1) != '\'') {
            return false;
        }
        int end = cursor.quoteEnd(first, '\'', Escape.NONE);
        boolean hex = cursor.startsWith(cursor.position(), "x");
        if (end < 0) {
            cursor.emitUnclosed();
        } else if (skip(cursor, first, hex ? MySqlLexicon::isHexDigit : MySqlLexicon::isBit) != end - 1
                || (hex && (end - 1 - first) % 2 != 0)) {
            cursor.emit("MalformedLiteral", TokenKind.ERROR, end);
        } else {
            cursor.emit(hex ? "HexLiteral" : "BitLiteral", TokenKind.STRING, end);
        }
        return true;
    }

    private static boolean readVariable(Cursor cursor, Escape escape) {
        int name = cursor.position() + 1;
        char first = cursor.charAt(name);
        if (first == '@') {
            cursor.emit("@@", TokenKind.PARAMETER, name + 1);
            // The name must touch the signs.
            if (Character.isWhitespace(cursor.charAt(name + 1))) {
                cursor.emit("MalformedName", TokenKind.ERROR, name + 2);
            }
            return true;
        }
        int end;
        if (first == '\'' || first == '"' || first == '`') {
            end = cursor.quoteEnd(name + 1, first, first == '`' ? Escape.DOUBLING : escape);
        } else {
            end = cursor.wordEnd(name);
            while (cursor.charAt(end) == '.') {
                end = cursor.wordEnd(end + 1);
            }
        }
        if (end < 0) {
            cursor.emitUnclosed();
        } else {
            boolean host = cursor.previousEnd() == cursor.position() && followsName(cursor);
            cursor.emit("UserVariable", host ? TokenKind.IDENTIFIER : TokenKind.PARAMETER, end);
        }
        return true;
    }

    private static boolean followsName(Cursor cursor) {
        TokenKind previous = cursor.previousKind();
        return previous == TokenKind.IDENTIFIER
                || previous == TokenKind.QUOTED_IDENTIFIER
                || previous == TokenKind.STRING;
    }

    // For a dot that the scanner took by itself, as readDot does for the others.
    private static boolean readAfterDot(Cursor cursor) {
        boolean touches = cursor.previousEnd() == cursor.position() && cursor.previousIs(".");
        if (touches) {
            cursor.emit("Word", TokenKind.IDENTIFIER, cursor.wordEnd(cursor.position()));
        }
        return touches;
    }

    // A word that touches the dot before it is a name, be it a keyword or digits: t.select, t.1st.
    private static boolean readDot(Cursor cursor) {
        int next = cursor.position() + 1;
        boolean afterWord = cursor.previousEnd() == cursor.position() && cursor.previousIs("Word");
        if (Lexicon.isDigit(cursor.charAt(next)) && !afterWord) {
            return readFraction(cursor);
        }
        cursor.emit(".", TokenKind.PUNCTUATION, next);
        cursor.emit("Word", TokenKind.IDENTIFIER, cursor.wordEnd(next));
        return true;
    }

    // A name may start with digits, unless it reads as a number: 1st and 0xg are names, 1e3 and 0xf are not.
    private static boolean readDigits(Cursor cursor) {
        int start = cursor.position();
        int digitsEnd = skip(cursor, start, Lexicon::isDigit);
        int wordEnd = cursor.wordEnd(start);
        if (wordEnd == digitsEnd) {
            return cursor.charAt(digitsEnd) == '.' && readFraction(cursor);
        }
        if (cursor.numberEnd(start) > digitsEnd) {
            return false;
        }
        char radix = cursor.charAt(start) == '0' && wordEnd > start + 2 ? cursor.charAt(start + 1) : ' ';
        if (radix == 'x' && skip(cursor, start + 2, MySqlLexicon::isHexDigit) == wordEnd) {
            cursor.emit("HexLiteral", TokenKind.NUMBER, wordEnd);
        } else if (radix == 'b' && skip(cursor, start + 2, MySqlLexicon::isBit) == wordEnd) {
            cursor.emit("BitLiteral", TokenKind.NUMBER, wordEnd);
        } else {
            cursor.emit("Word", TokenKind.IDENTIFIER, wordEnd);
        }
        return true;
    }

    // After a fraction an E must start an exponent: 1.5e is an error, and not a number with an alias.
    private static boolean readFraction(Cursor cursor) {
        int point = skip(cursor, cursor.position(), Lexicon::isDigit);
        int end = skip(cursor, point + 1, Lexicon::isDigit);
        if (!cursor.startsWith(end, "e") || cursor.numberEnd(cursor.position()) > end) {
            return false;
        }
        cursor.emit("MalformedLiteral", TokenKind.ERROR, end + 1);
        return true;
    }
}
