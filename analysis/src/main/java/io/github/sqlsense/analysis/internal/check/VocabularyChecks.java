package io.github.sqlsense.analysis.internal.check;

import io.github.sqlsense.analysis.internal.bind.ScriptBinder;
import io.github.sqlsense.analysis.internal.infer.Inference;
import io.github.sqlsense.analysis.internal.session.Session;
import io.github.sqlsense.ast.DataType;
import io.github.sqlsense.ast.FunctionCall;
import io.github.sqlsense.ast.Name;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Functions and types that nothing has. They are errors where the caller says that the catalog is complete. Elsewhere
 * they may be the user's own, so only a near miss of a built-in function gets a warning.
 */
final class VocabularyChecks {
    /** Shorter names are near misses of too many others. */
    private static final int SHORTEST_MISSPELT = 4;

    private static final int MOST_CANDIDATES = 200;

    private final Session session;
    private final Inference inference;
    private final Suggestions suggestions;
    private final FaultList errors;
    private final @Nullable FaultList warnings;
    private final boolean strict;

    VocabularyChecks(
            ScriptBinder script,
            Inference inference,
            Suggestions suggestions,
            FaultList errors,
            @Nullable FaultList warnings) {
        this.inference = inference;
        this.suggestions = suggestions;
        this.errors = errors;
        this.warnings = warnings;
        session = script.session();
        strict = script.settings().strict() && !session.isExtended();
    }

    void check(FunctionCall call) {
        Name name = call.name();
        Set<String> builtIn = inference.system().functionNames();
        FaultList faults = strict ? errors : warnings;
        boolean named = !name.isKeyword() && !name.isComputed() && !call.bare() && call.receiver() == null;
        if (faults == null
                || !named
                || builtIn.isEmpty()
                || !inference.overloadsOf(call).isEmpty()
                || inference.isCast(call)) {
            return;
        }
        if (name.parts().size() > 1) {
            if (strict && !session.isSystemName(name.keys())) {
                faults.add("unknown-function", name, name.dotted());
            }
        } else if (builtIn.contains(name.last().toLowerCase(Locale.ROOT))) {
            faults.add("unknown-function.release", name, name.last());
        } else if (strict || name.last().length() >= SHORTEST_MISSPELT) {
            String meant = suggestions.nearest(name.last(), name.text(), () -> functionNames(name));
            if (strict || meant != null) {
                faults.addMisspelt("unknown-function", name, name.last(), name.position(), meant);
            }
        }
    }

    private List<String> functionNames(Name name) {
        List<String> names = new ArrayList<>(inference.system().functionNames());
        names.addAll(session.functionNames(
                name.last().substring(0, Math.min(name.last().length(), 1)), MOST_CANDIDATES));
        return names;
    }

    void check(DataType declared) {
        Name name = declared.typeName();
        List<String> known = inference.system().typeNames();
        if (!strict
                || name == null
                || name.isComputed()
                || known.isEmpty()
                || inference.read(declared).isKnown()) {
            return;
        }
        boolean exists = known.contains(name.last().toLowerCase(Locale.ROOT))
                || inference.bindings().createdType(name) != null
                || session.isSystemName(name.keys())
                || session.table(name).definition() != null;
        if (!exists) {
            String meant = suggestions.nearest(name.last(), name.text(), () -> known);
            errors.addMisspelt("unknown-type", name, name.dotted(), name.position(), meant);
        }
    }
}
