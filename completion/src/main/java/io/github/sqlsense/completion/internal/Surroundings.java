package io.github.sqlsense.completion.internal;

import io.github.sqlsense.analysis.internal.bind.ScriptBinder;
import io.github.sqlsense.analysis.internal.engine.QualifiedName;
import io.github.sqlsense.analysis.internal.scope.Binding;
import io.github.sqlsense.analysis.internal.scope.BoundStatement;
import io.github.sqlsense.analysis.internal.scope.Scope;
import io.github.sqlsense.ast.AstNode;
import io.github.sqlsense.ast.Drop;
import io.github.sqlsense.ast.Name;
import io.github.sqlsense.ast.Other;
import io.github.sqlsense.ast.Query;
import io.github.sqlsense.ast.Statement;
import io.github.sqlsense.ast.internal.Carets;
import io.github.sqlsense.ast.internal.TypedStatement;
import io.github.sqlsense.ast.internal.TypedStatements;
import io.github.sqlsense.core.internal.Lists;
import io.github.sqlsense.core.internal.StatementParser;
import io.github.sqlsense.core.internal.scan.Tokens;
import io.github.sqlsense.spi.Naming;
import io.github.sqlsense.syntax.SqlNode;
import io.github.sqlsense.syntax.SqlRule;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * What the script and the catalog say about the caret's statement.
 *
 * @param script the script up to the statement
 * @param bound the statement's scope model
 * @param node the deepest node at the caret; null if nothing could be made of the statement
 * @param created the names of the routines and catalogs that the script has made and not dropped, by their role
 */
record Surroundings(
        ScriptBinder script, BoundStatement bound, @Nullable AstNode node, Map<SqlRule, Set<String>> created) {
    /** For each role that creates a name that no catalog holds, the role that uses one. */
    private static final Map<SqlRule, SqlRule> USES = Map.of(
            SqlRule.FUNCTION_NAME_CREATE, SqlRule.FUNCTION_NAME,
            SqlRule.PROCEDURE_NAME_CREATE, SqlRule.PROCEDURE_NAME,
            SqlRule.CATALOG_NAME_CREATE, SqlRule.CATALOG_NAME);

    private static final Set<String> UNCATALOGUED = Set.of("function", "macro", "procedure", "catalog");

    /** Replays the history in a new session, and binds the statement. */
    static Surroundings of(
            Site site,
            ScriptBinder script,
            TypedStatements trees,
            StatementParser parser,
            Tokens statement,
            boolean listsTables,
            boolean listsColumns) {
        Map<SqlRule, Set<String>> created = new EnumMap<>(SqlRule.class);
        Predicate<List<String>> listed = head -> listsColumns
                || ((listsTables || Lists.any(head, UNCATALOGUED::contains)) && Lists.any(head, site.word()::starts));
        site.probe().history().replay(parser, statement, listed, parsed -> {
            TypedStatement earlier = trees.read(parsed);
            script.define(earlier);
            note(earlier.statement(), script.engine().naming(), created);
        });
        BoundStatement bound = script.bind(trees.read(parser.parseToBind(statement)));
        Statement root = bound.statement();
        int caret = site.probe().tokens().start(site.probe().index()) + 1;
        AstNode node =
                root == null ? null : Carets.nodeAt(root, bound.typed().parsed().program(), caret);
        return new Surroundings(script, bound, node, created);
    }

    Scope scope() {
        return node == null ? Scope.NONE : bound.scopeAt(node);
    }

    /** What the column's name that ends at an index stands for; null if there is none. */
    @Nullable
    Binding bindingAt(int end) {
        return bound.bindings().stream()
                .filter(binding -> binding.name().end() == end && binding.isColumn())
                .findFirst()
                .orElse(null);
    }

    /** The node above the caret's. */
    @Nullable
    AstNode owner() {
        return node == null ? null : node.parent();
    }

    /** The nearest node of a class around the caret, within the innermost query. */
    <T extends AstNode> @Nullable T enclosing(Class<T> type) {
        AstNode up = node;
        while (up != null && !type.isInstance(up)) {
            up = up instanceof Query ? null : up.parent();
        }
        return type.cast(up);
    }

    /** The keys of the names in the bracketed list of columns that the caret is in. */
    Set<String> listed() {
        AstNode owner = owner();
        SqlNode list = node == null ? null : node.syntax().parent();
        if (owner == null || list == null || list.rule() != SqlRule.COLUMN_LIST) {
            return Set.of();
        }
        return owner.children().stream()
                .filter(child -> child instanceof Name && child.syntax().parent() == list)
                .map(name -> ((Name) name).lastKey())
                .collect(Collectors.toSet());
    }

    private static void note(@Nullable Statement statement, Naming naming, Map<SqlRule, Set<String>> created) {
        boolean drops = statement instanceof Drop
                || (statement instanceof Other other && other.keywords().startsWith("DROP"));
        for (AstNode child : statement == null ? List.<AstNode>of() : statement.children()) {
            if (child instanceof Name name && USES.containsKey(name.role())) {
                created.computeIfAbsent(USES.get(name.role()), role -> new TreeSet<>(String.CASE_INSENSITIVE_ORDER))
                        .add(QualifiedName.of(name).storedLast(naming));
            } else if (child instanceof Name name && drops && created.containsKey(name.role())) {
                created.get(name.role()).remove(name.last());
            }
        }
    }
}
