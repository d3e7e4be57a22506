package io.github.sqlsense.editor.internal.lsp;

import io.github.sqlsense.Sql;
import io.github.sqlsense.entities.Entity;
import io.github.sqlsense.entities.EntityType;
import io.github.sqlsense.entities.Reference;
import io.github.sqlsense.syntax.Position;
import java.util.List;
import org.eclipse.lsp4j.Location;
import org.jspecify.annotations.Nullable;

/** Where a name is defined: in its own document, or else in a DDL file. */
public final class Definitions {
    private Definitions() {}

    static List<Location> of(Reference reference, Snapshot at, Workspace workspace) {
        Document document = at.document;
        Position own = reference.definition();
        if (own != null) {
            return List.of(new Location(document.uri(), document.range(own)));
        }
        List<Location> last = List.of();
        List<String> table = reference.table();
        for (Document file :
                table.isEmpty() ? List.<Document>of() : workspace.ddl(document, table.get(table.size() - 1))) {
            Position found = inDdl(reference, at.sql(), file.text());
            last = found == null ? last : List.of(new Location(file.uri(), file.range(found)));
        }
        return last;
    }

    /** Where a text of DDL last defines a table or a column. */
    public static @Nullable Position inDdl(Reference reference, Sql sql, String ddl) {
        Position last = null;
        for (Entity entity : sql.entities(ddl)) {
            boolean creates = entity.type() == EntityType.TABLE_CREATE || entity.type() == EntityType.VIEW_CREATE;
            if (creates && endAlike(entity.parts(), reference.table())) {
                last = within(entity, reference);
            }
        }
        return last;
    }

    private static Position within(Entity table, Reference reference) {
        return table.columns().stream()
                .filter(column -> reference.kind() == Reference.Kind.COLUMN
                        && endAlike(column.parts(), List.of(reference.name())))
                .findFirst()
                .orElse(table)
                .position();
    }

    private static boolean endAlike(List<String> one, List<String> other) {
        int shared = Math.min(one.size(), other.size());
        for (int back = 1; back <= shared; back++) {
            if (!one.get(one.size() - back).equalsIgnoreCase(other.get(other.size() - back))) {
                return false;
            }
        }
        return shared > 0;
    }
}
