package io.github.sqlsense.core.internal.tree;

import io.github.sqlsense.core.internal.Language;
import io.github.sqlsense.core.internal.Source;
import io.github.sqlsense.core.internal.parse.Shortcuts;
import io.github.sqlsense.core.internal.parse.Walk;
import io.github.sqlsense.core.internal.scan.TokenTypes;
import io.github.sqlsense.core.internal.scan.Tokens;
import io.github.sqlsense.syntax.TokenKind;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Works out what placeholders stand for where they do not fit as names or values. A shape is a short run of token types
 * that is whole in itself, so it never supplies a bracket or an operator that the text around it lacks.
 */
final class PlaceholderShapes {
    /** A reading that gets this many tokens past a mismatch is as good as any. */
    private static final int HORIZON = 8;
    /** One that gets less far than this has only moved the error. */
    private static final int LEAST_GAIN = 3;

    private static final int STEPS_PER_SEARCH = 20_000;

    /** After these, a placeholder that fits as an operand is one. */
    private static final Set<String> BEFORE_OPERAND = Set.of(
            ".", "FROM", "JOIN", "INTO", "UPDATE", "THEN", "ELSE", "WHEN", "LIKE", "BETWEEN", "LIMIT", "INTERVAL");

    /** The usual shapes in one language, the likelier first. */
    private record Usual(List<int[]> values, List<int[]> operands, List<int[]> fragments) {
        static Usual in(Language language) {
            TokenTypes types = language.types();
            return new Usual(
                    shapes(types, "x", "( x )"),
                    shapes(types, "x AND x", "x = x", "x x", "x AS ( SELECT x )", "x DAY", "x ( )"),
                    shapes(
                            types,
                            "SELECT x",
                            "",
                            "WHERE x",
                            "WITH x AS ( SELECT x )",
                            "WHEN x THEN x",
                            "SELECT x FROM x",
                            "( SELECT x )",
                            "( x x )",
                            "( x = x )"));
        }

        private static List<int[]> shapes(TokenTypes types, String... written) {
            return Arrays.stream(written)
                    .map(shape -> Arrays.stream(shape.split(" ", -1))
                            .filter(name -> !name.isEmpty())
                            .mapToInt(name -> name.equals("x") ? TokenTypes.PLACEHOLDER : types.type(name))
                            .toArray())
                    .filter(shape -> Arrays.stream(shape).noneMatch(type -> type == TokenTypes.STRAY))
                    .toList();
        }
    }

    private final Language language;
    private final TokenTypes types;
    private final Usual usual;
    private final String text;
    private final Tokens tokens;
    private final Map<Integer, int[]> settled = new HashMap<>();
    private final Map<Integer, int[]> trying = new HashMap<>();
    private Map<Integer, int[]> best = Map.of();
    private int bestReach;
    private int mismatch;
    private int goal;
    private int steps;

    PlaceholderShapes(Language language, String text, Tokens tokens) {
        this.language = language;
        this.types = language.types();
        this.usual = language.derived(Usual.class, Usual::in);
        this.text = text;
        this.tokens = tokens;
    }

    /** What the placeholder at an index stands for. */
    int[] at(int index) {
        return settled.getOrDefault(index, usual.values().get(0));
    }

    /** Settles the placeholders from an index on so that a walk from there gets past a mismatch, if any way does. */
    boolean fit(Walk walk, int from, int mismatchAt) {
        mismatch = mismatchAt;
        goal = Math.min(mismatch + HORIZON, tokens.count() + 1);
        bestReach = tokens.type(mismatch) == TokenTypes.PLACEHOLDER ? mismatch : mismatch + LEAST_GAIN - 1;
        best = Map.of();
        for (boolean thorough : new boolean[] {false, true}) {
            steps = STEPS_PER_SEARCH;
            trying.clear();
            if (reachesGoal(walk, from, thorough)) {
                break;
            }
        }
        settled.putAll(best);
        return !best.isEmpty();
    }

    private boolean reachesGoal(Walk from, int start, boolean thorough) {
        Walk walk = from;
        int index = start;
        for (; index < goal && tokens.type(index) != TokenTypes.PLACEHOLDER; index++) {
            walk = take(walk, tokens.type(index));
            if (walk.isStuck()) {
                break;
            }
        }
        if (index == goal || (index > bestReach && walk.isStuck())) {
            bestReach = index;
            best = Map.copyOf(trying);
        }
        if (index == goal || walk.isStuck()) {
            return index == goal;
        }
        for (int[] shape : candidates(walk, index, thorough)) {
            Walk after = walk;
            for (int at = 0; at < shape.length && !after.isStuck(); at++) {
                after = take(after, shape[at]);
            }
            trying.put(index, shape);
            if (!after.isStuck() && steps > 0 && reachesGoal(after, index + 1, thorough)) {
                return true;
            }
        }
        trying.remove(index);
        return false;
    }

