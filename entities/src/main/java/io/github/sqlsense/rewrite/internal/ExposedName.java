package io.github.sqlsense.rewrite.internal;

import io.github.sqlsense.ast.*;
import io.github.sqlsense.ast.internal.Landmarks;
import io.github.sqlsense.ast.internal.Landmarks.Span;
import io.github.sqlsense.spi.Naming;

/**
 * The one word by which a statement knows a table.
 *
 * @param node where it comes from
 * @param text how it is written
 * @param key how it is compared
 */
record ExposedName(Name node, String text, String key) {
    /** The last part of a name. */
    static ExposedName of(Name name, Naming naming) {
        int last = name.parts().size() - 1;
        Span written = Landmarks.isAsWritten(name) ? Landmarks.parts(name, last, last + 1) : null;
        String text = written == null
                ? naming.quoted(name.lastKey())
                : name.text().substring(written.start() - name.start(), written.end() - name.start());
        return new ExposedName(name, text, name.lastKey());
    }

    static ExposedName of(NamedTable table, Naming naming) {
        return of(table.alias() == null ? table.name() : table.alias(), naming);
    }
}
