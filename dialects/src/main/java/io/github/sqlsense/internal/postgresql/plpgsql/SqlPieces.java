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
                } else if (node.name().equals("cursorStep") && node.has("FETCH")) {
                    addFetch(node);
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
        found.add(new Piece(role, text.source(), role == Role.STATEMENTS ? targets(node) : List.of()));
    }

    /** The variables that a step gives the value of an expression or the rows of a query. */
    private List<Source> targets(SqlNode value) {
        SqlNode step = Objects.requireNonNull(value.parent());
        return switch (step.name()) {
            case "initialValue" -> first(variables(Objects.requireNonNull(step.parent())));
            case "assignStep" -> value.start() == step.start() ? List.of() : first(variables(step));
            case "cursorDeclaration", "cursorStep" ->
                value.rule() == SqlRule.QUERY ? first(variables(step)) : List.of();
            case "forHead", "forEachHead" -> variables(step);
            default -> List.of();
        };
    }

    private static List<Source> first(List<Source> names) {
        return names.isEmpty() ? names : names.subList(0, 1);
    }

    /** The first word of each variable that a node names: a field counts as its record. */
    private List<Source> variables(SqlNode owner) {
        List<Source> names = new ArrayList<>();
        for (SqlNode part : owner.parts()) {
            boolean variable = part.rule() == SqlRule.PARAMETER || part.rule() == SqlRule.VARIABLE_NAME;
            if ((variable || part.name().equals("expression_element")) && !part.isMissing()) {
                SqlNode word = part.findAll(SqlRule.TOKEN).get(0);
                names.add(new SourceMap(body).copy(word.start(), word.end()).source());
            }
        }
        return names;
    }

    /** FETCH gives its variables the columns of a cursor's query. */
    private void addFetch(SqlNode fetch) {
        List<Source> names = variables(fetch);
        SqlNode cursor = fetch.part(SqlRule.PARAMETER);
        if (cursor != null && names.size() > 1) {
            SourceMap text = new SourceMap(body)
                    .put("SELECT (", cursor.start(), cursor.start())
                    .copy(cursor.start(), cursor.end())
                    .put(").*", cursor.end(), cursor.end());
            found.add(new Piece(Role.STATEMENTS, text.source(), names.subList(1, names.size())));
        }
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
        found.add(new Piece(
                Role.STATEMENTS,
                text.copy(from, statement.end()).source(),
                into == null ? List.of() : variables(into)));
    }

    private void addDynamic(SqlNode execute) {
        SqlNode text = execute.part(SqlRule.EXPRESSION);
        Source constant = text != null && isConstantToRun(text)
                ? StringConstants.value(body, text.start(), text.end(), false)
                : null;
        if (constant != null) {
            SqlNode into = execute.part(SqlRule.INTO_CLAUSE);
            SqlNode loop = Objects.requireNonNull(execute.parent());
            found.add(new Piece(Role.STATEMENTS, constant, variables(into == null ? loop : into)));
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
