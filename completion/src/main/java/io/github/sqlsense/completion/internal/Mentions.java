package io.github.sqlsense.completion.internal;

import io.github.sqlsense.completion.internal.Outline.Clause;
import io.github.sqlsense.syntax.TokenKind;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;

/** Weighs a name by where else the statement has it. All words are in lower case. */
final class Mentions {
    /** A statement keeps coming back to a few of its columns, tables and functions. */
    private static final double ELSEWHERE = 1.2;

    private static final double IN_SAME_QUERY = 1.8;
    /** GROUP BY and ORDER BY repeat the select list, and the other way round. */
    private static final double IN_TWIN_LIST = 4;
    /** Another list has it beside the same neighbour. */
    private static final double SAME_NEIGHBOUR = 2;
    /** A list seldom has an item twice. */
    private static final double LISTED_ALREADY = -3;

    private static final double CALLED_ELSEWHERE = 3;
    private static final double SAME_NAME_COMPARED = 4;
    private static final double SAME_ENDING_COMPARED = 1.5;
    private static final Set<String> LISTS = Set.of("SELECT", "GROUP", "ORDER", "PARTITION");

    private final Outline outline;
    private final int caret;
    private final Clause here;
    private final Map<String, Double> names = new HashMap<>();
    private final Set<String> named = new HashSet<>();
    private final Set<String> tables = new HashSet<>();
    private final Set<String> listed = new HashSet<>();
    private final Set<String> besideNeighbour = new HashSet<>();
    private final Set<String> calls = new HashSet<>();
    private final Set<String> qualifiers = new HashSet<>();
    private final String previousItem;
    private final String nextItem;
    private final String compared;
    private final boolean comparedIsQualified;

    Mentions(Outline outline, int caret) {
        this.outline = outline;
        this.caret = caret;
        here = outline.clause(caret);
        previousItem = itemBefore(caret);
        nextItem = itemAfter(caret);
        int other = outline.compared();
        compared = outline.word(other);
        comparedIsQualified = other >= 0 && (outline.nameStart(other) < other || outline.nameStart(caret) < caret);
        boolean inList = isWholeItem(caret);
        for (int index = outline.first(); index < outline.count(); index++) {
            String word = outline.word(index);
            String next = outline.keyword(index + 1);
            if (word.isEmpty()) {
                continue;
            }
            if (next.equals("(")) {
                calls.add(word);
            } else if (next.equals(".")) {
                qualifiers.add(word);
            } else {
                note(word, index, inList);
            }
        }
    }

    private void note(String word, int index, boolean inList) {
        // That two tables are joined by a column says little of its use elsewhere.
        if (outline.isJoinKey(index)) {
            named.add(word);
            return;
        }
        Clause clause = outline.clause(index);
        if (clause.query == here.query) {
            named.add(word);
        }
        if (clause.query == here.query && isTablePlace(index)) {
            tables.add(word);
        }
        double weight = clause.query == here.query ? IN_SAME_QUERY : ELSEWHERE;
        if (inList && isWholeItem(index)) {
            if (clause == here
                    && outline.word(outline.nameStart(index))
                            .equals(
                                    index == outline.nameStart(index)
                                            ? word
                                            : outline.word(outline.nameStart(caret)))) {
                listed.add(word);
            } else if (clause.query == here.query
                    && LISTS.contains(clause.name)
                    && LISTS.contains(here.name)
                    && clause.own) {
                weight = IN_TWIN_LIST;
            }
            if (clause != here
                    && ((!previousItem.isEmpty() && itemBefore(index).equals(previousItem))
                            || (!nextItem.isEmpty() && itemAfter(index).equals(nextItem)))) {
                besideNeighbour.add(word);
            }
        }
        names.merge(word, weight, Math::max);
    }

    /** Whether the dotted name that ends at an index is an item of a list, but for an alias or a direction. */
    private boolean isWholeItem(int index) {
        String before = outline.keyword(outline.nameStart(index) - 1);
        boolean starts =
                switch (before) {
                    case ",", "SELECT", "DISTINCT", "BY", "AS", "(" -> true;
                    default -> false;
                };
        return starts && outline.kind(index + 1) != TokenKind.OPERATOR;
    }

    private boolean isTablePlace(int index) {
        String before = outline.keyword(outline.nameStart(index) - 1);
        return before.equals("FROM")
                || before.equals("JOIN")
                || (before.equals(",") && outline.clause(index).name.equals("FROM"));
    }

    private String itemBefore(int index) {
        int comma = outline.nameStart(index) - 1;
        return outline.keyword(comma).equals(",") ? outline.word(comma - 1) : "";
    }

    private String itemAfter(int index) {
        return outline.keyword(index + 1).equals(",") ? outline.word(outline.nameEnd(index + 2)) : "";
    }

    /** The name that ends the item before the caret's in a list; empty if there is none. */
    String previousItem() {
        return previousItem;
    }

    /** The name of the item after the caret's; empty if there is none. */
    String nextItem() {
        return nextItem;
    }

    double ofColumn(String name) {
        if (listed.contains(name)) {
            return LISTED_ALREADY;
        }
        if (name.equals(compared)) {
            return comparedIsQualified ? SAME_NAME_COMPARED : LISTED_ALREADY;
        }
        return names.getOrDefault(name, 0.0)
                + (besideNeighbour.contains(name) ? SAME_NEIGHBOUR : 0)
                + SAME_ENDING_COMPARED * sharedEnding(name, compared);
    }

    /** How many words, up to three, two names end with alike: {@code o_user_id} and {@code user_id} with two. */
    private static int sharedEnding(String one, String other) {
        int words = 0;
        for (int length = 1; length <= Math.min(one.length(), other.length()); length++) {
            int at = one.length() - length;
            int otherAt = other.length() - length;
            if (one.charAt(at) != other.charAt(otherAt)) {
                break;
            }
            if ((at == 0 || one.charAt(at - 1) == '_') && (otherAt == 0 || other.charAt(otherAt - 1) == '_')) {
                // A long word says more than "id" does.
                words += words == 0 && length > "date".length() ? 2 : 1;
            }
        }
        return Math.min(words, 3);
    }

    double ofTable(String name) {
        if (tables.contains(name)) {
            return LISTED_ALREADY / 2;
        }
        return qualifiers.contains(name) ? IN_TWIN_LIST : names.containsKey(name) ? ELSEWHERE / 2 : 0;
    }

    double ofQualifier(String name) {
        int other = outline.compared();
        boolean sameSide = other >= 0
                && outline.nameStart(other) < other
                && outline.word(other - 2).equals(name);
        return sameSide ? LISTED_ALREADY : qualifiers.contains(name) ? ELSEWHERE : 0;
    }

    double ofFunction(String name) {
        return calls.contains(name) && !name.equals(outline.caller()) ? CALLED_ELSEWHERE : 0;
    }

    /** Whether the caret's query has a name. */
    boolean isNamedInQuery(String name) {
        return named.contains(name);
    }
}