    private List<int[]> candidates(Walk walk, int index, boolean thorough) {
        List<int[]> shapes = new ArrayList<>(usual.values());
        if (isValue(index)) {
            // In PostgreSQL's name ? 'key', the scanner cannot know that the keyword is a column.
            if (index > 0 && tokens.kind(index - 1) == TokenKind.KEYWORD && text.startsWith("?", tokens.start(index))) {
                shapes.add(new int[] {types.type("OperatorSymbol")});
            }
            return shapes;
        }
        Walk itself = take(walk, TokenTypes.PLACEHOLDER);
        if (itself.isStuck() ? !isName(index) : mayBeFragment(index, itself)) {
            // After an operator the brackets of a list come first, and elsewhere a query or nothing.
            shapes.addAll(
                    types.name(tokens.type(index - 1)).equals("IN") ? 2 : 1,
                    usual.fragments().subList(0, 2));
            shapes.addAll(usual.operands());
            shapes.addAll(usual.fragments().subList(2, usual.fragments().size()));
            if (thorough && !itself.isStuck() && isItem(index)) {
                addCompletions(walk, TokenTypes.PLACEHOLDER, shapes);
            }
            if (thorough) {
                addConstructs(walk, itself.isStuck(), shapes);
            }
        } else {
            shapes.addAll(usual.operands());
        }
        return shapes;
    }

    /** A driver or a client writes these as one constant or one name. */
    private boolean isValue(int index) {
        int start = tokens.start(index);
        return text.startsWith("?", start)
                || text.startsWith(":'", start)
                || text.startsWith(":\"", start)
                || text.startsWith("$[", start);
    }

    /** As {@code t_${day}} and {@code ${db}.t} are. A keyword may touch a macro that starts with a space. */
    private boolean isName(int index) {
        int start = tokens.start(index);
        int end = start;
        while (end < tokens.end(index) && (Character.isLetterOrDigit(text.charAt(end)) || text.charAt(end) == '_')) {
            end++;
        }
        return tokens.type(index + 1) == TokenTypes.DOT
                || (end > start && types.keyword(text, start, end) == TokenTypes.WORD);
    }

    /** Whether a placeholder that fits as an operand may be something else, without hiding a slip after it. */
    private boolean mayBeFragment(int index, Walk itself) {
        String previous = types.name(tokens.type(index - 1));
        boolean afterOperator = index > 0 && tokens.kind(index - 1) == TokenKind.OPERATOR && !previous.equals("*");
        if (afterOperator || BEFORE_OPERAND.contains(previous) || isName(index)) {
            return false;
        }
        if (index + 1 == tokens.count()) {
            return true;
        }
        // Without its placeholder, SELECT ${columns} FORM t would be a column and its alias.
        boolean beforeMisspelling = tokens.type(index + 1) == TokenTypes.WORD
                && tokens.end(index + 1) - tokens.start(index + 1) > 3
                && !Mender.respellings(types, text, new Mismatch(tokens, index + 1, itself, null), index + 1)
                        .isEmpty();
        boolean endsLine = Source.lineEnd(text, tokens.end(index)) < tokens.start(index + 1);
        boolean nextFits = tokens.type(index + 1) != TokenTypes.PLACEHOLDER
                && !take(itself, tokens.type(index + 1)).isStuck();
        return !beforeMisspelling && (endsLine || !nextFits);
    }

    /** Each keyword or symbol that can come next and, on request, the shortest constructs that start with one. */
    private void addConstructs(Walk walk, boolean whole, List<int[]> shapes) {
        BitSet next = walk.expected();
        next.clear(TokenTypes.END, TokenTypes.SEMICOLON + 1);
        next.clear(TokenTypes.CLOSE);
        next.clear(TokenTypes.DOT);
        next.stream().filter(type -> depthChange(type) == 0).forEach(type -> shapes.add(new int[] {type}));
        for (int first = next.nextSetBit(0); whole && first >= 0 && steps > 0; first = next.nextSetBit(first + 1)) {
            addCompletions(walk, first, shapes);
        }
    }

    /** The ways to go on from a token towards the statement's end that close no bracket but their own. */
    private void addCompletions(Walk walk, int first, List<int[]> shapes) {
        List<Integer> shape = new ArrayList<>(List.of(first));
        int depth = depthChange(first);
        for (int type : language.derived(Shortcuts.class, Shortcuts::new).closing(take(walk, first))) {
            depth += depthChange(type);
            if (depth < 0 || shape.size() > 2 * HORIZON) {
                break;
            }
            shape.add(type == TokenTypes.WORD ? TokenTypes.PLACEHOLDER : type);
            if (depth == 0) {
                shapes.add(shape.stream().mapToInt(Integer::intValue).toArray());
            }
        }
    }

    /** Whether a placeholder is all of an item in a list, such as a column with its type. */
    private boolean isItem(int index) {
        int before = tokens.type(index - 1);
        int after = tokens.type(index + 1);
        return (before == TokenTypes.OPEN || before == TokenTypes.COMMA)
                && (after == TokenTypes.CLOSE || after == TokenTypes.COMMA);
    }

    private int depthChange(int type) {
        return switch (types.name(type)) {
            case "(", "[", "{" -> 1;
            case ")", "]", "}" -> -1;
            default -> 0;
        };
    }

    private Walk take(Walk walk, int type) {
        steps--;
        return walk.take(type);
    }
}
