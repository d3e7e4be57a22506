package io.github.sqlsense.analysis.internal.session;

import io.github.sqlsense.analysis.internal.catalog.Names;
import io.github.sqlsense.analysis.internal.collect.SortedTree;
import io.github.sqlsense.ast.AstNode;
import io.github.sqlsense.ast.Call;
import io.github.sqlsense.ast.ClientCommand;
import io.github.sqlsense.ast.CreateCatalog;
import io.github.sqlsense.ast.CreateIndex;
import io.github.sqlsense.ast.Execute;
import io.github.sqlsense.ast.Name;
import io.github.sqlsense.ast.Other;
import io.github.sqlsense.ast.Statement;
import io.github.sqlsense.syntax.SqlRule;
import java.util.List;
import java.util.regex.Pattern;

/**
 * What scripts may have done that the fold has not followed. Names are last parts in lower case. Immutable.
 *
 * @param relations what may be read as a table without being one, such as a sequence
 * @param catalogs the catalogs that a script has created, whose tables nothing lists
 * @param tables the tables that a statement may have made or changed without being applied
 * @param extended whether there may be functions, types, operators or casts that nothing lists
 */
record Doubts(
        SortedTree<String, Boolean> relations,
        SortedTree<String, Boolean> catalogs,
        SortedTree<String, Boolean> tables,
        boolean extended) {
    private static final SortedTree<String, Boolean> NO_NAMES = SortedTree.empty();
    static final Doubts NONE = new Doubts(NO_NAMES, NO_NAMES, NO_NAMES, false);

    private static final Pattern RUNS_UNSEEN_SQL =
            Pattern.compile("(?:CALL|DO|EXECUTE|SOURCE|IMPORT|LOAD|RESTORE|REPL|(?:CREATE|ALTER) EXTENSION)\\b.*");
    private static final Pattern INCLUDES_OR_CONNECTS =
            Pattern.compile("(?i)source|\\\\(?:i|ir|include\\w*|c|connect|\\.)");
    private static final Pattern EXTENDS = Pattern.compile("CREATE (?:EXTENSION|OPERATOR|CAST)\\b.*|LOAD MODULE.*");

    /** Whether tables may exist after a statement that nothing here has seen. */
    static boolean blinds(Statement statement) {
        return statement instanceof Call
                || statement instanceof Execute
                || (statement instanceof Other other
                        && RUNS_UNSEEN_SQL.matcher(other.keywords()).matches())
                || (statement instanceof ClientCommand command
                        && INCLUDES_OR_CONNECTS.matcher(command.command()).matches());
    }

    /** These after a statement. */
    Doubts after(Statement statement) {
        if (statement instanceof CreateCatalog create) {
            return new Doubts(relations, catalogs.with(key(create.name()), true), tables, extended);
        }
        // PostgreSQL reads a sequence as a table, and ALTER TABLE takes an index.
        if (statement instanceof CreateIndex create && create.index().name() != null) {
            return new Doubts(relations.with(key(create.index().name()), true), catalogs, tables, extended);
        }
        if (!(statement instanceof Other other) || !(other.keywords().startsWith("CREATE") || blinds(other))) {
            return this;
        }
        SortedTree<String, Boolean> more = relations;
        for (AstNode part : other.parts()) {
            if (part instanceof Name name && name.role() == SqlRule.IDENTIFIER) {
                more = more.with(key(name), true);
            }
        }
        return new Doubts(
                more,
                catalogs,
                tables,
                extended || EXTENDS.matcher(other.keywords()).matches());
    }

    Doubts withTable(Name name, boolean unsure) {
        if (!unsure && tables.isEmpty()) {
            return this;
        }
        return new Doubts(
                relations, catalogs, unsure ? tables.with(key(name), true) : tables.without(key(name)), extended);
    }

    /** Whether what the fold holds for a name may be wrong. */
    boolean mayDiffer(List<String> name) {
        return !tables.isEmpty() && tables.contains(Names.lower(Names.last(name)));
    }

    /** Whether a name may stand for something although the fold has no such table. */
    boolean mayExist(List<String> name) {
        return mayDiffer(name) || relations.contains(Names.lower(Names.last(name))) || isInNewCatalog(name);
    }

    boolean isInNewCatalog(List<String> name) {
        return !catalogs.isEmpty() && name.stream().anyMatch(part -> catalogs.contains(Names.lower(part)));
    }

    private static String key(Name name) {
        return Names.lower(name.last());
    }
}
