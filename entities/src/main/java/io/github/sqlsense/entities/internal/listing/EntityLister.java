package io.github.sqlsense.entities.internal.listing;

import io.github.sqlsense.core.internal.ParsedStatement;
import io.github.sqlsense.core.internal.tree.Node;
import io.github.sqlsense.entities.Entity;
import io.github.sqlsense.entities.EntityStatement;
import io.github.sqlsense.entities.EntityType;
import io.github.sqlsense.entities.internal.binding.Engine;
import io.github.sqlsense.entities.internal.binding.Session;
import io.github.sqlsense.entities.internal.model.Analysis;
import io.github.sqlsense.entities.internal.model.Binding;
import io.github.sqlsense.entities.internal.model.TableUse;
import io.github.sqlsense.entities.internal.model.Trees;
import io.github.sqlsense.syntax.SqlNode;
import io.github.sqlsense.syntax.SqlRule;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Lists the entities of a script, in source order. */
public final class EntityLister {
    private static final Comparator<Entity> IN_SOURCE_ORDER =
            Comparator.comparingInt(entity -> entity.position().startIndex());

    private static final Role[] ROLES =
            Arrays.stream(SqlRule.values()).map(EntityLister::role).toArray(Role[]::new);

    private final Analysis analysis;
    private final Statements statements;
    private final Drafts drafts;
    private final List<Entity> entities;
    private final int first;

    /** Tables that are created or filled. They hold entities that the walk has yet to reach. */
    private final List<Holder> holders = new ArrayList<>();

    /** What the walk may find at a node of some rule. */
    private enum Role {
        EMPTY,
        ENTITY,
        STATEMENT,
        PASSAGE
    }

    private record Holder(int index, SqlNode node, Draft draft, SqlNode statement) {}

    private EntityLister(Engine engine, Analysis analysis, int caret, List<Entity> entities) {
        this.analysis = analysis;
        this.entities = entities;
        first = entities.size();
        SqlNode node = caret < 0 ? null : Trees.deepestAt(analysis.parsed().program(), caret);
        statements = new Statements(analysis, node);
        drafts = new Drafts(engine, analysis, statements, node);
    }

    /** The caret is an index of the text, or -1. */
    public static List<Entity> list(Session session, Iterable<ParsedStatement> script, int caret) {
        List<Entity> entities = new ArrayList<>(16);
        session.read(script, analysis -> {
            int own = caret >= 0 && holds(analysis.parsed().program(), caret) ? caret : -1;
            new EntityLister(session.engine(), analysis, own, entities).run();
        });
        return Collections.unmodifiableList(entities);
    }

    private static Role role(SqlRule rule) {
        if (rule == SqlRule.IDENTIFIER || rule == SqlRule.COLUMN_ALIAS) {
            return Role.EMPTY;
        }
        return Drafts.isEntity(rule) ? Role.ENTITY : Statements.mayStart(rule) ? Role.STATEMENT : Role.PASSAGE;
    }

    private static boolean holds(SqlNode program, int caret) {
        List<SqlNode> children = program.children();
        boolean ended = !children.isEmpty() && children.get(children.size() - 1).rule() == SqlRule.TOKEN;
        return caret >= program.start() && !(ended && caret >= program.end());
    }

    private void run() {
        walk((Node) analysis.parsed().program(), null, 0);
        for (Holder holder : holders) {
            Draft draft = holder.draft();
            if (holder.node().rule() == SqlRule.TABLE_NAME_CREATE
                    || holder.node().rule() == SqlRule.VIEW_NAME_CREATE) {
                draft.columns = createdColumns(holder);
            }
            draft.related = related(holder.statement());
            entities.set(holder.index(), draft.build());
        }
    }

    private void walk(Node node, @Nullable EntityStatement statement, int depth) {
        for (int at = 0; at < node.childCount(); at++) {
            Node child = node.child(at);
            if (child.rule() == SqlRule.TOKEN) {
                continue;
            }
            Role role = ROLES[child.rule().ordinal()];
            if (role == Role.EMPTY) {
                continue;
            }
            if (depth == Trees.DEEPEST_RECURSION) {
                Trees.walk(child, deep -> !Drafts.isEntity(deep.rule()) || add(deep, statements.of(deep)));
            } else if (role != Role.ENTITY) {
                walk(child, role == Role.STATEMENT ? statements.inside(child, statement) : statement, depth + 1);
            } else if (add(child, statement == null ? statements.of(child) : statement)) {
                walk(child, statement, depth + 1);
            }
        }
    }

