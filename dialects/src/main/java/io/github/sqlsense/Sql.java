package io.github.sqlsense;

import io.github.sqlsense.analysis.QueryResult;
import io.github.sqlsense.analysis.internal.bind.ScriptBinder;
import io.github.sqlsense.analysis.internal.check.Describer;
import io.github.sqlsense.ast.Ast;
import io.github.sqlsense.catalog.Catalog;
import io.github.sqlsense.completion.Completion;
import io.github.sqlsense.completion.FunctionSignature;
import io.github.sqlsense.completion.internal.Completer;
import io.github.sqlsense.core.internal.Language;
import io.github.sqlsense.core.internal.Settings;
import io.github.sqlsense.core.internal.Source;
import io.github.sqlsense.core.internal.antlr.AntlrParsers;
import io.github.sqlsense.core.internal.profile.VersionedDialect;
import io.github.sqlsense.entities.Entity;
import io.github.sqlsense.entities.Lineage;
import io.github.sqlsense.entities.Reference;
import io.github.sqlsense.entities.Trace;
import io.github.sqlsense.entities.internal.lineage.LineageReader;
import io.github.sqlsense.entities.internal.listing.EntityLister;
import io.github.sqlsense.entities.internal.reference.ReferenceIndex;
import io.github.sqlsense.entities.internal.trace.TraceReader;
import io.github.sqlsense.entities.rules.Rule;
import io.github.sqlsense.entities.rules.internal.Policy;
import io.github.sqlsense.formatter.FormatOptions;
import io.github.sqlsense.formatter.internal.Formatter;
import io.github.sqlsense.internal.CaretSql;
import io.github.sqlsense.internal.DdlCatalog;
import io.github.sqlsense.internal.Languages;
import io.github.sqlsense.internal.Reviewer;
import io.github.sqlsense.internal.RewriteJudge;
import io.github.sqlsense.internal.Schemas;
import io.github.sqlsense.internal.Script;
import io.github.sqlsense.internal.WarmUp;
import io.github.sqlsense.rewrite.RewriteRules;
import io.github.sqlsense.rewrite.Rewritten;
import io.github.sqlsense.rewrite.internal.ParsedRules;
import io.github.sqlsense.rewrite.internal.Rewriter;
import io.github.sqlsense.schema.Schema;
import io.github.sqlsense.splitter.Statement;
import io.github.sqlsense.syntax.Caret;
import io.github.sqlsense.syntax.Diagnostic;
import io.github.sqlsense.syntax.Limits;
import io.github.sqlsense.syntax.ParseResult;
import io.github.sqlsense.syntax.Review;
import io.github.sqlsense.syntax.Token;
import java.io.Serializable;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import org.antlr.v4.runtime.Lexer;
import org.antlr.v4.runtime.Parser;
import org.jspecify.annotations.Nullable;

/**
 * The services of one dialect. An instance is immutable, thread-safe and cheap; it starts no threads and prints
 * nothing.
 *
 * <p>Every service answers for any text: bad SQL is a result, never an exception. A call on an interrupted thread stops
 * with a {@link java.util.concurrent.CancellationException}.
 */
public final class Sql implements Serializable {
    private static final long serialVersionUID = 1;

    private final String dialect;
    private final Settings settings;
    private final transient Language language;

    @SuppressWarnings("serial") // An instance can be serialized if its catalog can.
    private final @Nullable Catalog catalog;

    private final FormatOptions formatOptions;

    /** An instance that an earlier release serialized has no options for the formatter. */
    private final Policy policy;

    /** The rules of the last rewrite, since a backend often gives the same ones again. */
    private transient volatile @Nullable ParsedRules lastRules;

    private Sql(
            String dialect,
            Settings settings,
            @Nullable Catalog catalog,
            @Nullable FormatOptions formatOptions,
            @Nullable Policy policy) {
        this.policy = policy == null ? Policy.DEFAULT : policy;
        this.formatOptions = formatOptions == null ? FormatOptions.DEFAULT : formatOptions;
        this.catalog = catalog;
        this.language = Languages.named(dialect).under(settings);
        this.dialect = language.dialect().name();
        this.settings = settings;
    }

