package io.github.sqlsense.core.internal.scan;

import io.github.sqlsense.spi.Lexicon;
import io.github.sqlsense.spi.TokenReader;
import java.util.ArrayList;
import java.util.List;
import java.util.StringTokenizer;

/** A lexicon, tabulated by character. */
public final class Alphabet {
    private static final int WORD_START = 1;
    private static final int WORD_PART = 2;
    private static final int WHITESPACE = 4;
    private static final int COMMENT_START = 8;
    // What the scanner may do at a character without asking anybody. Higher values are the type of a symbol.
    static final int ASK = 0;
    static final int SKIP = 1;
    static final int READ_WORD = 2;

    private static final TokenReader[] NO_READERS = {};

    final Lexicon lexicon;
    final TokenTypes types;
    final TokenReader[] statementReaders;
    final String[] lineComments;

    /** For each ASCII character, one of the above. */
    final short[] starts = new short[TokenTypes.ASCII];
    /** For each ASCII character, whether it continues a word. */
    final boolean[] wordParts = new boolean[TokenTypes.ASCII];
    /** The keywords that a {@link WordReader} lists, by their types. */
    final boolean[] watchedKeywords;
    /** The single letters that one lists. */
    final boolean[] watchedLetters = new boolean[TokenTypes.ASCII];

    private final byte[] classes = new byte[TokenTypes.ASCII];
    private final TokenReader[][] readers = new TokenReader[TokenTypes.ASCII][];

    public Alphabet(Lexicon lexicon, TokenTypes types) {
        this.lexicon = lexicon;
        this.types = types;
        statementReaders = lexicon.statementReaders().toArray(NO_READERS);
        lineComments = lexicon.lineComments().toArray(new String[0]);
        for (int c = 0; c < TokenTypes.ASCII; c++) {
            classes[c] = (byte) ((lexicon.wordStart().test(c) ? WORD_START : 0)
                    | (lexicon.wordPart().test(c) ? WORD_PART : 0)
                    | (lexicon.whitespace().test(c) ? WHITESPACE : 0));
            List<TokenReader> triggered = new ArrayList<>();
            for (Lexicon.Trigger trigger : lexicon.triggers()) {
                if (trigger.firstCharacter().test(c)) {
                    triggered.add(trigger.reader());
                }
            }
            readers[c] = triggered.toArray(NO_READERS);
        }
        classes['/'] |= COMMENT_START;
        for (String opener : lineComments) {
            classes[opener.charAt(0)] |= COMMENT_START;
        }
        watchedKeywords = new boolean[types.count()];
        for (Lexicon.Trigger trigger : lexicon.triggers()) {
            if (trigger.reader() instanceof WordReader reader) {
                watch(reader.words());
            }
        }
        for (int c = 0; c < TokenTypes.ASCII; c++) {
            wordParts[c] = (classes[c] & WORD_PART) != 0 && c >= ' ';
            starts[c] = (short) startOf(c);
        }
    }

    private void watch(String words) {
        for (StringTokenizer list = new StringTokenizer(words); list.hasMoreTokens(); ) {
            String word = list.nextToken();
            if (word.length() == 1) {
                watchedLetters[Character.toLowerCase(word.charAt(0))] = true;
                watchedLetters[Character.toUpperCase(word.charAt(0))] = true;
            }
            int type = types.keyword(word, 0, word.length());
            watchedKeywords[type] = type != TokenTypes.WORD;
        }
    }

    private int startOf(int c) {
        boolean word = (classes[c] & WORD_START) != 0 && wordParts[c] && !Lexicon.isDigit(c);
        for (TokenReader reader : readers[c]) {
            if (!word || !(reader instanceof WordReader)) {
                return ASK;
            }
        }
        if ((classes[c] & WHITESPACE) != 0) {
            return SKIP;
        } else if (word) {
            return READ_WORD;
        }
        int symbol = classes[c] == 0 && c != '.' ? types.loneSymbol(c) : TokenTypes.STRAY;
        return symbol == TokenTypes.STRAY || symbol == TokenTypes.SEMICOLON ? ASK : symbol;
    }

    public boolean startsWord(char c) {
        return c < TokenTypes.ASCII
                ? (classes[c] & WORD_START) != 0
                : lexicon.wordStart().test(c);
    }

    public boolean continuesWord(char c) {
        return c < TokenTypes.ASCII
                ? (classes[c] & WORD_PART) != 0
                : lexicon.wordPart().test(c);
    }

    public boolean isWhitespace(char c) {
        return c < TokenTypes.ASCII
                ? (classes[c] & WHITESPACE) != 0
                : lexicon.whitespace().test(c);
    }

    boolean mayStartComment(char c) {
        return c < TokenTypes.ASCII && (classes[c] & COMMENT_START) != 0;
    }

    TokenReader[] readers(char first) {
        return first < TokenTypes.ASCII ? readers[first] : NO_READERS;
    }
}
