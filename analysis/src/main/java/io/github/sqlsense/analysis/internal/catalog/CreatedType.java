package io.github.sqlsense.analysis.internal.catalog;

import io.github.sqlsense.analysis.internal.type.Type;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * What CREATE TYPE or CREATE DOMAIN has made.
 *
 * @param id its number, which renaming keeps
 * @param defaultValue a domain's default
 */
public record CreatedType(int id, Type type, @Nullable ColumnDefault defaultValue) {
    public List<String> name() {
        return type.origin();
    }

    public CreatedType withType(Type changed) {
        return new CreatedType(id, changed, defaultValue);
    }

    /** The names of the created types that a type is, or holds with no other created type between. */
    public static Set<List<String>> usedBy(Type type) {
        Set<List<String>> names = new HashSet<>();
        Deque<Type> todo = new ArrayDeque<>(List.of(type));
        for (Type next = todo.poll(); next != null; next = todo.poll()) {
            if (next.origin().isEmpty()) {
                next.members().forEach(member -> todo.add(member.type()));
            } else {
                names.add(next.origin());
            }
        }
        return names;
    }
}
