package io.github.sqlsense.schema.internal.jdbc;

import io.github.sqlsense.catalog.Column;
import io.github.sqlsense.catalog.Table;
import java.sql.Connection;
import java.sql.DatabaseMetaData;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads JDBC's metadata. It needs only the lists of tables, columns and schemas; any other call may be refused. */
final class MetadataDictionary implements Dictionary {
    private static final Pattern SIZED = Pattern.compile("(?i)(?:var)?char|character(?: varying)?|decimal|numeric");
    private static final int LARGEST_STATED_SIZE = 10_485_760;

    private final Connection connection;
    private final boolean storesUpperCase;
    private final boolean storesLowerCase;
    /** If not, the driver calls a database a catalog. */
    private final boolean hasSchemas;

    private final String escape;

    /** Where a table may be, in JDBC's terms. A null part stands for any. */
    private record Place(@Nullable String catalog, @Nullable String schema) {}

    private record Found(
            Place place, String name, String type, @Nullable String comment) {}

    MetadataDictionary(Connection connection) {
        this.connection = connection;
        storesUpperCase = Calls.optional(() -> connection.getMetaData().storesUpperCaseIdentifiers(), false);
        // Hive does, and its driver will not say.
        storesLowerCase = Calls.optional(() -> connection.getMetaData().storesLowerCaseIdentifiers(), true);
        hasSchemas = Calls.optional(() -> connection.getMetaData().supportsSchemasInDataManipulation(), true);
        escape = Calls.optional(() -> connection.getMetaData().getSearchStringEscape(), "");
    }

    @Override
    public Optional<Table> table(List<String> name) throws SQLException {
        for (List<String> spelling :
                Stream.of(name, inStoredCase(name)).distinct().toList()) {
            String last = spelling.get(name.size() - 1);
            List<Found> found = find(place(spelling.subList(0, name.size() - 1)), literal(last)).stream()
                    .filter(table -> table.name().equalsIgnoreCase(last))
                    .toList();
            if (found.stream().map(Found::place).distinct().count() > 1) {
                // The driver has not told which schema is the connection's own.
                return Optional.of(new Table(name, false, List.of(), false, null));
            } else if (!found.isEmpty()) {
                return Optional.of(describe(found.get(0)));
            }
        }
        return Optional.empty();
    }

    /** A pattern may heed letter case, so the driver picks by the first letter alone. */
    @Override
    public List<String> tables(List<String> database, String prefix, int limit) throws SQLException {
        Place place = place(inStoredCase(database));
        String initial = prefix.isEmpty() ? "" : Character.toString(prefix.codePointAt(0));
        List<String> names = new ArrayList<>();
        for (String start : Stream.of(initial.toLowerCase(Locale.ROOT), initial.toUpperCase(Locale.ROOT))
                .distinct()
                .toList()) {
            find(place, literal(start) + "%").forEach(found -> names.add(shown(found.name())));
        }
        return Calls.startingWith(names, prefix, limit);
    }

    @Override
    public List<String> databases(List<String> catalog, String prefix, int limit) throws SQLException {
        DatabaseMetaData meta = connection.getMetaData();
        String holder = catalog.isEmpty()
                ? own(connection::getCatalog)
                : inStoredCase(catalog).get(0);
        ResultSet rows;
        try {
            rows = hasSchemas ? meta.getSchemas(holder, null) : meta.getCatalogs();
        } catch (SQLException | UnsupportedOperationException | AbstractMethodError unsupported) {
            rows = meta.getSchemas();
        }
        return Calls.startingWith(Calls.read(rows, row -> shown(row.getString(1))), prefix, limit);
    }

    /** Hive lists the functions of all databases, with the database in the name. */
    @Override
    public List<String> functions(List<String> database, String prefix, int limit) {
        Place place = place(inStoredCase(database));
        List<String> listed = Calls.optional(
                () -> Calls.read(
                        connection.getMetaData().getFunctions(place.catalog(), schemaPattern(place), "%"),
                        row -> shown(row.getString("FUNCTION_NAME"))),
                List.of());
        String own = place.schema() + ".";
        List<String> names = listed.stream()
                .map(name -> name.startsWith(own) ? name.substring(own.length()) : name)
                .filter(name -> !name.contains("."))
                .toList();
        return Calls.startingWith(names, prefix, limit);
    }

