package io.github.sqlsense.internal;

import io.github.sqlsense.analysis.internal.bind.ScriptBinder;
import io.github.sqlsense.analysis.internal.session.Snapshot;
import io.github.sqlsense.catalog.Catalog;
import io.github.sqlsense.catalog.Table;
import io.github.sqlsense.catalog.UserFunction;
import io.github.sqlsense.core.internal.Language;
import io.github.sqlsense.core.internal.Settings;
import java.io.Serializable;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The tables that a script of DDL leaves. It is serialized as its text, with the catalog below. */
public final class DdlCatalog implements Catalog, Snapshot.Holder, Serializable {
    private static final long serialVersionUID = 1;

    private final transient Step step;
    private final transient @Nullable Catalog below;
    private final transient Snapshot folded;

    public DdlCatalog(String dialect, Settings settings, @Nullable Catalog below, String ddl) {
        step = new Step(dialect, settings, ddl);
        this.below = below;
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
    public List<String> catalogs(String prefix, int limit) {
        return folded.catalogs(prefix, limit);
    }

    @Override
    public List<String> databases(List<String> catalog, String prefix, int limit) {
        return folded.databases(catalog, prefix, limit);
    }

    @Override
    public List<UserFunction> function(List<String> name) {
        return folded.function(name);
    }

    @Override
    public List<String> functions(List<String> database, String prefix, int limit) {
        return folded.functions(database, prefix, limit);
    }

    /** A run of these is written as a list, as thousands inside one another would overflow the stack. */
    private Object writeReplace() {
        Deque<Step> steps = new ArrayDeque<>();
        Catalog bottom = this;
        while (bottom instanceof DdlCatalog layer) {
            steps.push(layer.step);
            bottom = layer.below;
        }
        return new Written(bottom, List.copyOf(steps));
    }

    private record Step(String dialect, Settings settings, String ddl) implements Serializable {}

    private record Written(@Nullable Catalog bottom, List<Step> steps) implements Serializable {
        private Object readResolve() {
            Catalog catalog = bottom;
            for (Step step : steps) {
                catalog = new DdlCatalog(step.dialect(), step.settings(), catalog, step.ddl());
            }
            return Objects.requireNonNull(catalog);
        }
    }
}
