package io.github.sqlsense.core.internal.scan;

import io.github.sqlsense.core.internal.Interrupts;
import io.github.sqlsense.spi.Lexicon;
import io.github.sqlsense.spi.TokenReader;
import io.github.sqlsense.syntax.TokenKind;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Cuts one text into tokens, from one semicolon to the next, so that a script of any size needs room for one statement.
 */
public final class Scanner extends TextCursor {
    /** Why {@link #scan} stopped. */
    public enum Stop {
        /** At a semicolon, which may be inside a block. */
        SEMICOLON,
        /** At the end of a statement, whatever is open. */
        STATEMENT_END,
        TEXT_END
    }

    /** Is told of every token, hidden or not, in order. */
    @FunctionalInterface
    public interface Sink {
        /** {@code type} is {@link TokenTypes#END} for a token that the parser does not see. */
        void token(int type, TokenKind kind, int start, int end);
    }

    private static final char BYTE_ORDER_MARK = '\uFEFF';

    private final Tokens out;
    private final boolean templates;
    /** Null where every token must be looked at. */
    private final @Nullable OrdinaryTokens ordinary;

    private final @Nullable Sink sink;
    private TokenTypes types;
    private List<List<String>> passedThrough = List.of();
    private int position;
    /** Where the statement ends at the latest. */
    private int limit;

    private int previousType = TokenTypes.END;
    private TokenKind previousKind = TokenKind.WHITESPACE;
    private int previousEnd = -1;
    private boolean atStatementStart = true;
    private @Nullable Stop stop;
    private @Nullable Object state;
    private int turns;
    private @Nullable Skimmer skimmer;
    private int wrapperStart = -1;
    private int wrapperEnd = -1;

    /** With templates on, the text must have gone through {@link Masks}. */
    public Scanner(String text, Alphabet alphabet, boolean templates, Tokens out, @Nullable Sink sink) {
        super(text, alphabet);
        this.types = alphabet.types;
        this.limit = text.length();
        this.out = out;
        this.templates = templates;
        this.sink = sink;
        ordinary = sink == null && !templates ? new OrdinaryTokens(text) : null;
        if (charAt(0) == BYTE_ORDER_MARK) {
            emitHidden(TokenKind.WHITESPACE, 1);
        }
    }

    /** Adds tokens up to the next place where a statement may end. */
    public Stop scan() {
        stop = null;
        while (position < limit) {
            if ((turns++ & Interrupts.EVERY) == 0) {
                Interrupts.check();
            }
            if (!atStatementStart && ordinary != null && delimiter.isEmpty()) {

                readOrdinary(ordinary, limit);
                if (position >= limit) {
                    continue;
                }
            }
            read(text.charAt(position));
            if (stop != null) {
                return stop;
            }
        }
        if (position < text.length()) {
            endStatement();
            return Stop.STATEMENT_END;
        }
        return Stop.TEXT_END;
    }

    /** The tokens of a whole text, up to a limit. */
    public static Tokens scanAll(String text, Alphabet alphabet, boolean templates, int limit) {
        Tokens tokens = new Tokens(Math.min(limit, text.length() / 4 + 4), limit);
        Scanner scanner = new Scanner(text, alphabet, templates, tokens, null);
        Stop stop;
        do {
            stop = scanner.scan();
        } while (stop != Stop.TEXT_END);
        return tokens;
    }

    /** Makes one raw token of each statement that starts with one of these runs of words. */
    public void passThrough(List<List<String>> firstWords) {
        passedThrough = firstWords;
    }

    /**
     * May make one statement of a run of queries and changes, and leave out the tokens after its verb, and those after
     * the name and the bracket of a CREATE TABLE, in the statements before an index. It is only for the lexicons of the
     * built-in dialects.
     */
    public void skimUpTo(int index) {
        skimmer = ordinary == null ? null : new Skimmer(text, ordinary, index);
    }

    /** Reads on in another alphabet. Call it between statements. */
    public void switchTo(Alphabet other) {
        if (other != alphabet) {
            alphabet = other;
            types = other.types;
            previousType = previousType == TokenTypes.SEMICOLON ? previousType : TokenTypes.END;
            state = null;
        }
    }

    /** Ends the next statement at this index, if nothing ends it before. */
    public void endAt(int index) {
        limit = index;
    }

    /** What the client has set to end a statement; empty if only a semicolon does. */
    public String delimiter() {
        return delimiter;
    }

    /**
     * Where the statement now in the buffer starts. A comment that wraps SQL, like MySQL's versioned one, is a part of
     * it.
     */
    public int statementStart() {
        return wrapperStart >= 0 && wrapperStart < out.start(0) ? wrapperStart : out.start(0);
    }

    /** Where the statement now in the buffer ends. */
    public int statementEnd() {
        int last = out.count() - 1;
        return out.type(last) == TokenTypes.SEMICOLON ? out.end(last) : Math.max(wrapperEnd, out.end(last));
    }

    /** Whether the client has set a delimiter in place of the semicolon. */
    public boolean hasDelimiter() {
        return !delimiter.isEmpty();
    }

    /** Empties the buffer for the next statement. */
    public void nextStatement() {
        out.clear();
        wrapperStart = -1;
        wrapperEnd = -1;
    }

