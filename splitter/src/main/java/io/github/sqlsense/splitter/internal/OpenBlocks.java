package io.github.sqlsense.splitter.internal;

import io.github.sqlsense.core.internal.scan.TokenTypes;
import io.github.sqlsense.core.internal.scan.Tokens;
import io.github.sqlsense.syntax.TokenKind;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/**
 * Tracks the blocks of one statement, from semicolon to semicolon. Most block keywords may also be names or functions,
 * so each is judged by its neighbours; and a wrong guess inside {@code BEGIN} is harmless, because its {@code END}
 * closes all above it.
 */
final class OpenBlocks {
    private static final String BEGIN = "BEGIN";
    private static final String CASE = "CASE";
    /** A CASE that is an operand, and so cannot outlive a semicolon. */
    private static final String CASE_OPERAND = "";
    /** Blocks deeper than this are far past any nesting limit, and are not told apart. */
    private static final int DEEPEST_SEARCH = 100;

    private static final Set<String> NAMED_AFTER_END = Set.of("IF", CASE, "LOOP", "WHILE", "REPEAT", "FOR");
    private static final Set<String> BEFORE_NAME =
            Set.of((". , ( SELECT DISTINCT BY AS FROM JOIN INTO UPDATE TABLE ON WHERE"
                            + " HAVING AND OR WHEN RETURN DECLARE PROCEDURE FUNCTION TRIGGER EVENT CALL LEAVE ITERATE DEFAULT UNTIL")
                    .split(" "));
    private static final Set<String> AFTER_NAME = Set.of(". , ) ; : FROM AS IS IN".split(" "));

    private final BlockRules rules;
    private final Tokens tokens;
    private final List<String> open = new ArrayList<>();
    private boolean hosted;
    private int brackets;
    private boolean doubtfulEnd;

    OpenBlocks(BlockRules rules, Tokens tokens) {
        this.rules = rules;
        this.tokens = tokens;
    }

    void reset() {
        open.clear();
        hosted = false;
    }

    /** Reads the tokens from an index on, and tells whether a block is open at the semicolon that ends them. */
    boolean remainAfter(int from) {
        brackets = 0;
        doubtfulEnd = false;
        for (int index = from; index < tokens.count(); index++) {
            int type = tokens.type(index);
            if (type == TokenTypes.OPEN || type == TokenTypes.CLOSE) {
                brackets += type == TokenTypes.OPEN ? 1 : -1;
            } else if (hosted) {
                index = read(index);
            } else if (brackets == 0 && rules.openers[type] && rules.hosts.precede(tokens, index)) {
                hosted = true;
                index = read(index);
            }
        }
        while (!open.isEmpty() && top().equals(CASE_OPERAND)) {
            open.remove(open.size() - 1);
        }
        return !open.isEmpty();
    }

    /**
     * Whether the last tokens read end like {@code SELECT 1 END;}, which is an alias or the block's end after a lost
     * semicolon.
     */
    boolean mayHaveEnded() {
        return doubtfulEnd;
    }

    /** Reads the token at an index, and returns the index of the last one that it used. */
    private int read(int index) {
        String word = name(index);
        if (name(index - 1).equals(".")) {
            return index;
        }
        if (word.equals("END")) {
            return close(index);
        }
        boolean opener = brackets <= 0 && rules.openers[tokens.type(index)];
        if (word.equals(CASE)) {
            open.add(opener && !isOperandPlace(index) ? CASE : CASE_OPERAND);
        } else if (opener && !isName(index) && !isCallOrCondition(index)) {
            open.add(word);
        }
        return index;
    }

    private int close(int index) {
        String previous = name(index - 1);
        boolean startsStatement = previous.equals(";") || previous.equals(BEGIN) || previous.equals("ATOMIC");
        String next = name(index + 1);
        if (!startsStatement && !open.isEmpty() && (top().equals(CASE_OPERAND) || top().equals(CASE))) {
            open.remove(open.size() - 1);
            return next.equals(CASE) ? index + 1 : index;
        }
        if (NAMED_AFTER_END.contains(next)) {
            closeTo(next);
            return index + 1;
        }
        if (!startsStatement) {
            doubtfulEnd = next.equals(";") && !isOperandPlace(index) && open.lastIndexOf(BEGIN) == 0;
        } else if (!closeTo(BEGIN) && !open.isEmpty()) {
            open.remove(open.size() - 1);
        }
        return index;
    }

    /** Closes the innermost block of a kind, unless a BEGIN is open inside it. */
    private boolean closeTo(String kind) {
        for (int level = open.size() - 1; level >= Math.max(0, open.size() - DEEPEST_SEARCH); level--) {
            if (open.get(level).equals(kind)) {
                open.subList(level, open.size()).clear();
                return true;
            }
            if (open.get(level).equals(BEGIN)) {
                break;
            }
        }
        return false;
    }

    private boolean isOperandPlace(int index) {
        String previous = name(index - 1);
        boolean inOperand = !open.isEmpty() && top().equals(CASE_OPERAND) && !previous.equals(";");
        return inOperand || BEFORE_NAME.contains(previous) || (isOperator(index - 1) && !previous.equals(":"));
    }

    private boolean isName(int index) {
        // A condition may start with a sign, but no statement does.
        boolean beforeOperator = isOperator(index + 1)
                && (name(index).equals(BEGIN) || name(index + 1).equals("="));
        return isOperandPlace(index) || AFTER_NAME.contains(name(index + 1)) || beforeOperator;
    }

    /** {@code IF(a, b, c)}, {@code REPEAT('x', 3)} and {@code IF NOT EXISTS name} open nothing. */
    private boolean isCallOrCondition(int index) {
        int next = name(index + 1).equals("NOT") ? index + 2 : index + 1;
        if (name(next).equals("EXISTS")) {
            return tokens.type(next + 1) != TokenTypes.OPEN;
        }
        int depth = 0;
        for (int at = index + 1; tokens.type(index + 1) == TokenTypes.OPEN && at < tokens.count(); at++) {
            int type = tokens.type(at);
            depth += type == TokenTypes.OPEN ? 1 : type == TokenTypes.CLOSE ? -1 : 0;
            if (depth == 0 || name(at).equals("SELECT")) {
                return false;
            }
            if (depth == 1 && type == TokenTypes.COMMA) {
                return !hasThen(at);
            }
        }
        return false;
    }

    /** {@code IF (a, b) = (1, 2) THEN} is a statement after all. */
    private boolean hasThen(int from) {
        for (int at = from; at < Math.min(tokens.count(), from + DEEPEST_SEARCH) && open.isEmpty(); at++) {
            if (name(at).equals("THEN") || name(at).equals(CASE)) {
                return name(at).equals("THEN");
            }
        }
        return false;
    }

    private boolean isOperator(int index) {
        return index >= 0 && index < tokens.count() && tokens.kind(index) == TokenKind.OPERATOR;
    }

    private String top() {
        return open.get(open.size() - 1);
    }

    private String name(int index) {
        return rules.types.name(tokens.type(index));
    }
}
