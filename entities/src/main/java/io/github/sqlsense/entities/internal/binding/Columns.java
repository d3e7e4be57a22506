package io.github.sqlsense.entities.internal.binding;

import io.github.sqlsense.core.internal.Name;
import io.github.sqlsense.entities.internal.model.Binding;
import io.github.sqlsense.entities.internal.model.Binding.Status;
import io.github.sqlsense.entities.internal.model.Field;
import io.github.sqlsense.entities.internal.model.From;
import io.github.sqlsense.entities.internal.model.Relation;
import io.github.sqlsense.entities.internal.model.Scope;
import io.github.sqlsense.entities.internal.model.Shape;
import io.github.sqlsense.entities.internal.model.TableUse;
import io.github.sqlsense.entities.internal.model.ValueType;
import io.github.sqlsense.spi.Semantics.Trait;
import io.github.sqlsense.syntax.SqlNode;
import io.github.sqlsense.syntax.SqlRule;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Finds what a column's name stands for. */
final class Columns {
    private static final int LONGEST_QUALIFIER = 4;

    private final Binder binder;

    Columns(Binder binder) {
        this.binder = binder;
    }

    /** Binds a name in an expression. */
    Binding reference(SqlNode node, Scope scope) {
        Binding binding = resolve(binder.engine.name(node), node, scope);
        boolean fault = binding.status() == Status.UNKNOWN_COLUMN || binding.status() == Status.AMBIGUOUS;
        if (fault && !node.findAll(SqlRule.DYNAMIC_NAME).isEmpty()) {
            // IDENTIFIER('t').c takes its qualifier from a string.
            return note(node, noColumn(binding.name(), List.of()));
        }
        Field result = fault && binding.part() == 0
                ? EngineNames.amongResults(binding.name().part(0), scope)
                : null;
        return note(
                node,
                result == null
                        ? binding
                        : new Binding(Status.ASSUMED, result, binding.name(), 0, ValueType.UNKNOWN, List.of()));
    }

    /** Binds a name that must be a column of one relation. Parts that name the relation may come first. */
    Binding member(SqlNode node, Relation relation) {
        Name name = binder.engine.name(node);
        int part = 0;
        boolean ownColumn = !relation.shape().find(name.key(0)).isEmpty() && binder.engine.has(Trait.STRUCT_FIELDS);
        for (int length = 1; length < name.size() && !ownColumn; length++) {
            part = relation.answersTo(name, length, true) ? length : part;
        }
        return note(node, within(name, part, List.of(relation)));
    }

    Binding note(SqlNode node, Binding binding) {
        binder.analysis.columns().put(node, binding);
        return binding;
    }

    Binding resolve(Name name, SqlNode node, Scope start) {
        if (name.computed() || name.last().isEmpty()) {
            return noColumn(name, List.of());
        }
        boolean bare = name.size() == 1;
        boolean mayStartWithColumn = bare || binder.engine.has(Trait.STRUCT_FIELDS);
        String first = name.key(0);
        Binding miss = null;
        From open = null;
        boolean nested = false;
        for (Scope scope = start; scope != null; scope = scope.parent(), nested = true) {
            Scope.Layer layer = scope.layer();
            Binding found = null;
            if (layer instanceof Scope.Relations relations) {
                From from = relations.from();
                found = bare ? null : qualified(name, from, false);
                if (found != null && found.status() == Status.UNKNOWN_COLUMN) {
                    miss = miss == null ? found : miss;
                    found = null;
                }
                found = found == null && mayStartWithColumn ? listed(name, from) : found;
                if (found == null && mayStartWithColumn && from.columns().isOpen()) {
                    if (bare) {
                        return unlisted(name, node, from, start);
                    }
                    open = open == null ? from : open;
                }
            } else if (layer instanceof Scope.Aliases aliases) {
                found = mayStartWithColumn && (nested || !aliases.nestedOnly()) ? alias(name, aliases, scope) : null;
            } else if (layer instanceof Scope.Locals locals) {
                found = locals.keys().contains(first) ? noColumn(name, List.of()) : null;
            } else if (layer instanceof Scope.PatternVariables variables && !bare && isAmong(name, variables)) {
                found = within(name, 1, scope.from().relations());
            }
            if (found != null) {
                return found;
            }
        }
        return miss != null ? miss : notFound(name, node, start, open);
    }

    /** The relations that the first parts of a name stand for. */
    static List<Relation> named(Name name, int length, From from, boolean anyCase) {
        List<Relation> found = new ArrayList<>(4);
        for (Relation relation : from.relations()) {
            if (relation.answersTo(name, length, anyCase)) {
                found.add(relation);
            }
        }
        return found;
    }

