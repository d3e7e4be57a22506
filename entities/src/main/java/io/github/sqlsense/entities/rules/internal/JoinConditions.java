package io.github.sqlsense.entities.rules.internal;

import io.github.sqlsense.ast.AstNode;
import io.github.sqlsense.ast.ColumnReference;
import io.github.sqlsense.ast.Delete;
import io.github.sqlsense.ast.DerivedTable;
import io.github.sqlsense.ast.Expression;
import io.github.sqlsense.ast.Join;
import io.github.sqlsense.ast.JoinType;
import io.github.sqlsense.ast.JoinedTables;
import io.github.sqlsense.ast.NamedTable;
import io.github.sqlsense.ast.Relation;
import io.github.sqlsense.ast.RelationStep;
import io.github.sqlsense.ast.Select;
import io.github.sqlsense.ast.Update;
import io.github.sqlsense.entities.rules.RuleContext;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The rule {@code join-without-condition}. The items of a FROM fall into groups that conditions tie together, and each
 * item that starts a further group pairs every row with every other. CROSS JOIN says that this is meant.
 */
public final class JoinConditions {
    private final List<Relation> items = new ArrayList<>();
    /** For each item, an earlier one of its group, or itself. */
    private final List<Integer> groups = new ArrayList<>();

    private final Map<String, Integer> byQualifier = new HashMap<>();
    private final List<Expression> ons = new ArrayList<>();

    private JoinConditions() {}

    public static void check(AstNode node, RuleContext context) {
        if (node instanceof Select select) {
            check(select.from(), select.where(), context);
        } else if (node instanceof Update update) {
            check(
                    Stream.concat(Stream.of(update.target()), update.from().stream())
                            .toList(),
                    update.where(),
                    context);
        } else if (node instanceof Delete delete && !delete.from().isEmpty()) {
            // A target may be just the name of an item of FROM.
            Set<String> inFrom = delete.from().stream()
                    .flatMap(item -> item.findAll(Relation.class).stream())
                    .map(Conditions::qualifier)
                    .collect(Collectors.toSet());
            Stream<NamedTable> others =
                    delete.targets().stream().filter(target -> !inFrom.contains(Conditions.qualifier(target)));
            check(Stream.<Relation>concat(others, delete.from().stream()).toList(), delete.where(), context);
        }
    }

    private static void check(List<Relation> from, @Nullable Expression where, RuleContext context) {
        JoinConditions joins = new JoinConditions();
        from.forEach(joins::add);
        if (joins.items.size() < 2) {
            return;
        }
        if (!Conditions.conjuncts(where).stream().allMatch(joins::tie)) {
            return;
        }
        joins.ons.stream().flatMap(on -> Conditions.conjuncts(on).stream()).forEach(joins::tie);
        for (int item = 1; item < joins.items.size(); item++) {
            if (joins.group(item) == item) {
                context.report(joins.items.get(item), Texts.of(context, "join-without-condition"));
            }
        }
    }

    /** Adds the tables of an item, and gives the number of the first. */
    private int add(Relation relation) {
        int first = items.size();
        if (relation instanceof JoinedTables joined) {
            add(joined.first());
            for (RelationStep step : joined.steps()) {
                if (step instanceof Join join) {
                    int right = add(join.right());
                    if (join.on() != null) {
                        ons.add(join.on());
                    }
                    if (join.on() != null
                            || join.natural()
                            || !join.using().isEmpty()
                            || join.type() == JoinType.CROSS) {
                        unite(first, right);
                    }
                } else {
                    byQualifier.putIfAbsent(Conditions.qualifier(step), first);
                }
            }
        } else {
            items.add(relation);
            groups.add(first);
            if (dependsOnItsLeft(relation)) {
                unite(0, first);
            }
        }
        byQualifier.putIfAbsent(Conditions.qualifier(relation), first);
        return first;
    }

    /** A function, a lateral query and a path such as {@code o.items} give rows for each row to their left. */
    private boolean dependsOnItsLeft(Relation relation) {
        if (relation instanceof NamedTable table) {
            List<String> keys = table.name().keys();
            return keys.size() > 1 && byQualifier.containsKey(keys.get(0));
        }
        return !(relation instanceof DerivedTable derived) || derived.lateral();
    }

    /** Ties the items that a condition names. False if it may name several, and which cannot be told. */
    private boolean tie(Expression condition) {
        List<ColumnReference> columns = condition.findAll(ColumnReference.class);
        int first = -1;
        for (ColumnReference column : columns) {
            List<String> keys = column.name().keys();
            Integer item = keys.subList(0, keys.size() - 1).stream()
                    .map(byQualifier::get)
                    .filter(Objects::nonNull)
                    .findFirst()
                    .orElse(null);
            if (item == null && columns.size() > 1) {
                return false;
            }
            if (item != null) {
                first = first < 0 ? item : first;
                unite(first, item);
            }
        }
        return !Unknowns.is(condition);
    }

    private int group(int item) {
        int at = item;
        while (groups.get(at) != at) {
            groups.set(at, groups.get(groups.get(at)));
            at = groups.get(at);
        }
        return at;
    }

    private void unite(int one, int other) {
        int ofOne = group(one);
        int ofOther = group(other);
        groups.set(Math.max(ofOne, ofOther), Math.min(ofOne, ofOther));
    }
}
