package io.github.sqlsense.entities.internal.reference;

import io.github.sqlsense.entities.Reference;
import io.github.sqlsense.syntax.Position;

/**
 * One word of a text that stands for something.
 *
 * @param word where the word stands; the reference's position may hold the qualifiers before it too
 * @param symbol what is equal for two words exactly if they stand for the same thing
 */
record Mention(Position word, Reference reference, Object symbol) {
    boolean holds(int index) {
        return word.startIndex() <= index && index <= word.endIndex() + 1;
    }
}
