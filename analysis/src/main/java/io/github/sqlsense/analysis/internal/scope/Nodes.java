package io.github.sqlsense.analysis.internal.scope;

import io.github.sqlsense.analysis.internal.type.Type;
import io.github.sqlsense.ast.AstNode;
import io.github.sqlsense.ast.Cast;
import io.github.sqlsense.ast.ColumnReference;
import io.github.sqlsense.ast.Delete;
import io.github.sqlsense.ast.EmbeddedSql;
import io.github.sqlsense.ast.Execute;
import io.github.sqlsense.ast.Explain;
import io.github.sqlsense.ast.Expression;
import io.github.sqlsense.ast.FunctionCall;
import io.github.sqlsense.ast.Insert;
import io.github.sqlsense.ast.Literal;
import io.github.sqlsense.ast.Merge;
import io.github.sqlsense.ast.Name;
import io.github.sqlsense.ast.NamedTable;
import io.github.sqlsense.ast.NodeFactory;
import io.github.sqlsense.ast.Other;
import io.github.sqlsense.ast.Placeholder;
import io.github.sqlsense.ast.Row;
import io.github.sqlsense.ast.Select;
import io.github.sqlsense.ast.Star;
import io.github.sqlsense.ast.Statement;
import io.github.sqlsense.ast.StoreResult;
import io.github.sqlsense.ast.Transfer;
import io.github.sqlsense.ast.Truncate;
import io.github.sqlsense.ast.Update;
import io.github.sqlsense.ast.VariableAssignment;
import io.github.sqlsense.ast.internal.TypedStatement;
import io.github.sqlsense.syntax.SqlNode;
import io.github.sqlsense.syntax.SqlRule;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Small questions about typed nodes that several services ask. */
public final class Nodes {
    private Nodes() {}

    /** Whether broken SQL lacks the node. */
    public static boolean isMissing(AstNode node) {
        return node.start() == node.end();
    }

    /** Whether a node is the dummy table of {@code FROM DUAL} or its name. It is no table that could be read. */
    public static boolean isDummyTable(AstNode node) {
        return (node instanceof NamedTable table ? table.name() : node) instanceof Name name
                && name.role() == SqlRule.TABLE_NAME
                && name.isKeyword();
    }

    public static boolean isWithin(AstNode node, AstNode outer) {
        return node.start() >= outer.start() && node.end() <= outer.end();
    }

    /** Whether a node is written as a statement, of the script or of a block, and not as a part of one. */
    public static boolean isStatement(AstNode node) {
        SqlNode syntax = node.syntax();
        SqlNode above = syntax.parent();
        while (above != null
                && syntax.rule() != SqlRule.STATEMENT
                && above.start() == syntax.start()
                && above.end() == syntax.end()) {
            syntax = above;
            above = syntax.parent();
        }
        return node.parent() == null
                || (node instanceof Statement
                        && syntax.rule() == SqlRule.STATEMENT
                        && !(node.parent() instanceof StoreResult));
    }

    /** Whether a name is that of a table or view that exists. */
    public static boolean isTable(Name name) {
        return name.role() == SqlRule.TABLE_NAME || name.role() == SqlRule.VIEW_NAME;
    }

    /** Whether a table's name stands as the target of a change. */
    public static boolean isTarget(Name name) {
        AstNode table = name.parent();
        AstNode owner = table instanceof NamedTable ? table.parent() : null;
        SqlNode above = name.syntax().parent();
        return (above != null && above.rule() == SqlRule.TARGET_TABLE)
                || owner instanceof Insert
                || owner instanceof Truncate
                || (owner instanceof Transfer transfer && !transfer.export())
                || (owner instanceof Update update && update.target() == table)
                || (owner instanceof Merge merge && merge.target() == table)
                || (owner instanceof Delete delete && delete.targets().contains(table));
    }

    /** Whether a query starts with FROM and has no select list, so that it gives every column. */
    public static boolean hasNoList(Select select) {
        return select.items().size() == 1 && select.items().get(0).expression() instanceof Star star && isMissing(star);
    }

