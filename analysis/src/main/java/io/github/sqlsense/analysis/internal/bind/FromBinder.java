package io.github.sqlsense.analysis.internal.bind;

import io.github.sqlsense.analysis.internal.engine.QualifiedName;
import io.github.sqlsense.analysis.internal.scope.BoundRelation;
import io.github.sqlsense.analysis.internal.scope.ColumnList;
import io.github.sqlsense.analysis.internal.scope.Field;
import io.github.sqlsense.analysis.internal.scope.From;
import io.github.sqlsense.analysis.internal.scope.Nodes;
import io.github.sqlsense.analysis.internal.scope.Renaming;
import io.github.sqlsense.analysis.internal.scope.Scope;
import io.github.sqlsense.analysis.internal.scope.Shape;
import io.github.sqlsense.analysis.internal.typing.Rule;
import io.github.sqlsense.ast.Aliased;
import io.github.sqlsense.ast.AstNode;
import io.github.sqlsense.ast.DerivedTable;
import io.github.sqlsense.ast.FunctionCall;
import io.github.sqlsense.ast.Join;
import io.github.sqlsense.ast.JoinedTables;
import io.github.sqlsense.ast.LateralView;
import io.github.sqlsense.ast.MatchRecognize;
import io.github.sqlsense.ast.Name;
import io.github.sqlsense.ast.NamedTable;
import io.github.sqlsense.ast.OutputColumn;
import io.github.sqlsense.ast.Pivot;
import io.github.sqlsense.ast.RelationStep;
import io.github.sqlsense.ast.TableArgument;
import io.github.sqlsense.ast.TableFunction;
import io.github.sqlsense.ast.Unpivot;
import io.github.sqlsense.core.internal.Interrupts;
import io.github.sqlsense.core.internal.Lists;
import io.github.sqlsense.spi.Semantics.Trait;
import io.github.sqlsense.syntax.SqlRule;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Binds FROM. Two scopes go down: {@code outer}, which a subquery sees, and {@code lateral}, which adds the items to
 * the left and is seen by functions, paths, ON and LATERAL.
 */
final class FromBinder {
    private final Binder binder;

    FromBinder(Binder binder) {
        this.binder = binder;
    }

    /** Binds items from left to right. */
    From list(List<? extends AstNode> items, Scope outer) {
        From from = items.isEmpty() ? From.empty() : source(items.get(0), outer, outer);
        for (int at = 1; at < items.size(); at++) {
            Interrupts.check();
            from = from.join(source(items.get(at), outer, outer.with(from)));
        }
        return from;
    }

    /** Binds one item. */
    From source(AstNode item, Scope outer, Scope lateral) {
        if (item instanceof NamedTable table) {
            binder.bound.enter(table, lateral);
            From from = From.of(aliased(binder.tables.read(table.name(), lateral), table));
            options(table, table.sample() == null ? lateral : lateral.with(from));
            return from;
        }
        binder.bound.enter(item, outer);
        if (item instanceof JoinedTables joined) {
            From from = source(joined.first(), outer, lateral);
            for (RelationStep step : joined.steps()) {
                Interrupts.check();
                from = extend(from, step, outer, lateral);
            }
            binder.expressions.bindAll(joined.clauses(), lateral.with(from));
            return aliased(from, joined);
        }
        if (item instanceof DerivedTable derived) {
            boolean seesLeft = derived.lateral()
                    || derived.parent() instanceof TableArgument
                    || binder.engine.has(Trait.NESTED_COLLECTIONS);
            Shape rows = binder.statement(derived.query(), seesLeft ? lateral : outer);
            From from = From.of(aliased(BoundRelation.unnamed(rows), derived));
            binder.expressions.bind(derived.sample(), lateral.with(from));
            binder.expressions.bindAll(derived.clauses(), lateral);
            return from;
        }
        if (item instanceof TableFunction function) {
            return function(function, binder.bound.enter(function, lateral));
        }
        Field used = Field.unnamed();
        binder.expressions.useAll(item.children(), lateral, used);
        return From.of(Shape.opaque(used));
    }

    /** Binds what a table's name may have after it. */
    void options(NamedTable table, Scope scope) {
        binder.expressions.bindAll(table.name().arguments(), scope);
        binder.expressions.bind(table.timeTravel(), scope);
        binder.expressions.bind(table.sample(), scope);
        binder.expressions.bindAll(table.properties(), scope);
        binder.expressions.bindAll(table.clauses(), scope);
    }