    /**
     * The dialect of this name, in any letter case. A version may follow, as in {@code spark@3.5}. The name
     * {@code generic} takes each statement that one of the built-in engines takes.
     *
     * @throws IllegalArgumentException if it is not that and none of {@link #dialects()}, or {@link #withVersion}
     *     refuses the version
     */
    public static Sql dialect(String name) {
        int at = name.indexOf('@');
        return at < 0
                ? new Sql(name, Settings.DEFAULT, null, FormatOptions.DEFAULT, Policy.DEFAULT)
                : dialect(name.substring(0, at)).withVersion(name.substring(at + 1));
    }

    /** The names of the built-in dialects, and of those that other jars provide. */
    public static List<String> dialects() {
        return Languages.names();
    }

    /** MySQL. */
    public static Sql mysql() {
        return dialect("mysql");
    }

    /** PostgreSQL. */
    public static Sql postgresql() {
        return dialect("postgresql");
    }

    /** Trino. */
    public static Sql trino() {
        return dialect("trino");
    }

    /** Spark. */
    public static Sql spark() {
        return dialect("spark");
    }

    /** Hive. */
    public static Sql hive() {
        return dialect("hive");
    }

    /** Flink. */
    public static Sql flink() {
        return dialect("flink");
    }

    /** Impala. */
    public static Sql impala() {
        return dialect("impala");
    }

    /** The dialect's name, in lower case. */
    public String name() {
        return dialect;
    }

    /** The release that judges the SQL, such as {@code 3.5} for the version 3.4.1. Empty if no version was given. */
    public Optional<String> release() {
        return Optional.ofNullable(language.profile().release()).map(Object::toString);
    }

    /** The engine's releases that are known, oldest first. Empty for a dialect that tells none apart. */
    public List<String> releases() {
        return language.dialect() instanceof VersionedDialect versioned
                ? versioned.releases().known().stream().map(Object::toString).toList()
                : List.of();
    }

    /**
     * A copy that judges SQL as this version of the engine does, such as {@code 3.5} or {@code 8.0.36-log}. It stands
     * for the nearest release that is known.
     *
     * @throws IllegalArgumentException if it is no version, or is far from every known release
     */
    public Sql withVersion(String version) {
        return with(settings.withVersion(Objects.requireNonNull(version)));
    }

    /**
     * A copy whose scripts start with a setting of the engine, such as {@code sql_mode}. A script's own {@code SET}
     * overrides it. A setting that changes neither the language nor its names has no effect.
     */
    public Sql withSetting(String key, String value) {
        return with(settings.withValue(Objects.requireNonNull(key), Objects.requireNonNull(value)));
    }

    /**
     * A copy whose scripts start in this database, written as {@code USE} takes it: {@code shop}, {@code lake.shop}.
     */
    public Sql withDatabase(String database) {
        if (database.isBlank()) {
            throw new IllegalArgumentException("A database's name cannot be blank");
        }
        return with(settings.withDatabase(database));
    }

    /** A copy that takes, or does not take, its catalog for complete, in functions and types too. */
    public Sql withStrict(boolean on) {
        return with(settings.withStrict(on));
    }

    /**
     * A copy that reads, or does not read, Jinja and placeholders such as <code>${x}</code>, {@code :x} and {@code %s}.
     */
    public Sql withTemplates(boolean on) {
        return with(settings.withTemplates(on));
    }

    /**
     * A copy with templates on, in which the placeholders of this name stand for a text. A script that sets the name
     * itself overrides it.
     */
    public Sql withTemplateValue(String name, String value) {
        return with(settings.withTemplates(true)
                .withTemplateOptions(settings.templateOptions().withValue(name, Objects.requireNonNull(value))));
    }

