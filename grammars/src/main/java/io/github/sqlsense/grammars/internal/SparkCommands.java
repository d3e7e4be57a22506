package io.github.sqlsense.grammars.internal;

import io.github.sqlsense.spi.Cursor;
import io.github.sqlsense.spi.Lexicon;
import io.github.sqlsense.syntax.TokenKind;
import java.util.List;

/** Reads the commands whose arguments are not SQL: settings, resources, paths and the commands of spark-sql. */
final class SparkCommands {
    private static final List<String> FIRST_WORDS =
            List.of("EXPLAIN", "SET", "RESET", "ADD", "LIST", "REFRESH", "SOURCE", "DFS");
    private static final List<String> EXPLAIN_MODES = List.of("EXTENDED", "FORMATTED", "CODEGEN", "COST");
    private static final List<String> RESOURCE_KINDS = List.of("JAR", "JARS", "FILE", "FILES", "ARCHIVE", "ARCHIVES");
    private static final List<String> SQL_SETTINGS = List.of("VAR", "VARIABLE", "TIME", "CATALOG");

    private SparkCommands() {}

    static boolean read(Cursor cursor) {
        int start = cursor.position();
        if (cursor.charAt(start) != '!' && !Lookahead.isAnyWord(cursor, start, FIRST_WORDS)) {
            return false;
        }
        while (take(cursor, "EXPLAIN")) {
            if (Lookahead.isAnyWord(cursor, cursor.position(), EXPLAIN_MODES)) {
                word(cursor);
            }
        }
        if (!SparkState.of(cursor).inBlock() && (take(cursor, "SET") || take(cursor, "RESET"))) {
            setting(cursor);
        } else if (isResourceCommand(cursor)) {
            resource(cursor);
        } else if (take(cursor, "REFRESH")) {
            path(cursor);
        } else if (take(cursor, "SOURCE") || take(cursor, "DFS")) {
            rest(cursor);
        } else if (cursor.charAt(cursor.position()) == '!') {
            cursor.emit("!", TokenKind.OPERATOR, cursor.position() + 1);
            blanks(cursor);
            rest(cursor);
        }
        return cursor.position() > start;
    }

    /**
     * The first step of a block or a branch has no semicolon before it, so the scanner sees no statement start there.
     */
    static boolean resourceInBlock(Cursor cursor) {
        if (!SparkState.of(cursor).inBlock() || !isResourceCommand(cursor) || !SparkState.mayStartStep(cursor)) {
            return false;
        }
        resource(cursor);
        return true;
    }

    private static boolean isResourceCommand(Cursor cursor) {
        int start = cursor.position();
        return (cursor.isWord(start, "ADD") || cursor.isWord(start, "LIST"))
                && Lookahead.isAnyWord(cursor, cursor.skipBlank(cursor.wordEnd(start)), RESOURCE_KINDS);
    }

    private static void resource(Cursor cursor) {
        word(cursor);
        word(cursor);
        rest(cursor);
    }

    private static void setting(Cursor cursor) {
        int start = cursor.position();
        if (cursor.charAt(start) == '-' && cursor.isWord(start + 1, "V")) {
            cursor.emit("VerboseFlag", TokenKind.KEYWORD, start + 2);
            return;
        }
        int end =
                cursor.charAt(start) == '`' ? cursor.quoteEnd(start + 1, '`', Lexicon.Escape.DOUBLING) : keyEnd(cursor);
        if (end <= start) {
            return;
        }
        int next = cursor.skipBlank(end);
        boolean wholeKey = cursor.charAt(next) == '=' || isStatementEnd(cursor, next);
        if (!wholeKey && end == cursor.wordEnd(start) && Lookahead.isAnyWord(cursor, start, SQL_SETTINGS)) {
            return;
        }
        cursor.emit("SettingName", TokenKind.IDENTIFIER, end);
        blanks(cursor);
        if (cursor.charAt(cursor.position()) == '=') {
            cursor.emit("=", TokenKind.OPERATOR, cursor.position() + 1);
            blanks(cursor);
            rest(cursor);
        }
    }

    // Spark replaces ${name} before it reads the key.
    private static int keyEnd(Cursor cursor) {
        int end = cursor.wordEnd(cursor.position());
        while (".:\\${}".indexOf(cursor.charAt(end)) >= 0) {
            end = cursor.wordEnd(end + 1);
        }
        return end;
    }

    // Unquoted, a path has no blanks. REFRESH TABLE`t` has none either.
    private static void path(Cursor cursor) {
        int end = cursor.position();
        while (!isStatementEnd(cursor, end) && !Character.isWhitespace(cursor.charAt(end))) {
            if (Lookahead.isQuote(cursor.charAt(end))) {
                return;
            }
            end++;
        }
        if (isStatementEnd(cursor, cursor.skipBlank(end))) {
            cursor.emit("RawText", TokenKind.RAW, end);
        }
    }

    /**
     * Emits the text up to a semicolon that is in no quotes and no comment, less the blanks and comments at its end.
     */
    private static void rest(Cursor cursor) {
        int end = cursor.position();
        int at = end;
        while (!isStatementEnd(cursor, at)) {
            char c = cursor.charAt(at);
            if (Character.isWhitespace(c) || cursor.startsWith(at, "--")) {
                at = Math.max(at + 1, cursor.skipBlank(at));
                if (cursor.startsWith(at, "/*")) {
                    break;
                }
            } else {
                int quoted = Lookahead.isQuote(c) ? cursor.quoteEnd(at + 1, c, Lexicon.Escape.BACKSLASH) : -1;
                at = quoted > 0 ? quoted : at + (c == '\\' && Lookahead.isQuote(cursor.charAt(at + 1)) ? 2 : 1);
                end = at;
            }
        }
        cursor.emit("RawText", TokenKind.RAW, end);
    }

    private static boolean take(Cursor cursor, String keyword) {
        boolean found = cursor.isWord(cursor.position(), keyword);
        if (found) {
            word(cursor);
        }
        return found;
    }

    private static void word(Cursor cursor) {
        cursor.emitWord(cursor.wordEnd(cursor.position()));
        blanks(cursor);
    }

    private static void blanks(Cursor cursor) {
        do {
            int end = cursor.position();
            while (Character.isWhitespace(cursor.charAt(end))) {
                end++;
            }
            cursor.emitHidden(TokenKind.WHITESPACE, end);
        } while (cursor.position() < SparkState.limit(cursor)
                && (SparkComments.line(cursor) || SparkComments.block(cursor)));
    }

    private static boolean isStatementEnd(Cursor cursor, int index) {
        return index >= SparkState.limit(cursor) || cursor.charAt(index) == ';';
    }
}
