package io.github.sqlsense.completion.internal;

import io.github.sqlsense.completion.CompletionItem.Kind;
import io.github.sqlsense.core.internal.scan.Tokens;
import io.github.sqlsense.syntax.SqlRule;
import io.github.sqlsense.syntax.TokenKind;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Weighs an item by its place: what is usual there, what the statement says elsewhere, and what follows the caret. */
final class Ranker {
    /** A word that is typed in full is seldom the start of another. */
    private static final double TYPED_IN_FULL = 3;
    /** What a word loses that needs more after it, such as a bracket, where a plain name would mend the statement. */
    private static final double NEEDS_MORE = 1.5;
    /** A function that no list has is still likelier than such a keyword, and a short one than a long one. */
    private static final double UNLISTED_FUNCTION = 1.5;

    /** Before a dot, the name of a relation is likelier than that of a struct. */
    private static final double QUALIFIES = 9;
    /** A word that is not written the way that the text after the caret has it. */
    private static final double MISPLACED = -5;

    private static final Set<String> NEVER_CALLED = Set.of("CASE", "DISTINCT", "ALL");

    private static final double PER_LETTER = 0.03;

    private final Site site;
    private final Outline outline;
    private final Mentions mentions;
    private final Sequel sequel;
    private final Likelihoods words;
    private final Likelihoods types = new Likelihoods(List.of(Likelihoods.TYPE));
    private final boolean beforeBracket;
    private final boolean beforeDot;
    private final boolean beforeString;
    private final boolean beforeName;
    private final boolean bracketTouches;
    private final boolean windowFollows;
    private final boolean operandDue;
    private @Nullable Expectation expectation;

    Ranker(Site site) {
        this.site = site;
        outline = new Outline(site);
        mentions = new Mentions(outline, site.probe().index());
        sequel = new Sequel(site);
        words = new Likelihoods(outline.situations());
        beforeBracket = site.following().equals("(");
        beforeDot = site.following().equals(".");
        beforeString = outline.kind(site.probe().index() + 1) == TokenKind.STRING;
        windowFollows = outline.situations().contains("before (…) OVER");
        Tokens tokens = site.probe().tokens();
        int next = site.probe().index() + 1;
        beforeName = outline.kind(next) == TokenKind.IDENTIFIER || outline.kind(next) == TokenKind.QUOTED_IDENTIFIER;
        // The probe puts a blank after its mark.
        bracketTouches = beforeBracket && tokens.start(next) <= tokens.end(next - 1) + 1;
        operandDue = site.candidates().names(SqlRule.COLUMN_REFERENCE)
                || site.candidates().names(SqlRule.TABLE_NAME);
    }

    Outline outline() {
        return outline;
    }

    /** Lets functions be weighed by their arguments, once the statement is bound. */
    void expect(Expectation bound) {
        expectation = bound;
    }

    Mentions mentions() {
        return mentions;
    }

    /** What a name's place adds to its rank. */
    double ofName(Kind kind, String label) {
        String name = label.toLowerCase(Locale.ROOT);
        boolean callFollows = beforeBracket && site.candidates().names(SqlRule.FUNCTION_NAME);
        // A column is not called, and seldom takes the word after it for an alias.
        double asOperand =
                callFollows ? MISPLACED : beforeString || (beforeName && sequel.isOptional()) ? 0 : sequel.ofName();
        double fit =
                switch (kind) {
                    case FUNCTION -> ofCall();
                    case ALIAS, DATABASE -> beforeDot ? sequel.ofName() + QUALIFIES : asOperand;
                    case COLUMN -> asOperand;
                    default -> callFollows ? MISPLACED : sequel.ofName();
                };
        double mentioned =
                switch (kind) {
                    case COLUMN, FIELD -> mentions.ofColumn(name);
                    case TABLE, VIEW, CTE -> mentions.ofTable(name);
                    case ALIAS, DATABASE -> mentions.ofQualifier(name);
                    case FUNCTION -> mentions.ofFunction(name);
                    default -> 0;
                };
        return fit + mentioned + (kind == Kind.ALIAS && !beforeDot ? 0 : ofTyped(label));
    }

    /** The whole weight of a keyword or a type, of which {@code text} would be written. */
    double ofWord(Kind kind, String label, String text) {
        if (kind != Kind.TYPE) {
            return ofTyped(label) + ofKeyword(label, text);
        }
        double fit = Math.max(sequel.ofName(), sequel.ofKeywords(phrase(label)) - NEEDS_MORE);
        return ofTyped(label) + types.of(label) + fit + mentions.ofTable(label.toLowerCase(Locale.ROOT));
    }

    /** The whole weight of a built-in function. */
    double ofFunction(BuiltinFunction function) {
        String name = function.name();
        double usual = Math.max(words.of(name), UNLISTED_FUNCTION - PER_LETTER * name.length());
        double weight = usual + ofTyped(name) + mentions.ofFunction(name);
        if (!beforeBracket) {
            return weight + (function.isBare() ? sequel.ofName() : ofCall());
        }
        // The grammar may spell the call out, so that no plain name would fit in its place.
        boolean spelled = sequel.ofName() < sequel.most() && site.candidates().hasKeyword(function.keyword());
        weight += Math.max(ofCall(), spelled ? sequel.ofKeywords(List.of(function.keyword())) : 0);
        boolean misplaced = function.isBare() || (windowFollows ? !function.takesWindow() : function.needsWindow());
        // Of hundreds of functions, only the usual ones can reach the top before a letter is typed.
        boolean judged = usual > UNLISTED_FUNCTION || !site.word().typed().isEmpty();
        return weight + (misplaced ? MISPLACED : judged && expectation != null ? expectation.ofFunction(name) : 0);
    }

    private double ofCall() {
        return beforeDot
                ? 0
                : beforeBracket
                        ? sequel.ofName()
                        : (beforeName && sequel.isOptional() ? 0 : sequel.ofName()) - NEEDS_MORE;
    }

    private double ofKeyword(String label, String text) {
        double usual = words.of(label);
        double fit = sequel.ofKeywords(phrase(text));
        if (bracketTouches && (fit == 0 || NEVER_CALLED.contains(label))) {
            return usual + MISPLACED;
        }
        // CASE and CAST start an operand, of which the rest is yet to be typed.
        boolean opens = operandDue && usual > 0 && !beforeBracket && !beforeDot;
        return usual + (opens ? Math.max(fit, sequel.ofName() - NEEDS_MORE) : fit);
    }

    private double ofTyped(String label) {
        return label.equalsIgnoreCase(site.word().typed()) ? TYPED_IN_FULL : 0;
    }

    private static List<String> phrase(String keywords) {
        return List.of(keywords.toUpperCase(Locale.ROOT).split(" "));
    }
}
