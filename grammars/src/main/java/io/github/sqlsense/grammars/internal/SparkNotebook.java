package io.github.sqlsense.grammars.internal;

import io.github.sqlsense.spi.Cursor;
import io.github.sqlsense.syntax.TokenKind;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The cells of a notebook that Databricks exported as SQL. A cell ends its last statement. One that starts with a magic
 * command is in that command's language, and the export puts {@code -- MAGIC} before each of its lines.
 */
public final class SparkNotebook {
    private static final String HEADER = "-- Databricks notebook source";
    private static final Pattern SEPARATOR = Pattern.compile("^[ \\t]*+(-- COMMAND -{10})", Pattern.MULTILINE);
    private static final Pattern COMMAND = Pattern.compile("[ \\t]*+%[a-zA-Z]");
    private static final String PREFIX = "-- MAGIC";

    private int cellStart;
    private int cellEnd = -1;
    /** Whether this is a cell of SQL whose lines have the prefix. */
    private boolean prefixed;

    /** Whether a text is such a notebook. */
    public static boolean is(String text) {
        int start = text.startsWith("\uFEFF") ? 1 : 0;
        while (start < text.length() && Character.isWhitespace(text.charAt(start))) {
            start++;
        }
        return text.startsWith(HEADER, start);
    }

    /** Where the cell at the scanner's position ends. */
    int cellEnd(Cursor cursor) {
        if (cellEnd < cursor.position()) {
            Matcher separator = SEPARATOR.matcher(cursor.text());
            cellEnd = separator.find(cursor.position())
                    ? separator.start(1)
                    : cursor.text().length();
        }
        return cellEnd;
    }

    /** Reads the line between two cells, a magic command, or a line's prefix. */
    static boolean read(Cursor cursor) {
        SparkState state = SparkState.of(cursor);
        SparkNotebook notebook = state.notebook();
        int start = cursor.position();
        if (start == notebook.cellEnd(cursor)) {
            cursor.emitHidden(TokenKind.COMMENT, cursor.lineEnd(start));
            cursor.endStatement();
            state.closeBlocks();
            notebook.cellStart = start;
            notebook.prefixed = false;
            return true;
        }
        boolean first = cursor.previousEnd() <= notebook.cellStart;
        if (cursor.text().startsWith(PREFIX, start)) {
            notebook.prefixed |= first && isCommand(cursor, start + PREFIX.length());
            if (notebook.prefixed) {
                cursor.emitHidden(TokenKind.RAW, start + PREFIX.length());
            }
            return notebook.prefixed;
        }
        if (first && isCommand(cursor, start)) {
            readCommand(cursor, notebook.cellEnd(cursor));
            return true;
        }
        return false;
    }

    private static boolean isCommand(Cursor cursor, int index) {
        return COMMAND.matcher(cursor.text())
                .region(index, cursor.text().length())
                .lookingAt();
    }

    private static void readCommand(Cursor cursor, int cellEnd) {
        int name = cursor.position() + 1;
        int end = cellEnd;
        while (Character.isWhitespace(cursor.charAt(end - 1))) {
            end--;
        }
        if (cursor.isWord(name, "sql")) {
            cursor.emitHidden(TokenKind.RAW, cursor.wordEnd(name));
        } else if (cursor.isWord(name, "md") || cursor.isWord(name, "skip")) {
            cursor.emitHidden(TokenKind.COMMENT, end);
        } else {
            cursor.emit("MagicCommand", TokenKind.KEYWORD, cursor.wordEnd(name));
            cursor.emit("RawText", TokenKind.RAW, end);
            cursor.endStatement();
        }
    }
}
