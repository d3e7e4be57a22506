package io.github.sqlsense.core.internal.errors;

import io.github.sqlsense.core.internal.Language;
import io.github.sqlsense.core.internal.Source;
import io.github.sqlsense.core.internal.parse.Walk;
import io.github.sqlsense.core.internal.scan.Scanner;
import io.github.sqlsense.core.internal.scan.TokenTypes;
import io.github.sqlsense.core.internal.scan.Tokens;
import io.github.sqlsense.core.internal.tree.Mismatch;
import io.github.sqlsense.syntax.Fix;
import io.github.sqlsense.syntax.Position;
import io.github.sqlsense.syntax.TokenKind;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A broken statement, on which edits are tried. It keeps the cure after which most of the statement fits. */
final class Bench {
    /** An edit must let this many tokens fit, or reach the statement's end. */
    static final int LEAST_GAIN = 3;
    /** The most tokens that are walked again for an edit far before the mismatch. */
    private static final int MOST_TOKENS = 5000;
    /** The words that start a clause of a query or of a change. */
    private static final Set<String> CLAUSES = Set.of(
            "SELECT",
            "FROM",
            "JOIN",
            "ON",
            "WHERE",
            "GROUP",
            "HAVING",
            "QUALIFY",
            "WINDOW",
            "ORDER",
            "LIMIT",
            "OFFSET",
            "SET",
            "UNION",
            "INTERSECT",
            "EXCEPT");

    final Language language;
    final Source source;
    final Messages messages;
    final Mismatch mismatch;
    final Tokens tokens;
    /** The index of the token that does not fit. */
    final int at;

    private final boolean templates;
    private final List<Walk> walks = new ArrayList<>();
    private @Nullable Cure best;
    private int mostGain = LEAST_GAIN - 1;

    Bench(Language language, Source source, Messages messages, Mismatch mismatch, boolean templates) {
        this.language = language;
        this.source = source;
        this.messages = messages;
        this.mismatch = mismatch;
        this.tokens = mismatch.tokens();
        this.at = mismatch.at();
        this.templates = templates;
    }

    /** Of equal cures the first is kept, so the likeliest slip is tried first. */
    void consider(Cure cure, int gain) {
        if (gain > mostGain) {
            mostGain = gain;
            best = cure;
        }
    }

    @Nullable
    Cure best() {
        return best;
    }

    /** Whether no later cure can be better than the best. */
    boolean isSettled() {
        return mostGain >= Mismatch.HORIZON;
    }

    /** How many tokens, from the mismatch on, fit once those from one index up to another are replaced. */
    int gain(int from, int to, String replacement) {
        Walk walk = after(from, replacement);
        // What follows the edit must fit it too.
        return walk == null || walk.take(tokens.type(to)).isStuck() ? 0 : mismatch.gain(walk, to);
    }

    /** The walk over the tokens before an index and then over some text; null if that does not fit. */
    @Nullable
    Walk after(int index, String text) {
        Walk walk = index < 0 || index > at ? null : before(index);
        Tokens inserted = scan(text);
        for (int next = 1; walk != null && next < inserted.count(); next++) {
            walk = walk.take(inserted.type(next));
        }
        return walk == null || walk.isStuck() ? null : walk;
    }

    /** The tokens of some text inside a statement, after one that stands for the statement's start. */
    Tokens scan(String text) {
        return Scanner.scanAll("( ".concat(text), language.alphabet(), templates, 2 * MOST_TOKENS);
    }

    /** The walk up to a token, or null if that is too far back in a long statement. */
    @Nullable
    Walk before(int index) {
        if (index >= mismatch.first()) {
            return mismatch.before(index);
        }
        while (walks.size() <= index && index < MOST_TOKENS) {
            int taken = walks.size() - 1;
            walks.add(
                    taken < 0
                            ? Walk.start(language.automaton())
                            : walks.get(taken).take(tokens.type(taken)));
        }
        return index < walks.size() ? walks.get(index) : null;
    }

    /** A token's text; empty outside the statement. */
    String word(int index) {
        return index < 0 || index >= tokens.count() ? "" : text(index, index + 1);
    }

    /** The text of the tokens from one index up to another. */
    String text(int from, int to) {
        return source.text().substring(tokens.start(from), tokens.end(to - 1));
    }

    /** A word in upper case; empty for one that follows a dot, which is a name whatever it spells. */
    String keyword(int index) {
        return tokens.type(index - 1) == TokenTypes.DOT || isQuoted(index)
                ? ""
                : word(index).toUpperCase(Locale.ROOT);
    }

    boolean isQuoted(int index) {
        return index >= 0
                && index < tokens.count()
                && (tokens.kind(index) == TokenKind.STRING || tokens.kind(index) == TokenKind.QUOTED_IDENTIFIER);
    }

    boolean startsLine(int index) {
        return index > 0 && Source.lineEnd(source.text(), tokens.end(index - 1)) < tokens.start(index);
    }

    /** Where the clause that holds the token before an index starts, within the same brackets; -1 if none does. */
    int clauseBefore(int index) {
        int depth = 0;
        for (int earlier = index - 1; earlier >= Math.max(0, index - MOST_TOKENS) && depth >= 0; earlier--) {
            depth -= nesting(earlier);
            if (depth == 0 && startsClause(earlier)) {
                return earlier;
            }
        }
        return -1;
    }

    /** Where the clause that holds a token ends. */
    int clauseEnd(int index) {
        int depth = 0;
        for (int later = index + 1; later < tokens.count(); later++) {
            depth += nesting(later);
            if (depth < 0 || tokens.type(later) == TokenTypes.SEMICOLON || (depth == 0 && startsClause(later))) {
                return later;
            }
        }
        return tokens.count();
    }

    boolean startsClause(int index) {
        return tokens.kind(index) == TokenKind.KEYWORD && CLAUSES.contains(keyword(index));
    }

    /** 1 for an opening bracket, -1 for a closing one, and else 0. */
    int nesting(int index) {
        return tokens.type(index) == TokenTypes.OPEN ? 1 : tokens.type(index) == TokenTypes.CLOSE ? -1 : 0;
    }

    /** A keyword in the letter case of the statement's first word. */
    String cased(String keyword) {
        return Character.isLowerCase(source.text().charAt(tokens.start(0)))
                ? keyword.toLowerCase(Locale.ROOT)
                : keyword;
    }

    /** A sentence about a token, whose line and column fill in {@code {0}} and {@code {1}}. */
    String aboutPlace(String key, int index) {
        Position place = source.position(tokens.start(index), tokens.end(index));
        return messages.format(key, String.valueOf(place.startLine()), String.valueOf(place.startColumn()));
    }

    List<Fix> replace(int from, int to, String replacement) {
        return fix(tokens.start(from), tokens.end(to - 1), replacement);
    }

    List<Fix> append(int index, String addition) {
        return fix(tokens.end(index), tokens.end(index), addition);
    }

    List<Fix> fix(int start, int end, String replacement) {
        return List.of(new Fix(source.position(start, end), replacement));
    }
}
