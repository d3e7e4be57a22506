package io.github.sqlsense.ast.internal;

import io.github.sqlsense.ast.Attribute;
import io.github.sqlsense.ast.ColumnDefinition;
import io.github.sqlsense.ast.Constraint;
import io.github.sqlsense.ast.ConstraintType;
import io.github.sqlsense.ast.DataType;
import io.github.sqlsense.ast.Expression;
import io.github.sqlsense.ast.Identity;
import io.github.sqlsense.ast.Name;
import io.github.sqlsense.ast.Placement;
import io.github.sqlsense.ast.Property;
import io.github.sqlsense.syntax.SqlNode;
import io.github.sqlsense.syntax.SqlRule;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Reads what is said of a column. */
final class Columns {
    private final Reader reader;
    private final Name name;
    private final List<Constraint> constraints = new ArrayList<>(0);
    private final List<Property> properties = new ArrayList<>(0);
    private final List<Attribute> attributes = new ArrayList<>(0);

    /** What the parts that are read leave over. */
    private final Items rest = Items.none();

    private @Nullable DataType type;
    private @Nullable Expression defaultValue;
    private @Nullable Expression computed;
    private @Nullable Identity identity;
    private @Nullable String metadata;
    private @Nullable String comment;
    private @Nullable Placement placement;
    private boolean notNull;
    private boolean nullable;
    private boolean stored;
    private boolean autoIncrement;
    private boolean virtual;

    private Columns(Reader reader, Name name) {
        this.reader = reader;
        this.name = name;
    }

    /** Reads a {@code columnDefinition}, a {@code fieldDefinition} or an {@code alterColumn}. */
    static ColumnDefinition read(Reader r, SqlNode node) {
        return read(r, node, Items.of(node));
    }

    /** The same, where the column has no node of its own. */
    static ColumnDefinition readLoose(Reader r, Items items) {
        SqlNode first = Unmodelled.unless(items.peek());
        return r.through(first, Definitions.end(items), read(r, first, items));
    }

    static ColumnDefinition read(Reader r, SqlNode syntax, Items items) {
        while (items.is(SqlRule.TOKEN)) {
            items.next();
        }
        return new Columns(r, r.name(items.next())).read(syntax, items);
    }

    /** Reads what is said of a domain, as of a column called {@code value}. */
    static ColumnDefinition domain(Reader r, SqlNode first, Items items) {
        List<String> parts = List.of("value");
        Name value = r.make.newName(first, SqlRule.IDENTIFIER, parts, parts, 0, false, List.of());
        int end = Definitions.end(items);
        return r.through(first, end, new Columns(r, r.through(first, first.start(), value)).read(first, items));
    }

    private ColumnDefinition read(SqlNode syntax, Items items) {
        for (int slot = items.firstSlot(); slot < items.slots(); slot++) {
            SqlNode item = items.slot(slot);
            if (Constraints.startsAt(items, slot) && !Shapes.is(item, SqlRule.NOT_NULL_CONSTRAINT)) {
                // A NOT NULL or a DEFAULT that has a name is a constraint, and is said of the column too.
                SqlNode labelled = items.slotIs(slot, "CONSTRAINT") ? items.slot(slot + 2) : null;
                constraints.add(Constraints.at(reader, items, slot));
                if (labelled != null) {
                    readNode(labelled);
                }
            } else if (item != null && readNode(item)) {
                items.remove(slot);
            }
        }
        if (!items.isEmpty()) {
            readWords(items);
        }
        return reader.make.newColumnDefinition(
                syntax,
                name,
                type,
                notNull,
                nullable,
                defaultValue,
                computed,
                stored,
                autoIncrement,
                identity,
                metadata,
                virtual,
                comment,
                constraints,
                properties,
                attributes,
                placement,
                reader.clauses(rest.addApart(items)));
    }

    private boolean readNode(SqlNode item) {
        switch (item.rule()) {
            case DATA_TYPE -> type = DataTypes.read(reader, item);
            case NOT_NULL_CONSTRAINT, NULL_CONSTRAINT -> {
                notNull = item.rule() == SqlRule.NOT_NULL_CONSTRAINT;
                nullable = !notNull;
            }
            case DEFAULT_VALUE -> {
                Items words = Items.of(item);
                words.take("SET");
                words.take("DEFAULT");
                words.take("(");
                defaultValue = Constants.next(reader, words);
                rest.addApart(words);
            }
            case GENERATED_COLUMN -> {
                Items words = Items.of(item);
                computed = reader.expression(words.need(SqlRule.EXPRESSION));
                stored = words.pick("STORED");
            }
            case AUTO_INCREMENT -> readCounter(item, Items.of(item));
            case COMMENT_CLAUSE -> comment = DataTypes.comment(reader, Items.only(item));
            case COLUMN_OPTION -> readOption(item, Items.of(item));
            case COLUMN_POSITION -> {
                Items words = Items.of(item);
                placement = reader.make.newPlacement(item, words.is("FIRST"), reader.name(words, SqlRule.COLUMN_NAME));
            }
            case PROPERTY -> properties.add(Properties.read(reader, item));
            default -> {
                return false;
            }
        }
        return true;
    }

    private void readWords(Items items) {
        if (items.find("GENERATED") >= 0) {
            readIdentity(items);
        }
        comment = items.find("COMMENT") < 0 ? comment : DataTypes.comment(reader, items);
        items.drop("SET", "DATA", "TYPE", "ADD", "WITH", "OPTIONS", ":");
    }

    private void readCounter(SqlNode node, Items words) {
        autoIncrement = true;
        if (words.pick("SERIAL", "DEFAULT", "VALUE")) {
            constraints.add(Constraints.plain(reader, node, ConstraintType.UNIQUE));
        } else if (words.is("GENERATED")) {
            readIdentity(words);
        }
        words.pick("AS", "IDENTITY");
        rest.addApart(words.drop("AUTO_INCREMENT"));
    }

    private void readIdentity(Items words) {
        autoIncrement = true;
        identity = words.pick("GENERATED", "ALWAYS") ? Identity.ALWAYS : Identity.BY_DEFAULT;
        words.pick("GENERATED", "BY", "DEFAULT");
    }

    private void readOption(SqlNode node, Items words) {
        if (words.take("METADATA")) {
            virtual = words.pick("VIRTUAL");
            metadata = Objects.requireNonNullElse(Constants.textAfter(reader, words, "FROM"), name.last());
        } else if (words.has(SqlRule.PROPERTY) || words.has(SqlRule.UNSET_PROPERTIES)) {
            rest.add(node);
        } else {
            attributes.add(Attributes.read(reader, Items.only(node), null));
        }
    }
}