    /**
     * Reads on through the tokens before an index that concern no reader, as most do. It tells whether there were any.
     */
    private boolean readOrdinary(OrdinaryTokens quick, int before) {
        int first = out.count();
        if (skimmer != null && first == 1) {
            position = skimmer.skim(alphabet, out, position, before);
        }
        position = quick.read(alphabet, out, position, before);
        int newest = out.count() - 1;
        if (newest >= first) {
            previousType = out.type(newest);
            previousKind = out.kind(newest);
            previousEnd = out.end(newest);
            atStatementStart = false;
        }
        return newest >= first;
    }

    private void read(char c) {
        if (isDelimiter(position)) {
            add(TokenTypes.SEMICOLON, TokenKind.PUNCTUATION, position + delimiter.length());
            endStatement();
            return;
        }
        if (atStatementStart && !passedThrough.isEmpty() && PassThrough.read(this, passedThrough)) {
            return;
        }
        if (templates && Templates.read(this)) {
            return;
        }
        if (atStatementStart && !alphabet.isWhitespace(c) && commentEnd(position) == position) {
            if (tryReaders(alphabet.statementReaders)
                    || (ordinary != null && delimiter.isEmpty() && readOrdinary(ordinary, position + 1))) {
                return;
            }
        }
        if (tryReaders(alphabet.readers(c))) {
            return;
        }
        if (alphabet.isWhitespace(c)) {
            emitHidden(TokenKind.WHITESPACE, whitespaceEnd(position + 1));
        } else if (Lexicon.isDigit(c) || (c == '.' && Lexicon.isDigit(charAt(position + 1)))) {
            readNumber();
        } else if (alphabet.startsWord(c)) {
            emitWord(wordEnd(position + 1));
        } else {
            readCommentOrSymbol();
        }
    }

    private boolean tryReaders(TokenReader[] readers) {
        int start = position;
        for (TokenReader reader : readers) {
            if (reader.read(this) && position > start) {
                return true;
            }
        }
        return false;
    }

    private void readNumber() {
        int end = numberEnd(position);
        int whole = digitsEnd(position);
        int fraction = charAt(whole) == '.' ? digitsEnd(whole + 1) : whole;
        int type = end == whole ? TokenTypes.INTEGER : end == fraction ? TokenTypes.DECIMAL : TokenTypes.FLOAT;
        add(type, TokenKind.NUMBER, end);
    }

    private void readCommentOrSymbol() {
        int comment = commentEnd(position);
        if (comment == NEVER) {
            emitUnclosed();
        } else if (comment > position) {
            emitHidden(TokenKind.COMMENT, comment);
        } else {
            int type = types.symbol(text, position);
            if (type == TokenTypes.STRAY) {
                add(type, TokenKind.ERROR, text.offsetByCodePoints(position, 1));
            } else {
                add(type, types.kind(type), position + types.name(type).length());
            }
        }
    }

    void add(int type, TokenKind kind, int end) {
        if (end <= position) {
            return;
        }
        int last = Math.min(end, text.length());
        out.add(type, kind, position, last);
        if (sink != null) {
            sink.token(type, kind, position, last);
        }
        previousType = type;
        previousKind = kind;
        previousEnd = last;
        position = last;
        atStatementStart = type == TokenTypes.SEMICOLON;
        if (atStatementStart && stop == null) {
            stop = Stop.SEMICOLON;
        }
    }

    @Override
    public void emit(String type, TokenKind kind, int end) {
        // A reader may take the word after a dot along with the dot, before the templates have seen it.
        int placeholder = templates && kind == TokenKind.IDENTIFIER ? Templates.nameEnd(this) : -1;
        if (placeholder >= 0) {
            add(TokenTypes.PLACEHOLDER, TokenKind.TEMPLATE, placeholder);
        } else {
            add(types.type(type), kind, kind == TokenKind.RAW ? Math.min(end, limit) : end);
        }
    }

    @Override
    public void emitWord(int end) {
        int type = types.keyword(text, position, end);
        add(type, types.kind(type), end);
    }

    @Override
    public void emitHidden(TokenKind kind, int end) {
        if (end <= position) {
            return;
        }
        int last = Math.min(end, text.length());
        if (kind == TokenKind.COMMENT) {
            noteWrapper(last);
        }
        if (sink != null) {
            sink.token(TokenTypes.END, kind, position, last);
        }
        position = last;
    }

    private void noteWrapper(int end) {
        if (text.startsWith("*/", position)) {
            wrapperEnd = end;
        } else if (out.count() == 0 && text.startsWith("/*", position) && !text.startsWith("*/", end - 2)) {
            wrapperStart = position;
        }
    }

    @Override
    public void emitUnclosed() {
        add(TokenTypes.UNCLOSED, TokenKind.ERROR, text.length());
    }

    @Override
    public void endStatement() {
        stop = Stop.STATEMENT_END;
        atStatementStart = true;
    }

    @Override
    public void delimiter(String newDelimiter) {
        delimiter = newDelimiter.equals(";") ? "" : newDelimiter;
    }

    @Override
    public int position() {
        return position;
    }

    @Override
    public boolean atStatementStart() {
        return atStatementStart;
    }

    @Override
    public boolean previousIs(String type) {
        return types.name(previousType).equals(type);
    }

    @Override
    public TokenKind previousKind() {
        return previousKind;
    }

    @Override
    public int previousEnd() {
        return previousEnd;
    }

    @Override
    public <T> T state(Class<T> type, Supplier<T> initial) {
        if (state == null) {
            state = initial.get();
        }
        return type.cast(state);
    }
}
