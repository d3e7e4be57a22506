package io.github.sqlsense.core.internal.errors;

import io.github.sqlsense.core.internal.parse.Walk;
import io.github.sqlsense.core.internal.scan.TokenTypes;
import io.github.sqlsense.core.internal.scan.Tokens;
import io.github.sqlsense.core.internal.tree.Mismatch;
import io.github.sqlsense.core.internal.tree.Mismatch.Edit;
import io.github.sqlsense.syntax.Fix;
import io.github.sqlsense.syntax.TokenKind;
import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * Tries the slips of one token: misspelt, reserved, doubled or left out. A cure is offered only if the statement then
 * goes on.
 */
final class TokenCures {
    /** The keywords that people leave out, the likeliest first. */
    private static final List<String> FORGOTTEN =
            List.of("BY", "THEN", "WHEN", "INTO", "SET", "VALUES", "FROM", "ON", "AS", "JOIN", "TABLE");
    /** In {@code SELECT DISTINT u.id}, the misspelt word is this many tokens before the mismatch. */
    private static final int SPELLING_REACH = 2;

    private static final int TRAILING_COMMA_REACH = 5;

    private final Bench bench;
    private final Mismatch mismatch;
    private final Tokens tokens;
    private final Messages messages;
    private final int at;

    private TokenCures(Bench bench) {
        this.bench = bench;
        this.mismatch = bench.mismatch;
        this.tokens = bench.tokens;
        this.messages = bench.messages;
        this.at = bench.at;
    }

    /** The cure of any kind after which most of the statement fits. The likeliest slips are tried first. */
    static @Nullable Cure best(Bench bench) {
        TokenCures cures = new TokenCures(bench);
        cures.tryRepetition();
        cures.tryRespelling(bench.at);
        cures.tryRespelling(bench.at - 1);
        cures.tryTrailingComma();
        if (bench.isSettled()) {
            return bench.best();
        }
        ClauseCures clauses = new ClauseCures(bench);
        clauses.tryOrder();
        clauses.tryEnd();
        cures.trySemicolon();
        cures.tryQuoting();
        cures.tryBrackets();
        clauses.tryAnd();
        if (!bench.isSettled() && bench.at > 0 && bench.at < bench.tokens.count()) {
            cures.tryRespelling(bench.at - SPELLING_REACH);
            // After a keyword or a star, a comma is the least likely thing to be missing.
            if (!bench.startsClause(bench.at - 1) && !bench.word(bench.at - 1).equals("*")) {
                cures.tryCommas();
            }
            new QuoteCures(bench).tryStringAsName();
            cures.tryKeywords(bench.at);
            cures.tryKeywords(bench.at - 1);
            cures.tryCommas();
        }
        return bench.best();
    }

    private void tryRepetition() {
        if (at > 0 && at < tokens.count() && bench.word(at).equalsIgnoreCase(bench.word(at - 1))) {
            Cure cure = new Cure("", messages.format("repeated"), true, bench.replace(at, at + 1, ""));
            bench.consider(cure, mismatch.gain(new Edit(at, Mismatch.NOTHING, true)));
        }
    }

    private void tryRespelling(int index) {
        String word = bench.word(index);
        TokenTypes types = bench.language.types();
        boolean plain = tokens.type(index) == TokenTypes.WORD;
        // A short alias is near too many keywords, the more so the further back it stands.
        boolean suspect = index < at - 1
                ? plain && word.length() > 3
                : word.length() > 1 && (plain || types.isKeyword(tokens.type(index)));
        Walk before = suspect ? bench.before(index) : null;
        if (before == null) {
            return;
        }
        for (String keyword : Spelling.keywordsNear(word, types, before)) {
            String advice = index == at
                    ? messages.format("misspelt", keyword)
                    : messages.format("misspelt-earlier", keyword, Messages.excerpt(word));
            boolean lower = word.equals(word.toLowerCase(Locale.ROOT));
            List<Fix> fixes = bench.replace(index, index + 1, lower ? keyword.toLowerCase(Locale.ROOT) : keyword);
            int gain = mismatch.gain(before.take(types.type(keyword)), index + 1);
            // A long word that is nearly a keyword speaks for itself, even if another error follows.
            bench.consider(
                    new Cure("", advice, true, fixes), gain + (index == at && plain && word.length() > 3 ? 2 : 0));
        }
    }

    /** Where FROM may be a name, {@code a, FROM t WHERE b} fails some tokens later. */
    private void tryTrailingComma() {
        for (int comma = at - 1; comma >= Math.max(0, at - TRAILING_COMMA_REACH); comma--) {
            boolean endsList = comma == at - 1
                    ? at == tokens.count()
                            || tokens.kind(at) == TokenKind.KEYWORD
                            || (tokens.kind(at) == TokenKind.PUNCTUATION && tokens.type(at) != TokenTypes.COMMA)
                    : bench.startsClause(comma + 1);
            if (tokens.type(comma) == TokenTypes.COMMA && endsList) {
                Cure cure = new Cure(
                        "trailing-comma", messages.format("trailing-comma"), true, bench.replace(comma, comma + 1, ""));
                bench.consider(cure, bench.gain(comma, comma + 1, ""));
            }
        }
    }

