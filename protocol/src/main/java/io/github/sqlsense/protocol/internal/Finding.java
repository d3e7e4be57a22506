package io.github.sqlsense.protocol.internal;

import io.github.sqlsense.Sql;
import io.github.sqlsense.entities.rules.Rule;
import io.github.sqlsense.protocol.internal.options.Keys;
import io.github.sqlsense.protocol.internal.options.Options;
import io.github.sqlsense.syntax.Diagnostic;
import io.github.sqlsense.syntax.Review;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A diagnostic with its weight. */
public record Finding(Diagnostic diagnostic, boolean isError) {
    /** What {@code check} reports with some options. */
    public static Review review(Sql sql, String text, Options options) {
        return wanted(sql.review(text), sql, options);
    }

    /** The errors, and the warnings that were asked for: by the option, or by turning a rule on. */
    public static Review wanted(Review all, Sql sql, Options options) {
        Set<String> codes = sql.rules().stream().map(Rule::code).collect(Collectors.toSet());
        return options.get(Keys.WARNINGS, false)
                ? all
                : new Review(
                        all.errors(),
                        all.warnings().stream()
                                .filter(warning -> codes.contains(warning.code()))
                                .toList());
    }

    /** Errors and warnings in one list, in source order. */
    public static List<Finding> of(Review review) {
        Stream<Finding> errors = review.errors().stream().map(error -> new Finding(error, true));
        return review.warnings().isEmpty()
                ? errors.toList()
                : Stream.concat(errors, review.warnings().stream().map(warning -> new Finding(warning, false)))
                        .sorted(Comparator.comparingInt(
                                finding -> finding.diagnostic().position().startIndex()))
                        .toList();
    }

    /** The word that the terminal, JSON, SARIF and GitHub all have for it. */
    public String severity() {
        return isError ? "error" : "warning";
    }
}
