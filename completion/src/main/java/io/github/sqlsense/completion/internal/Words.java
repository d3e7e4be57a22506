package io.github.sqlsense.completion.internal;

import io.github.sqlsense.core.internal.Language;
import io.github.sqlsense.core.internal.parse.Automaton;
import io.github.sqlsense.core.internal.parse.Walk;
import io.github.sqlsense.core.internal.scan.TokenTypes;
import io.github.sqlsense.syntax.SqlRule;
import java.util.BitSet;
import java.util.List;
import java.util.stream.Stream;

/** What completion knows of a grammar's keywords. Immutable. */
final class Words {
    /**
     * A line that starts with one of these, where it is no keyword of the statement so far, starts the next statement.
     */
    private static final String VERBS =
            "SELECT INSERT UPDATE DELETE MERGE WITH CREATE ALTER DROP TRUNCATE SHOW DESCRIBE EXPLAIN USE GRANT";

    /** An engine may take these as names too, but nobody who has just typed one means that. */
    private static final String CLAUSE_WORDS =
            "SELECT DISTINCT FROM WHERE GROUP ORDER BY HAVING LIMIT UNION JOIN ON USING AND OR NOT IN"
                    + " IS BETWEEN CASE WHEN THEN ELSE AS INTO INSERT TABLE";

    private final Automaton automaton;
    private final TokenTypes types;
    private final BitSet verbs;
    private final BitSet clauseWords;
    private final Walk start;
    private final Candidates atStart;

    private Words(Language language) {
        automaton = language.automaton();
        types = language.types();
        verbs = typesOf(VERBS);
        clauseWords = typesOf(CLAUSE_WORDS);
        start = Walk.start(automaton);
        atStart = new Candidates(start, types, this::isNameRule);
    }

    static Words of(Language language) {
        return language.derived(Words.class, Words::new);
    }

    /** The walk before a statement. */
    Walk start() {
        return start;
    }

    Candidates atStart() {
        return atStart;
    }

    Candidates candidates(Walk walk) {
        return walk.position() == 0 ? atStart : new Candidates(walk, types, this::isNameRule);
    }

    boolean isVerb(int type) {
        return verbs.get(type);
    }

    boolean isClauseWord(int type) {
        return clauseWords.get(type);
    }

    /** The parses that have read their last token as a keyword. */
    Walk asKeyword(Walk walk) {
        return walk.without(this::isNameRule);
    }

    /** Whether some keywords can come next, as keywords. */
    boolean takes(Walk from, List<String> phrase) {
        return !after(from, phrase).isStuck();
    }

    /** The parses that read some keywords next, as keywords. */
    Walk after(Walk from, List<String> phrase) {
        Walk walk = from;
        for (String word : phrase) {
            walk = asKeyword(walk.take(types.type(word)));
        }
        return walk;
    }

    boolean takesAsName(Walk from, int keyword) {
        return !from.take(keyword).without(rule -> !isNameRule(rule)).isStuck();
    }

    static boolean canEnd(Walk walk) {
        return !walk.take(TokenTypes.SEMICOLON).isStuck();
    }

    private boolean isNameRule(int rule) {
        return automaton.isWordClass(rule) || automaton.vocabulary(rule) == SqlRule.IDENTIFIER;
    }

    private BitSet typesOf(String keywords) {
        BitSet set = new BitSet();
        Stream.of(keywords.split(" ")).mapToInt(types::type).forEach(set::set);
        set.clear(TokenTypes.STRAY);
        return set;
    }
}
