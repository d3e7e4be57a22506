package io.github.sqlsense.grammars.internal;

import io.github.sqlsense.spi.Cursor;
import io.github.sqlsense.spi.Lexicon;
import io.github.sqlsense.syntax.TokenKind;
import java.util.List;

/** The parts of impala-shell's commands that are not SQL: paths, hosts, shell commands and the values of SET. */
final class ImpalaShell {
    private static final List<String> ONE_LINE_COMMANDS = List.of("SOURCE", "SRC", "CONNECT");

    private boolean valueExpected;

    private ImpalaShell() {}

    private static ImpalaShell of(Cursor cursor) {
        return cursor.state(ImpalaShell.class, ImpalaShell::new);
    }

    static boolean command(Cursor cursor) {
        int start = cursor.position();
        of(cursor).valueExpected = cursor.isWord(start, "SET");
        boolean system = cursor.charAt(start) == '!' || cursor.isWord(start, "SHELL");
        if (!system && !Lookahead.isAnyWord(cursor, start, ONE_LINE_COMMANDS)) {
            return false;
        }
        if (cursor.charAt(start) == '!') {
            cursor.emit("!", TokenKind.OPERATOR, start + 1);
        } else {
            cursor.emitWord(cursor.wordEnd(start));
        }
        skipSpaces(cursor);
        cursor.emit("RawText", TokenKind.RAW, rawEnd(cursor, system));
        return true;
    }

    static boolean optionValue(Cursor cursor) {
        ImpalaShell shell = of(cursor);
        if (!shell.valueExpected) {
            return false;
        }
        shell.valueExpected = false;
        cursor.emit("=", TokenKind.OPERATOR, cursor.position() + 1);
        skipSpaces(cursor);
        int end = rawEnd(cursor, false);
        if (end > cursor.position() && !isSqlValue(cursor, end)) {
            cursor.emit("RawText", TokenKind.RAW, end);
        }
        return true;
    }

    private static boolean isSqlValue(Cursor cursor, int end) {
        int start = cursor.position();
        char first = cursor.charAt(start);
        if (Lookahead.isQuote(first)) {
            return cursor.quoteEnd(start + 1, first, Lexicon.Escape.BACKSLASH) == end;
        }
        int digits = first == '-' ? start + 1 : start;
        return cursor.wordEnd(start) == end
                || (Lexicon.isDigit(cursor.charAt(digits)) && cursor.numberEnd(digits) == end);
    }

    private static void skipSpaces(Cursor cursor) {
        int end = cursor.position();
        while (cursor.charAt(end) == ' ' || cursor.charAt(end) == '\t') {
            end++;
        }
        cursor.emitHidden(TokenKind.WHITESPACE, end);
    }

    // The shell finds semicolons, quotes and comments before it looks at the command. Stopping at the line's end as
    // well
    // keeps a forgotten semicolon from swallowing the next statement.
    private static int rawEnd(Cursor cursor, boolean manyLines) {
        String text = cursor.text();
        int end = cursor.position();
        int at = end;
        while (at >= 0 && at < text.length()) {
            char c = text.charAt(at);
            boolean lineEnd = c == '\n' || c == '\r';
            if (c == ';' || (lineEnd && !manyLines) || text.startsWith("--", at) || text.startsWith("/*", at)) {
                break;
            }
            at = Lookahead.isQuote(c) ? cursor.quoteEnd(at + 1, c, Lexicon.Escape.BACKSLASH) : at + 1;
            if (at >= 0 && !Character.isWhitespace(c)) {
                end = at;
            }
        }
        return end;
    }
}
