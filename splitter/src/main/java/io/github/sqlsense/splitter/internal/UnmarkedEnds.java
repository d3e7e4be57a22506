package io.github.sqlsense.splitter.internal;

import io.github.sqlsense.core.internal.parse.Walk;
import io.github.sqlsense.core.internal.scan.TokenTypes;
import io.github.sqlsense.core.internal.scan.Tokens;
import io.github.sqlsense.syntax.TokenKind;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Finds the end of a statement that has no semicolon. The grammar decides: a statement goes on for as long as it can,
 * and ends at the last place before that where it is whole and another can start.
 */
final class UnmarkedEnds {
    /** No end was found before the one that the plain splitter gives. */
    static final int NONE = -1;

    private static final String VERB_LIST =
            "SELECT|INSERT|UPDATE|DELETE|MERGE|WITH|CREATE|ALTER|DROP|TRUNCATE|SHOW|DESCRIBE|DESC|EXPLAIN|USE|GRANT|REVOKE"
                    + "|SET|RESET|ADD|LOAD|MSCK|ANALYZE|REFRESH|CALL|COMMIT|ROLLBACK|BEGIN|REPLACE|UPSERT|VACUUM";
    private static final Set<String> VERBS = Set.of(VERB_LIST.split("\\|"));
    /** Verbs that as often start a clause, so that in a broken statement they tell nothing. */
    private static final Set<String> CLAUSE_VERBS = Set.of("SET", "ADD", "DESC", "WITH", "REPLACE");

    private static final Set<String> BEFORE_QUERY =
            Set.of("UNION", "ALL", "DISTINCT", "EXCEPT", "INTERSECT", "MINUS", "AS", "THEN");
    private static final Pattern VERB_LINE =
            Pattern.compile("(?<=\\S)[ \\t]*+[\\r\\n]\\s*+(?:--|(?:" + VERB_LIST + ")\\b)", Pattern.CASE_INSENSITIVE);

    private final Trial trial;
    private final Tokens tokens;

    private UnmarkedEnds(Trial trial) {
        this.trial = trial;
        this.tokens = trial.tokens;
    }

    /** The index in the whole text at which the trial's statement ends, or {@link #NONE}. */
    static int find(Trial trial) {
        UnmarkedEnds ends = new UnmarkedEnds(trial);
        int end = ends.inRawText();
        if (end == NONE) {
            int next = trial.refusedAt < 0 ? ends.verbTakenForAlias() : ends.nextStart();
            end = next > 0 && trial.isSure(next) ? ends.tokens.end(next - 1) : NONE;
        }
        return end == NONE ? NONE : trial.offset + end;
    }

    /** A client's {@code SET a=b} would take all text up to a semicolon. */
    private int inRawText() {
        int last = trial.refusedAt < 0 ? tokens.count() : trial.refusedAt;
        for (int index = 1; index < last && tokens.type(index - 1) != TokenTypes.SEMICOLON; index++) {
            if (tokens.kind(index) == TokenKind.RAW) {
                Matcher line = VERB_LINE.matcher(trial.window).region(tokens.end(index - 1) - 1, tokens.end(index));
                return line.find() ? line.start() : NONE;
            }
        }
        return NONE;
    }

    /** In {@code SELECT 1 ⏎ COMMIT}, the last word is valid as an alias too. */
    private int verbTakenForAlias() {
        int last = tokens.count() - (tokens.type(tokens.count() - 1) == TokenTypes.SEMICOLON ? 2 : 1);
        boolean suspect = last > 1 && Set.of("COMMIT", "ROLLBACK").contains(name(last)) && startsLine(last);
        return suspect && !Set.of("AS", "ON", ".", ",").contains(name(last - 1)) ? last : NONE;
    }

    private int nextStart() {
        Deque<Integer> wholeBefore = new ArrayDeque<>();
        Walk start = Walk.start(trial.language.automaton());
        Walk walk = start;
        for (int index = 0; index <= trial.refusedAt && index < tokens.count(); index++) {
            boolean mayStart = tokens.kind(index) == TokenKind.KEYWORD || tokens.kind(index) == TokenKind.PUNCTUATION;
            if (index > 0 && (VERBS.contains(name(index)) || (mayStart && startsLine(index))) && canEnd(walk)) {
                wholeBefore.push(index);
            }
            walk = walk.take(tokens.type(index));
        }
        // A statement that starts at a verb may be a client's command, whose tokens these are not.
        int fallback = NONE;
        for (int index : wholeBefore) {
            if (trial.refusedAt - index > 200) {
                break;
            }
            boolean verb = VERBS.contains(name(index));
            if (tokens.type(index) != TokenTypes.SEMICOLON && getsPastRefusal(start, index)) {
                return index;
            }
            fallback = fallback == NONE && verb && startsLine(index) && trial.refusedAt - index <= 2 ? index : fallback;
        }
        return fallback != NONE ? fallback : afterBroken();
    }

    private boolean getsPastRefusal(Walk start, int from) {
        Walk walk = start;
        for (int index = from; index <= trial.refusedAt && !walk.isStuck(); index++) {
            if (index == trial.refusedAt && index > from && canEnd(walk) && VERBS.contains(name(index))) {
                return true;
            }
            walk = walk.take(tokens.type(index));
        }
        return !walk.isStuck();
    }

    /** A broken statement ends before the next line that starts with a verb, outside its brackets or at the margin. */
    private int afterBroken() {
        int depth = 0;
        for (int index = 0; index < tokens.count(); index++) {
            boolean verb = index > 0 && index >= trial.refusedAt && VERBS.contains(name(index));
            if (verb && !CLAUSE_VERBS.contains(name(index)) && startsLine(index)) {
                boolean atMargin = "\r\n".indexOf(trial.window.charAt(tokens.start(index) - 1)) >= 0;
                boolean due = tokens.type(index - 1) == TokenTypes.OPEN || BEFORE_QUERY.contains(name(index - 1));
                if (!due && (depth <= 0 || atMargin)) {
                    return index;
                }
            }
            depth += tokens.type(index) == TokenTypes.OPEN ? 1 : tokens.type(index) == TokenTypes.CLOSE ? -1 : 0;
        }
        return NONE;
    }

    private static boolean canEnd(Walk walk) {
        return !walk.take(TokenTypes.END).isStuck();
    }

    private boolean startsLine(int index) {
        for (int at = tokens.end(index - 1); at < tokens.start(index); at++) {
            if (trial.window.charAt(at) == '\n' || trial.window.charAt(at) == '\r') {
                return true;
            }
        }
        return false;
    }

    /** It goes by the text, as the next statement may be of a dialect that has other keywords. */
    private String name(int index) {
        return tokens.type(index) == TokenTypes.WORD
                ? trial.window.substring(tokens.start(index), tokens.end(index)).toUpperCase(Locale.ROOT)
                : trial.language.types().name(tokens.type(index));
    }
}
