package io.github.sqlsense.rewrite.internal;

import io.github.sqlsense.analysis.internal.bind.ScriptBinder;
import io.github.sqlsense.analysis.internal.scope.BoundStatement;
import io.github.sqlsense.ast.*;
import io.github.sqlsense.core.internal.Source;
import io.github.sqlsense.core.internal.errors.Messages;
import io.github.sqlsense.entities.internal.lineage.VersionedComments;
import io.github.sqlsense.rewrite.Rewritten;
import io.github.sqlsense.syntax.Diagnostic;
import io.github.sqlsense.syntax.Position;
import io.github.sqlsense.syntax.Token;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Rewrites one script, whole or not at all. It belongs to one call. */
public final class Rewriter {
    private record Outcome(@Nullable String text, List<Diagnostic> errors) implements Rewritten {}

    private final ScriptBinder binder;
    private final ParsedRules rules;
    private final Source source;
    private final Edits edits;
    private final Hazards hazards;
    private final Set<Diagnostic> errors = new LinkedHashSet<>();

    /** {@code tokens} gives all the script's tokens. */
    public Rewriter(ScriptBinder binder, ParsedRules rules, Source source, Supplier<List<Token>> tokens) {
        this.binder = binder;
        this.rules = rules;
        this.source = source;
        edits = new Edits(source.text());
        hazards = new Hazards(binder, rules);
        if (rules.fault != null) {
            refuse(rules.fault);
        } else if (rules.guards()) {
            // A server that is new enough runs what we pass over as a comment.
            for (Position comment : new VersionedComments(binder.engine(), source.text(), tokens).takeRest()) {
                refuse("unknown", comment, source.text().substring(comment.startIndex(), comment.endIndex() + 1));
            }
        }
    }

    /** Works out a statement's edits before it takes effect, and tells whether to go on. */
    public boolean add(BoundStatement bound) {
        Diagnostic error = bound.error();
        if (error != null) {
            errors.add(error);
        } else if (rules.fault == null) {
            try {
                if (rules.guards()) {
                    hazards.check(bound);
                }
                new StatementRewrite(binder.engine(), rules, hazards, bound, edits).run();
                rules.given.limit().ifPresent(most -> RowCap.apply(bound.statement(), most, rules, edits));
                hazards.note(bound);
            } catch (Refused e) {
                refuse(e);
            }
        }
        return errors.size() < binder.settings().limits().maxErrors();
    }

    /**
     * Makes the edits, and has the new text judged.
     *
     * @param faults gives the faults that a text has beyond those of the old one
     */
    public Rewritten finish(Function<String, List<Diagnostic>> faults) {
        AstNode first = edits.firstCause();
        String text = source.text();
        if (errors.isEmpty() && first != null) {
            try {
                text = edits.apply();
                faults.apply(text).stream()
                        .findFirst()
                        .ifPresent(fault -> errors.add(new Diagnostic(
                                "cannot-rewrite", messages().format("no-place", fault.message()), first.position())));
            } catch (Refused e) {
                refuse(e);
            }
        }
        return new Outcome(errors.isEmpty() ? text : null, List.copyOf(errors));
    }

    private void refuse(Refused refused) {
        refuse(
                String.valueOf(refused.getMessage()),
                refused.position == null ? source.position(0, 0) : refused.position,
                refused.subject);
    }

    private void refuse(String reason, Position position, String subject) {
        String code = reason.startsWith("invalid-rule")
                ? "invalid-rule"
                : reason.equals("too-large") ? reason : "cannot-rewrite";
        errors.add(new Diagnostic(code, messages().format(reason, Messages.excerpt(subject)), position));
    }

    private Messages messages() {
        return new Messages(Rewriter.class, binder.settings().locale());
    }
}
