package io.github.sqlsense.analysis.internal.check;

import io.github.sqlsense.analysis.internal.bind.ScriptBinder;
import io.github.sqlsense.analysis.internal.engine.QualifiedName;
import io.github.sqlsense.analysis.internal.scope.Binding;
import io.github.sqlsense.analysis.internal.scope.BoundRelation;
import io.github.sqlsense.analysis.internal.scope.BoundStatement;
import io.github.sqlsense.analysis.internal.scope.Dataset;
import io.github.sqlsense.analysis.internal.scope.Field;
import io.github.sqlsense.analysis.internal.scope.Nodes;
import io.github.sqlsense.analysis.internal.session.Session;
import io.github.sqlsense.analysis.internal.type.Member;
import io.github.sqlsense.ast.Name;
import io.github.sqlsense.ast.Truncate;
import io.github.sqlsense.ast.internal.Carets;
import io.github.sqlsense.spi.Naming;
import io.github.sqlsense.syntax.Fix;
import io.github.sqlsense.syntax.Position;
import io.github.sqlsense.syntax.SqlRule;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Unknown and ambiguous names. */
final class NameChecks {
    private static final int MOST_TABLES_COMPARED = 5000;
    private static final int MOST_FIXES = 20;

    private final Session session;
    private final Naming naming;
    private final BoundStatement bound;
    private final FaultList faults;
    private final Suggestions suggestions;

    NameChecks(ScriptBinder script, BoundStatement bound, FaultList faults, Suggestions suggestions) {
        this.bound = bound;
        this.faults = faults;
        this.suggestions = suggestions;
        session = script.session();
        naming = script.engine().naming();
    }

    void check(Name name) {
        Binding binding = bound.binding(name);
        if (binding != null) {
            column(name, binding);
        } else if (name.role() == SqlRule.TABLE_NAME) {
            table(name);
        }
    }

    private void table(Name name) {
        BoundRelation relation = bound.relation(name);
        Dataset table = relation == null ? null : relation.table();
        if (table == null || !table.missing() || Nodes.onlyPoints(name, relation) || isOptional(name)) {
            return;
        }
        // Most slips leave the first letter alone, and a large catalog cannot be listed whole.
        List<String> database = table.key().subList(0, table.key().size() - 1);
        String initial =
                name.last().isEmpty() ? "" : Character.toString(name.last().codePointAt(0));
        String meant = suggestions.nearest(name.last(), name.text(), () -> {
            List<String> candidates = new ArrayList<>();
            if (name.parts().size() == 1) {
                bound.scopeAt(name)
                        .ctes()
                        .forEach(cte ->
                                candidates.add(QualifiedName.of(cte.name()).storedLast(naming)));
            }
            candidates.addAll(session.catalog().tables(database, initial, MOST_TABLES_COMPARED));
            return candidates;
        });
        if (meant == null) {
            meant = suggestions.nearest(
                    name.last(), name.text(), () -> session.catalog().tables(database, "", MOST_TABLES_COMPARED));
        }
        faults.addMisspelt(
                "unknown-table", name, name.dotted(), part(name, name.parts().size() - 1), meant);
    }

    private static boolean isOptional(Name name) {
        Truncate truncate = name.enclosing(Truncate.class);
        return truncate != null
                && truncate.clauses().stream()
                        .anyMatch(clause -> clause.keywords().contains("IF EXISTS"));
    }

    private void column(Name name, Binding binding) {
        switch (binding.status()) {
            case UNKNOWN_COLUMN -> misspelt("unknown-column", name, binding.part(), () -> columnsFor(name, binding));
            case UNKNOWN_FIELD ->
                misspelt(
                        "unknown-column.field",
                        name,
                        binding.faultyPart(),
                        () ->
                                binding
                                        .typeThrough(binding.field().type(), binding.faultyPart())
                                        .resolved()
                                        .members()
                                        .stream()
                                        .map(Member::name)
                                        .toList());
            case UNKNOWN_QUALIFIER -> qualifier(name, binding);
            case AMBIGUOUS -> ambiguous(name, binding);
            case FOUND, ASSUMED, NO_COLUMN -> {}
        }
    }

    private List<String> columnsFor(Name name, Binding binding) {
        Stream<Field> fields = binding.searched().stream().flatMap(relation -> relation.shape().fields().stream());
        if (binding.part() == 0 && name.role() == SqlRule.COLUMN_REFERENCE) {
            fields = Stream.concat(fields, bound.scopeAt(name).columns().stream());
        }
        return fields.filter(field -> field.name() != null)
                .map(Field::label)
                .distinct()
                .toList();
    }

    private void qualifier(Name name, Binding binding) {
        int length = Math.max(1, binding.part());
        List<String> candidates = new ArrayList<>();
        for (BoundRelation relation : binding.searched()) {
            QualifiedName own = relation.name();
            Dataset table = relation.table();
            if (own != null
                    && table != null
                    && table.key()
                            .get(table.key().size() - 1)
                            .equalsIgnoreCase(name.keys().get(length - 1))) {
                // The table is there, but its alias hides its name.
                String alias = suggestions.spelled(own.storedLast(naming));
                faults.addMisspelt("unknown-qualifier", name, upTo(name, length - 1), part(name, length - 1), alias);
                return;
            }
            if (own != null) {
                candidates.add(own.storedLast(naming));
            }
        }
        misspelt("unknown-qualifier", name, length - 1, () -> candidates);
    }

    private void ambiguous(Name name, Binding binding) {
        String key = name.keys().get(binding.part());
        List<String> choices = binding.searched().stream()
                .filter(relation -> !relation.shape().find(key).isEmpty())
                .flatMap(relation -> Stream.ofNullable(relation.nameNode()))
                .map(qualifier -> qualifier.text() + "." + name.text())
                .distinct()
                .limit(MOST_FIXES)
                .toList();
        if (binding.part() > 0 || choices.size() < 2) {
            faults.add("ambiguous-column.twice", name, name.dotted());
        } else {
            List<Fix> fixes = choices.stream()
                    .map(choice -> new Fix(name.position(), choice))
                    .toList();
            faults.add("ambiguous-column", name.position(), fixes, name.dotted(), choices.get(0), choices.get(1));
        }
    }

    private void misspelt(String key, Name name, int part, Supplier<List<String>> candidates) {
        String meant = suggestions.nearest(name.parts().get(part), name.text(), candidates);
        faults.addMisspelt(key, name, upTo(name, part), part(name, part), meant);
    }

    private static String upTo(Name name, int part) {
        return String.join(".", name.parts().subList(0, part + 1));
    }

    private @Nullable Position part(Name name, int index) {
        List<Carets.Span> parts = Carets.parts(name);
        return parts.isEmpty()
                ? null
                : bound.position(parts.get(index).start(), parts.get(index).end());
    }
}
