package io.github.sqlsense.analysis.internal.check;

import io.github.sqlsense.analysis.QueryResult;
import io.github.sqlsense.analysis.internal.bind.ResultNames;
import io.github.sqlsense.analysis.internal.bind.ScriptBinder;
import io.github.sqlsense.analysis.internal.scope.BoundStatement;
import io.github.sqlsense.analysis.internal.scope.Field;
import io.github.sqlsense.analysis.internal.scope.Shape;
import io.github.sqlsense.analysis.internal.type.Type;
import io.github.sqlsense.ast.Query;
import io.github.sqlsense.ast.Statement;
import io.github.sqlsense.ast.internal.TypedStatement;
import io.github.sqlsense.syntax.Diagnostic;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Tells the result of a script's last statement that gives rows. */
public final class Describer {
    private record Result(List<QueryResult.Column> columns, boolean isComplete, List<Diagnostic> errors)
            implements QueryResult {}

    private record Described(@Nullable String name, Type type) implements QueryResult.Column {
        @Override
        public @Nullable String typeName() {
            return type.isSpellable() ? type.toString() : null;
        }
    }

    private List<QueryResult.Column> columns = List.of();
    private boolean complete = true;

    private Describer() {}

    public static QueryResult describe(ScriptBinder script, Iterable<TypedStatement> statements) {
        Describer describer = new Describer();
        Checker checker = new Checker(script, false);
        script.read(statements, bound -> {
            checker.add(bound);
            describer.add(bound);
        });
        return new Result(describer.columns, describer.complete, checker.errors());
    }

    private void add(BoundStatement bound) {
        Statement statement = bound.statement();
        Shape shape = statement == null ? null : bound.shape(statement);
        if (shape == null || (shape.fields().isEmpty() && !(statement instanceof Query))) {
            return;
        }
        List<QueryResult.Column> found = new ArrayList<>();
        Set<String> taken = new HashSet<>();
        for (Field field : shape.visible()) {
            if (!field.isRun()) {
                String name = ResultNames.of(field, found.size(), bound.inference());
                if (name != null) {
                    name = bound.inference().rules().resultName(name, taken);
                    taken.add(name);
                }
                found.add(new Described(
                        name, bound.inference().settled(field.type().resolved())));
            }
        }
        columns = List.copyOf(found);
        complete = !shape.isOpen() && bound.isUnderstood();
    }
}
