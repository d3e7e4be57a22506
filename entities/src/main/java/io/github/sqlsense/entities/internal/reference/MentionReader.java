package io.github.sqlsense.entities.internal.reference;

import io.github.sqlsense.analysis.internal.catalog.TableDef;
import io.github.sqlsense.analysis.internal.scope.Binding;
import io.github.sqlsense.analysis.internal.scope.BoundRelation;
import io.github.sqlsense.analysis.internal.scope.BoundStatement;
import io.github.sqlsense.analysis.internal.scope.Cte;
import io.github.sqlsense.analysis.internal.scope.Dataset;
import io.github.sqlsense.analysis.internal.scope.Field;
import io.github.sqlsense.analysis.internal.scope.Nodes;
import io.github.sqlsense.analysis.internal.scope.Shape;
import io.github.sqlsense.analysis.internal.scope.Write;
import io.github.sqlsense.analysis.internal.type.Type;
import io.github.sqlsense.ast.AstNode;
import io.github.sqlsense.ast.ColumnDefinition;
import io.github.sqlsense.ast.DataType;
import io.github.sqlsense.ast.Name;
import io.github.sqlsense.ast.OutputColumn;
import io.github.sqlsense.ast.SelectItem;
import io.github.sqlsense.ast.internal.Carets;
import io.github.sqlsense.catalog.Column;
import io.github.sqlsense.entities.Reference;
import io.github.sqlsense.entities.Reference.Kind;
import io.github.sqlsense.syntax.Position;
import io.github.sqlsense.syntax.SqlRule;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Tells what the scope model has bound each word of one statement's names to. */
final class MentionReader {
    private final BoundStatement bound;
    private final DefinitionSites sites;
    private final IdentityHashMap<Shape, List<Column>> listed;
    private final IdentityHashMap<Field, Field> namers = new IdentityHashMap<>();

    /** Takes a cache of the columns of shapes, which the statements of a script share. */
    MentionReader(BoundStatement bound, DefinitionSites sites, IdentityHashMap<Shape, List<Column>> listed) {
        this.bound = bound;
        this.sites = sites;
        this.listed = listed;
    }

    List<Mention> read(Name name) {
        List<Position> words = Carets.parts(name).stream()
                .map(span -> bound.position(span.start(), span.end()))
                .toList();
        List<Mention> mentions = new ArrayList<>(words.size());
        for (int part = 0; part < words.size(); part++) {
            Mention mention = mention(name, part, words.get(part));
            if (mention != null) {
                mentions.add(mention);
            }
        }
        return mentions;
    }

    private @Nullable Mention mention(Name name, int part, Position word) {
        Word whole = new Word(name.last(), word, name.position());
        Word alone = new Word(name.parts().get(part), word, word);
        return switch (name.role()) {
            case TABLE_NAME, VIEW_NAME, TABLE_NAME_CREATE, VIEW_NAME_CREATE -> {
                BoundRelation relation = bound.relation(name);
                yield relation != null && Nodes.onlyPoints(name, relation)
                        ? relation(relation, whole)
                        : named(name, relation, whole);
            }
            case TABLE_ALIAS -> {
                BoundRelation relation = bound.relation(name);
                yield relation == null ? null : relation(relation, whole);
            }
            case CTE_NAME ->
                rows(Kind.CTE, whole, name.position(), null, bound.shape(Objects.requireNonNull(name.parent())));
            case TABLE_QUALIFIER ->
                part == name.parts().size() - 1
                        ? qualifier(name, part, bound.scopeAt(name).named(name.keys(), part + 1), alone)
                        : null;
            case COLUMN_NAME, COLUMN_REFERENCE -> column(name, part, alone);
            case COLUMN_NAME_CREATE, COLUMN_ALIAS -> newColumn(name, whole);
            case FUNCTION_NAME -> function(name, whole, sites.function(name.lastKey()));
            case FUNCTION_NAME_CREATE -> function(name, whole, name.position());
            default -> null;
        };
    }

    /**
     * @param at the word itself
     * @param shown the position that the reference has
     */
    private record Word(String name, Position at, Position shown) {
        Mention of(
                Kind kind,
                @Nullable Position definition,
                @Nullable Dataset table,
                @Nullable String type,
                @Nullable String comment,
                List<Column> columns,
                Object symbol) {
            List<String> owner = table == null ? List.of() : table.name();
            return new Mention(at, new Reference(kind, name, shown, definition, owner, type, comment, columns), symbol);
        }
    }

    /** The table, view or common table expression that a name stands for. */
    private @Nullable Mention named(Name name, @Nullable BoundRelation relation, Word word) {
        if (relation != null && relation.kind() == BoundRelation.Kind.CTE) {
            Cte cte = bound.scopeAt(name).cte(name.lastKey());
            return rows(Kind.CTE, word, cte == null ? null : cte.name().position(), null, relation.shape());
        }
        Dataset table = relation == null ? null : relation.table();
        if (relation == null || table == null) {
            return null;
        }
        TableDef known = table.definition();
        boolean view = name.role() == SqlRule.VIEW_NAME
                || name.role() == SqlRule.VIEW_NAME_CREATE
                || (known != null && known.view);
        Position definition = Nodes.isTable(name) ? tableSite(table) : name.position();
        return rows(view ? Kind.VIEW : Kind.TABLE, word, definition, table, relation.shape());
    }

    private @Nullable Position tableSite(Dataset table) {
        Name created = createdHere(table);
        return created == null ? sites.table(table) : created.position();
    }