    /**
     * A copy with templates on, in which each match of a regular expression is a placeholder too. Its first group, if
     * it has one, is the placeholder's name: {@code <<(\w+)>>}.
     *
     * @throws IllegalArgumentException if it is no regular expression, or matches the empty text
     */
    public Sql withTemplatePattern(String regex) {
        return with(settings.withTemplates(true)
                .withTemplateOptions(settings.templateOptions().withPattern(regex)));
    }

    /**
     * A copy that takes any statement that starts with these words, in any letter case, such as {@code ADD CUSTOMJAR}.
     * It is for statements that a platform reads itself, so what they do is unknown.
     */
    public Sql withPassThrough(String firstWords) {
        return with(settings.withTemplateOptions(settings.templateOptions().withPassThrough(firstWords)));
    }

    /** A copy for which a statement may, or may not, end without a semicolon where the next one starts. */
    public Sql withOptionalSemicolons(boolean on) {
        return with(settings.withOptionalSemicolons(on));
    }

    /**
     * A copy whose {@link #check} and {@link #review} apply a rule too, in the place of any rule with the same code.
     *
     * @see io.github.sqlsense.entities.rules.Rules
     */
    public Sql withRule(Rule rule) {
        return with(policy.with(rule));
    }

    /** A copy without the rule of this code, if there is one. */
    public Sql withoutRule(String code) {
        return with(policy.without(code));
    }

    /** The rules that are on. */
    public List<Rule> rules() {
        return policy.rules();
    }

    /**
     * A copy in which a comment {@code -- sqlsense: ignore CODE} silences a fault, as it does by default, or does not.
     * Turn it off where the authors of a script must not open the gate themselves.
     */
    public Sql withIgnoreComments(boolean on) {
        return with(new Policy(policy.rules(), on));
    }

    /** A copy with other limits than {@link Limits#DEFAULT}. */
    public Sql withLimits(Limits limits) {
        return with(settings.withLimits(Objects.requireNonNull(limits)));
    }

    /** A copy whose messages are in Simplified Chinese for a Chinese locale, and in English for any other. */
    public Sql withLocale(Locale locale) {
        return with(settings.withLocale(Objects.requireNonNull(locale)));
    }

    /**
     * A copy that knows a catalog's tables: stars expand, bare columns find their table, and any other table is
     * unknown.
     */
    public Sql withCatalog(Catalog tables) {
        return new Sql(dialect, settings, Objects.requireNonNull(tables), formatOptions, policy);
    }

    /** A copy that formats with other options than {@link FormatOptions#DEFAULT}. */
    public Sql withFormatOptions(FormatOptions options) {
        return new Sql(dialect, settings, catalog, Objects.requireNonNull(options), policy);
    }

    /** The options of {@link #format}. */
    public FormatOptions formatOptions() {
        return formatOptions;
    }

    /**
     * The tables and views that a script of DDL leaves, over those of this instance's catalog. Other statements are
     * passed over, and a table whose definition is broken is taken to have any columns.
     */
    public Catalog catalogOf(String ddl) {
        return new DdlCatalog(dialect, settings, catalog, ddl);
    }

    /** The tables and views that a script of DDL leaves, to be written as compact JSON, JSON Schema or Mongoose. */
    public Schema schema(String ddl) {
        return schema(List.of(ddl));
    }

    /** The same for scripts that run one after another, such as migrations. This instance's catalog plays no part. */
    public Schema schema(List<String> scripts) {
        return Schemas.fold(language, settings, scripts);
    }

    /** The syntax errors, one for each broken statement; empty if the engine's parser takes every statement. */
    public List<Diagnostic> validate(String text) {
        return script(text).validate();
    }

    /** Every token, with whitespace and comments, so that their texts join back to the input. */
    public List<Token> tokens(String text) {
        return script(text).tokens(0, text.length());
    }

