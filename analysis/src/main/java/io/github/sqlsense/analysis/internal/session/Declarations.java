package io.github.sqlsense.analysis.internal.session;

import io.github.sqlsense.analysis.internal.catalog.Names;
import io.github.sqlsense.analysis.internal.catalog.Rules;
import io.github.sqlsense.analysis.internal.collect.SortedTree;
import io.github.sqlsense.analysis.internal.fold.RangeTypes;
import io.github.sqlsense.analysis.internal.type.Type;
import io.github.sqlsense.analysis.internal.type.TypeTable;
import io.github.sqlsense.ast.Alter;
import io.github.sqlsense.ast.AstNode;
import io.github.sqlsense.ast.CreateFunction;
import io.github.sqlsense.ast.CreateType;
import io.github.sqlsense.ast.DataType;
import io.github.sqlsense.ast.Declare;
import io.github.sqlsense.ast.Drop;
import io.github.sqlsense.ast.Name;
import io.github.sqlsense.ast.ObjectType;
import io.github.sqlsense.ast.Other;
import io.github.sqlsense.ast.Property;
import io.github.sqlsense.ast.RenameTo;
import io.github.sqlsense.ast.SetStatement;
import io.github.sqlsense.ast.Setting;
import io.github.sqlsense.ast.Statement;
import io.github.sqlsense.syntax.SqlRule;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;

/**
 * The variables and functions that scripts have declared, by the last parts of their names in lower case. Immutable.
 */
record Declarations(SortedTree<String, Type> variables, SortedTree<String, List<Routine>> functions) {
    static final Declarations NONE =
            new Declarations(SortedTree.<String, Type>empty(), SortedTree.<String, List<Routine>>empty());

    /** A function with more overloads than this takes any arguments. */
    private static final int MOST_OVERLOADS = 100;

    /** These after a statement. */
    Declarations after(Statement statement, Function<DataType, Type> types, TypeTable table, Rules rules) {
        Declarations result = this;
        if (statement instanceof Declare declare) {
            Type type = declare.type() == null ? Type.UNKNOWN : types.apply(declare.type());
            for (Name variable : declare.variables()) {
                result = result.withVariable(variable, type);
            }
        } else if (statement instanceof SetStatement set) {
            for (Setting setting : set.settings()) {
                for (Name variable : setting.variables()) {
                    result = variables.contains(key(variable)) ? result : result.withVariable(variable, Type.UNKNOWN);
                }
            }
        } else if (statement instanceof CreateFunction create && !create.procedure()) {
            Routine routine = Routine.of(create, types, rules);
            boolean stated = create.returns() != null || !create.aggregate();
            result = withFunction(stated ? routine : routine.withResult(resultOfAggregate(create, table)));
        } else if (statement instanceof CreateType create) {
            String multirange = RangeTypes.multirangeOf(create);
            for (String name : multirange == null ? List.<String>of() : List.of(key(create.name()), multirange)) {
                result = result.withFunction(
                        new Routine(name, null, RangeTypes.named(List.of(name)), List.of(), false, false));
            }
        } else if (statement instanceof Drop drop && drop.objectType() == ObjectType.FUNCTION) {
            for (Name name : drop.names()) {
                // Which of several overloads goes is not worked out.
                result = named(key(name)).size() == 1
                        ? new Declarations(variables, result.functions.without(key(name)))
                        : result;
            }
        } else if (statement instanceof Other || statement instanceof Alter) {
            result = mentioned(statement);
        }
        return result;
    }

    /** CREATE AGGREGATE gives what its final function gives, or else its state. */
    private Type resultOfAggregate(CreateFunction create, TypeTable table) {
        Map<String, String> options = new HashMap<>();
        create.findAll(Property.class)
                .forEach(option -> options.put(Names.lower(option.key()), String.valueOf(option.value())));
        Type state = table.read(options.get("stype"));
        String last = options.get("finalfunc");
        if (last == null) {
            return state;
        }
        List<Routine> candidates = named(Names.lower(last));
        Type result = candidates.size() == 1 ? candidates.get(0).result() : Type.UNKNOWN;
        // A result such as anyarray follows the state's type, and so follows the arguments only if that does.
        return (result.isKnown() || !state.isKnown()) ? result : Type.UNKNOWN;
    }

    /** Notes what a statement with no typed form declares, and the new name of a function. */
    private Declarations mentioned(Statement statement) {
        Declarations result = this;
        for (AstNode child : statement.children()) {
            AstNode part = child instanceof RenameTo rename ? rename.name() : child;
            if (part instanceof Name name && name.role() == SqlRule.VARIABLE_NAME && !variables.contains(key(name))) {
                result = result.withVariable(name, Type.UNKNOWN);
            } else if (part instanceof Name name && name.role() == SqlRule.FUNCTION_NAME_CREATE) {
                boolean aggregate =
                        statement instanceof Other other && other.keywords().contains("AGGREGATE");
                result = result.withFunction(Routine.named(key(name), aggregate));
            }
        }
        return result;
    }

    List<Routine> named(String key) {
        return Objects.requireNonNullElse(functions.get(key), List.of());
    }

    /** The first few names of these functions that have a prefix, and then of some others. */
    List<String> functionNames(String prefix, int limit, List<String> others) {
        String start = Names.lower(prefix);
        Stream<String> own = StreamSupport.stream(functions.from(start).spliterator(), false)
                .map(overloads -> overloads.get(0).name())
                .takeWhile(name -> name.startsWith(start));
        return Stream.concat(own, others.stream())
                .distinct()
                .limit(Math.max(0, limit))
                .toList();
    }

    private static String key(Name name) {
        return Names.lower(name.last());
    }

    private Declarations withVariable(Name name, Type type) {
        return new Declarations(variables.with(key(name), type), functions);
    }

    private Declarations withFunction(Routine added) {
        List<Routine> overloads = new ArrayList<>(named(added.name()));
        overloads.removeIf(other -> Objects.equals(other.signature(), added.signature()));
        if (overloads.size() < MOST_OVERLOADS) {
            overloads.add(added);
        } else {
            overloads.set(0, Routine.named(added.name(), added.aggregate()));
        }
        return new Declarations(variables, functions.with(added.name(), List.copyOf(overloads)));
    }
}
