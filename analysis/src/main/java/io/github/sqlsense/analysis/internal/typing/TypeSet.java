package io.github.sqlsense.analysis.internal.typing;

import io.github.sqlsense.analysis.SqlType.Kind;
import io.github.sqlsense.analysis.internal.type.Type;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** The types that a choice such as {@code date | @text} names. */
public final class TypeSet {
    private final Set<Kind> kinds = EnumSet.noneOf(Kind.class);
    private final Set<String> names = new HashSet<>();
    private final List<Type> listed = new ArrayList<>();

    TypeSet() {}

    void add(Type type) {
        if (names.add(type.spec().family())) {
            listed.add(type);
        }
    }

    /** Takes in the created types of a kind too, which no list can name. */
    void add(Kind kind) {
        kinds.add(kind);
    }

    void add(TypeSet other) {
        kinds.addAll(other.kinds);
        other.listed.forEach(this::add);
    }

    Set<Kind> kinds() {
        return kinds;
    }

    public boolean has(Type type) {
        return kinds.contains(type.kind()) || names.contains(type.spec().family());
    }

    /** The engine's own types in it, in the order in which they were named. */
    public List<Type> listed() {
        return listed;
    }
}
