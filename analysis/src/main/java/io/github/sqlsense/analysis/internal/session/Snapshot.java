package io.github.sqlsense.analysis.internal.session;

import io.github.sqlsense.analysis.internal.catalog.Contents;
import io.github.sqlsense.analysis.internal.catalog.Names;
import io.github.sqlsense.analysis.internal.catalog.Overlay;
import io.github.sqlsense.analysis.internal.catalog.Rules;
import io.github.sqlsense.analysis.internal.catalog.Store;
import io.github.sqlsense.analysis.internal.type.TypeTable;
import io.github.sqlsense.catalog.Catalog;
import io.github.sqlsense.catalog.Table;
import io.github.sqlsense.catalog.UserFunction;
import io.github.sqlsense.core.internal.Language;
import io.github.sqlsense.syntax.Diagnostic;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * What a session has left, as a catalog that any thread may read. A session that opens over it goes on from the same
 * state, so a run of them costs only what each script changes, and a look-up passes through no layers.
 */
public final class Snapshot implements Catalog {
    final Language language;
    final @Nullable Catalog below;
    final Contents contents;
    final Declarations declarations;
    final Doubts doubts;
    final List<Diagnostic> broken;

    /** A catalog that stands for a snapshot. */
    public interface Holder {
        Snapshot snapshot();
    }

    Snapshot(
            Language language,
            @Nullable Catalog below,
            Contents contents,
            Declarations declarations,
            Doubts doubts,
            List<Diagnostic> broken) {
        this.language = language;
        this.below = below;
        this.contents = contents;
        this.declarations = declarations;
        this.doubts = doubts;
        this.broken = List.copyOf(broken);
    }

    /** The snapshot that a catalog is, if a session of this dialect has left it. */
    static @Nullable Snapshot of(@Nullable Catalog catalog, Language language) {
        Catalog inner = catalog instanceof Holder holder ? holder.snapshot() : catalog;
        return inner instanceof Snapshot snapshot
                        && snapshot.language
                                .dialect()
                                .name()
                                .equals(language.dialect().name())
                ? snapshot
                : null;
    }

    private Overlay overlay() {
        return new Overlay(new Store(Rules.of(language), TypeTable.of(language)::read, below, contents));
    }

    /** A table that was defined in a way that was not understood has any columns. */
    @Override
    public Optional<Table> table(List<String> name) {
        if (name.isEmpty()) {
            return Optional.empty();
        }
        Optional<Table> table =
                doubts.mayDiffer(name) ? Optional.empty() : overlay().table(name);
        return table.isEmpty() && doubts.mayExist(name)
                ? Optional.of(new Table(name, false, List.of(), false, null))
                : table;
    }

    @Override
    public List<String> tables(List<String> database, String prefix, int limit) {
        return overlay().tables(database, prefix, limit);
    }

    @Override
    public List<String> catalogs(String prefix, int limit) {
        return overlay().catalogs(prefix, limit);
    }

    @Override
    public List<String> databases(List<String> catalog, String prefix, int limit) {
        return overlay().databases(catalog, prefix, limit);
    }

    @Override
    public List<UserFunction> function(List<String> name) {
        boolean declared = !name.isEmpty() && declarations.functions().contains(Names.lower(Names.last(name)));
        return declared
                ? List.of(UserFunction.named(Names.last(name)))
                : overlay().function(name);
    }

    @Override
    public List<String> functions(List<String> database, String prefix, int limit) {
        return declarations.functionNames(prefix, limit, overlay().functions(database, prefix, limit));
    }
}
