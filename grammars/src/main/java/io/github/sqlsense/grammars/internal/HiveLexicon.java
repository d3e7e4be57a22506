package io.github.sqlsense.grammars.internal;

import io.github.sqlsense.core.internal.profile.Feature;
import io.github.sqlsense.core.internal.profile.Profile;
import io.github.sqlsense.core.internal.scan.PickyReader;
import io.github.sqlsense.spi.Cursor;
import io.github.sqlsense.spi.Lexicon;
import io.github.sqlsense.spi.Lexicon.Escape;
import io.github.sqlsense.syntax.TokenKind;
import java.util.List;

/** Hive's quotes, comments, numbers and alternative spellings of operators. */
public final class HiveLexicon {
    private static final List<String> COLLECTION_PARTS = List.of("$elem$", "$key$", "$value$");

    private HiveLexicon() {}

    /** Makes the lexicon. */
    public static Lexicon create(Profile profile) {
        String quotes = profile.has(Feature.DOUBLE_QUOTED_NAMES) ? "'" : "'\"";
        return Lexicon.builder()
                .lineComment("--")
                .nestedComments()
                .reader(quotes, cursor -> string(cursor, quotes))
                .quoted("\"", Escape.DOUBLING, "QuotedName", TokenKind.QUOTED_IDENTIFIER)
                .reader("`", HiveLexicon::quotedName)
                .reader("/", new PickyReader("*", HiveLexicon::hint))
                .reader("!", HiveLexicon::symbol)
                .reader("=.", new PickyReader("=0123456789", HiveLexicon::symbol))
                .reader("$", HiveLexicon::collectionPart)
                .reader("_", HiveLexicon::charsetName)
                .reader(Lexicon::isDigit, PickyReader.ofNumbers(HiveNumbers::read))
                .statementReader(HiveCommands::read)
                .build();
    }

    // Strings that touch are one token, so COMMENT 'the page''s id' is valid, though it loses its apostrophe.
    private static boolean string(Cursor cursor, String quotes) {
        int end = cursor.position();
        while (quotes.indexOf(cursor.charAt(end)) >= 0) {
            int next = cursor.quoteEnd(end + 1, cursor.charAt(end), Escape.BACKSLASH);
            if (next < 0) {
                cursor.emit("StringLiteral", TokenKind.STRING, end);
                cursor.emitUnclosed();
                return true;
            }
            end = next;
        }
        cursor.emit("StringLiteral", TokenKind.STRING, end);
        return true;
    }

    private static boolean quotedName(Cursor cursor) {
        int start = cursor.position();
        int end = cursor.quoteEnd(start + 1, '`', Escape.DOUBLING);
        if (end < 0) {
            cursor.emitUnclosed();
        } else if (end == start + 2) {
            cursor.emit("EmptyName", TokenKind.ERROR, end);
        } else {
            cursor.emit("QuotedName", TokenKind.QUOTED_IDENTIFIER, end);
        }
        return true;
    }

    // A hint is a token, because Hive refuses one anywhere but after SELECT or MERGE.
    private static boolean hint(Cursor cursor) {
        if (!cursor.startsWith(cursor.position(), "/*+")) {
            return false;
        }
        int depth = 0;
        int index = cursor.position();
        while (index < cursor.text().length()) {
            if (cursor.startsWith(index, "/*")) {
                depth++;
                index += 2;
            } else if (cursor.startsWith(index, "*/")) {
                index += 2;
                if (--depth == 0) {
                    cursor.emit("QueryHint", TokenKind.COMMENT, index);
                    return true;
                }
            } else {
                index++;
            }
        }
        cursor.emitUnclosed();
        return true;
    }

    // The dot is read here so that it never starts a number: .5 is an error, and db.2024_sales a name.
    private static boolean symbol(Cursor cursor) {
        int start = cursor.position();
        char first = cursor.charAt(start);
        boolean beforeEquals = cursor.charAt(start + 1) == '=';
        if (first == '.') {
            cursor.emit(".", TokenKind.PUNCTUATION, start + 1);
        } else if (beforeEquals) {
            cursor.emit(first == '!' ? "<>" : "=", TokenKind.OPERATOR, start + 2);
        } else {
            cursor.emit(first == '!' ? "NOT" : "=", TokenKind.OPERATOR, start + 1);
        }
        return true;
    }

    private static boolean collectionPart(Cursor cursor) {
        for (String part : COLLECTION_PARTS) {
            if (cursor.startsWith(cursor.position(), part)) {
                cursor.emit("CollectionPart", TokenKind.IDENTIFIER, cursor.position() + part.length());
                return true;
            }
        }
        return false;
    }

    // An underscore starts only the character set of _UTF-8 0xE282AC, so the column _c0 needs quotes.
    private static boolean charsetName(Cursor cursor) {
        int end = cursor.wordEnd(cursor.position());
        while ("-.:".indexOf(cursor.charAt(end)) >= 0 && cursor.wordEnd(end + 1) > end + 1) {
            end = cursor.wordEnd(end + 1);
        }
        boolean beforeBytes = cursor.startsWith(cursor.skipBlank(end), "0x");
        cursor.emit(beforeBytes ? "CharsetName" : "UnderscoredWord", TokenKind.IDENTIFIER, end);
        return true;
    }
}
