package io.github.sqlsense.core.internal.parse;

import java.util.Arrays;

/** The places where a parse can be, each a state and a frame; without repeats, in the order found. */
public final class ParsePaths {
    private static final int SCANNED = 64;
    private static final int[] NO_INDEX = {};

    private int[] states;
    private Frame[] frames;
    private int size;
    // A bit for each state, shared with others. Most paths that are added are at a new state, and need no scan.
    private long evenStates;
    private long oddStates;
    /** An open hash table of positions plus one, made once scanning would be slower. */
    private int[] index = NO_INDEX;

    ParsePaths() {
        this(4);
    }

    /** Makes room for some paths: a power of two, and no more than are scanned. */
    ParsePaths(int room) {
        states = new int[room];
        frames = new Frame[room];
    }

    static ParsePaths of(int state, Frame frame) {
        ParsePaths paths = new ParsePaths(1);
        paths.add(state, frame);
        return paths;
    }

    public int size() {
        return size;
    }

    public boolean isEmpty() {
        return size == 0;
    }

    public int state(int path) {
        return states[path];
    }

    public Frame frame(int path) {
        return frames[path];
    }

    boolean canSee(Automaton automaton, int type) {
        for (int path = 0; path < size; path++) {
            if (automaton.canSee(states[path], type)) {
                return true;
            }
        }
        return false;
    }

    void add(int state, Frame frame) {
        long bit = 1L << (state >> 1);
        long odd = -(state & 1L);
        if ((((oddStates & odd) | (evenStates & ~odd)) & bit) != 0 && contains(state, frame)) {
            return;
        }
        oddStates |= bit & odd;
        evenStates |= bit & ~odd;
        if (size == states.length) {
            grow();
        }
        if (size >= SCANNED) {
            index[slot(state, frame)] = size + 1;
        }
        states[size] = state;
        frames[size++] = frame;
    }

    private void grow() {
        states = Arrays.copyOf(states, 2 * size);
        frames = Arrays.copyOf(frames, 2 * size);
        if (size >= SCANNED) {
            index = new int[4 * size];
            for (int path = 0; path < size; path++) {
                index[slot(states[path], frames[path])] = path + 1;
            }
        }
    }

    private boolean contains(int state, Frame frame) {
        if (index.length > 0) {
            return index[slot(state, frame)] != 0;
        }
        for (int path = 0; path < size; path++) {
            if (states[path] == state && frames[path] == frame) {
                return true;
            }
        }
        return false;
    }

    /** The slot that holds the path, or the free one where it belongs. */
    private int slot(int state, Frame frame) {
        int mask = index.length - 1;
        int slot = (((state * 31 + frame.position() * 8191 + frame.depth()) * 0x9E3779B1) >>> 8) & mask;
        while (index[slot] != 0 && (states[index[slot] - 1] != state || frames[index[slot] - 1] != frame)) {
            slot = (slot + 1) & mask;
        }
        return slot;
    }
}
