package io.github.sqlsense.analysis.internal.bind;

import io.github.sqlsense.analysis.internal.engine.BindingFacts;
import io.github.sqlsense.analysis.internal.scope.ColumnList;
import io.github.sqlsense.analysis.internal.scope.Cte;
import io.github.sqlsense.analysis.internal.scope.Field;
import io.github.sqlsense.analysis.internal.scope.From;
import io.github.sqlsense.analysis.internal.scope.Scope;
import io.github.sqlsense.analysis.internal.scope.Shape;
import io.github.sqlsense.analysis.internal.type.Type;
import io.github.sqlsense.analysis.internal.type.TypeTable;
import io.github.sqlsense.ast.AstNode;
import io.github.sqlsense.ast.Clause;
import io.github.sqlsense.ast.CommonTable;
import io.github.sqlsense.ast.CreateView;
import io.github.sqlsense.ast.Name;
import io.github.sqlsense.ast.Query;
import io.github.sqlsense.ast.SetOperation;
import io.github.sqlsense.ast.With;
import io.github.sqlsense.core.internal.Interrupts;
import io.github.sqlsense.core.internal.Lists;
import io.github.sqlsense.spi.Semantics.Trait;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.function.Supplier;

/** Binds WITH. */
final class CteBinder {
    private record Waiting(CommonTable definition, Scope scope) {}

    private final Binder binder;
    private final Map<Cte, Waiting> waiting = new HashMap<>();
    /** By the node that defines each. */
    private final Map<AstNode, Cte> underWay = new HashMap<>();

    CteBinder(Binder binder) {
        this.binder = binder;
    }

    /** Binds the clause, and gives the scope of what follows it. */
    Scope bind(With with, Scope outer) {
        boolean recursive = with.recursive();
        boolean forward = binder.engine.has(Trait.FORWARD_CTES)
                || (recursive && !binder.engine.facts().has(BindingFacts.Rule.RECURSION_LOOKS_BACK));
        Map<String, Cte> byKey = new LinkedHashMap<>();
        List<Cte> all = new ArrayList<>();
        Scope around = outer;
        for (CommonTable definition : with.tables()) {
            Cte cte = new Cte(definition.name(), all.size());
            if (byKey.containsKey(cte.name().lastKey()) && binder.engine.facts().has(BindingFacts.Rule.REPEATED_CTES)) {
                around = around.with(new Scope.Ctes(byKey, any -> true));
                byKey = new LinkedHashMap<>();
            }
            all.add(cte);
            byKey.putIfAbsent(cte.name().lastKey(), cte);
            Predicate<Cte> visible = other -> other == cte ? recursive : forward || other.place() < cte.place();
            waiting.put(cte, new Waiting(definition, around.with(new Scope.Ctes(byKey, visible))));
        }
        binder.bound.enter(with, outer);
        all.forEach(this::shape);
        return around.with(new Scope.Ctes(byKey, cte -> true));
    }

    /** The scope in which a recursive view's query sees the view. */
    Scope selfReference(CreateView view, Scope outer) {
        Cte cte = new Cte(view.name(), 0);
        underWay.put(view, cte);
        return outer.with(new Scope.Ctes(Map.of(cte.name().lastKey(), cte), any -> true));
    }

    /** A common table expression's columns. One that is used before its turn is bound now. */
    Shape shape(Cte cte) {
        Waiting unbound = waiting.remove(cte);
        if (unbound != null) {
            define(cte, unbound.definition(), unbound.scope());
        }
        Shape shape = cte.shape();
        return shape == null ? Shape.unknown() : shape;
    }

    /** The first branch of a set operation gives the columns that the later ones see when they recurse. */
    void offerAnchor(SetOperation operation, Shape columns) {
        AstNode up = operation.parent();
        while (up instanceof Query || up instanceof SetOperation) {
            up = up.parent();
        }
        Cte cte = up == null ? null : underWay.get(up);
        if (cte != null && up instanceof CommonTable definition) {
            cte.define(named(definition, columns, false));
        } else if (cte != null && up instanceof CreateView view) {
            List<Field> names = view.table().columns().stream()
                    .map(column -> binder.column(column.name()))
                    .toList();
            cte.define(columns.renamed(names, true));
        }
    }

    private void define(Cte cte, CommonTable definition, Scope scope) {
        Interrupts.check();
        underWay.put(definition, cte);
        Shape shape =
                named(definition, binder.statement(definition.body(), binder.bound.enter(definition, scope)), true);
        cte.define(shape);
        underWay.remove(definition);
        binder.bound.note(definition, shape);
        binder.expressions.bindAll(definition.clauses(), Scope.NONE.with(From.of(shape)));
    }

    private Shape named(CommonTable definition, Shape columns, boolean whole) {
        Shape shape = columns;
        if (!definition.columns().isEmpty()) {
            shape = whole
                    ? binder.froms.renamed(columns, definition.columns(), true)
                    : columns.renamed(binder.columns(definition.columns()), true);
        }
        // SEARCH and CYCLE add columns, and are the only clauses that have names.
        if (Lists.all(definition.clauses(), clause -> clause.values().isEmpty())) {
            return shape;
        }
        Field added = Field.opaque(Field.unnamed().from(binder.expand(shape)));
        ColumnList all = Shape.of(shape.fields()).countedLike(shape);
        if (!whole) {
            return all.add(added.hiddenIf(true));
        }
        String after = "";
        for (Clause clause : definition.clauses()) {
            String words = clause.keywords();
            if ((words.equals("SET") || words.equals("USING"))
                    && !clause.values().isEmpty()
                    && clause.values().get(0) instanceof Name name) {
                all.add(binder.column(name)
                        .from(added)
                        .typed(binder.bound.lazily(markType(words.equals("USING") ? "DEPTH" : after, definition))));
            }
            after = words;
        }
        return all;
    }

    /** A search by depth keeps a path of rows, one by breadth a row, and CYCLE a mark. */
    private Supplier<Type> markType(String after, CommonTable definition) {
        return () -> {
            TypeTable types = binder.bound.inference().system().types();
            if (!after.contains("CYCLE")) {
                return after.contains("DEPTH") ? types.array(types.get("struct")) : types.get("struct");
            }
            boolean valued = definition.clauses().stream()
                    .anyMatch(clause -> clause.keywords().equals("TO"));
            return valued ? Type.UNKNOWN : types.bool();
        };
    }
}
