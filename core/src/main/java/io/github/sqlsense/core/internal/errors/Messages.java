package io.github.sqlsense.core.internal.errors;

import io.github.sqlsense.core.internal.Resources;
import java.io.IOException;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Properties;
import java.util.concurrent.ConcurrentHashMap;

/**
 * The texts of one module's diagnostics: a properties bundle in English, with a {@code _zh} twin in Simplified Chinese.
 */
public final class Messages {
    private static final int LONGEST_QUOTE = 40;

    /** Not a ResourceBundle: on the module path, that cannot be kept from falling back to the machine's language. */
    private static final ClassValue<Map<String, Properties>> BUNDLES = new ClassValue<>() {
        @Override
        protected Map<String, Properties> computeValue(Class<?> anchor) {
            return new ConcurrentHashMap<>();
        }
    };

    private final Properties bundle;

    /** Reads the bundle {@code messages} beside a class. */
    public Messages(Class<?> anchor, Locale locale) {
        boolean chinese = locale.getLanguage().equals("zh");
        String file = chinese ? "messages_zh.properties" : "messages.properties";
        Properties known = BUNDLES.get(anchor).get(file);
        if (known == null) {
            known = read(Resources.requiredText(anchor, "messages.properties"));
            known.putAll(chinese ? read(Resources.text(anchor, file)) : Map.of());
            BUNDLES.get(anchor).put(file, known);
        }
        bundle = known;
    }

    private static Properties read(String text) {
        Properties texts = new Properties();
        try {
            texts.load(new StringReader(text));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return texts;
    }

    public boolean has(String key) {
        return bundle.containsKey(key);
    }

    /** Fills in {@code {0}}, {@code {1}} and so on. An apostrophe in the text is just an apostrophe. */
    public String format(String key, Object... arguments) {
        String text = Objects.requireNonNull(bundle.getProperty(key), key);
        StringBuilder filled = new StringBuilder();
        int copied = 0;
        // MessageFormat would double the time of a JVM's first error.
        for (int at = text.indexOf('{'); at >= 0; at = text.indexOf('{', at + 1)) {
            int number = text.startsWith("}", at + 2) ? text.charAt(at + 1) - '0' : -1;
            if (number >= 0 && number < arguments.length) {
                Object argument = arguments[number];
                boolean counted = argument instanceof Integer || argument instanceof Long;
                filled.append(text, copied, at)
                        .append(
                                counted
                                        ? String.format(Locale.ROOT, "%,d", ((Number) argument).longValue())
                                        : argument);
                copied = at + 3;
            }
        }
        return filled.append(text, copied, text.length()).toString();
    }

    /** The user's text, made fit for one line of a message: short, and with control characters spelled out. */
    public static String excerpt(String text) {
        StringBuilder shown = new StringBuilder();
        int at = 0;
        while (at < text.length() && shown.length() < LONGEST_QUOTE) {
            int c = text.codePointAt(at);
            if (at > 0 && (c == '\n' || c == '\r')) {
                break;
            }
            if (isInvisible(c)) {
                shown.append(String.format(Locale.ROOT, "U+%04X", c));
            } else {
                shown.appendCodePoint(c);
            }
            at += Character.charCount(c);
        }
        return at < text.length() ? shown + "…" : shown.toString();
    }

    private static boolean isInvisible(int c) {
        int type = Character.getType(c);
        return type == Character.CONTROL
                || type == Character.FORMAT
                || type == Character.SURROGATE
                || (c != ' ' && Character.isSpaceChar(c));
    }
}
