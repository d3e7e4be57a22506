package io.github.sqlsense.entities.rules.internal;

import io.github.sqlsense.ast.AstNode;
import io.github.sqlsense.ast.CommonTable;
import io.github.sqlsense.ast.NamedTable;
import io.github.sqlsense.ast.Query;
import io.github.sqlsense.ast.Statement;
import io.github.sqlsense.ast.With;
import io.github.sqlsense.entities.rules.RuleContext;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;

/** Where each common table expression of a statement is read. */
public final class CteUses {
    private final Map<CommonTable, List<NamedTable>> uses = new LinkedHashMap<>();
    private final Map<With, Map<String, CommonTable>> byKey = new HashMap<>();

    private final Map<AstNode, With> withs = new HashMap<>();

    CteUses(Statement statement) {
        statement.findAll(With.class).forEach(with -> withs.put(Objects.requireNonNull(with.parent()), with));
        statement.findAll(CommonTable.class).forEach(cte -> uses.put(cte, new ArrayList<>()));
        for (NamedTable table : uses.isEmpty() ? List.<NamedTable>of() : statement.findAll(NamedTable.class)) {
            if (table.name().keys().size() == 1) {
                resolve(table);
            }
        }
    }

    /** A CTE that changes data runs whether it is read or not. A name that is filled in later may be any CTE's. */
    public static void unusedCte(Statement statement, RuleContext context) {
        CteUses found = new CteUses(statement);
        List<CommonTable> unused = found.uses.keySet().stream()
                .filter(cte -> cte.body() instanceof Query && found.of(cte).isEmpty())
                .toList();
        if (!unused.isEmpty() && !Unknowns.in(statement)) {
            unused.forEach(cte -> context.report(
                    cte.name(), Texts.of(context, "unused-cte", cte.name().last())));
        }
    }

    /** The places that read it, other than its own query. */
    List<NamedTable> of(CommonTable cte) {
        return uses.getOrDefault(cte, List.of());
    }

    private void resolve(NamedTable table) {
        for (AstNode above = table.parent(); above != null; above = above.parent()) {
            With with = withs.get(above);
            CommonTable cte = with == null ? null : named(with).get(table.name().lastKey());
            if (with != null
                    && cte != null
                    && (with.recursive() || cte.end() <= table.start() || table.end() <= with.start())) {
                if (table.start() < cte.start() || cte.end() <= table.start()) {
                    Objects.requireNonNull(uses.get(cte)).add(table);
                }
                return;
            }
        }
    }

    private Map<String, CommonTable> named(With with) {
        return byKey.computeIfAbsent(
                with,
                absent -> with.tables().stream()
                        .collect(Collectors.toMap(cte -> cte.name().lastKey(), cte -> cte, (first, second) -> first)));
    }
}
