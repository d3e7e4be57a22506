package io.github.sqlsense.core.internal.scan;

import io.github.sqlsense.spi.Lexicon;
import io.github.sqlsense.spi.TokenReader;
import java.util.ArrayList;
import java.util.List;

/** A lexicon, tabulated by character. */
public final class Alphabet {
    private static final int WORD_START = 1;
    private static final int WORD_PART = 2;
    private static final int WHITESPACE = 4;
    private static final int COMMENT_START = 8;
    private static final TokenReader[] NO_READERS = {};

    final Lexicon lexicon;
    final TokenTypes types;
    final TokenReader[] statementReaders;
    final String[] lineComments;
    final OrdinaryTables ordinary;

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
        ordinary = new OrdinaryTables(this);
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
