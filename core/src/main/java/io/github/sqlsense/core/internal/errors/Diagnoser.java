package io.github.sqlsense.core.internal.errors;

import io.github.sqlsense.core.internal.Language;
import io.github.sqlsense.core.internal.Settings;
import io.github.sqlsense.core.internal.Source;
import io.github.sqlsense.core.internal.scan.TokenTypes;
import io.github.sqlsense.core.internal.scan.Tokens;
import io.github.sqlsense.core.internal.tree.Mismatch;
import io.github.sqlsense.syntax.Diagnostic;
import io.github.sqlsense.syntax.Limits;
import io.github.sqlsense.syntax.Position;
import io.github.sqlsense.syntax.TokenKind;
import java.util.List;

/** Words the syntax errors of one text. */
public final class Diagnoser {
    private final Language language;
    private final Source source;
    private final Settings settings;
    private final Limits limits;
    private final Messages messages;

    public Diagnoser(Language language, Source source, Settings settings) {
        this.language = language;
        this.source = source;
        this.settings = settings;
        this.limits = settings.limits();
        this.messages = new Messages(Diagnoser.class, settings.locale());
    }

    /** Says what was found, what would fit and, where that can be told, the cure. */
    public Diagnostic explain(Mismatch mismatch) {
        Tokens tokens = mismatch.tokens();
        Bench bench = new Bench(language, source, messages, mismatch, settings.templates());
        Cure cure = new CharacterCures(bench).find(settings.templates());
        if (cure == null && tokens.type(mismatch.at()) == TokenTypes.UNCLOSED) {
            return unclosed(bench);
        }
        cure = cure != null ? cure : new QuoteCures(bench).find();
        cure = cure != null ? cure : ForeignSyntax.find(bench);
        cure = cure != null ? cure : TokenCures.best(bench);

        int shown = Math.min(mismatch.at(), tokens.count() - 1);
        boolean ends = mismatch.at() == tokens.count()
                || (mismatch.at() == tokens.count() - 1 && tokens.type(shown) == TokenTypes.SEMICOLON);
        boolean stray = !ends && tokens.kind(shown) == TokenKind.ERROR;
        String code = ends ? "unexpected-end" : stray ? "unexpected-character" : "unexpected-token";
        String key = ends ? code : mismatch.at() == 0 && !stray ? "no-statement" : "unexpected-token";
        String message = messages.format(key, Messages.excerpt(bench.word(shown)));
        boolean certain = cure != null && cure.certain();
        boolean releaseNamed = language.profile().release() != null;
        // With no release named, a slip is likelier than syntax that was removed.
        boolean reserved = cure != null && cure.code().equals("reserved-word");
        OtherReleases.Finding release = releaseNamed || reserved || (!certain && RemovedSyntax.isNear(bench))
                ? new OtherReleases(language, source.text(), settings, messages).find(mismatch)
                : null;
        if (release != null && releaseNamed && !(release.ofName() && reserved)) {
            return new Diagnostic("other-release", then(message, release.sentence()), position(tokens, shown));
        }
        if (mismatch.at() > 0 && !certain) {
            message = then(message, new Expected(language, messages).describe(mismatch.walk()));
        }
        message = cure == null || (release != null && cure.fixes().isEmpty()) ? message : then(message, cure.advice());
        return new Diagnostic(
                cure == null || cure.code().isEmpty() ? code : cure.code(),
                release == null ? message : then(message, release.sentence()),
                position(tokens, shown),
                cure == null ? List.of() : cure.fixes());
    }

    private String then(String message, String sentence) {
        return sentence.isEmpty() ? message : messages.format("sentences", message, sentence);
    }

    private Diagnostic unclosed(Bench bench) {
        int start = bench.tokens.start(bench.at);
        String text = source.text();
        boolean comment = text.startsWith("/*", start) || text.startsWith("{", start);
        String code = comment ? "unclosed-comment" : "unclosed-quote";
        String message = bench.aboutPlace(code, bench.at);
        Position line = source.position(start, Source.lineEnd(text, start));
        Cure earlier = comment ? null : new QuoteCures(bench).find();
        return earlier == null
                ? new Diagnostic(code, message, line)
                : new Diagnostic(code, then(message, earlier.advice()), line, earlier.fixes());
    }

    public Diagnostic tooDeep(Tokens tokens, int index) {
        return limit(
                "too-deep", "too-deep", limits.maxNesting(), position(tokens, Math.min(index, tokens.count() - 1)));
    }

    public Diagnostic statementTooLarge(Tokens tokens) {
        return limit("too-large", "statement-too-large", limits.maxStatementTokens(), position(tokens, 0));
    }

    public Diagnostic treeTooLarge(Tokens tokens) {
        return limit("too-large", "tree-too-large", limits.maxTreeTokens(), position(tokens, 0));
    }

    public Diagnostic modelTooLarge(Tokens tokens, int most) {
        return limit("too-large", "model-too-large", most, position(tokens, 0));
    }

    public Diagnostic tooManyJoins(Tokens tokens, int pairs) {
        return limit("too-large", "too-many-joins", pairs, position(tokens, 0));
    }

    public Diagnostic tooManyErrors(Position next) {
        return limit("too-many-errors", "too-many-errors", limits.maxErrors(), next);
    }

    public Diagnostic textTooLarge() {
        return limit("too-large", "text-too-large", limits.maxLength(), new Position(0, 0, 1, 1, 1, 2));
    }

    private Diagnostic limit(String code, String key, int limit, Position position) {
        return new Diagnostic(code, messages.format(key, limit), position);
    }

    private Position position(Tokens tokens, int index) {
        return source.position(tokens.start(index), tokens.end(index));
    }
}
