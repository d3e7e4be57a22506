package io.github.sqlsense.grammars.internal;

import io.github.sqlsense.spi.Cursor;
import io.github.sqlsense.spi.Lexicon;
import io.github.sqlsense.syntax.TokenKind;

/** Reads the comments that are MySQL's own: two dashes before a blank, and versioned comments, whose content is SQL. */
final class MySqlComments {
    /** Where the nearest closer of the open versioned comment stands; -1 outside one. */
    private int closer = -1;

    private MySqlComments() {}

    // 1--1 is a subtraction.
    static boolean readDashes(Cursor cursor) {
        int start = cursor.position();
        if (cursor.charAt(start + 1) != '-' || cursor.charAt(start + 2) > ' ') {
            return false;
        }
        cursor.emitHidden(TokenKind.COMMENT, cursor.lineEnd(start));
        return true;
    }

    static boolean readVersionOpener(Cursor cursor, int serverVersion) {
        if (!cursor.startsWith(cursor.position(), "/*!")) {
            return false;
        }
        int digits = cursor.position() + 3;
        int content = versionEnd(cursor, digits);
        if (content > digits && Integer.parseInt(cursor.text(), digits, content, 10) > serverVersion) {
            skipComment(cursor, content);
            return true;
        }
        MySqlComments state = cursor.state(MySqlComments.class, MySqlComments::new);
        if (state.closer < content) {
            state.closer = cursor.text().indexOf("*/", content);
        }
        if (state.closer < 0) {
            cursor.emitUnclosed();
        } else {
            cursor.emitHidden(TokenKind.COMMENT, content);
        }
        return true;
    }

    static boolean readVersionCloser(Cursor cursor) {
        if (cursor.charAt(cursor.position() + 1) != '/') {
            return false;
        }
        MySqlComments state = cursor.state(MySqlComments.class, MySqlComments::new);
        if (state.closer < 0) {
            return false;
        }
        state.closer = -1;
        cursor.emitHidden(TokenKind.COMMENT, cursor.position() + 2);
        return true;
    }

    // A version has five digits, or six before a blank. Fewer digits are content.
    private static int versionEnd(Cursor cursor, int start) {
        int end = start;
        while (end < start + 6 && Lexicon.isDigit(cursor.charAt(end))) {
            end++;
        }
        if (end < start + 5) {
            return start;
        }
        return Character.isWhitespace(cursor.charAt(end)) ? end : start + 5;
    }

    // A comment for a later version may hold plain comments, one level deep.
    private static void skipComment(Cursor cursor, int content) {
        boolean inner = false;
        int index = content;
        while (index < cursor.text().length()) {
            if (cursor.startsWith(index, inner ? "*/" : "/*")) {
                inner = !inner;
                index += 2;
            } else if (cursor.startsWith(index, "*/")) {
                cursor.emitHidden(TokenKind.COMMENT, index + 2);
                return;
            } else {
                index++;
            }
        }
        cursor.emitUnclosed();
    }
}
