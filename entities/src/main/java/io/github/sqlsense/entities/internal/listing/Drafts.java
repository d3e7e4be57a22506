package io.github.sqlsense.entities.internal.listing;

import io.github.sqlsense.core.internal.Name;
import io.github.sqlsense.core.internal.Quotes;
import io.github.sqlsense.entities.Entity;
import io.github.sqlsense.entities.EntityStatement;
import io.github.sqlsense.entities.EntityType;
import io.github.sqlsense.entities.internal.binding.Engine;
import io.github.sqlsense.entities.internal.model.Analysis;
import io.github.sqlsense.entities.internal.model.Binding;
import io.github.sqlsense.entities.internal.model.Cte;
import io.github.sqlsense.entities.internal.model.Field;
import io.github.sqlsense.entities.internal.model.Relation;
import io.github.sqlsense.entities.internal.model.Scope;
import io.github.sqlsense.entities.internal.model.Shape;
import io.github.sqlsense.entities.internal.model.TableUse;
import io.github.sqlsense.entities.internal.model.Trees;
import io.github.sqlsense.entities.internal.model.Types;
import io.github.sqlsense.entities.internal.model.ValueType;
import io.github.sqlsense.syntax.Position;
import io.github.sqlsense.syntax.SqlNode;
import io.github.sqlsense.syntax.SqlRule;
import io.github.sqlsense.syntax.TokenKind;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Makes the entity for a node, from what the model knows of it. */
final class Drafts {
    private static final Map<SqlRule, EntityType> TYPES = new EnumMap<>(Map.ofEntries(
            Map.entry(SqlRule.CATALOG_NAME, EntityType.CATALOG),
            Map.entry(SqlRule.CATALOG_NAME_CREATE, EntityType.CATALOG_CREATE),
            Map.entry(SqlRule.DATABASE_NAME, EntityType.DATABASE),
            Map.entry(SqlRule.DATABASE_NAME_CREATE, EntityType.DATABASE_CREATE),
            Map.entry(SqlRule.TABLE_NAME, EntityType.TABLE),
            Map.entry(SqlRule.TABLE_NAME_CREATE, EntityType.TABLE_CREATE),
            Map.entry(SqlRule.VIEW_NAME, EntityType.VIEW),
            Map.entry(SqlRule.VIEW_NAME_CREATE, EntityType.VIEW_CREATE),
            Map.entry(SqlRule.FUNCTION_NAME, EntityType.FUNCTION),
            Map.entry(SqlRule.FUNCTION_NAME_CREATE, EntityType.FUNCTION_CREATE),
            Map.entry(SqlRule.PROCEDURE_NAME, EntityType.PROCEDURE),
            Map.entry(SqlRule.PROCEDURE_NAME_CREATE, EntityType.PROCEDURE_CREATE),
            Map.entry(SqlRule.COLUMN_NAME, EntityType.COLUMN),
            Map.entry(SqlRule.COLUMN_REFERENCE, EntityType.COLUMN),
            Map.entry(SqlRule.COLUMN_NAME_CREATE, EntityType.COLUMN_CREATE),
            Map.entry(SqlRule.CTE_NAME, EntityType.CTE_CREATE),
            Map.entry(SqlRule.TABLE_ALIAS, EntityType.DERIVED_TABLE),
            Map.entry(SqlRule.SELECT_CLAUSE, EntityType.QUERY_RESULT)));

    private static final Set<SqlRule> CREATED = TYPES.keySet().stream()
            .filter(rule -> rule.ruleName().endsWith("Create"))
            .collect(Collectors.toCollection(() -> EnumSet.noneOf(SqlRule.class)));

    private final Engine engine;
    private final Analysis analysis;
    private final Statements statements;
    private final Scope atCaret;
    private final List<Relation> relationsAtCaret;

