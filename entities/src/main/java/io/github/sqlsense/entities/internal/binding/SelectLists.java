package io.github.sqlsense.entities.internal.binding;

import io.github.sqlsense.core.internal.Name;
import io.github.sqlsense.entities.internal.model.Analysis;
import io.github.sqlsense.entities.internal.model.Binding;
import io.github.sqlsense.entities.internal.model.Binding.Status;
import io.github.sqlsense.entities.internal.model.Field;
import io.github.sqlsense.entities.internal.model.From;
import io.github.sqlsense.entities.internal.model.Relation;
import io.github.sqlsense.entities.internal.model.Scope;
import io.github.sqlsense.entities.internal.model.Shape;
import io.github.sqlsense.entities.internal.model.Trees;
import io.github.sqlsense.entities.internal.model.Types;
import io.github.sqlsense.entities.internal.model.ValueType;
import io.github.sqlsense.spi.Semantics.Trait;
import io.github.sqlsense.syntax.SqlNode;
import io.github.sqlsense.syntax.SqlRule;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;

/** Binds select lists: names the result's columns and expands stars. */
final class SelectLists {
    /** Hive and Spark can read a quoted name as a pattern that stands for many columns. */
    private static final Pattern PATTERN_OF_NAMES = Pattern.compile("[.*+?|\\[]");

    private final Binder binder;

    SelectLists(Binder binder) {
        this.binder = binder;
    }

    /** Binds a {@code selectClause}, or anything else that holds select items. */
    Shape clause(SqlNode clause, Scope from) {
        Shape shape = new Shape();
        boolean lateral = binder.engine.has(Trait.LATERAL_ALIASES);
        Scope scope = lateral || binder.engine.has(Trait.NESTED_ALIASES)
                ? from.with(new Scope.Aliases(shape, false, !lateral))
                : from;
        binder.enter(clause, scope);
        List<Analysis.Selected> items = new ArrayList<>(4);
        List<SqlNode> others = new ArrayList<>();
        for (SqlNode part : clause.parts()) {
            switch (part.rule()) {
                case SELECT_ITEM -> {
                    List<Field> columns = item(part, scope);
                    items.add(new Analysis.Selected(part, columns));
                    shape.addAll(columns);
                }
                case TRANSFORM_CLAUSE -> shape.addAll(transform(part, scope));
                case GROUP_BY_CLAUSE -> {}
                default -> others.add(part);
            }
        }
        binder.analysis.selectLists().put(clause, items);
        // PostgreSQL's DISTINCT ON sees the list that follows it.
        for (SqlNode part : others) {
            binder.expressions.bind(part, from.with(new Scope.Aliases(shape, true, false)));
        }
        return shape;
    }

    List<Field> item(SqlNode item, Scope scope) {
        List<SqlNode> parts = item.parts();
        return parts.isEmpty() || item.isMissing() ? List.of(unknownRun()) : columns(item, parts, scope);
    }

    private List<Field> columns(SqlNode item, List<SqlNode> parts, Scope scope) {
        SqlNode value = parts.get(0);
        SqlNode suffix = parts.size() > 1 ? parts.get(parts.size() - 1) : item;
        if (value.rule() == SqlRule.ALL_COLUMNS) {
            return renamed(star(value, scope), item);
        }
        List<Field> used = binder.expressions.bind(value, scope);
        ValueType type = Types.of(value, binder.analysis);
        return switch (suffix.rule()) {
            case COLUMN_ALIAS -> List.of(binder.engine.column(suffix).from(used).typed(type));
            case COLUMN_ALIASES -> renamed(List.of(Field.run(Field.Kind.OPAQUE, used)), item);
            case ALL_FIELDS -> renamed(members(type, used), suffix);
            default -> unaliased(value, used, type);
        };
    }

    /** A column takes the last part of its name. */
    List<Field> unaliased(SqlNode expression, List<Field> used, ValueType type) {
        SqlNode top = Trees.bare(expression);
        Binding binding = top.rule() == SqlRule.COLUMN_REFERENCE
                ? binder.analysis.columns().get(top)
                : null;
        if (Trees.isSpread(top)
                || (binding != null && binding.status() == Status.UNKNOWN_COLUMN && isPattern(binding.name()))) {
            binder.analysis.columns().remove(top);
            return List.of(Field.run(Field.Kind.OPAQUE, used));
        }
        Field column = Field.unnamed();
        if (binding != null && !binding.name().last().isEmpty()) {
            column = binder.engine.column(binding.name(), binding.name().size() - 1);
        } else if (top.rule() == SqlRule.FIELD_ACCESS) {
            List<SqlNode> fields = top.parts(SqlRule.FIELD_NAME);
            column = fields.isEmpty() ? column : binder.engine.column(fields.get(fields.size() - 1));
        }
        column.from(used).typed(type).declaredAt(expression);
        boolean mayGiveSeveral = top.rule() == SqlRule.FUNCTION_CALL && !isScalar(top);
        return mayGiveSeveral
                ? List.of(column, Field.run(Field.Kind.OPAQUE, used).hiddenIf(true))
                : List.of(column);
    }

