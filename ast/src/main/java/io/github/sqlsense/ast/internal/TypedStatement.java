package io.github.sqlsense.ast.internal;

import io.github.sqlsense.ast.AstNode;
import io.github.sqlsense.ast.Name;
import io.github.sqlsense.ast.Statement;
import io.github.sqlsense.ast.UnreadSql;
import io.github.sqlsense.core.internal.ParsedStatement;
import io.github.sqlsense.core.internal.profile.Profile;
import io.github.sqlsense.core.internal.tree.Node;
import io.github.sqlsense.syntax.Diagnostic;
import io.github.sqlsense.syntax.Position;
import io.github.sqlsense.syntax.SqlNode;
import io.github.sqlsense.syntax.SqlRule;
import io.github.sqlsense.syntax.TokenKind;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One range of the splitter, parsed and typed.
 *
 * @param statement null where nothing could be made out
 * @param templateTables what a template names outside the SQL: tables as {@link Name}s, and any {@link UnreadSql}
 * @param nodeCount above the number of every node of the statement
 */
public record TypedStatement(
        ParsedStatement parsed, @Nullable Statement statement, List<AstNode> templateTables, int nodeCount) {
    /** Why the statement is broken, or null if it is valid. */
    public @Nullable Diagnostic error() {
        return parsed.error();
    }

    public Profile profile() {
        return parsed.profile();
    }

    /** Whether it is another reading of the statement before it, through other branches of a template. */
    public boolean alternative() {
        return parsed.alternative();
    }

    /** The placeholders that have no value, those that fit nowhere too. Each may stand for any SQL. */
    public List<Position> placeholders() {
        return parsed.program().findAll(SqlRule.TOKEN).stream()
                .filter(token -> token.tokenKind() == TokenKind.TEMPLATE)
                .map(SqlNode::position)
                .toList();
    }

    /**
     * Where the client's command stands that ends the statement and does more than send it, as {@code \gexec} does;
     * else null.
     */
    public @Nullable Position closingCommand() {
        Node program = (Node) parsed.program();
        SqlNode last = program.childCount() == 0 ? program : program.child(program.childCount() - 1);
        boolean command = last.rule() == SqlRule.TOKEN
                && last.end() - last.start() > 2
                && last.text().startsWith("\\")
                && !last.text().strip().matches("\\\\(?:gx?|gdesc)");
        return command ? last.position() : null;
    }
}
