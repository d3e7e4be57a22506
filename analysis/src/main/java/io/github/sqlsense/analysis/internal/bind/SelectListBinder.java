package io.github.sqlsense.analysis.internal.bind;

import io.github.sqlsense.analysis.SqlType;
import io.github.sqlsense.analysis.internal.engine.BindingFacts;
import io.github.sqlsense.analysis.internal.scope.Binding;
import io.github.sqlsense.analysis.internal.scope.Binding.Status;
import io.github.sqlsense.analysis.internal.scope.BoundRelation;
import io.github.sqlsense.analysis.internal.scope.ColumnList;
import io.github.sqlsense.analysis.internal.scope.Field;
import io.github.sqlsense.analysis.internal.scope.From;
import io.github.sqlsense.analysis.internal.scope.Nodes;
import io.github.sqlsense.analysis.internal.scope.Scope;
import io.github.sqlsense.analysis.internal.scope.Shape;
import io.github.sqlsense.analysis.internal.type.Type;
import io.github.sqlsense.ast.Cast;
import io.github.sqlsense.ast.Collate;
import io.github.sqlsense.ast.ColumnReference;
import io.github.sqlsense.ast.Expression;
import io.github.sqlsense.ast.FieldAccess;
import io.github.sqlsense.ast.FunctionCall;
import io.github.sqlsense.ast.Name;
import io.github.sqlsense.ast.SelectItem;
import io.github.sqlsense.ast.Star;
import io.github.sqlsense.ast.Subscript;
import io.github.sqlsense.ast.Transform;
import io.github.sqlsense.core.internal.profile.Feature;
import io.github.sqlsense.spi.Semantics.Trait;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Binds select lists: names the result's columns and expands stars. */
final class SelectListBinder {
    private final Binder binder;

    SelectListBinder(Binder binder) {
        this.binder = binder;
    }

    /** Binds a list of results. */
    ColumnList list(List<SelectItem> items, Scope from) {
        ColumnList shape = new ColumnList();
        boolean lateral = binder.engine.has(Trait.LATERAL_ALIASES);
        Scope scope = lateral || binder.engine.has(Trait.NESTED_ALIASES)
                ? from.with(new Scope.Aliases(shape, false, !lateral))
                : from;
        for (int at = 0; at < items.size(); at++) {
            binder.budget.spend(1);
            shape.addAll(item(items.get(at), scope));
        }
        return shape;
    }

    List<Field> item(SelectItem item, Scope scope) {
        binder.bound.enter(item, scope);
        Expression value = item.expression();
        Name alias = item.alias();
        List<Field> columns;
        if (Nodes.isMissing(item) && !(value instanceof Star)) {
            columns = Shape.unknown().fields();
        } else if (!item.columnAliases().isEmpty()) {
            Shape generated = value instanceof Star star ? Shape.of(star(star, scope)) : generated(value, scope);
            columns =
                    binder.froms.renamed(generated, item.columnAliases(), false).fields();
        } else if (alias != null && !(value instanceof Star)) {
            columns = List.of(binder.expressions.value(value, scope, binder.column(alias)));
        } else {
            columns = unaliased(value, scope);
        }
        return binder.bound.note(item, columns);
    }

    private Shape generated(Expression value, Scope scope) {
        return value instanceof FunctionCall call
                ? new GeneratorBinder(binder).bind(call, scope, -1)
                : Shape.opaque(binder.expressions.value(value, scope, Field.unnamed()));
    }

    /** Binds a value that has no alias. A column takes the last part of its name. */
    List<Field> unaliased(Expression expression, Scope scope) {
        if (expression instanceof Star star) {
            return star(star, scope);
        }
        if (expression instanceof FunctionCall call && mayGenerate(call)) {
            return new GeneratorBinder(binder).inSelectList(call, scope);
        }
        if (expression instanceof ColumnReference reference
                && binder.bound.typed().profile().has(Feature.REGEX_COLUMNS)) {
            List<Field> matching = new PatternBinder(binder).bind(reference.name(), scope);
            if (matching != null) {
                return matching;
            }
        }
        Name name = namesake(expression);
        Field column = name == null || name.last().isEmpty()
                ? Field.unnamed()
                : binder.column(name, name.parts().size() - 1);
        binder.expressions.value(expression, scope, column).declaredAt(expression);
        if (Nodes.isSpread(expression)
                || (expression instanceof ColumnReference reference && isPattern(reference.name()))) {
            if (name != null) {
                binder.bound.forget(name);
            }
            return List.of(Field.opaque(column));
        }
        return List.of(column);
    }

    /** The column or field after which a result is named. */
    private @Nullable Name namesake(Expression expression) {
        Expression inner = expression;
        while (binder.engine.facts().has(BindingFacts.Rule.CASTS_KEEP_NAMES)) {
            if (inner instanceof Cast cast) {
                inner = cast.operand();
            } else if (inner instanceof Collate collate) {
                inner = collate.operand();
            } else if (inner instanceof Subscript subscript) {
                inner = subscript.operand();
            } else {
                break;
            }
        }
        if (inner instanceof FieldAccess access) {
            return access.field();
        } else if (inner instanceof FunctionCall call
                && !binder.bound.columns(call).isEmpty()) {
            return call.name();
        }
        return inner instanceof ColumnReference reference ? reference.name() : null;
    }

    /** Hive and Spark can read a quoted name as a pattern that stands for many columns. */
    private boolean isPattern(Name name) {
        Binding binding = binder.bound.binding(name);
        return binding != null
                && binding.status() == Status.UNKNOWN_COLUMN
                && binder.engine.has(Trait.GENERATORS)
                && PatternBinder.looksLikeOne(name);
    }

