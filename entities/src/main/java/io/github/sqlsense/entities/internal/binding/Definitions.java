package io.github.sqlsense.entities.internal.binding;

import io.github.sqlsense.entities.internal.model.Field;
import io.github.sqlsense.entities.internal.model.From;
import io.github.sqlsense.entities.internal.model.Relation;
import io.github.sqlsense.entities.internal.model.Scope;
import io.github.sqlsense.entities.internal.model.Shape;
import io.github.sqlsense.entities.internal.model.TableUse;
import io.github.sqlsense.entities.internal.model.Trees;
import io.github.sqlsense.entities.internal.model.ValueType;
import io.github.sqlsense.entities.internal.model.Write;
import io.github.sqlsense.spi.Semantics.Trait;
import io.github.sqlsense.syntax.SqlNode;
import io.github.sqlsense.syntax.SqlRule;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Binds CREATE, ALTER, DROP and every statement that the vocabulary has no name for. */
final class Definitions {
    /** Statements that name a table and leave it as it is. Any other counts as changing it. */
    private static final Set<String> LOOKING = Set.of(
            "SHOW",
            "DESCRIBE",
            "DESC",
            "EXPLAIN",
            "CACHE",
            "UNCACHE",
            "CHECK",
            "CHECKSUM",
            "HANDLER",
            "EXPORT",
            "COPY",
            "REFERENCES");

    private final Binder binder;

    Definitions(Binder binder) {
        this.binder = binder;
    }

    Shape bind(SqlNode statement, Scope outer) {
        List<SqlNode> parts = new ArrayList<>(4);
        SqlNode query = Trees.query(statement);
        Relation subject = null;
        for (SqlNode part : statement.parts()) {
            Relation named = name(part, statement, query, outer);
            subject = subject == null ? named : subject;
            if (named == null) {
                parts.add(part);
            }
        }
        Scope scope = subject == null ? outer : outer.with(From.of(subject)).with(new Scope.Target(subject));
        Scope body = outer;
        if (subject != null
                && statement.rule() == SqlRule.STATEMENT
                && (statement.has("TRIGGER") || statement.has("RULE"))) {
            body = outer.with(new Targets(binder).versions(subject.shape(), "old", "new"));
            scope = body.with(From.of(subject)).with(new Scope.Target(subject));
        }
        binder.enter(statement, scope);
        for (SqlNode part : parts) {
            if (!binder.analysis.shapes().containsKey(part)) {
                boolean isBody = part.rule() == SqlRule.STATEMENT || Trees.isChange(part) || Trees.isQuery(part);
                binder.expressions.bind(part, isBody ? binder.enter(part, body) : scope);
            }
        }
        Shape rows = query == null || subject != null
                ? null
                : binder.analysis.shapes().get(query);
        return rows == null ? new Shape() : rows;
    }

    /** Binds a part that names a table or view; null for any other. */
    private @Nullable Relation name(SqlNode part, SqlNode statement, @Nullable SqlNode query, Scope outer) {
        switch (part.rule()) {
            case TABLE_NAME_CREATE, VIEW_NAME_CREATE -> {
                return create(part, statement, query, outer);
            }
            case TARGET_TABLE -> {
                Relation target = binder.tables.target(part);
                binder.tables.write(target, Write.Kind.OTHER, List.of());
                return target;
            }
            case TABLE_NAME, VIEW_NAME -> {
                Relation table = binder.tables.table(part);
                SqlRule rule = statement.rule();
                if (rule == SqlRule.CREATE_TABLE
                        || rule == SqlRule.LOAD_STATEMENT
                        || LOOKING.contains(Trees.firstToken(statement))) {
                    return binder.tables.noteRead(table);
                }
                boolean drops = rule == SqlRule.DROP_TABLE || rule == SqlRule.DROP_VIEW;
                boolean redefines = query != null && part.rule() == SqlRule.VIEW_NAME;
                List<Field> columns = redefines ? selected(statement, query, outer) : List.of();
                binder.tables.write(
                        table, drops ? Write.Kind.DROP : redefines ? Write.Kind.STORE : Write.Kind.OTHER, columns);
                return table;
            }
            default -> {
                return null;
            }
        }
    }

    private Relation create(SqlNode name, SqlNode statement, @Nullable SqlNode query, Scope outer) {
        Scope scope = statement.rule() == SqlRule.CREATE_VIEW && statement.has("RECURSIVE")
                ? binder.ctes().selfReference(name, outer)
                : outer;
        List<Field> selected = selected(statement, query, scope);
        boolean declares = query == null && statement.rule() != SqlRule.RENAME_TABLE && !statement.has("CLONE");
        TableUse table = binder.tables.create(name, declares ? Write.Kind.DECLARE : Write.Kind.CREATE, selected);
        Shape own = new Shape();
        boolean borrows = false;
        for (SqlNode part : statement.parts()) {
            switch (part.rule()) {
                case COLUMN_DEFINITION -> declare(part, table, own);
                case PARTITIONED_BY ->
                    part.parts(SqlRule.COLUMN_DEFINITION).forEach(definition -> declare(definition, table, own));
                case LIKE_CLAUSE, TYPE_NAME -> borrows = true;
                default -> {}
            }
        }
        if (query != null || borrows || own.fields().isEmpty()) {
            own.add(Field.run(Field.Kind.STAR, List.of()).of(table, null));
        }
        return new Relation(Relation.Kind.TABLE, binder.engine.name(name), name, own, table);
    }

    private void declare(SqlNode definition, TableUse table, Shape own) {
        SqlNode name = definition.part(SqlRule.COLUMN_NAME_CREATE);
        SqlNode type = definition.part(SqlRule.DATA_TYPE);
        Field column = name == null ? null : binder.engine.column(name);
        if (column != null && own.find(column.key()).isEmpty()) {
            own.add(column.of(table, null).typed(ValueType.of(type == null ? null : type.text())));
        }
    }

    /** The columns that a query gives to a table or view, under the names that the statement lists. */
    private List<Field> selected(SqlNode statement, @Nullable SqlNode query, Scope scope) {
        if (query == null) {
            return List.of();
        }
        Shape shape = binder.queries.shape(query, scope);
        SqlNode aliases = statement.part(SqlRule.COLUMN_ALIASES);
        boolean table = statement.rule() == SqlRule.CREATE_TABLE;
        if (aliases != null) {
            // Flink's CREATE TABLE t (b, a) AS only puts the query's columns in another order.
            boolean reorders = table && binder.engine.has(Trait.CONNECTOR_TABLES);
            return reorders
                    ? shape.visible()
                    : binder.sources.renamed(shape, aliases, false).visible();
        }
        List<Field> declared = new ArrayList<>(4);
        for (SqlNode definition : table ? List.<SqlNode>of() : statement.parts(SqlRule.COLUMN_DEFINITION)) {
            if (definition.part(SqlRule.DATA_TYPE) == null) {
                declared.addAll(binder.engine.columns(definition, SqlRule.COLUMN_NAME_CREATE));
            }
        }
        return declared.isEmpty()
                ? shape.visible()
                : shape.renamed(declared, false).visible();
    }
}
