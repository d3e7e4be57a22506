package io.github.sqlsense.completion.internal;

import io.github.sqlsense.analysis.internal.bind.ScriptBinder;
import io.github.sqlsense.ast.internal.TypedStatements;
import io.github.sqlsense.completion.Completion;
import io.github.sqlsense.completion.CompletionItem;
import io.github.sqlsense.completion.FunctionSignature;
import io.github.sqlsense.completion.NameSlot;
import io.github.sqlsense.core.internal.Builtins;
import io.github.sqlsense.core.internal.Language;
import io.github.sqlsense.core.internal.Settings;
import io.github.sqlsense.core.internal.Source;
import io.github.sqlsense.core.internal.StatementParser;
import io.github.sqlsense.core.internal.parse.Walk;
import io.github.sqlsense.core.internal.scan.Tokens;
import io.github.sqlsense.syntax.SqlRule;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Completes at one caret: it classifies the caret, and then asks the providers of what fits there. */
public final class Completer {
    private static final Completion NOTHING = new Completion(List.of(), List.of(), false, List.of());
    private static final Pattern TEMPLATE = Pattern.compile("[$#]\\{|\\{%|\\{\\{ *[a-zA-Z_]");

    private static final Set<NameSlot.Type> LISTED = EnumSet.of(
            NameSlot.Type.DATABASE,
            NameSlot.Type.TABLE,
            NameSlot.Type.TABLE_CREATE,
            NameSlot.Type.VIEW,
            NameSlot.Type.VIEW_CREATE);
    private static final Set<NameSlot.Type> LOOKED_UP = EnumSet.of(
            NameSlot.Type.CATALOG,
            NameSlot.Type.FUNCTION,
            NameSlot.Type.PROCEDURE,
            NameSlot.Type.COLUMN,
            NameSlot.Type.WINDOW);

    private final Language language;
    private final Source source;
    private final ScriptBinder script;
    private final Probe probe;
    private final StatementParser parser;
    private final TypedStatements trees;
    private final MendingWalk mending;
    private @Nullable Tokens statement;

    private Completer(Language language, Source source, Settings settings, ScriptBinder script, Probe probe) {
        this.language = language;
        this.source = source;
        this.script = script;
        this.probe = probe;
        Source marked = new Source(probe.text());
        parser = new StatementParser(language, marked, settings);
        trees = new TypedStatements(List.of(), marked, settings.limits(), List::of);
        mending = new MendingWalk(language, parser, probe.text(), probe.tokens(), probe.index());
    }

    /** What fits before the character at an index. The binder must be new. */
    public static Completion complete(
            Language language, Source source, Settings settings, ScriptBinder script, int caret) {
        if (source.text().length() > settings.limits().maxLength()) {
            return NOTHING;
        }
        Probe probe = Probe.find(language, settings, source.text(), caret);
        if (!settings.templates() && holdsTemplate(source, caret, probe)) {
            return complete(language, source, settings.withTemplates(true), script, caret);
        }
        return probe == null ? NOTHING : new Completer(probe.language(), source, settings, script, probe).complete();
    }

    /** The lines of {@code functions.txt} for a name. */
    public static List<FunctionSignature> signatures(Language language, String name) {
        return Builtins.of(language.dialect())
                .functions()
                .getOrDefault(name.toLowerCase(Locale.ROOT), List.of())
                .stream()
                .map(line -> new FunctionSignature(
                        FunctionSignature.Kind.valueOf(line.kind().toUpperCase(Locale.ROOT)), line.text()))
                .toList();
    }

    /** Whether the caret's statement seems to have placeholders. MySQL takes one that starts with # for a comment. */
    private static boolean holdsTemplate(Source source, int caret, @Nullable Probe probe) {
        if (probe == null) {
            int line = source.text().lastIndexOf('\n', caret - 1) + 1;
            return source.text().substring(line, caret).contains("#{");
        }
        Tokens tokens = probe.tokens();
        int brace = probe.text().indexOf('{', tokens.start(0));
        return brace >= 0
                && brace < tokens.end(tokens.count() - 1)
                && TEMPLATE.matcher(probe.text())
                        .region(tokens.start(0), tokens.end(tokens.count() - 1))
                        .find();
    }

