package io.github.sqlsense.entities.internal.binding;

import io.github.sqlsense.core.internal.Name;
import io.github.sqlsense.entities.internal.model.Binding;
import io.github.sqlsense.entities.internal.model.Binding.Status;
import io.github.sqlsense.entities.internal.model.Field;
import io.github.sqlsense.entities.internal.model.From;
import io.github.sqlsense.entities.internal.model.Relation;
import io.github.sqlsense.entities.internal.model.Scope;
import io.github.sqlsense.entities.internal.model.Shape;
import io.github.sqlsense.entities.internal.model.Types;
import io.github.sqlsense.entities.internal.model.ValueType;
import io.github.sqlsense.entities.internal.model.ValueType.Family;
import io.github.sqlsense.spi.Semantics.Trait;
import io.github.sqlsense.syntax.SqlNode;
import io.github.sqlsense.syntax.SqlRule;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/** Binds what makes rows from values: UNNEST, functions in FROM, LATERAL VIEW and nested collections. */
final class TableFunctions {
    private static final Set<String> WINDOWS = Set.of("tumble", "hop", "cumulate", "session");
    private static final List<String> WINDOW_COLUMNS = List.of("window_start", "window_end", "window_time");
    private static final List<String> COLLECTION_COLUMNS = List.of("item", "pos", "key", "value");

    private final Binder binder;
    private final List<List<Field>> arguments = new ArrayList<>(4);
    private final List<ValueType> types = new ArrayList<>(4);
    private final List<Field> described = new ArrayList<>(4);
    private final List<Field> declared = new ArrayList<>(4);
    private From tables = From.empty();

    TableFunctions(Binder binder) {
        this.binder = binder;
    }

    /** Binds a {@code tableFunction}. Its source may hold the names of its columns. */
    Relation bind(SqlNode function, SqlNode source, Scope scope) {
        binder.enter(function, scope);
        bindArguments(function, scope);
        String name = Types.functionName(function);
        SqlNode aliases = source.part(SqlRule.COLUMN_ALIASES);
        int width = aliases == null
                ? declared.size()
                : aliases.parts(SqlRule.COLUMN_ALIAS).size();
        Shape shape;
        if (!tables.relations().isEmpty()) {
            shape = overTables(name);
        } else if (name.equals("unnest")) {
            shape = unnested(width, function.has("ORDINALITY") || source.has("ORDINALITY"));
        } else {
            shape = Shape.opaque(used());
        }
        if (!declared.isEmpty()) {
            shape = shape.renamed(declared, function.has("ROWS") || source.has("ORDINALITY"));
        }
        SqlNode nameNode = function.part(SqlRule.FUNCTION_NAME);
        Name own = nameNode == null ? binder.engine.stored(name) : binder.engine.name(nameNode);
        return new Relation(Relation.Kind.FUNCTION, own, null, shape, null);
    }

    /** Where collections are tables, UNNEST lists their paths and may name their elements. */
    From paths(SqlNode unnest, Scope scope) {
        From from = From.empty();
        List<Field> names = binder.engine.columns(unnest, SqlRule.COLUMN_ALIAS);
        for (SqlNode path : unnest.findAll(SqlRule.COLUMN_REFERENCE)) {
            Relation collection = binder.tables.unnested(path, scope);
            int place = from.relations().size();
            if (place < names.size()) {
                collection.shape().add(names.get(place).from(collection.shape().rows()));
            }
            from = from.join(From.of(collection));
        }
        return from;
    }

    Relation lateralView(SqlNode view, Scope scope) {
        binder.enter(view, scope);
        view.parts(SqlRule.FUNCTION_CALL).forEach(call -> bindArguments(call, scope));
        List<Field> names = binder.engine.columns(view, SqlRule.COLUMN_ALIAS);
        Shape shape = Shape.opaque(used());
        if (!names.isEmpty()) {
            shape = shape.renamed(names, false);
        }
        return binder.sources.aliased(new Relation(Relation.Kind.FUNCTION, null, null, shape, null), view);
    }

