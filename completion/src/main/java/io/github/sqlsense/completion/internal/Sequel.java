package io.github.sqlsense.completion.internal;

import io.github.sqlsense.core.internal.parse.Walk;
import io.github.sqlsense.core.internal.scan.TokenTypes;
import io.github.sqlsense.core.internal.scan.Tokens;
import java.util.List;

/**
 * Weighs a word by the text after the caret. Where that text does not go on from what is before, a word that joins the
 * two is very likely the missing one. Where it does, a word that keeps it so is only a little more likely.
 */
final class Sequel {
    /** A word is judged by this many tokens after it. */
    private static final int HORIZON = 6;

    private static final double MENDS = 10;
    private static final double KEEPS = 2;

    private final Site site;
    private final Tokens tokens;
    private final Words words;
    private final int next;
    private final int reachAlone;
    private final double ofName;

    Sequel(Site site) {
        this.site = site;
        tokens = site.probe().tokens();
        words = Words.of(site.language());
        next = site.probe().index() + 1;
        reachAlone = isEmpty() ? HORIZON : reach(site.walk());
        ofName = isEmpty() ? 0 : weight(site.walk().take(TokenTypes.WORD));
    }

    /** At a statement's end the user is still typing, and a word that would end it is no likelier than another. */
    private boolean isEmpty() {
        return next == tokens.count() || tokens.type(next) == TokenTypes.SEMICOLON;
    }

    /** The weight of a word after which all fits. */
    double most() {
        return isEmpty() ? 0 : reachAlone == HORIZON ? KEEPS : MENDS;
    }

    /** Whether the text after the caret goes on without any word. */
    boolean isOptional() {
        return reachAlone == HORIZON;
    }

    double ofName() {
        return ofName;
    }

    double ofKeywords(List<String> phrase) {
        if (isEmpty() || (phrase.size() == 1 && !site.candidates().canPrecede(phrase.get(0), tokens.type(next)))) {
            return 0;
        }
        return weight(words.after(site.walk(), phrase));
    }

    private double weight(Walk after) {
        int reach = reach(after);
        if (reachAlone == HORIZON) {
            return reach == HORIZON ? KEEPS : 0;
        }
        return reach == HORIZON ? MENDS : reach > reachAlone ? reach : 0;
    }

    private int reach(Walk from) {
        Walk walk = from;
        for (int taken = 0; taken < HORIZON && next + taken <= tokens.count(); taken++) {
            int type = tokens.type(next + taken);
            walk = walk.take(type);
            // Nobody means a column called FROM.
            if (words.isClauseWord(type) && tokens.type(next + taken - 1) != TokenTypes.DOT) {
                walk = words.asKeyword(walk);
            }
            if (walk.isStuck()) {
                // Text that fits up to its end is only unfinished.
                return taken > 0 && next + taken == tokens.count() ? HORIZON : taken;
            }
        }
        return HORIZON;
    }
}