    /** Takes the longest qualifier that a relation's name spells out, and else one that adds its database. */
    private @Nullable Binding qualified(Name name, From from, boolean anyCase) {
        Binding guess = null;
        for (int length = Math.min(name.size() - 1, LONGEST_QUALIFIER); length > 0; length--) {
            List<Relation> relations = named(name, length, from, anyCase);
            if (!relations.isEmpty()) {
                guess = within(name, length, relations);
                Name own = relations.get(0).name();
                if (own != null && own.size() >= length) {
                    return guess;
                }
            }
        }
        return guess;
    }

    private Binding within(Name name, int part, List<Relation> relations) {
        String key = name.key(part);
        List<Field> found = relations.size() == 1
                ? relations.get(0).shape().find(key)
                : relations.stream()
                        .flatMap(relation -> relation.shape().find(key).stream())
                        .toList();
        if (!found.isEmpty()) {
            return found(name, part, found, relations);
        }
        for (Relation relation : relations) {
            if (relation.shape().isOpen()) {
                return assumed(name, part, relation.shape(), relations);
            }
        }
        Binding undeclared = undeclared(name, part, relations);
        if (undeclared != null) {
            return undeclared;
        }
        String word = name.part(part);
        boolean mayBeCall = part > 0
                && binder.engine.has(Trait.WHOLE_ROWS)
                && (binder.session.declares(word) || isRowFunction(word));
        return mayBeCall ? noColumn(name, List.of()) : unknown(Status.UNKNOWN_COLUMN, name, part, relations);
    }

    /** Built-in functions that take any row, so that {@code t.count} is {@code count(t)}. */
    private static boolean isRowFunction(String word) {
        return word.matches("(?i)count|concat|\\w*json\\w*|array_agg|pg_\\w+");
    }

    private @Nullable Binding listed(Name name, From from) {
        List<Field> found = from.columns().find(name.key(0));
        return found.isEmpty() ? null : found(name, 0, found, from.relations());
    }

    private @Nullable Binding alias(Name name, Scope.Aliases aliases, Scope scope) {
        List<Field> found = aliases.columns().find(name.key(0));
        if (found.isEmpty()) {
            return null;
        }
        From from = scope.from();
        List<Field> rivals = from.columns().find(name.key(0));
        if (name.size() > 1 && (!rivals.isEmpty() || qualified(name, from, false) != null)) {
            return null;
        }
        // Engines differ on which of the two wins, so no type is given.
        boolean contested = from.columns().isOpen() || !rivals.isEmpty();
        Field field = rivals.size() == 1 && !aliases.first() ? rivals.get(0) : found.get(0);
        return contested
                ? new Binding(Status.FOUND, field, name, 0, ValueType.UNKNOWN, List.of())
                : found(name, 0, List.of(field), List.of());
    }

    private Binding found(Name name, int part, List<Field> fields, List<Relation> relations) {
        Field field = fields.get(0);
        if (fields.size() > 1 && !isToldApart(name, part, relations)) {
            Field unplaced = new Shape().rest().pick(field.label(), field.key());
            // A hidden column, such as a collection's item, may not be there at all.
            boolean sure = fields.stream().noneMatch(Field::isHidden);
            return new Binding(
                    sure ? Status.AMBIGUOUS : Status.ASSUMED, unplaced, name, part, ValueType.UNKNOWN, relations);
        }
        ValueType type = field.type();
        for (int next = part + 1; next < name.size(); next++) {
            ValueType member = type.member(name.part(next));
            if (member == null) {
                return new Binding(Status.UNKNOWN_FIELD, field, name, next, type, relations);
            }
            type = member;
        }
        return new Binding(Status.FOUND, field, name, part, fields.size() > 1 ? ValueType.UNKNOWN : type, relations);
    }

    /** Whether the engine does not mind several columns of one name here. */
    private boolean isToldApart(Name name, int part, List<Relation> relations) {
        if (part > 0 && relations.size() > 1) {
            return binder.engine.has(Trait.CASED_TABLES) || binder.engine.has(Trait.NESTED_COLLECTIONS);
        }
        String key = name.key(part);
        List<List<Field>> owners = relations.stream()
                .map(relation -> relation.shape().find(key))
                .filter(fields -> !fields.isEmpty())
                .toList();
        if (owners.size() != 1) {
            return false;
        }
        // In SELECT a, a the two are one column to Spark.
        List<Field> twins = owners.get(0);
        return binder.engine.has(Trait.RENAMED_DUPLICATES)
                || (binder.engine.has(Trait.REPEATED_ALIASES)
                        && twins.stream().map(Columns::original).distinct().count() == 1);
    }

    private static Field original(Field field) {
        Field source = field;
        Field input = field.onlyInput();
        while (source.kind() == Field.Kind.VALUE && input != null && input.key().equals(field.key())) {
            source = input;
            input = source.onlyInput();
        }
        return source.kind() == Field.Kind.PICKED && input != null ? input : source;
    }

