package io.github.sqlsense.analysis.internal.bind;

import io.github.sqlsense.analysis.internal.scope.BoundRelation;
import io.github.sqlsense.analysis.internal.scope.Field;
import io.github.sqlsense.analysis.internal.scope.Scope;
import io.github.sqlsense.analysis.internal.scope.Shape;
import io.github.sqlsense.analysis.internal.scope.WorkLimit;
import io.github.sqlsense.ast.Name;
import java.util.List;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import org.jspecify.annotations.Nullable;

/** Binds a quoted name in a select list that the session's settings make a regular expression for columns. */
final class PatternBinder {
    private final Binder binder;

    PatternBinder(Binder binder) {
        this.binder = binder;
    }

    static boolean looksLikeOne(Name name) {
        return name.isQuoted(name.parts().size() - 1) && name.last().chars().anyMatch(c -> ".*+?|[".indexOf(c) >= 0);
    }

    /** The columns that match; null if the name is no pattern. */
    @Nullable
    List<Field> bind(Name name, Scope scope) {
        if (!looksLikeOne(name)) {
            return null;
        }
        Pattern pattern;
        try {
            pattern = Pattern.compile(name.last(), Pattern.CASE_INSENSITIVE);
        } catch (PatternSyntaxException e) {
            return null;
        }
        int qualifier = name.parts().size() - 1;
        List<Shape> shapes = qualifier == 0
                ? List.of(scope.from().columns())
                : scope.named(name.keys(), qualifier).stream()
                        .map(BoundRelation::shape)
                        .toList();
        if (shapes.isEmpty()) {
            return Shape.unknown().fields();
        }
        return shapes.stream()
                .flatMap(shape -> binder.expand(shape).stream())
                .filter(column -> column.isRun()
                        || pattern.matcher(new Metered(column.label(), binder.budget))
                                .matches())
                .toList();
    }

    /** A text that charges for each look at it, as a user's pattern may take exponential time. */
    private record Metered(String text, WorkLimit budget) implements CharSequence {
        @Override
        public int length() {
            return text.length();
        }

        @Override
        public char charAt(int index) {
            budget.spend(1);
            return text.charAt(index);
        }

        @Override
        public CharSequence subSequence(int start, int end) {
            return text.substring(start, end);
        }

        @Override
        public String toString() {
            return text;
        }
    }
}