    /** The rows of an array or map column: its struct's fields, or else the columns that the engine supplies. */
    static Shape nestedCollection(Binding column, Engine engine) {
        List<Field> used = List.of(column.field());
        List<ValueType> elements =
                column.status() == Status.FOUND ? column.type().elements() : List.of();
        Shape shape = new Shape().countedBy(used);
        ValueType element = elements.isEmpty() ? ValueType.UNKNOWN : elements.get(elements.size() - 1);
        List<Field> members = members(element, used, engine);
        boolean map = elements.size() == 2;
        Shape own = Shape.of(members);
        for (String name : COLLECTION_COLUMNS) {
            boolean ofMap = name.equals("key") || name.equals("value");
            boolean shown = !elements.isEmpty() && (name.equals("key") || (members.isEmpty() && !name.equals("pos")));
            if ((elements.isEmpty() || ofMap == map) && own.find(name).isEmpty()) {
                boolean isElement = name.equals("item") || name.equals("value");
                shape.add(Field.named(name, name)
                        .from(column.field())
                        .typed(isElement ? element : ValueType.UNKNOWN)
                        .hiddenIf(!shown));
            }
        }
        shape.addAll(members);
        if (elements.isEmpty()) {
            shape.add(Field.run(Field.Kind.OPAQUE, used));
        }
        return shape;
    }

    /** A column for each field of a struct; none if they are not known. */
    static List<Field> members(ValueType struct, List<Field> used, Engine engine) {
        return struct.family() != Family.STRUCT
                ? List.of()
                : struct.members().stream()
                        .map(member -> engine.column(member.name())
                                .typed(member.type())
                                .from(used))
                        .toList();
    }

    private void bindArguments(SqlNode call, Scope scope) {
        List<SqlNode> parts = call.parts();
        for (SqlNode part : parts) {
            if (part.rule() == SqlRule.TABLE_ARGUMENT) {
                tables = tables.join(binder.sources.source(part, scope, scope));
            }
        }
        Scope inner = tables.relations().isEmpty() ? scope : scope.with(tables);
        for (SqlNode part : parts) {
            switch (part.rule()) {
                case TABLE_ARGUMENT, FUNCTION_NAME, DATA_TYPE, IDENTIFIER -> {}
                case COLUMN_ALIAS -> declared.add(binder.engine.column(part));
                case COLUMN_ALIASES -> declared.addAll(binder.engine.columns(part, SqlRule.COLUMN_ALIAS));
                case DESCRIPTOR -> {
                    List<Field> columns = binder.expressions.bindIn(part, Scope.NONE.with(tables));
                    if (!isWindow(Types.functionName(call))) {
                        // Another function's descriptor may list new columns.
                        part.parts().forEach(binder.analysis.columns()::remove);
                    }
                    // SESSION's keys may come in a later descriptor, and the time column is in the first.
                    described.addAll(described.isEmpty() ? columns : List.of());
                }
                default -> {
                    arguments.add(binder.expressions.bind(part, inner));
                    types.add(Types.of(part, binder.analysis));
                }
            }
        }
    }

    private List<Field> used() {
        List<Field> used = new ArrayList<>(4);
        for (List<Field> argument : arguments) {
            used.addAll(argument);
        }
        return used;
    }

    private boolean isWindow(String name) {
        return binder.engine.has(Trait.WINDOW_TABLES) && WINDOWS.contains(name);
    }

    private Shape overTables(String name) {
        Shape input = tables.columns();
        if (isWindow(name)) {
            Shape shape = Shape.of(input.expand()).countedLike(input);
            for (String column : WINDOW_COLUMNS) {
                // Over another window's rows, the new ones are renamed.
                shape.add(
                        input.find(column).isEmpty()
                                ? binder.engine.column(column).from(described)
                                : Field.unnamed().from(described));
            }
            return shape;
        }
        // Such a function may pass on, drop and add columns. One that it passes on keeps its name.
        return Shape.of(List.of(Field.run(Field.Kind.STAR, input.expand()))).countedLike(input);
    }

    /** An array gives a column, a map two, and an array of rows one for each field. */
    private Shape unnested(int width, boolean ordinality) {
        List<Field> columns = new ArrayList<>(4);
        boolean oneEach = width == arguments.size() + (ordinality ? 1 : 0);
        for (int at = 0; at < arguments.size(); at++) {
            List<Field> used = arguments.get(at);
            List<ValueType> elements = types.get(at).elements();
            if (oneEach) {
                boolean plain =
                        elements.size() == 1 && !elements.get(0).family().isCollection();
                columns.add(Field.unnamed().from(used).typed(plain ? elements.get(0) : ValueType.UNKNOWN));
            } else if (types.get(at).family() == Family.MAP) {
                columns.add(Field.unnamed().from(used));
                columns.add(Field.unnamed().from(used));
            } else {
                columns.add(Field.run(Field.Kind.OPAQUE, used));
            }
        }
        if (ordinality) {
            columns.add(Field.unnamed().from(used()));
        }
        if (width == 0 || columns.stream().filter(Field::isRun).count() > 1) {
            return Shape.opaque(used());
        }
        return Shape.of(columns).countedBy(used());
    }
}
