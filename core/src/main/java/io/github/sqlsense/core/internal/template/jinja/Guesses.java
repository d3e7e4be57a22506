package io.github.sqlsense.core.internal.template.jinja;

import io.github.sqlsense.core.internal.template.jinja.Guess.Answer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The answers of one rendering. A condition gets the same one wherever it stands, and holds unless told otherwise. */
final class Guesses {
    private final Map<Answer, List<Answer>> conflicts;
    private final boolean exclusive;
    private final Map<String, Answer> answers = new HashMap<>();
    private final Set<String> matchedSubjects = new HashSet<>();
    private final List<Guess> made = new ArrayList<>();
    private @Nullable Guess path;

    /**
     * Starts with no answers.
     *
     * @param conflicts for an answer, those that are not to be given with it
     * @param exclusive whether {@code x == 'a'} rules out {@code x == 'b'}
     */
    Guesses(Map<Answer, List<Answer>> conflicts, boolean exclusive) {
        this.conflicts = conflicts;
        this.exclusive = exclusive;
    }

    /** Settles the answers that lead to a guess, unless one of them goes against those settled so far. */
    boolean aimAt(Guess target) {
        for (Guess guess = target; guess != null; guess = guess.given) {
            if (!allows(guess.answer)) {
                return false;
            }
        }
        for (Guess guess = target; guess != null; guess = guess.given) {
            settle(guess.answer);
        }
        return true;
    }

    /** The same answers but for one, which is turned around. */
    Guesses without(Answer changed) {
        Guesses other = new Guesses(conflicts, exclusive);
        other.settle(changed.opposite());
        answers.values().stream().filter(other::allows).forEach(other::settle);
        return other;
    }

    boolean ask(int site, String condition, @Nullable String subject) {
        Answer answer = answers.get(condition);
        if (answer == null) {
            answer = new Answer(condition, subject, true);
            answer = allows(answer) ? answer : answer.opposite();
            settle(answer);
        }
        path = new Guess(answer, site, path);
        made.add(path);
        return answer.holds();
    }

    /** How many different conditions have an answer. */
    int conditions() {
        return answers.size();
    }

    List<Guess> made() {
        return made;
    }

    /** The guesses on which the current place depends. */
    @Nullable
    Guess path() {
        return path;
    }

    /** Leaves the branches that were entered since {@link #path} gave this. */
    void backTo(@Nullable Guess earlier) {
        path = earlier;
    }

    private boolean allows(Answer answer) {
        Answer settled = answers.get(answer.condition());
        if (settled != null) {
            return settled.holds() == answer.holds();
        }
        for (Answer other : conflicts.getOrDefault(answer, List.of())) {
            if (other.equals(answers.get(other.condition()))) {
                return false;
            }
        }
        return !exclusive || !answer.holds() || answer.subject() == null || !matchedSubjects.contains(answer.subject());
    }

    private void settle(Answer answer) {
        answers.put(answer.condition(), answer);
        if (answer.holds() && answer.subject() != null) {
            matchedSubjects.add(answer.subject());
        }
    }
}
