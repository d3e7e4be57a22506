package io.github.sqlsense.core.internal.parse;

import io.github.sqlsense.syntax.SqlRule;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** One run of the automaton, from a place up to the end of a move. */
final class Lesson {
    /** A branch that more tokens than this decide is predicted each time, because its moves would be too many. */
    private static final int MOST_PEEKED = 4;

    final List<Place> pushed = new ArrayList<>();
    final Events events;
    /** How many tokens it has looked at. */
    int peeked = 1;

    private final Automaton automaton;
    private final PredictionCache predictions;
    private final int[] types;
    private final int at;
    private int state;
    private int precedence;
    private int[] calls;
    private int top;

    Lesson(Automaton automaton, PredictionCache predictions, Place from, int[] types, int at) {
        this.automaton = automaton;
        this.predictions = predictions;
        events = new Events(automaton);
        this.types = types;
        this.at = at;
        calls = resume(from);
    }

    private int[] resume(Place place) {
        state = place.state;
        precedence = place.precedence;
        top = place.calls.length;
        return Arrays.copyOf(place.calls, top + 32);
    }

    /** Where it stands. */
    Place place() {
        return new Place(state, precedence, Arrays.copyOf(calls, top));
    }

    /** Gives the kind of the move. */
    int run() {
        while (true) {
            int argument = automaton.argument(state);
            switch (automaton.op(state)) {
                case Automaton.BRANCH -> {
                    int chosen = choose();
                    if (chosen == Contest.OPEN || chosen == Contest.LOST) {
                        return chosen == Contest.OPEN ? Moves.DECIDE : Moves.REFUSE;
                    }
                    state = chosen;
                }
                case Automaton.CALL -> call(argument);
                case Automaton.RETURN -> {
                    events.exit();
                    if (top > 0) {
                        top -= 2;
                        state = calls[top];
                        precedence = calls[top + 1];
                    } else if (pushed.isEmpty()) {
                        return Moves.RETURN;
                    } else {
                        calls = resume(pushed.remove(pushed.size() - 1));
                    }
                }
                case Automaton.LABEL -> {
                    events.label(argument);
                    state = automaton.next(state);
                }
                case Automaton.OPERATOR -> {
                    if (automaton.precedence(state) < precedence) {
                        return Moves.REFUSE;
                    }
                    events.operator(argument, state);
                    state = automaton.next(state);
                }
                default -> {
                    if (!automaton.takes(state, types[at])) {
                        return Moves.REFUSE;
                    }
                    state = automaton.next(state);
                    if (types[at] != 0) {
                        return Moves.TAKE;
                    }
                }
            }
        }
    }

    private int choose() {
        int chosen = automaton.soleAlternative(state, types[at]);
        if (chosen != Contest.OPEN) {
            return chosen;
        }
        long verdict = predictions.predictWithin(state, automaton.slot(state, precedence), types, at, MOST_PEEKED);
        peeked = Math.max(peeked, (int) (verdict >> Integer.SIZE));
        return (int) verdict;
    }

    private void call(int target) {
        int back = automaton.next(state);
        int rule = automaton.ruleOf(target);
        if (nests(automaton.vocabulary(rule)) || isOpen(back)) {
            pushed.add(new Place(back, precedence, Arrays.copyOf(calls, top)));
            top = 0;
        } else {
            calls = top + 2 > calls.length ? Arrays.copyOf(calls, 2 * top + 2) : calls;
            calls[top] = back;
            calls[top + 1] = precedence;
            top += 2;
        }
        precedence = automaton.precedence(state);
        state = target;
        events.enter(rule);
    }

    /** No place holds one call twice, so a stack of places is as high as the deepest nesting. */
    private boolean isOpen(int back) {
        for (int call = 0; call < top; call += 2) {
            if (calls[call] == back) {
                return true;
            }
        }
        return false;
    }

    private static boolean nests(SqlRule rule) {
        return rule == SqlRule.EXPRESSION
                || rule == SqlRule.SIMPLE_SELECT
                || rule == SqlRule.QUERY
                || rule == SqlRule.TABLE_REFERENCE
                || rule == SqlRule.FUNCTION_CALL
                || rule == SqlRule.CASE_EXPRESSION
                || rule == SqlRule.DATA_TYPE
                || rule == SqlRule.STATEMENT;
    }
}
