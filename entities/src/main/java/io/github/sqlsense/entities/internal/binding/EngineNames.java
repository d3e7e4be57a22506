package io.github.sqlsense.entities.internal.binding;

import io.github.sqlsense.entities.internal.model.Field;
import io.github.sqlsense.entities.internal.model.Scope;
import io.github.sqlsense.entities.internal.model.Shape;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Finds columns that have no name of their own by the names that engines give them. */
final class EngineNames {
    /** After the position: {@code _c0}, {@code EXPR$1}, {@code col2}. Those of the first group count from 0. */
    private static final Pattern NUMBERED = Pattern.compile("(?i)(?:(_c|_col|expr\\$|column_|f)|col|column)(\\d{1,4})");

    /** After an internal name of the type or function: {@code 1::int} is "int4" in PostgreSQL. */
    private static final Pattern INTERNAL = Pattern.compile(
            "(?i)int\\d|float\\d|bool|numeric|\\w*char|varbit|time\\w*|[blr]trim|date_part|is_normalized|.*\\W.*");

    private EngineNames() {}

    /** The unnamed column, or columns, that a name may mean. */
    static @Nullable Field find(String word, Shape shape) {
        Field numbered = numbered(word, shape);
        if (numbered != null) {
            return numbered;
        }
        if (!shape.hasUnnamed()) {
            return null;
        }
        List<Field> unnamed = new ArrayList<>(4);
        List<Field> spelled = new ArrayList<>(4);
        for (Field field : shape.fields()) {
            if (field.name() == null && !field.isRun()) {
                unnamed.add(field);
                String label = field.label();
                if (spells(label, word) || spells(label, "select")) {
                    spelled.add(field);
                }
            }
        }
        if (!spelled.isEmpty()) {
            return Field.unnamed().from(spelled);
        }
        boolean generated =
                NUMBERED.matcher(word).matches() || INTERNAL.matcher(word).matches();
        return generated ? Field.unnamed().from(unnamed) : null;
    }

    /** The unnamed column at the position that a name holds. */
    static @Nullable Field numbered(String word, Shape shape) {
        if (word.isEmpty() || !Character.isDigit(word.charAt(word.length() - 1)) || !shape.hasUnnamed()) {
            return null;
        }
        Matcher number = NUMBERED.matcher(word);
        int index = number.matches() ? Integer.parseInt(number.group(2)) - (number.group(1) == null ? 1 : 0) : -1;
        Field field =
                index >= 0 && index < shape.fields().size() ? shape.fields().get(index) : null;
        return field != null && field.name() == null && !field.isRun() ? field : null;
    }

    /** A result column in scope that a name may mean: {@code SELECT count(*) … ORDER BY count}. */
    static @Nullable Field amongResults(String word, Scope scope) {
        for (Scope.Aliases aliases : scope.layers(Scope.Aliases.class)) {
            Shape results = aliases.columns();
            Field found = results.hasVisibleRun() ? results.rest() : find(word, results);
            if (found != null) {
                return found;
            }
        }
        return null;
    }

    /** PostgreSQL calls {@code max(a)} "max", and {@code a::text} "a". */
    private static boolean spells(String label, String word) {
        for (int at = 0; at + word.length() <= label.length(); at++) {
            if (label.regionMatches(true, at, word, 0, word.length())
                    && !isWordAt(label, at - 1)
                    && !isWordAt(label, at + word.length())) {
                return true;
            }
        }
        return false;
    }

    private static boolean isWordAt(String text, int index) {
        return index >= 0
                && index < text.length()
                && (Character.isLetterOrDigit(text.charAt(index)) || text.charAt(index) == '_');
    }
}
