package io.github.sqlsense.core.internal.scan;

import io.github.sqlsense.spi.Lexicon;
import java.util.List;

/**
 * Finds the end of a query, a change or a table's definition without cutting it into tokens, which is several times as
 * fast. It gives up at whatever the built-in dialects may read in different ways: comments, escapes, and the signs of
 * clients and templates.
 */
final class Skimmer {
    private static final List<String> VERBS = List.of("SELECT", "WITH", "INSERT", "UPDATE", "DELETE", "MERGE");
    private static final String SIGNS = ";'\"`\\-/#$@!{}";

    private static final int LONGEST = 100_000;

    /** Words that start a definition, or a block with semicolons in it. */
    private static final List<String> STOP_WORDS = List.of("create", "function", "begin");

    /** For each character, a bit for each letter of the stop words that it is, or the lowest bit if it is a sign. */
    private static final int[] PLACES = new int[TokenTypes.ASCII];

    // The bits of the first and of the last letters, and in both that of the signs.
    private static final int FIRST;
    private static final int LAST;

    static {
        for (int at = 0; at < SIGNS.length(); at++) {
            PLACES[SIGNS.charAt(at)] = 1;
        }
        int first = 1;
        int last = 1;
        int bit = 1;
        for (String word : STOP_WORDS) {
            first |= bit << 1;
            for (int at = 0; at < word.length(); at++) {
                bit <<= 1;
                PLACES[word.charAt(at)] |= bit;
                PLACES[Character.toUpperCase(word.charAt(at))] |= bit;
            }
            last |= bit;
        }
        FIRST = first;
        LAST = last;
    }

    private final String text;
    private final OrdinaryTokens ordinary;
    /** Only statements that end before this index are skimmed. */
    private final int skimEnd;
    /** A copy of one statement, as an array is quicker to read than a string. */
    private char[] chars = {};

    Skimmer(String text, OrdinaryTokens ordinary, int skimEnd) {
        this.text = text;
        this.ordinary = ordinary;
        this.skimEnd = skimEnd;
    }

    /**
     * Goes from a statement's first token to its semicolon, if it may, and gives the index at which to scan on. Of a
     * CREATE TABLE it adds the tokens up to the first bracket.
     */
    int skim(Alphabet alphabet, Tokens out, int from, int limit) {
        String verb = alphabet.types.name(out.type(0));
        int last = Math.min(limit, skimEnd);
        int at = from;
        int end = -1;
        if (verb.equals("CREATE")) {
            end = end(from, last);
            at = end < 0 ? from : ordinary.read(alphabet, out, from, from + pastFirstBracket());
            boolean table = alphabet.types.name(out.type(1)).equals("TABLE");
            end = table && out.type(out.count() - 1) == TokenTypes.OPEN ? end : -1;
        } else if (VERBS.contains(verb)) {
            // After "COPY t FROM stdin; SELECT 1;" the next line is no SQL.
            end = text.startsWith("\n", out.start(0) - 1) ? endOfRun(from, last) : end(from, last);
        }
        if (end >= 0) {
            out.markSkimmed();
        }
        return Math.max(at, end);
    }

    /** The index of the next semicolon, if it comes before a limit, after plain SQL that has no stop word; else -1. */
    private int end(int from, int limit) {
        int end = text.indexOf(';', from);
        if (end < 0 || end >= limit || end - from >= LONGEST) {
            return -1;
        }
        chars = end - from < chars.length ? chars : new char[2 * (end - from) + 1];

        text.getChars(from, end + 1, chars, 0);
        char nameQuote = ' ';
        for (int at = nextSign(0); chars[at] != ';'; at = nextSign(at + 1)) {
            char sign = chars[at];
            if ((sign == '"' || sign == '`') && (nameQuote == ' ' || nameQuote == sign)) {
                nameQuote = nameQuote == sign ? ' ' : sign;
            } else if (nameQuote != ' ') {
                // Not every dialect takes both for quotes, so no other sign may stand between them.
                return -1;
            } else if (sign == '\'') {
                do {
                    at++;
                } while (chars[at] != '\'' && chars[at] != '\\' && chars[at] != ';');
                if (chars[at] != '\'') {
                    return -1;
                }
            } else if (!isHarmless(sign, chars[at + 1])) {
                return -1;
            }
        }
        return nameQuote == ' ' ? end : -1;
    }

    /** As {@link #end}, but it goes on through the queries and changes that follow. */
    private int endOfRun(int from, int limit) {
        int end = -1;
        for (int next = end(from, limit); next >= 0; ) {
            end = next;
            int verbEnd = verbEnd(end + 1);
            next = verbEnd < 0 ? -1 : end(verbEnd, limit);
        }
        return end;
    }

    /** The end of the verb that starts the next line, if a line ends at an index; else -1. */
    private int verbEnd(int index) {
        int at = index;
        while (at < text.length() && (text.charAt(at) == '\n' || text.charAt(at) == '\r')) {
            at++;
        }
        for (int verb = 0; at > index && verb < VERBS.size(); verb++) {
            int end = at + VERBS.get(verb).length();
            if (end < text.length() && text.charAt(end) <= ' ' && TokenTypes.spells(text, at, VERBS.get(verb))) {
                return end;
            }
        }
        return -1;
    }

    /** The index in the copy after its first opening bracket; 0 if there is none. */
    private int pastFirstBracket() {
        int at = 0;
        while (chars[at] != '(' && chars[at] != ';') {
            at++;
        }
        return chars[at] == ';' ? 0 : at + 1;
    }

    private static boolean isHarmless(char sign, char next) {
        return switch (sign) {
            case '-' -> next != '-';
            case '/' -> next != '*' && next != '/';
            case '!' -> next == '=';
            default -> Lexicon.isAsciiLetter(sign) && Lexicon.isAsciiLetter(next);
        };
    }

    /** Where the next sign is in the copy, or the last letter of a stop word. All are sought at once, by shift-and. */
    private int nextSign(int from) {
        char[] all = chars;
        int matched = 0;
        for (int at = from; ; at++) {
            matched = (matched << 1 | FIRST) & PLACES[Math.min(all[at], TokenTypes.ASCII - 1)];
            if ((matched & LAST) != 0) {
                return at;
            }
        }
    }
}
