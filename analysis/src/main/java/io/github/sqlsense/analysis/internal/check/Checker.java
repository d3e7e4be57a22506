package io.github.sqlsense.analysis.internal.check;

import io.github.sqlsense.analysis.internal.bind.ScriptBinder;
import io.github.sqlsense.analysis.internal.scope.BoundStatement;
import io.github.sqlsense.ast.Statement;
import io.github.sqlsense.ast.internal.TypedStatement;
import io.github.sqlsense.core.internal.errors.Messages;
import io.github.sqlsense.core.internal.errors.NameSlips;
import io.github.sqlsense.syntax.Diagnostic;
import io.github.sqlsense.syntax.Position;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** Reports what an engine is sure to refuse once it has parsed a script. It belongs to one call. */
public final class Checker {
    private final ScriptBinder script;
    private final Messages messages;
    private final Suggestions suggestions;
    private final int maxErrors;
    /** Each way to read a template finds the faults of the text that they share. */
    private final Set<Diagnostic> errors = new LinkedHashSet<>();

    public Checker(ScriptBinder script) {
        this.script = script;
        messages = new Messages(Checker.class, script.settings().locale());
        suggestions = new Suggestions(script.engine().naming());
        maxErrors = script.settings().limits().maxErrors();
    }

    /** The syntax error of each broken statement and the faults of the others, up to a limit. */
    public static List<Diagnostic> check(ScriptBinder script, Iterable<TypedStatement> statements) {
        Checker checker = new Checker(script);
        script.readWhile(statements, checker::add);
        return checker.errors();
    }

    /** Checks a statement before it takes effect, and tells whether there is room for more faults. */
    public boolean add(BoundStatement bound) {
        Diagnostic error =
                bound.error() != null ? bound.error() : bound.typed().parsed().bodyFault();
        Statement statement = bound.statement();
        if (errors.size() > maxErrors) {
            return false;
        }
        if (error != null) {
            errors.add(error);
        } else if (statement != null && bound.isUnderstood()) {
            FaultList faults = new FaultList(messages, maxErrors - errors.size());
            new StatementChecks(script, bound, faults, suggestions).check(statement);
            errors.addAll(NameSlips.explain(
                    bound.typed().parsed().program(),
                    TemplateDoubts.sureAmong(
                            faults.sorted(), bound.typed().parsed().program(), script.settings()),
                    script.settings().locale()));
        }
        return errors.size() <= maxErrors;
    }

    public List<Diagnostic> errors() {
        List<Diagnostic> all = new ArrayList<>(errors);
        if (all.size() > maxErrors) {
            Position rest = all.get(maxErrors).position();
            all.subList(maxErrors, all.size()).clear();
            String message = new Messages(Messages.class, script.settings().locale())
                    .format("too-many-errors", String.valueOf(maxErrors));
            all.add(new Diagnostic("too-many-errors", message, rest));
        }
        return List.copyOf(all);
    }
}
