package io.github.sqlsense;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.sqlsense.ast.Ast;
import io.github.sqlsense.ast.AstNode;
import io.github.sqlsense.ast.JoinedTables;
import io.github.sqlsense.ast.Logical;
import io.github.sqlsense.ast.Name;
import io.github.sqlsense.ast.NodeFactory;
import io.github.sqlsense.ast.Operation;
import io.github.sqlsense.ast.Other;
import io.github.sqlsense.ast.Select;
import io.github.sqlsense.ast.SetOperation;
import io.github.sqlsense.ast.Statement;
import io.github.sqlsense.ast.StatementSet;
import io.github.sqlsense.syntax.Diagnostic;
import io.github.sqlsense.syntax.Limits;
import io.github.sqlsense.syntax.SqlNode;
import io.github.sqlsense.syntax.SqlRule;
import io.github.sqlsense.syntax.SqlVisitor;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What holds for the typed tree of any text. */
class AstPropertiesTest {
    private static final Set<SqlRule> MODELLED = Set.of(
            SqlRule.QUERY,
            SqlRule.WITH_STATEMENT,
            SqlRule.INSERT_STATEMENT,
            SqlRule.UPDATE_STATEMENT,
            SqlRule.DELETE_STATEMENT,
            SqlRule.MERGE_STATEMENT,
            SqlRule.CREATE_TABLE,
            SqlRule.CREATE_VIEW);
    private static final Set<SqlRule> NAMED = Set.of(
            SqlRule.TABLE_NAME,
            SqlRule.TABLE_NAME_CREATE,
            SqlRule.VIEW_NAME,
            SqlRule.VIEW_NAME_CREATE,
            SqlRule.DATABASE_NAME,
            SqlRule.FUNCTION_NAME,
            SqlRule.COLUMN_NAME,
            SqlRule.COLUMN_NAME_CREATE,
            SqlRule.TABLE_ALIAS,
            SqlRule.COLUMN_ALIAS,
            SqlRule.CTE_NAME);

    @EveryDialect
    void everyNameOfAnObjectIsANodeOnce(String dialect) {
        Sql sql = Sql.dialect(dialect);
        assertThat(Examples.valid(dialect))
                .filteredOn(text -> {
                    List<Integer> starts = sql.ast(text).findAll(Name.class).stream()
                            .map(Name::start)
                            .toList();
                    SqlNode tree = sql.parse(text).tree();
                    return NAMED.stream()
                                    .flatMap(rule -> tree.findAll(rule).stream())
                                    .anyMatch(name -> Collections.frequency(starts, name.start()) != 1)
                            && !isSpeltOtherwise(text);
                })
                .isEmpty();
    }

    @EveryDialect
    void theQuickListOfNodesHasThoseOfAWalk(String dialect) {
        Sql sql = Sql.dialect(dialect);
        for (String text : Examples.valid(dialect)) {
            for (Statement statement : sql.ast(text).statements()) {
                // A set that is spread over several statements is made apart from its members.
                if (!(statement instanceof StatementSet)) {
                    assertThat(NodeFactory.nodesOf(statement))
                            .as(text)
                            .containsExactlyInAnyOrderElementsOf(statement.findAll(AstNode.class));
                }
            }
        }
    }

    @Test
    void aNodesListsCannotBeChanged() {
        Select select =
                Sql.trino().ast("SELECT a, b FROM t").findAll(Select.class).get(0);
        for (List<?> list : List.of(select.items(), select.from(), select.windows(), select.children())) {
            assertThatThrownBy(() -> list.add(null)).isInstanceOf(UnsupportedOperationException.class);
        }
        assertThatThrownBy(select.items()::clear).isInstanceOf(UnsupportedOperationException.class);
        select.items().toArray()[0] = null;
        assertThat(select.items()).map(AstNode::text).containsExactly("a", "b");
    }

    @Test
    void anArrayOfSyntaxNodesTakesAnyObject() {
        SqlNode program = Sql.trino().parse("SELECT a; SELECT b").tree();
        for (List<SqlNode> nodes : List.of(program.children(), program.parts(), program.findAll(SqlRule.TOKEN))) {
            Object[] array = nodes.toArray();
            array[0] = "any";
            assertThat(array).startsWith("any").hasSameSizeAs(nodes);
            assertThat(nodes.get(0).text()).startsWith("SELECT");
        }
    }

    /** A setting's value is text, and {@code bpchar(3) 'a'} only looks like a call. */
    private static boolean isSpeltOtherwise(String text) {
        return text.startsWith("SET PATH") || text.contains("bpchar(3) '");
    }