    private Completion complete() {
        Walk walk = mending.walkToCaret(probe.history());
        if (walk == null) {
            return NOTHING;
        }
        Words words = Words.of(language);
        Site site = new Site(language, probe, mending.first(), walk, words.candidates(walk));
        Set<NameSlot.Type> slots = Slots.at(site);
        Offers offers = new Offers(site, source);
        CaretWord.Form form = probe.word().form();
        if (form != CaretWord.Form.QUOTED_NAME && !SettingItems.offer(site, offers)) {
            offerOptions(site, slots, offers);
        }
        if (form == CaretWord.Form.STRING) {
            if (offers.isEmpty() && offers.ranker().outline().peer() >= 0) {
                Surroundings around = Surroundings.of(site, script, trees, parser, statement(), false, false);
                offerValues(site, new Expectation(site, around, offers.ranker().outline()), offers);
            }
            List<CompletionItem> options = offers.ranked();
            return options.isEmpty()
                    ? NOTHING
                    : new Completion(List.of(), Slots.describe(slots, site, source), false, options);
        }
        offerNames(site, slots, offers);
        Set<String> keywords = new TreeSet<>();
        boolean statementStart = false;
        if (form == CaretWord.Form.PLAIN) {
            KeywordItems.collect(language, walk, site.candidates(), keywords);
            statementStart = site.candidates().starts(SqlRule.STATEMENT);
            if (!statementStart && mayLackSemicolon(walk)) {
                statementStart = true;
                KeywordItems.collect(language, words.start(), words.atStart(), keywords);
            }
            ChoiceItems.offer(site, offers);
            offerBuiltins(site, slots, offers);
            KeywordItems.offer(site, keywords, offers);
        }
        if (statementStart) {
            Snippets.offer(language, offers);
        }
        List<String> listed = KeywordItems.withoutCalls(site.candidates(), keywords);
        return new Completion(listed, Slots.describe(slots, site, source), statementStart, offers.ranked());
    }

    /**
     * After a whole statement, a word that starts a line may start the next one, and so may a line after an empty one.
     */
    private boolean mayLackSemicolon(Walk walk) {
        int breaks = probe.index() == 0 ? 0 : Probe.lineBreaksBefore(probe.text(), probe.tokens(), probe.index());
        boolean atMargin =
                breaks > 1 && "\r\n".indexOf(probe.text().charAt(probe.word().start() - 1)) >= 0;
        return (probe.word().typed().isEmpty() ? atMargin : breaks > 0) && Words.canEnd(walk);
    }

    private void offerOptions(Site site, Set<NameSlot.Type> slots, Offers offers) {
        if (slots.contains(NameSlot.Type.PROPERTY_KEY)) {
            new OptionItems(site, offers, () -> trees.read(parser.parse(statement()))).offerKeys();
        } else if (slots.contains(NameSlot.Type.PROPERTY_VALUE)) {
            new OptionItems(site, offers, () -> trees.read(parser.parse(statement()))).offerValues();
        }
    }

    /** The caret's statement, mended to its end. Keywords and types need none of that. */
    private Tokens statement() {
        if (statement == null) {
            statement = mending.finish();
        }
        return statement;
    }

    private void offerNames(Site site, Set<NameSlot.Type> slots, Offers offers) {
        boolean lists = !Collections.disjoint(slots, LISTED);
        Outline outline = offers.ranker().outline();
        // A trigger sets NEW.a as a variable, and COPY lists columns among its options.
        boolean columnsFit = slots.contains(NameSlot.Type.COLUMN)
                || (site.isAfterDot() && site.candidates().names(SqlRule.VARIABLE_NAME))
                || (site.verb().equals("COPY") && outline.caller().startsWith("force_"));
        boolean star = PhraseItems.followsStar(site);
        if (!lists && !columnsFit && !star && Collections.disjoint(slots, LOOKED_UP)) {
            return;
        }
        boolean anyColumn =
                columnsFit && !site.isAfterDot() && !site.word().typed().isEmpty() && outline.lacksFrom();
        Surroundings around = Surroundings.of(
                site, script, trees, parser, star ? probe.withoutMark(site.first()) : statement(), lists, anyColumn);
        Expectation expectation = new Expectation(site, around, outline);
        offers.ranker().expect(expectation);
        ColumnItems columns = new ColumnItems(site, around, expectation, offers);
        if (star) {
            new PhraseItems(site, around, offers).offerStar();
        }
        if (columnsFit) {
            columns.offerColumns();
            new PhraseItems(site, around, offers).offerJoins();
            offerValues(site, expectation, offers);
        } else if (slots.contains(NameSlot.Type.TABLE)) {
            columns.offerCollections();
        }
        if (slots.contains(NameSlot.Type.WINDOW)) {
            columns.offerWindows();
        }
        ObjectItems objects = new ObjectItems(site, around, offers);
        objects.offer(slots);
        if (anyColumn && around.scope().relations().isEmpty()) {
            objects.offerColumnsOfAnyTable();
        }
    }

    private static void offerValues(Site site, Expectation expectation, Offers offers) {
        for (String value : site.isAfterDot() ? List.<String>of() : expectation.values()) {
            if (offers.wants(value)) {
                offers.add(
                        Offers.Rank.NEAREST,
                        Offers.ONLY_SENSE,
                        CompletionItem.Kind.VALUE,
                        value,
                        site.word().asString(value),
                        null,
                        null);
            }
        }
    }

    private static void offerBuiltins(Site site, Set<NameSlot.Type> slots, Offers offers) {
        if (slots.contains(NameSlot.Type.DATA_TYPE)) {
            BuiltinItems.offerTypes(site, offers);
        }
        if (slots.contains(NameSlot.Type.FUNCTION) && !site.isAfterDot()) {
            BuiltinItems.offerFunctions(site, offers);
        }
    }
}