    private Place place(List<String> database) {
        int size = database.size();
        if (!hasSchemas) {
            return new Place(size == 0 ? own(connection::getCatalog) : database.get(size - 1), null);
        }
        return new Place(
                size < 2 ? own(connection::getCatalog) : database.get(size - 2),
                size == 0 ? own(connection::getSchema) : database.get(size - 1));
    }

    private static @Nullable String own(Calls.Call<String> part) {
        String name = Calls.optional(part, "");
        return name.isEmpty() ? null : name;
    }

    private List<Found> find(Place place, String pattern) throws SQLException {
        ResultSet rows = connection.getMetaData().getTables(place.catalog(), schemaPattern(place), pattern, null);
        return Calls.read(
                        rows,
                        row -> new Found(
                                placeOf(row),
                                row.getString("TABLE_NAME"),
                                String.valueOf(row.getString("TABLE_TYPE")),
                                Calls.text(row, "REMARKS")))
                .stream()
                .filter(found ->
                        !found.type().contains("INDEX") && !found.type().equals("TYPE"))
                .filter(found -> isIn(found.place(), place))
                .toList();
    }

    /**
     * A driver may have no escape, or read more into a pattern than JDBC does, as Hive's reads {@code *} and {@code |}.
     */
    private static boolean isIn(Place found, Place asked) {
        String schema = asked.schema();
        return schema == null || found.schema() == null || schema.equalsIgnoreCase(found.schema());
    }

    private static Place placeOf(ResultSet row) {
        return new Place(Calls.text(row, "TABLE_CAT"), Calls.text(row, "TABLE_SCHEM"));
    }

    private Table describe(Found table) throws SQLException {
        Place place = table.place();
        List<Column> columns = new ArrayList<>();
        try (ResultSet rows = connection
                .getMetaData()
                .getColumns(place.catalog(), schemaPattern(place), literal(table.name()), "%")) {
            while (rows.next()) {
                if (isIn(placeOf(rows), place) && table.name().equals(rows.getString("TABLE_NAME"))) {
                    columns.add(new Column(
                            shown(rows.getString("COLUMN_NAME")),
                            type(rows),
                            Column.Role.ORDINARY,
                            Calls.text(rows, "REMARKS")));
                }
            }
        }
        List<String> name = Stream.of(place.catalog(), place.schema(), table.name())
                .filter(Objects::nonNull)
                .map(this::shown)
                .toList();
        // A user who may not see the columns is shown none.
        return new Table(name, table.type().contains("VIEW"), columns, !columns.isEmpty(), table.comment());
    }

    private static @Nullable String type(ResultSet column) {
        String type = Calls.text(column, "TYPE_NAME");
        int size = Calls.optional(() -> column.getInt("COLUMN_SIZE"), 0);
        int scale = Calls.optional(() -> column.getInt("DECIMAL_DIGITS"), 0);
        if (type == null || !SIZED.matcher(type).matches() || size <= 0 || size > LARGEST_STATED_SIZE) {
            return type;
        }
        return type + "(" + size + (scale > 0 ? "," + scale : "") + ")";
    }

    private @Nullable String schemaPattern(Place place) {
        String schema = place.schema();
        return schema == null ? null : literal(schema);
    }

    /** A name as a pattern that matches only itself: {@code a_b} must not find {@code axb}. */
    private String literal(String name) {
        return escape.isEmpty()
                ? name
                : name.replace(escape, escape + escape)
                        .replace("_", escape + "_")
                        .replace("%", escape + "%");
    }

    private List<String> inStoredCase(List<String> name) {
        if (storesUpperCase) {
            return name.stream().map(part -> part.toUpperCase(Locale.ROOT)).toList();
        }
        return storesLowerCase
                ? name.stream().map(part -> part.toLowerCase(Locale.ROOT)).toList()
                : name;
    }

    private String shown(String name) {
        return storesUpperCase && name.equals(name.toUpperCase(Locale.ROOT)) ? name.toLowerCase(Locale.ROOT) : name;
    }
}
