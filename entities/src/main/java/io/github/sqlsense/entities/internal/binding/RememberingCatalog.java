package io.github.sqlsense.entities.internal.binding;

import io.github.sqlsense.catalog.Catalog;
import io.github.sqlsense.catalog.Table;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Asks the user's catalog once for each table of a script. */
final class RememberingCatalog implements Catalog {
    private final Catalog catalog;
    private @Nullable Map<List<String>, Optional<Table>> answers;

    RememberingCatalog(@Nullable Catalog catalog) {
        this.catalog = catalog == null ? name -> Optional.empty() : catalog;
        answers = catalog == null ? null : new HashMap<>();
    }

    @Override
    public Optional<Table> table(List<String> name) {
        return answers == null ? catalog.table(name) : answers.computeIfAbsent(List.copyOf(name), catalog::table);
    }

    void stopRemembering() {
        answers = null;
    }

    @Override
    public List<String> tables(List<String> database, String prefix, int limit) {
        return catalog.tables(database, prefix, limit);
    }

    @Override
    public List<String> databases(List<String> catalogName, String prefix, int limit) {
        return catalog.databases(catalogName, prefix, limit);
    }
}
