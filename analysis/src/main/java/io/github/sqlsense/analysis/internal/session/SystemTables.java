package io.github.sqlsense.analysis.internal.session;

import io.github.sqlsense.analysis.internal.catalog.ColumnDef;
import io.github.sqlsense.analysis.internal.catalog.Lookup;
import io.github.sqlsense.analysis.internal.catalog.Names;
import io.github.sqlsense.analysis.internal.catalog.TableDef;
import io.github.sqlsense.analysis.internal.type.FactLine;
import io.github.sqlsense.analysis.internal.type.Type;
import io.github.sqlsense.analysis.internal.type.TypeTable;
import io.github.sqlsense.core.internal.Language;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * The columns of an engine's own tables, from its {@code system-tables.txt}. Releases add and drop some, so such a
 * table is never taken to have no others.
 */
final class SystemTables {
    /** The database whose tables are found without its name. */
    private static final String ALWAYS_SEARCHED = "pg_catalog.";

    private final Map<String, String> columns = new HashMap<>();
    /** The tables' own names, without their databases. */
    private final Set<String> names = new HashSet<>();

    private final Map<String, List<ColumnDef>> columnsRead = new ConcurrentHashMap<>();
    private final TypeTable types;

    private SystemTables(Language language) {
        types = TypeTable.of(language);
        for (String line : language.text("system-tables.txt").split("\n", -1)) {
            int equals = line.indexOf(" = ");
            if (equals > 0) {
                columns.put(line.substring(0, equals), line.substring(equals + " = ".length()));
                names.add(line.substring(line.lastIndexOf('.', equals) + 1, equals));
            }
        }
    }

    static SystemTables of(Language language) {
        return language.derived(SystemTables.class, SystemTables::new);
    }

    /** The table of a stored name, or null. */
    @Nullable
    TableDef find(List<String> name, Lookup lookup) {
        if (!names.contains(Names.lower(Names.last(name)))) {
            return null;
        }
        String database = name.size() == 1 ? ALWAYS_SEARCHED : name.get(name.size() - 2) + ".";
        String line = columns.get(Names.lower(database + Names.last(name)));
        return line == null ? null : lookup.unknown(name, columnsRead.computeIfAbsent(line, this::read));
    }

    private List<ColumnDef> read(String line) {
        List<ColumnDef> all = new ArrayList<>();
        for (String column : FactLine.choices(line)) {
            int space = column.indexOf(' ');
            // The table of types has some names with their quotes, which reading a text would drop.
            Type element = types.get(column.substring(space + 1).replace("[]", ""));
            all.add(new ColumnDef(column.substring(0, space), column.endsWith("[]") ? types.array(element) : element));
        }
        return List.copyOf(all);
    }
}