    /** Whether a value may stand for several, as {@code t.*} and a template's placeholder do. */
    public static boolean isSpread(Expression value) {
        return value instanceof Star
                || value instanceof Placeholder
                || (value instanceof ColumnReference reference
                        && reference.name().isComputed()
                        && reference.name().parts().size() == 1);
    }

    /** Whether a row of VALUES has a value for each column. One value without brackets may be a row of any width. */
    public static boolean hasKnownWidth(Row row) {
        List<Expression> values = row.values();
        for (int at = 0; at < values.size(); at++) {
            if (isSpread(values.get(at))) {
                return false;
            }
        }
        return values.size() != 1
                || values.get(0) instanceof Literal
                || (row.start() < values.get(0).start() && !mayBeWholeRow(row, values.get(0)));
    }

    /** Brackets change nothing where the grammar takes any expression for a row, as in {@code (struct(1, 2))}. */
    private static boolean mayBeWholeRow(Row row, Expression value) {
        boolean structured =
                (value instanceof Cast cast && !cast.type().members().isEmpty())
                        || (value instanceof FunctionCall call
                                && call.name().isKeyword()
                                && call.name().lastKey().equals("struct"));
        return structured && row.syntax().children().size() == 1 && row.text().startsWith("(");
    }

    /** The first of a statement's keywords. */
    public static String verb(Other statement) {
        String keywords = statement.keywords();
        int space = keywords.indexOf(' ');
        return space < 0 ? keywords : keywords.substring(0, space);
    }

    /** Whether an EXPLAIN runs its statement. One that computes its text does so even to plan it. */
    public static boolean runs(Explain explain) {
        return explain.analyze() || (explain.statement() instanceof Execute execute && execute.source() != null);
    }

    /** The innermost statement of the script or of a block that holds a node. */
    public static AstNode statementOf(AstNode node) {
        AstNode at = node;
        while (!(at instanceof Statement) || !isStatement(at)) {
            AstNode parent = at.parent();
            if (parent == null) {
                break;
            }
            at = parent;
        }
        return at;
    }

    /** Whether a table's name only points to an item of FROM, as the first o of {@code DELETE o FROM orders o} does. */
    public static boolean onlyPoints(Name name, @Nullable BoundRelation relation) {
        Name own = relation == null ? null : relation.nameNode();
        return own != null && own.parent() != name.parent() && isTarget(name);
    }

    /** Whether a name in a column list stands for a whole column, and not for an element or a field of one. */
    public static boolean isWholeColumn(Name name) {
        SqlNode list = name.syntax().parent();
        // Brackets and commas stand between the names, and anything more is a subscript or a field.
        return name.parts().size() == 1
                && (list == null
                        || list.rule() != SqlRule.COLUMN_LIST
                        || !(name.parent() instanceof Insert insert)
                        || list.children().size() <= 2 * insert.columns().size() + 1);
    }

    /** A type as SQL; null if it is not known. */
    public static @Nullable String sql(Type type) {
        String sql = type.sql();
        return sql.isEmpty() ? null : sql;
    }

    /** What is the same for statements that run one after another, with no branch between; null for the script's. */
    public static @Nullable AstNode blockOf(AstNode node) {
        AstNode statement = statementOf(node);
        AstNode block = statement.parent();
        if (block == null) {
            // A routine's parameter belongs to no block.
            return node instanceof Statement || node instanceof VariableAssignment ? null : node;
        }
        // Embedded SQL lists the statements of its branches and loops in one row.
        return block instanceof EmbeddedSql ? statement : block;
    }

    /** Every node of a statement, each after its children. */
    public static List<AstNode> all(TypedStatement typed) {
        Statement statement = typed.statement();
        List<AstNode> own = statement == null ? List.of() : NodeFactory.nodesOf(statement);
        if (typed.templateTables().isEmpty()) {
            return own;
        }
        List<AstNode> all = new ArrayList<>(own);
        all.addAll(typed.templateTables());
        return all;
    }
}
