package io.github.sqlsense.completion.internal;

import io.github.sqlsense.core.internal.parse.Automaton;
import io.github.sqlsense.core.internal.parse.Frame;
import io.github.sqlsense.core.internal.parse.ParsePaths;
import io.github.sqlsense.core.internal.parse.Walk;
import io.github.sqlsense.core.internal.scan.TokenTypes;
import io.github.sqlsense.syntax.SqlRule;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.Deque;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.function.Predicate;

/**
 * What the grammar allows after a walk, by antlr4-c3's method: the tokens that can match next, stopping at names.
 * Immutable.
 */
final class Candidates {
    private final Automaton automaton;
    private final TokenTypes types;
    /** For each keyword that fits, the keywords that every parse must take from here, itself first. */
    private final Map<String, List<String>> phrases = new HashMap<>();
    /** For each keyword that fits, the types of token that may follow it, and perhaps more. */
    private final Map<String, BitSet> followers = new HashMap<>();

    private final Set<SqlRule> roles = EnumSet.noneOf(SqlRule.class);
    private final Set<SqlRule> starting = EnumSet.noneOf(SqlRule.class);

    Candidates(Walk walk, TokenTypes types, IntPredicate isNameRule) {
        this.automaton = walk.automaton();
        this.types = types;
        ParsePaths next = walk.lookAround(isNameRule);
        List<Frame> ofNames = new ArrayList<>();
        List<Frame> ofAll = new ArrayList<>();
        BitSet seen = new BitSet();
        for (int path = 0; path < next.size(); path++) {
            int state = next.state(path);
            ofAll.add(next.frame(path));
            if (automaton.op(state) == Automaton.CALL) {
                ofNames.add(next.frame(path));
            } else if (!seen.get(state)) {
                seen.set(state);
                addKeywords(state);
            }
        }
        climb(ofNames, frame -> {
            SqlRule rule = automaton.vocabulary(frame.rule());
            roles.add(rule);
            return rule == SqlRule.OTHER;
        });
        climb(ofAll, frame -> {
            boolean startsHere = frame.position() == walk.position();
            if (startsHere) {
                starting.add(automaton.vocabulary(frame.rule()));
            }
            return startsHere;
        });
    }

    /** Each keyword that fits, with those that must follow it. */
    Collection<List<String>> phrases() {
        return phrases.values();
    }

    boolean hasKeyword(String keyword) {
        return phrases.containsKey(keyword);
    }

    /** Whether a keyword fits here only as the name of a call. */
    boolean isOnlyCalled(String keyword) {
        BitSet next = followers.get(keyword);
        return next != null && next.cardinality() == 1 && next.get(TokenTypes.OPEN);
    }

    /** False if a token of some type is sure not to fit after a keyword. */
    boolean canPrecede(String keyword, int type) {
        BitSet next = followers.get(keyword);
        return next != null && next.get(type);
    }

    /** Whether a word here can be a part of a name of this role. */
    boolean names(SqlRule role) {
        return roles.contains(role);
    }

    /** Whether a rule of the vocabulary can start here. */
    boolean starts(SqlRule rule) {
        return starting.contains(rule);
    }

    private void addKeywords(int state) {
        List<String> rest = new ArrayList<>();
        int after = automaton.next(state);
        while (automaton.op(after) == Automaton.MATCH && types.isKeyword(automaton.argument(after))) {
            rest.add(types.name(automaton.argument(after)));
            after = automaton.next(after);
        }
        BitSet next = automaton.visible(automaton.next(state));
        BitSet matched = automaton.visible(state);
        for (int type = matched.nextSetBit(0); type >= 0; type = matched.nextSetBit(type + 1)) {
            if (types.isKeyword(type)) {
                List<String> phrase = new ArrayList<>(rest.size() + 1);
                phrase.add(types.name(type));
                phrase.addAll(rest);
                phrases.merge(types.name(type), phrase, Candidates::sharedStart);
                followers.computeIfAbsent(types.name(type), key -> new BitSet()).or(next);
            }
        }
    }

    private static List<String> sharedStart(List<String> one, List<String> other) {
        int length = 1;
        while (length < one.size() && length < other.size() && one.get(length).equals(other.get(length))) {
            length++;
        }
        return one.subList(0, length);
    }

    /** Visits each frame once, and its callers for as long as the visitor says so. */
    private static void climb(List<Frame> frames, Predicate<Frame> goOn) {
        Set<Frame> seen = new HashSet<>();
        Deque<Frame> todo = new ArrayDeque<>(frames);
        for (Frame frame = todo.poll(); frame != null; frame = todo.poll()) {
            if (frame.rule() >= 0 && seen.add(frame) && goOn.test(frame)) {
                for (int caller = 0; caller < frame.callerCount(); caller++) {
                    todo.push(frame.caller(caller));
                }
            }
        }
    }
}
