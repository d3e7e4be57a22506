package io.github.sqlsense.core.internal.errors;

import io.github.sqlsense.core.internal.Language;
import io.github.sqlsense.core.internal.Settings;
import io.github.sqlsense.core.internal.parse.Automaton;
import io.github.sqlsense.core.internal.parse.Machine;
import io.github.sqlsense.core.internal.parse.Trace;
import io.github.sqlsense.core.internal.profile.Mark;
import io.github.sqlsense.core.internal.profile.Profile;
import io.github.sqlsense.core.internal.profile.Version;
import io.github.sqlsense.core.internal.scan.Masks;
import io.github.sqlsense.core.internal.scan.Scanner;
import io.github.sqlsense.core.internal.scan.TokenTypes;
import io.github.sqlsense.core.internal.scan.Tokens;
import io.github.sqlsense.core.internal.tree.Mismatch;
import io.github.sqlsense.syntax.TokenKind;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Finds the release of the same engine that a refused statement belongs to, and the syntax that makes it so. */
final class OtherReleases {
    /** A longer statement is not worth parsing once for each release. */
    private static final int MOST_TOKENS = 50_000;

    private static final int MOST_QUOTED_WORDS = 4;

    /**
     * What to say of it.
     *
     * @param ofName whether the other release merely takes a word for a name, so that quoting it is the cure
     */
    record Finding(String sentence, boolean ofName) {}

    /** A mark that the other release passed and ours cannot, before the token at an index. */
    private record Passage(Mark mark, int index, boolean ofName) {}

    private final Language own;
    private final String text;
    private final Settings settings;
    private final Messages messages;

    OtherReleases(Language own, String text, Settings settings, Messages messages) {
        this.own = own;
        this.text = text;
        this.settings = settings;
        this.messages = messages;
    }

    /** Null if no other release takes the statement. */
    @Nullable
    Finding find(Mismatch mismatch) {
        Tokens ours = mismatch.tokens();
        if (ours.count() > MOST_TOKENS || ours.type(mismatch.at()) == TokenTypes.UNCLOSED) {
            return null;
        }
        String statement = text.substring(ours.start(0), ours.end(ours.count() - 1));
        int errorAt = ours.start(Math.min(mismatch.at(), ours.count() - 1)) - ours.start(0);
        for (Language other : own.otherReleases()) {
            Tokens theirs = Scanner.scanAll(
                    Masks.apply(statement, settings), other.alphabet(), settings.templates(), 2 * MOST_TOKENS);
            Passages passages = new Passages(other.automaton(), own.profile());
            Machine machine = other.parser().machine(settings.limits().maxNesting());
            if (theirs.count() > 0 && machine.run(theirs.types(), false, passages) == Machine.Outcome.ACCEPTED) {
                return describe(other, statement, theirs, passages.nearest(theirs, errorAt), errorAt);
            }
        }
        return null;
    }

    private Finding describe(Language other, String statement, Tokens theirs, @Nullable Passage passage, int errorAt) {
        String title = own.dialect().title();
        Version release = Objects.requireNonNull(other.profile().release());
        if (passage != null && passage.ofName()) {
            String word = statement.substring(theirs.start(passage.index()), theirs.end(passage.index()));
            return new Finding(messages.format("release.name", Messages.excerpt(word), title, release), true);
        }
        Version ours = own.profile().release();
        for (Mark.Bound bound :
                passage == null ? List.<Mark.Bound>of() : passage.mark().bounds()) {
            boolean upper =
                    bound.relation().equals("before") || bound.relation().equals("until");
            if (passage != null && (ours == null ? upper : !bound.admits(ours))) {
                String subject = passage.mark().subject();
                if (subject.isEmpty()) {
                    subject = "'" + phrase(statement, theirs, passage.index()) + "'";
                } else if (!upper) {
                    subject = messages.format("release.subject", subject);
                }
                return new Finding(
                        messages.format("release." + bound.relation(), subject, title, bound.version()), false);
            }
        }
        boolean ofName = false;
        for (int index = 0; index < theirs.count() && theirs.start(index) <= errorAt; index++) {
            ofName = theirs.type(index) == TokenTypes.WORD || (index > 0 && theirs.type(index - 1) == TokenTypes.WORD);
        }
        return new Finding(messages.format("release.other", title, release), ofName);
    }

    /** The keywords from an index on, or else the one token there. */
    private static String phrase(String statement, Tokens tokens, int from) {
        int first = Math.min(from, tokens.count() - 1);
        List<String> words = new ArrayList<>();
        for (int index = first;
                index < Math.min(tokens.count(), first + MOST_QUOTED_WORDS) && tokens.kind(index) == TokenKind.KEYWORD;
                index++) {
            words.add(
                    statement.substring(tokens.start(index), tokens.end(index)).toUpperCase(Locale.ROOT));
        }
        return words.isEmpty()
                ? Messages.excerpt(statement.substring(tokens.start(first), tokens.end(first)))
                : String.join(" ", words);
    }

    private static final class Passages implements Trace {
        private final Automaton automaton;
        private final Profile ours;
        private final List<Passage> found = new ArrayList<>();
        private final byte[] verdicts;
        private boolean inWordClass;
        private int next;

        Passages(Automaton automaton, Profile ours) {
            this.automaton = automaton;
            this.ours = ours;
            verdicts = new byte[automaton.nameCount()];
        }

        @Override
        public void enter(int rule) {
            inWordClass = automaton.isWordClass(rule);
        }

        @Override
        public void label(int name) {
            if (automaton.isMark(name) && verdicts[name] == 0) {
                Mark mark = Mark.of(automaton.name(name).substring(1));
                if (mark.holds(ours)) {
                    verdicts[name] = 1;
                } else {
                    found.add(new Passage(mark, next, inWordClass));
                }
            }
        }

        @Override
        public void token(int index) {
            next = index + 1;
            inWordClass = false;
        }

        /** The outermost of the last passages up to the error, or else the first one after it. */
        @Nullable
        Passage nearest(Tokens tokens, int errorAt) {
            Passage best = null;
            for (Passage passage : found) {
                boolean reached = passage.index() < tokens.count() && tokens.start(passage.index()) <= errorAt;
                best = best == null || (reached && passage.index() > best.index()) ? passage : best;
            }
            return best;
        }
    }
}
