package io.github.sqlsense.grammars.internal;

import io.github.sqlsense.spi.Cursor;
import io.github.sqlsense.syntax.TokenKind;
import java.util.Set;

/** The backslash commands of psql. They may stand between statements, inside one, or in place of its semicolon. */
final class PostgreSqlClient {
    private static final Set<String> ENDS_QUERY =
            words("crosstabview g gdesc gexec gset gx parse r reset sendpipeline watch");
    private static final Set<String> TAKES_WHOLE_LINE = words("! copy ef ev h help sf sf+ sv sv+");
    private static final Set<String> TAKES_PIPE = words("g gx o out w write");
    private static final Set<String> OTHERS = words("""
            ? a bind bind_named C c cd close_prepared connect conninfo copyright e echo edit elif else encoding endif
            endpipeline errverbose f flush flushrequest getenv getresults H html i if include include_relative ir
            lo_export lo_import lo_unlink o out p password print prompt pset q qecho quit restrict s set setenv
            startpipeline syncpipeline T t timing unrestrict unset w warn write x""");

    /** These take the letters of {@link #LISTING_FLAGS} after their name, as in {@code \dtiS+}. */
    private static final Set<String> LISTINGS = words("""
            d dA dAc dAf dAo dAp da db dC dc dconfig dD dd ddp dE de des det deu dew dF dFd dFp dFt df dg dL dl dm do dO
            dP drds drg dRp dRs ds dT du dX dy l list lo_list z""");

    private static final String LISTING_FLAGS = "+SxEaimnpstvw";
    private static final int LONGEST_NAME = 20;

    private PostgreSqlClient() {}

    static boolean readCommand(Cursor cursor) {
        int start = cursor.position();
        if (cursor.charAt(start + 1) == ';') {
            cursor.emit(";", TokenKind.PUNCTUATION, start + 2);
            return true;
        }
        int nameEnd = start + 1;
        while (!isCommandEnd(cursor, nameEnd)
                && !PostgreSqlLexicon.isSpace(cursor.charAt(nameEnd))
                && cursor.charAt(nameEnd) != ';') {
            nameEnd++;
        }
        String name = cursor.text().substring(start + 1, nameEnd);
        // psql takes this one command in any letter case.
        name = name.equalsIgnoreCase("copy") ? "copy" : name;
        if (!isKnown(name)) {
            return false;
        }
        int end = TAKES_WHOLE_LINE.contains(name) || pipes(cursor, name, nameEnd)
                ? cursor.lineEnd(nameEnd)
                : argumentsEnd(cursor, nameEnd);
        if (cursor.atStatementStart()) {
            emitStatement(cursor, nameEnd, end);
            if (name.equals("copy")) {
                PostgreSqlCopyData.noteClientCopy(cursor, nameEnd, end);
            }
        } else if (ENDS_QUERY.contains(name)) {
            cursor.emit(";", TokenKind.RAW, trimmedEnd(cursor, end));
        } else {
            cursor.emitHidden(TokenKind.RAW, trimmedEnd(cursor, end));
            return true;
        }
        cursor.endStatement();
        PostgreSqlCopyData.readRows(cursor);
        return true;
    }

    /** A shell command after a bar is the rest of the line, backslashes and all. */
    private static boolean pipes(Cursor cursor, String name, int nameEnd) {
        int at = nameEnd;
        boolean inOptions = false;
        while (!isLineEnd(cursor, at)
                && (inOptions || cursor.charAt(at) == '(' || PostgreSqlLexicon.isSpace(cursor.charAt(at)))) {
            inOptions = cursor.charAt(at) == '(' || (inOptions && cursor.charAt(at) != ')');
            at++;
        }
        return cursor.charAt(at) == '|' && TAKES_PIPE.contains(name);
    }

    private static void emitStatement(Cursor cursor, int nameEnd, int end) {
        cursor.emit("BackslashCommand", TokenKind.KEYWORD, nameEnd);
        int arguments = nameEnd;
        while (arguments < end && PostgreSqlLexicon.isSpace(cursor.charAt(arguments))) {
            arguments++;
        }
        if (arguments < end) {
            cursor.emitHidden(TokenKind.WHITESPACE, arguments);
            cursor.emit("RawText", TokenKind.RAW, trimmedEnd(cursor, end));
        }
    }

    private static boolean isKnown(String name) {
        if (ENDS_QUERY.contains(name) || TAKES_WHOLE_LINE.contains(name) || OTHERS.contains(name)) {
            return true;
        }
        for (int end = name.length(); end > 0 && end <= LONGEST_NAME; end--) {
            if (LISTINGS.contains(name.substring(0, end))) {
                return true;
            }
            if (LISTING_FLAGS.indexOf(name.charAt(end - 1)) < 0) {
                return false;
            }
        }
        return false;
    }

    /** Arguments run to the next backslash outside quotes. A doubled one belongs to them, and SQL goes on after it. */
    private static int argumentsEnd(Cursor cursor, int start) {
        int index = start;
        while (!isCommandEnd(cursor, index)) {
            char c = cursor.charAt(index);
            index = c == '\'' || c == '"' || c == '`' ? quotedEnd(cursor, index) : index + 1;
        }
        return cursor.startsWith(index, "\\\\") ? index + 2 : index;
    }

    private static int quotedEnd(Cursor cursor, int opening) {
        char quote = cursor.charAt(opening);
        int index = opening + 1;
        while (!isLineEnd(cursor, index) && cursor.charAt(index) != quote) {
            boolean escape = quote == '\'' && cursor.charAt(index) == '\\' && !isLineEnd(cursor, index + 1);
            index += escape ? 2 : 1;
        }
        return isLineEnd(cursor, index) ? index : index + 1;
    }

    private static int trimmedEnd(Cursor cursor, int end) {
        int trimmed = end;
        while (PostgreSqlLexicon.isSpace(cursor.charAt(trimmed - 1))) {
            trimmed--;
        }
        return trimmed;
    }

    private static boolean isCommandEnd(Cursor cursor, int index) {
        return isLineEnd(cursor, index) || cursor.charAt(index) == '\\';
    }

    static boolean isLineEnd(Cursor cursor, int index) {
        return index >= cursor.text().length() || cursor.charAt(index) == '\n' || cursor.charAt(index) == '\r';
    }

    private static Set<String> words(String list) {
        return Set.of(list.split("\\s+", -1));
    }
}
