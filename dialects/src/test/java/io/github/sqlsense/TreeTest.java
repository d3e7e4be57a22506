package io.github.sqlsense;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.sqlsense.syntax.ParseResult;
import io.github.sqlsense.syntax.Position;
import io.github.sqlsense.syntax.SqlListener;
import io.github.sqlsense.syntax.SqlNode;
import io.github.sqlsense.syntax.SqlRule;
import io.github.sqlsense.syntax.SqlVisitor;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TreeTest {
    private static final SqlVisitor<String> FIRST_TABLE = new SqlVisitor<>() {
        @Override
        public String visitTableName(SqlNode node) {
            return node.text();
        }
    };

    @EveryDialect
    void oneVisitorFindsTheTable(String dialect) {
        assertThat(tree(dialect, "select id, name from user1;").accept(FIRST_TABLE))
                .isEqualTo("user1");
    }

    @EveryDialect
    void oneListenerFindsTheTable(String dialect) {
        List<String> events = new ArrayList<>();
        tree(dialect, "select id, name from user1;").walk(new SqlListener() {
            @Override
            public void enterTableName(SqlNode node) {
                events.add(node.text());
            }

            @Override
            public void exitFromClause(SqlNode node) {
                events.add("end of " + node.text());
            }
        });
        assertThat(events).containsExactly("user1", "end of from user1");
    }

    @EveryDialect
    void partsAndOwnTokensKeepSourceOrderThroughRulesOutsideTheVocabulary(String dialect) {
        SqlNode predicate = tree(dialect, "SELECT 1 FROM t WHERE a NOT IN (1, b, 3)")
                .findAll(SqlRule.PREDICATE)
                .get(0);

        assertThat(predicate.parts()).map(SqlNode::text).containsExactly("a", "1", "b", "3");
        assertThat(predicate.ownTokens()).map(SqlNode::text).containsExactly("NOT", "IN", "(", ",", ",", ")");
        assertThat(predicate.part(SqlRule.TOKEN).text()).isEqualTo("NOT");
        assertThat(predicate.part(SqlRule.QUERY)).isNull();
        assertThat(predicate.has(",")).isTrue();
        assertThat(predicate.has("WHERE")).isFalse();
    }

    @EveryDialect
    void theListsOfANodeCannotBeChanged(String dialect) {
        SqlNode clause =
                tree(dialect, "SELECT a, b").findAll(SqlRule.SELECT_CLAUSE).get(0);

        assertThat(List.of(
                        clause.children(),
                        clause.parts(),
                        clause.parts(SqlRule.SELECT_ITEM),
                        clause.ownTokens(),
                        clause.findAll(SqlRule.TOKEN)))
                .allSatisfy(nodes -> {
                    assertThatThrownBy(() -> nodes.remove(0)).isInstanceOf(UnsupportedOperationException.class);
                    assertThatThrownBy(() -> nodes.get(nodes.size())).isInstanceOf(IndexOutOfBoundsException.class);
                });
    }

    @EveryDialect
    void operatorsGroupByPrecedence(String dialect) {
        assertThat(grouped(dialect, "a OR b AND NOT c = 1 + 2 * 3"))
                .isEqualTo("[a OR [b AND [NOT [c = [1 + [2 * 3]]]]]]");
        assertThat(grouped(dialect, "a * b - c + d")).isEqualTo("[[a * b] - c + d]");
        assertThat(grouped(dialect, "a BETWEEN 1 AND 2 AND b")).isEqualTo("[[a BETWEEN 1 AND 2] AND b]");
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            mysql      ; a || b AND c     ; [a || [b AND c]]
            mysql      ; a OR b XOR c     ; [a OR [b XOR c]]
            mysql      ; 2 * 3 ^ 4        ; [2 * [3 ^ 4]]
            postgresql ; a || b AND c     ; [[a || b] AND c]
            postgresql ; a || b + c       ; [a || [b + c]]
            postgresql ; - a ^ 2          ; [[- a] ^ 2]
            trino      ; a || b + c       ; [a || [b + c]]
            spark      ; a | b & c        ; [a | [b & c]]
            hive       ; a | b & c        ; [a | [b & c]]
            """)
    void enginesDifferInPrecedence(String dialect, String expression, String expected) {
        assertThat(grouped(dialect, expression)).isEqualTo(expected);
    }

    @EveryDialect
    void aRunOfOneOperatorIsOneNode(String dialect) {
        SqlNode tree = tree(dialect, "SELECT a FROM t WHERE a = 0" + " OR a = 1".repeat(10_000));
        assertThat(tree.findAll(SqlRule.OR_EXPRESSION))
                .singleElement()
                .matches(or -> or.parts().size() == 10_001);
        assertThat(tree.accept(FIRST_TABLE)).isEqualTo("t");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '~', textBlock = """
            trino      | SELECT a, FROM orders o JOIN users u ON               | orders users
            spark      | SELECT a, FROM orders o JOIN users u ON               | orders users
            spark      | SELECT FROM orders o WHERE                            | orders
            mysql      | selec a FROM orders                                   | orders
            postgresql | SELECT a FORM orders WHERE b IN (SELECT 1 FROM users) | orders users
            hive       | SELECT (a + FROM orders WHERE                         | orders
            flink      | SELECT CASE WHEN a THEN FROM orders                   | orders
            impala     | SELECT a @ # FROM orders; SELECT 1 FROM users         | orders users
            spark      | INSERT INTO sink SELECT f(a, FROM orders)) JOIN users | sink
            mysql      | CREATE PROCEDURE p() BEGIN SELECT , FROM a; SELECT 1 FROM b; END | a b
            """)
    void brokenSqlStillHasItsTables(String dialect, String sql, String tables) {
        ParseResult result = Sql.dialect(dialect).parse(sql);
        assertThat(result.errors())
                .isEqualTo(Sql.dialect(dialect).validate(sql))
                .hasSize(1);
        assertThat(result.tree().findAll(SqlRule.TABLE_NAME))
                .extracting(SqlNode::text)
                .contains(tables.split(" "));
    }

    @Test
    void whatIsMadeUpIsMarkedAndWhatIsSkippedIsKept() {
        SqlNode tree = Sql.trino().parse("SELECT a ^ FROM").tree();
        assertThat(tree.findAll(SqlRule.ERROR)).extracting(SqlNode::text).containsExactly("^");
        assertThat(tree.findAll(SqlRule.TABLE_NAME)).singleElement().matches(SqlNode::isMissing);
    }

    @Test
    void aNodeKnowsItsPlace() {
        SqlNode table =
                tree("flink", "SELECT *\r\nFROM tb").findAll(SqlRule.TABLE_NAME).get(0);
        assertThat(table.position()).isEqualTo(new Position(15, 16, 2, 2, 6, 8));
        assertThat(table.parent().rule()).isEqualTo(SqlRule.TABLE_SOURCE);
        assertThat(table).hasToString("(tableName (identifier tb))");
    }

    private static SqlNode tree(String dialect, String sql) {
        ParseResult result = Sql.dialect(dialect).parse(sql);
        assertThat(result.errors()).isEmpty();
        return result.tree();
    }

    private static String grouped(String dialect, String expression) {
        return grouped(tree(dialect, "SELECT x FROM t WHERE " + expression)
                .findAll(SqlRule.WHERE_CLAUSE)
                .get(0)
                .parts()
                .get(0));
    }

    private static String grouped(SqlNode node) {
        String inner = node.rule() == SqlRule.TOKEN
                ? node.text()
                : node.children().stream().map(TreeTest::grouped).collect(joining(" "));
        return node.children().size() > 1 && node.rule() != SqlRule.OTHER ? "[" + inner + "]" : inner;
    }
}
