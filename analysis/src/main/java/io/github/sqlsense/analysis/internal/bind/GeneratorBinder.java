package io.github.sqlsense.analysis.internal.bind;

import io.github.sqlsense.analysis.SqlType;
import io.github.sqlsense.analysis.internal.engine.BindingFacts;
import io.github.sqlsense.analysis.internal.scope.BoundStatement;
import io.github.sqlsense.analysis.internal.scope.ColumnList;
import io.github.sqlsense.analysis.internal.scope.Condition;
import io.github.sqlsense.analysis.internal.scope.Field;
import io.github.sqlsense.analysis.internal.scope.From;
import io.github.sqlsense.analysis.internal.scope.Scope;
import io.github.sqlsense.analysis.internal.scope.Shape;
import io.github.sqlsense.analysis.internal.type.Member;
import io.github.sqlsense.analysis.internal.type.Type;
import io.github.sqlsense.analysis.internal.typing.Overload.Role;
import io.github.sqlsense.ast.AstNode;
import io.github.sqlsense.ast.Descriptor;
import io.github.sqlsense.ast.Expression;
import io.github.sqlsense.ast.FunctionCall;
import io.github.sqlsense.ast.Name;
import io.github.sqlsense.ast.NamedArgument;
import io.github.sqlsense.ast.NumberLiteral;
import io.github.sqlsense.ast.OutputColumn;
import io.github.sqlsense.ast.Star;
import io.github.sqlsense.ast.StringLiteral;
import io.github.sqlsense.ast.TableArgument;
import io.github.sqlsense.ast.TableFunction;
import io.github.sqlsense.core.internal.Lists;
import io.github.sqlsense.spi.Semantics.Trait;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/** Binds one call that makes rows: UNNEST, a generator, or any other function in FROM. */
final class GeneratorBinder {
    private static final Set<String> WINDOWS = Set.of("tumble", "hop", "cumulate", "session");
    private static final List<String> WINDOW_COLUMNS = List.of("window_start", "window_end", "window_time");

    private final Binder binder;
    private final List<Expression> values = new ArrayList<>(2);
    /** What each of the values is computed from. */
    private final List<Field> arguments = new ArrayList<>(2);

    private final Field all = Field.unnamed();
    private final Field described = Field.unnamed();
    private From tables = From.empty();

    GeneratorBinder(Binder binder) {
        this.binder = binder;
    }

    /** Whether the call was given a table, whose columns it may pass on. */
    boolean hasTables() {
        return !tables.relations().isEmpty();
    }

    /** A function that is not known gives one column, and may give more. */
    List<Field> inSelectList(FunctionCall call, Scope scope) {
        if (binder.engine.facts().result(binder.engine.builtInKey(call.name())) != null) {
            Shape known = bind(call, scope, -1);
            if (!known.hasVisibleRun()) {
                return known.fields();
            }
        } else {
            binder.expressions.use(call, scope, all.givenBy(call, Field.Effect.COMPUTE));
        }
        BoundStatement bound = binder.bound;
        Field column = Field.unnamed()
                .from(all)
                .declaredAt(call)
                .typed(bound.lazily(() -> bound.inference().typeOf(call)));
        Role role = bound.inference().roleOf(call);
        boolean single =
                role == Role.SCALAR || role == Role.AGGREGATE || (role != null && binder.engine.has(Trait.WHOLE_ROWS));
        return single ? List.of(column) : List.of(column, Field.opaque(all).hiddenIf(true));
    }

    /** Binds a call and gives its columns. Takes how many the statement names, or -1 if it does not tell. */
    Shape bind(FunctionCall call, Scope scope, int width) {
        String function = binder.engine.builtInKey(call.name());
        BindingFacts.Result result = binder.engine.facts().result(function);
        bindArguments(call, function, scope);
        if (hasTables()) {
            return overTables(function);
        }
        if (result != null && result.layout() == BindingFacts.Layout.READS_TABLE) {
            return !values.isEmpty() && values.get(0) instanceof StringLiteral name
                    ? passingOn(binder.tables.readNamedIn(name))
                    : Shape.opaque(all);
        }
        List<Field> columns =
                function.equals("unnest") ? unnested(width) : result == null ? List.of() : laidOut(result, call);
        if (columns.isEmpty()) {
            return bySignature(call);
        }
        ColumnList shape = Shape.of(columns).countedBy(all);
        if (!shape.isOpen()) {
            type(call, columns);
        }
        return shape;
    }

