package io.github.sqlsense.completion.internal;

import io.github.sqlsense.core.internal.Language;
import io.github.sqlsense.core.internal.StatementParser;
import io.github.sqlsense.core.internal.parse.Walk;
import io.github.sqlsense.core.internal.scan.TokenTypes;
import io.github.sqlsense.core.internal.scan.Tokens;
import io.github.sqlsense.core.internal.tree.Mender;
import io.github.sqlsense.core.internal.tree.Mending;
import io.github.sqlsense.core.internal.tree.Mismatch;
import io.github.sqlsense.syntax.TokenKind;
import org.jspecify.annotations.Nullable;

/** Walks one range of the splitter, mending its errors, and cuts it into statements where a semicolon is missing. */
final class MendingWalk {
    /** After this many edits, the rest of a statement is given up. */
    private static final int MOST_EDITS = 40;
    /** Two readings are compared over this many tokens. */
    private static final int HORIZON = 10;
    /** A new statement must take this many tokens to be believed. */
    private static final int LEAST_REACH = 3;

    private static final int NO_CUT = -1;
    private static final int GIVEN_UP = -2;

    private final Language language;
    private final TokenTypes types;
    private final Words words;
    private final int fromKeyword;
    private final StatementParser parser;
    private final String text;
    private final Tokens tokens;
    /** The caret's token, at which anything fits; -1 if the caret is elsewhere. */
    private final int caret;

    private Mender mender;
    private int first;
    private int judged;
    private int edits;
    private int cut = NO_CUT;

    MendingWalk(Language language, StatementParser parser, String text, Tokens tokens, int caret) {
        this.language = language;
        this.types = language.types();
        this.words = Words.of(language);
        this.fromKeyword = types.type("FROM");
        this.parser = parser;
        this.text = text;
        this.tokens = tokens;
        this.caret = caret;
        mender = parser.mender(tokens);
    }

    /** The current statement's first token. */
    int first() {
        return first;
    }

    boolean isMended() {
        return edits > 0;
    }

    /** The walk up to the caret, or null if too much is wrong before it. Statements on the way go to the history. */
    @Nullable
    Walk walkToCaret(History history) {
        for (int end = nextCut(caret); end != NO_CUT; end = nextCut(caret)) {
            if (end == GIVEN_UP) {
                end = lastLineWithVerb();
                if (end == first) {
                    return null;
                }
            }
            history.add(tokens, first, end);
            restart(end);
        }
        Walk walk = mender.walk();
        Walk meant = caret > first && words.isClauseWord(tokens.type(caret - 1)) ? words.asKeyword(walk) : walk;
        return meant.isStuck() ? walk : meant;
    }

    /**
     * Goes to the end of the current statement, and gives valid tokens for it. Those that are made up are empty, and so
     * is the caret's, so that no catalog is asked for half a name.
     */
    Tokens finish() {
        return isValidAsItIs() ? withEmptyCaret() : mendToEnd();
    }

    /** The machine is many times faster than the walk. */
    private boolean isValidAsItIs() {
        for (int index = 1; index < tokens.count(); index++) {
            if (Mender.lacksOperandBefore(types, tokens, index)) {
                return false;
            }
        }
        return caret >= 0 && first == 0 && edits == 0 && parser.accepts(tokens);
    }

    private Tokens withEmptyCaret() {
        Tokens valid = new Tokens(tokens.count(), Integer.MAX_VALUE);
        valid.language(language);
        for (int index = 0; index < tokens.count(); index++) {
            int start = tokens.start(index);
            valid.add(tokens.type(index), tokens.kind(index), start, index == caret ? start : tokens.end(index));
        }
        return valid;
    }

