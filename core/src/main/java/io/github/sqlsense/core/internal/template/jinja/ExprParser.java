package io.github.sqlsense.core.internal.template.jinja;

import io.github.sqlsense.core.internal.template.jinja.Expr.Form;
import io.github.sqlsense.core.internal.template.jinja.ExprTokens.Kind;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/** Parses the inside of one tag. What it cannot parse is {@link Form#FOREIGN}, and so of unknown value. */
final class ExprParser {
    /** The binary operators, the loosest first. {@code not} stands between the second level and the third. */
    private static final List<List<String>> LEVELS = List.of(
            List.of("or"),
            List.of("and"),
            List.of("==", "!=", "<", "<=", ">", ">=", "in"),
            List.of("+", "-"),
            List.of("~"),
            List.of("*", "/", "//", "%"),
            List.of("**"));

    private static final int COMPARISONS = 2;
    private static final List<String> AFTER_TEST = List.of("and", "or", "if", "else", "in", "not", "is");
    private static final int MOST_BRACKETS = 32;
    private static final int TALLEST = 100;

    private final ExprTokens tokens;
    private int depth;
    private boolean failed;

    private ExprParser(ExprTokens tokens) {
        this.tokens = tokens;
    }

    /** An expression, or several that make a tuple. */
    static Expr expression(String text, Tag tag) {
        return parse(text, tag, parser -> parser.tuple(true));
    }

    /** The head of a {@code for}, as a list of the targets, what they go through, and any condition. */
    static Expr loop(String text, Tag tag) {
        return parse(text, tag, parser -> {
            List<Expr> parts = new ArrayList<>(List.of(parser.targets()));
            parser.expect("in");
            parts.add(parser.tuple(false));
            if (parser.tokens.accept("if")) {
                parts.add(parser.choice());
            }
            parser.tokens.accept("recursive");
            return parser.node(Form.LIST, "", tag.from(), parts);
        });
    }

    /** The head of a {@code set}, as a list of the targets and, unless a body follows, the value. */
    static Expr assignment(String text, Tag tag) {
        return parse(text, tag, parser -> {
            Expr targets = parser.targets();
            List<Expr> parts = parser.tokens.accept("=") ? List.of(targets, parser.tuple(true)) : List.of(targets);
            return parser.node(Form.LIST, "", tag.from(), parts);
        });
    }

    private static Expr parse(String text, Tag tag, Function<ExprParser, Expr> rule) {
        ExprParser parser = new ExprParser(new ExprTokens(text, tag.from(), tag.to()));
        Expr parsed = rule.apply(parser);
        return parser.failed || parser.tokens.kind() != Kind.END
                ? Expr.of(Form.FOREIGN, text.substring(tag.from(), tag.to()).strip(), tag.from(), List.of())
                : parsed;
    }

    private Expr targets() {
        int start = tokens.start();
        List<Expr> targets = new ArrayList<>();
        do {
            targets.add(postfix(primary()));
        } while (!failed && tokens.accept(","));
        return targets.size() == 1 ? targets.get(0) : node(Form.LIST, "", start, targets);
    }

    private Expr tuple(boolean choices) {
        int start = tokens.start();
        Expr first = choices ? choice() : binary(0);
        if (!tokens.at(",")) {
            return first;
        }
        List<Expr> items = new ArrayList<>(List.of(first));
        while (!failed && tokens.accept(",") && tokens.kind() != Kind.END && !tokens.at(")")) {
            items.add(choices ? choice() : binary(0));
        }
        return node(Form.LIST, "", start, items);
    }

    private Expr choice() {
        int start = tokens.start();
        if (++depth > MOST_BRACKETS) {
            return fail();
        }
        Expr value = binary(0);
        if (tokens.accept("if")) {
            Expr condition = binary(0);
            List<Expr> parts = tokens.accept("else") ? List.of(condition, value, choice()) : List.of(condition, value);
            value = node(Form.CHOICE, "", start, parts);
        }
        depth--;
        return value;
    }

    private Expr binary(int level) {
        if (level == LEVELS.size()) {
            return unary();
        }
        int start = tokens.start();
        int nots = 0;
        while (level == COMPARISONS && tokens.accept("not")) {
            nots++;
        }
        Expr left = binary(level + 1);
        while (!failed) {
            boolean negated = level == COMPARISONS && tokens.at("not") && tokens.before("in") && tokens.accept("not");
            if (!atAny(LEVELS.get(level))) {
                break;
            }
            String operator = tokens.take();
            boolean unequal = operator.equals("!=");
            left = node(Form.OPERATOR, unequal ? "==" : operator, start, List.of(left, binary(level + 1)));
            left = negated || unequal ? not(left) : left;
        }
        return nots % 2 == 1 ? not(left) : left;
    }

