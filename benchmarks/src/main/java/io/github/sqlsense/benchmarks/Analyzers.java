package io.github.sqlsense.benchmarks;

import java.io.IOException;
import java.lang.reflect.Method;
import java.nio.file.Path;
import java.util.List;

/** The analyzers of Spark and Flink, each in a session of its own that knows some tables and runs nothing. */
final class Analyzers {
    private Analyzers() {}

    /** The reader gives a query's result columns. */
    static StatementReader open(String dialect, List<String> tables, Path scratch)
            throws IOException, ReflectiveOperationException {
        return dialect.equals("spark")
                ? spark(Engines.locate("spark").loader(), tables, scratch)
                : flink(Engines.locate("flink-planner").loader(), tables);
    }

    static String storage(String dialect) {
        return dialect.equals("spark") ? " USING parquet" : " WITH ('connector' = 'datagen', 'number-of-rows' = '1')";
    }

    private static StatementReader spark(ClassLoader loader, List<String> tables, Path scratch)
            throws ReflectiveOperationException {
        System.setProperty("spark.master", "local[1]");
        System.setProperty("spark.ui.enabled", "false");
        System.setProperty("spark.driver.host", "127.0.0.1");
        System.setProperty("spark.driver.bindAddress", "127.0.0.1");
        System.setProperty("spark.log.level", "OFF");
        System.setProperty("spark.sql.warehouse.dir", scratch.toUri().toString());
        Class<?> type = loader.loadClass("org.apache.spark.sql.SparkSession");
        Object builder = type.getMethod("builder").invoke(null);
        Object session = builder.getClass().getMethod("getOrCreate").invoke(builder);
        Method sql = type.getMethod("sql", String.class);
        for (String table : tables) {
            sql.invoke(session, table);
        }
        Method schema = loader.loadClass("org.apache.spark.sql.Dataset").getMethod("schema");
        return text -> schema.invoke(sql.invoke(session, text));
    }

    private static StatementReader flink(ClassLoader loader, List<String> tables) throws ReflectiveOperationException {
        Class<?> settings = loader.loadClass("org.apache.flink.table.api.EnvironmentSettings");
        Class<?> type = loader.loadClass("org.apache.flink.table.api.TableEnvironment");
        Object session = type.getMethod("create", settings)
                .invoke(null, settings.getMethod("inBatchMode").invoke(null));
        for (String table : tables) {
            type.getMethod("executeSql", String.class).invoke(session, table);
        }
        Method query = type.getMethod("sqlQuery", String.class);
        Method schema = loader.loadClass("org.apache.flink.table.api.Table").getMethod("getResolvedSchema");
        return text -> schema.invoke(query.invoke(session, text));
    }
}
