package io.github.sqlsense.analysis.internal.catalog;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** An expression's text, cut at the columns that it names so that it can follow their renaming. */
public record Formula(List<Piece> pieces) {
    /** A stretch of the text, with the column that it names, if any. */
    public record Piece(String text, @Nullable String column) {}

    public String text() {
        return pieces.stream().map(Piece::text).collect(Collectors.joining());
    }

    public List<String> columns() {
        return pieces.stream()
                .map(Piece::column)
                .filter(Objects::nonNull)
                .distinct()
                .toList();
    }

    /** Takes the new name of each column, and how a name is written. */
    public Formula renamed(UnaryOperator<String> names, UnaryOperator<String> spelling) {
        List<Piece> changed = new ArrayList<>();
        for (Piece piece : pieces) {
            String name = piece.column() == null ? null : names.apply(piece.column());
            changed.add(name == null || name.equals(piece.column()) ? piece : new Piece(spelling.apply(name), name));
        }
        return new Formula(changed);
    }
}
