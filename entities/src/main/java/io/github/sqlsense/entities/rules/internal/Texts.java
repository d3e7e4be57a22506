package io.github.sqlsense.entities.rules.internal;

import io.github.sqlsense.core.internal.errors.Messages;
import io.github.sqlsense.entities.rules.RuleContext;
import java.util.stream.Stream;

/** The ready rules' messages. */
final class Texts {
    private Texts() {}

    static String of(RuleContext context, String key, String... names) {
        return new Messages(Texts.class, context.locale())
                .format(key, Stream.of(names).map(Messages::excerpt).toArray());
    }
}