    /**
     * The tokens on a range of lines, counted from 1 and both included. One that reaches beyond the range comes whole.
     */
    public List<Token> tokens(String text, int firstLine, int lastLine) {
        if (firstLine < 1 || lastLine < firstLine) {
            throw new IllegalArgumentException(
                    "Not a range of lines, counted from 1: " + firstLine + " to " + lastLine);
        }
        Script script = script(text);
        Source source = script.source();
        int end = lastLine == Integer.MAX_VALUE ? text.length() : source.lineStart(lastLine + 1);
        return script.tokens(source.lineStart(firstLine), end);
    }

    /** The statements, found without a parse, so broken ones too. */
    public List<Statement> split(String text) {
        return script(text).split();
    }

    /** The tree and the syntax errors. */
    public ParseResult parse(String text) {
        return script(text).parse();
    }

    /** The typed statements and the syntax errors. A construct has one form in every dialect. */
    public Ast ast(String text) {
        return script(text).typedToKeep().toAst();
    }

    /**
     * The text, parsed and bound once, for a caller with several questions. The methods that answer one question keep
     * only one statement's tree at a time; this keeps them all, so {@link Limits#maxTreeTokens} holds for the whole
     * text.
     */
    public Analysis analyze(String text) {
        return new Analysis(binder(), script(text), policy);
    }

    /** The tables, columns and other things that the text names or makes, in source order. */
    public List<Entity> entities(String text) {
        return entities(script(text), -1);
    }

    /** The entities, each telling whether its statement holds the caret and whether it is in scope there. */
    public List<Entity> entities(String text, Caret caret) {
        Source source = Source.typedAt(text, caret);
        return entities(new Script(language, source, settings), source.caret());
    }

    private List<Entity> entities(Script script, int caret) {
        EntityLister lister = new EntityLister(caret, settings.limits());
        binder().read(script.typed(), lister::add);
        return lister.entities();
    }

    /**
     * What the name at a caret stands for, and where the text defines it. Empty if no name is there, or none that is
     * known.
     */
    public Optional<Reference> resolve(String text, Caret caret) {
        Script script = script(text);
        int index = script.source().index(caret);
        ReferenceIndex references = new ReferenceIndex();
        binder().readWhile(script.typed(), bound -> references.addAt(bound, index));
        return references.at(index);
    }

    /**
     * The text with tables renamed, rows filtered, columns masked and LIMIT capped, and with nothing else changed. What
     * cannot be proved is refused whole, with its place and the reason.
     */
    public Rewritten rewrite(String text, RewriteRules rules) {
        ParsedRules parsed = lastRules;
        if (parsed == null || !parsed.isOf(rules)) {
            parsed = new ParsedRules(rules, language.dialect().naming(), this::ast);
            lastRules = parsed;
        }
        Script script = script(text);
        ScriptBinder binder = binder();
        Rewriter rewriter = new Rewriter(binder, parsed, script.source(), () -> tokens(text));
        binder.readWhile(script.typed(), rewriter::add);
        return rewriter.finish(after -> RewriteJudge.newFaults(with(Policy.DEFAULT), catalog != null, text, after));
    }

    /** What the text reads and writes, and which columns feed which. */
    public Lineage lineage(String text) {
        ScriptBinder binder = binder();
        Script script = script(text);
        LineageReader reader = new LineageReader(binder, script.versionedComments(binder.engine()));
        binder.read(script.typed(), reader::add);
        return reader.lineage();
    }

    /**
     * The lineage in full, and each object that each statement touches, with what cannot be told. Decide permissions by
     * this.
     */
    public Trace trace(String text) {
        return trace(binder(), script(text));
    }

    /** The same, with the tables behind each view that the text or {@link #catalogOf} defines in that view's place. */
    public Trace traceThroughViews(String text) {
        return trace(binder().lookThroughViews(), script(text));
    }

