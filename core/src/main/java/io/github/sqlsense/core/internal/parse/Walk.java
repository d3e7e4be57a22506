package io.github.sqlsense.core.internal.parse;

import io.github.sqlsense.core.internal.Interrupts;
import java.util.BitSet;
import java.util.function.IntPredicate;

/**
 * Every parse of some tokens at once. It is exact: a token is refused only if no valid script starts that way.
 * Immutable.
 */
public final class Walk {
    private final Automaton automaton;
    private final ParsePaths paths;
    private final int position;

    private Walk(Automaton automaton, ParsePaths paths, int position) {
        this.automaton = automaton;
        this.paths = paths;
        this.position = position;
    }

    /** The walk before a script's first token. */
    public static Walk start(Automaton automaton) {
        return new Walk(automaton, ParsePaths.of(automaton.start(), Frame.ROOT), 0);
    }

    public Automaton automaton() {
        return automaton;
    }

    /** How many tokens have been taken. */
    public int position() {
        return position;
    }

    /** Whether the last token was refused. */
    public boolean isStuck() {
        return paths.isEmpty();
    }

    /** Where the parses are, just after the last token. */
    public ParsePaths paths() {
        return paths;
    }

    /** The walk one token further. */
    public Walk take(int type) {
        if ((position & Interrupts.EVERY) == 0) {
            Interrupts.check();
        }
        return new Walk(automaton, Step.take(automaton, paths, type, position), position + 1);
    }

    /** The walk without the parses whose last token was matched in one of some rules. */
    public Walk without(IntPredicate rules) {
        ParsePaths kept = new ParsePaths();
        for (int path = 0; path < paths.size(); path++) {
            if (!rules.test(automaton.ruleOf(paths.state(path)))) {
                kept.add(paths.state(path), paths.frame(path));
            }
        }
        return new Walk(automaton, kept, position);
    }

    /** How many rules are open. */
    public int depth() {
        return paths.isEmpty() ? 0 : paths.frame(0).depth();
    }

    /** The types that can come next, without the keywords that fit only as names. */
    public BitSet expected() {
        BitSet types = new BitSet();
        ParsePaths next = lookAround(automaton::isWordClass);
        for (int path = 0; path < next.size(); path++) {
            if (automaton.op(next.state(path)) != Automaton.CALL) {
                types.or(automaton.visible(next.state(path)));
            }
        }
        return types;
    }

    /**
     * What can come next: the states that match a token, and those that call a rule which {@code stopAt} takes. A frame
     * whose position is this walk's belongs to a rule that starts here.
     */
    public ParsePaths lookAround(IntPredicate stopAt) {
        return Step.lookAround(automaton, paths, position, stopAt);
    }
}
