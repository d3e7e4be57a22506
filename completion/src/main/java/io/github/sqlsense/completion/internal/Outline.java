package io.github.sqlsense.completion.internal;

import io.github.sqlsense.ast.internal.Strings;
import io.github.sqlsense.core.internal.Builtins;
import io.github.sqlsense.core.internal.Signature;
import io.github.sqlsense.core.internal.scan.TokenTypes;
import io.github.sqlsense.core.internal.scan.Tokens;
import io.github.sqlsense.syntax.SqlRule;
import io.github.sqlsense.syntax.TokenKind;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.Set;

/**
 * The clauses of the caret's statement and the words that they hold, read off its tokens. It needs no tree, so it holds
 * for half a statement, and for the text after the caret however broken that is.
 */
final class Outline {
    private static final Set<String> CLAUSES = Set.of(
            "SELECT",
            "FROM",
            "JOIN",
            "ON",
            "WHERE",
            "GROUP",
            "HAVING",
            "ORDER",
            "PARTITION",
            "LIMIT",
            "SET",
            "VALUES",
            "WITH",
            "INSERT",
            "UPDATE",
            "CREATE",
            "ALTER",
            "WHEN",
            "THEN",
            "ELSE",
            "ROWS",
            "RANGE");
    private static final Set<String> TESTS = Set.of(
            "=", "==", "<>", "!=", "<", "<=", ">", ">=", "<=>", "IS", "IN", "LIKE", "ILIKE", "RLIKE", "REGEXP",
            "EXISTS");

    private static final Set<String> JOINING = Set.of("BETWEEN", "IN", "LIKE", "+", "-", "*", "/");

    /**
     * One clause, within one pair of brackets or one CASE. Instances compare by identity.
     *
     * <p>Brackets start with a clause of the name of the one around them, until a keyword starts another.
     */
    static final class Clause {
        final String name;
        /** The index of the SELECT that it belongs to; -1 outside a query. */
        final int query;
        /** Whether its keyword stands in the same brackets, so that its commas part its items. */
        final boolean own;

        private Clause(String name, int query, boolean own) {
            this.name = name;
            this.query = query;
            this.own = own;
        }
    }

    /** What is open at a token. */
    private static final class Level {
        Clause clause;
        final int opener;
        boolean tested;
        boolean between;

        Level(Clause clause, int opener) {
            this.clause = clause;
            this.opener = opener;
        }
    }

    private final Site site;
    private final Tokens tokens;
    private final int caret;
    private final Clause[] clauses;
    private final String[] words;
    /** For a closing bracket, the index of its opening one, and the other way round; else 0. */
    private final int[] partners;

    /** The bracket or CASE that the caret is in; -1 if there is none. */
    private int opener = -1;

    private final List<String> situations = new ArrayList<>(List.of(Likelihoods.ANYWHERE));

    Outline(Site site) {
        this.site = site;
        tokens = site.probe().tokens();
        caret = site.probe().index();
        clauses = new Clause[tokens.count()];
        words = new String[tokens.count()];
        partners = new int[tokens.count()];
        Deque<Level> outer = new ArrayDeque<>();
        Level level = new Level(new Clause("", -1, true), -1);
        for (int index = site.first(); index < tokens.count(); index++) {
            if (index == caret) {
                noteSituations(level);
            }
            String name = keyword(index);
            if (name.equals("(") || name.equals("CASE")) {
                outer.push(level);
                String clause =
                        name.equals("CASE") ? name : keyword(index - 1).endsWith("CAST") ? "CAST" : level.clause.name;
                level = new Level(new Clause(clause, level.clause.query, false), index);
            } else if (name.equals(")")
                    || (name.equals("END") && keyword(level.opener).equals("CASE"))) {
                if (name.equals(")") && level.opener >= 0) {
                    partners[index] = level.opener;
                    partners[level.opener] = index;
                }
                boolean tested = level.tested && !level.clause.own && !Site.isNamePart(kind(level.opener - 1));
                level = outer.isEmpty() ? level : outer.pop();
                level.tested |= tested;
            } else {
                advance(level, name, index);
            }
            clauses[index] = level.clause;
        }
    }

    private static void advance(Level level, String name, int index) {
        if (CLAUSES.contains(name)) {
            level.clause = new Clause(name, name.equals("SELECT") ? index : level.clause.query, true);
            level.tested = false;
            level.between = false;
        } else if (name.equals("BETWEEN")) {
            level.between = !level.clause.name.equals("ROWS") && !level.clause.name.equals("RANGE");
        } else if (name.equals("AND") || name.equals("OR") || name.equals(",")) {
            level.tested = level.between;
            level.between = false;
        } else {
            level.tested |= TESTS.contains(name);
        }
    }

