package io.github.sqlsense.editor.internal.lsp;

import io.github.sqlsense.catalog.CatalogException;
import io.github.sqlsense.protocol.internal.CannotRun;
import io.github.sqlsense.protocol.internal.Failures;
import io.github.sqlsense.protocol.internal.Finding;
import io.github.sqlsense.syntax.Diagnostic;
import io.github.sqlsense.syntax.Review;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.eclipse.lsp4j.PublishDiagnosticsParams;
import org.jspecify.annotations.Nullable;

/**
 * The texts that the editor has open. Each is checked again when it changes, and all are when their DDL or options do.
 */
final class OpenDocuments {
    /** While keys come faster than this, in milliseconds, nothing is checked. */
    private static final long PAUSE = 120;

    /**
     * The disk is looked at this often, in milliseconds, or less often if looking would take a twentieth of the time.
     */
    private static final long LOOK_EVERY = 1000;

    private static final System.Logger LOG = System.getLogger(OpenDocuments.class.getName());

    private final Workspace workspace;
    private final Workers workers;
    private final Consumer<PublishDiagnosticsParams> publisher;
    private final Map<String, Snapshot> snapshots = new HashMap<>();
    private final Map<String, Future<?>> checks = new HashMap<>();
    private boolean watching;

    OpenDocuments(Workspace workspace, Workers workers, Consumer<PublishDiagnosticsParams> publisher) {
        this.workspace = workspace;
        this.workers = workers;
        this.publisher = publisher;
    }

    synchronized @Nullable Snapshot get(String uri) {
        return snapshots.get(uri);
    }

    /** A file's snapshot, which is that of the editor if it has this text open. */
    synchronized Snapshot of(Workspace.Neighbour file) {
        Snapshot open = snapshots.get(file.document().uri());
        return open != null && open.document.equals(file.document()) ? open : new Snapshot(file.document(), file::sql);
    }

    synchronized void put(Document document) {
        if (workspace.edited(document)) {
            renewAll();
        }
        renew(document);
        if (!watching) {
            watching = true;
            workers.later(LOOK_EVERY, this::watch);
        }
    }

    synchronized void save(String uri) {
        Snapshot saved = snapshots.get(uri);
        if (saved != null) {
            workspace.saved(saved.document);
        }
    }

    synchronized void close(String uri) {
        Snapshot closed = snapshots.remove(uri);
        cancel(checks.remove(uri));
        publisher.accept(new PublishDiagnosticsParams(uri, List.of()));
        if (closed != null && workspace.closed(closed.document)) {
            renewAll();
        }
    }

    /** Checks everything again if a file on disk has changed. */
    void refresh() {
        if (workspace.refresh()) {
            renewAll();
        }
    }

    private void watch() {
        long start = System.nanoTime();
        try {
            refresh();
        } finally {
            long spent = TimeUnit.NANOSECONDS.toMillis(System.nanoTime() - start);
            workers.later(Math.max(LOOK_EVERY, 20 * spent), this::watch);
        }
    }

    synchronized void renewAll() {
        List.copyOf(snapshots.values()).forEach(snapshot -> renew(snapshot.document));
    }

    private void renew(Document document) {
        Snapshot snapshot = new Snapshot(document, () -> workspace.sql(document), () -> workspace.options(document));
        snapshots.put(document.uri(), snapshot);
        cancel(checks.put(document.uri(), workers.after(PAUSE, () -> check(snapshot))));
    }

    private void check(Snapshot snapshot) {
        PublishDiagnosticsParams faults;
        try {
            faults = (workspace.checks(snapshot.document)
                            ? snapshot.faults()
                            : new Faults(snapshot.document, List.of()))
                    .published();
        } catch (CancellationException superseded) {
            // The newer text has a check of its own.
            return;
        } catch (RuntimeException | Error e) {
            if (!(e instanceof CannotRun || e instanceof CatalogException)) {
                LOG.log(System.Logger.Level.ERROR, "Cannot check " + snapshot.document.uri(), e);
            }
            // With the database down, the syntax can still be judged.
            List<Diagnostic> syntax =
                    e instanceof CatalogException ? snapshot.sql().validate(snapshot.document.text()) : List.of();
            faults = new Faults(snapshot.document, Finding.of(new Review(syntax, List.of())))
                    .notChecked(Failures.describe(e));
        }
        synchronized (this) {
            if (snapshot.equals(snapshots.get(snapshot.document.uri()))) {
                publisher.accept(faults);
            }
        }
    }

    private static void cancel(@Nullable Future<?> check) {
        if (check != null) {
            check.cancel(true);
        }
    }
}
