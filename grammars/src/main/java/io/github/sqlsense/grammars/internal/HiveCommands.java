package io.github.sqlsense.grammars.internal;

import io.github.sqlsense.spi.Cursor;
import io.github.sqlsense.spi.Lexicon;
import io.github.sqlsense.syntax.TokenKind;
import java.util.List;

/** Reads the commands of Beeline and the Hive CLI, whose arguments are not SQL. */
final class HiveCommands {
    private static final List<String> FREE_FORM = List.of("RESET", "DFS", "SOURCE", "CRYPTO", "ERASURE", "LLAP");
    private static final List<String> RESOURCE_VERBS = List.of("ADD", "LIST", "DELETE");
    private static final List<String> RESOURCE_KINDS = List.of("JAR", "JARS", "FILE", "FILES", "ARCHIVE", "ARCHIVES");
    private static final List<String> SQL_SETTINGS = List.of("ROLE", "AUTOCOMMIT");

    private HiveCommands() {}

    static boolean read(Cursor cursor) {
        int start = cursor.position();
        if (cursor.charAt(start) == '#') {
            // Beeline drops such a line only between statements.
            cursor.emitHidden(TokenKind.COMMENT, cursor.lineEnd(start));
        } else if (cursor.charAt(start) == '!') {
            shellLine(cursor);
        } else if (cursor.isWord(start, "SET")) {
            word(cursor);
            setting(cursor);
        } else if (cursor.isWord(start, "COMPILE")) {
            word(cursor);
            inlineCode(cursor);
        } else if (Lookahead.isAnyWord(cursor, start, FREE_FORM)) {
            word(cursor);
            arguments(cursor);
        } else if (Lookahead.isAnyWord(cursor, start, RESOURCE_VERBS)) {
            word(cursor);
            if (Lookahead.isAnyWord(cursor, cursor.position(), RESOURCE_KINDS)) {
                word(cursor);
                arguments(cursor);
            }
        }
        return cursor.position() > start;
    }

    // The line may hold semicolons: !connect jdbc:hive2://host/db;ssl=true
    private static void shellLine(Cursor cursor) {
        int end = cursor.lineEnd(cursor.position());
        while (isBlank(cursor.charAt(end - 1))) {
            end--;
        }
        boolean terminated = cursor.charAt(end - 1) == ';';
        cursor.emit("ShellLine", TokenKind.RAW, terminated ? end - 1 : end);
        if (!terminated) {
            cursor.endStatement();
        }
    }

    private static void setting(Cursor cursor) {
        int start = cursor.position();
        int end = start;
        while (end < cursor.text().length() && !endsName(cursor, end)) {
            end++;
        }
        boolean sql = end == cursor.wordEnd(start)
                && cursor.charAt(end) != '='
                && Lookahead.isAnyWord(cursor, start, SQL_SETTINGS);
        if (sql || end == start) {
            return;
        }
        cursor.emit("SettingName", TokenKind.IDENTIFIER, end);
        blanks(cursor);
        if (cursor.charAt(cursor.position()) == '=') {
            cursor.emit("=", TokenKind.OPERATOR, cursor.position() + 1);
            blanks(cursor);
            arguments(cursor);
        }
    }

    private static boolean endsName(Cursor cursor, int index) {
        char c = cursor.charAt(index);
        return c == '=' || c == ';' || isBlank(c) || cursor.startsWith(index, "--") || cursor.startsWith(index, "/*");
    }

    // COMPILE `source` AS GROOVY NAMED Name.groovy
    private static void inlineCode(Cursor cursor) {
        if (cursor.charAt(cursor.position()) != '`') {
            return;
        }
        int end = cursor.quoteEnd(cursor.position() + 1, '`', Lexicon.Escape.BACKSLASH);
        if (end < 0) {
            cursor.emitUnclosed();
            return;
        }
        cursor.emit("RawText", TokenKind.RAW, end);
        blanks(cursor);
        while (Lexicon.isAsciiLetter(cursor.charAt(cursor.position())) && !cursor.previousIs("NAMED")) {
            word(cursor);
        }
        if (cursor.previousIs("NAMED")) {
            arguments(cursor);
        }
    }

    /**
     * Emits the text up to a semicolon that is not escaped, quoted or in a line comment, less the blanks at its end.
     */
    private static void arguments(Cursor cursor) {
        int end = cursor.position();
        int index = end;
        int length = cursor.text().length();
        while (index < length && cursor.charAt(index) != ';') {
            char c = cursor.charAt(index);
            if (isBlank(c)) {
                index = cursor.startsWith(index + 1, "-- ") ? cursor.lineEnd(index + 1) : index + 1;
            } else {
                index = c == '\'' || c == '"' ? pastQuote(cursor, index) : pastCharacter(cursor, index);
                end = Math.min(index, length);
            }
        }
        cursor.emit("RawText", TokenKind.RAW, end);
    }

    // A quote that its line does not close is a plain character: SET owner=o'neil;
    private static int pastQuote(Cursor cursor, int start) {
        int index = start + 1;
        while (index < cursor.text().length() && cursor.charAt(index) != '\n' && cursor.charAt(index) != '\r') {
            if (cursor.charAt(index) == cursor.charAt(start)) {
                return index + 1;
            }
            index = pastCharacter(cursor, index);
        }
        return start + 1;
    }

    private static int pastCharacter(Cursor cursor, int index) {
        return cursor.charAt(index) == '\\' ? index + 2 : index + 1;
    }

    private static void word(Cursor cursor) {
        cursor.emitWord(cursor.wordEnd(cursor.position()));
        blanks(cursor);
    }

    private static void blanks(Cursor cursor) {
        int end = cursor.position();
        while (isBlank(cursor.charAt(end))) {
            end++;
        }
        cursor.emitHidden(TokenKind.WHITESPACE, end);
    }

    private static boolean isBlank(char c) {
        return c == ' ' || c == '\t' || c == '\n' || c == '\r';
    }
}
