package io.github.sqlsense;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.sqlsense.completion.Completion;
import io.github.sqlsense.completion.CompletionItem;
import io.github.sqlsense.syntax.Position;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/**
 * Runs the files in {@code completion/}, over the tables of {@code catalog.sql}. A case is two lines: the dialects in
 * square brackets unless it is for all, and the SQL, with Java's escapes and the caret marked; then its checks, between
 * semicolons.
 */
class CompletionCasesTest {
    private static final Pattern CASE = Pattern.compile("(?:\\[([a-z ]+)] )?(.*)");
    private static final Pattern CHECK = Pattern.compile("(no keywords|at most|\\w+) ?(.*)");

    @TestFactory
    Stream<DynamicTest> cases() throws IOException {
        String ddl = read("catalog.sql");
        List<DynamicTest> tests = new ArrayList<>();
        for (String name : Sql.dialects()) {
            Sql sql = Sql.dialect(name).withCatalog(Sql.dialect(name).catalogOf(ddl));
            for (String file : List.of("keywords", "columns", "tables", "broken", "options", "ranking")) {
                List<String> lines = read(file + ".txt").lines().toList();
                for (int line = 0; line < lines.size(); line += 2) {
                    Matcher parts = matched(CASE, lines.get(line));
                    String checks = lines.get(line + 1).strip();
                    if (parts.group(1) == null
                            || List.of(parts.group(1).split(" ")).contains(name)) {
                        String marked =
                                parts.group(2).replace("\\uFEFF", "\uFEFF").translateEscapes();
                        tests.add(
                                DynamicTest.dynamicTest(name + ": " + parts.group(2), () -> run(sql, marked, checks)));
                    }
                }
            }
        }
        return tests.stream();
    }

    private static void run(Sql sql, String marked, String checks) {
        String text = marked.replace("‸", "");
        Completion completion = sql.complete(text, marked.indexOf('‸'));
        for (String check : checks.split("; ")) {
            Matcher parts = matched(CHECK, check);
            check(completion, text, parts.group(1), parts.group(2));
        }
    }

    private static void check(Completion completion, String text, String what, String value) {
        List<String> values = value.isEmpty() ? List.of() : List.of(value.split(", "));
        List<CompletionItem> items = completion.items();
        List<String> labels = items.stream().map(CompletionItem::label).toList();
        switch (what) {
            case "items" -> assertThat(labels).isEqualTo(values);
            case "first" -> assertThat(labels).startsWith(value);
            case "offers" -> assertThat(labels).containsAll(values);
            case "omits" -> assertThat(labels).doesNotContainAnyElementsOf(values);
            case "kind" -> assertThat(items.get(0).kind().name()).isEqualTo(value);
            case "inserts" -> assertThat(items.get(0).insertText()).isEqualTo(value);
            case "snippet" -> assertThat(items.get(0).snippet()).isEqualTo(value.isEmpty() ? null : value);
            case "replaces" -> assertThat(textAt(text, completion)).isEqualTo(value);
            case "keywords" -> assertThat(completion.keywords()).containsAll(values);
            case "no keywords" -> assertThat(completion.keywords()).doesNotContainAnyElementsOf(values);
            case "at most" -> assertThat(completion.keywords()).hasSizeLessThanOrEqualTo(Integer.parseInt(value));
            case "syntax" ->
                assertThat(completion.syntax()).map(slot -> slot.type().name()).containsAll(values);
            case "words" -> assertThat(completion.syntax().get(0).words()).isEqualTo(values);
            case "start" -> assertThat(completion.statementStart()).isEqualTo(Boolean.parseBoolean(value));
            case "nothing" -> assertThat(completion).isEqualTo(new Completion(List.of(), List.of(), false, List.of()));
            default -> throw new IllegalArgumentException("No such check: " + what);
        }
    }

    /** What the items replace, or the name so far where there are none. */
    private static String textAt(String text, Completion completion) {
        Position range = completion.items().isEmpty()
                ? completion.syntax().get(0).position()
                : completion.items().get(0).range();
        return text.substring(range.startIndex(), range.endIndex() + 1);
    }

    private static Matcher matched(Pattern pattern, String text) {
        Matcher matcher = pattern.matcher(text);
        assertThat(matcher.matches()).as(text).isTrue();
        return matcher;
    }

    private static String read(String file) throws IOException {
        try (InputStream in =
                Objects.requireNonNull(CompletionCasesTest.class.getResourceAsStream("/completion/" + file))) {
            return new String(in.readAllBytes(), UTF_8);
        }
    }
}