    /** Takes the deepest node at the caret, if the caret is in this tree. */
    Drafts(Engine engine, Analysis analysis, Statements statements, @Nullable SqlNode caret) {
        this.engine = engine;
        this.analysis = analysis;
        this.statements = statements;
        atCaret = caret == null ? Scope.NONE : analysis.scopeAt(caret);
        relationsAtCaret = caret == null ? List.of() : atCaret.relations();
    }

    /** Whether a node of this rule may be an entity. */
    static boolean isEntity(SqlRule rule) {
        return TYPES.containsKey(rule);
    }

    /** Null if the node stands for no entity of its own. */
    @Nullable
    Draft of(SqlNode node, EntityStatement statement) {
        return switch (node.rule()) {
            case COLUMN_NAME_CREATE -> createdColumn(node, statement);
            case TABLE_NAME, VIEW_NAME, TABLE_ALIAS -> relation(node, statement);
            case CTE_NAME -> cte(node, statement);
            case SELECT_CLAUSE -> result(node, statement);
            default -> commented(named(node, statement), node);
        };
    }

    Entity column(SqlNode node, Binding binding, EntityStatement statement) {
        Name name = binding.name();
        return column(
                name.text(node), name.parts(), node.position(), null, statement, binding.field(), Types.of(binding));
    }

    private Entity column(
            String text,
            List<String> parts,
            Position position,
            Entity.@Nullable Alias alias,
            EntityStatement statement,
            Field origin,
            ValueType type) {
        TableUse owner = origin.table();
        return new Entity(
                EntityType.COLUMN,
                text,
                parts,
                position,
                alias,
                statement,
                statements.isInnermostAtCaret(statement),
                type.text(),
                origin.comment(),
                owner == null ? List.of() : owner.name(),
                List.of(),
                List.of());
    }

    private Draft named(SqlNode node, EntityStatement statement) {
        return start(Objects.requireNonNull(TYPES.get(node.rule())), node, engine.name(node), statement);
    }

    /** Starts an entity for a node, given the name that it spells. */
    private Draft start(EntityType type, SqlNode node, Name name, EntityStatement statement) {
        Draft draft = new Draft(
                type,
                name.text(node),
                node.position(),
                name.parts(),
                statement,
                statements.isInnermostAtCaret(statement));
        draft.isPlainName = !name.computed();
        return draft;
    }

    private Draft createdColumn(SqlNode node, EntityStatement statement) {
        Draft draft = commented(named(node, statement), node);
        SqlNode definition = Trees.owner(node);
        SqlNode type = definition == null ? null : definition.part(SqlRule.DATA_TYPE);
        draft.dataType = type == null || type.isMissing() ? null : type.text();
        return draft;
    }

    /** Adds the COMMENT of a definition, given the name that it defines. */
    private static Draft commented(Draft draft, SqlNode name) {
        SqlNode definition = CREATED.contains(name.rule()) ? Trees.owner(name) : null;
        SqlNode comment = definition == null ? null : definition.part(SqlRule.COMMENT_CLAUSE);
        if (comment != null) {
            StringBuilder text = new StringBuilder();
            for (SqlNode token : Trees.tokens(comment)) {
                text.append(token.tokenKind() == TokenKind.STRING ? Quotes.unquoteString(token.text()) : "");
            }
            draft.comment = text.toString();
        }
        return draft;
    }

    private @Nullable Draft relation(SqlNode node, EntityStatement statement) {
        Relation relation = analysis.relations().get(node);
        if (relation == null) {
            // Such a name only points to an item of the FROM, as the first o of DELETE o FROM orders o does.
            return node.rule() == SqlRule.TABLE_ALIAS || Trees.ownerRule(node) == SqlRule.TARGET_TABLE
                    ? null
                    : named(node, statement);
        }
        boolean stored = node.rule() != SqlRule.TABLE_ALIAS && relation.kind() != Relation.Kind.COLLECTION;
        EntityType type = !stored
                ? EntityType.DERIVED_TABLE
                : relation.kind() == Relation.Kind.CTE
                        ? EntityType.CTE
                        : Objects.requireNonNull(TYPES.get(node.rule()));
        Name own = relation.name();
        boolean isOwn = own != null && relation.nameNode() == node && relation.kind() != Relation.Kind.COLLECTION;
        Draft draft = start(type, node, own != null && isOwn ? own : engine.name(node), statement);
        SqlNode alias = relation.nameNode();
        draft.alias = alias == null || own == null || !relation.isAliased() ? null : alias(alias, own);
        draft.accessible = !relationsAtCaret.isEmpty() && relationsAtCaret.contains(relation);
        if (!stored) {
            draft.columns = columns(relation.shape(), node, statement);
        }
        return draft;
    }

