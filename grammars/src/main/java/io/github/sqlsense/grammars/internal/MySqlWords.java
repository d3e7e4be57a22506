package io.github.sqlsense.grammars.internal;

import io.github.sqlsense.spi.Cursor;
import io.github.sqlsense.syntax.TokenKind;
import java.util.List;
import java.util.stream.IntStream;

/** Reads MySQL's words, some of which are keywords only in certain places. */
final class MySqlWords {
    // Keywords only when the bracket touches them: count(*) counts, and count (a) calls a stored function.
    static final String FUNCTION_WORDS = """
            adddate bit_and bit_or bit_xor cast count curdate curtime date_add date_sub extract group_concat json_arrayagg
            json_objectagg max mid min now position session_user st_collect std stddev stddev_pop stddev_samp subdate substr
            substring sum sysdate system_user trim var_pop var_samp variance""";
    static final String MODIFIER_WORDS = "sql_buffer_result sql_cache sql_no_cache";

    private static final WordSet FUNCTIONS = new WordSet(FUNCTION_WORDS);

    private static final WordSet FREE_MODIFIERS = new WordSet(MODIFIER_WORDS);

    private static final List<String> BEFORE_MODIFIER = List.of(
            "SELECT",
            "ALL",
            "DISTINCT",
            "DISTINCTROW",
            "HIGH_PRIORITY",
            "STRAIGHT_JOIN",
            "SQL_SMALL_RESULT",
            "SQL_BIG_RESULT",
            "SQL_BUFFER_RESULT",
            "SQL_CACHE",
            "SQL_NO_CACHE",
            "SQL_CALC_FOUND_ROWS");

    private static final WordSet SCOPES = new WordSet("default global local persist persist_only session");

    private static final WordSet CHARSET_PREFIXES = new WordSet("""
            _armscii8 _ascii _big5 _binary _cp1250 _cp1251 _cp1256 _cp1257 _cp850 _cp852 _cp866 _cp932 _dec8 _eucjpms _euckr
            _gb18030 _gb2312 _gbk _geostd8 _greek _hebrew _hp8 _keybcs2 _koi8r _koi8u _latin1 _latin2 _latin5 _latin7 _macce
            _macroman _sjis _swe7 _tis620 _ucs2 _ujis _utf16 _utf16le _utf32 _utf8 _utf8mb3 _utf8mb4""");

    private MySqlWords() {}

    static boolean read(Cursor cursor) {
        int end = cursor.wordEnd(cursor.position());
        if (cursor.charAt(cursor.position()) == '_' && CHARSET_PREFIXES.has(cursor, end)) {
            cursor.emit("CharsetPrefix", TokenKind.KEYWORD, end);
        } else if (isPlainName(cursor, end)) {
            cursor.emit("Word", TokenKind.IDENTIFIER, end);
        } else {
            cursor.emitWord(end);
        }
        return true;
    }

    private static boolean isPlainName(Cursor cursor, int end) {
        char next = cursor.charAt(end);
        if (cursor.previousIs("@@")) {
            return FUNCTIONS.has(cursor, end)
                    || FREE_MODIFIERS.has(cursor, end)
                    || (next == '.' && !SCOPES.has(cursor, end));
        }
        if (next == '.' && MySqlLexicon.isWordPart(cursor.charAt(end + 1))) {
            return true;
        }
        if (FREE_MODIFIERS.has(cursor, end)) {
            return BEFORE_MODIFIER.stream().noneMatch(cursor::previousIs);
        }
        return next != '(' && FUNCTIONS.has(cursor, end);
    }

    /** Words that are looked up in the text itself, by their length, so that no string is made for a token. */
    private static final class WordSet {
        private final List<List<String>> byLength;

        WordSet(String text) {
            List<String> words = List.of(text.split("\\s", -1));
            int longest = words.stream().mapToInt(String::length).max().orElse(0);
            byLength = IntStream.rangeClosed(0, longest)
                    .mapToObj(length -> words.stream()
                            .filter(word -> word.length() == length)
                            .toList())
                    .toList();
        }

        boolean has(Cursor cursor, int end) {
            int start = cursor.position();
            if (end - start >= byLength.size()) {
                return false;
            }
            for (String word : byLength.get(end - start)) {
                if (cursor.startsWith(start, word)) {
                    return true;
                }
            }
            return false;
        }
    }
}
