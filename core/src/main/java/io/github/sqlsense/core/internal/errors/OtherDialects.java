package io.github.sqlsense.core.internal.errors;

import io.github.sqlsense.core.internal.Language;
import io.github.sqlsense.core.internal.Settings;
import io.github.sqlsense.core.internal.parse.Automaton;
import io.github.sqlsense.core.internal.parse.Machine;
import io.github.sqlsense.core.internal.parse.Trace;
import io.github.sqlsense.core.internal.scan.Scanner;
import io.github.sqlsense.core.internal.scan.TokenTypes;
import io.github.sqlsense.core.internal.scan.Tokens;
import io.github.sqlsense.core.internal.tree.Mismatch;
import io.github.sqlsense.syntax.TokenKind;
import java.util.ArrayList;
import java.util.List;

/** Finds the dialects that a refused statement belongs to. */
final class OtherDialects {
    /** A longer statement is not worth parsing six more times. */
    private static final int MOST_TOKENS = 5000;

    private final Language own;
    private final String text;
    private final Settings settings;
    private final Iterable<Language> others;

    OtherDialects(Language own, String text, Settings settings, Iterable<Language> others) {
        this.own = own;
        this.text = text;
        this.settings = settings;
        this.others = others;
    }

    /** The titles of the dialects that take the statement as it was meant. */
    List<String> thatTake(Mismatch mismatch) {
        Tokens tokens = mismatch.tokens();
        List<String> titles = new ArrayList<>();
        if (tokens.count() <= MOST_TOKENS && tokens.type(mismatch.at()) != TokenTypes.UNCLOSED) {
            String statement = text.substring(tokens.start(0), tokens.end(tokens.count() - 1));
            for (Language other : others) {
                if (other.dialect() != own.dialect() && takes(other, statement, mismatch)) {
                    titles.add(other.dialect().title());
                }
            }
        }
        return titles;
    }

    private boolean takes(Language other, String statement, Mismatch mismatch) {
        Tokens theirs = Scanner.scanAll(statement, other.alphabet(), settings.templates(), 2 * MOST_TOKENS);
        NameCheck check = new NameCheck(other.automaton(), theirs, mismatch);
        Machine machine = other.parser().machine(settings.limits().maxNesting());
        return theirs.count() > 0
                && machine.run(theirs.types(), false, check) == Machine.Outcome.ACCEPTED
                && !check.misread;
    }

    /** Spark takes {@code SELECT a FROM t WHERE} by reading WHERE as an alias, which is not what was meant. */
    private static final class NameCheck implements Trace {
        private final Automaton automaton;
        private final Tokens theirs;
        private final Mismatch mismatch;
        private boolean inWordClass;
        boolean misread;

        NameCheck(Automaton automaton, Tokens theirs, Mismatch mismatch) {
            this.automaton = automaton;
            this.theirs = theirs;
            this.mismatch = mismatch;
        }

        @Override
        public void enter(int rule) {
            inWordClass = automaton.isWordClass(rule);
        }

        @Override
        public void token(int index) {
            Tokens ours = mismatch.tokens();
            boolean asName = inWordClass || theirs.type(index) == TokenTypes.WORD;
            for (int near = mismatch.first(); near <= Math.min(mismatch.at(), ours.count() - 1); near++) {
                boolean same = ours.start(near) - ours.start(0) == theirs.start(index);
                misread |= same && asName && ours.kind(near) == TokenKind.KEYWORD;
            }
            misread |= theirs.kind(index) == TokenKind.RAW && mismatch.at() > 0;
            inWordClass = false;
        }
    }
}
