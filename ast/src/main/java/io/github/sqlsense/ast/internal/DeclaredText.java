package io.github.sqlsense.ast.internal;

import io.github.sqlsense.core.internal.Resources;
import io.github.sqlsense.core.internal.profile.Profile;
import io.github.sqlsense.spi.Dialect;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The escapes of a dialect in another jar, which its {@code schema.txt} may declare as {@code rule string-escapes}. */
record DeclaredText(TextRules.Escapes declared) implements TextRules {
    private static final Pattern RULE = Pattern.compile("(?m)^\\s*rule\\s+string-escapes\\s*=\\s*(\\w+)");
    private static final ClassValue<Map<String, DeclaredText>> KNOWN = new ClassValue<>() {
        @Override
        protected Map<String, DeclaredText> computeValue(Class<?> type) {
            return new ConcurrentHashMap<>();
        }
    };

    static DeclaredText of(Dialect dialect) {
        return KNOWN.get(dialect.getClass())
                .computeIfAbsent(
                        dialect.name(),
                        name -> read(Resources.text(dialect.getClass(), Resources.pathOf(dialect, "schema.txt"))));
    }

    static DeclaredText read(String file) {
        Matcher rule = RULE.matcher(file);
        return new DeclaredText(
                !rule.find()
                        ? Escapes.QUOTES
                        : rule.group(1).equals("numeric") ? Escapes.LETTERS_AND_CODES : Escapes.LETTERS);
    }

    @Override
    public Escapes escapes(Profile profile) {
        return declared;
    }
}
