package io.github.sqlsense.internal.template;

import io.github.sqlsense.core.internal.Source;
import io.github.sqlsense.core.internal.SourceMap;
import io.github.sqlsense.core.internal.template.jinja.TableReference;
import io.github.sqlsense.core.internal.tree.Grafts;
import io.github.sqlsense.internal.embedded.StatementReader;
import io.github.sqlsense.syntax.SqlNode;
import io.github.sqlsense.syntax.SqlRule;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * The tables that a template's tags name, waiting for the statement that they stand in or before. One that this
 * statement does not name itself, as when a macro gets it, goes into its {@link SqlRule#TEMPLATE_TABLES}.
 */
final class OuterTables {
    private static final Set<SqlRule> NAMES =
            EnumSet.of(SqlRule.TABLE_NAME, SqlRule.TABLE_NAME_CREATE, SqlRule.VIEW_NAME, SqlRule.VIEW_NAME_CREATE);

    private final TemplatedScript script;
    private final Queue<TableReference> waiting = new PriorityQueue<>(Comparator.comparingInt(TableReference::start));
    private boolean unread;

    OuterTables(TemplatedScript script) {
        this.script = script;
    }

    void add(TableReference table) {
        waiting.add(table);
    }

    /** Says that the template may run SQL that is not at hand. */
    void addUnread() {
        unread = true;
    }

    /** Adds to a statement's tree what waits before an index of the user's text; false if nothing does. */
    boolean attachTo(SqlNode program, int end) {
        List<SqlNode> nodes = new ArrayList<>();
        Set<String> named = waiting.isEmpty() || waiting.element().start() >= end ? Set.of() : namesIn(program);
        while (!waiting.isEmpty() && waiting.element().start() < end) {
            TableReference table = waiting.remove();
            String name = table.written(script::quoted);
            if (named.add(name)) {
                nodes.addAll(parse(name, table));
            }
        }
        Source source = script.source();
        if (unread) {
            nodes.add(Grafts.node(SqlRule.UNREAD_SQL, List.of(), source, program.start(), program.end()));
            unread = false;
        }
        if (!nodes.isEmpty()) {
            Grafts.append(program, Grafts.node(SqlRule.TEMPLATE_TABLES, nodes, source, program.start(), program.end()));
        }
        return !nodes.isEmpty();
    }

    private static Set<String> namesIn(SqlNode program) {
        Set<String> names = new HashSet<>();
        List<SqlNode> todo = new ArrayList<>(List.of(program));
        while (!todo.isEmpty()) {
            SqlNode node = todo.remove(todo.size() - 1);
            if (NAMES.contains(node.rule())) {
                names.add(
                        node.findAll(SqlRule.TOKEN).stream().map(SqlNode::text).collect(Collectors.joining()));
            } else {
                node.children().forEach(todo::add);
            }
        }
        return names;
    }

    /** The grammar makes the node, so that it is like any other table's name. */
    private List<SqlNode> parse(String name, TableReference table) {
        StatementReader reader = script.reader(new SourceMap(script.source())
                .put("SELECT * FROM ", table.start(), table.start())
                .put(name, table.start(), table.end())
                .source());
        return reader.next() ? reader.parseToBind().program().findAll(SqlRule.TABLE_NAME) : List.of();
    }
}