    /** The columns that the function's signature gives for these arguments. */
    private Shape bySignature(FunctionCall call) {
        List<Member> members = binder.bound.inference().columnsOf(call);
        if (members == null) {
            return Shape.opaque(all);
        }
        ColumnList shape = new ColumnList().countedBy(all);
        for (Member member : members) {
            Field column = member.name().isEmpty() ? lone(call, members.size()) : binder.column(member.name());
            shape.add(column.from(all).typed(binder.bound.lazily(member::type)));
        }
        return shape;
    }

    /** Where a table's name is a value, a function's one column has the name of its alias, or else its own. */
    private Field lone(FunctionCall call, int columns) {
        if (columns > 1 || !binder.engine.has(Trait.WHOLE_ROWS)) {
            return Field.unnamed();
        }
        Name alias = call.parent() instanceof TableFunction item && item.calls().size() == 1 ? item.alias() : null;
        return binder.column(alias == null ? call.name() : alias);
    }

    private void bindArguments(FunctionCall call, String function, Scope scope) {
        all.givenBy(call, Field.Effect.COMPUTE);
        described.givenBy(call, Field.Effect.COMPUTE);
        for (Expression argument : call.arguments()) {
            if (valueOf(argument) instanceof TableArgument table) {
                From own = binder.froms.source(table.table(), scope, scope);
                Scope inside = scope.with(own);
                table.partitionBy().forEach(key -> binder.expressions.condition(Condition.Role.WINDOW, key, inside));
                table.orderBy().forEach(key -> binder.expressions.condition(Condition.Role.WINDOW, key, inside));
                binder.expressions.bindAll(table.clauses(), inside);
                if (!isWindow(function)) {
                    binder.bound.note(table, binder.expand(own.columns()));
                }
                tables = tables.join(own);
            }
        }
        Scope inner = hasTables() ? scope.with(tables) : scope;
        for (AstNode child : call.children()) {
            AstNode value = child instanceof Expression argument ? valueOf(argument) : child;
            if (value instanceof Descriptor descriptor) {
                describe(descriptor, function);
            } else if (value instanceof Expression expression && !(value instanceof TableArgument)) {
                Field used = Field.unnamed().givenBy(call, Field.Effect.COMPUTE);
                binder.expressions.use(expression, inner, used);
                values.add(expression);
                arguments.add(used);
                all.from(used);
            } else if (!(value instanceof TableArgument)) {
                binder.expressions.use(value, inner, all);
            }
        }
    }

    private static Expression valueOf(Expression argument) {
        return argument instanceof NamedArgument named ? named.value() : argument;
    }

    private void describe(Descriptor descriptor, String function) {
        Scope scope = binder.bound.enter(descriptor, Scope.NONE.with(tables));
        // SESSION's keys may come in a later descriptor, and the time column is in the first.
        boolean first = described.inputCount() == 0;
        for (OutputColumn column : descriptor.columns()) {
            Name name = column.name();
            if (name != null) {
                Field field = binder.columns.reference(name, scope).field();
                described.from(first ? List.of(field) : List.of());
                if (!isWindow(function)) {
                    // Another function's descriptor may list new columns.
                    binder.bound.forget(name);
                }
            }
        }
    }

    private boolean isWindow(String function) {
        return binder.engine.has(Trait.WINDOW_TABLES) && WINDOWS.contains(function);
    }

    private Shape overTables(String function) {
        Shape input = tables.columns();
        if (!isWindow(function)) {
            return passingOn(input);
        }
        ColumnList shape = Shape.of(binder.expand(input)).countedLike(input);
        for (String column : WINDOW_COLUMNS) {
            // Over another window's rows, the new ones are renamed.
            Field field = (input.find(column).isEmpty() ? binder.column(column) : Field.unnamed()).from(described);
            shape.add(field.typed(binder.bound.lazily(() -> typeOfWindow(column))));
        }
        return shape;
    }

    /** Only a window's time has the zone of the column that it was cut from. */
    private Type typeOfWindow(String column) {
        Type time = binder.bound.inference().system().types().get("timestamp");
        if (column.equals("window_time")) {
            time = described.inputCount() == 0
                    ? Type.UNKNOWN
                    : described.input(0).type();
        }
        return time.kind() == SqlType.Kind.TIMESTAMP ? time.withSizes(3).withNullable(false) : Type.UNKNOWN;
    }

    /** Such a function may pass on, drop and add columns. One that it passes on keeps its name. */
    private Shape passingOn(Shape input) {
        return new ColumnList()
                .add(Field.run(Field.Kind.STAR).from(binder.expand(input)))
                .countedLike(input);
    }

