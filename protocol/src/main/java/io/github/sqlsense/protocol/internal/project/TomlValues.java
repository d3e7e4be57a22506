package io.github.sqlsense.protocol.internal.project;

import io.github.sqlsense.protocol.internal.CannotRun;
import io.github.sqlsense.protocol.internal.options.Value;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.tomlj.Toml;
import org.tomlj.TomlArray;
import org.tomlj.TomlParseError;
import org.tomlj.TomlParseResult;
import org.tomlj.TomlPosition;
import org.tomlj.TomlTable;

/** Reads TOML into values that know their lines. */
final class TomlValues {
    private final String file;

    private TomlValues(String file) {
        this.file = file;
    }

    static Value parse(String file, String text) {
        // TOML knows no lone CR, and people's files do.
        TomlParseResult toml = Toml.parse(text.replace("\r\n", "\n").replace('\r', '\n'));
        TomlValues values = new TomlValues(file);
        if (toml.hasErrors()) {
            TomlParseError error = toml.errors().get(0);
            throw new CannotRun(values.place(error.position()) + error.getMessage());
        }
        return values.value(file, toml, null);
    }

    private Value value(String name, Object value, @Nullable TomlPosition position) {
        if (value instanceof TomlTable table) {
            Map<String, Value> members = new LinkedHashMap<>();
            for (Map.Entry<String, Object> member : table.entrySet()) {
                String key = member.getKey();
                members.put(key, value(key, member.getValue(), table.inputPositionOf(List.of(key))));
            }
            return Value.table(place(position), name, members);
        }
        if (value instanceof TomlArray array) {
            return Value.list(
                    place(position),
                    name,
                    IntStream.range(0, array.size())
                            .mapToObj(at -> value(name, array.get(at), array.inputPositionOf(at)))
                            .toList());
        }
        return Value.scalar(place(position), name, value);
    }

    private String place(@Nullable TomlPosition position) {
        return file + (position == null ? "" : ":" + position.line()) + ": ";
    }
}
