package io.github.sqlsense.entities.internal.listing;

import io.github.sqlsense.analysis.internal.scope.Binding;
import io.github.sqlsense.analysis.internal.scope.BoundRelation;
import io.github.sqlsense.analysis.internal.scope.BoundStatement;
import io.github.sqlsense.analysis.internal.scope.Cte;
import io.github.sqlsense.analysis.internal.scope.Dataset;
import io.github.sqlsense.analysis.internal.scope.Field;
import io.github.sqlsense.analysis.internal.scope.Nodes;
import io.github.sqlsense.analysis.internal.scope.Scope;
import io.github.sqlsense.analysis.internal.scope.Shape;
import io.github.sqlsense.analysis.internal.type.Type;
import io.github.sqlsense.ast.AlterColumn;
import io.github.sqlsense.ast.AstNode;
import io.github.sqlsense.ast.Clause;
import io.github.sqlsense.ast.ColumnDefinition;
import io.github.sqlsense.ast.ColumnReference;
import io.github.sqlsense.ast.CreateCatalog;
import io.github.sqlsense.ast.CreateDatabase;
import io.github.sqlsense.ast.CreateFunction;
import io.github.sqlsense.ast.CreateTable;
import io.github.sqlsense.ast.CreateView;
import io.github.sqlsense.ast.DataType;
import io.github.sqlsense.ast.Name;
import io.github.sqlsense.ast.NamedTable;
import io.github.sqlsense.ast.Select;
import io.github.sqlsense.ast.SelectItem;
import io.github.sqlsense.ast.StringLiteral;
import io.github.sqlsense.core.internal.Lists;
import io.github.sqlsense.entities.Entity;
import io.github.sqlsense.entities.EntityStatement;
import io.github.sqlsense.entities.EntityType;
import io.github.sqlsense.syntax.Position;
import io.github.sqlsense.syntax.SqlNode;
import io.github.sqlsense.syntax.SqlRule;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.LongPredicate;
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
            Map.entry(SqlRule.TABLE_ALIAS, EntityType.DERIVED_TABLE)));

    private final BoundStatement bound;
    /** Where no table's columns are known, inference would tell little, and cost a caller who only wants names. */
    private final boolean infers;

    private final EntityStatements statements;
    /** Tells whether so many more columns that the text does not spell out may be listed. */
    private final LongPredicate hasRoom;

    private final Scope atCaret;
    private final Set<BoundRelation> relationsAtCaret;

    /** Takes the deepest node at the caret, if the caret is in this tree. */
    Drafts(BoundStatement bound, @Nullable AstNode caret, LongPredicate hasRoom) {
        this.hasRoom = hasRoom;
        this.bound = bound;
        infers = Lists.any(bound.reads(), read -> read.table().definition() != null);
        statements = new EntityStatements(bound, caret);
        atCaret = caret == null ? Scope.NONE : bound.scopeAt(caret);
        relationsAtCaret = caret == null ? Set.of() : new HashSet<>(atCaret.relations());
    }

    /** Whether a name of this role may be an entity. */
    static boolean isEntity(Name name) {
        return TYPES.containsKey(name.role()) && !Nodes.isMissing(name);
    }

    /** Null if the name stands for no entity of its own. */
    @Nullable
    Draft of(Name name) {
        return switch (name.role()) {
            case TABLE_NAME, VIEW_NAME, TABLE_ALIAS -> relation(name);
            case CTE_NAME -> cte(name);
            case FUNCTION_NAME -> name.isKeyword() ? null : named(name);
            default -> described(named(name), name.parent());
        };
    }

    Entity column(Binding binding) {
        Name name = binding.name();
        return column(
                text(name),
                name.parts(),
                name.position(),
                null,
                statements.of(name),
                binding.field(),
                binding.declaredType().isKnown() || !infers ? binding.declaredType() : binding.type());
    }

    private Entity column(
            String text,
            List<String> parts,
            Position position,
            Entity.@Nullable Alias alias,
            EntityStatement statement,
            Field origin,
            Type type) {
        Dataset owner = origin.table();
        return new Entity(
                EntityType.COLUMN,
                text,
                parts,
                position,
                alias,
                statement,
                statements.isInnermostAtCaret(statement),
                Nodes.sql(type),
                origin.comment(),
                owner == null ? List.of() : owner.name(),
                List.of(),
                List.of());
    }

    /** A bare word needs no copy of its text. */
    private static String text(Name name) {
        return name.end() - name.start() == name.last().length() && name.parts().size() == 1
                ? name.last()
                : name.text();
    }

    private Draft named(Name name) {
        return start(Objects.requireNonNull(TYPES.get(name.role())), name);
    }

    private Draft start(EntityType type, Name name) {
        EntityStatement statement = statements.of(name);
        return new Draft(
                type, text(name), name.position(), name.parts(), statement, statements.isInnermostAtCaret(statement));
    }

    /** Adds what a definition says of the name that it defines. */
    private static Draft described(Draft draft, @Nullable AstNode definition) {
        if (definition instanceof ColumnDefinition column && !(column.parent() instanceof AlterColumn)) {
            DataType type = column.type();
            draft.dataType = type == null || Nodes.isMissing(type) ? null : type.text();
            draft.comment = column.comment();
        } else if (definition instanceof CreateTable create) {
            draft.comment = create.table().comment();
        } else if (definition instanceof CreateView create) {
            draft.comment = create.table().comment();
        } else if (definition instanceof CreateDatabase create) {
            draft.comment = create.comment();
        } else if (definition instanceof CreateCatalog create) {
            draft.comment = create.comment();
        } else if (definition instanceof CreateFunction create) {
            for (Clause clause : create.clauses()) {
                if (clause.keywords().endsWith("COMMENT")) {
                    clause.findAll(StringLiteral.class).forEach(string -> draft.comment = string.value());
                }
            }
        }
        return draft;
    }

    private @Nullable Draft relation(Name name) {
        BoundRelation relation = bound.relation(name);
        boolean isAlias = name.role() == SqlRule.TABLE_ALIAS;
        if (relation == null) {
            return isAlias ? null : named(name);
        }
        if (isAlias
                ? name.parent() instanceof NamedTable
                        || relation.table() != null
                        || relation.kind() == BoundRelation.Kind.CTE
                : Nodes.onlyPoints(name, relation)) {
            return null;
        }
        boolean stored = !isAlias && relation.kind() != BoundRelation.Kind.COLLECTION;
        Draft draft = !stored
                ? start(EntityType.DERIVED_TABLE, name)
                : relation.kind() == BoundRelation.Kind.CTE ? start(EntityType.CTE, name) : named(name);
        Name alias = relation.nameNode();
        draft.alias = alias == null || !relation.isAliased() ? null : alias(alias);
        draft.accessible = !relationsAtCaret.isEmpty() && relationsAtCaret.contains(relation);
        if (!stored) {
            draft.columns = columns(relation.shape(), name);
        }
        return draft;
    }

    /** The columns that a query gives to a new table or view. */
    List<Entity> selectedInto(Name name) {
        BoundRelation relation = bound.relation(name);
        return relation == null ? List.of() : columns(relation.shape(), name);
    }

    private Draft cte(Name name) {
        Draft draft = named(name);
        Shape shape = bound.shape(Objects.requireNonNull(name.parent()));
        Cte seen = atCaret.cte(name.lastKey());
        draft.columns = shape == null ? List.of() : columns(shape, name);
        draft.accessible = seen != null && seen.name() == name;
        return draft;
    }

    /** The named columns of a shape. One that is not written anywhere in this statement stands at the given node. */
    private List<Entity> columns(Shape shape, Name fallback) {
        List<Entity> columns = new ArrayList<>(4);
        for (Field field : hasRoom.test(shape.fields().size()) ? shape.fields() : List.<Field>of()) {
            String name = field.name();
            AstNode written = field.declaration();
            if (name != null && !field.isHidden() && (written == null || !Nodes.isMissing(written))) {
                AstNode node = written != null && bound.holds(written) ? written : fallback;
                columns.add(column(
                        node.text(), List.of(name), node.position(), null, statements.of(node), field, typeOf(field)));
            }
        }
        return columns;
    }

    /** Takes the list's place, which starts at its keyword. */
    Entity result(Select select, SqlNode clause) {
        EntityStatement statement = statements.of(select);
        Draft draft = new Draft(
                EntityType.QUERY_RESULT,
                clause.text(),
                clause.position(),
                List.of(),
                statement,
                statements.isInnermostAtCaret(statement));
        List<Entity> columns = new ArrayList<>(select.items().size());
        for (SelectItem item : select.items()) {
            if (!Nodes.isMissing(item)) {
                addResults(item, statement, columns);
            }
        }
        draft.columns = columns;
        return draft.build();
    }

    private void addResults(SelectItem item, EntityStatement statement, List<Entity> columns) {
        Name aliasName = item.alias();
        Entity.Alias alias = aliasName == null || Nodes.isMissing(aliasName) ? null : alias(aliasName);
        // The expression is as written, with any brackets around it.
        SqlNode value =
                aliasName == null ? item.syntax() : item.syntax().children().get(0);
        boolean bare = item.expression() instanceof ColumnReference
                && value.start() == item.expression().start();
        String text =
                bare && item.expression() instanceof ColumnReference reference ? text(reference.name()) : value.text();
        Position position = value.position();
        List<Field> fields = bound.columns(item);
        if (fields.size() > 1 && !hasRoom.test(fields.size())) {
            fields = Shape.unknown().fields();
        }
        for (int at = 0, size = fields.size(); at < size; at++) {
            Field field = fields.get(at);
            if (!field.isHidden()) {
                String name = field.name();
                Field copied = bare && field.table() == null ? field.onlyInput() : null;
                columns.add(column(
                        text,
                        name == null ? List.of() : List.of(name),
                        position,
                        alias,
                        statement,
                        copied == null ? field : copied,
                        typeOf(field)));
            }
        }
    }

    private Type typeOf(Field field) {
        Type declared = field.declaredType();
        return declared.isKnown() || !infers ? declared : bound.inference().settled(field.type());
    }

    private static Entity.Alias alias(Name name) {
        return new Entity.Alias(text(name), name.last(), name.position());
    }
}
