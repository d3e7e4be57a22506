package io.github.sqlsense.cli;

import io.github.sqlsense.protocol.internal.options.Keys;
import io.github.sqlsense.protocol.internal.options.Options;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags that say how SQL is read. One that is not given is null, and leaves the choice to the project file. */
final class SqlOptions implements Flags {
    @Option(
            names = {"-d", "--dialect"},
            paramLabel = "NAME",
            description = "mysql, postgresql, trino, spark, hive, flink or impala.")
    @Nullable
    String dialect;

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
