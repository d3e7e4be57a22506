package io.github.sqlsense.core.internal.errors;

import io.github.sqlsense.core.internal.scan.TokenTypes;
import io.github.sqlsense.core.internal.scan.Tokens;
import io.github.sqlsense.core.internal.tree.Mismatch;
import io.github.sqlsense.syntax.Fix;
import io.github.sqlsense.syntax.TokenKind;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/** Tries the slips that concern a whole clause or construct: its place, its conditions, its end. */
final class ClauseCures {
    private static final Set<String> CONDITIONS = Set.of("WHERE", "ON", "HAVING", "QUALIFY");
    private static final Set<String> JOIN_WORDS = Set.of("LEFT", "RIGHT", "FULL", "INNER", "CROSS", "OUTER");
    /** After {@code ON a = b, t.c} reads as a table, and the error comes this many tokens after the comma. */
    private static final int COMMA_REACH = 4;

    private final Bench bench;
    private final Tokens tokens;
    private final int at;

    ClauseCures(Bench bench) {
        this.bench = bench;
        this.tokens = bench.tokens;
        this.at = bench.at;
    }

    /** A clause's first word may have been read as an alias, so the one before the mismatch is tried too. */
    void tryOrder() {
        for (int start = Math.min(at, tokens.count() - 1); start >= Math.max(1, at - 1); start--) {
            int word = start;
            while (JOIN_WORDS.contains(bench.keyword(word))) {
                word++;
            }
            if (word < tokens.count()
                    && bench.startsClause(word)
                    && !bench.keyword(word).equals("SELECT")) {
                tryMoving(start, word);
            }
        }
    }

    private void tryMoving(int start, int word) {
        int end = bench.clauseEnd(word);
        if (bench.keyword(word).equals("JOIN") && bench.keyword(end).equals("ON")) {
            end = bench.clauseEnd(end);
        }
        for (int other = bench.clauseBefore(start);
                other > 0 && !bench.isSettled();
                other = bench.clauseBefore(other)) {
            if (bench.keyword(other).equals(bench.keyword(word)) && CONDITIONS.contains(bench.keyword(word))) {
                boolean next = other == bench.clauseBefore(start);
                String advice = bench.messages.format("clause-twice", name(word));
                List<Fix> fixes = next ? bench.replace(start, start + 1, bench.cased("AND")) : List.of();
                bench.consider(new Cure("", advice, true, fixes), bench.gain(start, start + 1, "AND"));
                return;
            }
            if (bench.keyword(other).equals("SELECT")) {
                return;
            }
            String between = bench.source.text().substring(tokens.end(start - 1), tokens.start(start));
            String moved = bench.text(start, end) + between + bench.text(other, start);
            String advice = bench.messages.format("clause-order", name(word), name(other));
            // A clause that fits whole in its new place speaks for itself, and the nearest place is the likeliest.
            if (end > word + 1 && start > other + 1 && bench.after(other, moved) != null) {
                bench.consider(new Cure("", advice, true, bench.replace(other, end, moved)), Mismatch.HORIZON);
            }
        }
    }

    private String name(int clause) {
        return bench.keyword(clause + 1).equals("BY") ? bench.keyword(clause).concat(" BY") : bench.keyword(clause);
    }

    /** Conditions with a comma between them, or with nothing. */
    void tryAnd() {
        int clause = bench.clauseBefore(at);
        if (!CONDITIONS.contains(bench.keyword(clause)) || at == tokens.count()) {
            return;
        }
        String and = bench.cased("AND");
        for (int index = at; index > Math.max(clause, at - COMMA_REACH - 1); index--) {
            if (tokens.type(index) == TokenTypes.COMMA) {
                boolean spaced = tokens.end(index - 1) < tokens.start(index);
                boolean spacedAfter = index + 1 == tokens.count() || tokens.end(index) < tokens.start(index + 1);
                List<Fix> fixes = bench.replace(index, index + 1, (spaced ? "" : " ") + and + (spacedAfter ? "" : " "));
                int gain = index + 1 < tokens.count() && !bench.startsClause(index + 1)
                        ? bench.gain(index, index + 1, and)
                        : 0;
                bench.consider(new Cure("", bench.messages.format("comma-for-and"), true, fixes), gain);
            }
        }
        if (!bench.startsClause(at) && bench.clauseEnd(at) > at + 1) {
            Cure cure = new Cure("", bench.messages.format("missing-and"), true, bench.append(at - 1, " ".concat(and)));
            bench.consider(cure, bench.gain(at, at, and));
        }
    }

    /** More CASEs than ENDs, where END would fit. */
    void tryEnd() {
        List<Integer> open = new ArrayList<>();
        int unended = 0;
        for (int index = 0; index < tokens.count(); index++) {
            String word = tokens.kind(index) == TokenKind.KEYWORD ? bench.keyword(index) : "";
            int step = word.equals("END")
                    ? -1
                    : word.equals("CASE") && !bench.keyword(index - 1).equals("END") ? 1 : 0;
            unended += step;
            if (index < at && step > 0) {
                open.add(index);
            } else if (index < at && step < 0 && !open.isEmpty()) {
                open.remove(open.size() - 1);
            }
        }
        for (int index = at; unended > 0 && !open.isEmpty() && index >= at - 1; index--) {
            int gain = bench.gain(index, index, "END");
            String advice = bench.aboutPlace("unended-case", open.get(open.size() - 1));
            Cure cure = new Cure("", advice, false, bench.append(index - 1, bench.cased(" END")));
            bench.consider(cure, gain > 0 ? Math.max(gain, Bench.LEAST_GAIN) : 0);
        }
    }
}
