package io.github.sqlsense.internal;

import io.github.sqlsense.Sql;
import io.github.sqlsense.syntax.Diagnostic;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/** Judges a rewritten text as the engine would. */
public final class RewriteJudge {
    private RewriteJudge() {}

    /**
     * Its syntax errors or, where there is a catalog, the faults of kinds that the old text did not have. A table that
     * the catalog lacks is none, since a new name or a filter's own table need not be there.
     */
    public static List<Diagnostic> newFaults(Sql sql, boolean hasCatalog, String before, String after) {
        if (!hasCatalog) {
            return sql.validate(after);
        }
        List<Diagnostic> faults = new ArrayList<>(sql.check(after));
        faults.removeIf(fault -> fault.code().equals("unknown-table"));
        if (!faults.isEmpty()) {
            Set<String> known = sql.check(before).stream().map(Diagnostic::code).collect(Collectors.toSet());
            faults.removeIf(fault -> known.contains(fault.code()));
        }
        return faults;
    }
}
