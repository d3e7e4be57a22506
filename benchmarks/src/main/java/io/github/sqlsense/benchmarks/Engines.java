package io.github.sqlsense.benchmarks;

import java.io.File;
import java.io.IOException;
import java.lang.reflect.Method;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/**
 * The engines' own parsers. Their libraries clash with ours and with each other's, and Trino's is compiled for Java 25,
 * so each has a class loader of its own and is called by reflection, which costs nanoseconds beside their microseconds.
 */
final class Engines {
    /** Names the folder that holds an {@code ENGINE.classpath} file for each engine. */
    static final String FOLDER_PROPERTY = "benchmarks.engines";

    private final ClassLoader loader;

    private Engines(ClassLoader loader) {
        this.loader = loader;
    }

    static boolean canRun(String dialect) {
        return dialect.equals("trino")
                ? Runtime.version().feature() >= 25
                : List.of("spark", "hive", "flink").contains(dialect);
    }

    static StatementReader open(String dialect) throws IOException, ReflectiveOperationException {
        return locate(dialect).parser(dialect);
    }

    /** Finds an engine's jars, and loads nothing from them yet. */
    static Engines locate(String dialect) throws IOException {
        Path list = Path.of(System.getProperty(FOLDER_PROPERTY, "."), dialect.concat(".classpath"));
        String[] jars = Files.readString(list).strip().split(File.pathSeparator);
        URL[] urls = new URL[jars.length];
        for (int index = 0; index < jars.length; index++) {
            urls[index] = Path.of(jars[index]).toUri().toURL();
        }
        ClassLoader loader = new URLClassLoader(urls, ClassLoader.getPlatformClassLoader());
        // Hadoop and Spark look for their resources here.
        Thread.currentThread().setContextClassLoader(loader);
        return new Engines(loader);
    }

    ClassLoader loader() {
        return loader;
    }

    StatementReader parser(String dialect) throws ReflectiveOperationException {
        return switch (dialect) {
            case "trino" -> instance("io.trino.sql.parser.SqlParser", "createStatement");
            case "spark" -> instance("org.apache.spark.sql.execution.SparkSqlParser", "parsePlan");
            case "hive" -> hive();
            case "flink" -> flink();
            default -> throw new IllegalArgumentException("The parser of " + dialect + " is no Java library");
        };
    }

    private StatementReader instance(String type, String method) throws ReflectiveOperationException {
        Object parser = loader.loadClass(type).getConstructor().newInstance();
        Method parse = parser.getClass().getMethod(method, String.class);
        return text -> parse.invoke(parser, text);
    }

    private StatementReader hive() throws ReflectiveOperationException {
        Class<?> configuration = loader.loadClass("org.apache.hadoop.conf.Configuration");
        Object defaults = configuration.getConstructor(boolean.class).newInstance(false);
        Class<?> type = loader.loadClass("org.apache.hadoop.hive.ql.parse.ParseDriver");
        Object driver = type.getConstructor().newInstance();
        Method parse = type.getMethod("parse", String.class, configuration);
        return text -> parse.invoke(driver, text, defaults);
    }

    private StatementReader flink() throws ReflectiveOperationException {
        Class<?> type = loader.loadClass("org.apache.calcite.sql.parser.SqlParser");
        Object config = type.getMethod("config").invoke(null);
        config = with(config, "withParserFactory", constant("flink.sql.parser.impl.FlinkSqlParserImpl", "FACTORY"));
        config = with(config, "withConformance", constant("flink.sql.parser.validate.FlinkSqlConformance", "DEFAULT"));
        config = with(config, "withLex", constant("calcite.config.Lex", "JAVA"));
        Object settings = with(config, "withIdentifierMaxLength", 256);
        Method create = type.getMethod("create", String.class, calciteConfig());
        Method parse = type.getMethod("parseStmtList");
        return text -> parse.invoke(create.invoke(null, text, settings));
    }

    private Object constant(String apacheClass, String name) throws ReflectiveOperationException {
        return loader.loadClass("org.apache." + apacheClass).getField(name).get(null);
    }

    private Object with(Object config, String setter, Object value) throws ReflectiveOperationException {
        for (Method method : calciteConfig().getMethods()) {
            if (method.getName().equals(setter)) {
                return method.invoke(config, value);
            }
        }
        throw new NoSuchMethodException(setter);
    }

    private Class<?> calciteConfig() throws ClassNotFoundException {
        return loader.loadClass("org.apache.calcite.sql.parser.SqlParser$Config");
    }
}
