package io.github.sqlsense.analysis.internal.bind;

import io.github.sqlsense.analysis.internal.catalog.ColumnDef;
import io.github.sqlsense.analysis.internal.catalog.TableDef;
import io.github.sqlsense.analysis.internal.infer.Inference;
import io.github.sqlsense.analysis.internal.session.Routine;
import io.github.sqlsense.analysis.internal.session.Session;
import io.github.sqlsense.analysis.internal.type.Member;
import io.github.sqlsense.analysis.internal.type.Type;
import io.github.sqlsense.analysis.internal.type.TypeTable;
import io.github.sqlsense.analysis.internal.typing.Overload;
import io.github.sqlsense.analysis.internal.typing.Overload.Declared;
import io.github.sqlsense.analysis.internal.typing.Overload.Role;
import io.github.sqlsense.ast.AstNode;
import io.github.sqlsense.ast.Clause;
import io.github.sqlsense.ast.DataType;
import io.github.sqlsense.ast.Name;
import io.github.sqlsense.ast.Query;
import io.github.sqlsense.catalog.UserFunction;
import io.github.sqlsense.syntax.SqlRule;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The functions that a script or a catalog declares, as overloads. */
final class DeclaredFunctions {
    private DeclaredFunctions() {}

    /** Those that a query around the name declares for itself, as with WITH FUNCTION. They hide all others. */
    static List<Overload> inline(Name name, Inference inference) {
        List<Overload> overloads = new ArrayList<>(0);
        for (Query query = name.enclosing(Query.class); query != null; query = query.enclosing(Query.class)) {
            boolean meant = false;
            for (Clause clause : query.clauses()) {
                for (AstNode part : clause.values()) {
                    if (part instanceof Name declared && declared.role() == SqlRule.FUNCTION_NAME_CREATE) {
                        meant = declared.lastKey().equals(name.lastKey());
                    } else if (meant
                            && part instanceof DataType result
                            && clause.keywords().equals("RETURNS")) {
                        overloads.add(Overload.declared(name.last(), Role.SCALAR, null, inference.read(result)));
                        meant = false;
                    }
                }
            }
        }
        // Their parameters are not read, so nothing tells which of several is meant.
        return overloads.size() > 1
                ? List.of(Overload.declared(name.last(), Role.SCALAR, null, Type.UNKNOWN))
                : overloads;
    }

    static List<Overload> named(Name name, Session session, TypeTable types) {
        List<Overload> overloads = new ArrayList<>(0);
        for (Routine routine : session.functions(name.last())) {
            overloads.add(of(routine, session, types));
        }
        for (UserFunction function : session.catalog().function(name.keys())) {
            overloads.add(of(function, types));
        }
        return overloads;
    }

    /** In PostgreSQL a table's name is also the type of its rows. Null if there is no such table. */
    static @Nullable Type rowOf(List<String> name, Session session, TypeTable types) {
        TableDef table = session.table(name, name, false).definition();
        return table == null || !table.complete
                ? null
                : types.struct(table.columns().stream().map(ColumnDef::toMember).toList())
                        .named(table.name);
    }

    private static Overload of(Routine routine, Session session, TypeTable types) {
        List<Routine.Input> inputs = routine.parameters();
        List<Member> columns = routine.columns();
        Type result = columns.isEmpty()
                ? routine.result()
                : columns.size() == 1 && !routine.table() ? columns.get(0).type() : types.struct(columns);
        // A class in a jar may be a function of any kind.
        Role role = routine.aggregate()
                ? Role.AGGREGATE
                : routine.table() ? Role.GENERATOR : inputs == null ? null : Role.SCALAR;
        List<Declared> parameters = inputs == null
                ? null
                : inputs.stream()
                        .map(input -> new Declared(
                                input.name(),
                                input.variadic() && input.type().isKnown()
                                        ? input.type().member(0)
                                        : input.type(),
                                input.optional(),
                                input.variadic()))
                        .toList();
        Type row = result.isKnown() || result.name().isEmpty() ? null : rowOf(List.of(result.name()), session, types);
        return Overload.declared(routine.name(), role, parameters, row == null ? result : row);
    }

    private static Overload of(UserFunction function, TypeTable types) {
        Role role =
                switch (function.kind()) {
                    case SCALAR -> Role.SCALAR;
                    case AGGREGATE -> Role.AGGREGATE;
                    case TABLE -> Role.GENERATOR;
                    case UNKNOWN -> null;
                };
        List<String> texts = function.parameters();
        List<Declared> parameters = texts == null
                ? null
                : texts.stream()
                        .map(text -> new Declared("", types.read(text), false, false))
                        .toList();
        return Overload.declared(function.name(), role, parameters, types.read(function.result()));
    }
}
