package io.github.sqlsense.analysis.internal.catalog;

import io.github.sqlsense.analysis.internal.type.Type;
import io.github.sqlsense.catalog.Catalog;
import io.github.sqlsense.catalog.Column;
import io.github.sqlsense.catalog.Table;
import io.github.sqlsense.catalog.UserFunction;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The user's catalog, which is asked once for each table of a script, and whose answers are checked. */
final class UserCatalog {
    private final Catalog catalog;
    private final Function<@Nullable String, Type> types;
    private final Tags tags;
    private final Map<List<String>, Optional<TableDef>> answers = new HashMap<>();
    private final Map<List<String>, List<UserFunction>> overloads = new HashMap<>();

    UserCatalog(Catalog catalog, Function<@Nullable String, Type> types, Tags tags) {
        this.catalog = catalog;
        this.types = types;
        this.tags = tags;
    }

    @Nullable
    TableDef table(List<String> name) {
        return answers.computeIfAbsent(List.copyOf(name), this::ask).orElse(null);
    }

    private Optional<TableDef> ask(List<String> name) {
        return Objects.requireNonNull(catalog.table(name), () -> complaint("table", name, "null", "Optional.empty()"))
                .map(table -> adopt(table, table.name().isEmpty() ? name : table.name()));
    }

    private TableDef adopt(Table table, List<String> name) {
        List<ColumnDef> columns = new ArrayList<>(table.columns().size());
        for (Column column : table.columns()) {
            Supplier<String> complaint =
                    () -> complaint("table", name, "a column whose name or role is null", "a name and a role");
            String comment = column.comment();
            columns.add(new ColumnDef(
                    Objects.requireNonNull(column.name(), complaint),
                    types.apply(column.type()),
                    null,
                    Objects.requireNonNull(column.role(), complaint),
                    comment == null ? Map.of() : Map.of(ColumnDef.COMMENT, comment)));
        }
        TableDef adopted = new TableDef(-1, name, tags, columns);
        adopted.view = table.view();
        adopted.adopted = true;
        adopted.complete = table.complete();
        adopted.comment = table.comment();
        return adopted;
    }

    List<String> tables(List<String> database, String prefix, int limit) {
        return checked(catalog.tables(database, prefix, limit), "tables", database);
    }

    List<String> catalogs(String prefix, int limit) {
        return checked(catalog.catalogs(prefix, limit), "catalogs", List.of());
    }

    List<String> databases(List<String> within, String prefix, int limit) {
        return checked(catalog.databases(within, prefix, limit), "databases", within);
    }

    List<UserFunction> function(List<String> name) {
        return overloads.computeIfAbsent(List.copyOf(name), key -> checked(catalog.function(key), "function", key));
    }

    List<String> functions(List<String> database, String prefix, int limit) {
        return checked(catalog.functions(database, prefix, limit), "functions", database);
    }

    private <T> List<T> checked(List<T> names, String method, List<String> argument) {
        Objects.requireNonNull(names, () -> complaint(method, argument, "null", "an empty list"));
        for (T name : names) {
            Objects.requireNonNull(name, () -> complaint(method, argument, "a list with a null", "one with none"));
        }
        return names;
    }

    private String complaint(String method, List<String> argument, String given, String wanted) {
        return "The catalog " + catalog.getClass().getName() + " answered " + method + "(" + argument + ") with "
                + given + ", where it must give " + wanted;
    }
}
