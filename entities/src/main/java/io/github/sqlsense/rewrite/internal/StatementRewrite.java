package io.github.sqlsense.rewrite.internal;

import io.github.sqlsense.analysis.internal.engine.Engine;
import io.github.sqlsense.analysis.internal.scope.Binding;
import io.github.sqlsense.analysis.internal.scope.BoundRelation;
import io.github.sqlsense.analysis.internal.scope.BoundStatement;
import io.github.sqlsense.ast.*;
import io.github.sqlsense.core.internal.Interrupts;
import io.github.sqlsense.spi.Semantics.Trait;
import io.github.sqlsense.syntax.SqlRule;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The edits of one statement: it finds each mention of a table, and hands it to the way that fits its place. */
final class StatementRewrite {
    /** Each mention of a masked table has the whole statement searched, and this many nodes take about a second. */
    private static final long MOST_SEARCHED = 10_000_000;

    final Engine engine;
    final ParsedRules rules;
    final BoundStatement bound;
    final Edits edits;
    final List<AstNode> nodes = new ArrayList<>();
    final Renames renames = new Renames(this);

    private final Hazards hazards;
    private final Set<String> commonTables = new HashSet<>();

    StatementRewrite(Engine engine, ParsedRules rules, Hazards hazards, BoundStatement bound, Edits edits) {
        this.engine = engine;
        this.rules = rules;
        this.hazards = hazards;
        this.bound = bound;
        this.edits = edits;
    }

    void run() {
        if (bound.statement() == null || (!rules.guards() && !rules.renames())) {
            return;
        }
        List<Name> tables = new ArrayList<>();
        bound.forEachNode(node -> {
            nodes.add(node);
            if (node instanceof CommonTable table) {
                commonTables.add(table.name().lastKey());
            } else if (node instanceof Name name && namesTable(name.role())) {
                tables.add(name);
            }
        });
        tables.removeIf(name -> keyOf(name) == null);
        tables.forEach(name -> renames.plan(name, commonTables));
        InPlace inPlace = new InPlace(this);
        long searched = 0;
        for (Name name : tables) {
            ParsedRules.Guard guard = rules.guard(Objects.requireNonNull(keyOf(name)));
            if (guard != null && (name.role() == SqlRule.TABLE_NAME || name.role() == SqlRule.VIEW_NAME)) {
                Interrupts.check();
                searched += guard.masks().isEmpty() ? 0 : nodes.size();
                if (searched > MOST_SEARCHED) {
                    throw new Refused("too-large", name, name.dotted());
                }
                guard(name, guard, inPlace);
            }
        }
        renames.finish();
        inPlace.finish();
    }

    private static boolean namesTable(SqlRule role) {
        return role == SqlRule.TABLE_NAME
                || role == SqlRule.VIEW_NAME
                || role == SqlRule.TABLE_NAME_CREATE
                || role == SqlRule.VIEW_NAME_CREATE;
    }

    /** The real table that a name stands for; null for a common table expression, a collection or an alias. */
    @Nullable
    List<String> keyOf(Name name) {
        BoundRelation relation = bound.relation(name);
        NamedTable item = name.parent() instanceof NamedTable target ? inFrom(target) : null;
        if (item != null && item.alias() != null) {
            return null;
        } else if (relation == null) {
            return name.keys();
        } else if (relation.kind() == BoundRelation.Kind.CTE
                && rules.guard(name.keys()) != null
                && bound.reads().stream().anyMatch(read -> read.node().equals(name))) {
            throw new Refused("unknown", name, name.dotted());
        }
        return relation.table() == null ? null : relation.table().key();
    }

    private void guard(Name name, ParsedRules.Guard guard, InPlace inPlace) {
        if (!(name.parent() instanceof NamedTable table)) {
            if (name.parent() instanceof Constraint) {
                return;
            }
            throw new Refused("no-rows", name, name.dotted());
        }
        guard.fragments().forEach(fragment -> hazards.checkMeaning(fragment, table, bound, commonTables));
        AstNode owner = table.parent();
        while (owner instanceof JoinedTables || owner instanceof Join) {
            owner = owner.parent();
        }
        if (inFrom(table) != null) {
            // It only points at an item of FROM, which is guarded there.
            return;
        } else if (owner instanceof Insert || (owner != null && isChanged(table, owner))) {
            inPlace.change(table, owner, guard);
        } else if (table.timeTravel() != null
                && !table.timeTravel().findAll(ColumnReference.class).isEmpty()) {
            inPlace.temporalJoin(table, guard);
        } else if (owner instanceof Select
                || owner instanceof MultiInsert
                || owner instanceof Update
                || owner instanceof Delete
                || owner instanceof Merge
                || owner instanceof ExplicitTable
                || owner instanceof TableArgument
                || owner instanceof PipeStep) {
            new Wrapping(this, table, guard).apply();
        } else {
            throw new Refused("no-rows", name, name.dotted());
        }
    }

    private boolean isChanged(NamedTable table, AstNode owner) {
        if (owner instanceof Merge merge) {
            return merge.target().equals(table);
        }
        List<? extends Relation> targets = targets(owner);
        if (targets.stream()
                .anyMatch(target ->
                        table.equals(target) || (target instanceof NamedTable named && table.equals(inFrom(named))))) {
            return true;
        }
        // Of several tables before SET, those whose columns may be set.
        return owner instanceof Update update
                && table.start() < update.target().end()
                && update.assignments().stream()
                        .flatMap(assignment -> assignment.columns().stream())
                        .anyMatch(column -> mayBelong(column, table));
    }

    private boolean mayBelong(Name column, NamedTable table) {
        Binding binding = bound.binding(column);
        if (column.parts().size() > 1) {
            return column.keys()
                    .get(column.parts().size() - 2)
                    .equals(ExposedName.of(table, engine.naming()).key());
        }
        return binding == null || !binding.isCertain() || Objects.equals(binding.relation(), relation(table));
    }

    private static List<? extends Relation> targets(@Nullable AstNode change) {
        return change instanceof Update update
                ? List.of(update.target())
                : change instanceof Delete delete ? delete.targets() : List.of();
    }

    /** The item of FROM that the target of an UPDATE or a DELETE names, or null if it is a table of its own. */
    @Nullable
    NamedTable inFrom(NamedTable target) {
        AstNode change = target.parent();
        if (!engine.has(Trait.TARGET_IN_FROM)
                || change == null
                || !targets(change).contains(target)) {
            return null;
        }
        for (Relation item : change instanceof Update update ? update.from() : ((Delete) change).from()) {
            for (NamedTable table : item.findAll(NamedTable.class)) {
                if (change.equals(table.enclosing(Statement.class))
                        && ExposedName.of(table, engine.naming())
                                .key()
                                .equals(target.name().lastKey())) {
                    return table;
                }
            }
        }
        return null;
    }

    /** The relation by which columns reach a table. */
    @Nullable
    BoundRelation relation(NamedTable table) {
        return bound.relation(table.alias() == null ? table.name() : table.alias());
    }
}
