package io.github.sqlsense.analysis.internal.scope;

import io.github.sqlsense.ast.Delete;
import io.github.sqlsense.ast.Insert;
import io.github.sqlsense.ast.Name;
import io.github.sqlsense.ast.Statement;
import io.github.sqlsense.ast.Truncate;
import java.util.List;

/**
 * A change to a table or view.
 *
 * @param node its name
 * @param columns the columns stored, under the target's names, each with what it is computed from
 */
public record Write(Name node, Dataset table, Kind kind, List<Field> columns) {
    /** How a table changes. */
    public enum Kind {
        /** It is created with no rows, and replaces nothing. */
        DECLARE,
        /** It is created from a query, in place of another or by renaming. */
        CREATE,
        INSERT,
        /** Rows take the place of all that it has, or of some. */
        OVERWRITE,
        UPDATE,
        DELETE,
        TRUNCATE,
        ALTER,
        /** A view gets a new query. */
        REDEFINE,
        DROP,
        /** A statement names it that is not known to leave it alone. */
        OTHER;

        public boolean creates() {
            return this == DECLARE || this == CREATE;
        }
    }

    /** Whether none of the rows that the table had are left. */
    public boolean replacesAll() {
        Statement statement = node.enclosing(Statement.class);
        if (statement instanceof Insert insert) {
            return insert.overwrite() && insert.partition().isEmpty() && insert.replaceWhere() == null;
        }
        if (statement instanceof Delete delete) {
            return delete.where() == null
                    && delete.limit() == null
                    && delete.from().isEmpty();
        }
        return statement instanceof Truncate truncate ? truncate.partition().isEmpty() : kind == Kind.REDEFINE;
    }
}
