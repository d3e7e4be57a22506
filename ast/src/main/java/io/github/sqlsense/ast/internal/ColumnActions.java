package io.github.sqlsense.ast.internal;

import io.github.sqlsense.ast.AddColumns;
import io.github.sqlsense.ast.AlterAction;
import io.github.sqlsense.ast.AlterColumn;
import io.github.sqlsense.ast.ChangeColumn;
import io.github.sqlsense.ast.ColumnDefinition;
import io.github.sqlsense.ast.Constraint;
import io.github.sqlsense.ast.DropColumn;
import io.github.sqlsense.ast.Name;
import io.github.sqlsense.ast.RenameColumn;
import io.github.sqlsense.syntax.SqlNode;
import io.github.sqlsense.syntax.SqlRule;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads the actions of one ALTER that are about columns, or about the fields and values of a type. */
final class ColumnActions {
    private final Reader reader;

    /** Whether one IF EXISTS stands before a list of columns that are dropped. */
    private boolean listIfExists;

    ColumnActions(Reader reader) {
        this.reader = reader;
    }

    /** Takes what a step says of all the columns that follow. */
    void enter(Items step) {
        if (step.is("DROP") && step.has(SqlRule.DROP_COLUMN)) {
            listIfExists = step.pick(SqlRule.IF_EXISTS) != null;
        }
    }

    /** Null if the node is no such action. */
    @Nullable
    AlterAction read(SqlNode node) {
        return switch (node.rule()) {
            case ADD_COLUMN, REPLACE_COLUMNS -> add(node, Items.of(node));
            case DROP_COLUMN -> drop(node, Items.of(node), SqlRule.COLUMN_NAME);
            case RENAME_COLUMN -> rename(node, Items.of(node), SqlRule.COLUMN_NAME, SqlRule.COLUMN_NAME_CREATE);
            case CHANGE_COLUMN -> change(node, Items.of(node));
            case ALTER_COLUMN -> alter(node, Items.of(node));
            default -> null;
        };
    }

    private AddColumns add(SqlNode node, Items items) {
        SqlNode position = items.pick(SqlRule.COLUMN_POSITION);
        List<ColumnDefinition> columns = items.pickAll(SqlRule.COLUMN_DEFINITION, column -> placed(column, position));
        List<Constraint> constraints = new ArrayList<>();
        for (int slot = items.firstSlot(); slot < items.slots(); slot++) {
            if (Constraints.startsAt(items, slot)) {
                constraints.add(Constraints.at(reader, items, slot));
            }
        }
        return reader.make.newAddColumns(
                node, node.rule() == SqlRule.REPLACE_COLUMNS, items.has(SqlRule.IF_NOT_EXISTS), columns, constraints);
    }

    private ColumnDefinition placed(SqlNode definition, @Nullable SqlNode position) {
        return Columns.read(reader, definition, Items.of(definition).add(position));
    }

    private DropColumn drop(SqlNode syntax, Items items, SqlRule role) {
        boolean ifExists = items.pick(SqlRule.IF_EXISTS) != null || listIfExists;
        return reader.make.newDropColumn(syntax, reader.name(items.need(role)), ifExists, items.pick("CASCADE"));
    }

    private RenameColumn rename(SqlNode syntax, Items items, SqlRule from, SqlRule to) {
        return reader.make.newRenameColumn(
                syntax, reader.name(items.need(from)), reader.name(items.need(to)), items.has(SqlRule.IF_EXISTS));
    }

    private ChangeColumn change(SqlNode node, Items items) {
        Name column = reader.name(items, SqlRule.COLUMN_NAME);
        return reader.make.newChangeColumn(
                node, column, placed(items.need(SqlRule.COLUMN_DEFINITION), items.pick(SqlRule.COLUMN_POSITION)));
    }

    private AlterColumn alter(SqlNode syntax, Items items) {
        boolean dropsDefault = items.pick(SqlRule.DROP_DEFAULT) != null;
        boolean dropsIdentity = items.pick("DROP", "IDENTITY");
        boolean dropsComputed = items.pick("DROP", "EXPRESSION");
        return reader.make.newAlterColumn(
                syntax, Columns.read(reader, syntax, items), dropsDefault, dropsIdentity, dropsComputed);
    }

    /** Reads a step of ALTER TYPE or ALTER DOMAIN; null if it is about the type as a whole. */
    @Nullable
    AlterAction ofType(SqlNode first, Items step) {
        if (step.take("ADD", "VALUE")) {
            boolean ifNotExists = step.take(SqlRule.IF_NOT_EXISTS) != null;
            String value = text(step.next());
            String before = step.take("BEFORE") ? text(step.next()) : null;
            return reader.make.newAddEnumValue(
                    first, value, ifNotExists, before, step.take("AFTER") ? text(step.next()) : null);
        } else if (step.take("RENAME", "VALUE")) {
            return reader.make.newRenameEnumValue(
                    first, text(step.next()), text(step.drop("TO").next()));
        } else if (step.take("ADD", "ATTRIBUTE")) {
            return reader.make.newAddColumns(
                    first, false, false, List.of(Columns.read(reader, step.next())), List.of());
        } else if (step.take("DROP", "ATTRIBUTE")) {
            return drop(first, step, SqlRule.FIELD_NAME);
        } else if (step.take("RENAME", "ATTRIBUTE")) {
            return rename(first, step.drop("TO"), SqlRule.FIELD_NAME, SqlRule.FIELD_NAME);
        } else if (step.is("ALTER")) {
            return alter(first, step);
        } else if (Stream.of(
                        SqlRule.DEFAULT_VALUE,
                        SqlRule.DROP_DEFAULT,
                        SqlRule.NOT_NULL_CONSTRAINT,
                        SqlRule.NULL_CONSTRAINT)
                .anyMatch(step::has)) {
            SqlNode dropsDefault = step.pick(SqlRule.DROP_DEFAULT);
            return reader.make.newAlterColumn(
                    first, Columns.domain(reader, first, step), dropsDefault != null, false, false);
        }
        return null;
    }

    private String text(SqlNode constant) {
        return Unmodelled.unless(Constants.text(reader, constant));
    }
}
