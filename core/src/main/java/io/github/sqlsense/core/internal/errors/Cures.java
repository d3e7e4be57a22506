package io.github.sqlsense.core.internal.errors;

import io.github.sqlsense.core.internal.Language;
import io.github.sqlsense.core.internal.Source;
import io.github.sqlsense.core.internal.scan.Templates;
import io.github.sqlsense.core.internal.scan.TokenTypes;
import io.github.sqlsense.core.internal.scan.Tokens;
import io.github.sqlsense.core.internal.tree.Mender;
import io.github.sqlsense.core.internal.tree.Mismatch;
import io.github.sqlsense.core.internal.tree.Mismatch.Edit;
import io.github.sqlsense.syntax.Fix;
import io.github.sqlsense.syntax.Position;
import io.github.sqlsense.syntax.TokenKind;
import java.text.Normalizer;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Looks for the cure of one error. An edit is offered only if the statement then goes on. */
final class Cures {
    /** An edit must let this many tokens fit, or reach the statement's end. */
    private static final int LEAST_GAIN = 3;
    /**
     * Characters of an input method or a word processor that Unicode does not fold to ASCII, each before what it stands
     * for.
     */
    private static final String LOOKALIKES = "‘'’'‚'“\"”\"„\"。.、,【[】]《<》>–-—-−-´'×*";

    private final Language language;
    private final Source source;
    private final String text;
    private final Messages messages;
    private final Mismatch mismatch;
    private final Tokens tokens;
    private @Nullable Cure best;
    private int mostGain = LEAST_GAIN - 1;

    Cures(Language language, Source source, Messages messages, Mismatch mismatch) {
        this.language = language;
        this.source = source;
        this.text = source.text();
        this.messages = messages;
        this.mismatch = mismatch;
        this.tokens = mismatch.tokens();
    }

    /** A template's mark, or a character that only looks like ASCII, in the mismatch or the token before it. */
    @Nullable
    Cure fromCharacters(boolean templatesOn) {
        int last = Math.min(mismatch.at(), tokens.count() - 1);
        for (int index = last; index >= Math.max(0, mismatch.at() - 1); index--) {
            TokenKind kind = tokens.kind(index);
            if (kind == TokenKind.STRING
                    || kind == TokenKind.QUOTED_IDENTIFIER
                    || tokens.type(index) == TokenTypes.UNCLOSED) {
                continue;
            }
            for (int at = tokens.start(index); at < tokens.end(index); at++) {
                boolean parameter = text.charAt(at) == ':' || text.charAt(at) == '?';
                boolean mayBeMark =
                        !parameter || (index == mismatch.at() && isOperandDue() && !text.startsWith("::", at - 1));
                Cure cure = templatesOn || !mayBeMark ? null : template(text.startsWith("${", at - 1) ? at - 1 : at);
                cure = cure != null ? cure : lookalike(at);
                if (cure != null) {
                    return cure;
                }
            }
        }
        return templatesOn || mismatch.at() == 0 ? null : templateInComment();
    }

    private boolean isOperandDue() {
        return !mismatch.walk().take(TokenTypes.INTEGER).isStuck()
                && !text.startsWith("::", tokens.start(mismatch.at()));
    }

    /** MySQL reads {@code #{id}} as a comment, so the error comes later. */
    private @Nullable Cure templateInComment() {
        int after = tokens.end(mismatch.at() - 1);
        while (after < text.length() && Character.isWhitespace(text.charAt(after))) {
            after++;
        }
        return text.startsWith("#{", after) ? template(after) : null;
    }

    private @Nullable Cure template(int start) {
        int end = Templates.markEnd(text, start);
        if (end < 0) {
            return null;
        }
        String advice = messages.format("template", Messages.excerpt(text.substring(start, end)));
        return new Cure("templates-off", advice, true, List.of());
    }

    private @Nullable Cure lookalike(int at) {
        char c = text.charAt(at);
        if (c < 0x80) {
            return null;
        }
        int listed = LOOKALIKES.indexOf(c);
        String ascii = listed >= 0
                ? LOOKALIKES.substring(listed + 1, listed + 2)
                : Normalizer.normalize(String.valueOf(c), Normalizer.Form.NFKC);
        String found = Messages.excerpt(String.valueOf(c));
        if (Character.getType(c) == Character.FORMAT) {
            return new Cure("unexpected-character", messages.format("invisible", found), true, fix(at, at + 1, ""));
        }
        if (ascii.length() != 1 || ascii.charAt(0) >= 0x80) {
            return null;
        }
        String advice = messages.format(ascii.equals(" ") ? "odd-space" : "lookalike", found, ascii);
        return new Cure("unexpected-character", advice, true, fix(at, at + 1, ascii));
    }

