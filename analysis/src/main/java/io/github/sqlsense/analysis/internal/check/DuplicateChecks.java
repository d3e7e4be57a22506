package io.github.sqlsense.analysis.internal.check;

import io.github.sqlsense.analysis.internal.engine.BindingFacts;
import io.github.sqlsense.analysis.internal.engine.Engine;
import io.github.sqlsense.analysis.internal.engine.QualifiedName;
import io.github.sqlsense.analysis.internal.scope.BoundRelation;
import io.github.sqlsense.analysis.internal.scope.BoundStatement;
import io.github.sqlsense.analysis.internal.scope.Dataset;
import io.github.sqlsense.analysis.internal.scope.Field;
import io.github.sqlsense.analysis.internal.scope.From;
import io.github.sqlsense.analysis.internal.scope.Nodes;
import io.github.sqlsense.analysis.internal.scope.Shape;
import io.github.sqlsense.ast.Alter;
import io.github.sqlsense.ast.AlterAction;
import io.github.sqlsense.ast.AstNode;
import io.github.sqlsense.ast.ColumnDefinition;
import io.github.sqlsense.ast.CommonTable;
import io.github.sqlsense.ast.CreateTable;
import io.github.sqlsense.ast.CreateView;
import io.github.sqlsense.ast.Delete;
import io.github.sqlsense.ast.Insert;
import io.github.sqlsense.ast.Merge;
import io.github.sqlsense.ast.MultiInsert;
import io.github.sqlsense.ast.Name;
import io.github.sqlsense.ast.OutputColumn;
import io.github.sqlsense.ast.ReplaceQuery;
import io.github.sqlsense.ast.Select;
import io.github.sqlsense.ast.Statement;
import io.github.sqlsense.ast.Update;
import io.github.sqlsense.ast.With;
import io.github.sqlsense.spi.Semantics.Trait;
import io.github.sqlsense.syntax.SqlRule;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Names that are given twice. */
final class DuplicateChecks {
    private final Engine engine;
    private final BoundStatement bound;
    private final FaultList faults;

    DuplicateChecks(Engine engine, BoundStatement bound, FaultList faults) {
        this.engine = engine;
        this.bound = bound;
        this.faults = faults;
    }

    void check(AstNode node) {
        if (node instanceof Select
                || node instanceof MultiInsert
                || node instanceof Update
                || node instanceof Delete
                || node instanceof Merge) {
            aliases(bound.from(node));
        } else if (node instanceof With with && !engine.facts().has(BindingFacts.Rule.REPEATED_CTES)) {
            repeats(
                    "duplicate-alias.cte",
                    with.tables().stream().map(CommonTable::name).toList());
        } else if (node instanceof Insert insert && insert.columns().stream().allMatch(Nodes::isWholeColumn)) {
            repeats("duplicate-column", insert.columns());
        }
    }

    /** No table or view has two columns of one name. */
    void checkDefinition(Statement statement) {
        if (statement instanceof CreateTable create) {
            columns(
                    create.table().columns().stream()
                            .map(ColumnDefinition::name)
                            .toList(),
                    create.ifNotExists() ? null : create.query());
        } else if (statement instanceof CreateView create) {
            columns(
                    create.table().columns().stream()
                            .map(ColumnDefinition::name)
                            .toList(),
                    create.ifNotExists() ? null : create.query());
        } else if (statement instanceof Alter alter) {
            for (AlterAction action : alter.actions()) {
                if (action instanceof ReplaceQuery replace) {
                    columns(
                            replace.columns().stream()
                                    .map(OutputColumn::name)
                                    .filter(Objects::nonNull)
                                    .toList(),
                            replace.query());
                }
            }
        }
    }

    /** Takes no query if the table may be there already, as the engine then looks at none. */
    private void columns(List<Name> names, @Nullable Statement query) {
        repeats("duplicate-column", names);
        Shape shape = query == null ? null : bound.shape(query);
        if (query == null || shape == null || !names.isEmpty() || engine.has(Trait.RENAMED_DUPLICATES)) {
            return;
        }
        Set<String> seen = new HashSet<>();
        for (Field column : shape.visible()) {
            AstNode written = column.declaration();
            if (column.name() != null && !seen.add(column.key())) {
                faults.add(
                        "duplicate-column",
                        written != null && Nodes.isWithin(written, query) ? written : query,
                        column.label());
            }
        }
    }

    private void aliases(From from) {
        if (from.relations().size() < 2 || engine.has(Trait.REPEATED_ALIASES)) {
            return;
        }
        Map<String, BoundRelation> seen = new HashMap<>();
        for (BoundRelation relation : from.relations()) {
            QualifiedName name = relation.name();
            Name node = relation.nameNode();
            if (name != null && node != null && !name.computed()) {
                BoundRelation earlier =
                        seen.putIfAbsent(engine.has(Trait.CASED_TABLES) ? name.last() : name.lastKey(), relation);
                if (earlier != null && clash(earlier, relation)) {
                    faults.add("duplicate-alias", node, name.last());
                }
            }
        }
    }

    /** Tables of one name in different databases can stand side by side, and MySQL lets their aliases do so too. */
    private boolean clash(BoundRelation first, BoundRelation second) {
        if (first.kind() == BoundRelation.Kind.COLLECTION || second.kind() == BoundRelation.Kind.COLLECTION) {
            return first.isAliased() && second.isAliased();
        }
        if (engine.has(Trait.GENERATORS) && first.kind() == BoundRelation.Kind.FUNCTION) {
            // Hive's lateral views may share an alias.
            return false;
        }
        Dataset one = first.table();
        Dataset other = second.table();
        if (one == null || other == null) {
            return !engine.has(Trait.CASED_TABLES) || (one == null && other == null && first.kind() == second.kind());
        }
        boolean sameDatabase = one.key()
                .subList(0, one.key().size() - 1)
                .equals(other.key().subList(0, other.key().size() - 1));
        return sameDatabase || (!engine.has(Trait.CASED_TABLES) && first.isAliased() && second.isAliased());
    }

    private void repeats(String key, List<Name> names) {
        Set<List<String>> seen = new HashSet<>();
        for (Name name : names) {
            boolean cased = name.role() == SqlRule.CTE_NAME && engine.has(Trait.CASED_TABLES);
            if (!name.isComputed() && !seen.add(cased ? name.parts() : name.keys())) {
                faults.add(key, name, name.dotted());
            }
        }
    }
}
