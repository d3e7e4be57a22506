package io.github.sqlsense.ast.internal;

import io.github.sqlsense.ast.Attribute;
import io.github.sqlsense.ast.ColumnReference;
import io.github.sqlsense.ast.Constraint;
import io.github.sqlsense.ast.ConstraintType;
import io.github.sqlsense.ast.CreateIndex;
import io.github.sqlsense.ast.Expression;
import io.github.sqlsense.ast.KeyPart;
import io.github.sqlsense.ast.Name;
import io.github.sqlsense.ast.Property;
import io.github.sqlsense.ast.ReferentialAction;
import io.github.sqlsense.syntax.SqlNode;
import io.github.sqlsense.syntax.SqlRule;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Reads keys, checks and indexes. */
final class Constraints {
    /** The words that may follow a constraint and say how it is kept. */
    private static final Set<String> MANNERS = Set.of(
            "NOT",
            "NO",
            "ENFORCED",
            "VALID",
            "INHERIT",
            "DEFERRABLE",
            "INITIALLY",
            "DEFERRED",
            "IMMEDIATE",
            "ENABLE",
            "ENABLED",
            "DISABLE",
            "DISABLED",
            "VALIDATE",
            "NOVALIDATE",
            "RELY",
            "NORELY");

    private final Reader reader;
    private final List<KeyPart> keys = new ArrayList<>();
    private final List<ReferentialAction> actions = new ArrayList<>(0);
    private final List<Attribute> attributes = new ArrayList<>(0);
    private final Items rest = Items.none();
    private List<Name> referencedColumns = List.of();
    private @Nullable Name references;
    private @Nullable String match;
    private @Nullable String method;

    private Constraints(Reader reader) {
        this.reader = reader;
    }

    private static @Nullable ConstraintType typeOf(@Nullable SqlNode item) {
        return switch (item == null ? SqlRule.OTHER : item.rule()) {
            case PRIMARY_KEY -> ConstraintType.PRIMARY_KEY;
            case UNIQUE_KEY -> ConstraintType.UNIQUE;
            case FOREIGN_KEY -> ConstraintType.FOREIGN_KEY;
            case CHECK_CONSTRAINT -> ConstraintType.CHECK;
            case INDEX_DEFINITION -> ConstraintType.INDEX;
            case NOT_NULL_CONSTRAINT -> ConstraintType.NOT_NULL;
            default -> Shapes.isToken(item, "EXCLUDE") ? ConstraintType.EXCLUSION : null;
        };
    }

    /** Whether a constraint, or the name before one, starts at a slot. */
    static boolean startsAt(Items items, int slot) {
        return typeOf(items.slot(slot)) != null
                || (items.slotIs(slot, "CONSTRAINT")
                        && Shapes.is(items.slot(slot + 1), SqlRule.CONSTRAINT_NAME)
                        && (typeOf(items.slot(slot + 2)) != null
                                || Shapes.is(items.slot(slot + 2), SqlRule.DEFAULT_VALUE)));
    }

    /** Removes the constraint that starts at a slot, with the words after it, and reads it. */
    static Constraint at(Reader r, Items items, int slot) {
        SqlNode first = Unmodelled.unless(items.slot(slot));
        int at = items.slotIs(slot, "CONSTRAINT") ? slot + 2 : slot;
        Items words = items.cut(slot, at);
        SqlNode node = Unmodelled.unless(items.remove(at++));
        ConstraintType type = Objects.requireNonNullElse(typeOf(node), ConstraintType.DEFAULT);
        if (node.rule() != SqlRule.TOKEN && type != ConstraintType.DEFAULT) {
            words.addAll(Items.of(node));
        }
        int end = at;
        for (SqlNode next = items.slot(end); next != null; next = items.slot(end)) {
            boolean goesOn = type == ConstraintType.EXCLUSION
                    ? !items.slotIs(end, ",") && !items.slotIs(end, ")")
                    : next.rule() == SqlRule.TOKEN && MANNERS.contains(next.name());
            if (!goesOn) {
                break;
            }
            end = items.slotIs(end, "(") ? items.pastBrackets(end) : end + 1;
        }
        Items after = items.cut(at, end);
        int last = Math.max(node.end(), Definitions.end(after));
        return r.through(first, last, new Constraints(r).read(node, type, words.addAll(after)));
    }

    /** A key of which nothing more is said. */
    static Constraint plain(Reader r, SqlNode node, ConstraintType type) {
        return new Constraints(r).read(node, type, Items.none());
    }

    static CreateIndex createIndex(Reader r, SqlNode node) {
        Items items = Items.of(node);
        Name table = r.name(items.need(SqlRule.TABLE_NAME));
        boolean ifNotExists = items.pick(SqlRule.IF_NOT_EXISTS) != null;
        boolean only = items.pick("ONLY");
        ConstraintType type = items.pick("UNIQUE") ? ConstraintType.UNIQUE : ConstraintType.INDEX;
        items.drop("CREATE", "ON", "TABLE", "*");
        return r.make.newCreateIndex(node, table, ifNotExists, only, new Constraints(r).read(node, type, items));
    }

