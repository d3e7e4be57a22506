package io.github.sqlsense.editor.internal.lsp;

import io.github.sqlsense.Sql;
import io.github.sqlsense.protocol.internal.options.Options;
import java.nio.file.Path;
import java.util.List;

/** What lies around the open documents: their options, their DDL, and the other files. Thread-safe. */
public interface Workspace {
    /**
     * The services for a document.
     *
     * @throws CannotRun if its options or its DDL cannot be had
     */
    Sql sql(Document document);

    /** The DDL whose tables a document sees, in order. Only files that may hold a word are given. */
    List<Document> ddl(Document document, String word);

    /** The other files that may hold a word and in which a table of some name is the one that it is in a document. */
    List<Neighbour> neighbours(Document document, String word);

    /** All files that may hold a word. */
    List<Neighbour> files(String word);

    /** A file, and the services to read it with. */
    record Neighbour(Document document, Sql sql) {}

    /** A document's options, for what its services do not hold. */
    default Options options(Document document) {
        return Options.NONE;
    }

    /** Whether a document's faults are to be shown. */
    default boolean checks(Document document) {
        return true;
    }

    /** Learns the folders that the editor has open. */
    default void folders(List<Path> folders) {}

    /** Learns a document's text in the editor, and tells whether other documents depend on it. */
    boolean edited(Document document);

    default void saved(Document document) {}

    /** Goes back to a document's saved text, and tells whether other documents depend on it. */
    boolean closed(Document document);

    /** A workspace whose catalogs are made of other texts of some documents. This one stays as it is. */
    Workspace with(List<Document> changed);

    /** Looks for changes on disk, and tells whether there were any. */
    default boolean refresh() {
        return false;
    }
}
