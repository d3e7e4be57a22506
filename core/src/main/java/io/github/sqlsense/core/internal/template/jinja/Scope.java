package io.github.sqlsense.core.internal.template.jinja;

import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The variables of a template, of one turn of a loop, or of one call of a macro. */
final class Scope {
    private final @Nullable Scope outer;
    private final Map<String, Object> variables = new HashMap<>();

    Scope(@Nullable Scope outer) {
        this.outer = outer;
    }

    @Nullable
    Object get(String name) {
        for (Scope scope = this; scope != null; scope = scope.outer) {
            Object value = scope.variables.get(name);
            if (value != null) {
                return value;
            }
        }
        return null;
    }

    void set(String name, Object value) {
        variables.put(name, value);
    }

    /** Makes a variable unknown where it was set, after something that changes it in place. */
    void forget(String name) {
        for (Scope scope = this; scope != null; scope = scope.outer) {
            if (scope.variables.replace(name, Values.unknown(name)) != null) {
                return;
            }
        }
    }
}
