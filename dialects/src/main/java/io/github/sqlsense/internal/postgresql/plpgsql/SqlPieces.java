package io.github.sqlsense.internal.postgresql.plpgsql;

import io.github.sqlsense.core.internal.Source;
import io.github.sqlsense.core.internal.SourceMap;
import io.github.sqlsense.internal.embedded.Embedded.Piece;
import io.github.sqlsense.internal.embedded.Embedded.Role;
import io.github.sqlsense.internal.embedded.StringConstants;
import io.github.sqlsense.syntax.SqlListener;
import io.github.sqlsense.syntax.SqlNode;
import io.github.sqlsense.syntax.SqlRule;
import io.github.sqlsense.syntax.TokenKind;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/** Walks a block, and makes a statement of each piece of SQL in it. It takes the block's rules along. */
final class SqlPieces implements SqlListener {
    private final Source body;
    private final BlockRules rules;
    private final List<Piece> found = new ArrayList<>();

    SqlPieces(Source body, BlockRules rules) {
        this.body = body;
        this.rules = rules;
    }

    List<Piece> found() {
        return found;
    }

    @Override
    public void enterEveryRule(SqlNode node) {
        rules.enter(node);
        if (node.isMissing()) {
            return;
        }
        switch (node.rule()) {
            case EXPRESSION -> {
                if (!isConstantToRun(node)) {
                    add(Role.STATEMENTS, "SELECT ", node, "");
                }
            }
            case QUERY -> add(Role.STATEMENTS, rules.isQuery(node) ? "" : "SELECT ", node, "");
            case STATEMENT -> addStatement(node);
            case DATA_TYPE -> add(Role.TYPE, "SELECT CAST(NULL AS ", node, ")");
            case VARIABLE_NAME -> add(Role.VARIABLE, "", node, "");
            case OTHER -> {
                if (node.name().startsWith("dynamicSql")) {
                    addDynamic(node);
                }
            }
            default -> {}
        }
    }

    @Override
    public void exitEveryRule(SqlNode node) {
        rules.exit(node);
    }

    private void add(Role role, String before, SqlNode node, String after) {
        SourceMap text = new SourceMap(body)
                .put(before, node.start(), node.start())
                .copy(node.start(), node.end())
                .put(after, node.end(), node.end());
        found.add(new Piece(role, text.source()));
    }

    /** The engine gives its SQL parser a SELECT for PERFORM, and nothing of INTO. */
    private void addStatement(SqlNode statement) {
        SourceMap text = new SourceMap(body);
        SqlNode verb = statement.children().get(0);
        int from = statement.start();
        if (verb.name().equals("PERFORM")) {
            text.put("SELECT", verb.start(), verb.end());
            from = verb.end();
        }
        SqlNode into = statement.part(SqlRule.INTO_CLAUSE);
        if (into != null) {
            text.copy(from, into.start()).put(" ", into.start(), into.start());
            from = into.end();
        }
        found.add(new Piece(Role.STATEMENTS, text.copy(from, statement.end()).source()));
    }

    private void addDynamic(SqlNode execute) {
        SqlNode text = execute.part(SqlRule.EXPRESSION);
        Source constant = text != null && isConstantToRun(text)
                ? StringConstants.value(body, text.start(), text.end(), false)
                : null;
        if (constant != null) {
            found.add(new Piece(Role.STATEMENTS, constant));
        } else {
            add(Role.UNREAD, "", execute, "");
        }
    }

    private static boolean isConstantToRun(SqlNode expression) {
        SqlNode owner = Objects.requireNonNull(expression.parent());
        return owner.name().startsWith("dynamicSql")
                && expression.equals(owner.part(SqlRule.EXPRESSION))
                && expression.children().size() == 1
                && expression.children().get(0).tokenKind() == TokenKind.STRING;
    }
}