    private void trySemicolon() {
        for (int index = Math.min(at, tokens.count() - 1); index >= mismatch.first() && index > 0; index--) {
            if (tokens.kind(index) == TokenKind.KEYWORD) {
                String advice = messages.format("missing-semicolon", Messages.excerpt(bench.word(index)));
                boolean startsLine = bench.startsLine(index);
                Cure cure = new Cure(
                        startsLine ? "missing-semicolon" : "", advice, startsLine, bench.append(index - 1, ";"));
                bench.consider(cure, mismatch.gain(new Edit(index, TokenTypes.SEMICOLON, false)));
            }
        }
    }

    private void tryQuoting() {
        for (int index = at; index >= mismatch.first(); index--) {
            if (!bench.language.types().isKeyword(tokens.type(index)) || index == tokens.count()) {
                continue;
            }
            int gain = mismatch.gain(new Edit(index, TokenTypes.WORD, true));
            // In "a + FROM t" an operand is missing, which explains as much as a column named FROM would.
            if (gain > mismatch.gain(new Edit(at, TokenTypes.WORD, false))) {
                String quoted = bench.language.dialect().naming().quoted(bench.word(index));
                String advice = messages.format("reserved-word", bench.word(index), quoted);
                bench.consider(new Cure("reserved-word", advice, false, bench.replace(index, index + 1, quoted)), gain);
            }
        }
    }

    private void tryBrackets() {
        Deque<Integer> open = new ArrayDeque<>();
        int balance = 0;
        for (int index = 0; index < tokens.count(); index++) {
            int nesting = bench.nesting(index);
            balance += nesting;
            if (index < at && nesting > 0) {
                open.push(index);
            } else if (index < at && nesting < 0) {
                open.poll();
            }
        }
        if (balance > 0 && !open.isEmpty()) {
            int gain = mismatch.gain(new Edit(at, TokenTypes.CLOSE, false));
            boolean atEnd = at == tokens.count() || tokens.type(at) == TokenTypes.SEMICOLON;
            List<Fix> fixes = gain > 0 ? bench.append(at - 1, ")") : List.of();
            Cure cure =
                    new Cure("unclosed-bracket", bench.aboutPlace("unclosed-bracket", open.element()), false, fixes);
            bench.consider(cure, gain + (atEnd ? Bench.LEAST_GAIN : 0));
        } else if (open.isEmpty() && tokens.type(at) == TokenTypes.CLOSE) {
            Cure cure = new Cure("", messages.format("unopened-bracket"), true, bench.replace(at, at + 1, ""));
            bench.consider(cure, mismatch.gain(new Edit(at, Mismatch.NOTHING, true)) + Bench.LEAST_GAIN);
        }
    }

    /**
     * Without its comma, an item's first word is read as the alias of the item before, and the error comes after it.
     */
    private void tryCommas() {
        boolean earlierFirst =
                tokens.end(at - 1) == tokens.start(at) || (bench.startsLine(at - 1) && !bench.startsLine(at));
        tryComma(earlierFirst ? at - 1 : at);
        tryComma(earlierFirst ? at : at - 1);
        if (tokens.type(at) == TokenTypes.COMMA) {
            Cure cure = new Cure("", messages.format("stray-comma"), false, bench.replace(at, at + 1, ""));
            bench.consider(cure, mismatch.gain(new Edit(at, Mismatch.NOTHING, true)));
        }
    }

    private void tryComma(int before) {
        if (before > 0 && before >= mismatch.first()) {
            int end = before + 1;
            while (tokens.type(end) == TokenTypes.DOT && end + 1 < tokens.count()) {
                end += 2;
            }
            String advice = before == at
                    ? messages.format("missing-comma")
                    : messages.format("missing-comma-earlier", Messages.excerpt(bench.text(before, end)));
            Cure cure = new Cure("", advice, before < at, bench.append(before - 1, ","));
            bench.consider(cure, mismatch.gain(new Edit(before, TokenTypes.COMMA, false)));
        }
    }

    private void tryKeywords(int before) {
        BitSet expected = before > 0 && before >= mismatch.first()
                ? mismatch.before(before).expected()
                : new BitSet();
        for (String keyword : FORGOTTEN) {
            int type = bench.language.types().type(keyword);
            if (type != TokenTypes.STRAY && expected.get(type)) {
                String advice = messages.format("missing-keyword", keyword, Messages.excerpt(bench.word(before)));
                // Where nothing else fits, the message has already named it.
                advice = before == at && expected.cardinality() == 1 ? "" : advice;
                Cure cure = new Cure("", advice, false, bench.append(before - 1, " ".concat(bench.cased(keyword))));
                bench.consider(cure, mismatch.gain(new Edit(before, type, false)));
            }
        }
    }
}
