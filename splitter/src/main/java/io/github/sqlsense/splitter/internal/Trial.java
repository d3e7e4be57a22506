package io.github.sqlsense.splitter.internal;

import io.github.sqlsense.core.internal.Language;
import io.github.sqlsense.core.internal.Settings;
import io.github.sqlsense.core.internal.parse.Machine;
import io.github.sqlsense.core.internal.parse.Trace;
import io.github.sqlsense.core.internal.parse.Walk;
import io.github.sqlsense.core.internal.profile.StatementWords;
import io.github.sqlsense.core.internal.scan.TokenTypes;
import io.github.sqlsense.core.internal.scan.Tokens;
import java.util.Set;
import java.util.function.Predicate;

/**
 * A look ahead at the next statement in one language. It reads a window of the text, and no more than it needs, so a
 * long script without semicolons is not read again for each statement.
 */
final class Trial {
    private static final int FIRST_WINDOW = 512;
    /** The last tokens of a window may be cut short, or wait for what follows. */
    private static final int MARGIN = 12;
    /** Some engines take these for names, but a statement that needs that is likelier to be broken. */
    private static final Set<String> CLAUSE_WORDS =
            Set.of("SELECT", "FROM", "WHERE", "AND", "OR", "NOT", "HAVING", "JOIN");

    final Language language;
    /** Where the window starts in the whole text. */
    final int offset;

    final String window;
    /** The tokens up to where the plain splitter ends the statement, or to the window's end. */
    final Tokens tokens;
    /** Whether the window holds all of them. */
    final boolean whole;
    /** The first token that does not fit, the count if the statement ends early, or -1 if it is valid. */
    final int refusedAt;

    private boolean misread;

    private Trial(Language language, String text, int offset, int size, String delimiter, Settings settings) {
        this.language = language;
        this.offset = offset;
        window = text.substring(offset, (int) Math.min(text.length(), (long) offset + size));
        Splitter splitter = Splitter.plain(language, window, delimiter, settings);
        boolean found = splitter.next();
        tokens = splitter.tokens();
        whole = offset + window.length() == text.length()
                || splitter.position() < window.length()
                || tokens.overflowed();
        Machine machine = language.parser().machine(settings.limits().maxNesting());
        boolean settled = !found || tokens.overflowed();
        refusedAt =
                settled || machine.run(tokens.types(), false, new NameCheck()) != Machine.Outcome.REFUSED ? -1 : walk();
    }

    /** Widens the window until it holds the statement, or shows where it breaks and is {@code enough}. */
    static Trial of(
            Language language, String text, int offset, String delimiter, Settings settings, Predicate<Trial> enough) {
        for (int size = FIRST_WINDOW; ; size = (int) Math.min(Integer.MAX_VALUE, 4L * size)) {
            Trial trial = new Trial(language, text, offset, size, delimiter, settings);
            boolean broken = trial.refusedAt >= 0 && trial.isSure(trial.refusedAt);
            // Raw text fits whatever it holds, so it never breaks.
            boolean raw = settings.optionalSemicolons() && trial.refusedAt < 0;
            if (trial.whole || ((broken || raw) && enough.test(trial))) {
                return trial;
            }
        }
    }

    /** Whether a token and those just after it would be the same in a wider window. */
    boolean isSure(int index) {
        return whole || index + MARGIN < tokens.count();
    }

    /** How far into the window the statement is valid; past every index if all of it is. */
    int reach() {
        if (refusedAt < 0) {
            return misread ? -1 : Integer.MAX_VALUE;
        }
        return misread ? -1 : refusedAt < tokens.count() ? tokens.start(refusedAt) : tokens.end(tokens.count() - 1);
    }

    StatementWords words() {
        return new StatementWords(window, tokens);
    }

    private int walk() {
        Walk walk = Walk.start(language.automaton());
        for (int index = 0; index <= tokens.count(); index++) {
            walk = walk.take(tokens.type(index));
            if (walk.isStuck()) {
                return index;
            }
        }
        return -1;
    }

    /** Spark takes {@code SELECT a FROM t WHERE}, with WHERE as an alias. */
    private final class NameCheck implements Trace {
        private boolean inWordClass;

        @Override
        public void enter(int rule) {
            inWordClass = language.automaton().isWordClass(rule);
        }

        @Override
        public void token(int index) {
            misread |= inWordClass
                    && CLAUSE_WORDS.contains(language.types().name(tokens.type(index)))
                    && tokens.type(index - 1) != TokenTypes.DOT
                    && !language.types().name(tokens.type(index - 1)).equals("AS");
            inWordClass = false;
        }
    }
}
