package io.github.sqlsense.cli;

import io.github.sqlsense.Sql;
import io.github.sqlsense.protocol.internal.CannotRun;
import io.github.sqlsense.protocol.internal.Service;
import io.github.sqlsense.protocol.internal.Setup;
import io.github.sqlsense.protocol.internal.ops.Registry;
import io.github.sqlsense.syntax.Limits;
import picocli.CommandLine.Option;

/** The options that say how SQL is read. */
final class SqlOptions {
    @Option(
            names = {"-d", "--dialect"},
            paramLabel = "NAME",
            description = "mysql, postgresql, trino, spark, hive, flink or impala.")
    String dialect = "";

    @Option(names = "--templates", description = "Read $${x}, #{x}, :name, ? and Jinja.")
    boolean templates;

    @Option(names = "--lang", paramLabel = "LANG", description = "The language of messages: en (default) or zh.")
    String language = "en";

    @Option(names = "--max-length", paramLabel = "N", description = "The most characters in a text (${DEFAULT-VALUE}).")
    int maxLength = Limits.DEFAULT.maxLength();

    @Option(
            names = "--max-statement-tokens",
            paramLabel = "N",
            description = "The most tokens in a statement (${DEFAULT-VALUE}).")
    int maxStatementTokens = Limits.DEFAULT.maxStatementTokens();

    @Option(
            names = "--max-tree-tokens",
            paramLabel = "N",
            description = "The most tokens in a tree (${DEFAULT-VALUE}).")
    int maxTreeTokens = Limits.DEFAULT.maxTreeTokens();

    @Option(names = "--max-nesting", paramLabel = "N", description = "The most levels of nesting (${DEFAULT-VALUE}).")
    int maxNesting = Limits.DEFAULT.maxNesting();

    @Option(names = "--max-errors", paramLabel = "N", description = "The most errors for a text (${DEFAULT-VALUE}).")
    int maxErrors = Limits.DEFAULT.maxErrors();

    Sql sql() {
        return applyTo(Setup.dialect(dialect));
    }

    /** The ops of {@code batch}, with these options as their defaults. */
    Service service() {
        return new Service(Registry.standard(), new Setup(dialect, this::applyTo));
    }

    Sql applyTo(Sql sql) {
        try {
            Limits limits = Limits.DEFAULT
                    .withMaxLength(maxLength)
                    .withMaxStatementTokens(maxStatementTokens)
                    .withMaxTreeTokens(maxTreeTokens)
                    .withMaxNesting(maxNesting)
                    .withMaxErrors(maxErrors);
            return sql.withTemplates(templates)
                    .withLocale(Setup.locale(language))
                    .withLimits(limits);
        } catch (IllegalArgumentException e) {
            throw new CannotRun(String.valueOf(e.getMessage()), e);
        }
    }
}
