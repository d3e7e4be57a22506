package io.github.sqlsense.rewrite.internal;

import io.github.sqlsense.analysis.internal.scope.Binding;
import io.github.sqlsense.analysis.internal.scope.BoundRelation;
import io.github.sqlsense.ast.*;
import io.github.sqlsense.ast.internal.Landmarks;
import io.github.sqlsense.ast.internal.Landmarks.Span;
import io.github.sqlsense.syntax.SqlRule;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Gives tables their new names, and mends the qualifiers that named them. */
final class Renames {
    private final StatementRewrite statement;
    private final Map<Name, Name> newNames = new LinkedHashMap<>();
    /** The tables that got an alias from an edit, and so keep the last part of their names. */
    private final Set<Name> aliased = new LinkedHashSet<>();

    /** The names of the items of each FROM, by its owner and their keys. */
    private final Map<List<Object>, Name> items = new HashMap<>();

    Renames(StatementRewrite statement) {
        this.statement = statement;
    }

    void plan(Name name, Set<String> commonTables) {
        Name changed = statement.rules.newName(
                name.keys(),
                Objects.requireNonNull(statement.keyOf(name)),
                statement.bound.moment().database());
        if (changed == null) {
            return;
        } else if (changed.parts().size() == 1 && commonTables.contains(changed.lastKey())) {
            throw new Refused("captured", name, changed.dotted());
        }
        newNames.put(name, changed);
    }

    /** The last part of a table's name, once it is renamed. */
    ExposedName ownName(NamedTable table) {
        ExposedName exposed =
                ExposedName.of(newNames.getOrDefault(table.name(), table.name()), statement.engine.naming());
        return new ExposedName(table.name(), exposed.text(), exposed.key());
    }

    /** The word by which the new text knows a table. Ask after {@link #finish}. */
    ExposedName exposed(NamedTable table) {
        return table.alias() != null || aliased.contains(table.name())
                ? ExposedName.of(table, statement.engine.naming())
                : ownName(table);
    }

    void noteAliased(NamedTable table) {
        aliased.add(table.name());
    }

    void finish() {
        if (newNames.isEmpty() && aliased.isEmpty()) {
            return;
        }
        Map<String, Integer> exposed = new HashMap<>();
        Set<String> otherMentions = new HashSet<>();
        for (AstNode node : statement.nodes) {
            if (node instanceof Aliased item) {
                noteItem(item);
            }
            if (node instanceof NamedTable table && table.alias() == null) {
                exposed.merge(ownName(table).key(), 1, Integer::sum);
                exposed.merge(ownName(table).key() + "." + table.name().lastKey(), 1, Integer::sum);
            } else if (node instanceof Name name && name.role() == SqlRule.TABLE_ALIAS) {
                exposed.merge(name.lastKey(), 1, Integer::sum);
            } else if (node instanceof Name name && isOtherMention(name)) {
                otherMentions.add(name.keys().get(0));
            }
        }
        newNames.forEach((name, changed) -> {
            statement.edits.replace(name, changed.text());
            if (name.parent() instanceof NamedTable table
                    && table.alias() == null
                    && !aliased.contains(name)
                    && !changed.lastKey().equals(name.lastKey())) {
                boolean clashes = !exposed.getOrDefault(changed.lastKey(), 0)
                        .equals(exposed.getOrDefault(changed.lastKey() + "." + name.lastKey(), 0));
                if ((clashes || otherMentions.contains(name.lastKey())) && takesAlias(table)) {
                    int after = table.sample() != null
                                    && !statement.rules.takes(
                                            "SELECT 1 FROM t " + table.sample().text() + " u")
                            ? name.end()
                            : table.end();
                    statement.edits.insert(
                            name,
                            after,
                            " "
                                    + ExposedName.of(name, statement.engine.naming())
                                            .text());
                    aliased.add(name);
                }
            }
        });
        for (AstNode node : statement.nodes) {
            if (node instanceof Name name) {
                mendQualifier(name);
            }
        }
    }

    /** Whether a name may stand for a table in a way that a new name could not simply replace. */
    private boolean isOtherMention(Name name) {
        Binding binding = statement.bound.binding(name);
        BoundRelation relation = statement.bound.relation(name);
        return (binding != null && binding.isWholeRow())
                || (name.role() == SqlRule.IDENTIFIER && name.parent() instanceof Clause)
                || (name.role() == SqlRule.TABLE_NAME
                        && relation != null
                        && relation.kind() == BoundRelation.Kind.COLLECTION);
    }

    private boolean takesAlias(NamedTable table) {
        AstNode above = table.parent();
        return above instanceof Select
                || above instanceof JoinedTables
                || above instanceof Join
                || above instanceof MultiInsert
                || ((above instanceof Merge || above instanceof Update || above instanceof Delete)
                        && statement.inFrom(table) == null);
    }

    /** The name or alias that a star's qualifier means: that in the nearest SELECT or change around it. */
    private @Nullable Name starred(Name qualifier) {
        for (AstNode above = qualifier.parent(); above != null; above = above.parent()) {
            Name found = items.get(List.of(above, qualifier.lastKey()));
            if (found != null) {
                return found;
            }
        }
        return null;
    }

    private void noteItem(Aliased item) {
        Name name = item.alias() == null && item instanceof NamedTable table ? table.name() : item.alias();
        AstNode owner = item.parent();
        while (owner != null && !(owner instanceof Select) && !(owner instanceof Statement)) {
            owner = owner.parent();
        }
        if (name != null && owner != null) {
            items.put(List.of(owner, name.lastKey()), name);
        }
    }

    private void mendQualifier(Name name) {
        Binding binding = statement.bound.binding(name);
        boolean star = name.role() == SqlRule.TABLE_QUALIFIER && binding == null;
        int parts = star ? name.parts().size() : binding == null ? 0 : binding.part();
        BoundRelation relation = binding == null || parts == 0 ? null : binding.relation();
        Name table = star ? starred(name) : relation == null ? null : relation.nameNode();
        if (table == null || (aliased.contains(table) ? parts < 2 : !newNames.containsKey(table))) {
            return;
        }
        Span qualifier = Landmarks.parts(name, 0, parts);
        if (qualifier == null) {
            throw new Refused("not-as-written", name, name.text());
        }
        Name now = aliased.contains(table) ? table : newNames.getOrDefault(table, table);
        boolean whole = parts > 1 && !aliased.contains(table);
        statement.edits.replace(
                name,
                qualifier,
                whole
                        ? now.text()
                        : ExposedName.of(now, statement.engine.naming()).text());
    }
}
