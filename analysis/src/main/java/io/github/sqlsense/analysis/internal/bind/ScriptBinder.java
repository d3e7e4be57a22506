package io.github.sqlsense.analysis.internal.bind;

import io.github.sqlsense.analysis.internal.catalog.QueryColumns;
import io.github.sqlsense.analysis.internal.engine.Engine;
import io.github.sqlsense.analysis.internal.infer.Inference;
import io.github.sqlsense.analysis.internal.scope.BoundStatement;
import io.github.sqlsense.analysis.internal.scope.Field;
import io.github.sqlsense.analysis.internal.scope.Shape;
import io.github.sqlsense.analysis.internal.session.Session;
import io.github.sqlsense.analysis.internal.type.Member;
import io.github.sqlsense.analysis.internal.type.Type;
import io.github.sqlsense.ast.ColumnDefinition;
import io.github.sqlsense.ast.CreateTable;
import io.github.sqlsense.ast.Expression;
import io.github.sqlsense.ast.Statement;
import io.github.sqlsense.ast.internal.TypedStatement;
import io.github.sqlsense.catalog.Catalog;
import io.github.sqlsense.core.internal.Interrupts;
import io.github.sqlsense.core.internal.Language;
import io.github.sqlsense.core.internal.Settings;
import io.github.sqlsense.syntax.Diagnostic;
import io.github.sqlsense.syntax.Position;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Binds a script statement by statement, and lets each take effect on the session. It belongs to one call. */
public final class ScriptBinder {
    private final Language language;
    private final Settings settings;
    private final Engine engine;
    private final Session session;
    private final Temporaries temporaries = new Temporaries();
    private final Variables variables = new Variables();
    private final TableShapes shapes = new TableShapes();
    private boolean throughViews;

    /** With no catalog, only the script's own tables are known and no other is missing. */
    public ScriptBinder(Language language, Settings settings, @Nullable Catalog catalog) {
        this(language, settings, Session.open(language, settings, catalog));
    }

    public ScriptBinder(Language language, Settings settings, Session session) {
        this.language = language;
        this.settings = settings;
        this.session = session;
        engine = Engine.of(language);
    }

    /**
     * Binds each statement, hands on its model, and then lets it take effect. The last one is returned, and has taken
     * none.
     */
    public @Nullable BoundStatement read(Iterable<TypedStatement> script, Consumer<BoundStatement> each) {
        return readWhile(script, bound -> {
            each.accept(bound);
            return true;
        });
    }

    /** The same, up to the first statement for which the reader answers false. */
    public @Nullable BoundStatement readWhile(Iterable<TypedStatement> script, Predicate<BoundStatement> reader) {
        BoundStatement last = null;
        for (TypedStatement statement : script) {
            Interrupts.check();
            if (last != null) {
                advance(last);
            }
            last = bind(statement);
            if (!reader.test(last)) {
                break;
            }
        }
        return last;
    }

    /** The model of a statement at this point of the script. */
    public BoundStatement bind(TypedStatement statement) {
        session.enter(statement.profile());
        BoundStatement bound = model(statement);
        new Binder(this, bound).run();
        return bound;
    }

    BoundStatement model(TypedStatement statement) {
        return new BoundStatement(
                statement,
                session.moment(),
                model -> new Inference(language, statement.profile(), new ModelBindings(model, session)));
    }

    /** From now on, binds the queries of the lasting views that a statement reads too. Returns this. */
    public ScriptBinder lookThroughViews() {
        throughViews = true;
        return this;
    }

    boolean looksThroughViews() {
        return throughViews;
    }

    /** Lets a statement take effect on those after it. */
    public void advance(BoundStatement bound) {
        Statement statement = bound.statement();
        Diagnostic error = bound.error();
        if (statement != null) {
            session.advance(bound.typed().parsed(), statement, query -> columns(bound, query));
            temporaries.advance(bound, engine);
        } else if (error != null) {
            session.noteBroken(error);
        }
    }

    /** Lets a statement take effect, and binds it only if the session needs the columns of a query in it. */
    public void define(TypedStatement typed) {
        Statement statement = typed.statement();
        Diagnostic error = typed.error();
        if (statement != null) {
            BoundStatement[] bound = new BoundStatement[1];
            session.advance(typed.parsed(), statement, query -> {
                bound[0] = bound[0] == null ? bind(typed) : bound[0];
                return columns(bound[0], query);
            });
        } else if (error != null) {
            session.noteBroken(error);
        }
    }

    /** Those of a query, or the computed ones of a definition. */
    private static QueryColumns columns(BoundStatement bound, Statement query) {
        if (query instanceof CreateTable create) {
            return new QueryColumns(
                    create.table().columns().stream()
                            .map(column -> new Member(column.name().last(), computedType(column, bound)))
                            .toList(),
                    true);
        }
        Shape shape = bound.shape(query);
        if (shape == null) {
            return QueryColumns.UNKNOWN;
        }
        List<Member> columns = new ArrayList<>();
        for (Field field : shape.fields()) {
            if (!field.isRun() && (!field.isHidden() || !shape.isOpen())) {
                String name = Objects.requireNonNullElse(ResultNames.of(field, columns.size(), bound.inference()), "");
                columns.add(new Member(name, bound.inference().settled(field.type())));
            }
        }
        return new QueryColumns(columns, !shape.isOpen());
    }

    private static Type computedType(ColumnDefinition column, BoundStatement bound) {
        Expression value = column.computed();
        return value == null ? Type.UNKNOWN : bound.inference().typeOf(value);
    }

    /** Where a statement has placeholders with no value. Each may stand for any SQL. */
    public List<Position> placeholders(BoundStatement bound) {
        return settings.templates() ? bound.typed().placeholders() : List.of();
    }

    public Language language() {
        return language;
    }

    public Settings settings() {
        return settings;
    }

    public Engine engine() {
        return engine;
    }

    public Session session() {
        return session;
    }

    Temporaries temporaries() {
        return temporaries;
    }

    Variables variables() {
        return variables;
    }

    TableShapes shapes() {
        return shapes;
    }
}
