package io.github.sqlsense.analysis.internal.bind;

import io.github.sqlsense.analysis.SqlType.Kind;
import io.github.sqlsense.analysis.internal.engine.BindingFacts;
import io.github.sqlsense.analysis.internal.engine.QualifiedName;
import io.github.sqlsense.analysis.internal.scope.Binding;
import io.github.sqlsense.analysis.internal.scope.Binding.Status;
import io.github.sqlsense.analysis.internal.scope.BoundRelation;
import io.github.sqlsense.analysis.internal.scope.Dataset;
import io.github.sqlsense.analysis.internal.scope.Field;
import io.github.sqlsense.analysis.internal.scope.From;
import io.github.sqlsense.analysis.internal.scope.Scope;
import io.github.sqlsense.analysis.internal.scope.Shape;
import io.github.sqlsense.analysis.internal.type.Member;
import io.github.sqlsense.analysis.internal.type.Type;
import io.github.sqlsense.ast.ColumnReference;
import io.github.sqlsense.ast.Expression;
import io.github.sqlsense.ast.GroupBy;
import io.github.sqlsense.ast.Join;
import io.github.sqlsense.ast.Name;
import io.github.sqlsense.ast.Select;
import io.github.sqlsense.ast.SelectItem;
import io.github.sqlsense.ast.SortItem;
import io.github.sqlsense.spi.Naming;
import io.github.sqlsense.spi.Semantics.Trait;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Finds what a column's name stands for. */
final class ColumnLookup {
    private static final int LONGEST_QUALIFIER = 4;

    private final Binder binder;

    ColumnLookup(Binder binder) {
        this.binder = binder;
    }

    /** Binds a name in an expression. */
    Binding reference(Name name, Scope scope) {
        Binding binding = resolve(name, scope);
        boolean fault = binding.status() == Status.UNKNOWN_COLUMN || binding.status() == Status.AMBIGUOUS;
        Field result = fault && binding.part() == 0
                ? new GeneratedNames(binder).amongResults(name.parts().get(0), scope)
                : null;
        return binder.bound.note(result == null ? binding : new Binding(Status.ASSUMED, result, name, 0, List.of()));
    }

    /** Binds a name that must be a column of one relation. Parts that name the relation may come first. */
    Binding member(Name name, BoundRelation relation) {
        int part = 0;
        boolean ownColumn = binder.engine.has(Trait.STRUCT_FIELDS)
                && !relation.shape().find(name.keys().get(0)).isEmpty();
        for (int length = 1; length < name.parts().size() && !ownColumn; length++) {
            part = relation.answersTo(name.keys(), length, true) ? length : part;
        }
        return binder.bound.note(within(name, part, List.of(relation)));
    }

