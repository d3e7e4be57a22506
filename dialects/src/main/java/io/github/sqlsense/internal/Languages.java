package io.github.sqlsense.internal;

import io.github.sqlsense.core.internal.Language;
import io.github.sqlsense.core.internal.Settings;
import io.github.sqlsense.core.internal.profile.Profile;
import io.github.sqlsense.internal.flink.FlinkDialect;
import io.github.sqlsense.internal.generic.GenericDialect;
import io.github.sqlsense.internal.hive.HiveDialect;
import io.github.sqlsense.internal.impala.ImpalaDialect;
import io.github.sqlsense.internal.mysql.MySqlDialect;
import io.github.sqlsense.internal.postgresql.PostgreSqlDialect;
import io.github.sqlsense.internal.spark.SparkDialect;
import io.github.sqlsense.internal.trino.TrinoDialect;
import io.github.sqlsense.spi.Dialect;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.ServiceLoader;
import java.util.concurrent.ConcurrentHashMap;

/** Finds dialects by name, and loads each once, when it is first asked for. */
public final class Languages {
    private static final Dialect MYSQL = new MySqlDialect();
    private static final Dialect POSTGRESQL = new PostgreSqlDialect();
    private static final Dialect TRINO = new TrinoDialect();
    private static final Dialect SPARK = new SparkDialect();
    private static final Dialect HIVE = new HiveDialect();
    private static final Dialect FLINK = new FlinkDialect(HIVE);
    private static final Dialect IMPALA = new ImpalaDialect();
    private static final List<Dialect> OWN = List.of(MYSQL, POSTGRESQL, TRINO, SPARK, HIVE, FLINK, IMPALA);
    /** The nearer an engine is to the standard, the earlier it is asked; Spark takes most, so it is last. */
    private static final Dialect GENERIC =
            new GenericDialect(List.of(TRINO, POSTGRESQL, MYSQL, HIVE, FLINK, IMPALA, SPARK));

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
        if (GENERIC.name().equals(key)) {
            return load(GENERIC);
        }
        throw new IllegalArgumentException("Unknown dialect '" + name + "'. The dialects are: "
                + String.join(", ", names()) + ", " + GENERIC.name());
    }

    public static List<String> names() {
        List<String> names = new ArrayList<>();
        OWN.forEach(dialect -> names.add(dialect.name()));
        ServiceLoader.load(Dialect.class).forEach(dialect -> names.add(dialect.name()));
        return names.stream().distinct().toList();
    }

    private static Language load(Dialect dialect) {
        Language loaded = Language.of(Profile.start(dialect, Settings.DEFAULT));
        Language earlier = LOADED.putIfAbsent(dialect.name(), loaded);
        return earlier != null ? earlier : loaded;
    }
}