    /** A definition's keys and checks speak of the table that it creates. */
    private @Nullable Name createdHere(Dataset table) {
        List<Write> writes = bound.writes();
        return writes.size() == 1
                        && writes.get(0).table().equals(table)
                        && writes.get(0).kind().creates()
                ? writes.get(0).node()
                : null;
    }

    /** A relation by what qualifies its columns. */
    private @Nullable Mention relation(BoundRelation relation, Word word) {
        Name written = relation.nameNode();
        if (written == null) {
            return null;
        }
        return relation.isAliased()
                ? rows(Kind.ALIAS, word, written.position(), relation.table(), relation.shape())
                : named(written, relation, word);
    }

    private @Nullable Mention qualifier(Name name, int part, List<BoundRelation> candidates, Word word) {
        for (BoundRelation relation : candidates) {
            if (relation.nameNode() != null && relation.answersTo(name.keys(), part + 1, false)) {
                return relation(relation, word);
            }
        }
        return null;
    }

    private @Nullable Mention column(Name name, int part, Word word) {
        Binding binding = bound.binding(name);
        if (binding == null || part < binding.part() - 1) {
            return null;
        }
        if (part < binding.part()) {
            return qualifier(name, part, binding.searched(), word);
        }
        if (!binding.isColumn()) {
            return null;
        }
        Field field = binding.field();
        Field namer = namer(field);
        Dataset table = namer.table();
        AstNode declaration = field.declaration();
        Dataset own = field.table();
        Position definition =
                declaration != null ? declaration.position() : own == null ? null : sites.column(own, field);
        boolean member = part > binding.part();
        Type column = field.declaredType().isKnown() ? field.declaredType() : field.type();
        Object symbol = List.of(symbol(namer), name.keys().subList(binding.part() + 1, part + 1));
        return word.of(
                Kind.COLUMN,
                definition,
                table,
                Nodes.sql(member ? binding.typeThrough(column, part + 1) : column),
                member ? null : namer.comment(),
                List.of(),
                symbol);
    }

    /** The field that gives another its name: an alias or a table's column, behind any queries that pass it on. */
    private Field namer(Field field) {
        List<Field> path = new ArrayList<>();
        Field at = field;
        for (Field next = passedOn(at); next != null && !namers.containsKey(at); next = passedOn(at)) {
            namers.put(at, at);
            path.add(at);
            at = next;
        }
        Field namer = namers.getOrDefault(at, at);
        path.forEach(each -> namers.put(each, namer));
        return namer;
    }

    private static @Nullable Field passedOn(Field field) {
        if (field.table() != null || field.inputCount() == 0 || field.effect() != Field.Effect.COPY) {
            return null;
        }
        Field input = field.input(0);
        boolean aliased = field.declaration() instanceof Name name
                && name.role() == SqlRule.COLUMN_ALIAS
                && name != input.declaration();
        return !aliased && input.key().equals(field.key()) ? input : null;
    }

    private Object symbol(Field namer) {
        Dataset table = namer.table();
        AstNode declaration = namer.declaration();
        if (table != null) {
            return List.of(tableSymbol(table, tableSite(table)), namer.key());
        }
        return declaration == null
                ? List.of(namer.inputCount() == 0 ? namer : namer.input(0), namer.key())
                : declaration.position();
    }

    private static Object tableSymbol(Dataset table, @Nullable Position definition) {
        return definition == null ? table.key() : definition;
    }

    private Mention newColumn(Name name, Word word) {
        Dataset table = name.parent() instanceof SelectItem || name.parent() instanceof OutputColumn
                ? null
                : DefinitionSites.owner(name, bound);
        ColumnDefinition definition = name.parent() instanceof ColumnDefinition column ? column : null;
        DataType declared = definition == null ? null : definition.type();
        List<Field> selected = name.parent() instanceof SelectItem item ? bound.columns(item) : List.of();
        String type = declared != null
                ? declared.text()
                : selected.size() == 1 ? Nodes.sql(selected.get(0).type()) : null;
        Object symbol = table == null ? name.position() : List.of(tableSymbol(table, tableSite(table)), name.lastKey());
        return word.of(
                Kind.COLUMN,
                name.position(),
                table,
                type,
                definition == null ? null : definition.comment(),
                List.of(),
                List.of(symbol, List.of()));
    }

    private static Mention function(Name name, Word word, @Nullable Position definition) {
        return word.of(
                Kind.FUNCTION,
                definition,
                null,
                null,
                null,
                List.of(),
                definition == null ? name.dotted().toLowerCase(Locale.ROOT) : definition);
    }

    private Mention rows(
            Kind kind, Word word, @Nullable Position definition, @Nullable Dataset table, @Nullable Shape shape) {
        TableDef known = table == null ? null : table.definition();
        List<Column> columns = shape == null ? List.of() : listed.computeIfAbsent(shape, MentionReader::columns);
        Object symbol = table != null && kind != Kind.ALIAS
                ? tableSymbol(table, definition)
                : Objects.requireNonNullElse(definition, word.at());
        return word.of(kind, definition, table, null, known == null ? null : known.comment, columns, symbol);
    }

    private static List<Column> columns(Shape shape) {
        return List.copyOf(shape.fields().stream()
                .filter(field -> field.name() != null)
                .map(field -> new Column(
                        field.label(),
                        Nodes.sql(field.declaredType().isKnown() ? field.declaredType() : field.type()),
                        Column.Role.ORDINARY,
                        field.comment()))
                .toList());
    }
}
