package io.github.sqlsense.internal;

import io.github.sqlsense.analysis.internal.engine.Engine;
import io.github.sqlsense.ast.internal.TypedStatements;
import io.github.sqlsense.core.internal.Interrupts;
import io.github.sqlsense.core.internal.Language;
import io.github.sqlsense.core.internal.Lists;
import io.github.sqlsense.core.internal.ParsedStatement;
import io.github.sqlsense.core.internal.Settings;
import io.github.sqlsense.core.internal.Source;
import io.github.sqlsense.core.internal.StatementParser;
import io.github.sqlsense.core.internal.profile.Feature;
import io.github.sqlsense.core.internal.scan.TokenList;
import io.github.sqlsense.entities.internal.lineage.VersionedComments;
import io.github.sqlsense.internal.embedded.StatementReader;
import io.github.sqlsense.internal.template.TemplatedScript;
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
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * One text on its way through the splitter and the parser, within the limits. Iterating parses one statement at a time.
 */
public final class Script implements Iterable<ParsedStatement> {
    private static final int TOKENS_TO_FOLLOW = 20_000;

    private final Language language;
    private final Source source;
    private final Settings settings;

    public Script(Language language, String text, Settings settings) {
        this(language, new Source(text), settings);
    }

    public Script(Language language, Source source, Settings settings) {
        this.language = language;
        this.source = source;
        // A notebook's widgets are placeholders.
        this.settings = language.forScript(source.text()).profile().has(Feature.NOTEBOOK)
                ? settings.withTemplates(true)
                : settings;
    }

    public Source source() {
        return source;
    }

    public List<Diagnostic> validate() {
        if (isTooLong()) {
            return List.of(parser().diagnoser().textTooLarge());
        }
        List<Diagnostic> errors = settings.templates() ? templated().errors() : reader().errors();
        int most = settings.limits().maxErrors();
        if (errors.size() > most) {
            errors.set(most, capped(errors.get(most), most));
            errors = errors.subList(0, most + 1);
        }
        return errors.isEmpty() ? List.of() : Collections.unmodifiableList(errors);
    }

    public List<Statement> split() {
        List<Statement> statements = new ArrayList<>();
        Splitter splitter = new Splitter(language, source.text(), settings);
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

    /** One tree for the whole script as it is written: a body stays a string, and a template's marks stay marks. */
    public ParseResult parse() {
        List<SqlNode> programs = new ArrayList<>(1);
        List<Diagnostic> errors = new ArrayList<>(0);
        for (Statements statements = new Statements(AsWritten::new); statements.hasNext(); ) {
            ParsedStatement statement = statements.next();
            programs.add(statement.program());
            if (statement.error() != null) {
                errors.add(statement.error());
            }
        }
        boolean whole = !Lists.any(errors, error -> error.code().equals("too-large"));
        return new ParseResult(
                joined(programs), settings.templates() && whole ? validate() : errors.isEmpty() ? List.of() : errors);
    }

    /** The statements as the engine reads them: with their bodies, through each branch, and with known values. */
    @Override
    public Iterator<ParsedStatement> iterator() {
        return new Statements(() -> {
            if (settings.templates()) {
                return templated().statements();
            }
            StatementReader reader = reader();
            return () -> reader.next() ? reader.parseToBind() : null;
        });
    }

    /** The typed statements, for a service that lets each go before it takes the next. */
    public TypedStatements typed() {
        return typed(this);
    }

    public VersionedComments versionedComments(Engine engine) {
        return new VersionedComments(
                engine,
                source.text(),
                () -> isTooLong() ? List.of() : tokens(0, source.text().length()));
    }

    /** The typed statements, for a service that keeps them all. They end where their trees would pass the limit. */
    public TypedStatements typedToKeep() {
        Diagnostic limit = treeLimit();
        return limit == null
                ? typed()
                : typed(() -> {
                    Iterator<ParsedStatement> all = iterator();
                    return new Statements(() -> new Supplier<@Nullable ParsedStatement>() {
                        private boolean stopped;

                        @Override
                        public @Nullable ParsedStatement get() {
                            ParsedStatement next = !stopped && all.hasNext() ? all.next() : null;
                            stopped = next == null
                                    || next.program().end() >= limit.position().startIndex();
                            return next != null && stopped ? parser().unparsed(limit) : next;
                        }
                    });
                });
    }

    /** The error at the first statement with which the script's tokens are too many for one tree, or null. */
    private @Nullable Diagnostic treeLimit() {
        long left = settings.limits().maxTreeTokens();
        if (source.text().length() <= left || isTooLong()) {
            return null;
        }
        for (Splitter splitter = new Splitter(language, source.text(), settings); splitter.next(); ) {
            left -= splitter.tokens().count();
            if (left < 0) {
                return parser().diagnoser().treeTooLarge(splitter.tokens());
            }
        }
        return null;
    }

    private TypedStatements typed(Iterable<ParsedStatement> statements) {
        return new TypedStatements(
                statements,
                source,
                settings.limits(),
                () -> tokens(0, source.text().length()));
    }

    private SqlNode joined(List<SqlNode> programs) {
        if (programs.size() == 1 && programs.get(0).start() < programs.get(0).end()) {
            return programs.get(0);
        }
        List<SqlNode> children = new ArrayList<>();
        programs.forEach(program -> children.addAll(program.children()));
        return parser().program(children, 0);
    }

    private boolean isTooLong() {
        return source.text().length() > settings.limits().maxLength();
    }

    private StatementParser parser() {
        return new StatementParser(language, source, settings);
    }

    private StatementReader reader() {
        return new StatementReader(language, source, settings);
    }

    private TemplatedScript templated() {
        return new TemplatedScript(language, source, settings);
    }

    private Diagnostic capped(Diagnostic error, int errorsSoFar) {
        return errorsSoFar < settings.limits().maxErrors()
                ? error
                : parser().diagnoser().tooManyErrors(error.position());
    }

    /** Gives trees that are all kept, and so share one limit. */
    private final class AsWritten implements Supplier<@Nullable ParsedStatement> {
        private final StatementReader reader = reader();
        private long tokensLeft = settings.limits().maxTreeTokens();

        @Override
        public @Nullable ParsedStatement get() {
            if (tokensLeft < 0 || !reader.next()) {
                return null;
            }
            Interrupts.check();
            tokensLeft -= reader.tokens().count();
            return tokensLeft < 0
                    ? parser().unparsed(parser().diagnoser().treeTooLarge(reader.tokens()))
                    : reader.parseAsWritten();
        }
    }

    /** Ends after the statement that passes a limit of the whole script, which carries that limit's error. */
    private final class Statements implements Iterator<ParsedStatement> {
        private @Nullable Supplier<@Nullable ParsedStatement> rest;
        private int errors;
        private @Nullable ParsedStatement ready;

        /** {@code start} gives what gives each statement, and then null. */
        Statements(Supplier<Supplier<@Nullable ParsedStatement>> start) {
            if (isTooLong()) {
                ready = stop(parser().diagnoser().textTooLarge());
            } else {
                rest = start.get();
            }
        }

        @Override
        public boolean hasNext() {
            if (ready == null && rest != null) {
                ready = rest.get();
                Diagnostic error = ready == null ? null : ready.error();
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
            rest = null;
            return parser().unparsed(limit);
        }
    }
}
