package io.github.sqlsense.core.internal.parse;

import java.util.Arrays;

/**
 * The moves that have been learnt up to some time. A move is all that the machine does from a {@link Place} up to the
 * next token taken, made in one step: the dozen returns after an operand, say, and the dozen calls down to the next.
 *
 * <p>Moves are records in one array of numbers, in the order learnt, so that the common ones share the processor's
 * cache lines. Later instances append to the same arrays. Reading takes no lock, because it looks at no record past
 * this instance's size.
 */
final class Moves {
    // The kinds of move.
    /** Takes the token, and goes on at the next place. */
    static final int TAKE = 0;
    /** Returns to the place on top of the stack. */
    static final int RETURN = 1;
    /** Does nothing: the following token tells which of the moves from its own number is made. */
    static final int PEEK = 2;
    /** Stops at a branch that needs a long look-ahead. The moves from its number are by the winning state. */
    static final int DECIDE = 3;
    /** Goes on at the next place. */
    static final int JUMP = 4;

    static final int REFUSE = 5;

    // The fields of a record.
    /** The number of the place or the peek that it is made from. These are scattered, so that they need no hashing. */
    static final int FROM = 0;
    /** The token's type, or the winning state. */
    static final int KEY = 1;
    /** The number that the next move is made from. */
    static final int NEXT = 2;
    /** The kind, and above its bits how many places it pushes. */
    static final int ACTION = 3;
    /** What an {@link Events.Listener} is told of it. */
    static final int EVENTS = 4;
    /** The places to return to that it leaves on the stack. A decision's branch and slot follow them. */
    static final int PUSHED = 5;

    static final int KIND_BITS = 3;
    static final int KIND_MASK = (1 << KIND_BITS) - 1;
    static final int NONE = 0;

    final int[] records;
    final int size;
    final int[] events;
    final int eventCount;

    /** An open hash table of where the moves start, at most half full. */
    final int[] index;

    private final int count;

    Moves() {
        // The first record stands for none, and no move goes by its key.
        this(Arrays.copyOf(new int[] {0, -1}, 1024), PUSHED, new int[512], Events.NONE + 1, new int[256], 0);
    }

    private Moves(int[] records, int size, int[] events, int eventCount, int[] index, int count) {
        this.events = events;
        this.eventCount = eventCount;
        this.records = records;
        this.size = size;
        this.index = index;
        this.count = count;
    }

    /** Where the move's record starts, or {@link #NONE}. */
    int find(int from, int key) {
        int slot = from + key;
        while (true) {
            int move = index[slot++ & (index.length - 1)];
            if (move == NONE || move >= size) {
                return NONE;
            } else if (records[move + FROM] == from && records[move + KEY] == key) {
                return move;
            }
        }
    }

    /** These with more events, which start at {@link #eventCount}. Call it on the latest instance, under a lock. */
    Moves addEvents(int[] more) {
        return new Moves(records, size, append(events, eventCount, more), eventCount + more.length, index, count);
    }

    private static int[] append(int[] numbers, int used, int[] more) {
        int[] longer =
                used + more.length <= numbers.length ? numbers : Arrays.copyOf(numbers, 2 * (used + more.length));
        System.arraycopy(more, 0, longer, used, more.length);
        return longer;
    }

    /** These with one more move. Call it on the latest instance, under a lock. */
    Moves add(int[] record) {
        int[] longer = append(records, size, record);
        int[] table = index;
        if (2 * count > table.length) {
            table = new int[2 * index.length];
            // The earlier a move was learnt, the more common it is likely to be, so it gets the better slot.
            for (int move = PUSHED; move < size; move += length(records[move + ACTION])) {
                put(longer, table, move);
            }
        }
        put(longer, table, size);
        return new Moves(longer, size + record.length, events, eventCount, table, count + 1);
    }

    /** How many numbers a record with this {@link #ACTION} has. */
    static int length(int action) {
        return PUSHED + (action >>> KIND_BITS) + ((action & KIND_MASK) == DECIDE ? 2 : 0);
    }

    long bytes() {
        return (long) Integer.BYTES * (records.length + events.length + index.length);
    }

    private static void put(int[] records, int[] table, int move) {
        int slot = records[move + FROM] + records[move + KEY];
        while (table[slot & (table.length - 1)] != NONE) {
            slot++;
        }
        table[slot & (table.length - 1)] = move;
    }
}
