package io.github.sqlsense.internal;

import io.github.sqlsense.core.internal.Interrupts;
import io.github.sqlsense.core.internal.Language;
import io.github.sqlsense.core.internal.ParsedStatement;
import io.github.sqlsense.core.internal.Settings;
import io.github.sqlsense.core.internal.Source;
import io.github.sqlsense.core.internal.StatementParser;
import io.github.sqlsense.core.internal.scan.TokenList;
import io.github.sqlsense.splitter.Statement;
import io.github.sqlsense.splitter.internal.Splitter;
import io.github.sqlsense.syntax.Diagnostic;
import io.github.sqlsense.syntax.ParseResult;
import io.github.sqlsense.syntax.SqlNode;
import io.github.sqlsense.syntax.Token;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.NoSuchElementException;
import org.jspecify.annotations.Nullable;

/**
 * One text on its way through the splitter and the parser, within the limits. Iterating parses one statement at a time.
 */
public final class Script implements Iterable<ParsedStatement> {
    private static final int TOKENS_TO_FOLLOW = 20_000;

    private final Language language;
    private final Source source;
    private final Settings settings;
    private final StatementParser parser;

    public Script(Language language, String text, Settings settings) {
        this.language = language;
        this.source = new Source(text);
        this.settings = settings;
        this.parser = new StatementParser(language, source, settings);
    }

    public Source source() {
        return source;
    }

    public List<Diagnostic> validate() {
        if (isTooLong()) {
            return List.of(parser.diagnoser().textTooLarge());
        }
        List<Diagnostic> errors = new ArrayList<>(0);
        Splitter splitter = splitter();
        while (errors.size() <= settings.limits().maxErrors() && splitter.next()) {
            Diagnostic error = parser.validate(splitter.tokens());
            if (error != null) {
                errors.add(capped(error, errors.size()));
            }
        }
        return errors.isEmpty() ? List.of() : Collections.unmodifiableList(errors);
    }

    public List<Statement> split() {
        List<Statement> statements = new ArrayList<>();
        Splitter splitter = splitter();
        while (splitter.next()) {
            int start = splitter.start();
            int end = splitter.end();
            statements.add(
                    new Statement(source.text().substring(start, end), source.position(start, end), splitter.kind()));
        }
        return Collections.unmodifiableList(statements);
    }

    /** The tokens that have a character between two indexes. */
    public List<Token> tokens(int from, int to) {
        // The splitter is only there to follow the settings, so it need not keep a long statement.
        Settings brief = settings.withLimits(settings.limits().withMaxStatementTokens(TOKENS_TO_FOLLOW));
        return TokenList.scan(source, from, to, sink -> new Splitter(language, source.text(), brief, sink)::next);
    }

    /** One tree for the whole script. */
    public ParseResult parse() {
        List<SqlNode> children = new ArrayList<>();
        List<Diagnostic> errors = new ArrayList<>();
        Statements statements = new Statements(false);
        while (statements.hasNext()) {
            ParsedStatement statement = statements.next();
            children.addAll(statement.program().children());
            if (statement.error() != null) {
                errors.add(statement.error());
            }
        }
        return new ParseResult(parser.program(children, 0), errors);
    }

    @Override
    public Iterator<ParsedStatement> iterator() {
        return new Statements(true);
    }

    private boolean isTooLong() {
        return source.text().length() > settings.limits().maxLength();
    }

    private Splitter splitter() {
        return new Splitter(language, source.text(), settings);
    }

    private Diagnostic capped(Diagnostic error, int errorsSoFar) {
        return errorsSoFar < settings.limits().maxErrors()
                ? error
                : parser.diagnoser().tooManyErrors(error.position());
    }

    /** Ends after the statement that passes a limit of the whole script, which carries that limit's error. */
    private final class Statements implements Iterator<ParsedStatement> {
        private final Splitter splitter = splitter();

        /** Whether each tree gets a scope model and is then let go, or else all are kept. */
        private final boolean toBind;

        private long tokensLeft;
        private int errors;
        private boolean stopped;
        private @Nullable ParsedStatement ready;

        Statements(boolean toBind) {
            this.toBind = toBind;
            tokensLeft = toBind ? Long.MAX_VALUE : settings.limits().maxTreeTokens();
            if (isTooLong()) {
                ready = stop(parser.diagnoser().textTooLarge());
            }
        }

        @Override
        public boolean hasNext() {
            if (ready == null && !stopped && splitter.next()) {
                Interrupts.check();
                tokensLeft -= splitter.tokens().count();
                ready = tokensLeft < 0
                        ? stop(parser.diagnoser().treeTooLarge(splitter.tokens()))
                        : toBind ? parser.parseToBind(splitter.tokens()) : parser.parse(splitter.tokens());
                Diagnostic error = ready.error();
                if (error != null && errors++ == settings.limits().maxErrors()) {
                    ready = stop(capped(error, errors));
                }
            }
            return ready != null;
        }

        @Override
        public ParsedStatement next() {
            ParsedStatement statement = hasNext() ? ready : null;
            if (statement == null) {
                throw new NoSuchElementException();
            }
            ready = null;
            return statement;
        }

        private ParsedStatement stop(Diagnostic limit) {
            stopped = true;
            return parser.unparsed(limit);
        }
    }
}
