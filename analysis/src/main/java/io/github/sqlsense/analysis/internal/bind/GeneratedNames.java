package io.github.sqlsense.analysis.internal.bind;

import io.github.sqlsense.analysis.internal.engine.BindingFacts;
import io.github.sqlsense.analysis.internal.scope.Field;
import io.github.sqlsense.analysis.internal.scope.Scope;
import io.github.sqlsense.analysis.internal.scope.Shape;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Finds columns that have no name of their own by the names that the engine gives them. */
final class GeneratedNames {
    private static final int MOST_DIGITS = 4;

    private final Binder binder;
    private final BindingFacts facts;

    GeneratedNames(Binder binder) {
        this.binder = binder;
        facts = binder.engine.facts();
    }

    /** The unnamed column, or columns, that a name may mean. */
    @Nullable
    Field find(String word, Shape shape) {
        if (!shape.hasUnnamed()) {
            return null;
        }
        Field numbered = numbered(word, shape);
        if (numbered != null) {
            return numbered;
        }
        binder.budget.spend(shape.fields().size());
        Field unnamed = Field.unnamed();
        Field spelled = Field.unnamed();
        for (Field field : shape.fields()) {
            if (field.name() == null && !field.isRun()) {
                unnamed.from(field);
                String label = field.label();
                binder.budget.spend(label.length() / 64);
                if (spells(label, word) || spells(label, "select")) {
                    spelled.from(field);
                }
            }
        }
        if (spelled.inputCount() > 0) {
            return spelled;
        }
        // A name with signs in it is the text of an expression, as the engine prints that.
        boolean generated = facts.isInternalName(word)
                || !word.chars().allMatch(c -> isWordPart((char) c))
                || (facts.knowsNumbering() ? position(word) >= 0 : digitsAt(word) < word.length());
        return generated ? unnamed : null;
    }

    /** The unnamed column at the position that a name holds. */
    @Nullable
    Field numbered(String word, Shape shape) {
        int index = position(word);
        Field field =
                index >= 0 && index < shape.fields().size() ? shape.fields().get(index) : null;
        return field != null && field.name() == null && !field.isRun() ? field : null;
    }

    /** A result column in scope that a name may mean: {@code SELECT count(*) … ORDER BY count}. */
    @Nullable
    Field amongResults(String word, Scope scope) {
        for (Scope.Aliases aliases : scope.layers(Scope.Aliases.class)) {
            Shape results = aliases.columns();
            Field found = results.hasVisibleRun() ? results.rest() : find(word, results);
            if (found != null) {
                return found;
            }
        }
        return null;
    }

    /** The position from 0 that a name such as {@code _c2} holds, or -1. */
    private int position(String word) {
        int digits = digitsAt(word);
        if (digits == word.length() || word.length() - digits > MOST_DIGITS) {
            return -1;
        }
        Integer first = facts.firstNumber(word.substring(0, digits).toLowerCase(Locale.ROOT));
        return first == null ? -1 : Integer.parseInt(word, digits, word.length(), 10) - first;
    }

    private static int digitsAt(String word) {
        int at = word.length();
        while (at > 0 && word.charAt(at - 1) >= '0' && word.charAt(at - 1) <= '9') {
            at--;
        }
        return at;
    }

    /** An engine may call a column after a word in its text: {@code max(a)} is "max", and {@code a::text} "a". */
    private static boolean spells(String label, String word) {
        for (int at = 0; at + word.length() <= label.length(); at++) {
            if (!isWordAt(label, at - 1)
                    && !isWordAt(label, at + word.length())
                    && label.regionMatches(true, at, word, 0, word.length())) {
                return true;
            }
        }
        return false;
    }

    private static boolean isWordAt(String text, int index) {
        return index >= 0 && index < text.length() && isWordPart(text.charAt(index));
    }

    private static boolean isWordPart(char c) {
        return Character.isLetterOrDigit(c) || c == '_';
    }
}
