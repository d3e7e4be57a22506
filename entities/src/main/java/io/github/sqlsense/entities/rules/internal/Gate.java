package io.github.sqlsense.entities.rules.internal;

import io.github.sqlsense.analysis.internal.bind.ScriptBinder;
import io.github.sqlsense.analysis.internal.catalog.ColumnDef;
import io.github.sqlsense.analysis.internal.catalog.TableDef;
import io.github.sqlsense.analysis.internal.scope.BoundRelation;
import io.github.sqlsense.analysis.internal.scope.BoundStatement;
import io.github.sqlsense.analysis.internal.scope.Dataset;
import io.github.sqlsense.ast.AstNode;
import io.github.sqlsense.ast.NamedTable;
import io.github.sqlsense.ast.Statement;
import io.github.sqlsense.catalog.Column;
import io.github.sqlsense.catalog.Table;
import io.github.sqlsense.core.internal.errors.Messages;
import io.github.sqlsense.entities.Access;
import io.github.sqlsense.entities.internal.trace.TraceReader;
import io.github.sqlsense.entities.rules.Rule;
import io.github.sqlsense.entities.rules.RuleContext;
import io.github.sqlsense.syntax.Diagnostic;
import io.github.sqlsense.syntax.Fix;
import io.github.sqlsense.syntax.Position;
import io.github.sqlsense.syntax.Review;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Runs a policy's rules on each statement, and joins their faults with those of the checks. It belongs to one call. */
public final class Gate {
    private static final String TOO_MANY = "too-many-errors";

    private final Policy policy;
    private final ScriptBinder script;
    private final int most;
    private final @Nullable IgnoreComments comments;
    private final @Nullable TraceReader tracer;
    /** Each way to read a template finds the faults of the text that they share. */
    private final Set<Diagnostic> errors = new LinkedHashSet<>();

    private final Set<Diagnostic> warnings = new LinkedHashSet<>();
    /** What is not valid SQL, or could not be checked, is never silenced. */
    private final Set<Diagnostic> unreadable = new HashSet<>();

    /**
     * @param comments gives the comments that silence faults, and is called only if the text may have one
     * @param tracer gives a reader for this script, and is called only if a rule looks at accesses
     */
    public Gate(
            Policy policy,
            ScriptBinder script,
            String text,
            Supplier<IgnoreComments> comments,
            Supplier<TraceReader> tracer) {
        this.tracer =
                policy.rules().stream().anyMatch(rule -> rule.accessCheck().isPresent()) ? tracer.get() : null;
        this.policy = policy;
        this.script = script;
        most = script.settings().limits().maxErrors();
        boolean heeded = policy.ignoreComments()
                && text.length() <= script.settings().limits().maxLength();
        this.comments = heeded && IgnoreComments.mayBeIn(text) ? comments.get() : null;
    }

    /** Judges a statement before it takes effect. */
    public void add(BoundStatement bound) {
        if (tracer != null) {
            tracer.add(bound);
        }
        Diagnostic error = bound.error();
        Statement statement = bound.statement();
        if (error != null && comments != null) {
            unreadable.add(error);
        } else if (error == null && statement != null) {
            for (Rule rule : policy.rules()) {
                rule.statementCheck().ifPresent(check -> check.check(statement, new Context(rule, bound)));
            }
        }
    }

    /** The faults of the checks and of the rules, in source order and without those that are silenced. */
    public Review and(Review checked) {
        if (policy.rules().isEmpty() && comments == null) {
            return checked;
        }
        if (tracer != null) {
            tracer.trace()
                    .statements()
                    .forEach(statement -> statement.accesses().forEach(this::judge));
        }
        List<Diagnostic> all = joined(checked.errors(), errors);
        if (all.size() > most) {
            String message =
                    new Messages(Messages.class, script.settings().locale()).format(TOO_MANY, String.valueOf(most));
            all = Stream.concat(
                            all.stream().limit(most),
                            Stream.of(new Diagnostic(
                                    TOO_MANY, message, all.get(most).position())))
                    .toList();
        }
        return new Review(
                all, joined(checked.warnings(), warnings).stream().limit(most).toList());
    }

    private void judge(Access access) {
        for (Rule rule : policy.rules()) {
            rule.accessCheck().ifPresent(check -> check.check(access, new Context(rule, null)));
        }
    }

    private List<Diagnostic> joined(List<Diagnostic> checked, Set<Diagnostic> own) {
        return Stream.concat(
                        checked.stream()
                                .filter(fault -> unreadable.contains(fault)
                                        || fault.code().startsWith("too-")
                                        || !isSilenced(fault)),
                        own.stream())
                .sorted(Comparator.comparingInt(fault -> fault.position().startIndex()))
                .toList();
    }

    private boolean isSilenced(Diagnostic fault) {
        return comments != null && comments.silences(fault);
    }

    private final class Context implements RuleContext {
        private final Rule rule;
        private final @Nullable BoundStatement bound;

        Context(Rule rule, @Nullable BoundStatement bound) {
            this.rule = rule;
            this.bound = bound;
        }

        @Override
        public void report(AstNode node, String message) {
            report(node.position(), message);
        }

        @Override
        public void report(Position position, String message) {
            add(new Diagnostic(rule.code(), Objects.requireNonNull(message), Objects.requireNonNull(position)));
        }

        @Override
        public void report(AstNode node, String message, String replacement) {
            Fix fix = new Fix(node.position(), Objects.requireNonNull(replacement));
            add(new Diagnostic(rule.code(), Objects.requireNonNull(message), node.position(), List.of(fix)));
        }

        private void add(Diagnostic fault) {
            Set<Diagnostic> found = rule.severity() == Rule.Severity.ERROR ? errors : warnings;
            if (found.size() <= most && !isSilenced(fault)) {
                found.add(fault);
            }
        }

        @Override
        public Optional<Table> table(NamedTable table) {
            return definition(table).map(TableDef::toTable);
        }

        @Override
        public List<String> partitionColumns(NamedTable table) {
            // A user's catalog tells them by their role alone.
            return definition(table).stream()
                    .flatMap(known -> known.columns().stream()
                            .filter(column -> known.partitionColumns.contains(column.name())
                                    || known.role(column) == Column.Role.PARTITION))
                    .map(ColumnDef::name)
                    .toList();
        }

        private Optional<TableDef> definition(NamedTable table) {
            return Optional.ofNullable(bound)
                    .map(statement -> statement.relation(table.name()))
                    .map(BoundRelation::table)
                    .map(Dataset::definition);
        }

        @Override
        public Locale locale() {
            return script.settings().locale();
        }
    }
}
