package io.github.sqlsense.internal.template;

import io.github.sqlsense.core.internal.Language;
import io.github.sqlsense.core.internal.ParsedStatement;
import io.github.sqlsense.core.internal.Settings;
import io.github.sqlsense.core.internal.Source;
import io.github.sqlsense.core.internal.errors.Messages;
import io.github.sqlsense.core.internal.scan.TokenTypes;
import io.github.sqlsense.core.internal.template.jinja.BranchSearch;
import io.github.sqlsense.core.internal.template.jinja.Rendering;
import io.github.sqlsense.core.internal.template.jinja.Template;
import io.github.sqlsense.internal.embedded.StatementReader;
import io.github.sqlsense.syntax.Diagnostic;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A script with templates on, as the SQL texts that an engine could get from it. */
public final class TemplatedScript {
    private static final Pattern PLAIN_NAME = Pattern.compile("[a-z_][a-z0-9_]*");

    private final Language language;
    private final Source source;
    private final Settings settings;
    private final @Nullable Template template;

    public TemplatedScript(Language language, Source source, Settings settings) {
        this.language = language;
        this.source = source;
        this.settings = settings;
        Map<String, String> values = new HashMap<>(settings.templateOptions().values());
        if (language.delegates().isEmpty()) {
            // A dbt package has a branch for each engine, and only this one's can be taken.
            values.putIfAbsent("target.type", language.dialect().name().replace("postgresql", "postgres"));
        }
        template = Template.of(source, values);
    }

    /** The syntax errors of all branches, in the order of the text. */
    public List<Diagnostic> errors() {
        if (template == null) {
            return errorsOf(source);
        }
        Map<Integer, Diagnostic> errors = new TreeMap<>();
        Diagnostic misplaced = misplacedTag(template);
        if (misplaced != null) {
            errors.put(misplaced.position().startIndex(), misplaced);
        }
        BranchSearch search = search(template);
        for (Rendering way : search.ways()) {
            search.errors(way)
                    .forEach(error -> errors.putIfAbsent(error.position().startIndex(), error));
        }
        return new ArrayList<>(errors.values());
    }

    /** Gives each statement of each branch once, and then null. */
    public Supplier<@Nullable ParsedStatement> statements() {
        if (template == null) {
            StatementReader reader = reader(withValues(source));
            return () -> reader.next() ? reader.parseToBind() : null;
        }
        return new MergedWays(this, template, search(template));
    }

    /** The SQL of the first way that holds a word; null if none does. */
    public @Nullable Source sqlWith(String word) {
        List<Source> all = template == null
                ? List.of(source)
                : search(template).ways().stream().map(Rendering::sql).toList();
        return all.stream()
                .map(this::withValues)
                .filter(sql -> sql.text().contains(word))
                .findFirst()
                .orElse(null);
    }

    @Nullable
    Diagnostic misplacedTag(Template parsed) {
        Template.Fault fault = parsed.fault();
        if (fault == null) {
            return null;
        }
        String message =
                new Messages(TemplatedScript.class, settings.locale()).format(fault.key(), fault.tag(), fault.detail());
        return new Diagnostic(
                fault.key().equals("tag-too-deep") ? "too-deep" : "unmatched-tag",
                message,
                source.position(fault.start(), fault.end()));
    }

    Language language() {
        return language;
    }

    Source source() {
        return source;
    }

    Settings settings() {
        return settings;
    }

    Source withValues(Source sql) {
        return Substitution.apply(language, sql, settings);
    }

    StatementReader reader(Source sql) {
        return new StatementReader(language, sql, settings);
    }

    /** One part of a table's name as SQL. dbt quotes each, which shows only in a keyword or an odd name. */
    String quoted(String name) {
        boolean plain = PLAIN_NAME.matcher(name).matches()
                && language.types().keyword(name, 0, name.length()) == TokenTypes.WORD;
        return plain ? name : language.dialect().naming().quoted(name);
    }

    private BranchSearch search(Template parsed) {
        return new BranchSearch(parsed, this::quoted, this::errorsOf);
    }

    private List<Diagnostic> errorsOf(Source sql) {
        return reader(withValues(sql)).errors();
    }
}
