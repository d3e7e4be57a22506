package io.github.sqlsense.core.internal.tree;

import io.github.sqlsense.core.internal.parse.Automaton;
import io.github.sqlsense.syntax.SqlRule;

/** What each of a grammar's rules and labels makes in a tree. */
public final class NodeLabels {
    /** See the methods of the same names in {@link Automaton}. */
    record Label(SqlRule vocabulary, String name, boolean isTail, boolean needsTwoChildren) {}

    final Label[] labels;

    public NodeLabels(Automaton automaton) {
        labels = new Label[automaton.nameCount()];
        for (int name = 0; name < labels.length; name++) {
            SqlRule rule = automaton.vocabulary(name);
            String shown = rule == SqlRule.OTHER ? automaton.name(name) : rule.ruleName();
            labels[name] = new Label(rule, shown, automaton.isTail(name), automaton.needsTwoChildren(name));
        }
    }
}
