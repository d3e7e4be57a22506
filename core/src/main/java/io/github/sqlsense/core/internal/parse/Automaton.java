package io.github.sqlsense.core.internal.parse;

import io.github.sqlsense.syntax.SqlRule;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * A grammar's ATN, as the grammar compiler lays it out. A state is four numbers: what it does, an argument, a
 * precedence and the next state.
 */
public final class Automaton {
    /** Takes the token whose type is the argument. */
    public static final int MATCH = 0;
    /** Takes a token of the set at the argument. */
    public static final int MATCH_SET = 1;
    /** Calls the rule that starts at the argument, at the precedence. */
    public static final int CALL = 2;
    /** Ends the rule. */
    public static final int RETURN = 3;
    /**
     * Chooses an alternative. The argument is a slot of the prediction cache, and the precedence a mask for the rule's
     * own.
     */
    public static final int BRANCH = 4;
    /**
     * Starts an operator's alternative, named by the argument, if the rule was called at this precedence or a lower
     * one.
     */
    public static final int OPERATOR = 5;
    /** Names the rule's node after the argument, unless that is a release mark. */
    public static final int LABEL = 6;

    private static final int FORMAT = 1;
    private static final Set<SqlRule> NEED_TWO_CHILDREN = Set.of(
            SqlRule.OTHER,
            SqlRule.OR_EXPRESSION,
            SqlRule.AND_EXPRESSION,
            SqlRule.NOT_EXPRESSION,
            SqlRule.COMPARISON,
            SqlRule.PREDICATE,
            SqlRule.BINARY_EXPRESSION,
            SqlRule.UNARY_EXPRESSION,
            SqlRule.SET_OPERATION);

    final int[] code;
    final int[] sets;
    final int slots;
    /** Lists of states, each a length and then its items. */
    final int[] lists;

    private final List<String> tokenNames;
    private final String[] names;
    private final SqlRule[] vocabulary;
    private final boolean[] tails;
    private final boolean[] needTwo;
    private final int[] looks;
    private final int[] rules;
    private final int[] ruleStarts;
    private final int[] returnLists;
    private final int[] wordClasses;
    private final int program;
    private final BitSet spareKeywords;

    public Automaton(byte[] tables) {
        ByteBuffer in = ByteBuffer.wrap(tables);
        if (in.getInt() != FORMAT) {
            throw new IllegalStateException("The grammar was compiled by another version of the grammar compiler");
        }
        slots = in.getInt();
        tokenNames = List.of(strings(in));
        names = strings(in);
        code = numbers(in);
        lists = numbers(in);
        sets = numbers(in);
        looks = numbers(in);
        rules = numbers(in);
        ruleStarts = numbers(in);
        returnLists = numbers(in);
        wordClasses = numbers(in);

        Map<String, SqlRule> known = new HashMap<>();
        for (SqlRule rule : SqlRule.values()) {
            if (rule != SqlRule.TOKEN && rule != SqlRule.ERROR) {
                known.put(rule.ruleName(), rule);
            }
        }
        vocabulary = new SqlRule[names.length];
        tails = new boolean[names.length];
        needTwo = new boolean[names.length];
        for (int name = 0; name < names.length; name++) {
            tails[name] = names[name].endsWith("_tail");
            int variant = names[name].indexOf('_');
            vocabulary[name] =
                    known.getOrDefault(variant < 0 ? names[name] : names[name].substring(0, variant), SqlRule.OTHER);
            needTwo[name] = NEED_TWO_CHILDREN.contains(vocabulary[name]);
        }
        program = List.of(names).indexOf("program");
        spareKeywords = new BitSet();
    }

    /** The look-ahead sets stay those of all releases: they only spare work, so they may hold too much. */
    private Automaton(Automaton all, Pruning pruning) {
        code = pruning.code();
        lists = pruning.lists();
        spareKeywords = pruning.spareKeywords();
        sets = all.sets;
        slots = all.slots;
        tokenNames = all.tokenNames;
        names = all.names;
        vocabulary = all.vocabulary;
        tails = all.tails;
        needTwo = all.needTwo;
        looks = all.looks;
        rules = all.rules;
        ruleStarts = all.ruleStarts;
        returnLists = all.returnLists;
        wordClasses = all.wordClasses;
        program = all.program;
    }

