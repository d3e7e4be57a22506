package io.github.sqlsense.entities.rules.internal;

import io.github.sqlsense.ast.Aliased;
import io.github.sqlsense.ast.AstNode;
import io.github.sqlsense.ast.ColumnReference;
import io.github.sqlsense.ast.CommonTable;
import io.github.sqlsense.ast.CreateView;
import io.github.sqlsense.ast.Delete;
import io.github.sqlsense.ast.DerivedTable;
import io.github.sqlsense.ast.ExplicitTable;
import io.github.sqlsense.ast.Expression;
import io.github.sqlsense.ast.Join;
import io.github.sqlsense.ast.JoinedTables;
import io.github.sqlsense.ast.Merge;
import io.github.sqlsense.ast.MergeMatch;
import io.github.sqlsense.ast.MultiInsert;
import io.github.sqlsense.ast.Name;
import io.github.sqlsense.ast.NamedTable;
import io.github.sqlsense.ast.Query;
import io.github.sqlsense.ast.Relation;
import io.github.sqlsense.ast.RelationStep;
import io.github.sqlsense.ast.ReplaceQuery;
import io.github.sqlsense.ast.Select;
import io.github.sqlsense.ast.SelectItem;
import io.github.sqlsense.ast.SetOperation;
import io.github.sqlsense.ast.SetStep;
import io.github.sqlsense.ast.Star;
import io.github.sqlsense.ast.Statement;
import io.github.sqlsense.ast.TableArgument;
import io.github.sqlsense.ast.TableFunction;
import io.github.sqlsense.ast.Update;
import io.github.sqlsense.ast.Window;
import io.github.sqlsense.core.internal.Interrupts;
import io.github.sqlsense.entities.rules.RuleContext;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The rule {@code missing-partition-filter}. From each place that reads a partitioned table it follows the partition's
 * columns outwards, as far as an engine can push a filter inwards. Each way out must meet a filter.
 */
public final class PartitionFilters {
    /** Rows that are not filtered yet: those of a node, which has the partition in the columns of these names. */
    private record Rows(AstNode node, Set<String> columns) {}

    private final CteUses ctes;
    private final Map<Rows, Boolean> filtered = new HashMap<>();

    private PartitionFilters(Statement statement) {
        ctes = new CteUses(statement);
    }

    public static void check(Statement statement, RuleContext context) {
        PartitionFilters filters = null;
        for (NamedTable table : statement.findAll(NamedTable.class)) {
            List<String> partition = context.partitionColumns(table);
            if (partition.isEmpty() || !table.partitions().isEmpty()) {
                continue;
            }
            filters = filters == null ? new PartitionFilters(statement) : filters;
            Set<String> columns = partition.stream().map(ResultNames::key).collect(Collectors.toSet());
            if (!filters.isFiltered(new Rows(table, columns))) {
                context.report(
                        table.name(),
                        Texts.of(
                                context,
                                "missing-partition-filter",
                                table.name().dotted(),
                                String.join(", ", partition)));
            }
        }
    }

    /** A search without recursion, since a chain of CTEs may be long. */
    private boolean isFiltered(Rows start) {
        Deque<Map.Entry<Rows, Iterator<Rows>>> path = new ArrayDeque<>();
        Rows next = start;
        while (true) {
            Interrupts.check();
            Boolean known = filtered.putIfAbsent(next, true);
            if (next.columns().isEmpty() || Boolean.FALSE.equals(known)) {
                path.forEach(step -> filtered.put(step.getKey(), false));
                return false;
            }
            if (known == null) {
                path.push(Map.entry(next, onwards(next).iterator()));
            }
            while (!path.isEmpty() && !path.element().getValue().hasNext()) {
                path.pop();
            }
            if (path.isEmpty()) {
                return true;
            }
            next = path.element().getValue().next();
        }
    }

    /**
     * Where rows go: nowhere if they are filtered, not read, or out of sight; into no columns if no filter can come.
     */
    private List<Rows> onwards(Rows rows) {
        AstNode node = rows.node();
        AstNode above = node.parent();
        if (node instanceof Relation) {
            return node instanceof Aliased aliased
                            && !aliased.columnAliases().isEmpty()
                            && !(node instanceof DerivedTable)
                    ? List.of()
                    : throughItsQuery(node, rows.columns());
        }
        if (node instanceof Query query
                && (query.limit() != null || !query.pipes().isEmpty())) {
            return isPipedThroughAFilter(query, rows.columns()) ? List.of() : lost(node);
        }
        if (above instanceof SetStep step && step.parent() instanceof SetOperation union) {
            return List.of(new Rows(
                    union,
                    step.byName()
                            ? rows.columns()
                            : ResultNames.renamed(node, rows.columns(), ResultNames.outputs(union.first()))));
        }
        if (above instanceof Query || above instanceof SetOperation) {
            return List.of(new Rows(above, rows.columns()));
        }
        if (above instanceof DerivedTable derived) {
            return List.of(new Rows(
                    derived, ResultNames.renamed(node, rows.columns(), ResultNames.names(derived.columnAliases()))));
        }
        if (above instanceof CommonTable cte) {
            Set<String> columns = ResultNames.renamed(node, rows.columns(), ResultNames.names(cte.columns()));
            return ctes.of(cte).stream().map(use -> new Rows(use, columns)).toList();
        }
        // A view reads nothing until it is read, and its reader's filter reaches into it.
        boolean defines = (above instanceof CreateView view && !view.materialized()) || above instanceof ReplaceQuery;
        return defines ? List.of() : lost(node);
    }

