package io.github.sqlsense.analysis.internal.bind;

import io.github.sqlsense.analysis.internal.scope.Field;
import io.github.sqlsense.analysis.internal.scope.Nodes;
import io.github.sqlsense.ast.AstNode;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** What has been stored in variables, for lineage. Their names are compared in any letter case. */
final class Variables {
    /** A variable's value, and the block that declares it; null for the script. */
    private record Held(Field value, @Nullable AstNode block) {}

    private Map<String, Held> byName = Map.of();

    void declare(String name, @Nullable AstNode block) {
        byName = byName.isEmpty() ? new HashMap<>() : byName;
        byName.put(name.toLowerCase(Locale.ROOT), new Held(Field.unnamed(), block));
    }

    @Nullable
    Field value(String name) {
        Held held = byName.isEmpty() ? null : byName.get(name.toLowerCase(Locale.ROOT));
        return held == null ? null : held.value();
    }

    /**
     * Stores a value. It replaces the old one only if its statement is sure to run, which one in a branch or a loop is
     * not. In a loop it also reaches those who have read the variable before.
     */
    void assign(String name, Field value, AstNode statement) {
        String key = name.toLowerCase(Locale.ROOT);
        Held old = byName.get(key);
        AstNode block = old == null ? null : old.block();
        if (old == null || name.startsWith(CommandBinder.CURSOR) || Nodes.blockOf(statement) == block) {
            declare(name, block);
        }
        Field held = Objects.requireNonNull(value(name));
        held.from(value).holding(held.inputCount() == 1 ? value.members() : null);
    }
}
