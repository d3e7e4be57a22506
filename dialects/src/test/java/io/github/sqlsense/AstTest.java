package io.github.sqlsense;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.sqlsense.ast.Ast;
import io.github.sqlsense.ast.AstNode;
import io.github.sqlsense.ast.AstVisitor;
import io.github.sqlsense.ast.Name;
import io.github.sqlsense.ast.NamedTable;
import io.github.sqlsense.ast.Select;
import io.github.sqlsense.ast.SelectItem;
import io.github.sqlsense.ast.Statement;
import io.github.sqlsense.ast.Subquery;
import io.github.sqlsense.syntax.SqlRule;
import io.github.sqlsense.syntax.Token;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** The one form of each construct, and the ways around the typed tree. */
class AstTest {
    static Stream<Arguments> forms() throws IOException {
        String cases = Files.readString(Path.of("src/test/resources/ast/forms.txt")) + "\n"
                + Files.readString(Path.of("src/test/resources/ast/definitions.txt"));
        return Arrays.stream(cases.split("\n\n")).flatMap(block -> {
            List<String> lines =
                    block.lines().filter(line -> !line.startsWith("#")).toList();
            return lines.stream().filter(line -> !line.startsWith("=> ")).flatMap(line -> {
                String[] parts = line.split(": ", 2);
                List<String> dialects = parts[0].equals("*") ? Examples.DIALECTS : List.of(parts[0].split(" "));
                return dialects.stream()
                        .map(dialect -> Arguments.of(
                                dialect, parts[1], lines.get(lines.size() - 1).substring(3)));
            });
        });
    }

    @ParameterizedTest(name = "{0}: {1}")
    @MethodSource("forms")
    void aConstructHasOneForm(String dialect, String text, String expected) throws ClassNotFoundException {
        Ast ast = Sql.dialect(dialect).ast(text);
        int tree = expected.indexOf('(');
        AstNode node = tree == 0
                ? ast.statements().get(0)
                : ast.findAll(Class.forName("io.github.sqlsense.ast." + expected.substring(0, tree - 1))
                                .asSubclass(AstNode.class))
                        .get(0);
        assertThat(node).hasToString(expected.substring(tree));
        assertThat(ast.errors().isEmpty()).isEqualTo(!text.endsWith("="));
    }

    @Test
    void aNameKeepsItsPartsApartAndFoldsAsTheEngineDoes() {
        Name name = Sql.postgresql()
                .ast("SELECT 1 FROM Shop.\"A.b\"")
                .findAll(NamedTable.class)
                .get(0)
                .name();
        assertThat(name.parts()).containsExactly("Shop", "A.b");
        assertThat(name.keys()).containsExactly("shop", "A.b");
        assertThat(List.of(name.isQuoted(0), name.isQuoted(1), name.isComputed()))
                .containsExactly(false, true, false);
        assertThat(name.role()).isEqualTo(SqlRule.TABLE_NAME);
        assertThat(name.enclosing(Select.class).text()).startsWith("SELECT 1");
    }

    @Test
    void aVisitorSeesNodesInSourceOrderAndMaySkipChildren() {
        List<String> seen = new ArrayList<>();
        Sql.hive().ast("FROM t SELECT a, (SELECT b FROM u) WHERE c").walk(new AstVisitor() {
            @Override
            public boolean visitName(Name name) {
                return seen.add(name.dotted());
            }

            @Override
            public boolean visitSubquery(Subquery subquery) {
                return false;
            }

            @Override
            public void leave(AstNode node) {
                if (node instanceof Statement) {
                    seen.add("end");
                }
            }
        });
        assertThat(seen).containsExactly("t", "a", "c", "end");
    }

    @Test
    void commentsBelongToWhatTheyLeadOrEnd() {
        Ast ast = Sql.mysql()
                .ast("-- 日报\r\n/* job */\r\nSELECT a, -- first\r\n  -- second\r\n  b /* too */\r\nFROM t; -- done");
        List<SelectItem> items = ast.findAll(SelectItem.class);
        assertThat(ast.comments()).hasSize(6);
        assertThat(ast.statements().get(0).comments())
                .extracting(Token::text)
                .containsExactly("-- 日报", "/* job */", "-- done");
        assertThat(items.get(0).comments()).extracting(Token::text).containsExactly("-- first");
        assertThat(items.get(1).comments()).extracting(Token::text).containsExactly("-- second", "/* too */");
    }
}
