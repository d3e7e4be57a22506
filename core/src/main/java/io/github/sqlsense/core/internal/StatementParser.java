package io.github.sqlsense.core.internal;

import io.github.sqlsense.core.internal.errors.Diagnoser;
import io.github.sqlsense.core.internal.parse.Machine;
import io.github.sqlsense.core.internal.parse.Machine.Outcome;
import io.github.sqlsense.core.internal.scan.PassThrough;
import io.github.sqlsense.core.internal.scan.TokenTypes;
import io.github.sqlsense.core.internal.scan.Tokens;
import io.github.sqlsense.core.internal.tree.Mender;
import io.github.sqlsense.core.internal.tree.Mending;
import io.github.sqlsense.core.internal.tree.Mismatch;
import io.github.sqlsense.core.internal.tree.Node;
import io.github.sqlsense.core.internal.tree.TreeBuilder;
import io.github.sqlsense.syntax.Diagnostic;
import io.github.sqlsense.syntax.SqlNode;
import io.github.sqlsense.syntax.SqlRule;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The one parse routine: SLL first, and an exact walk only over a statement that SLL refuses. It serves one text. */
public final class StatementParser {
    /** No construct of a grammar is this many rules around itself. */
    private static final long RULES_PER_LEVEL = 40;

    private static final int TOKENS_PER_MODEL_ITEM = 6;

    private final Source source;
    private final Settings settings;
    private Language language;
    private Machine machine;
    private @Nullable Diagnoser diagnoser;

    public StatementParser(Language language, Source source, Settings settings) {
        this.language = language;
        this.source = source;
        this.settings = settings;
        machine = language.parser().machine(settings.limits().maxNesting());
    }

    /** The statement's error, or null. No tree is built. */
    public @Nullable Diagnostic validate(Tokens tokens) {
        follow(tokens);
        Diagnostic excess = excess(tokens);
        if (excess != null || PassThrough.took(tokens)) {
            return excess;
        }
        return switch (recognize(tokens)) {
            case ACCEPTED -> null;
            case TOO_DEEP -> diagnoser().tooDeep(tokens, machine.stoppedAt());
            case REFUSED -> firstError(mender(tokens), tokens);
        };
    }

    /** Whether the machine takes the statement, with no error worded if it does not. */
    public boolean accepts(Tokens tokens) {
        follow(tokens);
        return excess(tokens) == null && recognize(tokens) == Outcome.ACCEPTED;
    }

    private Outcome recognize(Tokens tokens) {
        Outcome outcome = machine.runLearnt(tokens.types(), null);
        return outcome != null ? outcome : machine.run(tokens.types(), false, null);
    }

    /** The statement's tree, mended where it is broken, and its error. */
    public ParsedStatement parse(Tokens tokens) {
        follow(tokens);
        Diagnostic excess = excess(tokens);
        if (excess == null && tokens.count() > settings.limits().maxTreeTokens()) {
            excess = diagnoser().treeTooLarge(tokens);
        }
        if (excess != null) {
            return unparsed(excess);
        }
        TreeBuilder builder = builder(tokens, null);
        if (PassThrough.took(tokens)) {
            return new ParsedStatement(builder.clientCommand(), null, language.profile());
        }
        boolean halfTyped = isHalfTyped(tokens);
        Outcome outcome = machine.runLearnt(tokens.types(), builder.started());
        if (outcome == null) {
            builder = builder(tokens, null);
            outcome = machine.run(tokens.types(), false, builder);
        }
        Diagnostic error = null;
        if (outcome == Outcome.REFUSED || halfTyped) {
            Mender mender = mender(tokens);
            error = firstError(mender, tokens);
            Mending mending =
                    (error == null && !halfTyped ? mender : mender(tokens).knownBroken()).finish();
            builder = builder(tokens, mending);
            outcome = machine.run(mending.types(), false, builder);
            if (outcome == Outcome.REFUSED) {
                builder = builder(tokens, mending);
                outcome = machine.run(mending.types(), true, builder);
            }
        }
        if (outcome != Outcome.ACCEPTED) {
            return unparsed(error != null ? error : diagnoser().tooDeep(tokens, machine.stoppedAt()));
        }
        return new ParsedStatement(builder.tree(), error, language.profile());
    }

