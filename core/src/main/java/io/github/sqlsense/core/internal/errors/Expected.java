package io.github.sqlsense.core.internal.errors;

import io.github.sqlsense.core.internal.Language;
import io.github.sqlsense.core.internal.parse.Automaton;
import io.github.sqlsense.core.internal.parse.ParsePaths;
import io.github.sqlsense.core.internal.parse.Walk;
import io.github.sqlsense.core.internal.scan.TokenTypes;
import io.github.sqlsense.syntax.SqlRule;
import io.github.sqlsense.syntax.TokenKind;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntPredicate;

/** Says in a few words what would fit: whole rules become "an expression" or "a table name", and long lists are cut. */
final class Expected implements IntPredicate {
    private static final int MOST_KEYWORDS = 5;
    private static final int MOST_EXAMPLES = 3;
    private static final int MOST_SYMBOLS = 3;
    private static final List<String> CLOSERS = List.of(")", "]", "THEN", "WHEN", "ELSE", "END", "ON");
    /** The keywords to show as examples where many fit, in this order. */
    private static final List<String> FAMILIAR = List.of(("FROM WHERE JOIN GROUP ORDER LIMIT SELECT VALUES TABLE VIEW"
                    + " DATABASE SCHEMA FUNCTION INDEX ADD DROP RENAME SET TABLES COLUMNS DATABASES DEFAULT COMMENT AS AND OR IN NOT")
            .split(" "));

    private final Automaton automaton;
    private final TokenTypes types;
    private final Messages messages;

    Expected(Language language, Messages messages) {
        this.automaton = language.automaton();
        this.types = language.types();
        this.messages = messages;
    }

    /** Whether a rule is described as a whole, or not at all. */
    @Override
    public boolean test(int rule) {
        return automaton.isWordClass(rule) || !phrase(rule).isEmpty();
    }

    String describe(Walk walk) {
        Set<String> phrases = new LinkedHashSet<>();
        BitSet loose = new BitSet();
        ParsePaths next = walk.lookAround(this);
        for (int path = 0; path < next.size(); path++) {
            int state = next.state(path);
            if (automaton.op(state) != Automaton.CALL) {
                loose.or(automaton.visible(state));
            } else if (!automaton.isWordClass(automaton.ruleOf(automaton.argument(state)))) {
                phrases.add(messages.format(phrase(automaton.ruleOf(automaton.argument(state)))));
            }
        }
        // What closes an open construct is always worth naming.
        for (String closer : CLOSERS) {
            if (types.type(closer) != TokenTypes.STRAY && loose.get(types.type(closer))) {
                phrases.add(token(types.type(closer)));
                loose.clear(types.type(closer));
            }
        }
        boolean mayEnd = loose.get(TokenTypes.END);
        loose.clear(TokenTypes.END);
        loose.clear(TokenTypes.PLACEHOLDER, TokenTypes.UNCLOSED + 1);
        loose.set(TokenTypes.SEMICOLON, loose.get(TokenTypes.SEMICOLON) && !mayEnd);
        addTokens(loose, phrases);
        if (mayEnd) {
            phrases.add(messages.format("fits.end"));
        }
        return messages.format("expected", join(messages, List.copyOf(phrases), "or"));
    }

    private void addTokens(BitSet loose, Set<String> phrases) {
        List<String> keywords = new ArrayList<>();
        List<String> operators = new ArrayList<>();
        List<String> others = new ArrayList<>();
        for (int type = loose.nextSetBit(0); type >= 0; type = loose.nextSetBit(type + 1)) {
            boolean operator =
                    types.kind(type) == TokenKind.OPERATOR || types.name(type).contains("Operator");
            (types.isKeyword(type) ? keywords : operator ? operators : others).add(token(type));
        }
        boolean afterOperand = operators.size() > MOST_SYMBOLS;
        phrases.addAll(afterOperand ? List.of(messages.format("fits.operator")) : operators);
        if (!afterOperand) {
            phrases.addAll(first(List.copyOf(new LinkedHashSet<>(others)), MOST_SYMBOLS + 1));
        } else if (loose.get(TokenTypes.COMMA)) {
            phrases.add(token(TokenTypes.COMMA));
        }
        if (keywords.size() <= MOST_KEYWORDS) {
            phrases.addAll(keywords);
        } else {
            List<String> familiar = new ArrayList<>(FAMILIAR);
            familiar.retainAll(keywords);
            List<String> examples = first(familiar.isEmpty() ? keywords : familiar, MOST_EXAMPLES);
            phrases.add(messages.format("fits.keyword", String.join(messages.format("comma"), examples)));
        }
    }

    /** The key of the words that stand for a whole rule, or empty. */
    private String phrase(int rule) {
        SqlRule known = automaton.vocabulary(rule);
        String key = "fits.".concat(known.ruleName().replace("Create", ""));
        if (messages.has(key)) {
            return key;
        }
        // The operand of an operator is a rule of the dialect's own, known by what it starts with.
        int start = automaton.ruleStart(rule);
        boolean operand = automaton.canSee(start, TokenTypes.WORD)
                && automaton.canSee(start, TokenTypes.INTEGER)
                && automaton.canSee(start, types.type("CASE"))
                && !automaton.canSee(start, TokenTypes.COMMA);
        return operand ? "fits.expression" : "";
    }

    private String token(int type) {
        String name = types.name(type);
        if (types.isKeyword(type)) {
            return name;
        }
        if (types.isSymbol(type)) {
            return String.join(name, "'", "'");
        }
        if (mentions(name, "Word", "Name")) {
            return messages.format("fits.identifier");
        }
        if (mentions(name, "Integer", "Decimal", "Float", "Number", "Hex", "Bit")) {
            return messages.format("fits.number");
        }
        return messages.format(name.contains("String") ? "fits.string" : "fits.literal");
    }

    private static boolean mentions(String name, String... words) {
        for (String word : words) {
            if (name.contains(word)) {
                return true;
            }
        }
        return false;
    }

    private static List<String> first(List<String> items, int most) {
        return items.subList(0, Math.min(most, items.size()));
    }

    /** {@code a, b or c}; {@code conjunction} is the key of the pattern for the last two. */
    static String join(Messages messages, List<String> items, String conjunction) {
        int last = items.size() - 1;
        if (last <= 0) {
            return String.join("", items);
        }
        return messages.format(
                conjunction, String.join(messages.format("comma"), items.subList(0, last)), items.get(last));
    }
}
