package io.github.sqlsense.core.internal.scan;

import io.github.sqlsense.spi.Lexicon;
import io.github.sqlsense.spi.TokenReader;
import io.github.sqlsense.syntax.TokenKind;
import java.util.Arrays;
import java.util.StringTokenizer;

/** Which tokens of an alphabet are {@link OrdinaryTokens}: the places at which none of its readers has a say. */
final class OrdinaryTables {
    // What the scanner may do at a character without asking anybody. Higher values are the type of a symbol.
    static final int ASK = 0;
    static final int SKIP = 1;
    static final int READ_WORD = 2;
    static final int READ_DIGITS = 3;
    static final int READ_QUOTED = 4;

    // What a character does to the word before it.
    static final int GOES_ON = 0;
    private static final int ENDS = 1;
    private static final int QUALIFIES = 2;
    private static final int UNSURE = 4;
    /** What a character does to the word after it. */
    private static final int MARKS = 8;

    /** For each ASCII character, what the scanner may do at it. */
    final short[] starts = new short[TokenTypes.ASCII];
    /** For each type, the ordinal of the kind that an ordinary token has. */
    final byte[] kinds;
    /** For each quote, the type of its tokens. */
    final short[] quotedTypes = new short[TokenTypes.ASCII];

    final Keywords keywords;
    /** For each ASCII character, what it does to the word before it. */
    final byte[] inWords = new byte[TokenTypes.ASCII];

    /** The single letters that a {@link WordReader} lists. */
    final boolean[] watchedLetters = new boolean[TokenTypes.ASCII];

    /** For each character, by its low bits, {@link #MARKS} or nothing. */
    private final byte[] beforeWords = new byte[TokenTypes.ASCII];
    /** For each type of word, the effects of its neighbours that call for the readers. */
    private final byte[] askedWords;

    private final int spaceWidth;
    /** A bit for each pair of ASCII characters that is more than a plain symbol or integer and what follows it. */
    private final long[] askedPairs = new long[2 * TokenTypes.ASCII];

    private final Alphabet alphabet;
    private final TokenTypes types;

    OrdinaryTables(Alphabet alphabet) {
        this.alphabet = alphabet;
        types = alphabet.types;
        askedWords = new byte[types.count()];
        Arrays.fill(askedWords, (byte) (QUALIFIES | UNSURE | MARKS));
        askedWords[TokenTypes.WORD] = UNSURE;
        beforeWords['@'] = MARKS;
        for (Lexicon.Trigger trigger : alphabet.lexicon.triggers()) {
            if (trigger.reader() instanceof WordReader reader) {
                watch(reader.words());
            }
        }
        for (char c = 0; c < TokenTypes.ASCII; c++) {
            inWords[c] = (byte) effectOnWord(c);
        }
        keywords = types.keywords;
        kinds = new byte[types.count()];
        for (int type = 0; type < kinds.length; type++) {
            kinds[type] = (byte) (type == TokenTypes.INTEGER ? TokenKind.NUMBER : types.kind(type)).ordinal();
        }
        for (char c = 0; c < TokenTypes.ASCII; c++) {
            starts[c] = (short) startOf(c);
        }
        spaceWidth = starts[' '] == SKIP ? 1 : 0;
    }

    private void watch(String words) {
        for (StringTokenizer list = new StringTokenizer(words); list.hasMoreTokens(); ) {
            String word = list.nextToken();
            if (word.equals(".")) {
                beforeWords['.'] = MARKS;
            } else if (word.length() == 1) {
                watchedLetters[Character.toLowerCase(word.charAt(0))] = true;
                watchedLetters[Character.toUpperCase(word.charAt(0))] = true;
            }
            int type = types.keyword(word, 0, word.length());
            askedWords[type] = (byte) (askedWords[type] | (type == TokenTypes.WORD ? 0 : ENDS));
        }
    }

    private int effectOnWord(char c) {
        if (alphabet.continuesWord(c)) {
            return c >= ' ' ? GOES_ON : UNSURE;
        }
        return c == '\'' || c == '"' || c == '&' ? UNSURE : c == '.' ? QUALIFIES : ENDS;
    }

    private int startOf(char c) {
        boolean digit = Lexicon.isDigit(c);
        boolean word = alphabet.startsWord(c) && inWords[c] == GOES_ON && !digit;
        boolean blank = alphabet.isWhitespace(c);
        for (TokenReader reader : alphabet.readers(c)) {
            if (reader instanceof PickyReader picky && !word && !blank) {
                askBefore(c, picky.followers());
            } else if (reader instanceof QuoteReader quote && alphabet.readers(c).length == 1 && isOrdinary(quote)) {
                quotedTypes[c] = (short) types.type(quote.type());
                kinds[quotedTypes[c]] = (byte) quote.kind().ordinal();
                return READ_QUOTED;
            } else if (!word || !(reader instanceof WordReader)) {
                return ASK;
            }
        }
        if (blank || word) {
            return blank ? SKIP : READ_WORD;
        } else if (digit) {
            askBefore(c, ".eE0123456789");
            for (char next = 0; next < TokenTypes.ASCII; next++) {
                askedPairs[2 * c + next / Long.SIZE] |= alphabet.continuesWord(next) ? 1L << next : 0;
            }
            return READ_DIGITS;
        }
        askBefore(c, types.secondCharacters(c));
        askBefore(c, c == '.' ? "0123456789" : c == '/' ? "*" : "");
        for (String opener : alphabet.lineComments) {
            if (opener.charAt(0) == c && opener.length() == 1) {
                return ASK;
            }
            askBefore(c, opener.charAt(0) == c ? opener.substring(1, 2) : "");
        }
        int symbol = !alphabet.startsWord(c) ? types.symbol(String.valueOf(c), 0) : TokenTypes.STRAY;
        return symbol == TokenTypes.STRAY || symbol == TokenTypes.SEMICOLON ? ASK : symbol;
    }

    /** Whether a quote has no prefix, and a type that no other kind of ordinary token has. */
    private boolean isOrdinary(QuoteReader quote) {
        int type = types.type(quote.type());
        boolean free = kinds[type] == TokenKind.IDENTIFIER.ordinal()
                || kinds[type] == quote.kind().ordinal();
        return quote.opener().length() == 1
                && !Character.isLetter(quote.opener().charAt(0))
                && type > TokenTypes.DOT
                && free
                && quote.kind() != TokenKind.RAW;
    }

    private void askBefore(char first, String followers) {
        for (int at = 0; at < followers.length(); at++) {
            char next = followers.charAt(at);
            if (next < TokenTypes.ASCII) {
                askedPairs[2 * first + next / Long.SIZE] |= 1L << next;
            }
        }
    }

    /** Whether a {@link WordReader} may want a word, given the character before it and the effect of the one after. */
    boolean asksAboutWord(int type, char before, int after) {
        return (askedWords[type] & (beforeWords[before & (TokenTypes.ASCII - 1)] | after)) != 0;
    }

    /** 1 for a space, unless that concerns a reader; else 0. It has no branch. */
    int widthOfSpace(char c) {
        return ((c ^ ' ') - 1) >>> (Integer.SIZE - 1) & spaceWidth;
    }

    /** Whether a symbol, or the digits that start with a character, may be something else before another character. */
    boolean asksBefore(char first, char next) {
        return next >= TokenTypes.ASCII || (askedPairs[2 * first + next / Long.SIZE] & 1L << next) != 0;
    }
}