    private Constraint read(SqlNode syntax, ConstraintType given, Items items) {
        ConstraintType type = items.pick("FULLTEXT")
                ? ConstraintType.FULLTEXT_INDEX
                : items.pick("SPATIAL") ? ConstraintType.SPATIAL_INDEX : given;
        boolean adopts =
                items.slotIs(items.find(SqlRule.INDEX_NAME) - 2, "USING", "INDEX") && items.pick("USING", "INDEX");
        Name name = reader.name(items, SqlRule.CONSTRAINT_NAME);
        Name index = reader.name(items, SqlRule.INDEX_NAME);
        boolean notEnforced = items.pick("NOT", "ENFORCED");
        boolean nullsNotDistinct = items.pick("NULLS", "NOT", "DISTINCT");
        SqlNode test = items.pick(SqlRule.EXPRESSION);
        Expression condition = test == null ? reader.condition(items, SqlRule.WHERE_CLAUSE) : reader.expression(test);
        if (type == ConstraintType.NOT_NULL) {
            items.pick("NOT", "NULL");
            keys.addAll(items.pickAll(SqlRule.COLUMN_NAME, this::plainPart));
        }
        for (int slot = items.firstSlot(); slot < items.slots(); slot++) {
            SqlNode item = items.slot(slot);
            if (item != null && item.rule() == SqlRule.TOKEN) {
                readWords(items, slot, item);
            } else if (item != null && readNode(item)) {
                items.remove(slot);
            }
        }
        List<Property> properties = Properties.all(reader, items);
        if (!properties.isEmpty()) {
            items.drop("WITH", "OPTIONS");
        }
        boolean apart = adopts || name != null;
        return reader.make.newConstraint(
                syntax,
                type,
                apart ? name : index,
                apart ? index : null,
                keys,
                references,
                referencedColumns,
                match,
                actions,
                condition,
                method,
                notEnforced,
                nullsNotDistinct,
                properties,
                attributes,
                reader.clauses(rest.addApart(items)));
    }

    private boolean readNode(SqlNode item) {
        switch (item.rule()) {
            case KEY_PART -> keys.add(part(item));
            case COLUMN_LIST -> {
                Items list = Items.of(item);
                keys.addAll(list.pickAll(SqlRule.COLUMN_NAME, this::plainPart));
                rest.addApart(list);
            }
            case REFERENCES_CLAUSE -> readReference(Items.of(item));
            default -> {
                return false;
            }
        }
        return true;
    }

    private void readWords(Items items, int slot, SqlNode token) {
        switch (token.name()) {
            case "USING", "TYPE" -> {
                if (items.slotIs(slot + 1, "INDEX")) {
                    items.cut(slot, slot + 2);
                } else {
                    String word =
                            Constants.text(reader, items.cut(slot, slot + 2).slot(1));
                    method = word == null ? null : word.toLowerCase(Locale.ROOT);
                }
            }
            case "COMMENT", "KEY_BLOCK_SIZE", "PARSER", "NON" -> {
                boolean assigned = items.slotIs(slot + 1, "=") || items.slotIs(slot + 1, ":=");
                attributes.add(Attributes.read(reader, items.cut(slot, slot + (assigned ? 3 : 2)), null));
            }
            case "INVISIBLE" -> attributes.add(Attributes.read(reader, items.cut(slot, slot + 1), null));
            case "WITH" -> items.cut(slot, items.slotIs(slot + 1, "PARSER") ? slot + 1 : slot);
            case "CONSTRAINT", "PRIMARY", "FOREIGN", "UNIQUE", "KEY", "INDEX", "CHECK", "WHERE" -> items.remove(slot);
            default -> {}
        }
    }

    private void readReference(Items items) {
        items.take("REFERENCES");
        references = reader.name(items.need(SqlRule.TABLE_NAME));
        referencedColumns = items.has(SqlRule.KEY_PART)
                ? items.pickAll(
                        SqlRule.KEY_PART, part -> reader.name(Items.of(part).need(SqlRule.COLUMN_NAME)))
                : reader.columnList(items);
        SqlNode matching = items.pickAfter("MATCH");
        match = matching == null ? null : matching.name();
        for (int slot = items.find("ON"); slot >= 0; slot = items.find("ON")) {
            boolean twoWords = items.slotIs(slot + 2, "SET") || items.slotIs(slot + 2, "NO");
            Items words = items.cut(slot, slot + (twoWords ? 4 : 3));
            int end = Definitions.end(words);
            SqlNode on = words.next();
            String event = words.next().name();
            String action = words.next().name() + (twoWords ? " " + words.next().name() : "");
            actions.add(reader.through(on, end, reader.make.newReferentialAction(on, event, action)));
        }
        rest.addApart(items);
    }

    private KeyPart part(SqlNode node) {
        Items items = Items.of(node);
        SqlNode column = items.take(SqlRule.COLUMN_NAME);
        Expression key = column == null ? reader.expression(items.need(SqlRule.EXPRESSION)) : column(reader, column);
        String length = column != null && items.take("(") ? items.next().text() : null;
        boolean descending = items.pick("DESC");
        boolean ascending = items.pick("ASC");
        return reader.make.newKeyPart(node, key, length, descending, reader.clauses(items), ascending, column != null);
    }

    private KeyPart plainPart(SqlNode column) {
        return reader.make.newKeyPart(column, column(reader, column), null, false, List.of(), false, true);
    }

    static ColumnReference column(Reader r, SqlNode columnName) {
        return r.make.newColumnReference(columnName, r.name(columnName));
    }
}
