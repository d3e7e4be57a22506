package io.github.sqlsense.completion.internal;

import io.github.sqlsense.analysis.internal.catalog.ColumnDef;
import io.github.sqlsense.analysis.internal.catalog.Key;
import io.github.sqlsense.analysis.internal.catalog.TableDef;
import io.github.sqlsense.analysis.internal.scope.Dataset;
import io.github.sqlsense.analysis.internal.scope.Field;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** How two tables are meant to be joined: by a foreign key, or else by the custom that {@code user_id} names a user. */
final class Links {
    /** Columns of one table, and the columns of another that they refer to. */
    record Link(List<String> from, List<String> to, boolean declared) {}

    private Links() {}

    static List<Link> between(@Nullable Dataset referring, @Nullable Dataset referred) {
        TableDef child = referring == null ? null : referring.definition();
        TableDef parent = referred == null ? null : referred.definition();
        List<Link> links = new ArrayList<>();
        if (child == null || parent == null) {
            return links;
        }
        List<String> primary = parent.keys(Key.Kind.PRIMARY).stream()
                .flatMap(key -> key.columns().stream())
                .toList();
        for (Key key : child.keys()) {
            Key.Reference reference = key.reference();
            if (reference != null
                    && reference.table().get(reference.table().size() - 1).equalsIgnoreCase(parent.simpleName())) {
                List<String> to = reference.columns().isEmpty() ? primary : reference.columns();
                if (to.size() == key.columns().size()) {
                    links.add(new Link(key.columns(), to, true));
                }
            }
        }
        String singular = parent.simpleName()
                .toLowerCase(Locale.ROOT)
                .replaceFirst("ies$", "y")
                .replaceFirst("s$", "");
        ColumnDef named = child.column(singular + "_id");
        ColumnDef id = parent.column("id");
        if (links.isEmpty() && named != null && id != null) {
            links.add(new Link(List.of(named.name()), List.of(id.name()), false));
        }
        return links;
    }

    /** Whether one of two columns refers to the other. */
    static boolean join(Field one, Field other) {
        return refers(origin(one), origin(other)) || refers(origin(other), origin(one));
    }

    private static boolean refers(Field from, Field to) {
        for (Link link : between(from.table(), to.table())) {
            for (int part = 0; part < link.from().size(); part++) {
                if (link.from().get(part).equalsIgnoreCase(from.name())
                        && link.to().get(part).equalsIgnoreCase(to.name())) {
                    return true;
                }
            }
        }
        return false;
    }

    /** The table's column that a subquery passes on unchanged. */
    private static Field origin(Field field) {
        Field origin = field;
        for (Field input = origin.onlyInput();
                origin.table() == null && input != null && origin.effect() == Field.Effect.COPY;
                input = origin.onlyInput()) {
            origin = input;
        }
        return origin;
    }
}
