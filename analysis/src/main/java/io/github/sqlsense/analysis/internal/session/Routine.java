package io.github.sqlsense.analysis.internal.session;

import io.github.sqlsense.analysis.internal.catalog.Names;
import io.github.sqlsense.analysis.internal.catalog.Rules;
import io.github.sqlsense.analysis.internal.type.Member;
import io.github.sqlsense.analysis.internal.type.Type;
import io.github.sqlsense.ast.CreateFunction;
import io.github.sqlsense.ast.DataType;
import io.github.sqlsense.ast.Name;
import io.github.sqlsense.ast.OutputColumn;
import io.github.sqlsense.ast.ParameterDefinition;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A function that a script has created.
 *
 * @param name the last part of its name, in lower case
 * @param parameters those that go in; null if they are not known, as for a class in a jar
 * @param columns its columns, if it declares a table or has parameters that go out
 * @param table whether it gives rows
 */
public record Routine(
        String name,
        @Nullable List<Input> parameters,
        Type result,
        List<Member> columns,
        boolean table,
        boolean aggregate) {
    /** A parameter that goes in. Its name is empty if it has none. */
    public record Input(String name, Type type, boolean optional, boolean variadic) {}

    /** One of which only the name is known. */
    static Routine named(String name, boolean aggregate) {
        return new Routine(name, null, Type.UNKNOWN, List.of(), false, aggregate);
    }

    static Routine of(CreateFunction create, Function<DataType, Type> types, Rules rules) {
        Function<@Nullable Name, String> names = name -> name == null ? "" : rules.lastStored(name);
        List<Input> inputs = new ArrayList<>();
        List<Member> columns = new ArrayList<>();
        for (ParameterDefinition parameter : create.parameters()) {
            String name = names.apply(parameter.name());
            Type type = types.apply(parameter.type());
            String mode = Objects.requireNonNullElse(parameter.mode(), "");
            if (mode.endsWith("OUT")) {
                columns.add(new Member(name, type));
            }
            if (!mode.equals("OUT")) {
                inputs.add(new Input(name, type, parameter.defaultValue() != null, mode.equals("VARIADIC")));
            }
        }
        for (OutputColumn column : create.returnsColumns()) {
            DataType type = column.type();
            columns.add(new Member(names.apply(column.name()), type == null ? Type.UNKNOWN : types.apply(type)));
        }
        return new Routine(
                Names.lower(create.name().last()),
                create.className() != null && inputs.isEmpty() ? null : List.copyOf(inputs),
                create.returns() == null ? Type.UNKNOWN : types.apply(create.returns()),
                List.copyOf(columns),
                create.returnsRows(),
                create.aggregate());
    }

    Routine withResult(Type changed) {
        return new Routine(name, parameters, changed, columns, table, aggregate);
    }

    /** The types by which it differs from other functions of its name. */
    @Nullable
    List<Type> signature() {
        return parameters == null ? null : parameters.stream().map(Input::type).toList();
    }
}
