package io.github.sqlsense.internal.postgresql;

import io.github.sqlsense.core.internal.Language;
import io.github.sqlsense.core.internal.Settings;
import io.github.sqlsense.core.internal.Source;
import io.github.sqlsense.core.internal.profile.Feature;
import io.github.sqlsense.core.internal.scan.TokenTypes;
import io.github.sqlsense.core.internal.scan.Tokens;
import io.github.sqlsense.internal.embedded.Embedded;
import io.github.sqlsense.internal.embedded.EmbeddedFinder;
import io.github.sqlsense.internal.embedded.StringConstants;
import io.github.sqlsense.internal.postgresql.plpgsql.PlPgSql;
import io.github.sqlsense.internal.postgresql.plpgsql.RoutineHead;
import java.util.List;

/** Finds the body of a function, a procedure or {@code DO}, and the statement that psql makes of {@code \copy}. */
final class RoutineBodies implements EmbeddedFinder {
    private final Source source;
    private final Settings settings;

    RoutineBodies(Source source, Settings settings) {
        this.source = source;
        this.settings = settings;
    }

    @Override
    public List<Embedded> find(Tokens tokens, TokenTypes types) {
        String verb = types.name(tokens.type(0));
        if (verb.equals("BackslashCommand")) {
            return ClientCopy.find(source, tokens);
        }
        RoutineHead head =
                verb.equals("CREATE") || verb.equals("DO") ? RoutineHead.of(source.text(), tokens, types) : null;
        if (head == null) {
            return List.of();
        }
        int body = head.body();
        Language language = tokens.language();
        boolean backslashes = language != null && language.profile().has(Feature.BACKSLASH_ESCAPES);
        Source text = StringConstants.value(source, tokens.start(body), tokens.end(body), backslashes);
        if (text != null && head.language().equals("plpgsql")) {
            return List.of(PlPgSql.read(text, head, source.position(tokens.start(body), tokens.end(body)), settings));
        }
        return List.of(Embedded.of(body, head.language().equals("sql") ? text : null));
    }
}
