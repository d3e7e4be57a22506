package io.github.sqlsense.core.internal;

import io.github.sqlsense.spi.Dialect;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/**
 * A dialect's functions, from {@code signatures.txt} and {@code functions.txt}, and its {@code types.txt}. A list that
 * the dialect lacks is empty.
 */
public final class Builtins {
    private static final ClassValue<Map<String, Builtins>> LOADED = new ClassValue<>() {
        @Override
        protected Map<String, Builtins> computeValue(Class<?> type) {
            return new ConcurrentHashMap<>();
        }
    };

    private final Map<String, List<Signature>> functions = new LinkedHashMap<>();
    private final List<String> types;

    private Builtins(Dialect dialect) {
        Signature.readTyped(Resources.text(dialect.getClass(), Resources.pathOf(dialect, "signatures.txt")), functions);
        Signature.readPlain(lines(dialect, "functions.txt"), functions);
        types = lines(dialect, "types.txt");
    }

    /** The lists of a dialect, read once. */
    public static Builtins of(Dialect dialect) {
        return LOADED.get(dialect.getClass()).computeIfAbsent(dialect.name(), name -> new Builtins(dialect));
    }

    /** The signatures of each function, by its lower-case name. */
    public Map<String, List<Signature>> functions() {
        return Collections.unmodifiableMap(functions);
    }

    public List<String> types() {
        return types;
    }

    public boolean isFunction(String name) {
        return functions.containsKey(name.toLowerCase(Locale.ROOT));
    }

    /** Whether a bare word is a function call, as {@code current_date} is. */
    public boolean isNiladic(String name) {
        List<Signature> signatures = functions.get(name.toLowerCase(Locale.ROOT));
        return signatures != null && signatures.stream().anyMatch(Signature::niladic);
    }

    private static List<String> lines(Dialect dialect, String file) {
        return Resources.lines(dialect.getClass(), Resources.pathOf(dialect, file));
    }
}
