package io.github.sqlsense.internal;

import io.github.sqlsense.analysis.internal.bind.ScriptBinder;
import io.github.sqlsense.analysis.internal.scope.BoundStatement;
import io.github.sqlsense.analysis.internal.scope.Nodes;
import io.github.sqlsense.analysis.internal.scope.Shape;
import io.github.sqlsense.ast.Query;
import io.github.sqlsense.ast.internal.TypedStatement;
import io.github.sqlsense.catalog.Column;
import io.github.sqlsense.core.internal.CatalogFold.QueryColumns;
import io.github.sqlsense.core.internal.Language;
import io.github.sqlsense.core.internal.Settings;
import io.github.sqlsense.schema.Schema;
import io.github.sqlsense.schema.internal.Fold;
import io.github.sqlsense.schema.internal.FoldedSchema;
import io.github.sqlsense.syntax.Diagnostic;
import io.github.sqlsense.syntax.SqlNode;
import io.github.sqlsense.syntax.SqlRule;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;

/** Runs scripts through the fold, which asks the scope model for the columns of a query. */
public final class Schemas {
    private Schemas() {}

    public static Schema fold(Language language, Settings settings, List<String> scripts) {
        Fold fold = new Fold(language.dialect());
        List<Schema.Problem> problems = new ArrayList<>();
        for (int index = 0; index < scripts.size(); index++) {
            for (TypedStatement parsed : new Script(language, scripts.get(index), settings).typed()) {
                for (Diagnostic diagnostic : apply(fold, parsed, language, settings)) {
                    problems.add(new Schema.Problem(index, diagnostic));
                }
            }
        }
        return new FoldedSchema(fold, problems);
    }

    private static List<Diagnostic> apply(Fold fold, TypedStatement parsed, Language language, Settings settings) {
        if (parsed.error() != null) {
            return List.of(parsed.error());
        }
        Function<SqlNode, QueryColumns> queries = query -> {
            BoundStatement bound = new ScriptBinder(language, settings, fold).bind(parsed);
            Shape shape = Nodes.all(parsed).stream()
                    .filter(node ->
                            node instanceof Query && node.end() > query.start() && node.start() >= query.start())
                    .findFirst()
                    .map(bound::shape)
                    .orElse(Shape.unknown());
            return new QueryColumns(
                    shape.fields().stream()
                            .filter(field -> !field.isRun())
                            .map(field -> new Column(
                                    Objects.requireNonNullElse(field.name(), ""), Nodes.sql(field.declaredType())))
                            .toList(),
                    !shape.isOpen());
        };
        List<Diagnostic> faults = new ArrayList<>();
        for (SqlNode statement : parsed.parsed().program().parts(SqlRule.STATEMENT)) {
            faults.addAll(fold.applyAndReport(statement, queries, settings.locale()));
        }
        return faults;
    }
}
