package io.github.sqlsense.rewrite.internal;

import io.github.sqlsense.analysis.internal.bind.ScriptBinder;
import io.github.sqlsense.analysis.internal.catalog.TableDef;
import io.github.sqlsense.analysis.internal.scope.BoundStatement;
import io.github.sqlsense.analysis.internal.scope.Dataset;
import io.github.sqlsense.analysis.internal.session.TableRef;
import io.github.sqlsense.ast.*;
import io.github.sqlsense.core.internal.profile.Profile;
import io.github.sqlsense.spi.Semantics.Trait;
import io.github.sqlsense.syntax.SqlRule;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;

/** Finds the ways in which a script could reach a guarded table unseen, or change what a filter or a mask means. */
final class Hazards {
    /** A marker that a driver binds is a value, whatever it holds. */
    private static final Pattern BOUND = Pattern.compile("\\?|:\\w+|#\\{[^}]*}|%(\\(\\w+\\))?s|\\$\\d+");

    private final ScriptBinder binder;
    private final ParsedRules rules;
    private final Profile first;
    private final List<List<String>> firstDatabases;
    /** The last keys of the tables and views that the script has made so far. */
    private final Set<String> made = new HashSet<>();

    private final Set<String> prepared = new HashSet<>();
    private final Set<List<String>> safeViews = new HashSet<>();
    private final Set<String> settings = new HashSet<>();
    private boolean setsVariables;

    Hazards(ScriptBinder binder, ParsedRules rules) {
        this.binder = binder;
        this.rules = rules;
        first = binder.session().profile();
        firstDatabases = binder.session().databases();
    }

    /** Refuses a statement of which it cannot be told which tables it reaches. */
    void check(BoundStatement bound) {
        Statement statement = bound.statement();
        for (AstNode named : bound.typed().templateTables()) {
            throw new Refused("unknown", named, named.text());
        }
        if (statement == null) {
            return;
        }
        if (!bound.isUnderstood() || bound.typed().closingCommand() != null) {
            throw new Refused("unknown", statement, statement.text());
        }
        // The engine may put a value that the script has set into a string or a comment, and that value may end it.
        if (setsVariables && statement.text().contains("${")) {
            throw new Refused("placeholder", statement, statement.text());
        }
        Set<Integer> values = new HashSet<>();
        bound.forEachNode(node -> {
            if (isUnknown(node, bound)) {
                throw new Refused("unknown", node, node.text());
            }
            if (isValuePlaceholder(node)) {
                values.add(node.start());
            }
            setsVariables |= node instanceof SetStatement
                    || node instanceof VariableAssignment
                    || node instanceof Into
                    || node instanceof Declare;
        });
        if (bound.typed().placeholders().stream().anyMatch(place -> !values.contains(place.startIndex()))) {
            throw new Refused("placeholder", statement, statement.text());
        }
        bound.reads().forEach(read -> checkRead(read.node(), read.table()));
    }

    private boolean isUnknown(AstNode node, BoundStatement bound) {
        if (node instanceof Name name) {
            return name.isComputed() && name.role() != SqlRule.COLUMN_REFERENCE;
        } else if (node instanceof FunctionCall call) {
            // A connector's table function can pass any SQL on to its database.
            return binder.engine().isUnsafeFunction(call.name().last())
                    || (call.parent() instanceof TableFunction
                            && call.name().parts().size() > 1
                            && !bound.moment().isSystemName(call.name().parts()))
                    || (call.parent() instanceof TableFunction
                            && call.name().lastKey().equals("query"));
        } else if (node instanceof Execute execute) {
            return execute.name() == null
                    ? execute.statements().isEmpty()
                    : !prepared.contains(execute.name().lastKey());
        } else if (node instanceof Prepare prepare) {
            return prepare.statements().isEmpty();
        }
        return node instanceof UnreadSql
                || node instanceof Call
                || (node instanceof ClientCommand command && !command.command().equalsIgnoreCase("delimiter"));
    }