    /** Where a select list can call a table function, {@code explode(m)} is two columns. */
    private boolean mayGenerate(FunctionCall call) {
        return binder.engine.has(Trait.GENERATORS)
                && !call.name().isKeyword()
                && !call.bare()
                && !binder.engine.givesOneValue(binder.engine.builtInKey(call.name()));
    }

    /** The columns that a star stands for. */
    List<Field> star(Star star, Scope scope) {
        Name qualifier = star.qualifier();
        Expression operand = star.operand();
        List<Field> all;
        if (operand != null) {
            Field struct = binder.expressions.value(operand, scope, Field.unnamed());
            all = fieldsOf(struct, struct.members() == null ? struct.type() : Type.UNKNOWN);
        } else if (qualifier == null) {
            From from = scope.from();
            all = orNull(binder.expand(from.columns()), from.relations());
        } else {
            all = qualified(qualifier, scope);
        }
        return binder.bound.note(star, star.except().isEmpty() ? all : without(all, star.except(), scope));
    }

    /** Makes the columns of an outer join's optional side take NULL. */
    private List<Field> orNull(List<Field> columns, List<BoundRelation> relations) {
        Set<Field> optional = null;
        for (int at = 0; at < relations.size(); at++) {
            if (relations.get(at).isOuterJoined()) {
                optional = optional == null ? new HashSet<>() : optional;
                optional.addAll(relations.get(at).shape().fields());
            }
        }
        if (optional == null) {
            return columns;
        }
        List<Field> result = new ArrayList<>(columns.size());
        for (Field column : columns) {
            boolean changes = column.mayBeNotNull() && optional.contains(column);
            result.add(
                    changes
                            ? column.twin()
                                    .typed(binder.bound.lazily(
                                            () -> column.type().withNullable(true)))
                            : column);
        }
        return result;
    }

    /** Drops the named columns. A name that goes on to a struct's field leaves its column. */
    List<Field> without(List<Field> columns, List<Name> names, Scope scope) {
        Shape all = Shape.of(columns);
        Scope inner = scope.with(From.of(all));
        Set<Field> dropped = new HashSet<>();
        for (Name name : names) {
            Binding binding = binder.columns.reference(name, inner);
            if (binding.status() == Status.AMBIGUOUS || binding.status() == Status.UNKNOWN_COLUMN) {
                binder.bound.forget(name);
                dropped.addAll(all.find(name.lastKey()));
            } else if (binding.path().isEmpty()) {
                dropped.add(binding.field());
                all.find(name.lastKey()).stream()
                        .filter(twin -> isTwin(twin, binding))
                        .forEach(dropped::add);
            }
        }
        return columns.stream().filter(column -> !dropped.contains(column)).toList();
    }

    private static boolean isTwin(Field column, Binding binding) {
        BoundRelation owner = binding.relation();
        return owner != null
                && owner.isOuterJoined()
                && (column.table() == null
                        ? column.onlyInput() == binding.field()
                        : column.table().equals(binding.field().table()));
    }

    private List<Field> qualified(Name qualifier, Scope scope) {
        int length = qualifier.parts().size();
        List<BoundRelation> named = scope.named(qualifier.keys(), length);
        if (!named.isEmpty()) {
            List<Field> columns = new ArrayList<>(4);
            named.forEach(relation -> columns.addAll(binder.expand(relation.shape())));
            return orNull(columns, named);
        }
        Binding struct = binder.columns.resolve(qualifier, scope);
        List<BoundRelation> otherCase = scope.from().named(qualifier.keys(), length, true);
        if (struct.status() != Status.NO_COLUMN && !(struct.isColumn() && binder.engine.has(Trait.STRUCT_FIELDS))) {
            binder.bound.note(
                    new Binding(Status.UNKNOWN_QUALIFIER, struct.field(), qualifier, length, scope.relations()));
        }
        if (!otherCase.isEmpty()) {
            return binder.expand(otherCase.get(0).shape());
        }
        if (!struct.isColumn()) {
            return Shape.unknown().fields();
        }
        Field whole = Field.unnamed().from(struct.field());
        return fieldsOf(whole.holding(struct.path().isEmpty() ? struct.field().members() : null), struct.type());
    }

    private List<Field> fieldsOf(Field struct, Type type) {
        Shape built = struct.members();
        List<Field> columns = built == null ? members(type, struct) : binder.expand(built);
        return columns.isEmpty() ? List.of(Field.opaque(struct)) : columns;
    }

    /** A column for each field of a struct; none if they are not known. */
    List<Field> members(Type type, Field source) {
        Type struct = type.resolved();
        if (struct.kind() != SqlType.Kind.STRUCT) {
            return List.of();
        }
        binder.budget.spend(struct.members().size());
        Field part = Field.opaque(source);
        return struct.members().stream()
                .map(member -> (member.name().isEmpty() ? Field.unnamed() : binder.column(member.name()))
                        .typed(struct.isNullable() ? member.type().withNullable(true) : member.type())
                        .from(part))
                .toList();
    }

    List<Field> transform(Transform transform, Scope scope) {
        Field used = Field.unnamed().givenBy(transform, Field.Effect.COMPUTE);
        binder.expressions.useAll(transform.inputs(), scope, used);
        List<Field> outputs = transform.outputs().isEmpty()
                ? List.of(binder.column("key"), binder.column("value"))
                : binder.columns(transform.outputs());
        outputs.forEach(output -> output.from(used));
        return outputs;
    }
}
