package io.github.sqlsense.entities.internal.lineage;

import io.github.sqlsense.analysis.internal.engine.Engine;
import io.github.sqlsense.analysis.internal.session.Session;
import io.github.sqlsense.ast.FunctionCall;
import io.github.sqlsense.ast.Name;
import io.github.sqlsense.ast.TableFunction;
import io.github.sqlsense.spi.Semantics.Trait;

/** Tells a call of the engine's own function from one of a user's. */
public final class BuiltInCalls {
    private BuiltInCalls() {}

    public static boolean isBuiltIn(FunctionCall call, Engine engine, Session.Moment session) {
        Name name = call.name();
        if (name.isKeyword()) {
            return true;
        }
        boolean own = name.parts().size() == 1
                ? !isSpacedOut(call, engine)
                : (!(call.parent() instanceof TableFunction) || engine.has(Trait.WRITING_FUNCTIONS))
                        && session.isSystemName(name.parts());
        return own
                && engine.builtins().functions().containsKey(engine.functionKey(name))
                && !session.declaresFunction(name.last());
    }

    /** MySQL looks for a stored function in {@code now ()}, and in {@code `now`()}. */
    private static boolean isSpacedOut(FunctionCall call, Engine engine) {
        Name name = call.name();
        return !call.bare()
                && engine.facts().isTightCall(name.last())
                && (name.isQuoted(0) || !call.text().startsWith("(", name.end() - call.start()));
    }
}
