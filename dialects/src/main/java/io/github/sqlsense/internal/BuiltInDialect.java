package io.github.sqlsense.internal;

import io.github.sqlsense.ast.internal.TextRules;
import io.github.sqlsense.core.internal.profile.Releases;
import io.github.sqlsense.core.internal.profile.VersionedDialect;
import io.github.sqlsense.spi.Naming;
import java.util.Locale;

/** What the specs of the library's own dialects have in common. */
public abstract class BuiltInDialect implements VersionedDialect, TextRules {
    private final String title;
    private final String parser;
    private final Naming naming;
    private final Releases releases;

    protected BuiltInDialect(String title, String parser, Naming naming, Releases releases) {
        this.releases = releases;
        this.title = title;
        this.parser = parser;
        this.naming = naming;
    }

    @Override
    public final String name() {
        return title.toLowerCase(Locale.ROOT);
    }

    @Override
    public final String title() {
        return title;
    }

    @Override
    public final String parserClass() {
        return "io.github.sqlsense.antlr." + name() + "." + parser;
    }

    @Override
    public final Releases releases() {
        return releases;
    }

    @Override
    public final Naming naming() {
        return naming;
    }
}
