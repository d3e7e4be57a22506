package io.github.sqlsense.grammars.internal;

import io.github.sqlsense.spi.Cursor;
import io.github.sqlsense.spi.Lexicon.Escape;
import io.github.sqlsense.syntax.TokenKind;
import java.util.List;

/** Reads the commands of the {@code mysql} client. They end with their line, and need no semicolon. */
final class MySqlClient {
    private static final List<String> WITH_ARGUMENT = List.of("source", "system", "tee");
    private static final List<String> WITH_OPTIONAL_ARGUMENT =
            List.of("connect", "pager", "prompt", "query_attributes");
    private static final List<String> WITHOUT_ARGUMENT =
            List.of("exit", "nopager", "notee", "nowarning", "quit", "rehash", "resetconnection", "status", "warnings");
    private static final String SHORT_FORMS = "!.?CPRThru";
    /** These take no argument, so SQL goes on after them. */
    private static final String SHORT_FORMS_ALONE = "#Wcnpqstwx";

    private MySqlClient() {}

    static boolean readCommand(Cursor cursor) {
        int start = cursor.position();
        if (cursor.charAt(start) == '\\') {
            char letter = cursor.charAt(start + 1);
            if (letter == 'd') {
                return readDelimiter(cursor, start + 2);
            }
            if (SHORT_FORMS_ALONE.indexOf(letter) >= 0) {
                cursor.emit("ClientCommand", TokenKind.KEYWORD, start + 2);
                cursor.endStatement();
                return true;
            }
            return SHORT_FORMS.indexOf(letter) >= 0 && emitCommand(cursor, start + 2);
        }
        int end = cursor.wordEnd(start);
        if (cursor.isWord(start, "delimiter")) {
            return skipSpaces(cursor, end) > end && readDelimiter(cursor, end);
        }
        if (cursor.isWord(start, "use")) {
            return readUse(cursor, end);
        }
        return isNamedCommand(cursor, end) && emitCommand(cursor, end);
    }

    /** Reads {@code \g} and {@code \G}, which send the statement before them. */
    static boolean readTerminator(Cursor cursor) {
        if (!cursor.startsWith(cursor.position(), "\\g")) {
            return false;
        }
        cursor.emit(";", TokenKind.PUNCTUATION, cursor.position() + 2);
        cursor.endStatement();
        return true;
    }

    // In a stored program the same words may be labels, as in "source : LOOP".
    private static boolean isNamedCommand(Cursor cursor, int end) {
        int next = skipSpaces(cursor, end);
        char first = cursor.charAt(next);
        if (endsLine(first) || first == ';') {
            return Lookahead.isAnyWord(cursor, cursor.position(), WITHOUT_ARGUMENT)
                    || Lookahead.isAnyWord(cursor, cursor.position(), WITH_OPTIONAL_ARGUMENT);
        }
        if (cursor.isWord(cursor.position(), "charset")) {
            int after = skipSpaces(cursor, cursor.wordEnd(next));
            return endsLine(cursor, after) || cursor.charAt(after) == ';';
        }
        return next > end
                && first != ':'
                && (Lookahead.isAnyWord(cursor, cursor.position(), WITH_ARGUMENT)
                        || Lookahead.isAnyWord(cursor, cursor.position(), WITH_OPTIONAL_ARGUMENT));
    }

    private static boolean emitCommand(Cursor cursor, int nameEnd) {
        cursor.emit("ClientCommand", TokenKind.KEYWORD, nameEnd);
        int argument = skipSpaces(cursor, nameEnd);
        int end = argument;
        // Only a shell command may hold a semicolon.
        boolean shell = cursor.charAt(nameEnd - 1) == '!';
        while (!endsLine(cursor.charAt(end)) && (shell || cursor.charAt(end) != ';')) {
            end++;
        }
        emitArgument(cursor, argument, end);
        if (cursor.charAt(end) == ';') {
            cursor.emit(";", TokenKind.PUNCTUATION, end + 1);
        }
        cursor.endStatement();
        return true;
    }

    // The delimiter is the first word or quoted text, and the client ignores the rest of the line.
    private static boolean readDelimiter(Cursor cursor, int nameEnd) {
        int argument = skipSpaces(cursor, nameEnd);
        int lineEnd = cursor.lineEnd(argument);
        if (argument == lineEnd) {
            return false;
        }
        String line = cursor.text().substring(argument, lineEnd);
        int closer = "'\"`".indexOf(line.charAt(0)) >= 0 ? line.indexOf(line.charAt(0), 1) : -1;
        int wordEnd = 0;
        while (wordEnd < line.length() && !isSpace(line.charAt(wordEnd))) {
            wordEnd++;
        }
        cursor.emit("ClientCommand", TokenKind.KEYWORD, nameEnd);
        emitArgument(cursor, argument, lineEnd);
        cursor.endStatement();
        cursor.delimiter(closer > 1 ? line.substring(1, closer) : line.substring(0, wordEnd));
        return true;
    }

    // USE is also a statement of the server, so it keeps its tokens, and only gains an end.
    private static boolean readUse(Cursor cursor, int wordEnd) {
        int name = skipSpaces(cursor, wordEnd);
        boolean quoted = cursor.charAt(name) == '`';
        int end = quoted ? cursor.quoteEnd(name + 1, '`', Escape.DOUBLING) : cursor.wordEnd(name);
        if (end <= name || !endsLineOrComment(cursor, end)) {
            return false;
        }
        int next = cursor.skipBlank(end);
        if (next == cursor.text().length() || cursor.charAt(next) == ';') {
            return false;
        }
        cursor.emitWord(wordEnd);
        cursor.emitHidden(TokenKind.WHITESPACE, name);
        cursor.emit(quoted ? "QuotedName" : "Word", quoted ? TokenKind.QUOTED_IDENTIFIER : TokenKind.IDENTIFIER, end);
        cursor.endStatement();
        return true;
    }

    private static void emitArgument(Cursor cursor, int start, int end) {
        cursor.emitHidden(TokenKind.WHITESPACE, start);
        cursor.emit("RawText", TokenKind.RAW, end);
    }

    private static int skipSpaces(Cursor cursor, int index) {
        int end = index;
        while (isSpace(cursor.charAt(end))) {
            end++;
        }
        return end;
    }

    private static boolean isSpace(char c) {
        return c == ' ' || c == '\t';
    }

    private static boolean endsLineOrComment(Cursor cursor, int index) {
        int next = skipSpaces(cursor, index);
        return endsLine(cursor.charAt(next)) || cursor.startsWith(next, "-- ") || cursor.charAt(next) == '#';
    }

    private static boolean endsLine(Cursor cursor, int index) {
        return endsLine(cursor.charAt(skipSpaces(cursor, index)));
    }

    private static boolean endsLine(char c) {
        return c == '\n' || c == '\r' || c == '\0';
    }
}
