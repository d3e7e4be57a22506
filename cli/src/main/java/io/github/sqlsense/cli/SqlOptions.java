package io.github.sqlsense.cli;

import io.github.sqlsense.protocol.internal.options.Keys;
import io.github.sqlsense.protocol.internal.options.Options;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags that say how SQL is read. One that is not given is null, and leaves the choice to the project file. */
final class SqlOptions implements Flags {
    @Option(
            names = {"-d", "--dialect"},
            paramLabel = "NAME",
            description =
                    "mysql, postgresql, trino, spark, hive, flink or impala, with a release if it matters: spark@3.5.")
    @Nullable
    String dialect;

    @Option(
            names = "--set",
            paramLabel = "KEY=VALUE",
            description = "A setting of the engine, such as sql_mode. May be repeated.")
    @Nullable
    Map<String, String> settings;

    @Option(names = "--database", paramLabel = "NAME", description = "The database in which scripts start.")
    @Nullable
    String database;

    @Option(
            names = "--strict",
            negatable = true,
            description = "Take the catalog for complete, in functions and types too.")
    @Nullable
    Boolean strict;

    @Option(
            names = "--optional-semicolons",
            negatable = true,
            description = "Let a statement end where the next one starts.")
    @Nullable
    Boolean optionalSemicolons;

    @Option(
            names = "--var",
            paramLabel = "NAME=VALUE",
            description = "The value of a template's placeholder. May be repeated.")
    @Nullable
    Map<String, String> vars;

    @Option(
            names = "--placeholder",
            paramLabel = "REGEX",
            description = "A further form of placeholder. May be repeated.")
    @Nullable
    List<String> placeholders;

    @Option(
            names = "--pass-through",
            paramLabel = "WORDS",
            description = "Take any statement that starts so. May be repeated.")
    @Nullable
    List<String> passThrough;

    @Option(names = "--templates", negatable = true, description = "Read $${x}, #{x}, :name, ? and Jinja.")
    @Nullable
    Boolean templates;

    @Option(names = "--lang", paramLabel = "LANG", description = "The language of messages: en (default) or zh.")
    @Nullable
    String language;

    @Option(names = "--max-length", paramLabel = "N", description = "The most characters in a text (100000000).")
    @Nullable
    Integer maxLength;

    @Option(
            names = "--max-statement-tokens",
            paramLabel = "N",
            description = "The most tokens in a statement (5000000).")
    @Nullable
    Integer maxStatementTokens;

    @Option(names = "--max-tree-tokens", paramLabel = "N", description = "The most tokens in a tree (1500000).")
    @Nullable
    Integer maxTreeTokens;

    @Option(names = "--max-nesting", paramLabel = "N", description = "The most levels of nesting (400).")
    @Nullable
    Integer maxNesting;

    @Option(names = "--max-errors", paramLabel = "N", description = "The most errors for a text (1000).")
    @Nullable
    Integer maxErrors;

    @Override
    public Options addTo(Options options) {
        return options.with(Keys.DIALECT, dialect)
                .with(Keys.SETTINGS, settings)
                .with(Keys.DATABASE, database)
                .with(Keys.STRICT, strict)
                .with(Keys.OPTIONAL_SEMICOLONS, optionalSemicolons)
                .with(Keys.VARS, vars)
                .with(Keys.PLACEHOLDERS, placeholders)
                .with(Keys.PASS_THROUGH, passThrough)
                .with(Keys.TEMPLATES, templates)
                .with(Keys.LANG, language)
                .with(Keys.LIMITS, limit("max-length", maxLength))
                .with(Keys.LIMITS, limit("max-statement-tokens", maxStatementTokens))
                .with(Keys.LIMITS, limit("max-tree-tokens", maxTreeTokens))
                .with(Keys.LIMITS, limit("max-nesting", maxNesting))
                .with(Keys.LIMITS, limit("max-errors", maxErrors));
    }

    private static @Nullable Map<String, Integer> limit(String name, @Nullable Integer value) {
        return value == null ? null : Map.of(name, value);
    }
}
