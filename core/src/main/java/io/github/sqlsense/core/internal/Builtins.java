package io.github.sqlsense.core.internal;

import io.github.sqlsense.spi.Dialect;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A dialect's {@code functions.txt} and {@code types.txt}. A list that the dialect lacks is empty. */
public final class Builtins {
    private static final Pattern LINE = Pattern.compile("(?:(aggregate|window|table) (?=\\w))?(([^ (]+)(\\(?).*)");
    private static final ClassValue<Map<String, Builtins>> LOADED = new ClassValue<>() {
        @Override
        protected Map<String, Builtins> computeValue(Class<?> type) {
            return new ConcurrentHashMap<>();
        }
    };

    /**
     * One line of {@code functions.txt}.
     *
     * @param kind {@code scalar}, {@code aggregate}, {@code window} or {@code table}
     * @param text the line without its kind
     * @param niladic whether the function is written without brackets
     */
    public record Signature(String kind, String text, boolean niladic) {}

    private final Map<String, List<Signature>> functions = new LinkedHashMap<>();
    private final List<String> types;

    private Builtins(Dialect dialect) {
        for (String line : lines(dialect, "functions.txt")) {
            Matcher parts = LINE.matcher(line);
            if (parts.matches()) {
                String kind = parts.group(1) == null ? "scalar" : parts.group(1);
                functions
                        .computeIfAbsent(parts.group(3).toLowerCase(Locale.ROOT), name -> new ArrayList<>())
                        .add(new Signature(kind, parts.group(2), parts.group(4).isEmpty()));
            }
        }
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