    /** An array gives a column, a map two, and an array of rows may give one for each field. */
    private List<Field> unnested(int width) {
        boolean spreads = binder.engine.facts().has(BindingFacts.Rule.UNNEST_SPREADS_ROWS);
        List<Field> columns = new ArrayList<>(4);
        for (int at = 0; at < values.size(); at++) {
            Field used = arguments.get(at);
            Type type = width == values.size() ? Type.UNKNOWN : typeOf(at);
            List<Field> members = spreads && type.kind() == SqlType.Kind.ARRAY
                    ? binder.selectLists.members(type.member(0), used)
                    : List.of();
            if (width == values.size()) {
                columns.add(Field.unnamed().from(used));
            } else if (type.kind() == SqlType.Kind.MAP) {
                columns.add(Field.unnamed().from(used));
                columns.add(Field.unnamed().from(used));
            } else if (!members.isEmpty()) {
                columns.addAll(members);
            } else {
                columns.add(Field.opaque(used));
            }
        }
        Shape shape = Shape.of(columns);
        return shape.runs().size() > 1 || (width < 0 && (shape.isOpen() || shape.hasUnnamed())) ? List.of() : columns;
    }

    private Type typeOf(int argument) {
        return argument < values.size()
                ? binder.bound.inference().typeOf(values.get(argument)).resolved()
                : Type.UNKNOWN;
    }

    /** The columns of a function that the dialect's facts describe; none if they cannot be told. */
    private List<Field> laidOut(BindingFacts.Result result, FunctionCall call) {
        List<Field> columns = new ArrayList<>(4);
        if (Lists.any(values, Star.class::isInstance) && result.layout() != BindingFacts.Layout.ONE_COLUMN) {
            return columns;
        }
        switch (result.layout()) {
            case COLUMNS -> listed(result.names(), columns);
            case ONE_COLUMN -> {
                Name alias = call.parent() instanceof TableFunction item
                                && item.calls().size() == 1
                        ? item.alias()
                        : null;
                columns.add(binder.column(alias == null ? call.name() : alias).from(all));
            }
            case COLUMN_PER_FIELD ->
                columns.addAll(binder.selectLists.members(typeOf(0).member(0), all));
            case COLUMN_PER_ARGUMENT -> {
                for (int at = 1; at < arguments.size(); at++) {
                    columns.add(numbered(result, at - 1).from(arguments.get(0)).from(arguments.get(at)));
                }
            }
            case STACKED -> stacked(result, columns);
            case STRUCT_OF_VALUES, STRUCT_OF_PAIRS, READS_TABLE, ADDS_COLUMN -> {}
        }
        return columns;
    }

    private void listed(List<List<String>> names, List<Field> columns) {
        SqlType.Kind kind = names.size() == 1 ? SqlType.Kind.ARRAY : typeOf(0).kind();
        List<String> chosen = names.get(kind == SqlType.Kind.MAP ? 1 : 0);
        boolean sure = kind == SqlType.Kind.ARRAY || kind == SqlType.Kind.MAP;
        chosen.forEach(name -> columns.add(binder.column(name).from(all)));
        if (!sure) {
            names.get(1).stream()
                    .filter(name -> !chosen.contains(name))
                    .forEach(name -> columns.add(binder.column(name).from(all).hiddenIf(true)));
            columns.add(Field.opaque(all).hiddenIf(true));
        }
    }

    private void stacked(BindingFacts.Result result, List<Field> columns) {
        String count = !values.isEmpty() && values.get(0) instanceof NumberLiteral number ? number.value() : "";
        int rows = count.matches("\\d{1,9}") ? Integer.parseInt(count) : 0;
        int width = rows == 0 ? 0 : (values.size() - 2) / rows + 1;
        for (int at = 1; at < values.size() && width > 0; at++) {
            if (at <= width) {
                columns.add(numbered(result, at - 1));
            }
            columns.get((at - 1) % width).from(arguments.get(at));
        }
    }

    private Field numbered(BindingFacts.Result result, int number) {
        return binder.column(result.names().get(0).get(0) + number);
    }

    /** Gives columns the types that the inference finds for the call. */
    private void type(FunctionCall call, List<Field> columns) {
        BoundStatement bound = binder.bound;
        for (int at = 0; at < columns.size(); at++) {
            int place = at;
            if (!columns.get(at).declaredType().isKnown()) {
                columns.get(at).typed(bound.lazily(() -> {
                    List<Member> members = bound.inference().columnsOf(call);
                    return members != null && members.size() == columns.size()
                            ? members.get(place).type()
                            : Type.UNKNOWN;
                }));
            }
        }
    }
}
