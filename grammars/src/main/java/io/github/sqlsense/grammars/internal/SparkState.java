package io.github.sqlsense.grammars.internal;

import io.github.sqlsense.spi.Cursor;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What is open at the scanner's place: blocks, where SET assigns a variable, and types, where {@code >>} is no shift.
 */
final class SparkState {
    private static final List<String> BEFORE_STEP =
            List.of(":", "BEGIN", "ATOMIC", "THEN", "ELSE", "DO", "LOOP", "REPEAT");
    private static final List<String> CONTROL_WORDS = List.of("IF", "CASE", "LOOP", "WHILE", "REPEAT", "FOR");

    int openTypes;
    private int openBlocks;
    private boolean handlerBodyDue;
    private @Nullable SparkNotebook notebook;

    private SparkState() {}

    static SparkState of(Cursor cursor) {
        return cursor.state(SparkState.class, SparkState::new);
    }

    /** The cells of the script, which is taken for a notebook from the first call on. */
    SparkNotebook notebook() {
        notebook = notebook == null ? new SparkNotebook() : notebook;
        return notebook;
    }

    /** Says that the script is a notebook, and emits nothing. */
    static boolean noteCell(Cursor cursor) {
        of(cursor).notebook();
        return false;
    }

    /** Where a statement that starts here ends at the latest: with its cell, or with the text. */
    static int limit(Cursor cursor) {
        SparkNotebook cells = of(cursor).notebook;
        return cells == null ? cursor.text().length() : cells.cellEnd(cursor);
    }

    void closeBlocks() {
        openBlocks = 0;
    }

    boolean inBlock() {
        return openBlocks > 0;
    }

    /** Whether a step of a block may start here. After THEN and ELSE an expression may, too. */
    static boolean mayStartStep(Cursor cursor) {
        return cursor.atStatementStart() || BEFORE_STEP.stream().anyMatch(cursor::previousIs);
    }

    /** Notes the start of a statement, and reads the BEGIN of an outermost block. */
    static boolean noteStatement(Cursor cursor) {
        SparkState state = of(cursor);
        state.openTypes = 0;
        state.handlerBodyDue = false;
        if (!state.inBlock() && cursor.isWord(cursor.position(), "BEGIN")) {
            state.openBlocks = 1;
            cursor.emitWord(cursor.wordEnd(cursor.position()));
            return true;
        }
        return false;
    }

    /** Counts the blocks inside a block, and emits nothing. BEGIN and END are also names, so their place decides. */
    static boolean noteWord(Cursor cursor) {
        SparkState state = of(cursor);
        if (!state.inBlock()) {
            return false;
        }
        int start = cursor.position();
        if (cursor.isWord(start, "HANDLER")) {
            state.handlerBodyDue = cursor.previousIs("EXIT") || cursor.previousIs("CONTINUE");
        } else if (cursor.isWord(start, "BEGIN")) {
            if (state.handlerBodyDue || mayStartStep(cursor)) {
                state.openBlocks++;
                state.handlerBodyDue = false;
            }
        } else if (cursor.isWord(start, "END") && endsBlock(cursor)) {
            state.openBlocks--;
        }
        return false;
    }

    private static boolean endsBlock(Cursor cursor) {
        int next = cursor.skipBlank(cursor.wordEnd(cursor.position()));
        return (cursor.atStatementStart() || cursor.previousIs("BEGIN") || cursor.previousIs("ATOMIC"))
                && CONTROL_WORDS.stream().noneMatch(word -> cursor.isWord(next, word));
    }
}
