package io.github.sqlsense.rewrite.internal;

import io.github.sqlsense.ast.*;
import io.github.sqlsense.ast.internal.Landmarks;
import io.github.sqlsense.ast.internal.Landmarks.Span;
import io.github.sqlsense.spi.Semantics.Trait;
import java.util.Map;
import java.util.StringJoiner;

/** Guards a table that is read by putting a query in its place: {@code (SELECT … FROM t WHERE filter) t}. */
final class Wrapping {
    private final StatementRewrite statement;
    private final Edits edits;
    private final NamedTable table;
    private final ParsedRules.Guard guard;

    Wrapping(StatementRewrite statement, NamedTable table, ParsedRules.Guard guard) {
        this.statement = statement;
        this.edits = statement.edits;
        this.table = table;
        this.guard = guard;
    }

    void apply() {
        MaskUses uses = new MaskUses(statement, table, guard);
        boolean masks = uses.mayReachMask();
        if (!masks && guard.filters().isEmpty()) {
            return;
        }
        String select = "SELECT " + (masks ? maskedList(uses.columns()) : "*") + " FROM ";
        String where = guard.filters().isEmpty()
                ? ""
                : " WHERE "
                        + InPlace.allOf(
                                guard.filters().stream().map(this::inside).toList());
        AstNode above = table.parent();
        Span keyword = above == null || above instanceof Select ? null : Landmarks.tableKeyword(above);
        if (above instanceof TableArgument argument && keyword != null) {
            asArgument(argument, keyword, select, where);
        } else if (above instanceof ExplicitTable && keyword != null) {
            edits.replace(table.name(), keyword, "SELECT * FROM (" + select.stripTrailing());
            close(table.end(), where);
        } else {
            edits.insert(table.name(), table.start(), "(" + select);
            close(
                    above instanceof TableArgument
                            ? table.children().stream()
                                    .mapToInt(AstNode::end)
                                    .max()
                                    .orElseThrow()
                            : table.end(),
                    where);
        }
    }

    /** The alias goes outside, and all else that is said of the table stays with it inside. */
    private void close(int end, String where) {
        Name name = table.name();
        Span alias = Landmarks.alias(table);
        if (alias == null) {
            edits.insert(
                    name,
                    end,
                    where + ") "
                            + ExposedName.of(name, statement.engine.naming()).text());
            statement.renames.noteAliased(table);
        } else if (alias.end() >= end) {
            edits.insert(name, alias.start(), (where + ") ").stripLeading());
        } else {
            edits.replace(name, alias, "");
            edits.insert(name, end, where + ") " + edits.text(alias));
        }
    }

    private void asArgument(TableArgument argument, Span keyword, String select, String where) {
        Name name = table.name();
        boolean bracketed = Landmarks.isBracketed(argument);
        if (bracketed || statement.rules.takes("SELECT * FROM f(TABLE (SELECT 1))")) {
            edits.insert(name, name.start(), (bracketed ? "" : "(") + select);
        } else {
            edits.replace(name, keyword, "(" + select.stripTrailing());
        }
        edits.insert(name, name.end(), where + (bracketed ? "" : ")"));
    }

    private String maskedList(Map<String, String> columns) {
        StringJoiner list = new StringJoiner(", ");
        columns.forEach((key, written) -> {
            Fragment mask = guard.masks().get(key);
            list.add(mask == null ? written : "(" + inside(mask, columns.size() > 1) + ") AS " + written);
        });
        return list.toString();
    }

    private String inside(Fragment fragment) {
        return inside(fragment, false);
    }

    /**
     * Where a select item may use the aliases before it, a mask's columns are qualified so that it sees the real ones.
     */
    private String inside(Fragment fragment, boolean amongItems) {
        boolean qualify = amongItems && statement.engine.has(Trait.LATERAL_ALIASES);
        return fragment.under(statement.renames.ownName(table), guard.table(), qualify, statement.engine);
    }
}
