package io.github.sqlsense.internal;

import io.github.sqlsense.core.internal.Language;
import io.github.sqlsense.internal.flink.FlinkDialect;
import io.github.sqlsense.internal.hive.HiveDialect;
import io.github.sqlsense.internal.impala.ImpalaDialect;
import io.github.sqlsense.internal.mysql.MySqlDialect;
import io.github.sqlsense.internal.postgresql.PostgreSqlDialect;
import io.github.sqlsense.internal.spark.SparkDialect;
import io.github.sqlsense.internal.trino.TrinoDialect;
import io.github.sqlsense.spi.Dialect;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.ServiceLoader;
import java.util.concurrent.ConcurrentHashMap;

/** Finds dialects by name, and loads each once, when it is first asked for. */
public final class Languages implements Iterable<Language> {
    /** The library's own dialects. Each is loaded as an iteration reaches it. */
    public static final Iterable<Language> BUILT_IN = new Languages();

    private static final List<Dialect> OWN = List.of(
            new MySqlDialect(),
            new PostgreSqlDialect(),
            new TrinoDialect(),
            new SparkDialect(),
            new HiveDialect(),
            new FlinkDialect(),
            new ImpalaDialect());
    private static final Map<String, Language> LOADED = new ConcurrentHashMap<>();

    private Languages() {}

    public static Language named(String name) {
        String key = name.toLowerCase(Locale.ROOT);
        Language known = LOADED.get(key);
        if (known != null) {
            return known;
        }
        for (Dialect dialect : OWN) {
            if (dialect.name().equals(key)) {
                return load(dialect);
            }
        }
        for (Dialect dialect : ServiceLoader.load(Dialect.class)) {
            if (dialect.name().equals(key)) {
                return load(dialect);
            }
        }
        throw new IllegalArgumentException(
                "Unknown dialect '" + name + "'. The dialects are: " + String.join(", ", names()));
    }

    public static List<String> names() {
        List<String> names = new ArrayList<>();
        OWN.forEach(dialect -> names.add(dialect.name()));
        ServiceLoader.load(Dialect.class).forEach(dialect -> names.add(dialect.name()));
        return names.stream().distinct().toList();
    }

    private static Language load(Dialect dialect) {
        Language loaded = new Language(dialect);
        Language earlier = LOADED.putIfAbsent(dialect.name(), loaded);
        return earlier != null ? earlier : loaded;
    }

    @Override
    public Iterator<Language> iterator() {
        return OWN.stream().map(dialect -> named(dialect.name())).iterator();
    }
}
