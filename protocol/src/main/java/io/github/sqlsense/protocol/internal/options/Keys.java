package io.github.sqlsense.protocol.internal.options;

import io.github.sqlsense.Sql;
import io.github.sqlsense.entities.Access;
import io.github.sqlsense.formatter.FormatOptions;
import io.github.sqlsense.formatter.FormatOptions.Commas;
import io.github.sqlsense.formatter.FormatOptions.KeywordCase;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * Every option. The project file is a stored format: a key that was released keeps its name and its meaning.
 * docs/project.md lists them.
 */
public final class Keys {
    public static final Key<String> DIALECT = Key.of("dialect", Keys::dialectName);
    public static final Key<Map<String, String>> SETTINGS = Key.table("settings", Value::texts, Sql::withSetting);
    public static final Key<String> DATABASE = Key.of("database", Value::string, Sql::withDatabase);
    public static final Key<Boolean> STRICT = Key.of("strict", Value::flag, Sql::withStrict);
    public static final Key<Boolean> WARNINGS = Key.of("warnings", Value::flag);
    public static final Key<List<Access.Operation>> FORBID = RuleKeys.forbid();
    public static final Key<Map<String, String>> RULES = RuleKeys.rules();
    public static final Key<Boolean> IGNORE_COMMENTS = Key.of("ignore-comments", Value::flag, Sql::withIgnoreComments);
    public static final Key<Map<String, String>> VARS = Key.table("vars", Value::texts, Sql::withTemplateValue);
    public static final Key<List<String>> PLACEHOLDERS = Key.list("placeholders", Sql::withTemplatePattern);
    public static final Key<Boolean> OPTIONAL_SEMICOLONS =
            Key.of("optional-semicolons", Value::flag, Sql::withOptionalSemicolons);
    public static final Key<List<String>> PASS_THROUGH = Key.list("pass-through", Sql::withPassThrough);
    public static final Key<Boolean> TEMPLATES = Key.of("templates", Value::flag, Sql::withTemplates);
    public static final Key<String> LANG = Key.of("lang", Value::string, (sql, tag) -> sql.withLocale(locale(tag)));

    public static final Key<Integer> WIDTH = formatKey("width", Value::number, FormatOptions::withWidth);
    public static final Key<Integer> INDENT = formatKey("indent", Value::number, FormatOptions::withIndent);
    public static final Key<KeywordCase> KEYWORD_CASE =
            formatKey("keyword-case", value -> choice(value, KeywordCase.values()), FormatOptions::withKeywordCase);
    public static final Key<Commas> COMMAS =
            formatKey("commas", value -> choice(value, Commas.values()), FormatOptions::withCommas);

    public static final Key<Map<String, Integer>> LIMITS = LimitsKey.key();
    public static final Key<Charset> ENCODING = Key.of("encoding", value -> charset(value.string()));
    public static final Key<List<String>> EXTENSIONS = Key.of("extensions", Keys::extensions);
    public static final Key<List<Path>> DDL = Key.of("ddl", Keys::paths);
    public static final Key<List<Path>> MIGRATIONS = Key.of("migrations", Keys::paths);
    public static final Key<Guarded<String>> JDBC = Key.of("jdbc", value -> Guarded.ofUser(value.string()));
    public static final Key<Guarded<List<Path>>> DRIVER = Key.of("driver", value -> Guarded.ofUser(paths(value)));

    /** What a request may set. None of them names a file or lifts a limit. */
    public static final List<Key<?>> OF_REQUESTS = List.of(
            DIALECT,
            SETTINGS,
            DATABASE,
            STRICT,
            WARNINGS,
            FORBID,
            RULES,
            IGNORE_COMMENTS,
            VARS,
            PLACEHOLDERS,
            TEMPLATES,
            PASS_THROUGH,
            OPTIONAL_SEMICOLONS,
            LANG,
            WIDTH,
            INDENT,
            KEYWORD_CASE,
            COMMAS);

    /** In the order in which they are applied. */
    public static final List<Key<?>> ALL = Stream.concat(
                    OF_REQUESTS.stream(),
                    Stream.<Key<?>>of(LIMITS, ENCODING, EXTENSIONS, DDL, MIGRATIONS, JDBC, DRIVER))
            .toList();

    private Keys() {}

    public static Charset charset(String name) {
        try {
            return Charset.forName(name);
        } catch (IllegalArgumentException e) {
            throw new IllegalArgumentException(
                    "Unknown encoding '" + name + "'. Try GBK, GB18030, Big5 or windows-1252.", e);
        }
    }

    private static <T> Key<T> formatKey(
            String name, Function<Value, T> read, BiFunction<FormatOptions, T, FormatOptions> change) {
        return Key.of(name, read, (sql, value) -> sql.withFormatOptions(change.apply(sql.formatOptions(), value)));
    }

    private static <E extends Enum<E>> E choice(Value value, E[] choices) {
        return Stream.of(choices)
                .filter(choice -> choice.name().equalsIgnoreCase(value.string()))
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException("'" + value.string() + "' is none of "
                        + List.of(choices).toString().toLowerCase(Locale.ROOT)));
    }

    private static String dialectName(Value value) {
        if (!value.string().isEmpty()) {
            Sql.dialect(value.string());
        }
        return value.string();
    }

    private static Locale locale(String tag) {
        Locale locale = Locale.forLanguageTag(tag.replace('_', '-'));
        if (!locale.getLanguage().equals("en") && !locale.getLanguage().equals("zh")) {
            throw new IllegalArgumentException("Unknown language '" + tag + "'. The languages are: en, zh");
        }
        return locale;
    }

    /** Each is ".sql", whether it was written so, as "SQL" or as "*.sql". */
    private static List<String> extensions(Value value) {
        return value.strings().stream()
                .map(ending -> "." + ending.toLowerCase(Locale.ROOT).replaceFirst("^\\*?\\.", ""))
                .toList();
    }

    private static List<Path> paths(Value value) {
        return value.strings().stream()
                .map(path -> Path.of(path.replace('\\', '/')))
                .toList();
    }
}