    /** Returns whether there may be entities below the node. */
    private boolean add(SqlNode node, EntityStatement statement) {
        if (node.isMissing()) {
            return false;
        }
        Binding binding = analysis.columns().get(node);
        if (binding != null) {
            if (binding.status() != Binding.Status.NO_COLUMN) {
                entities.add(drafts.column(node, binding, statement));
            }
            return binding.name().computed();
        }
        Draft draft = drafts.of(node, statement);
        if (draft != null) {
            SqlNode filling = filling(node);
            if (filling != null) {
                holders.add(new Holder(entities.size(), node, draft, filling));
            }
            entities.add(draft.build());
        }
        return draft == null || !draft.isPlainName;
    }

    /** The statement that creates the table or view of this name, or inserts into it; else null. */
    private @Nullable SqlNode filling(SqlNode name) {
        if (name.rule() == SqlRule.TABLE_NAME_CREATE || name.rule() == SqlRule.VIEW_NAME_CREATE) {
            return Trees.ownerRule(name) == SqlRule.RENAME_TABLE ? null : Trees.owner(name);
        }
        SqlNode target = Trees.owner(name);
        SqlNode statement = target != null && target.rule() == SqlRule.TARGET_TABLE ? Trees.owner(target) : null;
        return statement != null
                        && statement.rule() == SqlRule.INSERT_STATEMENT
                        && analysis.relations().containsKey(name)
                ? statement
                : null;
    }

    private List<Entity> createdColumns(Holder table) {
        List<Entity> columns = new ArrayList<>(4);
        for (int at = table.index(); at < entities.size(); at++) {
            Entity entity = entities.get(at);
            if (entity.position().endIndex() >= table.statement().end()) {
                break;
            }
            if (entity.type() == EntityType.COLUMN_CREATE) {
                columns.add(entity);
            }
        }
        if (columns.isEmpty() || table.statement().rule() == SqlRule.CREATE_TABLE) {
            columns.addAll(drafts.selectedInto(table.node(), table.draft().statement));
        }
        return columns;
    }

    /** The tables that a statement reads its rows or its layout from, and the result of its query. */
    private List<Entity> related(SqlNode statement) {
        SqlNode around = Trees.owner(statement);
        boolean sharesSources =
                around != null && (around.rule() == SqlRule.MULTI_INSERT || around.rule() == SqlRule.WITH_STATEMENT);
        int sharedUpTo = around != null && sharesSources ? around.parts().get(0).end() : -1;
        int sharedFrom = around == null ? 0 : around.start();
        List<Entity> related = new ArrayList<>(4);
        for (TableUse read : analysis.reads()) {
            SqlNode table = read.node();
            boolean inside = Trees.isWithin(table, statement.start(), statement.end())
                    || Trees.isWithin(table, sharedFrom, sharedUpTo);
            if (inside
                    && Trees.ownerRule(table) != SqlRule.REFERENCES_CLAUSE
                    && Trees.ownerRule(table) != SqlRule.TARGET_TABLE) {
                addListed(table, related);
            }
        }
        if (related.size() > 1) {
            related.sort(IN_SOURCE_ORDER);
        }
        SqlNode select = statement;
        while (select != null && select.rule() != SqlRule.SIMPLE_SELECT) {
            select = Trees.query(select);
        }
        if (select != null) {
            for (SqlNode clause : select.parts(SqlRule.SELECT_CLAUSE)) {
                addListed(clause, related);
            }
        }
        return related;
    }

    /** Finds a node's entity among those listed, where it is the first to start there. */
    private void addListed(SqlNode node, List<Entity> found) {
        int low = first;
        int high = entities.size();
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (entities.get(middle).position().startIndex() < node.start()) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        if (low < entities.size() && entities.get(low).position().endIndex() == node.end() - 1) {
            found.add(entities.get(low));
        }
    }
}
