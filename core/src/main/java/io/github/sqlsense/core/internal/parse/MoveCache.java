package io.github.sqlsense.core.internal.parse;

import io.github.sqlsense.syntax.SqlRule;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Learns {@link Move}s by stepping through the automaton, and keeps them. They depend on token types, never on text.
 */
final class MoveCache {
    /** A branch that more tokens than this decide is predicted each time, because its moves would be too many. */
    private static final int MOST_PEEKED = 3;

    private static final int[] NO_CALLS = {};

    final Place start;

    private final Automaton automaton;
    private final PredictionCache predictions;
    private final Map<Place, Place> places = new HashMap<>();
    private volatile long bytes;

    MoveCache(Automaton automaton, PredictionCache predictions) {
        this.automaton = automaton;
        this.predictions = predictions;
        start = place(automaton.start(), 0, NO_CALLS);
    }

    long bytes() {
        return bytes;
    }

    /** The move from a place at a token, which is no {@link Move.Kind#PEEK}. */
    Move learn(Place from, int[] types, int at) {
        Lesson lesson = new Lesson(from, types, at);
        Move.Kind kind = lesson.run();
        return keep(from, lesson, kind, types, at);
    }

    /** Where to go on once a long look-ahead has chosen a state. */
    synchronized Move learnChoice(Move decision, int chosen) {
        Move move = decision.move(chosen);
        if (move == null) {
            Place next = place(chosen, decision.next.precedence, decision.next.calls);
            move = add(decision, new Move(chosen, Move.Kind.JUMP, next, null, Events.NONE));
        }
        return move;
    }

    private synchronized Move keep(Place from, Lesson lesson, Move.Kind kind, int[] types, int at) {
        Fork fork = from;
        int last = at + lesson.peeked - 1;
        for (int ahead = at; ahead < last; ahead++) {
            Move peek = fork.move(types[ahead]);
            fork = peek != null ? peek : add(fork, new Move(types[ahead], Move.Kind.PEEK, from, null, Events.NONE));
        }
        Move known = fork.move(types[last]);
        if (known != null) {
            return known;
        }
        Place[] pushed = lesson.pushed.isEmpty() ? null : new Place[lesson.pushed.size()];
        for (int index = 0; pushed != null && index < pushed.length; index++) {
            Place own = lesson.pushed.get(index);
            pushed[index] = place(own.state, own.precedence, own.calls);
        }
        boolean goesOn = kind == Move.Kind.TAKE || kind == Move.Kind.DECIDE;
        Place next = goesOn ? place(lesson.state, lesson.precedence, lesson.calls()) : from;
        return add(fork, new Move(types[last], kind, next, pushed, lesson.events.toArray()));
    }

    private synchronized Move add(Fork fork, Move move) {
        fork.add(move);
        bytes += 100 + 4L * move.events.length;
        return move;
    }

    private synchronized Place place(int state, int precedence, int[] calls) {
        Place place = new Place(state, precedence, calls);
        Place known = places.putIfAbsent(place, place);
        bytes += known == null ? 120 + 4L * calls.length : 0;
        return known == null ? place : known;
    }

    /** One run of the automaton, from a place up to the end of a move. */
    private final class Lesson {
        final List<Place> pushed = new ArrayList<>();
        final Events events = new Events(automaton);
        int state;
        int precedence;
        /** How many tokens it has looked at. */
        int peeked = 1;

        private final int[] types;
        private final int at;
        private int[] calls;
        private int top;

        Lesson(Place from, int[] types, int at) {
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

        int[] calls() {
            return Arrays.copyOf(calls, top);
        }

        Move.Kind run() {
            while (true) {
                int argument = automaton.argument(state);
                switch (automaton.op(state)) {
                    case Automaton.BRANCH -> {
                        int slot = argument + (automaton.precedence(state) & precedence);
                        long verdict = predictions.predictWithin(state, slot, types, at, MOST_PEEKED);
                        peeked = Math.max(peeked, (int) (verdict >> Integer.SIZE));
                        int chosen = (int) verdict;
                        if (chosen == Contest.OPEN || chosen == Contest.LOST) {
                            return chosen == Contest.OPEN ? Move.Kind.DECIDE : Move.Kind.REFUSE;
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
                            return Move.Kind.RETURN;
                        } else {
                            calls = resume(pushed.remove(pushed.size() - 1));
                        }
                    }
                    case Automaton.LABEL -> {
                        events.label(argument);
                        state = automaton.next(state);
                    }
                    case Automaton.OPERATOR -> {
                        events.operator(argument, state);
                        state = automaton.next(state);
                    }
                    default -> {
                        if (!automaton.takes(state, types[at])) {
                            return Move.Kind.REFUSE;
                        }
                        state = automaton.next(state);
                        if (types[at] != 0) {
                            return Move.Kind.TAKE;
                        }
                    }
                }
            }
        }

        private void call(int target) {
            int back = automaton.next(state);
            int rule = automaton.ruleOf(target);
            if (nests(automaton.vocabulary(rule)) || isOpen(back)) {
                pushed.add(new Place(back, precedence, calls()));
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
