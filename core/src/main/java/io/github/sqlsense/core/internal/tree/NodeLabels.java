package io.github.sqlsense.core.internal.tree;

import io.github.sqlsense.core.internal.parse.Automaton;
import io.github.sqlsense.syntax.SqlRule;

/** The names that a grammar's rules and labels have in a tree. */
public final class NodeLabels {
    private final String[] shown;

    public NodeLabels(Automaton automaton) {
        shown = new String[automaton.nameCount()];
        for (int name = 0; name < shown.length; name++) {
            SqlRule rule = automaton.vocabulary(name);
            shown[name] = rule == SqlRule.OTHER ? automaton.name(name) : rule.ruleName();
        }
    }

    String shown(int name) {
        return shown[name];
    }
}
