package io.github.sqlsense.internal;

import io.github.sqlsense.analysis.internal.bind.ScriptBinder;
import io.github.sqlsense.analysis.internal.check.Checker;
import io.github.sqlsense.analysis.internal.scope.BoundStatement;
import io.github.sqlsense.entities.internal.trace.TraceReader;
import io.github.sqlsense.entities.rules.internal.Gate;
import io.github.sqlsense.entities.rules.internal.IgnoreComments;
import io.github.sqlsense.entities.rules.internal.Policy;
import io.github.sqlsense.splitter.Statement;
import io.github.sqlsense.syntax.Review;

/** The checks and a gate's rules, on one script. It belongs to one call. */
public final class Reviewer {
    private final Checker checker;
    private final Gate gate;

    /** @param warns whether the checks look for warnings too */
    public Reviewer(ScriptBinder binder, Script script, Policy policy, boolean warns) {
        checker = new Checker(binder, warns);
        gate = new Gate(
                policy,
                binder,
                script.source().text(),
                () -> new IgnoreComments(
                        script.tokens(0, script.source().text().length()),
                        script.split().stream().map(Statement::position).toList()),
                () -> new TraceReader(binder, script.versionedComments(binder.engine())));
    }

    /** Judges a statement before it takes effect, and tells whether there is room for more faults. */
    public boolean add(BoundStatement bound) {
        gate.add(bound);
        return checker.add(bound);
    }

    public Review review() {
        return gate.and(new Review(checker.errors(), checker.warnings()));
    }
}
