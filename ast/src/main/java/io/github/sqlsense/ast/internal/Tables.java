package io.github.sqlsense.ast.internal;

import io.github.sqlsense.ast.CreateTable;
import io.github.sqlsense.ast.CreateView;
import io.github.sqlsense.ast.Name;
import io.github.sqlsense.ast.Query;
import io.github.sqlsense.ast.Statement;
import io.github.sqlsense.ast.TableDefinition;
import io.github.sqlsense.syntax.SqlNode;
import io.github.sqlsense.syntax.SqlRule;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads CREATE TABLE and CREATE VIEW. */
final class Tables {
    private final Reader reader;
    private final Items items;
    private final Name name;
    private final boolean orReplace;
    private final boolean ifNotExists;
    private final boolean temporary;

    /** What stands before the name. */
    private final Items head;

    private final boolean bracketed;

    private Tables(Reader r, SqlNode node, SqlRule role) {
        reader = r;
        items = Items.of(node);
        int slot = items.find(role);
        head = items.cut(0, slot);
        name = r.name(items.need(role));
        bracketed = items.slotIs(slot + 1, "(");
        orReplace = head.pick("REPLACE") || head.pick("OR", "ALTER");
        ifNotExists = head.pick(SqlRule.IF_NOT_EXISTS) != null;
        temporary = head.pick("TEMPORARY") || head.pick("TEMP") || head.find("CACHE") >= 0;
        head.drop("CREATE", "OR", "TABLE", "VIEW", "LOCAL");
    }

    static CreateTable table(Reader r, SqlNode node) {
        Tables read = new Tables(r, node, SqlRule.TABLE_NAME_CREATE);
        boolean external = read.head.pick("EXTERNAL") || read.head.pick("FOREIGN");
        read.head.drop("GLOBAL");
        Statement query = read.query();
        int execute = read.items.find("AS", "EXECUTE");
        if (execute >= 0) {
            read.items.remove(execute);
            int with = read.items.find("WITH", "DATA") >= 0
                    ? read.items.find("WITH", "DATA")
                    : read.items.find("WITH", "NO");
            Items call = read.items.cut(execute + 1, with < 0 ? read.items.slots() : with);
            SqlNode first = Unmodelled.unless(call.peek());
            query = r.through(first, Definitions.end(call), Commands.execute(r, first, call));
        }
        return r.make.newCreateTable(
                node,
                read.name,
                read.orReplace,
                read.ifNotExists,
                read.temporary,
                external,
                read.definition(node),
                query);
    }

    static CreateView view(Reader r, SqlNode node) {
        Tables read = new Tables(r, node, SqlRule.VIEW_NAME_CREATE);
        boolean global = read.head.pick("GLOBAL");
        boolean materialized = read.head.pick("MATERIALIZED");
        boolean recursive = read.head.pick("RECURSIVE");
        Query query = read.query();
        return r.make.newCreateView(
                node,
                read.name,
                read.orReplace,
                read.ifNotExists,
                read.temporary,
                global,
                materialized,
                recursive,
                read.definition(node),
                query);
    }

    private @Nullable Query query() {
        return query(reader, items);
    }

    /** Removes a query with the AS and any functions before it, and reads it. */
    static @Nullable Query query(Reader r, Items items) {
        int slot = items.find(SqlRule.QUERY);
        SqlNode query = items.remove(slot);
        if (query == null) {
            return null;
        }
        int functions = items.find("WITH", "FUNCTION");
        int start = functions < 0 ? slot : functions;
        Items extra = items.cut(start, slot);
        int as = items.slotIs(start - 1, "(") ? start - 2 : start - 1;
        if (items.slotIs(as, "AS")) {
            items.remove(as);
        }
        return Queries.read(r, query, null, extra);
    }

    private TableDefinition definition(SqlNode node) {
        TableParts parts = new TableParts(reader);
        for (String flag : List.of("UNLOGGED", "TRANSACTIONAL")) {
            SqlNode token = head.remove(head.find(flag));
            if (token != null) {
                parts.addAttribute(token);
            }
        }
        SqlNode first = items.peek();
        int end = Definitions.end(items);
        TableDefinition definition = parts.read(first == null ? node : first, head.addApart(items), bracketed);
        return reader.make.spanning(first == null ? name.end() : first.start(), end, definition);
    }
}