    /**
     * As {@link #parse}, for a statement that is to get a scope model. One whose model would be too large is refused.
     */
    public ParsedStatement parseToBind(Tokens tokens) {
        ParsedStatement parsed = parse(tokens);
        int pairs = settings.limits().maxTreeTokens();
        int items = pairs / TOKENS_PER_MODEL_ITEM;
        if (ModelSize.mostItems(tokens.count()) <= items && ModelSize.mostPairs(tokens.count()) <= pairs) {
            return parsed;
        }
        ModelSize size = ModelSize.of(parsed.program());
        if (size.items() > items) {
            return unparsed(diagnoser().modelTooLarge(tokens, items));
        }
        return size.pairs() > pairs ? unparsed(diagnoser().tooManyJoins(tokens, pairs)) : parsed;
    }

    /** An error with an empty tree. */
    public ParsedStatement unparsed(Diagnostic error) {
        return new ParsedStatement(program(List.of(), error.position().startIndex()), error, language.profile());
    }

    /** A program node over the children of others. Without any it stands at the given index. */
    public SqlNode program(List<SqlNode> children, int emptyAt) {
        return Node.rule(source, SqlRule.PROGRAM, SqlRule.PROGRAM.ruleName(), children, emptyAt);
    }

    public Diagnoser diagnoser() {
        if (diagnoser == null) {
            diagnoser = new Diagnoser(language, source, settings);
        }
        return diagnoser;
    }

    /** A script's settings can change its language from one statement to the next. */
    private void follow(Tokens tokens) {
        Language scannedIn = tokens.language();
        if (scannedIn != null && scannedIn != language) {
            machine = scannedIn.parser() == language.parser()
                    ? machine
                    : scannedIn.parser().machine(settings.limits().maxNesting());
            language = scannedIn;
            diagnoser = null;
        }
    }

    private TreeBuilder builder(Tokens tokens, @Nullable Mending mending) {
        return new TreeBuilder(source, language, tokens, mending);
    }

    /** Spark and PostgreSQL take {@code SELECT u. FROM users}, but not from a user whose caret is before that FROM. */
    private boolean isHalfTyped(Tokens tokens) {
        int caret = source.caret();
        for (int index = 1;
                caret >= 0 && index < tokens.count() && source.rootStart(tokens.start(index - 1)) < caret;
                index++) {
            if (caret <= source.rootStart(tokens.start(index))
                    && Mender.lacksOperandBefore(language.types(), tokens, index)) {
                return true;
            }
        }
        return false;
    }

    /** A walk over the tokens that keeps to the nesting limit. */
    public Mender mender(Tokens tokens) {
        follow(tokens);
        return new Mender(
                language,
                source.text(),
                tokens,
                RULES_PER_LEVEL * (settings.limits().maxNesting() + 2L));
    }

    private @Nullable Diagnostic firstError(Mender mender, Tokens tokens) {
        Mismatch mismatch = mender.advance();
        if (mismatch == null) {
            return null;
        }
        return mender.isTooDeep()
                ? diagnoser().tooDeep(tokens, mismatch.at())
                : diagnoser().explain(mismatch);
    }

    /** Brackets are counted before the parse, because prediction may read through all of them at each one. */
    private @Nullable Diagnostic excess(Tokens tokens) {
        if (tokens.overflowed()) {
            return diagnoser().statementTooLarge(tokens);
        }
        int limit = settings.limits().maxNesting();
        int depth = 0;
        for (int index = 0; tokens.count() > limit && index < tokens.count(); index++) {
            int type = tokens.type(index);
            if (type == TokenTypes.OPEN && ++depth > limit) {
                return diagnoser().tooDeep(tokens, index);
            }
            if (type == TokenTypes.CLOSE && depth > 0) {
                depth--;
            }
        }
        return null;
    }
}
