package io.github.sqlsense.entities.internal.binding;

import io.github.sqlsense.entities.internal.model.Cte;
import io.github.sqlsense.entities.internal.model.Field;
import io.github.sqlsense.entities.internal.model.From;
import io.github.sqlsense.entities.internal.model.NodeMap;
import io.github.sqlsense.entities.internal.model.Scope;
import io.github.sqlsense.entities.internal.model.Shape;
import io.github.sqlsense.entities.internal.model.Trees;
import io.github.sqlsense.spi.Semantics.Trait;
import io.github.sqlsense.syntax.SqlNode;
import io.github.sqlsense.syntax.SqlRule;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;

/** Binds WITH. */
final class Ctes {
    private final Binder binder;
    private final NodeMap<Scope> waiting;
    private final NodeMap<Cte> underWay;

    Ctes(Binder binder) {
        this.binder = binder;
        waiting = binder.analysis.newMap();
        underWay = binder.analysis.newMap();
    }

    /** Binds the clause, and gives the scope of what follows it. */
    Scope bind(SqlNode with, Scope outer) {
        boolean recursive = with.has("RECURSIVE");
        boolean forward = binder.engine.has(Trait.FORWARD_CTES);
        Map<String, Cte> byKey = new LinkedHashMap<>();
        List<Cte> all = new ArrayList<>();
        for (SqlNode definition : with.parts(SqlRule.COMMON_TABLE_EXPRESSION)) {
            SqlNode nameNode = Objects.requireNonNullElse(definition.part(SqlRule.CTE_NAME), definition);
            Cte cte = new Cte(binder.engine.name(nameNode), nameNode, all.size());
            all.add(cte);
            byKey.putIfAbsent(cte.name().lastKey(), cte);
            Predicate<Cte> visible = other -> recursive || other.place() < cte.place() || (forward && other != cte);
            waiting.put(nameNode, outer.with(new Scope.Ctes(byKey, visible)));
        }
        binder.enter(with, outer);
        all.forEach(this::shape);
        return outer.with(new Scope.Ctes(byKey, cte -> true));
    }

    /** The scope in which a recursive view's query sees the view. */
    Scope selfReference(SqlNode viewName, Scope outer) {
        Cte cte = new Cte(binder.engine.name(viewName), viewName, 0);
        underWay.put(definition(cte), cte);
        return outer.with(new Scope.Ctes(Map.of(cte.name().lastKey(), cte), any -> true));
    }

    /** A common table expression's columns. One that is used before its turn is bound now. */
    Shape shape(Cte cte) {
        Scope scope = waiting.remove(cte.nameNode());
        if (scope != null) {
            define(cte, scope);
        }
        Shape shape = cte.shape();
        return shape == null ? Shape.opaque(List.of()) : shape;
    }

    /** The first branch of a set operation gives the columns that the later ones see when they recurse. */
    void offerAnchor(SqlNode setOperation, Shape columns) {
        SqlNode node = setOperation;
        for (SqlNode up = Trees.owner(node); up != null; node = up, up = Trees.owner(node)) {
            Cte cte = underWay.get(up);
            if (cte != null) {
                cte.define(named(up, columns));
            }
            if (!Trees.isQuery(up) || Trees.query(up) != node) {
                return;
            }
        }
    }

    private void define(Cte cte, Scope scope) {
        SqlNode definition = definition(cte);
        underWay.put(definition, cte);
        binder.enter(definition, scope);
        for (SqlNode part : definition.parts()) {
            SqlRule rule = part.rule();
            if (Trees.isQuery(part)
                    || Trees.isChange(part)
                    || rule == SqlRule.WITH_STATEMENT
                    || rule == SqlRule.STATEMENT) {
                cte.define(named(definition, binder.statement(part, scope)));
            } else if (rule == SqlRule.COLUMN_NAME) {
                binder.columns.reference(part, Scope.NONE.with(From.of(shape(cte))));
            }
        }
        underWay.remove(definition);
        binder.analysis.shapes().put(cte.nameNode(), shape(cte));
    }

    private Shape named(SqlNode definition, Shape columns) {
        SqlNode aliases = definition.part(SqlRule.COLUMN_ALIASES);
        Shape shape = aliases == null ? columns : binder.sources.renamed(columns, aliases, true);
        if (!definition.has("SEARCH") && !definition.has("CYCLE")) {
            return shape;
        }
        Shape extended = Shape.of(shape.fields()).countedLike(shape);
        extended.add(Field.run(Field.Kind.OPAQUE, shape.expand()).hiddenIf(true));
        return extended;
    }

    private static SqlNode definition(Cte cte) {
        SqlNode name = cte.nameNode();
        return name.rule() == SqlRule.COMMON_TABLE_EXPRESSION ? name : Objects.requireNonNull(Trees.owner(name));
    }
}
