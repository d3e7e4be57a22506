package io.github.sqlsense;

import io.github.sqlsense.analysis.SqlType;
import io.github.sqlsense.analysis.internal.bind.ScriptBinder;
import io.github.sqlsense.analysis.internal.infer.Inference;
import io.github.sqlsense.analysis.internal.scope.BoundStatement;
import io.github.sqlsense.ast.Ast;
import io.github.sqlsense.ast.AstNode;
import io.github.sqlsense.ast.Expression;
import io.github.sqlsense.ast.Name;
import io.github.sqlsense.ast.internal.TypedStatements;
import io.github.sqlsense.core.internal.Source;
import io.github.sqlsense.entities.Entity;
import io.github.sqlsense.entities.Lineage;
import io.github.sqlsense.entities.Reference;
import io.github.sqlsense.entities.Trace;
import io.github.sqlsense.entities.internal.lineage.LineageReader;
import io.github.sqlsense.entities.internal.listing.EntityLister;
import io.github.sqlsense.entities.internal.reference.ReferenceIndex;
import io.github.sqlsense.entities.internal.trace.TraceReader;
import io.github.sqlsense.entities.rules.internal.Policy;
import io.github.sqlsense.internal.Reviewer;
import io.github.sqlsense.internal.Script;
import io.github.sqlsense.syntax.Caret;
import io.github.sqlsense.syntax.Diagnostic;
import io.github.sqlsense.syntax.Position;
import io.github.sqlsense.syntax.Review;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A text that has been parsed and bound once, and all that can be asked of it. An instance is thread-safe, and holds
 * the whole tree.
 */
public final class Analysis {
    private final ScriptBinder binder;
    private final Script script;
    private final Source source;
    private final List<BoundStatement> statements = new ArrayList<>();
    private final IdentityHashMap<AstNode, BoundStatement> byRoot = new IdentityHashMap<>();
    private final Review review;
    private final Ast ast;
    private @Nullable List<Entity> entities;
    private @Nullable Lineage lineage;
    private @Nullable Trace trace;
    private @Nullable ReferenceIndex references;

    Analysis(ScriptBinder binder, Script script, Policy policy) {
        this.binder = binder;
        this.script = script;
        source = script.source();
        TypedStatements typed = script.typedToKeep();
        Reviewer reviewer = new Reviewer(binder, script, policy, true);
        binder.read(typed, bound -> {
            statements.add(bound);
            byRoot.put(bound.statement(), bound);
            reviewer.add(bound);
        });
        review = reviewer.review();
        ast = typed.toAst(statements.stream().map(BoundStatement::typed).toList());
    }

    /** The typed tree, whose nodes the other methods take. */
    public Ast ast() {
        return ast;
    }

    /** The syntax errors and the faults, as {@link Sql#check} gives them. */
    public List<Diagnostic> errors() {
        return review.errors();
    }

    /** The errors with the warnings, as {@link Sql#review} gives them. */
    public Review review() {
        return review;
    }

    /** As {@link Sql#entities(String)}. */
    public synchronized List<Entity> entities() {
        if (entities == null) {
            entities = entities(-1);
        }
        return entities;
    }

    /** As {@link Sql#entities(String, Caret)}. */
    public synchronized List<Entity> entities(Caret caret) {
        return entities(source.index(caret));
    }

    private List<Entity> entities(int caret) {
        EntityLister lister = new EntityLister(caret, binder.settings().limits());
        statements.forEach(lister::add);
        return lister.entities();
    }

    /** As {@link Sql#lineage}. */
    public synchronized Lineage lineage() {
        if (lineage == null) {
            LineageReader reader = new LineageReader(binder, script.versionedComments(binder.engine()));
            statements.forEach(reader::add);
            lineage = reader.lineage();
        }
        return lineage;
    }

    /** As {@link Sql#trace}. */
    public synchronized Trace trace() {
        if (trace == null) {
            TraceReader reader = new TraceReader(binder, script.versionedComments(binder.engine()));
            statements.forEach(reader::add);
            trace = reader.trace();
        }
        return trace;
    }

    /**
     * An expression's type; its kind is {@link SqlType.Kind#UNKNOWN} where that cannot be told.
     *
     * @throws IllegalArgumentException if it is no node of {@link #ast()}
     */
    public synchronized SqlType typeOf(Expression expression) {
        Inference inference = statementOf(expression).inference();
        return inference.settled(inference.typeOf(expression));
    }

    /** As {@link Sql#resolve}. */
    public synchronized Optional<Reference> resolve(Caret caret) {
        return index().at(source.index(caret));
    }

    /**
     * What a name's last part stands for, and where the text defines that.
     *
     * @throws IllegalArgumentException if it is no node of {@link #ast()}
     */
    public synchronized Optional<Reference> resolve(Name name) {
        statementOf(name);
        return index().at(name.end());
    }

    /**
     * Every name that stands for something, those that define it too, in source order. A qualifier is a name of its
     * own, and each position is that of one word.
     */
    public synchronized List<Reference> references() {
        return index().all();
    }

    /**
     * The words that stand for the same thing as the one at a caret, in source order, with its definition if the text
     * has that. A column is followed through the queries that pass it on under its name.
     */
    public synchronized List<Position> occurrences(Caret caret) {
        return index().occurrences(source.index(caret));
    }

    /**
     * The same for a name's last part.
     *
     * @throws IllegalArgumentException if it is no node of {@link #ast()}
     */
    public synchronized List<Position> occurrences(Name name) {
        statementOf(name);
        return index().occurrences(name.end());
    }

    private ReferenceIndex index() {
        if (references == null) {
            ReferenceIndex index = new ReferenceIndex();
            statements.forEach(index::add);
            references = index;
        }
        return references;
    }

    private BoundStatement statementOf(AstNode node) {
        for (AstNode at = node; at != null; at = at.parent()) {
            BoundStatement bound = byRoot.get(at);
            if (bound != null) {
                return bound;
            }
        }
        throw new IllegalArgumentException("The node is not one of this analysis's tree. Take it from ast().");
    }
}