    private Tokens mendToEnd() {
        cut = nextCut(tokens.count());
        Mending mending = mender.close();
        Tokens valid = new Tokens(mending.count(), Integer.MAX_VALUE);
        valid.language(language);
        int end = tokens.start(first);
        for (int index = 0; index < mending.count(); index++) {
            int origin = mending.origin(index);
            int type = mending.type(index);
            int start = origin == Mending.MADE_UP ? end : tokens.start(origin);
            end = origin == Mending.MADE_UP ? end : tokens.end(origin);
            TokenKind kind = tokens.type(origin) == type ? tokens.kind(origin) : types.kind(type);
            valid.add(type, kind, start, origin == caret ? start : end);
            edits += origin == Mending.MADE_UP ? 1 : 0;
        }
        return valid;
    }

    /** Moves on to the statement after a finished one; false if there is none. */
    boolean next() {
        if (cut >= 0) {
            restart(cut);
        }
        return cut >= 0;
    }

    private void restart(int index) {
        mender = parser.mender(tokens).from(index);
        first = index;
        judged = index;
        edits = 0;
    }

    /** Walks up to a token, or to one before it that starts another statement. */
    private int nextCut(int until) {
        while (true) {
            int stop = Math.min(until, Math.max(mender.at(), judged + 1));
            while (stop < until && !words.isVerb(tokens.type(stop)) && tokens.type(stop) != fromKeyword) {
                stop++;
            }
            Mismatch mismatch = mender.advance(stop);
            if (mismatch == null && stop == until) {
                return NO_CUT;
            }
            if (mismatch == null) {
                judged = stop;
                if (lacksItemBefore(stop, mender.walk())) {
                    edits++;
                    mender.mend(new Mismatch(tokens, stop, mender.walk(), null));
                } else if (tokens.type(stop) != fromKeyword && verbStartsAnew(stop, mender.walk())) {
                    return stop;
                }
                continue;
            }
            if (mender.isTooDeep() || edits >= MOST_EDITS) {
                return GIVEN_UP;
            }
            // The word before the mismatch may have passed for an alias. Past the caret it has to stay one.
            for (int index = until == caret ? mismatch.first() : mismatch.at(); index <= mismatch.at(); index++) {
                if (index > first && lineStartsAnew(index, mismatch.before(index))) {
                    return index;
                }
            }
            edits++;
            mender.mend(mismatch);
        }
    }

    /** Spark reads {@code SELECT a, FROM t} as a column called from, but an item is what is missing. */
    private boolean lacksItemBefore(int index, Walk before) {
        return tokens.type(index) == fromKeyword
                && tokens.type(index - 1) != TokenTypes.DOT
                && words.asKeyword(before.take(fromKeyword)).isStuck()
                && !words.asKeyword(before.take(TokenTypes.WORD).take(fromKeyword))
                        .isStuck()
                && reach(before.take(TokenTypes.WORD), index) >= LEAST_REACH;
    }

    private boolean verbStartsAnew(int verb, Walk before) {
        return words.asKeyword(before.take(tokens.type(verb))).isStuck()
                && (Probe.startsLine(text, tokens, verb) || Words.canEnd(before))
                && reach(words.start(), verb) >= Math.max(LEAST_REACH, reach(before, verb));
    }

    private boolean lineStartsAnew(int index, Walk before) {
        return types.isKeyword(tokens.type(index))
                && Probe.startsLine(text, tokens, index)
                && Words.canEnd(before)
                && reach(words.start(), index) >= LEAST_REACH;
    }

    /** How many tokens a walk takes from an index on. */
    private int reach(Walk from, int index) {
        Walk walk = from;
        for (int taken = 0; taken < HORIZON && index + taken != caret && index + taken <= tokens.count(); taken++) {
            walk = walk.take(tokens.type(index + taken));
            if (walk.isStuck()) {
                return taken;
            }
        }
        return HORIZON;
    }

    private int lastLineWithVerb() {
        int index = caret;
        while (index > first && !(words.isVerb(tokens.type(index)) && Probe.startsLine(text, tokens, index))) {
            index--;
        }
        return index;
    }
}