    /** The columns that a query gives to a new table or view. */
    List<Entity> selectedInto(SqlNode name, EntityStatement statement) {
        Relation relation = analysis.relations().get(name);
        return relation == null ? List.of() : columns(relation.shape(), name, statement);
    }

    private Draft cte(SqlNode node, EntityStatement statement) {
        Draft draft = named(node, statement);
        Shape shape = analysis.shapes().get(node);
        Cte seen = atCaret.cte(engine.name(node).lastKey());
        draft.columns = shape == null ? List.of() : columns(shape, node, statement);
        draft.accessible = seen != null && seen.nameNode() == node;
        return draft;
    }

    /** The named columns of a shape. One that is not written anywhere in this statement stands at the given node. */
    private List<Entity> columns(Shape shape, SqlNode fallback, EntityStatement around) {
        SqlNode program = analysis.parsed().program();
        List<Entity> columns = new ArrayList<>(4);
        for (Field field : shape.fields()) {
            String name = field.name();
            SqlNode written = field.declaration();
            if (name != null && !field.isHidden() && (written == null || !written.isMissing())) {
                SqlNode node =
                        written != null && Trees.isWithin(written, program.start(), program.end()) ? written : fallback;
                columns.add(column(
                        node.text(),
                        List.of(name),
                        node.position(),
                        null,
                        node == fallback ? around : statements.of(node),
                        field,
                        field.type()));
            }
        }
        return columns;
    }

    private Draft result(SqlNode clause, EntityStatement statement) {
        Draft draft = new Draft(
                EntityType.QUERY_RESULT,
                clause.text(),
                clause.position(),
                List.of(),
                statement,
                statements.isInnermostAtCaret(statement));
        List<Entity> columns = new ArrayList<>(4);
        List<Analysis.Selected> items = analysis.selectLists().get(clause);
        for (int at = 0; items != null && at < items.size(); at++) {
            if (!items.get(at).item().isMissing()) {
                addResults(items.get(at), statement, columns);
            }
        }
        draft.columns = columns;
        return draft;
    }

    private void addResults(Analysis.Selected selected, EntityStatement statement, List<Entity> columns) {
        SqlNode item = selected.item();
        SqlNode aliasNode = item.part(SqlRule.COLUMN_ALIAS);
        SqlNode value = aliasNode == null ? item : item.children().get(0);
        Entity.Alias alias =
                aliasNode == null || aliasNode.isMissing() ? null : alias(aliasNode, engine.name(aliasNode));
        SqlNode top = Trees.top(value);
        Binding binding = analysis.columns().get(top);
        String text = binding == null ? value.text() : binding.name().text(top);
        Position position = value.position();
        List<Field> fields = selected.columns();
        for (int at = 0, size = fields.size(); at < size; at++) {
            Field field = fields.get(at);
            if (!field.isHidden()) {
                String name = field.name();
                Field copied = binding != null && field.table() == null ? field.onlyInput() : null;
                columns.add(column(
                        text,
                        name == null ? List.of() : List.of(name),
                        position,
                        alias,
                        statement,
                        copied == null ? field : copied,
                        field.type()));
            }
        }
    }

    private static Entity.Alias alias(SqlNode node, Name name) {
        return new Entity.Alias(name.text(node), name.last(), node.position());
    }
}
