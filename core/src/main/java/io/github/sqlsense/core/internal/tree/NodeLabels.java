package io.github.sqlsense.core.internal.tree;

import io.github.sqlsense.core.internal.parse.Automaton;
import io.github.sqlsense.syntax.SqlRule;
import java.util.EnumSet;
import java.util.Set;

/** What each of a grammar's rules and labels makes in a tree. */
public final class NodeLabels {
    /** With one child, a rule of these says nothing: an operator's rule that met no operator. */
    private static final Set<SqlRule> NEED_TWO_CHILDREN = EnumSet.of(
            SqlRule.OTHER,
            SqlRule.OR_EXPRESSION,
            SqlRule.AND_EXPRESSION,
            SqlRule.NOT_EXPRESSION,
            SqlRule.COMPARISON,
            SqlRule.PREDICATE,
            SqlRule.BINARY_EXPRESSION,
            SqlRule.UNARY_EXPRESSION,
            SqlRule.SET_OPERATION);

    private final String[] shown;
    private final boolean[] needTwo;
    private final boolean[] passing;

    public NodeLabels(Automaton automaton) {
        shown = new String[automaton.nameCount()];
        needTwo = new boolean[shown.length];
        passing = new boolean[shown.length];
        for (int name = 0; name < shown.length; name++) {
            SqlRule rule = automaton.vocabulary(name);
            shown[name] = rule == SqlRule.OTHER ? automaton.name(name) : rule.ruleName();
            needTwo[name] = NEED_TWO_CHILDREN.contains(rule);
            passing[name] = needTwo[name] && !automaton.isTail(name);
        }
    }

    String shown(int name) {
        return shown[name];
    }

    boolean needsTwoChildren(int name) {
        return needTwo[name];
    }

    /** Whether a rule that has taken one node leaves just that node. */
    boolean passesOn(int name) {
        return passing[name];
    }
}