    Binding resolve(Name name, Scope start) {
        if (name.isComputed() || name.last().isEmpty()) {
            return noColumn(name);
        }
        boolean bare = name.parts().size() == 1;
        boolean mayStartWithColumn = bare || binder.engine.has(Trait.STRUCT_FIELDS);
        String first = name.keys().get(0);
        Binding miss = null;
        Scope.Relations open = null;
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
                if (found != null && bare && found.status() == Status.AMBIGUOUS) {
                    found = Objects.requireNonNullElse(groupedField(name, start), found);
                }
                if (found == null && mayStartWithColumn && from.columns().isOpen()) {
                    if (bare) {
                        return unlisted(name, relations, start);
                    }
                    open = open == null ? relations : open;
                }
            } else if (layer instanceof Scope.Aliases aliases) {
                found = mayStartWithColumn && (nested || !aliases.nestedOnly()) ? alias(name, aliases, scope) : null;
            } else if (layer instanceof Scope.Parameters parameters) {
                found = parameters.indexOf(first) < 0 ? null : noColumn(name);
            } else if (layer instanceof Scope.PatternVariables variables && !bare && isAmong(name, variables)) {
                found = within(name, 1, scope.from().relations());
            }
            if (found != null) {
                return found.layer() == null ? found.foundIn(layer) : found;
            }
        }
        return miss != null ? miss : notFound(name, start, open);
    }

    /** Takes the longest qualifier that a relation's name spells out, and else one that adds its database. */
    private @Nullable Binding qualified(Name name, From from, boolean anyCase) {
        Binding guess = null;
        for (int length = Math.min(name.parts().size() - 1, LONGEST_QUALIFIER); length > 0; length--) {
            List<BoundRelation> relations = from.named(name.keys(), length, anyCase);
            if (!relations.isEmpty()) {
                guess = within(name, length, relations);
                QualifiedName own = relations.get(0).name();
                if (own != null && own.size() >= length) {
                    return guess;
                }
            }
        }
        return guess;
    }

    private Binding within(Name name, int part, List<BoundRelation> relations) {
        String key = name.keys().get(part);
        List<Field> found = relations.size() == 1
                ? relations.get(0).shape().find(key)
                : relations.stream()
                        .flatMap(relation -> relation.shape().find(key).stream())
                        .toList();
        if (!found.isEmpty()) {
            return found(name, part, found, relations);
        }
        for (BoundRelation relation : relations) {
            if (relation.shape().isOpen()) {
                return assumed(name, part, relation.shape(), relations);
            }
        }
        Binding undeclared = undeclared(name, part, relations);
        if (undeclared != null) {
            return undeclared;
        }
        String word = name.parts().get(part);
        if (part > 0
                && binder.engine.has(Trait.WHOLE_ROWS)
                && (binder.session.declares(word) || binder.engine.facts().isRowFunction(word))) {
            Field call = Field.unnamed().givenBy(name, Field.Effect.COMPUTE);
            return new Binding(
                    Status.NO_COLUMN, call.from(binder.expand(relations.get(0).shape())), name, part, List.of());
        }
        return unknown(Status.UNKNOWN_COLUMN, name, part, relations);
    }

    private @Nullable Binding listed(Name name, From from) {
        List<Field> found = from.columns().find(name.keys().get(0));
        return found.isEmpty() ? null : found(name, 0, found, from.relations());
    }

    private @Nullable Binding alias(Name name, Scope.Aliases aliases, Scope scope) {
        String key = name.keys().get(0);
        List<Field> found = aliases.columns().find(key);
        if (found.isEmpty()) {
            return null;
        }
        Scope.Relations layer = scope.innermost(Scope.Relations.class);
        From from = layer == null ? From.empty() : layer.from();
        List<Field> rivals = from.columns().find(key);
        if (name.parts().size() > 1 && qualified(name, from, false) != null) {
            return null;
        }
        if (name.parts().size() > 1 && !rivals.isEmpty()) {
            // The field may be the alias's or the column's.
            boolean same = found.get(0) == rivals.get(0) || isCopyOf(found.get(0), rivals.get(0));
            return (same || isInList(name))
                    ? null
                    : new Binding(Status.ASSUMED, rivals.get(0), name, 0, from.relations());
        }
        Field alias = found.get(0);
        if (!from.columns().isOpen() && rivals.isEmpty()) {
            return found(name, 0, List.of(alias), List.of());
        }
        Field rival = aliases.first() ? null : rivals.size() == 1 ? rivals.get(0) : namesake(alias);
        if (rival == null || layer == null) {
            // An alias that only repeats its column's name leaves no doubt.
            Binding binding = found(name, 0, List.of(alias), List.of());
            boolean same = rivals.size() == 1 && (alias == rivals.get(0) || isCopyOf(alias, rivals.get(0)));
            return same
                            || (aliases.first()
                                    && name.parent() != null
                                    && name.parent().parent() instanceof SortItem)
                    ? binding
                    : binding.contested();
        }
        // Engines differ on which of the two wins, so no type is given unless they are the same.
        Binding binding = new Binding(Status.FOUND, rival, name, 0, from.relations()).foundIn(layer);
        return rivals.size() == 1 && (alias == rival || isCopyOf(alias, rival) || isInList(name))
                ? binding
                : binding.contested();
    }

    /** In the select list itself, every engine takes the column before an earlier item's alias. */
    private static boolean isInList(Name name) {
        SelectItem item = name.enclosing(SelectItem.class);
        return item != null && Objects.equals(item.parent(), name.enclosing(Select.class));
    }

    private static boolean isCopyOf(Field alias, Field column) {
        return alias.effect() == Field.Effect.COPY && alias.onlyInput() == column;
    }

    /** In {@code coalesce(price, 0) AS price} the alias shows that the FROM has a column of its name. */
    private static @Nullable Field namesake(Field alias) {
        for (int at = 0; at < Math.min(alias.inputCount(), 64); at++) {
            Field input = alias.input(at);
            if (input.kind() == Field.Kind.PICKED && input.key().equals(alias.key())) {
                return input;
            }
        }
        return null;
    }

    private Binding found(Name name, int part, List<Field> fields, List<BoundRelation> relations) {
        Field field = fields.get(0);
        if (fields.size() > 1 && !isToldApart(name, part, relations)) {
            // A hidden column, such as a collection's item, may not be there at all.
            boolean sure = fields.stream().noneMatch(Field::isHidden);
            Field unplaced = Field.unplaced(field.label(), field.key(), fields);
            return new Binding(sure ? Status.AMBIGUOUS : Status.ASSUMED, unplaced, name, part, relations);
        }
        Type type = part + 1 < name.parts().size() ? field.type() : Type.UNKNOWN;
        for (int next = part + 1; next < name.parts().size() && type.isKnown(); next++) {
            Type holder = type;
            type = type.field(name.parts().get(next));
            if (type == null
                    && binder.engine.facts().has(BindingFacts.Rule.BARE_FIELDS)
                    && fieldWithin(holder, name.parts().get(next)) != null) {
                return new Binding(Status.ASSUMED, field, name, part, relations);
            }
            if (type == null) {
                return new Binding(Status.UNKNOWN_FIELD, field, name, part, relations).faultyAt(next);
            }
        }
        Binding binding = new Binding(Status.FOUND, field, name, part, relations);
        return fields.size() > 1 ? binding.contested() : binding;
    }

    /** Whether the engine does not mind several columns of one name here. */
    private boolean isToldApart(Name name, int part, List<BoundRelation> relations) {
        if (part > 0 && relations.size() > 1) {
            return binder.engine.has(Trait.CASED_TABLES) || binder.engine.has(Trait.NESTED_COLLECTIONS);
        }
        String key = name.keys().get(part);
        List<List<Field>> owners = relations.stream()
                .map(relation -> relation.shape().find(key))
                .filter(fields -> !fields.isEmpty())
                .limit(2)
                .toList();
        if (owners.size() != 1) {
            return false;
        }
        // In SELECT a, a the two are one column to Spark.
        List<Field> twins = owners.get(0);
        binder.budget.spend(twins.size());
        return binder.engine.has(Trait.RENAMED_DUPLICATES)
                || (binder.engine.facts().has(BindingFacts.Rule.TWINS_IN_ON) && isInOn(name))
                || (binder.engine.has(Trait.REPEATED_ALIASES)
                        && twins.stream().map(ColumnLookup::original).distinct().count() == 1);
    }

    private static boolean isInOn(Name name) {
        Join join = name.enclosing(Join.class);
        Expression on = join == null ? null : join.on();
        return on != null && on.start() <= name.start();
    }

    private static Field original(Field field) {
        Field source = field;
        Field input = copied(field);
        while (source.kind() == Field.Kind.VALUE && input != null && input.key().equals(field.key())) {
            source = input;
            input = copied(source);
        }
        return source.kind() == Field.Kind.PICKED && input != null ? input : source;
    }

    /** A column of a set operation counts as that of its first branch. */
    private static @Nullable Field copied(Field field) {
        boolean united = field.kind() == Field.Kind.VALUE && field.expression() == null && field.inputCount() > 1;
        return united ? field.input(0) : field.onlyInput();
    }

    /** A bare name that no listed column has, beside a relation that may have more. */
    private Binding unlisted(Name name, Scope.Relations layer, Scope start) {
        if (isValue(name)) {
            return noColumn(name);
        }
        Binding row = wholeRow(name, start);
        if (row != null
                && (row.searched().get(0).isAliased() || row.searched().get(0).table() == null)) {
            return row;
        }
        return assumed(name, 0, layer.from().columns(), layer.from().relations())
                .foundIn(layer);
    }

    private Binding assumed(Name name, int part, Shape shape, List<BoundRelation> relations) {
        Field field = shape.hasUnnamed()
                ? new GeneratedNames(binder).numbered(name.parts().get(part), shape)
                : null;
        if (field == null) {
            field = shape.rest()
                    .pick(binder.engine.stored(name, part), name.keys().get(part));
        }
        return new Binding(Status.ASSUMED, field, name, part, relations);
    }

    private Binding notFound(Name name, Scope start, Scope.@Nullable Relations open) {
        if (isValue(name)
                || start.layers(Scope.PatternVariables.class).stream().anyMatch(layer -> isAmong(name, layer))) {
            return noColumn(name);
        }
        boolean bare = name.parts().size() == 1;
        for (Scope.Relations layer : bare ? List.<Scope.Relations>of() : start.layers(Scope.Relations.class)) {
            Binding otherCase = qualified(name, layer.from(), true);
            if (otherCase != null) {
                Status status = open == null ? Status.UNKNOWN_QUALIFIER : Status.ASSUMED;
                return new Binding(status, otherCase.field(), name, otherCase.part(), start.relations());
            }
        }
        if (open != null) {
            return assumed(name, 0, open.from().columns(), open.from().relations())
                    .foundIn(open);
        }
        List<BoundRelation> relations = start.relations();
        Binding other = bare ? wholeRow(name, start) : null;
        if (other == null && (bare || binder.engine.has(Trait.STRUCT_FIELDS))) {
            other = undeclared(name, 0, relations);
        }
        if (other == null && bare) {
            other = groupedField(name, start);
        }
        if (other != null) {
            return other;
        }
        return unknown(
                bare ? Status.UNKNOWN_COLUMN : Status.UNKNOWN_QUALIFIER,
                name,
                name.parts().size() - 1,
                relations);
    }

    private @Nullable Binding groupedField(Name name, Scope start) {
        Select select =
                binder.engine.facts().has(BindingFacts.Rule.GROUPED_FIELDS) ? name.enclosing(Select.class) : null;
        GroupBy groups = select == null ? null : select.groupBy();
        for (Expression key : groups == null ? List.<Expression>of() : groups.keys()) {
            binder.budget.spend(1);
            if (key instanceof ColumnReference path
                    && path.name().parts().size() > 1
                    && path.name().lastKey().equals(name.lastKey())) {
                Binding whole = resolve(path.name(), start);
                Field field = binder.column(name).from(whole.field());
                return whole.isColumn() ? new Binding(Status.ASSUMED, field, name, 0, start.relations()) : null;
            }
        }
        return null;
    }

    /** Whether a name is a variable, DEFAULT or a function without brackets. */
    private boolean isValue(Name name) {
        String first = name.parts().get(0);
        if (binder.declares(first) || binder.session.declares(first)) {
            return true;
        }
        if (name.parts().size() > 1) {
            return binder.session.declares(name.last());
        }
        return !name.isQuoted(0) && (first.equalsIgnoreCase("default") || binder.engine.isNiladic(name));
    }

    private @Nullable Binding wholeRow(Name name, Scope start) {
        boolean rows = binder.engine.has(Trait.WHOLE_ROWS);
        List<BoundRelation> named =
                rows || binder.engine.has(Trait.NESTED_COLLECTIONS) ? start.named(name.keys(), 1) : List.of();
        if (named.isEmpty() || !(rows || named.get(0).kind() == BoundRelation.Kind.COLLECTION)) {
            return null;
        }
        Shape shape = named.get(0).shape();
        Field row = Field.unnamed()
                .from(binder.expand(shape))
                .givenBy(name, Field.Effect.COMPUTE)
                .holding(shape);
        return new Binding(Status.NO_COLUMN, row, name, 0, named.subList(0, 1));
    }

    /** A column that the engine supplies, or that it names after its expression or position. */
    private @Nullable Binding undeclared(Name name, int part, List<BoundRelation> relations) {
        String word = name.parts().get(part);
        boolean pseudo = binder.engine.isPseudoColumn(word);
        for (BoundRelation relation : relations) {
            Field sure = relation.shape().hasUnnamed() && relations.size() == 1
                    ? new GeneratedNames(binder).numbered(word, relation.shape())
                    : null;
            sure = sure == null ? bareField(word, relation) : sure;
            if (sure != null) {
                return new Binding(Status.FOUND, sure, name, part, relations);
            }
            Field field =
                    relation.shape().hasUnnamed() ? new GeneratedNames(binder).find(word, relation.shape()) : null;
            if (field == null && word.contains("(")) {
                // The engine may print an expression otherwise than it is printed here.
                field = relation.shape().fields().stream()
                        .filter(column -> column.key().contains("("))
                        .findFirst()
                        .map(Field::opaque)
                        .map(run -> run.pick(word, name.keys().get(part)))
                        .orElse(null);
            }
            if (field == null && pseudo) {
                Dataset table = relation.table();
                field = table == null
                        ? Field.unnamed()
                        : binder.column(name, part).of(table, null);
            }
            if (field != null) {
                return new Binding(Status.ASSUMED, field, name, part, relations);
            }
        }
        return null;
    }

    /** A field of one of a relation's rows, where the engine lets it be named alone. */
    private @Nullable Field bareField(String word, BoundRelation relation) {
        if (!binder.engine.facts().has(BindingFacts.Rule.BARE_FIELDS)) {
            return null;
        }
        for (Field column : relation.shape().fields()) {
            binder.budget.spend(1);
            Type type = fieldWithin(column.type(), word);
            if (type != null) {
                return binder.column(word).from(column).typed(type.withNullable(true));
            }
        }
        return null;
    }

    private static @Nullable Type fieldWithin(Type row, String name) {
        for (Member member : row.kind() == Kind.STRUCT ? row.members() : List.<Member>of()) {
            Type found = member.name().equals(name) ? member.type() : fieldWithin(member.type(), name);
            if (found != null) {
                return found;
            }
        }
        return null;
    }

    /** A fault, with a column that differs only in letter case as the best guess for lineage. */
    private Binding unknown(Status status, Name name, int part, List<BoundRelation> relations) {
        Field column = binder.column(name, part);
        boolean cased = binder.engine.naming().folding() != Naming.Folding.INSENSITIVE;
        Field guess = status == Status.UNKNOWN_COLUMN && cased ? inAnyCase(column.key(), relations) : null;
        guess = guess == null ? Field.unplaced(column.label(), column.key(), List.of()) : guess;
        return new Binding(status, guess, name, part, relations);
    }

    private static @Nullable Field inAnyCase(String key, List<BoundRelation> relations) {
        for (BoundRelation relation : relations) {
            Field field = relation.shape().findInAnyCase(key);
            if (field != null) {
                return field;
            }
        }
        return null;
    }

    private static boolean isAmong(Name name, Scope.PatternVariables variables) {
        return variables.names().contains(name.parts().get(0).toLowerCase(Locale.ROOT));
    }

    /** A variable has the value that was stored in it. */
    private Binding noColumn(Name name) {
        String first = name.parts().get(0);
        Field value = binder.variables(first).value(first);
        if (value != null) {
            binder.bound.noteTemporaries();
        }
        return new Binding(Status.NO_COLUMN, value == null ? Field.unnamed() : value, name, 0, List.of());
    }
}
