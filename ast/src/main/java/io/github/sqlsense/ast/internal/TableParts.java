package io.github.sqlsense.ast.internal;

import io.github.sqlsense.ast.Attribute;
import io.github.sqlsense.ast.ColumnDefinition;
import io.github.sqlsense.ast.Constraint;
import io.github.sqlsense.ast.Expression;
import io.github.sqlsense.ast.LikeChoice;
import io.github.sqlsense.ast.LikeClause;
import io.github.sqlsense.ast.LikeType;
import io.github.sqlsense.ast.Name;
import io.github.sqlsense.ast.Partitioning;
import io.github.sqlsense.ast.Property;
import io.github.sqlsense.ast.TableDefinition;
import io.github.sqlsense.ast.Watermark;
import io.github.sqlsense.syntax.SqlNode;
import io.github.sqlsense.syntax.SqlRule;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads what a statement says of a table or view, apart from its name and its query. */
final class TableParts {
    private final Reader reader;
    private final List<ColumnDefinition> columns = new ArrayList<>();
    private final List<Constraint> constraints = new ArrayList<>();
    private final List<LikeClause> likes = new ArrayList<>();
    private final List<Property> options = new ArrayList<>();
    private final List<Property> properties = new ArrayList<>();
    private final List<Attribute> attributes = new ArrayList<>();
    private @Nullable Partitioning partitioning;
    private @Nullable Watermark watermark;
    private @Nullable String provider;
    private @Nullable String location;
    private @Nullable String comment;

    /** Whether the properties that come next follow OPTIONS. */
    private boolean inOptions;

    TableParts(Reader reader) {
        this.reader = reader;
    }

    /** Whether some items say something that this class reads. */
    static boolean areIn(Items items) {
        return items.has(SqlRule.COMMENT_CLAUSE)
                || items.has(SqlRule.TABLE_OPTION)
                || items.has(SqlRule.PROPERTY)
                || items.has(SqlRule.PARTITIONED_BY)
                || items.find("WATERMARK", "FOR") >= 0
                || items.find("SET", "SERDE") >= 0
                || items.find("SET", "LOCATION") >= 0;
    }

    TableDefinition read(SqlNode syntax, Items items, boolean bracketed) {
        for (int slot = items.firstSlot(); slot < items.slots(); slot++) {
            SqlNode item = items.slot(slot);
            if (Constraints.startsAt(items, slot)) {
                constraints.add(Constraints.at(reader, items, slot));
            } else if (item != null && item.rule() == SqlRule.TOKEN) {
                readWords(items, slot, item);
            } else if (item != null && readNode(item)) {
                items.remove(slot);
            }
        }
        for (Property property : properties) {
            if (property.key().equals("connector") || property.key().equals("connector.type")) {
                provider = property.value();
            }
        }
        return reader.make.newTableDefinition(
                syntax,
                columns,
                constraints,
                likes,
                partitioning,
                watermark,
                provider,
                location,
                comment,
                options,
                properties,
                attributes,
                reader.clauses(items),
                bracketed);
    }

    private boolean readNode(SqlNode item) {
        switch (item.rule()) {
            case COLUMN_DEFINITION, ALTER_COLUMN -> columns.add(Columns.read(reader, item));
            case COLUMN_ALIASES ->
                Definitions.split(inBrackets(Items.of(item)), slot -> true)
                        .forEach(alias -> columns.add(Columns.readLoose(reader, alias)));
            case LIKE_CLAUSE -> likes.add(like(item));
            case PARTITIONED_BY -> partitioning = partitioning(item);
            case COMMENT_CLAUSE -> comment = DataTypes.comment(reader, Items.only(item));
            case TABLE_OPTION -> addAttribute(item);
            case PROPERTY -> (inOptions ? options : properties).add(Properties.read(reader, item));
            default -> {
                return false;
            }
        }
        return true;
    }

    private static Items inBrackets(Items list) {
        return list.take("(") ? list.cut(list.firstSlot(), list.slots() - 1) : list;
    }

    private void readWords(Items items, int slot, SqlNode token) {
        switch (token.name()) {
            case "OPTIONS", "WITH", "TBLPROPERTIES", "PROPERTIES", "DBPROPERTIES", "SET" -> {
                if (items.slotIs(slot + 1, "(") || Shapes.is(items.slot(slot + 1), SqlRule.PROPERTY)) {
                    inOptions |= token.name().equals("OPTIONS");
                    inOptions &= token.name().equals("OPTIONS") || token.name().equals("SET");
                    items.remove(slot);
                }
            }
            case "SERDE", "SERDEPROPERTIES", "LOCATION" -> addAttribute(items.cut(slot, items.slots()));
            case "USING" ->
                provider = Constants.text(reader, items.cut(slot, slot + 2).slot(1));
            case "WATERMARK" -> {
                if (items.slotIs(slot + 1, "FOR")) {
                    watermark = watermark(token, items.cut(slot, slot + 5));
                }
            }
            case "OF" -> {
                if (Shapes.is(items.slot(slot + 1), SqlRule.TYPE_NAME)) {
                    List<Name> type = reader.names(items.cut(slot, slot + 2), SqlRule.TYPE_NAME);
                    likes.add(reader.make.newLikeClause(token, LikeType.OF_TYPE, type, null, List.of(), List.of()));
                }
            }
            case "LIKE" -> {
                if (items.slotIs(slot + 1, "FILE")) {
                    Items words = items.cut(slot, slot + 4);
                    likes.add(reader.through(token, Definitions.end(words), like(token, words)));
                }
            }
            default -> {}
        }
    }