    /** A bare name that no listed column has, beside a relation that may have more. */
    private Binding unlisted(Name name, SqlNode node, From from, Scope start) {
        if (isValue(name, node)) {
            return noColumn(name, List.of());
        }
        Binding row = wholeRow(name, start);
        if (row != null
                && (row.searched().get(0).isAliased() || row.searched().get(0).table() == null)) {
            return row;
        }
        return assumed(name, 0, from.columns(), from.relations());
    }

    private Binding assumed(Name name, int part, Shape shape, List<Relation> relations) {
        Field field = EngineNames.numbered(name.part(part), shape);
        if (field == null) {
            field = shape.rest().pick(name.stored(binder.engine.naming(), part), name.key(part));
        }
        return new Binding(Status.ASSUMED, field, name, part, ValueType.UNKNOWN, relations);
    }

    private Binding notFound(Name name, SqlNode node, Scope start, @Nullable From open) {
        boolean isValue = isValue(name, node);
        for (Scope.PatternVariables variables : start.layers(Scope.PatternVariables.class)) {
            isValue |= isAmong(name, variables);
        }
        if (isValue) {
            return noColumn(name, List.of());
        }
        List<Relation> relations = start.relations();
        Binding otherCase = name.size() == 1 ? null : qualified(name, new From(relations, new Shape()), true);
        if (otherCase != null) {
            Status status = open == null ? Status.UNKNOWN_QUALIFIER : Status.ASSUMED;
            return new Binding(status, otherCase.field(), name, otherCase.part(), ValueType.UNKNOWN, relations);
        }
        if (open != null) {
            return assumed(name, 0, open.columns(), open.relations());
        }
        Binding other = name.size() == 1 ? wholeRow(name, start) : null;
        if (other == null && (name.size() == 1 || binder.engine.has(Trait.STRUCT_FIELDS))) {
            other = undeclared(name, 0, relations);
        }
        if (other != null) {
            return other;
        }
        return unknown(
                name.size() == 1 ? Status.UNKNOWN_COLUMN : Status.UNKNOWN_QUALIFIER, name, name.size() - 1, relations);
    }

    /** Whether a name is a variable, DEFAULT or a function without brackets. */
    private boolean isValue(Name name, SqlNode node) {
        String first = name.part(0);
        if (binder.declares(first)) {
            return true;
        }
        if (name.size() > 1) {
            return binder.session.declares(name.last()) || binder.session.declares(first);
        }
        boolean quoted = node.end() - node.start() > first.length();
        return binder.session.declares(first)
                || (!quoted && (first.equalsIgnoreCase("default") || binder.engine.isNiladic(name)));
    }

    private @Nullable Binding wholeRow(Name name, Scope start) {
        if (binder.engine.has(Trait.WHOLE_ROWS) || binder.engine.has(Trait.NESTED_COLLECTIONS)) {
            Relation relation = start.relation(each -> each.answersTo(name, 1, false));
            if (relation != null
                    && (binder.engine.has(Trait.WHOLE_ROWS) || relation.kind() == Relation.Kind.COLLECTION)) {
                Field row = Field.unnamed().from(relation.shape().expand());
                return new Binding(Status.NO_COLUMN, row, name, 0, ValueType.UNKNOWN, List.of(relation));
            }
        }
        return null;
    }

    /** A column that the engine supplies, or that it names after its expression or position. */
    private @Nullable Binding undeclared(Name name, int part, List<Relation> relations) {
        String word = name.part(part);
        for (Relation relation : relations) {
            Field field = EngineNames.find(word, relation.shape());
            if (field == null && binder.engine.isPseudoColumn(word)) {
                TableUse table = relation.table();
                field = table == null
                        ? Field.unnamed()
                        : binder.engine.column(name, part).of(table, null);
            }
            if (field != null) {
                return new Binding(Status.ASSUMED, field, name, part, ValueType.UNKNOWN, relations);
            }
        }
        return null;
    }

    /** A fault, with a column that differs only in letter case as the best guess for lineage. */
    private Binding unknown(Status status, Name name, int part, List<Relation> relations) {
        Field column = binder.engine.column(name, part);
        Field guess = status == Status.UNKNOWN_COLUMN ? inAnyCase(column.key(), relations) : null;
        guess = guess == null ? new Shape().rest().pick(column.label(), column.key()) : guess;
        return new Binding(status, guess, name, part, ValueType.UNKNOWN, relations);
    }

    private static @Nullable Field inAnyCase(String key, List<Relation> relations) {
        for (Relation relation : relations) {
            for (Field field : relation.shape().fields()) {
                if (field.key().equalsIgnoreCase(key)) {
                    return field;
                }
            }
        }
        return null;
    }

    private static boolean isAmong(Name name, Scope.PatternVariables variables) {
        return variables.names().contains(name.part(0).toLowerCase(Locale.ROOT));
    }

    private static Binding noColumn(Name name, List<Relation> relations) {
        return new Binding(Status.NO_COLUMN, Field.unnamed(), name, 0, ValueType.UNKNOWN, relations);
    }
}
