package io.github.sqlsense.core.internal.template.jinja;

import io.github.sqlsense.core.internal.Source;
import io.github.sqlsense.core.internal.template.jinja.Guess.Answer;
import io.github.sqlsense.syntax.Diagnostic;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.UnaryOperator;

/**
 * Finds a few ways through a template that together take every branch. Each aims at all the branches still open that go
 * together, so 200 {@code if}s in a row need two.
 *
 * <p>Two conditions may exclude each other in ways that the text does not show. So an error that goes away when an
 * earlier condition is turned around counts against that pair of answers, and not against the template.
 */
public final class BranchSearch {
    /** After this many ways, one is tried on which {@code x} equals every constant that it has yet to equal. */
    private static final int EXACT_WAYS = 16;

    private static final int MOST_WAYS = 256;
    private static final int MOST_TRIALS = 64;
    /** No way is added once this many characters have been gone through, unless there are fewer than four. */
    private static final long MOST_CHARACTERS = 32_000_000;
    /** How many earlier conditions are suspected of excluding the last one before an error. */
    private static final int SUSPECTS = 4;

    private final Template template;
    private final UnaryOperator<String> quoter;
    private final Function<Source, List<Diagnostic>> validator;
    private final Map<Answer, List<Answer>> conflicts = new HashMap<>();
    private final Map<String, List<Diagnostic>> verdicts = new HashMap<>();
    private final Map<Long, Guess> open = new LinkedHashMap<>();
    private final Set<Long> closed = new HashSet<>();
    private final Set<Integer> confirmedErrors = new HashSet<>();
    private final List<Rendering> ways = new ArrayList<>();
    private long characters;
    private int trials;

    /**
     * Runs the search.
     *
     * @param quoter writes one part of a table's name
     * @param validator gives the syntax errors of SQL, in order
     */
    public BranchSearch(Template template, UnaryOperator<String> quoter, Function<Source, List<Diagnostic>> validator) {
        this.template = template;
        this.quoter = quoter;
        this.validator = validator;
        boolean shortcutTried = false;
        do {
            boolean shortcut = ways.size() == EXACT_WAYS && !shortcutTried;
            shortcutTried |= shortcut;
            tryWay(shortcut);
        } while (ways.isEmpty()
                || (!open.isEmpty() && ways.size() < MOST_WAYS && (characters < MOST_CHARACTERS || ways.size() < 4)));
    }

    /** The ways, of which several may write the same SQL. */
    public List<Rendering> ways() {
        return ways;
    }

    /** Whether the ways take every branch that can be reached. */
    public boolean isComplete() {
        return open.isEmpty();
    }

    /** The syntax errors of a way's SQL. */
    public List<Diagnostic> errors(Rendering way) {
        return verdicts.computeIfAbsent(way.sql().text(), text -> validator.apply(way.sql()));
    }

    private void tryWay(boolean shortcut) {
        Guesses guesses = new Guesses(conflicts, !shortcut);
        List<Long> aims = new ArrayList<>();
        open.forEach((branch, target) -> {
            if (guesses.aimAt(target)) {
                aims.add(branch);
            }
        });
        Rendering way = render(guesses);
        if (shortcut && !errors(way).isEmpty()) {
            aimFirstAt(errors(way).get(0).position().startIndex());
            return;
        }
        if (!shortcut && learnsConflict(way)) {
            return;
        }
        ways.add(way);
        closed.addAll(aims);
        guesses.made().forEach(guess -> closed.add(guess.branch()));
        open.keySet().removeIf(closed::contains);
        for (Guess guess : guesses.made()) {
            Guess other = guess.opposite();
            if (!closed.contains(other.branch())) {
                open.putIfAbsent(other.branch(), other);
            }
        }
    }

    /** Puts the branch just before a place first, so that a way that can really be taken judges an error there. */
    private void aimFirstAt(int place) {
        List<Guess> targets = new ArrayList<>(open.values());
        targets.sort(Comparator.comparingInt(target -> target.site <= place ? place - target.site : Integer.MAX_VALUE));
        open.clear();
        targets.forEach(target -> open.put(target.branch(), target));
    }

    private boolean learnsConflict(Rendering way) {
        if (!way.guessesSeveral()) {
            return false;
        }
        for (Diagnostic error : errors(way)) {
            int at = error.position().startIndex();
            if (trials < MOST_TRIALS && !confirmedErrors.contains(at) && learnsConflict(way, at)) {
                return true;
            }
            confirmedErrors.add(at);
        }
        return false;
    }

    private boolean learnsConflict(Rendering way, int errorAt) {
        Answer last = null;
        Set<Answer> suspects = new HashSet<>();
        List<Guess> made = way.guesses.made();
        for (int index = made.size() - 1; index >= 0 && suspects.size() < SUSPECTS; index--) {
            Guess guess = made.get(index);
            if (guess.site > errorAt || guess.answer.equals(last)) {
                continue;
            }
            if (last == null) {
                last = guess.answer;
            } else if (suspects.add(guess.answer) && isCuredWithout(guess.answer, last, way, errorAt)) {
                conflicts.computeIfAbsent(last, answer -> new ArrayList<>()).add(guess.answer);
                conflicts
                        .computeIfAbsent(guess.answer, answer -> new ArrayList<>())
                        .add(last);
                return true;
            }
        }
        return false;
    }

    /** Whether the place of an error is reached and passed when one answer is turned around and another is kept. */
    private boolean isCuredWithout(Answer suspect, Answer kept, Rendering way, int errorAt) {
        trials++;
        Rendering trial = render(way.guesses.without(suspect));
        Set<Integer> known = new HashSet<>();
        errors(way).forEach(error -> known.add(error.position().startIndex()));
        return trial.guesses.made().stream().anyMatch(guess -> guess.answer.equals(kept))
                && (trial.sql().indexOfRoot(errorAt) >= 0 || way.sql().indexOfRoot(errorAt) < 0)
                && errors(trial).stream()
                        .map(error -> error.position().startIndex())
                        .noneMatch(at -> at == errorAt || (at < errorAt && !known.contains(at)));
    }

    private Rendering render(Guesses guesses) {
        Rendering way = template.render(guesses, quoter);
        characters += Math.max(template.length(), way.sql().text().length());
        return way;
    }
}