    private static boolean isValuePlaceholder(AstNode node) {
        if (!(node instanceof Placeholder)
                && !(node instanceof ColumnReference column
                        && column.name().isComputed()
                        && column.name().parts().size() == 1)) {
            return false;
        }
        AstNode above = node.parent();
        return above instanceof Comparison
                || above instanceof In
                || above instanceof Between
                || above instanceof Like
                || above instanceof Limit
                || BOUND.matcher(node.text()).matches();
    }

    private void checkRead(AstNode node, Dataset table) {
        List<String> key = table.key();
        String last = key.get(key.size() - 1);
        // A table's metadata, versions and nested collections: "t$files", db.t.snapshots, t.items.
        int mark = Math.max(last.indexOf('$'), last.indexOf('@'));
        boolean within = mark > 0 && rules.guard(List.of(last.substring(0, mark))) != null;
        for (int end = binder.engine().has(Trait.NESTED_COLLECTIONS) ? 1 : 2; end < key.size(); end++) {
            within |= rules.guard(key.subList(0, end)) != null;
        }
        if (within || (!(node instanceof Name) && rules.guard(key) != null)) {
            throw new Refused("no-rows", node, node.text());
        }
        if (!made.contains(last.toLowerCase(Locale.ROOT))) {
            checkView(node, table);
        }
    }

    /** A view that the script did not make would read the table as it is. */
    private void checkView(AstNode node, Dataset view) {
        Deque<TableRef> todo =
                new ArrayDeque<>(List.of(new TableRef(view.name(), view.key(), view.definition(), false, false)));
        Set<List<String>> seen = new HashSet<>();
        while (!todo.isEmpty()) {
            TableRef next = todo.pop();
            TableDef definition = next.definition();
            Query query = definition == null ? null : definition.query();
            if (definition == null || query == null || safeViews.contains(next.key()) || !seen.add(next.key())) {
                continue;
            }
            for (NamedTable read : query.findAll(NamedTable.class)) {
                if (rules.guard(read.name().keys()) != null) {
                    throw new Refused("view", node, view.dotted());
                }
                List<String> parts =
                        new ArrayList<>(read.name().parts().size() == 1 ? definition.queryDatabase() : List.of());
                parts.addAll(read.name().keys());
                todo.push(binder.session().table(parts, parts, false));
            }
        }
        safeViews.addAll(seen);
    }

    /** Refuses to put a rule where the script has given its words another meaning. */
    void checkMeaning(Fragment fragment, NamedTable at, BoundStatement bound, Set<String> commonTables) {
        Profile now = bound.typed().profile();
        if (now.syntaxFeatures() != first.syntaxFeatures()
                || !now.dialect().name().equals(first.dialect().name())
                || (fragment.usesVariables && setsVariables)
                || fragment.strings.stream().anyMatch(settings::contains)) {
            throw new Refused("settings", at, at.name().dotted());
        }
        for (Name table : fragment.tables) {
            boolean bare = table.parts().size() == 1;
            if (made.contains(table.last().toLowerCase(Locale.ROOT))
                    || (bare
                            && (commonTables.contains(table.lastKey())
                                    || !binder.session().databases().equals(firstDatabases)))) {
                throw new Refused("captured", at, table.dotted());
            }
        }
        for (Name function : fragment.functions) {
            if (made.contains(function.last().toLowerCase(Locale.ROOT) + "(")) {
                throw new Refused("captured", at, function.dotted());
            }
        }
    }

    /** Remembers what a statement leaves for those after it. */
    void note(BoundStatement bound) {
        if (!rules.guards() || bound.statement() == null) {
            return;
        }
        bound.forEachNode(node -> {
            if (node instanceof Prepare prepare) {
                prepared.add(prepare.name().lastKey());
            } else if (node instanceof Setting setting) {
                settings.add(setting.key().toLowerCase(Locale.ROOT));
            } else if (node instanceof Name name) {
                String word = name.last().toLowerCase(Locale.ROOT);
                switch (name.role()) {
                    case TABLE_NAME_CREATE, VIEW_NAME_CREATE -> made.add(word);
                    case FUNCTION_NAME_CREATE -> made.add(word + "(");
                    default -> {}
                }
            }
        });
    }
}
