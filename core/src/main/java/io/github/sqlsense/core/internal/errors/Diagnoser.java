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
import org.jspecify.annotations.Nullable;

/** Words the syntax errors of one text. */
public final class Diagnoser {
    private final Language language;
    private final Source source;
    private final Settings settings;
    private final Limits limits;
    private final Messages messages;
    private final OtherDialects others;

    public Diagnoser(Language language, Source source, Settings settings, Iterable<Language> others) {
        this.language = language;
        this.source = source;
        this.settings = settings;
        this.limits = settings.limits();
        this.messages = new Messages(Diagnoser.class, settings.locale());
        this.others = new OtherDialects(language, source.text(), settings, others);
    }

    /** Says what was found, what would fit and, where that can be told, the cure. */
    public Diagnostic explain(Mismatch mismatch) {
        Tokens tokens = mismatch.tokens();
        int shown = Math.min(mismatch.at(), tokens.count() - 1);
        Cures cures = new Cures(language, source, messages, mismatch);
        Cure cure = cures.fromCharacters(settings.templates());
        if (cure == null && tokens.type(mismatch.at()) == TokenTypes.UNCLOSED) {
            return unclosed(mismatch);
        }
        cure = cure != null ? cure : lostQuote(mismatch);
        cure = cure != null ? cure : cures.fromEdits();

        String code = "unexpected-token";
        String found = Messages.excerpt(source.text().substring(tokens.start(shown), tokens.end(shown)));
        String message;
        if (mismatch.at() == tokens.count()
                || (mismatch.at() == tokens.count() - 1 && tokens.type(shown) == TokenTypes.SEMICOLON)) {
            code = "unexpected-end";
            message = messages.format("unexpected-end");
        } else if (tokens.kind(shown) == TokenKind.ERROR) {
            code = "unexpected-character";
            message = messages.format("unexpected-token", found);
        } else {
            message = messages.format(mismatch.at() == 0 ? "no-statement" : "unexpected-token", found);
        }
        boolean releaseNamed = language.profile().release() != null;
        // With no release named, a slip is likelier than syntax that was removed.
        OtherReleases.Finding release = releaseNamed || cure == null || !cure.certain()
                ? new OtherReleases(language, source.text(), settings, messages).find(mismatch)
                : null;
        if (release != null) {
            boolean keepsCure = cure != null && release.ofName() && cure.code().equals("reserved-word");
            if (releaseNamed && !keepsCure) {
                return new Diagnostic(
                        "other-release",
                        messages.format("sentences", message, release.sentence()),
                        position(tokens, shown));
            }
        }
        if (mismatch.at() > 0 && (cure == null || !cure.certain())) {
            message = messages.format("sentences", message, new Expected(language, messages).describe(mismatch.walk()));
        }
        List<String> titles = (cure != null && cure.certain()) || (releaseNamed && release != null)
                ? List.of()
                : others.thatTake(mismatch);
        // Another dialect's syntax is a likelier cause than a slip that has no code of its own.
        cure = cure != null && cure.code().isEmpty() && !titles.isEmpty() ? null : cure;
        if (cure != null) {
            message = messages.format("sentences", message, cure.advice());
        }
        if (release != null) {
            message = messages.format("sentences", message, release.sentence());
        }
        if (!titles.isEmpty()) {
            String valid = messages.format("other-dialects", Expected.join(messages, titles, "and"));
            message = messages.format("sentences", message, valid);
        }
        return new Diagnostic(
                cure == null || cure.code().isEmpty() ? code : cure.code(),
                message,
                position(tokens, shown),
                cure == null ? List.of() : cure.fixes());
    }

    private Diagnostic unclosed(Mismatch mismatch) {
        Tokens tokens = mismatch.tokens();
        int start = tokens.start(mismatch.at());
        String text = source.text();
        boolean comment = text.startsWith("/*", start) || text.startsWith("{", start);
        String code = comment ? "unclosed-comment" : "unclosed-quote";
        Position line = source.position(start, Source.lineEnd(text, start));
        String message = messages.format(code, line.startLine() + "", line.startColumn() + "");
        Cure earlier = comment ? null : lostQuote(mismatch);
        return new Diagnostic(
                code, earlier == null ? message : messages.format("sentences", message, earlier.advice()), line);
    }

    /** One lost quote turns all later ones inside out, so the first quoted text that spans lines is the suspect. */
    private @Nullable Cure lostQuote(Mismatch mismatch) {
        Tokens tokens = mismatch.tokens();
        for (int index = 0; index < mismatch.at() && tokens.type(tokens.count() - 1) == TokenTypes.UNCLOSED; index++) {
            if (tokens.kind(index) == TokenKind.STRING || tokens.kind(index) == TokenKind.QUOTED_IDENTIFIER) {
                Position suspect = position(tokens, index);
                if (suspect.endLine() > suspect.startLine()) {
                    String advice =
                            messages.format("earlier-quote", suspect.startLine() + "", suspect.startColumn() + "");
                    return new Cure("unclosed-quote", advice, true, List.of());
                }
            }
        }
        return null;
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