    void addAttribute(SqlNode node) {
        addAttribute(Items.only(node));
    }

    private void addAttribute(Items items) {
        Attribute attribute = Attributes.read(reader, items, options);
        attributes.add(attribute);
        switch (attribute.name()) {
            case "LOCATION" -> location = attribute.value();
            case "ENGINE", "USING", "STORED BY" -> provider = Attributes.firstValue(attribute);
            case "STORED AS", "FILEFORMAT" -> provider = provider == null ? Attributes.firstValue(attribute) : provider;
            default -> {}
        }
    }

    private Watermark watermark(SqlNode first, Items words) {
        Name column = reader.name(words.need(SqlRule.COLUMN_NAME));
        return reader.make.newWatermark(first, column, reader.expression(words.need(SqlRule.EXPRESSION)));
    }

    private LikeClause like(SqlNode node) {
        return like(node, Items.of(node));
    }

    private LikeClause like(SqlNode syntax, Items items) {
        List<Name> tables = reader.names(items, SqlRule.TABLE_NAME);
        LikeType type = items.pick("INHERITS")
                ? LikeType.INHERITS
                : items.pick("PARTITION", "OF")
                        ? LikeType.PARTITION_OF
                        : items.pick("CLONE") ? LikeType.CLONE : tables.isEmpty() ? LikeType.FILE : LikeType.LIKE;
        String path = null;
        List<LikeChoice> choices = new ArrayList<>();
        for (int slot = items.drop("LIKE", "FILE").firstSlot(); slot < items.slots(); slot++) {
            SqlNode item = items.slot(slot);
            SqlNode subject = items.slot(slot + 1);
            if (Shapes.isString(item)) {
                path = Constants.text(Constants.at(reader, items, slot));
            } else if (item != null && subject != null && item.name().matches("INCLUDING|EXCLUDING|OVERWRITING")) {
                items.cut(slot, slot + 2);
                boolean included = !item.name().equals("EXCLUDING");
                choices.add(reader.through(
                        item,
                        subject.end(),
                        reader.make.newLikeChoice(
                                item, subject.name(), included, item.name().equals("OVERWRITING"))));
            }
        }
        return reader.make.newLikeClause(syntax, type, tables, path, choices, reader.clauses(items));
    }

    private Partitioning partitioning(SqlNode node) {
        Items items = Items.of(node);
        boolean plain = items.take("PARTITIONED");
        items.take("PARTITION");
        if (!items.take("BY")) {
            items.take("ON");
        }
        Items rest = items.cut(items.firstSlot(), items.firstSlot() + (items.is("LINEAR") ? 1 : 0));
        String method = items.is("(") || items.is(SqlRule.COLUMN_LIST) || (plain && !items.is("SPEC"))
                ? null
                : Shapes.spelling(items.next()).replace("\"", "");
        items.take("COLUMNS");
        int list = items.find(SqlRule.COLUMN_LIST);
        int open = items.find("(");
        List<Items> members = List.of();
        if (list >= 0 && (open < 0 || list < open)) {
            members = Definitions.split(inBrackets(Items.of(items.need(SqlRule.COLUMN_LIST))), slot -> true);
        } else if (open == items.firstSlot() && !items.slotIs(open + 1, "PARTITION")) {
            members = Definitions.split(inBrackets(items.cut(open, items.pastBrackets(open))), slot -> true);
        }
        List<ColumnDefinition> added = new ArrayList<>();
        List<Expression> keys = new ArrayList<>();
        for (Items member : members) {
            if (member.is(SqlRule.COLUMN_DEFINITION)) {
                added.add(Columns.read(reader, member.next()));
            } else {
                keys.add(partitionKey(reader, member));
                rest.addApart(member);
            }
        }
        return reader.make.newPartitioning(node, method, added, keys, reader.clauses(rest.addApart(items)));
    }

    /** Takes a column, an expression, or a transform that keywords spell, such as {@code BUCKET(16, id)}. */
    static Expression partitionKey(Reader r, Items items) {
        items.take("(");
        SqlNode first = Unmodelled.unless(items.peek());
        if (!items.slotIs(items.firstSlot() + 1, "(")) {
            return first.rule() == SqlRule.COLUMN_NAME ? Constraints.column(r, items.next()) : Constants.next(r, items);
        }
        Name function = Names.read(r, items.next(), SqlRule.FUNCTION_NAME);
        Items inside = items.cut(items.firstSlot(), items.pastBrackets(items.firstSlot()));
        int end = Definitions.end(inside);
        List<Expression> arguments = new ArrayList<>();
        Definitions.split(inBrackets(inside), slot -> true)
                .forEach(argument -> arguments.add(partitionKey(r, argument)));
        return r.through(first, end, Calls.plain(r, first, function, arguments));
    }
}