    /** The edit after which most of the statement fits. Of equals, the likeliest slip is tried first. */
    @Nullable
    Cure fromEdits() {
        int at = mismatch.at();
        if (at > 0 && at < tokens.count() && word(at).equalsIgnoreCase(word(at - 1))) {
            consider(
                    new Edit(at, Mismatch.NOTHING, true),
                    new Cure("", messages.format("repeated"), true, replace(at, "")),
                    0);
        }
        for (int index = at; index >= mismatch.first(); index--) {
            tryRespelling(index);
        }
        if (mismatch.first() < at
                && tokens.type(at - 1) == TokenTypes.COMMA
                && tokens.type(at) != TokenTypes.COMMA
                && endsList(at)) {
            Cure cure = new Cure("trailing-comma", messages.format("trailing-comma"), true, replace(at - 1, ""));
            consider(new Edit(at - 1, Mismatch.NOTHING, true), cure, 0);
        }
        for (int index = at; index >= mismatch.first() && index > 0; index--) {
            trySemicolon(index);
        }
        // In "a + FROM t" an operand is missing, which explains as much as a column named FROM would.
        int withOperand = mismatch.gain(new Edit(at, TokenTypes.WORD, false));
        for (int index = at; index >= mismatch.first(); index--) {
            if (mismatch.gain(new Edit(index, TokenTypes.WORD, true)) > withOperand) {
                tryQuoting(index);
            }
        }
        tryBrackets();
        if (at > 0 && at < tokens.count()) {
            Cure cure = new Cure("", messages.format("missing-comma"), false, append(at - 1, ","));
            consider(new Edit(at, TokenTypes.COMMA, false), cure, 0);
        }
        return best;
    }

    private boolean endsList(int index) {
        return index == tokens.count()
                || tokens.kind(index) == TokenKind.KEYWORD
                || tokens.kind(index) == TokenKind.PUNCTUATION;
    }

    private void tryRespelling(int index) {
        for (Edit edit : Mender.respellings(language.types(), text, mismatch, index)) {
            String keyword = language.types().name(edit.type());
            String word = word(index);
            // A one-letter alias is near too many keywords.
            if (word.length() > 1) {
                String advice = index == mismatch.at()
                        ? messages.format("misspelt", keyword)
                        : messages.format("misspelt-earlier", keyword, Messages.excerpt(word));
                boolean lower = word.equals(word.toLowerCase(Locale.ROOT));
                List<Fix> fixes = replace(index, lower ? keyword.toLowerCase(Locale.ROOT) : keyword);
                // A long word that is nearly a keyword speaks for itself, even if another error follows.
                int bonus =
                        index == mismatch.at() && tokens.type(index) == TokenTypes.WORD && word.length() > 3 ? 2 : 0;
                consider(edit, new Cure("", advice, true, fixes), bonus);
            }
        }
    }

    private void trySemicolon(int index) {
        if (index < tokens.count() && tokens.kind(index) == TokenKind.KEYWORD) {
            String advice = messages.format("missing-semicolon", Messages.excerpt(word(index)));
            boolean startsLine = Source.lineEnd(text, tokens.end(index - 1)) < tokens.start(index);
            Cure cure = new Cure(startsLine ? "missing-semicolon" : "", advice, startsLine, append(index - 1, ";"));
            consider(new Edit(index, TokenTypes.SEMICOLON, false), cure, 0);
        }
    }

    private void tryQuoting(int index) {
        if (language.types().isKeyword(tokens.type(index))) {
            String quoted = language.dialect().naming().quoted(word(index));
            String advice = messages.format("reserved-word", word(index), quoted);
            consider(
                    new Edit(index, TokenTypes.WORD, true),
                    new Cure("reserved-word", advice, false, replace(index, quoted)),
                    0);
        }
    }

    private void tryBrackets() {
        Deque<Integer> open = new ArrayDeque<>();
        int balance = 0;
        for (int index = 0; index < tokens.count(); index++) {
            int type = tokens.type(index);
            balance += type == TokenTypes.OPEN ? 1 : type == TokenTypes.CLOSE ? -1 : 0;
            if (index < mismatch.at() && type == TokenTypes.OPEN) {
                open.push(index);
            } else if (index < mismatch.at() && type == TokenTypes.CLOSE) {
                open.poll();
            }
        }
        int at = mismatch.at();
        if (balance > 0 && !open.isEmpty()) {
            Position opener = source.position(tokens.start(open.element()), tokens.end(open.element()));
            String advice = messages.format("unclosed-bracket", opener.startLine() + "", opener.startColumn() + "");
            Edit edit = new Edit(at, TokenTypes.CLOSE, false);
            boolean atEnd = at == tokens.count() || tokens.type(at) == TokenTypes.SEMICOLON;
            List<Fix> fixes = mismatch.gain(edit) > 0 ? append(at - 1, ")") : List.of();
            consider(edit, new Cure("unclosed-bracket", advice, false, fixes), atEnd ? LEAST_GAIN : 0);
        } else if (open.isEmpty() && tokens.type(at) == TokenTypes.CLOSE) {
            Cure cure = new Cure("", messages.format("unopened-bracket"), true, replace(at, ""));
            consider(new Edit(at, Mismatch.NOTHING, true), cure, LEAST_GAIN);
        }
    }

    private void consider(Edit edit, Cure cure, int bonus) {
        int gain = mismatch.gain(edit) + bonus;
        if (gain > mostGain) {
            mostGain = gain;
            best = cure;
        }
    }

    private String word(int index) {
        return text.substring(tokens.start(index), tokens.end(index));
    }

    private List<Fix> replace(int index, String replacement) {
        return fix(tokens.start(index), tokens.end(index), replacement);
    }

    private List<Fix> append(int index, String addition) {
        return fix(tokens.end(index), tokens.end(index), addition);
    }

    private List<Fix> fix(int start, int end, String replacement) {
        return List.of(new Fix(source.position(start, end), replacement));
    }
}