    private From function(TableFunction function, Scope scope) {
        if (binder.engine.has(Trait.NESTED_COLLECTIONS) && function.calls().size() == 1) {
            From paths = new CollectionBinder(binder).unnest(function, scope);
            return aliased(paths.relations().isEmpty() ? From.of(Shape.unknown()) : paths, function);
        }
        List<OutputColumn> names = function.columnAliases().isEmpty() ? function.outputs() : function.columnAliases();
        int width =
                names.isEmpty() || function.calls().size() > 1 ? -1 : names.size() - (function.ordinality() ? 1 : 0);
        ColumnList shape = new ColumnList();
        boolean passesOn = false;
        for (FunctionCall call : function.calls()) {
            GeneratorBinder generator = new GeneratorBinder(binder);
            Shape own = generator.bind(call, scope, width);
            shape.addAll(own.fields()).countedLike(own);
            passesOn |= generator.hasTables();
        }
        binder.expressions.bindAll(function.clauses(), scope);
        binder.expressions.bind(function.sample(), scope);
        function.outputs().forEach(output -> binder.expressions.bindAll(output.clauses(), scope));
        if (!function.outputs().isEmpty()) {
            Shape given = shape.isOpen() ? shape : Shape.opaque(Field.unnamed().from(shape.fields()));
            List<Field> outputs = binder.columns(function.outputs());
            for (int at = 0; at < outputs.size(); at++) {
                if (function.outputs().get(at).clauses().stream()
                        .anyMatch(clause -> clause.keywords().contains("ORDINALITY"))) {
                    outputs.get(at)
                            .typed(binder.bound.lazily(
                                    () -> binder.bound.inference().ordinality(Rule.FOR_ORDINALITY)));
                }
            }
            shape = given.renamed(outputs, function.calls().size() > 1);
        }
        if (!shape.isOpen()
                && function.outputs().isEmpty()
                && !names.isEmpty()
                && names.get(0).type() != null) {
            // A list with types says what the fields of a record are.
            shape = Shape.of(Shape.opaque(Field.unnamed().from(shape.fields())).fields());
        }
        if (function.ordinality()) {
            Field rows = shape.rows();
            Field number =
                    (shape.isOpen() && names.isEmpty()) ? Field.unnamed().hiddenIf(true) : binder.column("ordinality");
            number.typed(binder.bound.lazily(() -> binder.bound.inference().ordinality(Rule.ORDINALITY)));
            shape.add(rows == null ? number : number.from(rows));
        }
        QualifiedName own = function.calls().isEmpty()
                ? null
                : QualifiedName.of(function.calls().get(0).name());
        // The list names a function's own columns, and not those that it passes on from a table.
        return From.of(
                aliased(new BoundRelation(BoundRelation.Kind.FUNCTION, own, null, shape, null), function, passesOn));
    }

    From aliased(From from, Aliased owner) {
        if (owner.alias() == null && owner.columnAliases().isEmpty()) {
            return from;
        }
        return aliased(from, owner.alias(), owner.columnAliases());
    }

    From aliased(From from, @Nullable Name alias, List<OutputColumn> columns) {
        boolean single = from.relations().size() == 1 && from.relations().get(0).shape() == from.columns();
        BoundRelation whole = single ? from.relations().get(0) : BoundRelation.unnamed(from.columns());
        BoundRelation relation = aliased(whole, alias, columns, false);
        if (Lists.any(from.relations(), BoundRelation::isOuterJoined)) {
            relation.markOuterJoined();
        }
        return From.of(relation);
    }

    BoundRelation aliased(BoundRelation relation, Aliased owner) {
        return aliased(relation, owner, false);
    }

    private BoundRelation aliased(BoundRelation relation, Aliased owner, boolean listMayBeShort) {
        return aliased(relation, owner.alias(), owner.columnAliases(), listMayBeShort);
    }

    /** A relation under an alias and names for its columns, if it has any. */
    private BoundRelation aliased(
            BoundRelation relation, @Nullable Name alias, List<OutputColumn> columns, boolean listMayBeShort) {
        boolean named = alias != null && !Nodes.isMissing(alias);
        if (!named && columns.isEmpty()) {
            return relation;
        }
        Shape shape = columns.isEmpty() ? relation.shape() : renamed(relation.shape(), columns, listMayBeShort);
        BoundRelation result = alias != null && named
                ? binder.bound.note(alias, BoundRelation.named(relation.kind(), alias, shape, relation.table()))
                : new BoundRelation(relation.kind(), relation.name(), relation.nameNode(), shape, relation.table());
        Name written = relation.nameNode();
        return written != null && written.role() == SqlRule.TABLE_NAME ? binder.bound.note(written, result) : result;
    }

    ColumnList renamed(Shape shape, List<OutputColumn> names, boolean listMayBeShort) {
        binder.budget.spend(shape.fields().size());
        binder.bound.renamings().add(new Renaming(names, shape));
        return shape.renamed(binder.columns(names), listMayBeShort || binder.engine.has(Trait.SHORT_LISTS));
    }

    /** Binds what follows an item: a join, a lateral view, a pivot, or a clause that changes no columns. */
    From extend(From left, RelationStep step, Scope outer, Scope lateral) {
        if (step instanceof Join join) {
            return new JoinBinder(binder, join).bind(left, outer, lateral);
        }
        Scope scope = binder.bound.enter(step, lateral.with(left));
        if (step instanceof LateralView view) {
            int width =
                    view.columnAliases().isEmpty() ? -1 : view.columnAliases().size();
            Shape shape = new GeneratorBinder(binder).bind(view.call(), scope, width);
            BoundRelation relation =
                    aliased(new BoundRelation(BoundRelation.Kind.FUNCTION, null, null, shape, null), view);
            if (view.outer()) {
                relation.markOuterJoined();
            }
            return left.join(From.of(relation));
        }
        if (step instanceof Pivot || step instanceof Unpivot || step instanceof MatchRecognize) {
            return new ReshapeBinder(binder, left, scope).bind((Aliased) step);
        }
        binder.expressions.bindAll(step.children(), scope);
        return left;
    }
}
