package io.github.sqlsense.entities.internal.check;

import io.github.sqlsense.core.internal.Interrupts;
import io.github.sqlsense.core.internal.ParsedStatement;
import io.github.sqlsense.core.internal.Settings;
import io.github.sqlsense.core.internal.errors.Messages;
import io.github.sqlsense.core.internal.errors.NameSlips;
import io.github.sqlsense.entities.internal.binding.Session;
import io.github.sqlsense.entities.internal.model.Analysis;
import io.github.sqlsense.entities.internal.model.Binding;
import io.github.sqlsense.entities.internal.model.Filling;
import io.github.sqlsense.entities.internal.model.NodeMap;
import io.github.sqlsense.entities.internal.model.Trees;
import io.github.sqlsense.syntax.Diagnostic;
import io.github.sqlsense.syntax.Position;
import io.github.sqlsense.syntax.SqlNode;
import io.github.sqlsense.syntax.SqlRule;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;

/** Reports what an engine is sure to refuse once it has parsed a script. */
public final class Checker {
    /** Where a definition names a column that must exist. */
    private static final Set<SqlRule> NEED_COLUMNS = EnumSet.of(
            SqlRule.PRIMARY_KEY,
            SqlRule.UNIQUE_KEY,
            SqlRule.INDEX_DEFINITION,
            SqlRule.CREATE_INDEX,
            SqlRule.DROP_COLUMN,
            SqlRule.RENAME_COLUMN,
            SqlRule.ALTER_COLUMN,
            SqlRule.CHANGE_COLUMN);

    private final Analysis analysis;
    private final Faults faults;
    private final int most;
    private final NameChecks names;
    private final DuplicateChecks duplicates;
    private final TypeChecks types;
    private final CountChecks counts;
    private final NodeMap<Filling> fillings;

    private Checker(Session session, Analysis analysis, Faults faults, int most) {
        this.analysis = analysis;
        fillings = analysis.newMap();
        this.faults = faults;
        this.most = most;
        names = new NameChecks(session, analysis, faults);
        duplicates = new DuplicateChecks(session.engine(), analysis, faults);
        types = new TypeChecks(session, analysis, faults);
        counts = new CountChecks(analysis, faults, types);
        analysis.fillings().forEach(filling -> fillings.put(filling.source(), filling));
    }

    /** The syntax error of each broken statement and the faults of the others, up to a limit. */
    public static List<Diagnostic> check(Session session, Iterable<ParsedStatement> script, Settings settings) {
        Messages messages = new Messages(Checker.class, settings.locale());
        int maxErrors = settings.limits().maxErrors();
        List<Diagnostic> all = new ArrayList<>();
        for (ParsedStatement statement : script) {
            Interrupts.check();
            Analysis analysis = session.bind(statement);
            Diagnostic error = statement.error();
            if (error != null) {
                all.add(error);
            } else if (analysis.isUnderstood()) {
                Faults faults = new Faults(messages);
                Checker checker = new Checker(session, analysis, faults, maxErrors - all.size());
                statement.program().parts(SqlRule.STATEMENT).forEach(checker::statement);
                all.addAll(NameSlips.explain(statement.program(), faults.sorted(), settings.locale()));
            }
            if (all.size() > maxErrors) {
                Position rest = all.get(maxErrors).position();
                all.subList(maxErrors, all.size()).clear();
                String message = new Messages(Messages.class, settings.locale())
                        .format("too-many-errors", String.valueOf(maxErrors));
                all.add(new Diagnostic("too-many-errors", message, rest));
                break;
            }
            session.advance(analysis);
        }
        return List.copyOf(all);
    }

    /** The bodies of routines, triggers and blocks are left alone: their names are looked up only when they run. */
    private void statement(SqlNode statement) {
        SqlNode body = Trees.body(statement);
        switch (body.rule()) {
            case WITH_STATEMENT, TRUNCATE_STATEMENT, LOAD_STATEMENT -> all(body);
            case CREATE_TABLE, CREATE_VIEW, ALTER_TABLE, ALTER_VIEW, CREATE_INDEX -> definition(body);
            case EXPLAIN_STATEMENT, STATEMENT -> {
                boolean runsItsParts = body.rule() == SqlRule.EXPLAIN_STATEMENT
                        || Set.of("EXECUTE", "STATEMENT", "COMPILE").contains(Trees.firstToken(body));
                body.parts(SqlRule.STATEMENT).stream()
                        .filter(inner -> runsItsParts)
                        .forEach(this::statement);
            }
            default -> {
                if (Trees.isQuery(body) || Trees.isChange(body)) {
                    all(body);
                }
            }
        }
    }

    private void all(SqlNode root) {
        Trees.walk(root, node -> {
            if (node.rule() == SqlRule.TOKEN || faults.count() > most) {
                return false;
            }
            names.check(node);
            duplicates.check(node);
            types.check(node);
            Filling filling = fillings.get(node);
            if (filling != null) {
                counts.check(filling);
            }
            counts.check(node);
            return true;
        });
    }

    private void definition(SqlNode statement) {
        boolean optional = !statement.findAll(SqlRule.IF_EXISTS).isEmpty();
        // An action may use a column that an earlier one of the same statement added.
        Set<String> added = names.keysOf(
                statement.rule() == SqlRule.ALTER_TABLE ? statement.findAll(SqlRule.COLUMN_NAME_CREATE) : List.of());
        duplicates.checkDefinition(statement);
        Trees.walk(statement, node -> {
            if (Trees.isQuery(node)) {
                all(node);
                return false;
            }
            if (node.rule() == SqlRule.COLUMN_ALIASES) {
                counts.check(node);
            }
            SqlRule owner = Trees.ownerRule(node);
            boolean isTable =
                    node.rule() == SqlRule.TABLE_NAME && (owner == statement.rule() || owner == SqlRule.LIKE_CLAUSE);
            boolean isColumn = node.rule() == SqlRule.COLUMN_NAME && needsColumn(node) && !isAdded(node, added);
            if (!optional && (isTable || isColumn)) {
                names.check(node);
            }
            return true;
        });
    }

    private boolean isAdded(SqlNode column, Set<String> added) {
        Binding binding = analysis.columns().get(column);
        return binding == null
                || binding.name().size() > 1
                || added.contains(binding.name().lastKey());
    }

    private static boolean needsColumn(SqlNode column) {
        SqlNode owner = Trees.owner(column);
        if (owner != null && (owner.rule() == SqlRule.KEY_PART || owner.rule() == SqlRule.COLUMN_LIST)) {
            owner = Trees.owner(owner);
        }
        return owner != null && NEED_COLUMNS.contains(owner.rule());
    }
}
