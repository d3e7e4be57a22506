package io.github.sqlsense.core.internal.parse;

import org.jspecify.annotations.Nullable;

/**
 * Moves by their keys, in an open hash table that is at most a quarter full. Reading takes no lock: a thread that
 * misses another's write finds no move, and asks again under the lock.
 */
abstract class Fork {
    private @Nullable Move @Nullable [] moves;
    private int count;

    final @Nullable Move move(int key) {
        Move[] table = moves;
        if (table == null) {
            return null;
        }
        int mask = table.length - 1;
        int slot = key & mask;
        Move move = table[slot];
        while (move != null && move.key != key) {
            slot = (slot + 1) & mask;
            move = table[slot];
        }
        return move;
    }

    /** Call it under the cache's lock. */
    final void add(Move move) {
        Move[] table = moves;
        if (table == null || 4 * (count + 1) > table.length) {
            Move[] larger = new Move[table == null ? 4 : 2 * table.length];
            for (int slot = 0; table != null && slot < table.length; slot++) {
                if (table[slot] != null) {
                    put(larger, table[slot]);
                }
            }
            table = larger;
        }
        put(table, move);
        count++;
        moves = table;
    }

    private static void put(@Nullable Move[] table, Move move) {
        int slot = move.key & (table.length - 1);
        while (table[slot] != null) {
            slot = (slot + 1) & (table.length - 1);
        }
        table[slot] = move;
    }
}
