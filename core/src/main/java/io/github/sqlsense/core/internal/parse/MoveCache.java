package io.github.sqlsense.core.internal.parse;

import java.nio.IntBuffer;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;

/**
 * Learns {@link Moves} by stepping through the automaton, and keeps them. They depend on token types, never on text.
 */
final class MoveCache {
    /** The number of the place where a statement starts. */
    static final int START = 0;

    private static final int[] NO_NUMBERS = {};

    private final Automaton automaton;
    private final PredictionCache predictions;
    private final Map<Integer, Place> places = new HashMap<>();
    private final Map<Place, Integer> placeNumbers = new HashMap<>();
    private final Map<IntBuffer, Integer> eventLists = new HashMap<>();
    private int numbers;
    private volatile Moves moves = new Moves();
    private volatile long bytes;

    MoveCache(Automaton automaton, PredictionCache predictions) {
        this.automaton = automaton;
        this.predictions = predictions;
        number(new Place(automaton.start(), 0, NO_NUMBERS));
    }

    long bytes() {
        return bytes + moves.bytes();
    }

    Moves moves() {
        return moves;
    }

    /** The moves, with the one at a token among them: from a place, or from where a peek started. */
    Moves learn(int from, int[] types, int at) {
        Place place = place(from);
        Lesson lesson = new Lesson(automaton, predictions, place, types, at);
        int kind = lesson.run();
        return keep(place, lesson, kind, types, at);
    }

    /** The moves, with the jump from a decision to the state that a long look-ahead has chosen. */
    synchronized Moves learnChoice(int decision, int chosen) {
        if (moves.find(decision, chosen) == Moves.NONE) {
            Place branch = place(decision);
            int next = number(new Place(chosen, branch.precedence, branch.calls));
            moves = moves.add(new int[] {decision, chosen, next, Moves.JUMP, Events.NONE});
        }
        return moves;
    }

    synchronized Place place(int number) {
        return Objects.requireNonNull(places.get(number));
    }

    private synchronized Moves keep(Place place, Lesson lesson, int kind, int[] types, int at) {
        int from = place.number;
        int last = at + lesson.peeked - 1;
        for (int ahead = at; ahead < last; ahead++) {
            if (moves.find(from, types[ahead]) == Moves.NONE) {
                moves = moves.add(new int[] {from, types[ahead], alias(place), Moves.PEEK, Events.NONE});
            }
            from = moves.records[moves.find(from, types[ahead]) + Moves.NEXT];
        }
        if (moves.find(from, types[last]) == Moves.NONE) {
            int[] record = record(lesson, kind);
            record[Moves.FROM] = from;
            record[Moves.KEY] = types[last];
            moves = moves.add(record);
        }
        return moves;
    }

    private int[] record(Lesson lesson, int kind) {
        int pushed = lesson.pushed.size();
        int action = kind | pushed << Moves.KIND_BITS;
        int[] record = new int[Moves.length(action)];
        record[Moves.ACTION] = action;
        record[Moves.EVENTS] = 2 * startOf(lesson.events.toArray()) + (kind == Moves.TAKE ? 1 : 0);
        for (int index = 0; index < pushed; index++) {
            record[Moves.PUSHED + index] = number(lesson.pushed.get(index));
        }
        if (kind == Moves.TAKE) {
            record[Moves.NEXT] = number(lesson.place());
        } else if (kind == Moves.DECIDE) {
            Place branch = lesson.place();
            record[Moves.NEXT] = alias(branch);
            record[Moves.PUSHED + pushed] = branch.state;
            record[Moves.PUSHED + pushed + 1] = automaton.slot(branch.state, branch.precedence);
        }
        return record;
    }

    /** Moves share their lists of events, of which there are far fewer. */
    private synchronized int startOf(int[] events) {
        if (events.length == 0) {
            return Events.NONE;
        }
        Integer known = eventLists.putIfAbsent(IntBuffer.wrap(events), moves.eventCount);
        if (known != null) {
            return known;
        }
        bytes += 130 + 4L * events.length;
        moves = moves.addEvents(events);
        return moves.eventCount - events.length;
    }

    private synchronized int number(Place place) {
        Integer known = placeNumbers.get(place);
        if (known == null) {
            known = alias(place);
            place.number = known;
            placeNumbers.put(place, known);
        }
        return known;
    }

    /** A further number for a place: for the moves after a peek, or after a decision. */
    private synchronized int alias(Place place) {
        int number = newNumber();
        places.put(number, place);
        bytes += 150 + 4L * place.calls.length;
        return number;
    }

    /** Both steps can be undone, so no number comes twice. */
    private synchronized int newNumber() {
        int scattered = numbers++ * 0x9E3779B9;
        return scattered ^ (scattered >>> 15);
    }
}
