package io.github.sqlsense.grammars.internal;

import io.github.sqlsense.core.internal.scan.PickyReader;
import io.github.sqlsense.core.internal.scan.WordReader;
import io.github.sqlsense.spi.Cursor;
import io.github.sqlsense.spi.Lexicon;
import io.github.sqlsense.spi.Lexicon.Escape;
import io.github.sqlsense.syntax.TokenKind;
import java.util.List;

/** Flink's quotes, comments, hints and words. */
public final class FlinkLexicon {
    private static final List<String> DATE_TIME_ESCAPES = List.of("d", "t", "ts");

    private FlinkLexicon() {}

    /** Makes the lexicon. */
    public static Lexicon create() {
        return Lexicon.builder()
                .lineComment("--")
                .lineComment("//")
                .words(FlinkLexicon::isLetter, c -> isLetter(c) || Lexicon.isDigit(c))
                .whitespace(FlinkLexicon::isBlank)
                .quoted("'", Escape.DOUBLING, "StringLiteral", TokenKind.STRING)
                .quoted("N'", Escape.DOUBLING, "CharsetString", TokenKind.STRING)
                .quoted("X'", Escape.DOUBLING, "BinaryString", TokenKind.STRING)
                .quoted("E'", Escape.BOTH, "EscapeString", TokenKind.STRING)
                .quoted("U&'", Escape.DOUBLING, "UnicodeString", TokenKind.STRING)
                .quoted("U&\"", Escape.DOUBLING, "UnicodeName", TokenKind.QUOTED_IDENTIFIER)
                .reader("`", FlinkLexicon::quotedName)
                .reader("_", FlinkLexicon::charsetString)
                .reader("/", new PickyReader("*", FlinkLexicon::hintOpener))
                .reader("{", FlinkLexicon::jdbcEscape)
                .reader("$", FlinkLexicon::patternAnchor)
                .reader("aA", new WordReader("A", FlinkLexicon::article))
                .statementReader(FlinkSettingReader::read)
                .build();
    }

    static boolean isBlank(int c) {
        return c == ' ' || c == '\t' || c == '\n' || c == '\r' || c == '\f';
    }

    // Flink takes these blocks whole, and no others: a name in Hangul syllables needs backticks.
    private static boolean isLetter(int c) {
        if (c < 0xC0) {
            return Lexicon.isAsciiLetter(c) || c == '$';
        }
        return (c <= 0x1FFF && c != 0xD7 && c != 0xF7)
                || (c >= 0x2D00 && c <= 0x2D2D)
                || (c >= 0x3040 && c <= 0x318F)
                || (c >= 0x3300 && c <= 0x337F)
                || (c >= 0x3400 && c <= 0x3D2D)
                || (c >= 0x4E00 && c <= 0x9FFF)
                || (c >= 0xF900 && c <= 0xFAFF);
    }

    // A quoted name is never empty, and ends on the line where it starts.
    private static boolean quotedName(Cursor cursor) {
        int start = cursor.position();
        int end = cursor.quoteEnd(start + 1, '`', Escape.DOUBLING);
        if (end < 0) {
            cursor.emitUnclosed();
            return true;
        }
        boolean sound = end > start + 2;
        for (int i = start; sound && i < end; i++) {
            sound = cursor.charAt(i) != '\n' && cursor.charAt(i) != '\r';
        }
        cursor.emit(sound ? "QuotedName" : "BrokenName", sound ? TokenKind.QUOTED_IDENTIFIER : TokenKind.ERROR, end);
        return true;
    }

    // _UTF-16LE'text'. No character set has a long name, and the bound keeps _a-_a-_a… linear.
    private static boolean charsetString(Cursor cursor) {
        int name = cursor.position() + 1;
        int quote = name;
        while (quote < name + 64 && isCharsetPart(cursor.charAt(quote), quote == name)) {
            quote++;
        }
        if (quote == name || cursor.charAt(quote) != '\'') {
            return false;
        }
        int end = cursor.quoteEnd(quote + 1, '\'', Escape.DOUBLING);
        if (end < 0) {
            cursor.emitUnclosed();
        } else {
            cursor.emit("CharsetString", TokenKind.STRING, end);
        }
        return true;
    }

    private static boolean isCharsetPart(char c, boolean first) {
        return ":.-_".indexOf(c) >= 0 ? !first : Lexicon.isAsciiLetter(c) || Lexicon.isDigit(c);
    }

    // A hint is parsed, so it is no comment.
    private static boolean hintOpener(Cursor cursor) {
        if (!cursor.startsWith(cursor.position(), "/*+")) {
            return false;
        }
        cursor.emit("/*+", TokenKind.PUNCTUATION, cursor.position() + 3);
        return true;
    }

    // {d '2024-01-31'} and {fn ABS(x)}. The brace and its word are one token, so that d and t are no keywords.
    private static boolean jdbcEscape(Cursor cursor) {
        int word = cursor.position() + 1;
        while (cursor.charAt(word) == ' ') {
            word++;
        }
        if (cursor.startsWith(word, "fn")) {
            cursor.emit("FunctionEscape", TokenKind.KEYWORD, word + 2);
            return true;
        }
        for (String kind : DATE_TIME_ESCAPES) {
            if (cursor.isWord(word, kind)) {
                cursor.emit("DateTimeEscape", TokenKind.KEYWORD, word + kind.length());
                return true;
            }
        }
        return false;
    }

    // $ is a letter, but alone it is the end anchor of a row pattern.
    private static boolean patternAnchor(Cursor cursor) {
        if (!cursor.isWord(cursor.position(), "$")) {
            return false;
        }
        cursor.emit("$", TokenKind.OPERATOR, cursor.position() + 1);
        return true;
    }

    // The A of IS A SET. Everywhere else, a is a name.
    private static boolean article(Cursor cursor) {
        int end = cursor.position() + 1;
        if (!cursor.isWord(cursor.position(), "a")
                || !(cursor.previousIs("IS") || cursor.previousIs("NOT"))
                || !cursor.isWord(cursor.skipBlank(end), "SET")) {
            return false;
        }
        cursor.emit("LetterA", TokenKind.KEYWORD, end);
        return true;
    }
}
