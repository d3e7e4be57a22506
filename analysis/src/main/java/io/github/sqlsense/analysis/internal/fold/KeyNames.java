package io.github.sqlsense.analysis.internal.fold;

import io.github.sqlsense.analysis.internal.catalog.Budget;
import io.github.sqlsense.analysis.internal.catalog.Key;
import io.github.sqlsense.analysis.internal.catalog.Names;
import io.github.sqlsense.analysis.internal.catalog.Rule;
import io.github.sqlsense.analysis.internal.catalog.Rules;
import io.github.sqlsense.analysis.internal.catalog.TableDef;
import io.github.sqlsense.analysis.internal.collect.TaggedList;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The names that engines give to keys that have none, by which later statements drop them. */
final class KeyNames {
    static final String FIRST_COLUMN = "first-column";
    static final String TABLE_AND_COLUMNS = "table-and-columns";

    private static final int LONGEST_NAME = 63;
    private static final Pattern CALL = Pattern.compile("(\\w+) ?\\(.*\\)");

    private final Context context;
    private final Rules rules;

    KeyNames(Context context) {
        this.context = context;
        this.rules = context.rules;
    }

    /** The key, with the engine's name for it if it has none. */
    Key name(Key key, TableDef table) {
        noteWritten(key, table);
        return switch (rules.value(Rule.KEY_NAMES)) {
            case FIRST_COLUMN ->
                key.kind() == Key.Kind.PRIMARY
                        ? key.withName("PRIMARY", false)
                        : key.name().isEmpty() ? key.withName(afterFirstColumn(key, table), false) : key;
            case TABLE_AND_COLUMNS -> key.name().isEmpty() ? key.withName(afterTableAndColumns(key, table), true) : key;
            default -> key;
        };
    }

    private String afterFirstColumn(Key key, TableDef table) {
        if (!key.kind().isIndex()) {
            return afterHighest(key, table);
        }
        String first = key.parts().isEmpty() ? null : key.parts().get(0).column();
        String stem = first == null ? "functional_index" : first;
        return firstFree(
                table.id + "\0" + stem,
                number -> number == 0 ? stem : stem + "_" + (number + 1),
                name -> find(table, name, other -> other.kind().isIndex()) != null);
    }

    private String afterHighest(Key key, TableDef table) {
        String stem = counterStem(key, table.simpleName());
        String counter = table.id + "#" + stem;
        if (context.store.counter(counter) == 0) {
            long highest = context.budget.look(table.keys(key.kind())).stream()
                    .filter(other -> other.name().startsWith(stem))
                    .map(other -> Constants.size(other.name().substring(stem.length())))
                    .mapToLong(number -> number == null || number > Integer.MAX_VALUE / 2 ? 0 : number)
                    .max()
                    .orElse(0);
            context.store.setCounter(counter, (int) Math.max(0, highest) + 1);
        }
        return firstFree(counter, number -> stem + number, name -> find(table, name, other -> true) != null);
    }

    /** Notes a name that a statement gives, which may be above all that were made up. */
    private void noteWritten(Key key, TableDef table) {
        String stem = counterStem(key, table.simpleName());
        if (key.name().startsWith(stem)) {
            context.store.setCounter(table.id + "#" + stem, 0);
        }
    }

    /** The first of some numbered names that is not taken. The search starts where the last one for the stem ended. */
    private String firstFree(String stem, IntFunction<String> names, Predicate<String> isTaken) {
        int number = context.store.counter(stem);
        while (isTaken.test(names.apply(number))) {
            context.budget.spend(Budget.COPY / 2);
            number++;
        }
        if (number > 0) {
            context.store.setCounter(stem, number);
        }
        return names.apply(number);
    }

    private static String counterStem(Key key, String table) {
        return table + (key.kind() == Key.Kind.FOREIGN ? "_ibfk_" : "_chk_");
    }

    /** A key of a table that is renamed, whose numbered name follows the table's. */
    Key moved(Key key, String from, String to) {
        String stem = counterStem(key, from);
        boolean follows = rules.value(Rule.KEY_NAMES).equals(FIRST_COLUMN)
                && !key.kind().isIndex()
                && key.name().startsWith(stem);
        return follows ? key.withName(counterStem(key, to) + key.name().substring(stem.length()), key.named()) : key;
    }

    private String afterTableAndColumns(Key key, TableDef table) {
        String label =
                switch (key.kind()) {
                    case PRIMARY -> "pkey";
                    case UNIQUE -> "key";
                    case FOREIGN -> "fkey";
                    case CHECK -> "check";
                    case EXCLUSION -> "excl";
                    default -> "idx";
                };
        String columns =
                switch (key.kind()) {
                    case PRIMARY -> "";
                    case CHECK ->
                        key.formulaColumns().size() == 1 ? key.formulaColumns().get(0) : "";
                    default -> key.parts().stream().map(KeyNames::word).collect(Collectors.joining("_"));
                };
        // Long names that differ only in what is cut off share their numbers.
        String stem = table.database() + "\0" + shortened(table.simpleName(), columns, label);
        return firstFree(
                stem,
                number -> shortened(table.simpleName(), columns, number == 0 ? label : label + number),
                name -> isTaken(name, table));
    }

    /** What stands for a part in a name: its column, or the function that it calls. */
    private static String word(Key.Part part) {
        if (part.column() != null) {
            return part.column();
        }
        Matcher call =
                CALL.matcher(part.expression() == null ? "" : part.expression().text());
        return call.matches() ? Names.lower(call.group(1)) : "expr";
    }

    /** Joins the three, and takes what is too much off the longer of the first two. */
    private static String shortened(String table, String columns, String label) {
        int room = LONGEST_NAME - label.length() - (columns.isEmpty() ? 1 : 2);
        int first = Math.min(table.length(), Math.max(room - columns.length(), (room + 1) / 2));
        int second = Math.min(columns.length(), room - first);
        return table.substring(0, first) + (columns.isEmpty() ? "" : "_" + columns.substring(0, second)) + "_" + label;
    }

    private boolean isTaken(String name, TableDef table) {
        return find(table, name, key -> true) != null
                || context.store.dependents.withKey(Names.within(table.database(), name), false).stream()
                        .anyMatch(other -> other.id != table.id && rules.isIn(other.name, table.database()));
    }

    /** The first fitting key of this name. */
    TaggedList.@Nullable Slot<Key> find(TableDef table, String name, Predicate<Key> fits) {
        return name.isEmpty()
                ? null
                : table.keys.tagged(context.tags.named(name)).stream()
                        .filter(slot -> fits.test(slot.item()))
                        .findFirst()
                        .orElse(null);
    }
}
