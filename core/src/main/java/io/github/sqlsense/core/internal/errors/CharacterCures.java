package io.github.sqlsense.core.internal.errors;

import io.github.sqlsense.core.internal.scan.Templates;
import io.github.sqlsense.core.internal.scan.TokenTypes;
import io.github.sqlsense.core.internal.scan.Tokens;
import io.github.sqlsense.syntax.Fix;
import io.github.sqlsense.syntax.Position;
import java.text.Normalizer;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Finds the characters that were not read as they were meant: a template's marks, and those that only look like ASCII.
 */
final class CharacterCures {
    /**
     * Characters of an input method or a word processor that Unicode does not fold to ASCII, each before what it stands
     * for.
     */
    private static final String LOOKALIKES = "‘'’'‚'“\"”\"„\"。.、,【[】]《<》>–-—-−-´'×*";
    /** Where an engine reads such a character as part of a name, the error comes up to this many tokens later. */
    private static final int REACH = 3;

    private final Bench bench;
    private final Tokens tokens;
    private final String text;

    CharacterCures(Bench bench) {
        this.bench = bench;
        this.tokens = bench.tokens;
        this.text = bench.source.text();
    }

    @Nullable
    Cure find(boolean templatesOn) {
        for (int index = Math.min(bench.at, tokens.count() - 1); index >= Math.max(0, bench.at - REACH); index--) {
            if (bench.isQuoted(index) || tokens.type(index) == TokenTypes.UNCLOSED) {
                continue;
            }
            for (int at = tokens.start(index); at < tokens.end(index); at++) {
                boolean parameter = text.charAt(at) == ':' || text.charAt(at) == '?';
                boolean mayBeMark = index >= bench.at - 1
                        && (!parameter || (index == bench.at && isOperandDue() && !text.startsWith("::", at - 1)));
                Cure cure = templatesOn || !mayBeMark ? null : template(text.startsWith("${", at - 1) ? at - 1 : at);
                if (cure == null && text.charAt(at) >= 0x80) {
                    cure = lookalike(bench.messages, text.charAt(at), bench.source.position(at, at + 1));
                }
                if (cure != null) {
                    return cure;
                }
            }
        }
        return templatesOn || bench.at == 0 ? null : templateInComment();
    }

    private boolean isOperandDue() {
        return !bench.mismatch.walk().take(TokenTypes.INTEGER).isStuck()
                && !text.startsWith("::", tokens.start(bench.at));
    }

    /** MySQL reads {@code #{id}} as a comment, so the error comes later. */
    private @Nullable Cure templateInComment() {
        int after = tokens.end(bench.at - 1);
        while (after < text.length() && Character.isWhitespace(text.charAt(after))) {
            after++;
        }
        return text.startsWith("#{", after) ? template(after) : null;
    }

    private @Nullable Cure template(int start) {
        int end = "{$#:?".indexOf(text.charAt(start)) < 0 ? -1 : Templates.markEnd(text, start);
        if (end < 0) {
            return null;
        }
        String advice = bench.messages.format("template", Messages.excerpt(text.substring(start, end)));
        return new Cure("templates-off", advice, true, List.of());
    }

    /** The cure for a character outside ASCII, if it is invisible or only looks like ASCII. */
    static @Nullable Cure lookalike(Messages messages, char c, Position place) {
        boolean invisible = Character.getType(c) == Character.FORMAT;
        int listed = LOOKALIKES.indexOf(c);
        String ascii = invisible
                ? ""
                : listed >= 0
                        ? LOOKALIKES.substring(listed + 1, listed + 2)
                        : Normalizer.normalize(String.valueOf(c), Normalizer.Form.NFKC);
        if (!invisible && (ascii.length() != 1 || ascii.charAt(0) >= 0x80)) {
            return null;
        }
        String key = invisible ? "invisible" : ascii.equals(" ") ? "odd-space" : "lookalike";
        String advice = messages.format(key, Messages.excerpt(String.valueOf(c)), ascii);
        return new Cure("unexpected-character", advice, true, List.of(new Fix(place, ascii)));
    }
}
