package io.github.sqlsense.grammars.internal;

import io.github.sqlsense.spi.Cursor;
import io.github.sqlsense.spi.Lexicon;
import io.github.sqlsense.spi.Lexicon.Escape;
import io.github.sqlsense.syntax.TokenKind;

/** PostgreSQL's strings and quoted names. A string's continuations and its UESCAPE are part of its token. */
final class PostgreSqlQuotes {
    private static final String STRING = "StringLiteral";
    private static final String UESCAPE = "uescape";

    private PostgreSqlQuotes() {}

    static boolean readQuoted(Cursor cursor, Escape plain) {
        int start = cursor.position();
        char first = cursor.charAt(start);
        boolean unicode = cursor.startsWith(start, "u&");
        int quote = unicode ? start + 2 : start;
        if (cursor.charAt(quote) == '"') {
            int end = cursor.quoteEnd(quote + 1, '"', Escape.DOUBLING);
            if (end == quote + 2) {
                return emit(cursor, PostgreSqlLexicon.MALFORMED, TokenKind.ERROR, end);
            }
            return emit(
                    cursor, "QuotedName", TokenKind.QUOTED_IDENTIFIER, unicode ? escapeClauseEnd(cursor, end) : end);
        }
        if (cursor.charAt(quote) == '\'') {
            int end = stringEnd(cursor, quote, unicode ? Escape.DOUBLING : plain);
            return emit(cursor, STRING, TokenKind.STRING, unicode ? escapeClauseEnd(cursor, end) : end);
        }
        if (cursor.charAt(start + 1) != '\'') {
            return false;
        }
        return switch (Character.toLowerCase(first)) {
            case 'e' -> emit(cursor, STRING, TokenKind.STRING, stringEnd(cursor, start + 1, Escape.BOTH));
            case 'n' -> emit(cursor, "NationalStringLiteral", TokenKind.STRING, stringEnd(cursor, start + 1, plain));
            case 'b', 'x' ->
                emit(cursor, "BitStringLiteral", TokenKind.STRING, stringEnd(cursor, start + 1, Escape.NONE));
            default -> false;
        };
    }

    static boolean readDollarQuoted(Cursor cursor) {
        int start = cursor.position();
        int tagEnd = start + 1;
        while (PostgreSqlLexicon.isWordStart(cursor.charAt(tagEnd))
                || (tagEnd > start + 1 && Lexicon.isDigit(cursor.charAt(tagEnd)))) {
            tagEnd++;
        }
        if (cursor.charAt(tagEnd) != '$') {
            return false;
        }
        String delimiter = cursor.text().substring(start, tagEnd + 1);
        int close = cursor.text().indexOf(delimiter, tagEnd + 1);
        return emit(cursor, STRING, TokenKind.STRING, close < 0 ? -1 : close + delimiter.length());
    }

    private static boolean emit(Cursor cursor, String type, TokenKind kind, int end) {
        if (end < 0) {
            cursor.emitUnclosed();
        } else {
            cursor.emit(type, kind, end);
        }
        return true;
    }

    /** The end of the string whose quote is at an index, or -1 if it is never closed. */
    private static int stringEnd(Cursor cursor, int quote, Escape escape) {
        int opening = quote;
        while (true) {
            int end = cursor.quoteEnd(opening + 1, '\'', escape);
            opening = end < 0 ? -1 : continuation(cursor, end);
            if (opening < 0) {
                return end;
            }
        }
    }

    /** The quote that continues a string after a line break, or -1. A block comment keeps the two apart. */
    private static int continuation(Cursor cursor, int end) {
        int index = end;
        boolean lineBreak = false;
        while (true) {
            char c = cursor.charAt(index);
            if (PostgreSqlLexicon.isSpace(c)) {
                lineBreak |= c == '\n' || c == '\r';
                index++;
            } else if (cursor.startsWith(index, "--")) {
                index = cursor.lineEnd(index);
            } else {
                return lineBreak && c == '\'' ? index : -1;
            }
        }
    }

    /** The end of the {@code UESCAPE '!'} that follows a token, or else the token's own end. */
    private static int escapeClauseEnd(Cursor cursor, int end) {
        if (end < 0) {
            return end;
        }
        int keyword = cursor.skipBlank(end);
        if (!cursor.isWord(keyword, UESCAPE)) {
            return end;
        }
        int character = cursor.skipBlank(keyword + UESCAPE.length());
        if (cursor.startsWith(character, "e'")) {
            return stringEnd(cursor, character + 1, Escape.BOTH);
        }
        return cursor.charAt(character) == '\'' ? stringEnd(cursor, character, Escape.DOUBLING) : end;
    }
}
