package io.github.sqlsense.entities.internal.listing;

import io.github.sqlsense.analysis.internal.scope.Binding;
import io.github.sqlsense.analysis.internal.scope.BoundStatement;
import io.github.sqlsense.analysis.internal.scope.Nodes;
import io.github.sqlsense.ast.AstNode;
import io.github.sqlsense.ast.Constraint;
import io.github.sqlsense.ast.CreateTable;
import io.github.sqlsense.ast.Insert;
import io.github.sqlsense.ast.MultiInsert;
import io.github.sqlsense.ast.Name;
import io.github.sqlsense.ast.NamedTable;
import io.github.sqlsense.ast.Query;
import io.github.sqlsense.ast.Select;
import io.github.sqlsense.ast.SetOperation;
import io.github.sqlsense.ast.TableRenaming;
import io.github.sqlsense.core.internal.Lists;
import io.github.sqlsense.entities.Entity;
import io.github.sqlsense.entities.EntityType;
import io.github.sqlsense.syntax.SqlNode;
import io.github.sqlsense.syntax.SqlRule;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Adds the entities of one statement to a script's. */
final class StatementEntities {
    static final Comparator<Entity> IN_SOURCE_ORDER =
            Comparator.comparingInt(entity -> entity.position().startIndex());

    private static final int LONGEST_MOVE = 32;

    private final BoundStatement bound;
    private final Drafts drafts;
    private final List<Entity> entities;
    private final int first;
    /** Tables that are created or filled. They hold entities that the walk has yet to reach. */
    private final List<Holder> holders = new ArrayList<>(0);

    private boolean inOrder = true;

    private record Holder(Name name, Draft draft, AstNode statement) {}

    StatementEntities(BoundStatement bound, Drafts drafts, List<Entity> entities) {
        this.bound = bound;
        this.drafts = drafts;
        this.entities = entities;
        first = entities.size();
    }

    void addAll() {
        bound.forEachNode(this::visit);
        if (!inOrder) {
            entities.subList(first, entities.size()).sort(IN_SOURCE_ORDER);
        }
        for (Holder holder : holders) {
            Draft draft = holder.draft();
            int index = indexAt(holder.name().start());
            if (holder.name().role() != SqlRule.TABLE_NAME) {
                draft.columns = createdColumns(holder, index);
            }
            draft.related = related(holder.statement());
            entities.set(index, draft.build());
        }
    }

    private void visit(AstNode node) {
        if (node instanceof Name name && Drafts.isEntity(name)) {
            name(name);
        } else if (node instanceof Select select) {
            SqlNode clause = listOf(select);
            if (clause != null && !clause.isMissing()) {
                add(drafts.result(select, clause));
            }
        }
    }

    private static @Nullable SqlNode listOf(Select select) {
        SqlNode syntax = select.syntax();
        return syntax.rule() == SqlRule.SELECT_CLAUSE ? syntax : syntax.part(SqlRule.SELECT_CLAUSE);
    }

    private void name(Name name) {
        Binding binding = bound.binding(name);
        if (binding != null) {
            if (binding.status() != Binding.Status.NO_COLUMN) {
                add(drafts.column(binding));
            }
            return;
        }
        Draft draft = drafts.of(name);
        if (draft != null) {
            AstNode filling = filling(name);
            if (filling != null) {
                holders.add(new Holder(name, draft, filling));
            }
            add(draft.build());
        }
    }

    private void add(Entity entity) {
        // A query's result comes after its columns and tables, and is mostly only a few places out of order.
        int index = entities.size();
        int earliest = inOrder ? Math.max(first, index - LONGEST_MOVE) : index;
        while (index > earliest && start(index - 1) > entity.position().startIndex()) {
            index--;
        }
        inOrder &= index == first || start(index - 1) <= entity.position().startIndex();
        entities.add(index, entity);
    }

    private int start(int index) {
        return entities.get(index).position().startIndex();
    }

    /** The node that creates the table or view of this name, or inserts into it; else null. */
    private static @Nullable AstNode filling(Name name) {
        AstNode owner = name.parent();
        if (name.role() == SqlRule.TABLE_NAME_CREATE || name.role() == SqlRule.VIEW_NAME_CREATE) {
            return owner instanceof TableRenaming ? null : owner;
        }
        return owner instanceof NamedTable && owner.parent() instanceof Insert insert ? insert : null;
    }

    private List<Entity> createdColumns(Holder table, int index) {
        List<Entity> columns = new ArrayList<>(4);
        for (int at = index; at < entities.size(); at++) {
            Entity entity = entities.get(at);
            if (entity.position().endIndex() >= table.statement().end()) {
                break;
            }
            if (entity.type() == EntityType.COLUMN_CREATE) {
                columns.add(entity);
            }
        }
        if (columns.isEmpty() || table.statement() instanceof CreateTable) {
            columns.addAll(drafts.selectedInto(table.name()));
        }
        return columns;
    }

    /** The tables that a statement reads its rows or its layout from, and the result of its query. */
    private List<Entity> related(AstNode statement) {
        List<Entity> related = new ArrayList<>(4);
        if (statement.parent() instanceof MultiInsert shared) {
            addTables(shared.start(), shared.branches().get(0).start(), related);
        }
        addTables(statement.start(), statement.end(), related);
        AstNode query = statement instanceof Insert insert
                ? insert.query()
                : Lists.first(statement.children(), Query.class::isInstance);
        while (query instanceof Query || query instanceof SetOperation) {
            query = query instanceof Query whole ? whole.body() : ((SetOperation) query).first();
        }
        SqlNode clause = query instanceof Select select ? listOf(select) : null;
        int index = clause == null ? entities.size() : indexAt(clause.start());
        if (index < entities.size() && entities.get(index).type() == EntityType.QUERY_RESULT) {
            related.add(entities.get(index));
        }
        return related;
    }

    private void addTables(int start, int end, List<Entity> related) {
        for (Name name : bound.namesRead(start, end)) {
            int index = indexAt(name.start());
            if (!(name.parent() instanceof Constraint)
                    && !Nodes.isTarget(name)
                    && index < entities.size()
                    && entities.get(index).position().endIndex() == name.end() - 1) {
                related.add(entities.get(index));
            }
        }
    }

    /** The index of the first entity that starts at an index of the text, or after it. */
    private int indexAt(int start) {
        int low = first;
        int high = entities.size();
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (start(middle) < start) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }
}
