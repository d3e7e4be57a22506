package io.github.sqlsense.entities.rules.internal;

import io.github.sqlsense.entities.Access;
import io.github.sqlsense.entities.rules.RuleContext;
import java.util.Locale;
import java.util.Set;

/** The rules that look at what a script touches. */
public final class AccessRules {
    private AccessRules() {}

    public static void forbidden(Set<Access.Operation> operations, Access access, RuleContext context) {
        if (operations.contains(access.operation()) && !access.temporary()) {
            String key = access.name().isEmpty() ? "forbidden-operation.unnamed" : "forbidden-operation";
            String operation = access.operation().name().toLowerCase(Locale.ROOT);
            context.report(access.position(), Texts.of(context, key, operation, String.join(".", access.name())));
        }
    }

    public static void unknownEffect(Access access, RuleContext context) {
        Access.Doubt doubt = access.unknown();
        if (doubt != null) {
            context.report(
                    access.position(),
                    Texts.of(
                            context,
                            "unknown-effect",
                            doubt.name().toLowerCase(Locale.ROOT).replace('_', ' ')));
        }
    }
}
