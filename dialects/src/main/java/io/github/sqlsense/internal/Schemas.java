package io.github.sqlsense.internal;

import io.github.sqlsense.analysis.internal.bind.ScriptBinder;
import io.github.sqlsense.analysis.internal.session.Session;
import io.github.sqlsense.ast.internal.TypedStatement;
import io.github.sqlsense.core.internal.Interrupts;
import io.github.sqlsense.core.internal.Language;
import io.github.sqlsense.core.internal.Settings;
import io.github.sqlsense.core.internal.profile.Profile;
import io.github.sqlsense.schema.Schema;
import io.github.sqlsense.schema.internal.FoldedSchema;
import io.github.sqlsense.splitter.internal.Splitter;
import io.github.sqlsense.syntax.Diagnostic;
import java.util.ArrayList;
import java.util.List;

/** Runs scripts through one session, and gathers the tables that they leave and what could not be applied. */
public final class Schemas {
    private Schemas() {}

    public static Schema fold(Language language, Settings settings, List<String> scripts) {
        Session session = Session.describing(language, settings);
        ScriptBinder binder = new ScriptBinder(language, settings, session);
        List<Schema.Problem> problems = new ArrayList<>();
        for (int index = 0; index < scripts.size(); index++) {
            if (index > 0) {
                session.nextScript(lastProfile(language, settings, scripts.get(index - 1)));
            }
            for (TypedStatement statement : new Script(language, scripts.get(index), settings).typed()) {
                binder.define(statement);
                Diagnostic error = statement.error();
                for (Diagnostic diagnostic : error == null ? session.problems() : List.of(error)) {
                    problems.add(new Schema.Problem(index, diagnostic));
                }
            }
        }
        return new FoldedSchema(session.lastingTables(), problems);
    }

    /** A SET at a script's end is in the profile of none of its statements. */
    private static Profile lastProfile(Language language, Settings settings, String script) {
        Splitter splitter = new Splitter(language, script, settings);
        while (script.length() <= settings.limits().maxLength() && splitter.next()) {
            Interrupts.check();
        }
        return splitter.nextProfile();
    }
}