    /** The grammar without the syntax behind some marks, given by their names. */
    public Automaton without(BitSet marks) {
        return new Automaton(this, new Pruning(this, marks));
    }

    /** The keywords that only other releases need. */
    public BitSet spareKeywords() {
        return (BitSet) spareKeywords.clone();
    }

    /** Whether a label's name is a release mark. */
    public boolean isMark(int name) {
        return names[name].charAt(0) == '@';
    }

    private static String[] strings(ByteBuffer in) {
        byte[] joined = new byte[in.getInt()];
        in.get(joined);
        return new String(joined, StandardCharsets.UTF_8).split("\n", -1);
    }

    private static int[] numbers(ByteBuffer in) {
        int[] numbers = new int[in.getInt()];
        in.asIntBuffer().get(numbers);
        in.position(in.position() + numbers.length * Integer.BYTES);
        return numbers;
    }

    /** Each token type's keyword, symbol or name. */
    public List<String> tokenNames() {
        return tokenNames;
    }

    /** How many names there are: the rules by their index, and then the labels. */
    public int nameCount() {
        return names.length;
    }

    public String name(int name) {
        return names[name];
    }

    public SqlRule vocabulary(int name) {
        return vocabulary[name];
    }

    /** Whether a node of this name takes the node before it as its first child. */
    public boolean isTail(int name) {
        return tails[name];
    }

    /** Whether a node of this name says nothing with one child, as an operator's rule that met no operator. */
    public boolean needsTwoChildren(int name) {
        return needTwo[name];
    }

    /** Whether a rule of this name that has taken one node leaves just that node. */
    public boolean passesOn(int name) {
        return !tails[name] && needsTwoChildren(name);
    }

    /** Whether the rule lists keywords that stand as names. */
    public boolean isWordClass(int rule) {
        return wordClasses[rule] != 0;
    }

    public int stateCount() {
        return rules.length;
    }

    /** The first state of {@code program}. */
    public int start() {
        return ruleStarts[program];
    }

    public int ruleStart(int rule) {
        return ruleStarts[rule];
    }

    public int ruleOf(int state) {
        return rules[state];
    }

    public int op(int state) {
        return code[4 * state];
    }

    public int argument(int state) {
        return code[4 * state + 1];
    }

    public int precedence(int state) {
        return code[4 * state + 2];
    }

    public int next(int state) {
        return code[4 * state + 3];
    }

    /** A branch's slot in the prediction cache, in a rule that was called at a precedence. */
    int slot(int branch, int precedence) {
        return argument(branch) + (precedence(branch) & precedence);
    }

    public int alternativeCount(int branch) {
        return lists[next(branch)];
    }

    public int alternative(int branch, int index) {
        return lists[next(branch) + 1 + index];
    }

    /**
     * The one alternative that can see a token; or what {@link Contest} has for none and for several. It wins untried,
     * as in {@link Contest#take}, and needs no room in the prediction cache.
     */
    int soleAlternative(int branch, int type) {
        int found = Contest.LOST;
        for (int index = alternativeCount(branch) - 1; index >= 0; index--) {
            int target = alternative(branch, index);
            if (canSee(target, type)) {
                if (found != Contest.LOST) {
                    return Contest.OPEN;
                }
                found = target;
            }
        }
        return found;
    }

    /** Where {@link #lists} has the states to which a rule can return. */
    int returnList(int rule) {
        return returnLists[rule];
    }

    /** Whether a state that matches takes a token. */
    boolean takes(int state, int type) {
        int argument = argument(state);
        return op(state) == MATCH ? argument == type : (sets[argument + (type >>> 5)] & (1 << type)) != 0;
    }

    /** Whether a token can come next at a state, for some caller of its rule. It is exact for a state that matches. */
    public boolean canSee(int state, int type) {
        return (sets[looks[state] + (type >>> 5)] & (1 << type)) != 0;
    }

    /** The types for which {@link #canSee} holds. */
    public BitSet visible(int state) {
        long[] words = new long[(tokenNames.size() + 63) / 64];
        for (int word = 0; word * Integer.SIZE < tokenNames.size(); word++) {
            words[word / 2] |= Integer.toUnsignedLong(sets[looks[state] + word]) << (word % 2 * Integer.SIZE);
        }
        return BitSet.valueOf(words);
    }
}
