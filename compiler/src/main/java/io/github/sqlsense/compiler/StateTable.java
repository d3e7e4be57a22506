package io.github.sqlsense.compiler;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.antlr.v4.analysis.LeftRecursiveRuleAltInfo;
import org.antlr.v4.runtime.Token;
import org.antlr.v4.runtime.atn.ATNState;
import org.antlr.v4.runtime.atn.DecisionState;
import org.antlr.v4.runtime.atn.NotSetTransition;
import org.antlr.v4.runtime.atn.PrecedencePredicateTransition;
import org.antlr.v4.runtime.atn.RuleStopState;
import org.antlr.v4.runtime.atn.RuleTransition;
import org.antlr.v4.runtime.atn.Transition;
import org.antlr.v4.runtime.atn.WildcardTransition;
import org.antlr.v4.tool.Grammar;
import org.antlr.v4.tool.LeftRecursiveRule;
import org.antlr.v4.tool.Rule;
import org.jspecify.annotations.Nullable;

/**
 * ANTLR's ATN without its empty transitions, with nested decisions flattened and with the alternatives' labels put in.
 */
final class StateTable {
    /** What a state does. The runtime's {@code Automaton} gives the meanings, and has the same order. */
    enum Op {
        MATCH,
        MATCH_SET,
        CALL,
        RETURN,
        BRANCH,
        OPERATOR,
        LABEL
    }

    /**
     * One state. {@code next} holds the alternatives of a branch, nothing for a return, and otherwise the one
     * successor.
     */
    static final class State {
        final int rule;
        final List<Integer> next = new ArrayList<>();
        final BitSet tokens = new BitSet();
        Op op = Op.RETURN;
        int name;
        int precedence;

        State(int rule) {
            this.rule = rule;
            this.name = rule;
        }
    }

    final List<State> states = new ArrayList<>();
    final List<String> tokens;
    /** The rules by index, then the labels. */
    final List<String> names;

    final int[] ruleStarts;

    private final Grammar grammar;
    private final Gates gates;
    private final List<ATNState> origins = new ArrayList<>();
    private final Map<ATNState, Integer> numbers = new HashMap<>();
    private final Map<ATNState, String> labels = new HashMap<>();

    StateTable(Grammar grammar, List<String> tokens, Gates gates) {
        this.gates = gates;
        this.grammar = grammar;
        this.tokens = tokens;
        this.names = new ArrayList<>(List.of(grammar.getRuleNames()));
        this.ruleStarts = new int[names.size()];
        for (Rule rule : grammar.rules.values()) {
            findLabels(rule);
        }
        for (int rule = 0; rule < ruleStarts.length; rule++) {
            ruleStarts[rule] = number(grammar.atn.ruleToStartState[rule]);
        }
        for (int state = 0; state < states.size(); state++) {
            fill(states.get(state), origins.get(state));
        }
    }

    private void findLabels(Rule rule) {
        List<@Nullable String> found = new ArrayList<>();
        if (rule instanceof LeftRecursiveRule recursive) {
            recursive.recPrimaryAlts.forEach(alt -> found.add(alt.altLabel));
        } else {
            for (int alt = 1; alt <= rule.numberOfAlts; alt++) {
                found.add(rule.alt[alt].ast.altLabel == null ? null : rule.alt[alt].ast.altLabel.getText());
            }
        }
        ATNState start = grammar.atn.ruleToStartState[rule.index];
        for (int alt = 0; alt < found.size(); alt++) {
            String label = found.get(alt);
            if (label != null) {
                ATNState block = start.transition(0).target;
                labels.put(found.size() == 1 ? start : block.transition(alt).target, label);
            }
        }
    }

    /** The first state from here on that does something. */
    private ATNState skip(ATNState from) {
        ATNState state = from;
        while (!labels.containsKey(state) && isEmptyStep(state)) {
            state = state.transition(0).target;
        }
        return state;
    }

