package io.github.sqlsense.entities.internal.binding;

import io.github.sqlsense.core.internal.ParsedStatement;
import io.github.sqlsense.entities.internal.model.Analysis;
import io.github.sqlsense.entities.internal.model.Scope;
import io.github.sqlsense.entities.internal.model.Shape;
import io.github.sqlsense.entities.internal.model.Trees;
import io.github.sqlsense.entities.internal.model.Write;
import io.github.sqlsense.syntax.SqlNode;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Binds one statement. It holds what the binders of the several constructs share, and they reach each other through it.
 */
final class Binder {
    final Session session;
    final Engine engine;
    final Analysis analysis;
    final Columns columns = new Columns(this);
    final Expressions expressions = new Expressions(this);
    final Tables tables = new Tables(this);
    final Sources sources = new Sources(this);
    final SelectLists selectLists = new SelectLists(this);
    final Queries queries = new Queries(this);

    /** The lower-case names of the variables and parameters that this statement declares. */
    private @Nullable Set<String> variables;

    private @Nullable Ctes ctes;

    Binder(Session session, ParsedStatement statement) {
        this.session = session;
        engine = session.engine();
        analysis = new Analysis(statement);
    }

    Analysis run() {
        SqlNode program = analysis.parsed().program();
        try {
            for (SqlNode part : program.parts()) {
                statement(part, Scope.NONE);
            }
        } catch (StackOverflowError tooDeep) {
            // Only a raised nesting limit or a tiny stack gets here. The tables can still be told without recursion.
            analysis.giveUp();
            tables.bindRemaining(program);
        }
        return analysis;
    }

    /** Binds a statement, or what may stand for one, and gives the rows that it returns. */
    Shape statement(SqlNode node, Scope scope) {
        Shape rows =
                switch (node.rule()) {
                    case STATEMENT -> {
                        SqlNode body = Trees.body(node);
                        yield body == node ? new Definitions(this).bind(node, scope) : statement(body, scope);
                    }
                    case QUERY, SIMPLE_SELECT, SET_OPERATION, VALUES_CLAUSE, EXPLICIT_TABLE ->
                        queries.shape(node, scope);
                    case WITH_STATEMENT, MULTI_INSERT -> sequence(node, scope);
                    case INSERT_STATEMENT -> new Inserts(this).bind(node, scope);
                    case UPDATE_STATEMENT, DELETE_STATEMENT, MERGE_STATEMENT -> new Updates(this).bind(node, scope);
                    case EXPLAIN_STATEMENT -> explain(node, scope);
                    default -> new Definitions(this).bind(node, scope);
                };
        analysis.shapes().put(node, rows);
        return rows;
    }

    /** Made on first need, as most statements have no WITH. */
    Ctes ctes() {
        if (ctes == null) {
            ctes = new Ctes(this);
        }
        return ctes;
    }

    void declare(String variable) {
        variables = variables == null ? new HashSet<>() : variables;
        variables.add(variable.toLowerCase(Locale.ROOT));
    }

    boolean declares(String name) {
        return variables != null && variables.contains(name.toLowerCase(Locale.ROOT));
    }

    /** Records the scope inside a node, and returns it. */
    Scope enter(SqlNode node, Scope scope) {
        analysis.enter(node, scope);
        return scope;
    }

    /** A WITH or a FROM, and then the statements that use it. */
    private Shape sequence(SqlNode node, Scope outer) {
        Scope scope = outer;
        Shape rows = new Shape();
        for (SqlNode part : node.parts()) {
            switch (part.rule()) {
                case WITH_CLAUSE -> scope = enter(node, ctes().bind(part, scope));
                case FROM_CLAUSE -> analysis.froms().put(node, sources.fromClause(part, scope));
                default -> rows = statement(part, scope);
            }
        }
        return rows;
    }

    /** A statement that is only planned writes nothing, but its plan shows its targets. */
    private Shape explain(SqlNode node, Scope scope) {
        List<Write> writes = analysis.writes();
        int before = writes.size();
        expressions.bindParts(node, scope);
        if (!Trees.runsWhatItExplains(node)) {
            List<Write> planned = writes.subList(before, writes.size());
            for (Write write : planned) {
                if (!write.kind().creates()) {
                    analysis.reads().add(write.table());
                }
            }
            planned.clear();
        }
        return new Shape();
    }
}
