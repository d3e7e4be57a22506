package io.github.sqlsense.editor.internal.lsp;

import io.github.sqlsense.Analysis;
import io.github.sqlsense.Sql;
import io.github.sqlsense.entities.Reference;
import io.github.sqlsense.protocol.internal.Finding;
import io.github.sqlsense.protocol.internal.options.Options;
import io.github.sqlsense.syntax.Caret;
import io.github.sqlsense.syntax.Review;
import io.github.sqlsense.syntax.SqlNode;
import io.github.sqlsense.syntax.Token;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** One version of a document. What is learnt of it is learnt once, when it is first asked for. Thread-safe. */
final class Snapshot {
    final Document document;

    private final Once<Sql> sql;
    private final Once<List<Token>> tokens;
    private final Once<SqlNode> tree;
    private final Once<Analysis> analysis;
    private final Once<Faults> faults;

    /** A snapshot that is not for showing faults. */
    Snapshot(Document document, Supplier<Sql> services) {
        this(document, services, () -> Options.NONE);
    }

    Snapshot(Document document, Supplier<Sql> services, Supplier<Options> options) {
        this.document = document;
        sql = new Once<>(services);
        tokens = new Once<>(() -> sql().tokens(document.text()));
        tree = new Once<>(() -> sql().parse(document.text()).tree());
        analysis = new Once<>(() -> sql().analyze(document.text()));
        faults = new Once<>(() -> new Faults(document, Finding.of(Finding.wanted(review(), sql(), options.get()))));
    }

    Sql sql() {
        return sql.get();
    }

    List<Token> tokens() {
        return tokens.get();
    }

    /** The tree of the text as it is written. */
    SqlNode tree() {
        return tree.get();
    }

    Analysis analysis() {
        return analysis.get();
    }

    /**
     * An analysis holds the whole tree, so a text may be too large for one and still be checked, statement by
     * statement.
     */
    boolean isAnalysedWhole() {
        return analysis().errors().stream().noneMatch(error -> error.code().equals("too-large"));
    }

    Optional<Reference> resolve(Caret caret) {
        return isAnalysedWhole() ? analysis().resolve(caret) : sql().resolve(document.text(), caret);
    }

    private Review review() {
        return isAnalysedWhole() ? analysis().review() : sql().review(document.text());
    }

    Faults faults() {
        return faults.get();
    }

    /** Work that was interrupted or failed leaves nothing, so the next to ask does it. */
    private static final class Once<T> {
        private final Supplier<T> work;
        private @Nullable T result;

        Once(Supplier<T> work) {
            this.work = work;
        }

        synchronized T get() {
            if (result == null) {
                result = work.get();
            }
            return result;
        }
    }
}