    private void noteSituations(Level level) {
        opener = level.opener;
        Candidates candidates = site.candidates();
        boolean due = candidates.starts(SqlRule.EXPRESSION)
                || candidates.names(SqlRule.COLUMN_REFERENCE)
                || candidates.names(SqlRule.TABLE_NAME);
        String clause = level.between ? "BETWEEN" : level.clause.name;
        situations.add(clause + (due ? " start" : level.tested ? " tested" : " operand"));
        if (caret == site.first()) {
            situations.add("statement");
        }
        situations.add("after " + keyword(caret - 1));
        if (level.opener == caret - 1) {
            String caller = caller().toUpperCase(Locale.ROOT);
            boolean inFrom = clause.equals("FROM") && !Site.isNamePart(kind(level.opener - 1));
            situations.add("in " + (inFrom ? clause : caller) + "(");
        }
        if (keyword(caret + 1).equals("(")) {
            int close = caret + 2;
            for (int depth = 1;
                    close < count()
                            && (depth += keyword(close).equals("(")
                                            ? 1
                                            : keyword(close).equals(")") ? -1 : 0)
                                    > 0; ) {
                close++;
            }
            situations.add(clause + " bracket");
            situations.add("before (" + keyword(caret + 2));
            situations.add("before (…) " + keyword(close + 1));
        }
        situations.add("before " + (kind(caret + 1) == TokenKind.STRING ? "string" : keyword(caret + 1)));
        if (keyword(caret - 2).equals("INTERVAL")) {
            situations.add("interval");
        }
        if (keyword(caret - 1).equals(")")) {
            List<Signature> called = Builtins.of(site.language().dialect())
                    .functions()
                    .getOrDefault(word(partners[caret - 1] - 1), List.of());
            if (!called.isEmpty()
                    && called.stream().allMatch(each -> each.kind().equals("window"))) {
                situations.add("window function");
            } else if (called.stream().anyMatch(each -> each.kind().equals("aggregate"))) {
                situations.add("aggregate");
            }
        }
    }

    /** The headings of {@code likely.txt} that hold at the caret. */
    List<String> situations() {
        return situations;
    }

    int first() {
        return site.first();
    }

    int count() {
        return tokens.count();
    }

    Clause clause(int index) {
        return clauses[index];
    }

    /** The other one of a pair of brackets; 0 if there is none. */
    int partner(int index) {
        return partners[index];
    }

    /** A keyword or a sign. A word beside a dot is a name, whatever it spells. */
    String keyword(int index) {
        boolean dotted = tokens.type(index - 1) == TokenTypes.DOT || tokens.type(index + 1) == TokenTypes.DOT;
        return dotted && kind(index) == TokenKind.KEYWORD ? "" : site.tokenName(index);
    }

    TokenKind kind(int index) {
        return index < site.first() || index >= tokens.count() ? TokenKind.WHITESPACE : tokens.kind(index);
    }

    /** A word or a quoted name in lower case; empty for any other token, and for the caret's. */
    String word(int index) {
        if (index == caret || !Site.isNamePart(kind(index))) {
            return "";
        }
        if (words[index] == null) {
            String spelling = site.probe().spelling(index);
            boolean quoted = kind(index) == TokenKind.QUOTED_IDENTIFIER;
            words[index] = (quoted ? Strings.unquoteName(spelling) : spelling).toLowerCase(Locale.ROOT);
        }
        return words[index];
    }

    /** The first token of the dotted name that ends at an index. */
    int nameStart(int index) {
        int start = index;
        while (tokens.type(start - 1) == TokenTypes.DOT && start - 2 >= site.first()) {
            start -= 2;
        }
        return start;
    }

    /** The last token of the dotted name that starts at an index. */
    int nameEnd(int index) {
        int end = index;
        while (tokens.type(end + 1) == TokenTypes.DOT && end + 2 < tokens.count()) {
            end += 2;
        }
        return end;
    }

    /** The last part of the name on the other side of a comparison with the name at the caret; -1 if there is none. */
    int compared() {
        int before = nameStart(caret) - 1;
        int after = nameEnd(caret) + 1;
        int other = isComparator(before) ? before - 1 : isComparator(after) ? nameEnd(after + 1) : -1;
        return other >= 0 && other < count() ? other : -1;
    }

    /**
     * The token of the operand that the caret's goes with in a comparison, a range, a list or a sum: a constant, or the
     * last part of a name. -1 if there is none.
     */
    int peer() {
        int before = nameStart(caret) - 1;
        int after = nameEnd(caret) + 1;
        int other = compared();
        if (other < 0 && opener >= 0 && keyword(opener - 1).equals("IN")) {
            other = opener - (keyword(opener - 2).equals("NOT") ? 3 : 2);
        } else if (other < 0 && JOINING.contains(keyword(after))) {
            other = nameEnd(after + (keyword(after + 1).equals("(") ? 2 : 1));
        } else if (other < 0 && JOINING.contains(keyword(before))) {
            other = before - 1;
        }
        return other >= first() && other < count() ? other : -1;
    }

    /** The word before the brackets that the caret is in. */
    String caller() {
        return word(opener - 1);
    }

    /** Whether the caret is in a select list whose query has no FROM yet. */
    boolean lacksFrom() {
        Clause here = clauses[caret];
        for (int index = caret; here.name.equals("SELECT") && index < count(); index++) {
            if (clauses[index].query == here.query && clauses[index].name.equals("FROM")) {
                return false;
            }
        }
        return here.name.equals("SELECT");
    }

    /** Whether the token at an index is one side of a comparison of two names, as in a join. */
    boolean isJoinKey(int index) {
        int before = nameStart(index) - 1;
        return (keyword(before).equals("=") && !word(before - 1).isEmpty())
                || (keyword(index + 1).equals("=") && !word(index + 2).isEmpty());
    }

    private boolean isComparator(int index) {
        return kind(index) == TokenKind.OPERATOR && TESTS.contains(keyword(index));
    }
}