    private Expr unary() {
        int start = tokens.start();
        boolean negative = tokens.accept("-");
        Expr value = postfix(primary());
        value = negative ? node(Form.OPERATOR, "-", start, List.of(value)) : value;
        while (!failed && (tokens.at("|") || tokens.at("is"))) {
            boolean test = tokens.take().equals("is");
            boolean negated = test && tokens.accept("not");
            String name = word();
            List<Expr> operands = new ArrayList<>(List.of(value));
            if (tokens.accept("(")) {
                arguments(operands);
            } else if (test && tokens.kind() != Kind.END && tokens.kind() != Kind.SYMBOL && !atAny(AFTER_TEST)) {
                operands.add(postfix(primary()));
            }
            value = node(test ? Form.TEST : Form.FILTER, name, start, operands);
            value = negated ? not(value) : value;
        }
        return value;
    }

    private Expr postfix(Expr subject) {
        Expr value = subject;
        while (!failed) {
            List<Expr> operands = new ArrayList<>(List.of(value));
            if (tokens.accept(".")) {
                value = node(Form.ATTRIBUTE, tokens.take(), subject.start(), operands);
            } else if (tokens.accept("(")) {
                arguments(operands);
                value = node(Form.CALL, "", subject.start(), operands);
            } else if (tokens.accept("[")) {
                boolean slice = false;
                while (!failed && !tokens.accept("]")) {
                    if (tokens.accept(":")) {
                        slice = true;
                    } else {
                        operands.add(choice());
                    }
                }
                value = node(Form.INDEX, slice || operands.size() != 2 ? ":" : "", subject.start(), operands);
            } else {
                break;
            }
        }
        return value;
    }

    private void arguments(List<Expr> into) {
        items(")", () -> {
            int start = tokens.start();
            if (tokens.at("*") || tokens.at("**")) {
                into.add(node(Form.OPERATOR, tokens.take(), start, List.of(choice())));
            } else if (tokens.kind() == Kind.WORD && tokens.before("=")) {
                String name = tokens.take();
                tokens.take();
                into.add(node(Form.NAMED, name, start, List.of(choice())));
            } else {
                into.add(choice());
            }
        });
    }

    private Expr primary() {
        int start = tokens.start();
        List<Expr> items = new ArrayList<>();
        if (tokens.kind() == Kind.STRING) {
            StringBuilder joined = new StringBuilder();
            while (tokens.kind() == Kind.STRING) {
                joined.append(tokens.take());
            }
            return node(Form.STRING, joined.toString(), start, items);
        } else if (tokens.kind() == Kind.NUMBER || tokens.kind() == Kind.WORD) {
            return node(tokens.kind() == Kind.WORD ? Form.NAME : Form.NUMBER, tokens.take(), start, items);
        } else if (tokens.accept("(")) {
            Expr inner = tokens.at(")") ? node(Form.LIST, "", start, items) : tuple(true);
            expect(")");
            return inner;
        } else if (tokens.accept("[")) {
            items("]", () -> items.add(choice()));
            return node(Form.LIST, "", start, items);
        } else if (tokens.accept("{")) {
            items("}", () -> {
                items.add(choice());
                expect(":");
                items.add(choice());
            });
            return node(Form.DICT, "", start, items);
        }
        return fail();
    }

    /** Reads up to a closing bracket. A comma may follow the last item. */
    private void items(String closer, Runnable item) {
        while (!failed && !tokens.accept(closer)) {
            item.run();
            if (!tokens.at(closer)) {
                expect(",");
            }
        }
    }

    private boolean atAny(List<String> spellings) {
        for (String spelling : spellings) {
            if (tokens.at(spelling)) {
                return true;
            }
        }
        return false;
    }

    private String word() {
        failed |= tokens.kind() != Kind.WORD;
        return tokens.take();
    }

    private void expect(String spelling) {
        failed |= !tokens.accept(spelling);
    }

    private Expr not(Expr operand) {
        return node(Form.NOT, "", operand.start(), List.of(operand));
    }

    private Expr node(Form form, String text, int start, List<Expr> operands) {
        Expr node = Expr.of(form, text, start, operands);
        failed |= node.height() > TALLEST;
        return node;
    }

    private Expr fail() {
        failed = true;
        return Expr.of(Form.FOREIGN, "", tokens.start(), List.of());
    }
}
