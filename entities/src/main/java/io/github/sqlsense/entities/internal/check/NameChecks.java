package io.github.sqlsense.entities.internal.check;

import io.github.sqlsense.core.internal.Name;
import io.github.sqlsense.core.internal.errors.Spelling;
import io.github.sqlsense.entities.internal.binding.Engine;
import io.github.sqlsense.entities.internal.binding.Session;
import io.github.sqlsense.entities.internal.model.Analysis;
import io.github.sqlsense.entities.internal.model.Binding;
import io.github.sqlsense.entities.internal.model.Field;
import io.github.sqlsense.entities.internal.model.Relation;
import io.github.sqlsense.entities.internal.model.TableUse;
import io.github.sqlsense.entities.internal.model.Trees;
import io.github.sqlsense.entities.internal.model.ValueType;
import io.github.sqlsense.spi.Naming;
import io.github.sqlsense.syntax.Fix;
import io.github.sqlsense.syntax.SqlNode;
import io.github.sqlsense.syntax.SqlRule;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Unknown and ambiguous names. */
final class NameChecks {
    private static final int MOST_TABLES_COMPARED = 5000;
    private static final Pattern PLAIN_NAME = Pattern.compile("[\\p{L}_][\\p{L}\\p{N}_]*");

    private final Session session;
    private final Engine engine;
    private final Analysis analysis;
    private final Faults faults;

    NameChecks(Session session, Analysis analysis, Faults faults) {
        this.session = session;
        this.analysis = analysis;
        this.faults = faults;
        engine = session.engine();
    }

    Set<String> keysOf(List<SqlNode> names) {
        return names.stream().map(name -> engine.name(name).lastKey()).collect(Collectors.toSet());
    }

    void check(SqlNode node) {
        switch (node.rule()) {
            case TABLE_NAME -> table(node);
            case COLUMN_REFERENCE, COLUMN_NAME, TABLE_QUALIFIER -> column(node);
            default -> {}
        }
    }

    private void table(SqlNode node) {
        Relation relation = analysis.relations().get(node);
        TableUse table = relation == null ? null : relation.table();
        SqlNode statement = Trees.ownerRule(node) == SqlRule.TARGET_TABLE
                ? Trees.owner(Objects.requireNonNull(Trees.owner(node)))
                : null;
        if (table == null || !table.missing() || (statement != null && statement.part(SqlRule.IF_EXISTS) != null)) {
            return;
        }
        Name name = engine.name(node);
        List<String> candidates = new ArrayList<>();
        if (name.size() == 1) {
            analysis.scopeAt(node).ctes().forEach(cte -> candidates.add(stored(cte.name())));
        }
        // Most slips leave the first letter alone, and a large catalog cannot be listed whole.
        List<String> database = table.key().subList(0, table.key().size() - 1);
        String initial =
                name.last().isEmpty() ? "" : Character.toString(name.last().codePointAt(0));
        candidates.addAll(session.catalog().tables(database, initial, MOST_TABLES_COMPARED));
        if (Spelling.near(name.last(), candidates).isEmpty()) {
            candidates.addAll(session.catalog().tables(database, "", MOST_TABLES_COMPARED));
        }
        misspelt("unknown-table", node, name, name.size() - 1, candidates);
    }

    private void column(SqlNode node) {
        Binding binding = analysis.columns().get(node);
        if (binding == null) {
            return;
        }
        Name name = binding.name();
        switch (binding.status()) {
            case UNKNOWN_COLUMN -> misspelt("unknown-column", node, name, binding.part(), columnsFor(node, binding));
            case UNKNOWN_FIELD ->
                misspelt(
                        "unknown-column.field",
                        node,
                        name,
                        binding.part(),
                        binding.type().members().stream()
                                .map(ValueType.Member::name)
                                .toList());
            case UNKNOWN_QUALIFIER -> qualifier(node, binding);
            case AMBIGUOUS -> ambiguous(node, binding);
            case FOUND, ASSUMED, NO_COLUMN -> {}
        }
    }

    private List<String> columnsFor(SqlNode node, Binding binding) {
        Stream<Field> fields = binding.searched().stream().flatMap(relation -> relation.shape().fields().stream());
        if (binding.part() == 0 && node.rule() == SqlRule.COLUMN_REFERENCE) {
            fields = Stream.concat(fields, analysis.scopeAt(node).columns().stream());
        }
        return fields.filter(field -> field.name() != null).map(Field::label).toList();
    }

    private void qualifier(SqlNode node, Binding binding) {
        Name name = binding.name();
        int length = Math.max(1, binding.part());
        List<String> candidates = new ArrayList<>();
        for (Relation relation : binding.searched()) {
            Name own = relation.name();
            TableUse table = relation.table();
            if (own != null
                    && table != null
                    && table.key().get(table.key().size() - 1).equalsIgnoreCase(name.key(length - 1))) {
                // The table is there, but its alias hides its name.
                faults.addMisspelt(
                        "unknown-qualifier",
                        node,
                        name.slice(0, length).dotted(),
                        part(node, name, length - 1),
                        spelled(stored(own)));
                return;
            }
            if (own != null) {
                candidates.add(stored(own));
            }
        }
        misspelt("unknown-qualifier", node, name, length - 1, candidates);
    }

    private void ambiguous(SqlNode node, Binding binding) {
        String key = binding.name().key(binding.part());
        List<String> choices = binding.searched().stream()
                .filter(relation -> !relation.shape().find(key).isEmpty())
                .flatMap(relation -> Stream.ofNullable(relation.nameNode()))
                .map(qualifier -> qualifier.text() + "." + node.text())
                .distinct()
                .toList();
        if (binding.part() > 0 || choices.size() < 2) {
            faults.add("ambiguous-column.twice", node, binding.name().dotted());
        } else {
            List<Fix> fixes = choices.stream()
                    .map(choice -> new Fix(node.position(), choice))
                    .toList();
            faults.addWithFixes(
                    "ambiguous-column", node, fixes, binding.name().dotted(), choices.get(0), choices.get(1));
        }
    }

    private void misspelt(String key, SqlNode node, Name name, int part, List<String> candidates) {
        String typed = name.part(part);
        // Any two names of one letter are one slip apart.
        String meant = Spelling.near(typed, candidates).stream()
                .filter(near -> near.equalsIgnoreCase(typed) || Math.max(near.length(), typed.length()) > 1)
                .map(this::spelled)
                .filter(near -> !near.equals(node.text()))
                .findFirst()
                .orElse(null);
        faults.addMisspelt(key, node, name.slice(0, part + 1).dotted(), part(node, name, part), meant);
    }

    private static @Nullable SqlNode part(SqlNode node, Name name, int index) {
        List<SqlNode> tokens = Trees.tokens(node);
        return tokens.size() == 2 * name.size() - 1 ? tokens.get(2 * index) : null;
    }

    private String stored(Name name) {
        return name.stored(engine.naming(), name.size() - 1);
    }

    /** A stored name as SQL must write it. */
    private String spelled(String name) {
        Naming naming = engine.naming();
        boolean plain =
                PLAIN_NAME.matcher(name).matches() && naming.key(name, false).equals(naming.key(name, true));
        return plain ? name : naming.quoted(name);
    }
}
