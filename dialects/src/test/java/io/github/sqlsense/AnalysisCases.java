package io.github.sqlsense;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;

/**
 * Runs the cases of a file under {@code analysis/}. Blank lines part the cases. A case starts with its dialects in
 * square brackets, or {@code [all]}, and has SQL and then an expected line after each {@code =>}. A block that starts
 * with {@code ddl:} is the catalog of the cases below it, and a line that starts with {@code #} is a note.
 */
final class AnalysisCases {
    private static final Pattern CASE = Pattern.compile("(?s)\\[([\\w@. ]+)]\\s(.*?)((?:\\n=> [^\\n]*)+)");

    private AnalysisCases() {}

    /** Makes a test for each case and dialect, given what turns SQL into lines. */
    static Stream<DynamicTest> of(String file, BiFunction<Sql, String, List<String>> answer) throws IOException {
        String text;
        try (InputStream in = AnalysisCases.class.getResourceAsStream("/analysis/" + file)) {
            text = new String(in.readAllBytes(), UTF_8).replace("\r\n", "\n").replaceAll("(?m)^#.*\\n", "");
        }
        List<DynamicTest> tests = new ArrayList<>();
        String lastDdl = "";
        for (String block : text.strip().split("\\n\\n+", -1)) {
            if (block.startsWith("ddl:")) {
                lastDdl = block.substring("ddl:".length());
                continue;
            }
            Matcher parts = CASE.matcher(block);
            assertThat(parts.matches()).as("the form of %s", block).isTrue();
            String ddl = lastDdl;
            String script = parts.group(2);
            List<String> expected = parts.group(3)
                    .lines()
                    .skip(1)
                    .map(line -> line.substring("=> ".length()))
                    .toList();
            for (String dialect : parts.group(1).equals("all")
                    ? Sql.dialects()
                    : List.of(parts.group(1).split(" ", -1))) {
                tests.add(DynamicTest.dynamicTest(dialect + ": " + script, () -> {
                    Sql sql = Sql.dialect(dialect);
                    assertThat(sql.validate(ddl)).isEmpty();
                    List<String> lines =
                            answer.apply(ddl.isBlank() ? sql : sql.withCatalog(sql.catalogOf(ddl)), script);
                    assertThat(lines).as("%s: %s", dialect, script).isEqualTo(expected);
                }));
            }
        }
        return tests.stream();
    }
}