    private static Trace trace(ScriptBinder binder, Script script) {
        TraceReader reader = new TraceReader(binder, script.versionedComments(binder.engine()));
        binder.read(script.typed(), reader::add);
        return reader.trace();
    }

    /** The syntax errors, and the faults of names, counts and types that the engine is sure to refuse. */
    public List<Diagnostic> check(String text) {
        return review(text, false).errors();
    }

    /** What {@link #check} finds, and beside it warnings of what is probably wrong. */
    public Review review(String text) {
        return review(text, true);
    }

    private Review review(String text, boolean warns) {
        ScriptBinder binder = binder();
        Script script = script(text);
        Reviewer reviewer = new Reviewer(binder, script, policy, warns);
        binder.readWhile(script.typed(), reviewer::add);
        return reviewer.review();
    }

    /** The result's columns of the last statement that gives rows, with the engine's names and types. */
    public QueryResult describe(String text) {
        return Describer.describe(binder(), script(text).typed());
    }

    /**
     * The text laid out, with only its whitespace and the case of its keywords changed. A statement that is broken or
     * past the limits stays as it is, and {@link #validate} tells of it.
     */
    public String format(String text) {
        return Formatter.format(language, text, settings, formatOptions);
    }

    /** What fits at a caret. A caret that touches a word is in that word. */
    public Completion complete(String text, Caret caret) {
        Source source = new Source(text);
        return complete(source, source.index(caret));
    }

    /**
     * What fits before the UTF-16 unit at an index. An index past the end stands at the end.
     *
     * @throws IllegalArgumentException if the index is negative
     */
    public Completion complete(String text, int index) {
        if (index < 0) {
            throw new IllegalArgumentException("A caret's index counts from 0, but got " + index);
        }
        return complete(new Source(text), Math.min(index, text.length()));
    }

    private Completion complete(Source source, int index) {
        return new CaretSql(
                        language,
                        settings,
                        (sql, caret) -> Completer.complete(language, sql, settings, binder(), caret))
                .complete(source, index);
    }

    /** The ways to call the built-in function of this name, in any letter case; empty if there is none. */
    public List<FunctionSignature> signatures(String function) {
        return Completer.signatures(language, function);
    }

    /**
     * Pays the cost of the first calls now, errors, checks and completion among them, such as at a server's start, and
     * returns this.
     */
    public Sql warmUp() {
        WarmUp.run(new Sql(dialect, settings, null, formatOptions, policy));
        return this;
    }

    /**
     * Sets about how many bytes each dialect's prediction cache may hold, for the whole JVM; 16 MB by default. A full
     * cache is dropped and learnt again, which costs time and never changes an answer.
     */
    public static void setCacheLimit(long bytes) {
        if (bytes < 1) {
            throw new IllegalArgumentException("A limit must be at least 1, but got " + bytes);
        }
        io.github.sqlsense.core.internal.parse.Parser.cacheLimit(bytes);
    }

    /** An ANTLR lexer over the text, with the token types of the generated parser. Not thread-safe. */
    public Lexer antlrLexer(String text) {
        return AntlrParsers.lexer(Languages.named(dialect), text, settings);
    }

    /**
     * The parser that ANTLR generated from the dialect's grammar, such as
     * {@code io.github.sqlsense.antlr.flink.FlinkParser}, over the text and with no error listener. Its first rule is
     * {@code program}. It is not thread-safe, and knows no limits, releases or settings.
     */
    public Parser antlrParser(String text) {
        return AntlrParsers.parser(Languages.named(dialect), text, settings);
    }

    private Sql with(Settings changed) {
        return new Sql(dialect, changed, catalog, formatOptions, policy);
    }

    private Sql with(Policy changed) {
        return new Sql(dialect, settings, catalog, formatOptions, changed);
    }

    private ScriptBinder binder() {
        return new ScriptBinder(language, settings, catalog);
    }

    private Script script(String text) {
        return new Script(language, text, settings);
    }

    private Object readResolve() {
        return with(settings);
    }
}
