package io.github.sqlsense.schema.internal.jdbc;

import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Calls to a driver. */
final class Calls {
    interface Call<T> {
        @Nullable
        T get() throws SQLException;
    }

    interface RowReader<T> {
        T read(ResultSet row) throws SQLException;
    }

    private Calls() {}

    /** Drivers say "not supported" in all these ways. A lost connection shows in the next call that is needed. */
    static <T> T optional(Call<T> call, T fallback) {
        try {
            T answer = call.get();
            return answer == null ? fallback : answer;
        } catch (SQLException | UnsupportedOperationException | AbstractMethodError unsupported) {
            return fallback;
        }
    }

    static <T> List<T> query(Connection connection, RowReader<T> reader, String sql, Object... parameters)
            throws SQLException {
        try (PreparedStatement statement = connection.prepareStatement(sql)) {
            for (int index = 0; index < parameters.length; index++) {
                statement.setObject(index + 1, parameters[index]);
            }
            return read(statement.executeQuery(), reader);
        }
    }

    static <T> List<T> read(ResultSet rows, RowReader<T> reader) throws SQLException {
        try (rows) {
            List<T> all = new ArrayList<>();
            while (rows.next()) {
                all.add(reader.read(rows));
            }
            return List.copyOf(all);
        }
    }

    /** A column that a driver may lack or leave empty. */
    static @Nullable String text(ResultSet row, String column) {
        String text = optional(() -> row.getString(column), "");
        return text.isEmpty() ? null : text;
    }

    static List<String> startingWith(List<String> names, String prefix, int limit) {
        return names.stream()
                .filter(name -> name.regionMatches(true, 0, prefix, 0, prefix.length()))
                .distinct()
                .limit(limit)
                .toList();
    }
}
