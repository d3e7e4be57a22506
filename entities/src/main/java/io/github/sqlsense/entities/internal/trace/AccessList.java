package io.github.sqlsense.entities.internal.trace;

import io.github.sqlsense.entities.Access;
import io.github.sqlsense.entities.Access.Doubt;
import io.github.sqlsense.entities.Access.ObjectKind;
import io.github.sqlsense.entities.Access.Operation;
import io.github.sqlsense.syntax.Position;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The accesses of one statement. Those that differ only in their columns and their place become one. */
final class AccessList {
    /** All of an access but its columns and its place. */
    record Key(
            ObjectKind kind,
            List<String> name,
            Operation operation,
            Map<String, String> partition,
            boolean temporary,
            List<String> through,
            @Nullable Doubt unknown) {}

    private record Entry(Position position, Set<String> columns) {}

    private final Map<Key, Entry> entries = new LinkedHashMap<>();

    void add(Key key, Position position, Collection<String> columns) {
        Entry entry = entries.computeIfAbsent(key, absent -> new Entry(position, new LinkedHashSet<>()));
        if (position.startIndex() < entry.position().startIndex()) {
            entries.put(key, new Entry(position, entry.columns()));
        }
        entry.columns().addAll(columns);
    }

    boolean has(Key key) {
        return entries.containsKey(key);
    }

    void add(ObjectKind kind, List<String> name, Operation operation, @Nullable Doubt doubt, Position position) {
        add(new Key(kind, List.copyOf(name), operation, Map.of(), false, List.of(), doubt), position, List.of());
    }

    void addUnknown(Doubt doubt, Position position) {
        add(ObjectKind.UNKNOWN, List.of(), Operation.OTHER, doubt, position);
    }

    List<Access> sorted() {
        List<Access> all = new ArrayList<>(entries.size());
        entries.forEach((key, entry) -> all.add(new Results.Touch(
                key.kind(),
                key.name(),
                key.operation(),
                List.copyOf(entry.columns()),
                key.partition(),
                key.temporary(),
                key.through(),
                key.unknown(),
                entry.position())));
        all.sort(Comparator.comparingInt(access -> access.position().startIndex()));
        return List.copyOf(all);
    }
}
