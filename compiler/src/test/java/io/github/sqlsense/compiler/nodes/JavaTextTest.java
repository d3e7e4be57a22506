package io.github.sqlsense.compiler.nodes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class JavaTextTest {
    private static Map<String, String> generate(String... lines) {
        Description description = new Description();
        description.read("nodes.txt", List.of(lines));
        return new JavaText(description).classes();
    }

    @Test
    void aNodeGetsItsGroupsFieldsAVisitAndAFactoryMethod() {
        Map<String, String> classes = generate(
                "group Named: Has a name.",
                "    name Name?: It.",
                "node Pair is Named: Two.",
                "    ~words [String]: Them.");
        assertThat(classes).containsOnlyKeys("Named", "Pair", "AstVisitor", "NodeFactory");
        assertThat(classes.get("Pair"))
                .contains(
                        "implements Named",
                        "public @Nullable Name name()",
                        "adopt(this.name)",
                        "this.words = words",
                        "\"words\", this.words, false");
        assertThat(classes.get("AstVisitor")).contains("visitPair(Pair node)");
        assertThat(classes.get("NodeFactory"))
                .contains(
                        "newPair(SqlNode syntax, List<String> words, @Nullable Name name)",
                        "wordsKept = List.copyOf(words)",
                        "new Pair(origin, syntax, wordsKept, name)");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            node Pair: Again.        | nodes.txt:2
            '    kind String: Taken.' | nodes.txt:2
            nod Other: Misspelt.     | nodes.txt:2
            '    left Sied: Unknown.' | Sied
            """)
    void aMistakeIsRefusedByName(String line, String named) {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> generate("node Pair: Two.", line))
                .withMessageContaining(named);
    }
}
