package io.github.sqlsense.completion.internal;

import io.github.sqlsense.syntax.SqlRule;
import io.github.sqlsense.syntax.TokenKind;
import io.github.sqlsense.core.internal.scan.Tokens;
import io.github.sqlsense.core.internal.scan.TokenTypes;
import io.github.sqlsense.core.internal.Quotes;
import io.github.sqlsense.core.internal.Signature;
import io.github.sqlsense.core.internal.Builtins;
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
            "SELECT", "FROM", "JOIN", "ON", "WHERE", "GROUP", "HAVING", "ORDER", "PARTITION", "LIMIT", "SET", "VALUES",
            "WITH", "INSERT", "UPDATE", "CREATE", "ALTER", "WHEN", "THEN", "ELSE", "ROWS", "RANGE");
    private static final Set<String> TESTS = Set.of(
            "=", "==", "<>", "!=", "<", "<=", ">", ">=", "<=>", "IS", "IN", "LIKE", "ILIKE", "RLIKE", "REGEXP", "EXISTS");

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
                String clause = name.equals("CASE") ? name : keyword(index - 1).endsWith("CAST") ? "CAST" : level.clause.name;
                level = new Level(new Clause(clause, level.clause.query, false), index);
            } else if (name.equals(")") || (name.equals("END") && keyword(level.opener).equals("CASE"))) {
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
        Candidates candidates = site.candidates();
        boolean due = candidates.starts(SqlRule.EXPRESSION)
                || candidates.names(SqlRule.COLUMN_REFERENCE)
                || candidates.names(SqlRule.TABLE_NAME);
        String clause = level.between ? "BETWEEN" : level.clause.name;
        situations.add(clause + (due ? " start" : level.tested ? " tested" : " operand"));
        situations.add("after " + keyword(caret - 1));
        if (level.opener == caret - 1) {
            String opener = word(level.opener - 1).toUpperCase(Locale.ROOT);
            boolean inFrom = clause.equals("FROM") && !Site.isNamePart(kind(level.opener - 1));
            situations.add("in " + (inFrom ? clause : opener) + "(");
        }
        if (keyword(caret - 2).equals("INTERVAL")) {
            situations.add("interval");
        }
        if (keyword(caret - 1).equals(")")) {
            List<Signature> called = Builtins.of(site.language().dialect()).functions().getOrDefault(word(partners[caret - 1] - 1), List.of());
            if (!called.isEmpty() && called.stream().allMatch(each -> each.kind().equals("window"))) {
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
            words[index] = (quoted ? Quotes.unquoteName(spelling) : spelling).toLowerCase(Locale.ROOT);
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

    private boolean isComparator(int index) {
        return kind(index) == TokenKind.OPERATOR && TESTS.contains(keyword(index));
    }
}