    @EveryDialect
    void queriesChangesAndTablesHaveATypedForm(String dialect) {
        Sql sql = Sql.dialect(dialect);
        assertThat(Examples.valid(dialect))
                .filteredOn(text -> sql.parse(text).tree().findAll(SqlRule.STATEMENT).stream()
                        .allMatch(statement -> statement.parts().size() == 1
                                && MODELLED.contains(statement.parts().get(0).rule())))
                .isNotEmpty()
                .filteredOn(text -> !sql.ast(text).findAll(Other.class).isEmpty())
                .allMatch(text -> text.contains("BIN BY") || text.startsWith("VACUUM"));
    }

    @EveryDialect
    void aNodeLiesWithinItsParentEvenInBrokenText(String dialect) {
        List<String> texts = new ArrayList<>(Examples.valid(dialect));
        texts.addAll(Examples.invalid(dialect).stream()
                .map(text -> text.replace(Examples.MARK, ""))
                .toList());
        texts.addAll(Mutants.of(dialect, Integer.getInteger("sqlsense.mutants", 600)));
        for (boolean templates : new boolean[] {false, true}) {
            Sql sql = Sql.dialect(dialect).withTemplates(templates);
            assertThat(texts)
                    .filteredOn(text ->
                            !sql.ast(text).findAll(AstNode.class).stream().allMatch(AstPropertiesTest::isInPlace))
                    .isEmpty();
        }
    }

    private static boolean isInPlace(AstNode node) {
        return node.text().length() == node.end() - node.start()
                && node.children().stream()
                        .allMatch(child -> node.equals(child.parent())
                                && (child.start() == child.end()
                                        || (node.start() <= child.start() && child.end() <= node.end())));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            SELECT          | (                   | 1     | )
            SELECT          | f(                  | 1     | )
            SELECT          | NOT (a OR           | b     | )
            SELECT          | (SELECT             | 1     | )
            SELECT * FROM   | (SELECT * FROM      | t     | ) x
            SELECT          | CASE WHEN a THEN    | 1     | END
            """)
    void bothTreesAreWalkedOnASmallStackAtTheNestingLimit(String start, String open, String middle, String close)
            throws InterruptedException {
        int depth = Limits.DEFAULT.maxNesting() / (open.startsWith("NOT") ? 2 : 1) - 2;
        String text = start + " " + (open + " ").repeat(depth) + middle + (" " + close).repeat(depth);
        Ast ast = Sql.postgresql().ast(text);
        SqlNode tree = Sql.postgresql().parse(text).tree();
        assertThat(ast.errors()).isEmpty();
        assertThat(ast.findAll(Other.class)).isEmpty();
        List<Object> answers = new ArrayList<>();
        Thread thread = new Thread(
                null,
                () -> {
                    answers.add(ast.statements().get(0).toString().isEmpty());
                    answers.add(tree.accept(new SqlVisitor<Boolean>() {
                        @Override
                        public Boolean visitToken(SqlNode token) {
                            return false;
                        }
                    }));
                },
                "small",
                512 * 1024);
        thread.start();
        thread.join();
        assertThat(answers).containsExactly(false, false);
    }

    @Test
    void runsOfAnyLengthStayFlat() {
        String text = "SELECT 0" + " + 1".repeat(20_000) + " FROM t" + " CROSS JOIN u".repeat(500) + " WHERE a"
                + " OR b".repeat(20_000) + " UNION ALL SELECT 1".repeat(5_000);
        Ast ast = Sql.trino().ast(text);
        assertThat(ast.findAll(Operation.class))
                .singleElement()
                .satisfies(sum -> assertThat(sum.operands()).hasSize(20_001));
        assertThat(ast.findAll(Logical.class)).hasSize(1);
        assertThat(ast.findAll(JoinedTables.class)).hasSize(1);
        assertThat(ast.findAll(SetOperation.class)).hasSize(1);
    }

    @ParameterizedTest
    @ValueSource(strings = {"::int", "[1].b", " IS NULL"})
    void aChainTooHighToReadKeepsItsNames(String suffix) {
        Statement statement = Sql.postgresql()
                .ast("SELECT (a)" + suffix.repeat(20_000) + " FROM t")
                .statements()
                .get(0);
        assertThat(statement).isInstanceOf(Other.class);
        assertThat(statement.findAll(Name.class)).extracting(Name::dotted).contains("a", "t");
    }

    @Test
    void aScriptTooLargeToKeepEndsWithTheLimitsError() {
        Ast ast = Sql.mysql().withLimits(Limits.DEFAULT.withMaxTreeTokens(50)).ast("SELECT a FROM t;".repeat(100));
        assertThat(ast.statements()).hasSizeBetween(8, 10);
        assertThat(ast.errors()).extracting(Diagnostic::code).containsExactly("too-large");
    }
}
