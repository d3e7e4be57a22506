package io.github.sqlsense.internal;

import io.github.sqlsense.analysis.internal.bind.ScriptBinder;
import io.github.sqlsense.analysis.internal.session.Snapshot;
import io.github.sqlsense.catalog.Catalog;
import io.github.sqlsense.catalog.Table;
import io.github.sqlsense.core.internal.Language;
import io.github.sqlsense.core.internal.Settings;
import java.io.Serializable;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The tables that a script of DDL leaves. It is serialized as its text. */
public final class DdlCatalog implements Catalog, Snapshot.Holder, Serializable {
    private static final long serialVersionUID = 1;

    private final String dialect;
    private final Settings settings;
    private final String ddl;

    @SuppressWarnings("serial") // It can be serialized if the catalog below can.
    private final @Nullable Catalog below;

    private final transient Snapshot folded;

    public DdlCatalog(String dialect, Settings settings, @Nullable Catalog below, String ddl) {
        this.dialect = dialect;
        this.settings = settings;
        this.below = below;
        this.ddl = ddl;
        Language language = Languages.named(dialect).under(settings);
        ScriptBinder binder = new ScriptBinder(language, settings, below);
        new Script(language, ddl, settings).typed().forEach(binder::define);
        folded = binder.session().close();
    }

    @Override
    public Snapshot snapshot() {
        return folded;
    }

    @Override
    public Optional<Table> table(List<String> name) {
        return folded.table(name);
    }

    @Override
    public List<String> tables(List<String> database, String prefix, int limit) {
        return folded.tables(database, prefix, limit);
    }

    @Override
    public List<String> databases(List<String> catalog, String prefix, int limit) {
        return folded.databases(catalog, prefix, limit);
    }

    private Object readResolve() {
        return new DdlCatalog(dialect, settings, below, ddl);
    }
}