    private int number(ATNState from) {
        return numbers.computeIfAbsent(skip(from), origin -> {
            int number = add(origin);
            String label = labels.get(origin);
            if (label != null) {
                states.get(number).op = Op.LABEL;
                states.get(number).name = nameOf(label);
            }
            return number;
        });
    }

    private int add(ATNState origin) {
        states.add(new State(origin.ruleIndex));
        origins.add(origin);
        return states.size() - 1;
    }

    private static boolean isEmptyStep(ATNState state) {
        if (state instanceof RuleStopState || state.getNumberOfTransitions() != 1) {
            return false;
        }
        int type = state.transition(0).getSerializationType();
        return type == Transition.EPSILON || type == Transition.ACTION;
    }

    private void fill(State state, ATNState origin) {
        if (state.op == Op.LABEL) {
            state.next.add(isEmptyStep(origin) ? number(origin.transition(0).target) : add(origin));
        } else if (origin instanceof RuleStopState) {
            state.op = Op.RETURN;
        } else if (origin.getNumberOfTransitions() > 1) {
            state.op = Op.BRANCH;
            Set<Integer> alternatives = new LinkedHashSet<>();
            flatten(origin, alternatives);
            state.next.addAll(alternatives);
        } else if (origin.transition(0) instanceof RuleTransition call) {
            state.op = Op.CALL;
            state.name = call.target.ruleIndex;
            state.precedence = call.precedence;
            state.next.add(number(call.followState));
        } else if (origin.transition(0) instanceof PrecedencePredicateTransition guard) {
            state.op = Op.OPERATOR;
            state.precedence = guard.precedence;
            state.name = operatorName(origin.ruleIndex, guard.precedence);
            state.next.add(number(guard.target));
        } else {
            collect(origin.transition(0), state.tokens);
            state.op = state.tokens.cardinality() == 1 ? Op.MATCH : Op.MATCH_SET;
            String mark = state.op == Op.MATCH ? gates.labelOf(tokens.get(state.tokens.nextSetBit(0))) : null;
            if (mark != null) {
                state.op = Op.LABEL;
                state.name = nameOf(mark);
                state.tokens.clear();
            }
            state.next.add(number(origin.transition(0).target));
        }
    }

    private void flatten(ATNState decision, Set<Integer> alternatives) {
        if (decision instanceof DecisionState loop && loop.nonGreedy) {
            throw new GrammarException(names.get(decision.ruleIndex) + " has a non-greedy loop");
        }
        for (Transition transition : decision.getTransitions()) {
            ATNState target = skip(transition.target);
            if (target instanceof DecisionState && !labels.containsKey(target)) {
                flatten(target, alternatives);
            } else {
                alternatives.add(number(target));
            }
        }
    }

    private int operatorName(int ruleIndex, int precedence) {
        LeftRecursiveRule rule = (LeftRecursiveRule) grammar.getRule(ruleIndex);
        LeftRecursiveRuleAltInfo alt = rule.recOpAlts.get(rule.getOriginalNumberOfAlts() - precedence + 1);
        return alt == null || alt.altLabel == null ? ruleIndex : nameOf(alt.altLabel);
    }

    private int nameOf(String label) {
        if (!names.contains(label)) {
            names.add(label);
        }
        return names.indexOf(label);
    }

    private void collect(Transition transition, BitSet matched) {
        if (transition.label() != null) {
            transition.label().toList().forEach(type -> matched.set(type == Token.EOF ? 0 : type));
        }
        if (transition instanceof NotSetTransition || transition instanceof WildcardTransition) {
            matched.flip(1, tokens.size());
            matched.clear(tokens.indexOf("Unclosed"));
        }
        // A template's placeholder may turn into a name or a value.
        for (String standIn : List.of("Word", "IntegerLiteral", "StringLiteral")) {
            if (tokens.contains(standIn) && matched.get(tokens.indexOf(standIn))) {
                matched.set(tokens.indexOf("Placeholder"));
            }
        }
    }
}
