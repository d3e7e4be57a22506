package io.github.sqlsense.analysis.internal.type;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Finds a struct's fields by their names. It is filled on first use, and any thread may use it. */
final class FieldIndex {
    static final FieldIndex EMPTY = new FieldIndex(List.of());

    private final List<Member> members;
    private @Nullable Tables tables;

    private record Tables(Map<String, Type> exact, Map<String, Type> anyCase) {}

    FieldIndex(List<Member> members) {
        this.members = members;
    }

    /** The type of the field with this very name, or else of the first that has it in another letter case. */
    @Nullable
    Type find(String name) {
        Tables known = tables;
        if (known == null) {
            Map<String, Type> exact = new HashMap<>();
            Map<String, Type> anyCase = new HashMap<>();
            for (Member member : members) {
                exact.put(member.name(), member.type());
                anyCase.putIfAbsent(member.name().toLowerCase(Locale.ROOT), member.type());
            }
            known = new Tables(exact, anyCase);
            tables = known;
        }
        Type found = known.exact().get(name);
        return found == null ? known.anyCase().get(name.toLowerCase(Locale.ROOT)) : found;
    }
}
