package io.github.sqlsense.spi;

import io.github.sqlsense.core.internal.scan.QuoteReader;
import io.github.sqlsense.core.internal.scan.WordReader;
import io.github.sqlsense.syntax.TokenKind;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;

/**
 * How a dialect's text falls into tokens. Keywords and symbols come from the grammar, so they are not listed here.
 *
 * <p>At each token the scanner tries the statement readers if a statement starts there, then the readers and quotes for
 * the first character in the order given, then comments, whitespace, a number, a word and the longest symbol.
 */
public final class Lexicon {
    /** How a quote character can stand inside its own quotes. */
    public enum Escape {
        /** It cannot. */
        NONE,
        /** By doubling it. */
        DOUBLING,
        /** After a backslash. */
        BACKSLASH,
        /** In either way. */
        BOTH
    }

    /** A reader, and the characters that its tokens can start with. */
    public record Trigger(IntPredicate firstCharacter, TokenReader reader) {}

    private final List<Trigger> triggers;
    private final List<TokenReader> statementReaders;
    private final List<String> lineComments;
    private final boolean nestedComments;
    private final IntPredicate wordStart;
    private final IntPredicate wordPart;
    private final IntPredicate whitespace;

    private Lexicon(Builder builder) {
        triggers = List.copyOf(builder.triggers);
        statementReaders = List.copyOf(builder.statementReaders);
        lineComments = List.copyOf(builder.lineComments);
        nestedComments = builder.nestedComments;
        wordStart = builder.wordStart;
        wordPart = builder.wordPart;
        whitespace = builder.whitespace;
    }

    /**
     * Starts with block comments that do not nest, ASCII words and ASCII whitespace; no quotes and no line comments.
     */
    public static Builder builder() {
        return new Builder();
    }

    /** Whether a character is an ASCII letter or an underscore. */
    public static boolean isAsciiLetter(int c) {
        return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z') || c == '_';
    }

    /** Whether a character is an ASCII digit. */
    public static boolean isDigit(int c) {
        return c >= '0' && c <= '9';
    }

    /** The readers and quotes, in the order in which they are tried. */
    public List<Trigger> triggers() {
        return triggers;
    }

    /** The readers that are tried where a statement starts. */
    public List<TokenReader> statementReaders() {
        return statementReaders;
    }

    /** The texts that open a comment to the end of the line. */
    public List<String> lineComments() {
        return lineComments;
    }

    /** Whether block comments nest. */
    public boolean nestedComments() {
        return nestedComments;
    }

    /** The characters that start a word. */
    public IntPredicate wordStart() {
        return wordStart;
    }

    /** The characters that continue a word. */
    public IntPredicate wordPart() {
        return wordPart;
    }

    /** The characters that separate tokens. */
    public IntPredicate whitespace() {
        return whitespace;
    }

    /** Collects the parts of a lexicon. Characters are UTF-16 units. */
    public static final class Builder {
        private final List<Trigger> triggers = new ArrayList<>();
        private final List<TokenReader> statementReaders = new ArrayList<>();
        private final List<String> lineComments = new ArrayList<>();
        private boolean nestedComments;
        private IntPredicate wordStart = Lexicon::isAsciiLetter;
        private IntPredicate wordPart = c -> isAsciiLetter(c) || isDigit(c);
        private IntPredicate whitespace = c -> c == ' ' || c == '\t' || c == '\n' || c == '\r';

        private Builder() {}

        /** Adds a comment that runs to the end of the line. */
        public Builder lineComment(String opener) {
            lineComments.add(opener);
            return this;
        }

        /** Lets block comments nest. */
        public Builder nestedComments() {
            nestedComments = true;
            return this;
        }

        /** Sets the characters that start a word, and those that continue one. */
        public Builder words(IntPredicate start, IntPredicate part) {
            wordStart = start;
            wordPart = part;
            return this;
        }

        /** Sets the characters that separate tokens. */
        public Builder whitespace(IntPredicate characters) {
            whitespace = characters;
            return this;
        }

        /**
         * Adds a quoted token. The opener, such as {@code '} or {@code X'}, matches in any case and ends with the
         * quote.
         */
        public Builder quoted(String opener, Escape escape, String type, TokenKind kind) {
            TokenReader reader = new QuoteReader(opener, escape, type, kind);
            boolean prefixed = opener.length() > 1 && "'\"&".indexOf(opener.charAt(1)) >= 0;
            char first = opener.charAt(0);
            String cases = new String(new char[] {Character.toUpperCase(first), Character.toLowerCase(first)});
            return reader(cases, prefixed ? WordReader.ofPrefix(reader) : reader);
        }

        /** Adds a reader for tokens that start with one of these characters. */
        public Builder reader(String firstCharacters, TokenReader reader) {
            return reader(c -> firstCharacters.indexOf(c) >= 0, reader);
        }

        /** Adds a reader for tokens that start with an ASCII character that the predicate takes. */
        public Builder reader(IntPredicate firstCharacter, TokenReader reader) {
            triggers.add(new Trigger(firstCharacter, reader));
            return this;
        }

        /**
         * Adds a reader for the client's commands. It is tried at the first token of each statement, past any comments.
         */
        public Builder statementReader(TokenReader reader) {
            statementReaders.add(reader);
            return this;
        }

        /** Makes the lexicon. */
        public Lexicon build() {
            return new Lexicon(this);
        }
    }
}
