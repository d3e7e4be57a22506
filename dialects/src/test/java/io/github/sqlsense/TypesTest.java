package io.github.sqlsense;

import io.github.sqlsense.analysis.QueryResult;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/**
 * Each engine's cases, in strict mode. A case expects its result's types on one line, or else a line for each finding.
 */
class TypesTest {
    @TestFactory
    Stream<DynamicTest> types() throws IOException {
        List<DynamicTest> tests = new ArrayList<>();
        for (String dialect : Sql.dialects()) {
            String file = "types/" + dialect + ".txt";
            if (TypesTest.class.getResource("/analysis/" + file) != null) {
                AnalysisCases.of(file, TypesTest::answer).forEach(tests::add);
            }
        }
        return tests.stream();
    }

    private static List<String> answer(Sql lenient, String text) {
        Sql sql = lenient.withStrict(true);
        QueryResult result = sql.describe(text);
        List<String> findings = Stream.concat(result.errors().stream(), sql.review(text).warnings().stream())
                .map(fault -> (result.errors().contains(fault) ? "" : "warning ") + fault.code() + " "
                        + text.substring(
                                fault.position().startIndex(), fault.position().endIndex() + 1))
                .toList();
        if (!findings.isEmpty()) {
            return findings;
        }
        return List.of(
                result.columns().isEmpty()
                        ? "clean"
                        : result.columns().stream()
                                .map(column -> Objects.requireNonNullElse(column.typeName(), "?"))
                                .collect(Collectors.joining("; ")));
    }
}
