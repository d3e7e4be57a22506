package io.github.sqlsense.core.internal.scan;

import io.github.sqlsense.syntax.TokenKind;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** A grammar's token types, and the look-ups from text to type. */
public final class TokenTypes {
    public static final int END = 0;
    public static final int WORD = 1;
    public static final int INTEGER = 2;
    public static final int DECIMAL = 3;
    public static final int FLOAT = 4;
    /** A template's placeholder. It fits wherever a word, an integer or a string does. */
    public static final int PLACEHOLDER = 5;
    /** Text that is no token of the grammar. */
    public static final int STRAY = 6;
    /** A quote or comment that is never closed. */
    public static final int UNCLOSED = 7;

    public static final int SEMICOLON = 8;
    public static final int OPEN = 9;
    public static final int CLOSE = 10;
    public static final int COMMA = 11;
    public static final int DOT = 12;

    static final int ASCII = 128;

    private static final int[] NONE = {};
    private static final int CASE_BIT = 0x20;

    private final String[] names;
    private final TokenKind[] kinds;
    private final Map<String, Integer> byName = new HashMap<>();
    final Keywords keywords;
    /** For each first character, the symbols' types, longest first. */
    private final int[][] symbols = new int[ASCII][];

    /** The spare keywords are scanned as plain words. */
    public TokenTypes(List<String> tokenNames, BitSet spareKeywords) {
        names = tokenNames.toArray(new String[0]);
        kinds = new TokenKind[names.length];
        keywords = new Keywords(names);
        Arrays.fill(symbols, NONE);
        for (int type = 0; type < names.length; type++) {
            // So that a name is the very string that the code spells, which is the quickest to compare.
            String name = names[type].intern();
            names[type] = name;
            byName.put(name, type);
            kinds[type] = kindOf(name);
            int variant = name.lastIndexOf('_');
            if (kinds[type] == TokenKind.IDENTIFIER && variant > 0) {
                // WHEN_first is a WHEN that the lexicon tells apart, and is shown as one.
                names[type] = name.substring(0, variant).intern();
                kinds[type] = kindOf(names[type]);
            } else if (kinds[type] == TokenKind.KEYWORD && !spareKeywords.get(type)) {
                keywords.add(type);
            } else if (isSymbol(type) && name.charAt(0) < ASCII) {
                addSymbol(type);
            }
        }
    }

    private static TokenKind kindOf(String name) {
        if (!Character.isLetter(name.charAt(0))) {
            return name.length() == 1 && "()[]{},.;".contains(name) ? TokenKind.PUNCTUATION : TokenKind.OPERATOR;
        }
        for (int at = 0; at < name.length(); at++) {
            if (name.charAt(at) >= 'a') {
                return TokenKind.IDENTIFIER;
            }
        }
        return TokenKind.KEYWORD;
    }

    private void addSymbol(int type) {
        char first = names[type].charAt(0);
        int[] longestFirst = Arrays.copyOf(symbols[first], symbols[first].length + 1);
        int at = longestFirst.length - 1;
        for (; at > 0 && names[longestFirst[at - 1]].length() < names[type].length(); at--) {
            longestFirst[at] = longestFirst[at - 1];
        }
        longestFirst[at] = type;
        symbols[first] = longestFirst;
    }

    public int count() {
        return names.length;
    }

    /** The keyword, the symbol, or the name of a token that the lexicon makes. */
    public String name(int type) {
        return names[type];
    }

    /** The type of that name, or {@link #STRAY}. */
    public int type(String name) {
        return byName.getOrDefault(name, STRAY);
    }

    public boolean isKeyword(int type) {
        return kinds[type] == TokenKind.KEYWORD;
    }

    public boolean isSymbol(int type) {
        return kinds[type] == TokenKind.PUNCTUATION || kinds[type] == TokenKind.OPERATOR;
    }

    /** The kind of a keyword or symbol; for other types, that of a name. */
    public TokenKind kind(int type) {
        return kinds[type];
    }

    /** The keyword that a stretch of text spells, or {@link #WORD}. */
    public int keyword(String text, int start, int end) {
        return keywords.find(text, start, end);
    }

    /** The second characters of the symbols that start with one. */
    String secondCharacters(char first) {
        StringBuilder seconds = new StringBuilder();
        for (int type : symbols[first]) {
            seconds.append(names[type], 1, Math.min(2, names[type].length()));
        }
        return seconds.toString();
    }

    /** The longest symbol at an index, or {@link #STRAY}. */
    int symbol(String text, int start) {
        char first = text.charAt(start);
        for (int type : first < ASCII ? symbols[first] : NONE) {
            if (names[type].length() == 1 || text.startsWith(names[type], start)) {
                return type;
            }
        }
        return STRAY;
    }

    /** Only ASCII letters have a case here: no engine reads a dotless i as the I of a keyword. */
    static boolean spells(String text, int start, String word) {
        for (int at = 0; at < word.length(); at++) {
            if (upper(text.charAt(start + at)) != upper(word.charAt(at))) {
                return false;
            }
        }
        return true;
    }

    private static int upper(char c) {
        return c >= 'a' && c <= 'z' ? c - CASE_BIT : c;
    }
}