    private List<Rows> throughItsQuery(AstNode relation, Set<String> columns) {
        List<Expression> conditions = new ArrayList<>();
        Set<String> shared = new HashSet<>();
        String qualifier = Conditions.qualifier(relation);
        AstNode item = relation;
        AstNode above = item.parent();
        while (above instanceof Join || above instanceof JoinedTables) {
            if (above instanceof JoinedTables joined) {
                addJoins(joined, item, conditions, shared);
                qualifier = joined.alias() == null ? qualifier : Conditions.qualifier(joined);
            }
            item = above;
            above = item.parent();
        }
        if (above instanceof TableArgument argument) {
            TableFunction function = argument.enclosing(TableFunction.class);
            return function == null ? List.of() : List.of(new Rows(function, columns));
        }
        if (above instanceof ExplicitTable) {
            return List.of(new Rows(above, columns));
        }
        List<Rows> onwards = new ArrayList<>();
        for (AstNode reader : readers(above, item)) {
            Pruning pruning = new Pruning(Stream.concat(conditions.stream(), ownConditions(reader, item))
                    .toList());
            for (String column : columns) {
                pruning.add(shared.contains(column) || shared.contains("*") ? "" : qualifier, column);
            }
            if (!pruning.isFiltered()) {
                onwards.add(new Rows(
                        reader,
                        reader instanceof Select select ? passed(select, pruning, qualifier, columns) : Set.of()));
            }
        }
        return onwards;
    }

    /** A join's condition drops no row of a side that the join keeps whole. */
    private static void addJoins(JoinedTables joined, AstNode item, List<Expression> conditions, Set<String> shared) {
        for (RelationStep step : joined.steps()) {
            if (step instanceof Join join && join.end() >= item.end()) {
                boolean keptWhole =
                        switch (join.type()) {
                            case FULL -> true;
                            case LEFT, LEFT_ANTI -> !join.equals(item);
                            case RIGHT, RIGHT_ANTI -> join.equals(item);
                            default -> false;
                        };
                if (!keptWhole) {
                    conditions.addAll(Conditions.conjuncts(join.on()));
                    join.using().forEach(column -> shared.add(ResultNames.key(column.last())));
                    shared.addAll(join.natural() ? Set.of("*") : Set.of());
                }
            }
        }
    }

    /** The queries and changes that read the rows of an item. */
    private static List<? extends AstNode> readers(@Nullable AstNode owner, AstNode item) {
        if (owner instanceof MultiInsert insert) {
            return insert.branches().stream()
                    .flatMap(branch -> branch.findAll(Select.class).stream().limit(1))
                    .toList();
        }
        if (owner instanceof Delete delete && delete.targets().contains(item)) {
            // A target that only names an item of FROM is judged there.
            return delete.from().stream()
                            .flatMap(from -> from.findAll(NamedTable.class).stream())
                            .anyMatch(table -> Conditions.qualifier(table).equals(Conditions.qualifier(item)))
                    ? List.of()
                    : List.of(delete);
        }
        return owner instanceof Select || owner instanceof Update || owner instanceof Delete || owner instanceof Merge
                ? List.of(owner)
                : List.of();
    }

    private static Stream<Expression> ownConditions(AstNode reader, AstNode item) {
        Stream<@Nullable Expression> conditions = Stream.empty();
        if (reader instanceof Select select) {
            conditions = Stream.of(select.where(), select.having());
        } else if (reader instanceof Update update) {
            conditions = Stream.ofNullable(update.where());
        } else if (reader instanceof Delete delete) {
            conditions = Stream.ofNullable(delete.where());
        } else if (reader instanceof Merge merge) {
            MergeMatch keeping =
                    merge.source().equals(item) ? MergeMatch.NOT_MATCHED : MergeMatch.NOT_MATCHED_BY_SOURCE;
            conditions = Stream.of(merge.on())
                    .filter(on -> merge.actions().stream().noneMatch(action -> action.match() == keeping));
        }
        return conditions.flatMap(condition -> Conditions.conjuncts(condition).stream());
    }

    /** The results that are such a column unchanged. A window needs all rows, unless it is divided by that column. */
    private static Set<String> passed(Select select, Pruning pruning, String qualifier, Set<String> columns) {
        boolean needsAll = Stream.<AstNode>concat(
                        Stream.concat(select.items().stream(), select.windows().stream()),
                        Stream.ofNullable(select.qualify()))
                .flatMap(part -> part.findAll(Window.class).stream())
                .anyMatch(window -> window.base() == null
                        && window.partitionBy().stream()
                                .noneMatch(key -> key instanceof ColumnReference column && pruning.has(column.name())));
        Set<String> passed = new HashSet<>();
        for (SelectItem item : needsAll ? List.<SelectItem>of() : select.items()) {
            if (item.expression() instanceof Star star) {
                Name of = star.qualifier();
                passed.addAll(of == null || of.lastKey().equals(qualifier) ? columns : Set.of());
            } else if (item.expression() instanceof ColumnReference column && pruning.has(column.name())) {
                passed.add(ResultNames.nameOf(item));
            }
        }
        return passed;
    }

    private static boolean isPipedThroughAFilter(Query query, Set<String> columns) {
        Pruning pruning = new Pruning(query.pipes().stream()
                .takeWhile(step -> step.limit() == null)
                .flatMap(step -> Stream.ofNullable(step.select()))
                .flatMap(select -> Conditions.conjuncts(select.where()).stream())
                .toList());
        columns.forEach(column -> pruning.add("", column));
        return pruning.isFiltered();
    }

    private static List<Rows> lost(AstNode node) {
        return List.of(new Rows(node, Set.of()));
    }
}
