package io.github.sqlsense.core.internal.template.jinja;

import org.jspecify.annotations.Nullable;

/** An answer that one rendering gave to a condition whose value is unknown. */
final class Guess {
    /**
     * A condition and its outcome.
     *
     * @param subject what the condition compares with a constant, if it does; it equals at most one
     */
    record Answer(String condition, @Nullable String subject, boolean holds) {
        Answer opposite() {
            return new Answer(condition, subject, !holds);
        }
    }

    final Answer answer;
    /** Where the condition stands in the template. */
    final int site;
    /** The last guess that it took to get there. */
    final @Nullable Guess given;

    Guess(Answer answer, int site, @Nullable Guess given) {
        this.answer = answer;
        this.site = site;
        this.given = given;
    }

    Guess opposite() {
        return new Guess(answer.opposite(), site, given);
    }

    /** Tells the outcomes of all the template's conditions apart. */
    long branch() {
        return 2L * site + (answer.holds() ? 1 : 0);
    }
}
