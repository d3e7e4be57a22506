package io.github.sqlsense.completion.internal;

import io.github.sqlsense.core.internal.Name;
import io.github.sqlsense.core.internal.StatementParser;
import io.github.sqlsense.core.internal.scan.Tokens;
import io.github.sqlsense.entities.internal.binding.Session;
import io.github.sqlsense.entities.internal.model.Analysis;
import io.github.sqlsense.entities.internal.model.Scope;
import io.github.sqlsense.entities.internal.model.Trees;
import io.github.sqlsense.spi.Naming;
import io.github.sqlsense.syntax.SqlNode;
import io.github.sqlsense.syntax.SqlRule;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * What the script and the catalog say about the caret's statement.
 *
 * @param session the script up to the statement
 * @param analysis the statement's scope model
 * @param node the deepest node at the caret
 * @param created the names of the routines and catalogs that the script has made and not dropped, by their role
 */
record Surroundings(Session session, Analysis analysis, SqlNode node, Map<SqlRule, Set<String>> created) {
    /** For each role of a name that no catalog holds, the role that creates one. */
    private static final Map<SqlRule, SqlRule> CREATORS = Map.of(
            SqlRule.FUNCTION_NAME, SqlRule.FUNCTION_NAME_CREATE,
            SqlRule.PROCEDURE_NAME, SqlRule.PROCEDURE_NAME_CREATE,
            SqlRule.CATALOG_NAME, SqlRule.CATALOG_NAME_CREATE);

    private static final Set<String> UNCATALOGUED = Set.of("function", "macro", "procedure", "catalog");

    /** Replays the history in a new session, and binds the statement. */
    static Surroundings of(Site site, Session session, StatementParser parser, Tokens statement, boolean listsTables) {
        Map<SqlRule, Set<String>> created = new EnumMap<>(SqlRule.class);
        Predicate<List<String>> listed = head -> (listsTables || head.stream().anyMatch(UNCATALOGUED::contains))
                && head.stream().anyMatch(site.word()::starts);
        site.probe().history().replay(parser, statement, listed, earlier -> {
            session.advance(session.bind(earlier));
            earlier.program()
                    .parts(SqlRule.STATEMENT)
                    .forEach(each -> note(Trees.body(each), session.engine().naming(), created));
        });
        Analysis analysis = session.bind(parser.parseToBind(statement));
        SqlNode node = Trees.deepestAt(
                analysis.parsed().program(),
                site.probe().tokens().start(site.probe().index()) + 1);
        return new Surroundings(session, analysis, node, created);
    }

    Scope scope() {
        return analysis.scopeAt(node);
    }

    /** The nearest node of a rule around the caret, within the innermost query. */
    @Nullable
    SqlNode enclosing(SqlRule rule) {
        SqlNode up = node;
        while (up != null && up.rule() != rule) {
            up = up.rule() == SqlRule.QUERY ? null : up.parent();
        }
        return up;
    }

    private static void note(SqlNode statement, Naming naming, Map<SqlRule, Set<String>> created) {
        CREATORS.forEach((role, creator) -> {
            Set<String> names = created.computeIfAbsent(role, key -> new TreeSet<>(String.CASE_INSENSITIVE_ORDER));
            for (SqlNode node : statement.parts(creator)) {
                Name name = Name.of(node, naming);
                names.add(name.stored(naming, name.size() - 1));
            }
            if (Trees.firstToken(statement).equals("DROP")) {
                statement
                        .parts(role)
                        .forEach(node -> names.remove(Name.of(node, naming).last()));
            }
        });
    }
}
