package io.github.sqlsense.core.internal.template.jinja;

import io.github.sqlsense.core.internal.Source;
import java.util.List;

/** One way through a template. */
public final class Rendering {
    private final Source sql;
    private final List<TableReference> tables;
    private final boolean mayRunMore;
    final Guesses guesses;

    Rendering(Source sql, List<TableReference> tables, boolean mayRunMore, Guesses guesses) {
        this.sql = sql;
        this.tables = tables;
        this.mayRunMore = mayRunMore;
        this.guesses = guesses;
    }

    /** The SQL, in which only placeholders are left of Jinja. */
    public Source sql() {
        return sql;
    }

    /** The tables that were named on the way, whether or not they reach the SQL. */
    public List<TableReference> tables() {
        return tables;
    }

    /** Whether the template may send more SQL than this, through a hook or a macro that is not at hand. */
    public boolean mayRunMore() {
        return mayRunMore;
    }

    /** Whether the way rests on guesses of more than one condition. */
    public boolean guessesSeveral() {
        return guesses.conditions() > 1;
    }
}
