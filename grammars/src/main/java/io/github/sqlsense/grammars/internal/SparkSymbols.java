package io.github.sqlsense.grammars.internal;

import io.github.sqlsense.spi.Cursor;
import io.github.sqlsense.syntax.TokenKind;
import java.util.List;

/** Reads the symbols that have two meanings or two spellings. */
final class SparkSymbols {
    private static final List<String> PIPE_STEPS = List.of("""
            SELECT EXTEND SET DROP AS WHERE AGGREGATE PIVOT UNPIVOT BIN TABLESAMPLE
            JOIN INNER CROSS LEFT RIGHT FULL NATURAL SEMI ANTI ASOF UNION INTERSECT EXCEPT MINUS
            ORDER CLUSTER DISTRIBUTE SORT LIMIT OFFSET WINDOW""".split("[ \n]", -1));

    private SparkSymbols() {}

    /** Inside a type, {@code >>} closes two brackets and is no shift. */
    static boolean angle(Cursor cursor) {
        int start = cursor.position();
        char next = cursor.charAt(start + 1);
        SparkState state = SparkState.of(cursor);
        if (cursor.charAt(start) == '<') {
            boolean afterType = cursor.previousIs("ARRAY") || cursor.previousIs("MAP") || cursor.previousIs("STRUCT");
            if (afterType && "<=>".indexOf(next) < 0) {
                state.openTypes++;
            }
            return false;
        }
        if (state.openTypes == 0 || next == '=') {
            return false;
        }
        state.openTypes--;
        cursor.emit(">", TokenKind.OPERATOR, start + 1);
        return true;
    }

    /** A bar before the first word of a pipe's step is a pipe, and never a bitwise OR. */
    static boolean bar(Cursor cursor) {
        int end = cursor.position() + 1;
        int next = cursor.skipBlank(end);
        for (String step : PIPE_STEPS) {
            if (cursor.isWord(next, step)) {
                cursor.emit("|>", TokenKind.OPERATOR, end);
                return true;
            }
        }
        return false;
    }

    /** Before 4.0, {@code !} is {@code NOT} everywhere: {@code a ! IN (1)}. */
    static boolean exclamation(Cursor cursor) {
        if ("=<>".indexOf(cursor.charAt(cursor.position() + 1)) >= 0) {
            return false;
        }
        cursor.emit("NOT", TokenKind.OPERATOR, cursor.position() + 1);
        return true;
    }

    /** {@code ==} is {@code =} everywhere, and the {@code v} of {@code t@v1} has no letter case. */
    static boolean otherSpelling(Cursor cursor) {
        int start = cursor.position();
        if (cursor.startsWith(start, "==")) {
            cursor.emit("=", TokenKind.OPERATOR, start + 2);
            return true;
        }
        if (cursor.startsWith(start, "@v")) {
            cursor.emit("@v", TokenKind.OPERATOR, start + 2);
            return true;
        }
        return false;
    }
}
