package io.github.sqlsense.ast.internal;

import io.github.sqlsense.ast.ColumnDefinition;
import io.github.sqlsense.ast.CommentOn;
import io.github.sqlsense.ast.CreateCatalog;
import io.github.sqlsense.ast.CreateDatabase;
import io.github.sqlsense.ast.CreateType;
import io.github.sqlsense.ast.Description;
import io.github.sqlsense.ast.Drop;
import io.github.sqlsense.ast.Expression;
import io.github.sqlsense.ast.Name;
import io.github.sqlsense.ast.ObjectType;
import io.github.sqlsense.ast.Property;
import io.github.sqlsense.ast.Statement;
import io.github.sqlsense.ast.TypeForm;
import io.github.sqlsense.syntax.SqlNode;
import io.github.sqlsense.syntax.SqlRule;
import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** Reads CREATE of a database, a catalog or a type, and DROP and COMMENT ON of any object. */
final class SchemaObjects {
    private SchemaObjects() {}

    static CreateDatabase database(Reader r, SqlNode node) {
        Items items = Items.of(node);
        Name name = r.name(items, SqlRule.DATABASE_NAME_CREATE);
        boolean ifNotExists = items.pick(SqlRule.IF_NOT_EXISTS) != null;
        List<Statement> statements = items.pickAll(SqlRule.STATEMENT, r::statement);
        List<Property> properties = Properties.all(r, items);
        String location = Constants.textAfter(r, items, "LOCATION");
        String comment = DataTypes.comment(r, items);
        items.drop("CREATE", "DATABASE", "SCHEMA", "NAMESPACE", "WITH", "DBPROPERTIES", "PROPERTIES");
        return r.make.newCreateDatabase(
                node, name, ifNotExists, location, comment, properties, statements, r.clauses(items));
    }

    static CreateCatalog catalog(Reader r, SqlNode node) {
        Items items = Items.of(node);
        Name name = r.name(items.need(SqlRule.CATALOG_NAME_CREATE));
        boolean ifNotExists = items.pick(SqlRule.IF_NOT_EXISTS) != null;
        List<Property> properties = Properties.all(r, items);
        String provider = Constants.textAfter(r, items, "USING");
        if (provider == null) {
            for (Property property : properties) {
                provider = property.key().equals("type") ? property.value() : provider;
            }
        }
        String comment = DataTypes.comment(r, items);
        items.drop("CREATE", "CATALOG", "WITH");
        return r.make.newCreateCatalog(node, name, ifNotExists, provider, comment, properties, r.clauses(items));
    }

    static CreateType type(Reader r, SqlNode node) {
        Items items = Items.of(node);
        Name name = r.name(items.need(SqlRule.TYPE_NAME));
        items.take("CREATE");
        boolean domain = items.next().name().equals("DOMAIN");
        boolean shaped = items.take("AS");
        if (domain) {
            ColumnDefinition value = Columns.domain(r, Unmodelled.unless(items.peek()), items);
            return r.make.newCreateType(node, name, TypeForm.DOMAIN, List.of(), List.of(value), List.of());
        }
        TypeForm form =
                items.take("ENUM") ? TypeForm.ENUM : shaped && items.is("(") ? TypeForm.COMPOSITE : TypeForm.OPAQUE;
        List<String> values = items.pickAll(SqlRule.LITERAL, value -> Unmodelled.unless(Constants.text(r, value)));
        List<ColumnDefinition> members = items.pickAll(SqlRule.FIELD_DEFINITION, field -> Columns.read(r, field));
        return r.make.newCreateType(node, name, form, values, members, r.clauses(items));
    }

    /** Null if the kind of object has no typed form. */
    static @Nullable Drop drop(Reader r, SqlNode node) {
        Items items = Items.of(node);
        int slot = Definitions.subject(items);
        if (slot < 0 || !Alterations.startsWithKeywords(items, slot)) {
            return null;
        }
        Items head = items.cut(0, slot);
        boolean saysDatabase = head.find("DATABASE") >= 0;
        ObjectType type = Definitions.objectType(node.rule(), head);
        if (type == null) {
            return null;
        }
        List<Name> names = r.names(items, Unmodelled.unless(items.peek()).rule());
        Name table = r.name(items, SqlRule.TABLE_NAME);
        boolean ifExists = head.pick(SqlRule.IF_EXISTS) != null;
        boolean temporary = head.pick("TEMPORARY") || head.pick("TEMP");
        boolean cascade = items.pick("CASCADE");
        head.drop("DROP", "FOREIGN").addApart(items.drop("RESTRICT", "ON", "TABLE"));
        return r.make.newDrop(node, type, names, table, ifExists, temporary, cascade, r.clauses(head), saysDatabase);
    }

    static CommentOn comment(Reader r, SqlNode node) {
        Items items = Items.of(node);
        items.take("COMMENT", "ON");
        StringJoiner words = new StringJoiner(" ");
        while (Shapes.isKeyword(items.peek())) {
            words.add(items.next().name());
        }
        String objectType = items.has(SqlRule.COLUMN_NAME) ? "COLUMN" : words.toString();
        Name table = objectType.endsWith("TABLE") ? null : r.name(items, SqlRule.TABLE_NAME);
        List<Description> descriptions = new ArrayList<>();
        Items rest = Items.none();
        SqlNode subject = null;
        while (!items.isEmpty()) {
            SqlNode item = items.next();
            if (Shapes.isToken(item, "IS")) {
                Expression text = Constants.next(r, items);
                SqlNode first = subject == null ? item : subject;
                descriptions.add(r.through(
                        first,
                        text.end(),
                        r.make.newDescription(first, subject == null ? null : r.name(subject), Constants.text(text))));
                subject = null;
            } else if (subject == null && Shapes.isName(item)) {
                subject = item;
            } else {
                rest.add(item);
            }
        }
        return r.make.newCommentOn(node, objectType, table, descriptions, r.clauses(rest.drop("ON", "COLUMN", ".")));
    }
}