    private boolean isPattern(Name name) {
        return binder.engine.has(Trait.GENERATORS)
                && PATTERN_OF_NAMES.matcher(name.last()).find();
    }

    /** Where a select list can call a table function, {@code explode(m)} is two columns. */
    private boolean isScalar(SqlNode call) {
        if (!binder.engine.has(Trait.GENERATORS) || call.part(SqlRule.FUNCTION_NAME) == null) {
            return true;
        }
        return binder.engine.givesOneValue(Types.functionName(call));
    }

    private List<Field> renamed(List<Field> columns, SqlNode owner) {
        SqlNode aliases = owner.part(SqlRule.COLUMN_ALIASES);
        return aliases == null
                ? columns
                : binder.sources.renamed(Shape.of(columns), aliases, false).fields();
    }

    /** The columns that a star stands for. */
    List<Field> star(SqlNode star, Scope scope) {
        SqlNode qualifier = star.part(SqlRule.TABLE_QUALIFIER);
        List<Field> all = qualifier == null ? scope.from().columns().expand() : qualified(qualifier, scope);
        SqlNode list = Objects.requireNonNullElse(star.part(SqlRule.COLUMN_LIST), star);
        List<SqlNode> excepted = list.parts(SqlRule.COLUMN_NAME);
        return excepted.isEmpty() ? all : without(all, excepted, scope);
    }

    /** Drops the named columns. A name that goes on to a struct's field leaves its column. */
    List<Field> without(List<Field> columns, List<SqlNode> names, Scope scope) {
        List<Field> left = new ArrayList<>(columns);
        for (SqlNode name : names) {
            Binding binding = binder.columns.reference(name, scope.with(From.of(Shape.of(columns))));
            if (binding.status() == Status.AMBIGUOUS || binding.status() == Status.UNKNOWN_COLUMN) {
                binder.analysis.columns().remove(name);
                left.removeIf(column -> column.key().equals(binding.name().lastKey()));
            } else if (binding.part() == binding.name().size() - 1) {
                left.remove(binding.field());
            }
        }
        return left;
    }

    private List<Field> qualified(SqlNode qualifier, Scope scope) {
        Name name = binder.engine.name(qualifier);
        for (Scope.Relations layer : scope.layers(Scope.Relations.class)) {
            List<Relation> named = Columns.named(name, name.size(), layer.from(), false);
            if (!named.isEmpty()) {
                List<Field> columns = new ArrayList<>(4);
                named.forEach(relation -> columns.addAll(relation.shape().expand()));
                return columns;
            }
        }
        Binding struct = binder.columns.resolve(name, qualifier, scope);
        boolean isStruct = struct.status() == Status.FOUND || struct.status() == Status.ASSUMED;
        List<Relation> otherCase = Columns.named(name, name.size(), scope.from(), true);
        if (struct.status() != Status.NO_COLUMN && !(isStruct && binder.engine.has(Trait.STRUCT_FIELDS))) {
            binder.columns.note(
                    qualifier,
                    new Binding(
                            Status.UNKNOWN_QUALIFIER,
                            struct.field(),
                            name,
                            name.size(),
                            ValueType.UNKNOWN,
                            scope.relations()));
        }
        if (!otherCase.isEmpty()) {
            return otherCase.get(0).shape().expand();
        }
        return isStruct ? members(struct.type(), List.of(struct.field())) : List.of(unknownRun());
    }

    /** A column for each field of a struct. */
    List<Field> members(ValueType struct, List<Field> used) {
        List<Field> columns = TableFunctions.members(struct, used, binder.engine);
        return columns.isEmpty() ? List.of(Field.run(Field.Kind.OPAQUE, used)) : columns;
    }

    private List<Field> transform(SqlNode transform, Scope scope) {
        List<Field> used = binder.expressions.bindParts(transform, scope);
        List<Field> outputs = binder.engine.columns(transform, SqlRule.COLUMN_ALIAS);
        SqlNode list = transform.part(SqlRule.COLUMN_ALIASES);
        outputs = list == null ? outputs : binder.engine.columns(list, SqlRule.COLUMN_ALIAS);
        outputs = outputs.isEmpty() ? List.of(binder.engine.column("key"), binder.engine.column("value")) : outputs;
        outputs.forEach(output -> output.from(used));
        return outputs;
    }

    private static Field unknownRun() {
        return Field.run(Field.Kind.OPAQUE);
    }
}
