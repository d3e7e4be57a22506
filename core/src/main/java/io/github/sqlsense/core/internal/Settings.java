package io.github.sqlsense.core.internal;

import io.github.sqlsense.core.internal.template.TemplateOptions;
import io.github.sqlsense.syntax.Limits;
import java.io.Serializable;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The options that every service takes.
 *
 * @param version the engine's version as the user gave it, or null
 * @param values the engine's settings that a script starts with, by their lower-case keys
 * @param database the database that a script starts in, as {@code USE} takes it, or null
 * @param strict whether the catalog is complete, in functions and types too
 * @param optionalSemicolons whether a statement may end without one
 */
public record Settings(
        boolean templates,
        Limits limits,
        Locale locale,
        @Nullable String version,
        Map<String, String> values,
        @Nullable String database,
        boolean strict,
        boolean optionalSemicolons,
        TemplateOptions templateOptions)
        implements Serializable {
    public static final Settings DEFAULT = new Settings(
            false, Limits.DEFAULT, Locale.ENGLISH, null, Map.of(), null, false, false, TemplateOptions.NONE);

    public Settings {
        // An instance that the first release serialized has no values.
        values = values == null ? Map.of() : Map.copyOf(values);
        templateOptions = templateOptions == null ? TemplateOptions.NONE : templateOptions;
    }

    public Settings withTemplates(boolean changed) {
        return new Settings(
                changed, limits, locale, version, values, database, strict, optionalSemicolons, templateOptions);
    }

    public Settings withTemplateOptions(TemplateOptions changed) {
        return new Settings(templates, limits, locale, version, values, database, strict, optionalSemicolons, changed);
    }

    public Settings withLimits(Limits changed) {
        return new Settings(
                templates, changed, locale, version, values, database, strict, optionalSemicolons, templateOptions);
    }

    public Settings withLocale(Locale changed) {
        return new Settings(
                templates, limits, changed, version, values, database, strict, optionalSemicolons, templateOptions);
    }

    public Settings withVersion(String changed) {
        return new Settings(
                templates, limits, locale, changed, values, database, strict, optionalSemicolons, templateOptions);
    }

    public Settings withDatabase(String changed) {
        return new Settings(
                templates, limits, locale, version, values, changed, strict, optionalSemicolons, templateOptions);
    }

    public Settings withStrict(boolean changed) {
        return new Settings(
                templates, limits, locale, version, values, database, changed, optionalSemicolons, templateOptions);
    }

    public Settings withOptionalSemicolons(boolean changed) {
        return new Settings(templates, limits, locale, version, values, database, strict, changed, templateOptions);
    }

    public Settings withValue(String key, String value) {
        Map<String, String> changed = new HashMap<>(values);
        changed.put(key.strip().toLowerCase(Locale.ROOT), value.strip());
        return new Settings(
                templates, limits, locale, version, changed, database, strict, optionalSemicolons, templateOptions);
    }
}
