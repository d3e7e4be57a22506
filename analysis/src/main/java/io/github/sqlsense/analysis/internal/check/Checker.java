package io.github.sqlsense.analysis.internal.check;

import io.github.sqlsense.analysis.internal.bind.ScriptBinder;
import io.github.sqlsense.analysis.internal.scope.BoundStatement;
import io.github.sqlsense.analysis.internal.typing.Rule;
import io.github.sqlsense.analysis.internal.typing.TypingFacts;
import io.github.sqlsense.ast.SetStatement;
import io.github.sqlsense.ast.Statement;
import io.github.sqlsense.ast.internal.TemplateDoubts;
import io.github.sqlsense.core.internal.Source;
import io.github.sqlsense.core.internal.errors.Messages;
import io.github.sqlsense.core.internal.errors.NameSlips;
import io.github.sqlsense.syntax.Diagnostic;
import io.github.sqlsense.syntax.Position;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;

/** Reports what an engine is sure to refuse once it has parsed a script. It belongs to one call. */
public final class Checker {
    private static final List<String> LOOSENING = List.of("unsafe_casts", "legacy", "coercion");

    private final ScriptBinder script;
    private final List<String> unseenKeys;
    private boolean loose;
    private final Messages messages;
    private final Suggestions suggestions;
    private final int maxErrors;
    private final boolean warns;
    private final Set<Diagnostic> warnings = new LinkedHashSet<>();
    /** Each way to read a template finds the faults of the text that they share. */
    private final Set<Diagnostic> errors = new LinkedHashSet<>();

    /** Warnings are sought only if they are wanted. */
    public Checker(ScriptBinder script, boolean warns) {
        this.warns = warns;
        this.script = script;
        unseenKeys = new ArrayList<>(script.settings().values().keySet());
        messages = new Messages(Checker.class, script.settings().locale());
        suggestions = new Suggestions(script.engine().naming());
        maxErrors = script.settings().limits().maxErrors();
        List<Diagnostic> broken = script.session().brokenDefinitions();
        if (script.settings().strict() && !broken.isEmpty()) {
            Diagnostic first = broken.get(0);
            String message = messages.format(
                    "broken-ddl",
                    first.position().startLine() + ":" + first.position().startColumn(),
                    first.message());
            errors.add(new Diagnostic("broken-ddl", message, new Source("").position(0, 0)));
        }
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
            FaultList doubts = new FaultList(messages, maxErrors - warnings.size() - 1);
            new StatementChecks(script, bound, faults, (warns && !doubts.isFull()) ? doubts : null, suggestions)
                    .check(statement, isLoose(bound));
            warnings.addAll(doubts.sorted());
            errors.addAll(NameSlips.explain(
                    bound.typed().parsed().program(),
                    TemplateDoubts.sureAmong(faults.sorted(), bound.typed().parsed(), script.settings()),
                    script.settings().locale()));
        }
        return errors.size() <= maxErrors;
    }

    /** Whether a setting or a statement so far has changed the engine's conversions. */
    private boolean isLoose(BoundStatement bound) {
        if (bound.statement() instanceof SetStatement set) {
            set.settings().forEach(setting -> unseenKeys.add(setting.key()));
        }
        if (!unseenKeys.isEmpty()) {
            TypingFacts facts = bound.inference().system().facts();
            List<String> words = facts.has(Rule.LOOSENING_SETTINGS) ? facts.values(Rule.LOOSENING_SETTINGS) : LOOSENING;
            loose |= unseenKeys.stream()
                    .anyMatch(key -> words.stream().anyMatch(key.toLowerCase(Locale.ROOT)::contains));
            unseenKeys.clear();
        }
        return loose || script.session().isExtended();
    }

    public List<Diagnostic> warnings() {
        return warnings.stream().limit(maxErrors).toList();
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
