package io.github.sqlsense.internal.postgresql.plpgsql;

import io.github.sqlsense.core.internal.Lists;
import io.github.sqlsense.core.internal.Source;
import io.github.sqlsense.core.internal.errors.Messages;
import io.github.sqlsense.internal.embedded.StringConstants;
import io.github.sqlsense.internal.postgresql.plpgsql.RoutineHead.Result;
import io.github.sqlsense.syntax.Diagnostic;
import io.github.sqlsense.syntax.SqlNode;
import io.github.sqlsense.syntax.SqlRule;
import io.github.sqlsense.syntax.TokenKind;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** What PL/pgSQL's compiler refuses beyond syntax: unknown variables and labels, and a wrong RETURN or RAISE. */
final class BlockRules {
    private enum Variable {
        PLAIN,
        CONSTANT
    }

    /** A block, a loop or a handler. */
    private record Level(SqlNode node, @Nullable String label, Map<String, Variable> variables) {
        boolean isLoop() {
            return node.name().equals("loopStep");
        }
    }

    private final Source body;
    private final RoutineHead head;
    private final Messages messages;
    private final Deque<Level> levels = new ArrayDeque<>();
    /** Whether a placeholder may have declared anything. */
    private boolean templated;

    private @Nullable Diagnostic error;

    BlockRules(Source body, RoutineHead head, Messages messages) {
        this.body = body;
        this.head = head;
        this.messages = messages;
        templated = head.isTemplated();
    }

    /** The first thing that was refused. */
    @Nullable
    Diagnostic error() {
        return error;
    }

    void enter(SqlNode node) {
        switch (node.name()) {
            case "block", "loopStep" -> {
                SqlNode first = node.children().get(0);
                String label =
                        first.name().equals("label") ? word(first.children().get(1)) : null;
                levels.push(new Level(node, label, new HashMap<>()));
            }
            case "handler" ->
                levels.push(new Level(
                        node, null, new HashMap<>(Map.of("sqlstate", Variable.PLAIN, "sqlerrm", Variable.PLAIN))));
            case "variableDeclaration", "cursorDeclaration", "aliasDeclaration" -> declare(node);
            case "forHead" -> declareCounter(node);
            case "parameter" -> checkVariable(node);
            case "step" -> checkStep(node.children().get(0));
            // A placeholder that stands for declarations is passed over.
            case "error" -> templated = true;
            default -> {}
        }
    }

    void exit(SqlNode node) {
        if (levels.isEmpty() || !levels.element().node().equals(node)) {
            return;
        }
        String label = levels.pop().label();
        SqlNode last = node.children().get(node.children().size() - 1);
        if (last.rule() == SqlRule.IDENTIFIER && !word(last).equals(label) && !isPlaceholder(last)) {
            refuse("unknown-label", label == null ? "end-label-unopened" : "end-label-differs", last, label);
        }
    }

    /** Whether a piece in a query's place is one, and not a cursor or the start of a range. */
    boolean isQuery(SqlNode query) {
        SqlNode owner = Objects.requireNonNull(query.parent());
        return !owner.name().equals("forHead")
                || !(owner.has("..") || (find(word(query)) != null && isCursorCall(query)));
    }

    private static boolean isCursorCall(SqlNode query) {
        List<SqlNode> children = query.children();
        return children.size() == 1
                || (children.size() == 2 && children.get(1).name().equals("brackets"));
    }

    private void declare(SqlNode declaration) {
        SqlNode name = declaration.children().get(0);
        templated |= isPlaceholder(name);
        Variable kind = isConstant(declaration) ? Variable.CONSTANT : Variable.PLAIN;
        if (levels.element().variables().put(word(name), kind) != null && !isPlaceholder(name)) {
            refuse("duplicate-variable", "duplicate-variable", name, null);
        }
        if (declaration.has("NULL") && declaration.part(SqlRule.EXPRESSION) == null) {
            refuse("missing-value", "not-null-without-value", name, null);
        }
    }

    private static boolean isConstant(SqlNode declaration) {
        return declaration.children().get(1).name().equals("CONSTANT");
    }

    /** A loop over a range or a cursor declares its own variable. */
    private void declareCounter(SqlNode loopHead) {
        SqlNode over = loopHead.part(SqlRule.QUERY);
        SqlNode counter = loopHead.part(SqlRule.PARAMETER);
        if (over != null && counter != null && !isQuery(over)) {
            levels.element().variables().put(word(counter), Variable.PLAIN);
        }
    }

    private void checkVariable(SqlNode use) {
        String name = word(use);
        Variable variable = find(name);
        if (variable == Variable.CONSTANT
                && !Objects.requireNonNull(use.parent()).name().equals("cursorStep")) {
            refuse("constant-variable", "constant-variable", use, null);
        }
        boolean qualified = use.has(".") && level(name) != null;
        if (variable == null && !qualified && !templated && !isPlaceholder(use) && !name.startsWith("$")) {
            refuse("unknown-variable", "unknown-variable", use, null);
        }
    }

    /** A step of one word has no node but its token. */
    private void checkStep(SqlNode step) {
        SqlNode verb = firstToken(step);
        if (step.name().equals("assignStep")) {
            return;
        }
        switch (verb.name()) {
            case "EXIT", "CONTINUE" -> checkExit(step, verb);
            case "RETURN" -> checkReturn(step, verb);
            case "RAISE" -> checkRaise(step);
            default -> {}
        }
    }

    private void checkExit(SqlNode step, SqlNode verb) {
        SqlNode label = step.part(SqlRule.IDENTIFIER);
        if (label == null) {
            if (levels.stream().noneMatch(Level::isLoop)) {
                refuse("misplaced-statement", "outside-loop", verb, null);
            }
            return;
        }
        Level target = level(word(label));
        boolean leavesRoutine = verb.name().equals("EXIT") && head.names().contains(word(label));
        if (target == null
                ? !leavesRoutine && !isPlaceholder(label)
                : !target.isLoop() && verb.name().equals("CONTINUE")) {
            refuse("unknown-label", target == null ? "unknown-label" : "block-label", label, null);
        }
    }

    private void checkReturn(SqlNode step, SqlNode verb) {
        Result result = head.result();
        SqlNode value = step.part(SqlRule.EXPRESSION);
        if (result == Result.UNKNOWN) {
            return;
        }
        boolean rows = result == Result.ROWS || result == Result.NAMED_ROWS;
        if (step.has("NEXT") || step.has("QUERY")) {
            boolean next = step.has("NEXT");
            if (!rows) {
                refuse("misplaced-statement", "return-rows", verb, null);
            } else if (next && value == null && result == Result.ROWS) {
                refuse("missing-value", "return-without-value", verb, null);
            } else if (next && value != null && result == Result.NAMED_ROWS) {
                refuse("misplaced-statement", "return-value", verb, null);
            }
        } else if (value == null && result == Result.VALUE) {
            refuse("missing-value", "return-without-value", verb, null);
        } else if (value != null && result != Result.VALUE) {
            refuse("misplaced-statement", rows ? "return-one-row" : "return-value", verb, null);
        }
    }

    private void checkRaise(SqlNode step) {
        SqlNode format = step.part(SqlRule.LITERAL);
        if (format == null || format.isMissing() || isPlaceholder(format)) {
            return;
        }
        Source text = StringConstants.value(body, format.start(), format.end(), false);
        SqlNode complaint = Objects.requireNonNull(format.parent());
        int given = complaint.name().equals("complaint")
                ? complaint.parts(SqlRule.EXPRESSION).size()
                : 0;
        boolean hidden = Lists.any(complaint.findAll(SqlRule.TOKEN), BlockRules::isPlaceholder);
        int wanted = text == null || hidden || text.text().contains("{{") ? given : slotsIn(text.text());
        if (wanted != given) {
            note("argument-count", messages.format("raise-count", wanted, given), format);
        }
    }

    private static int slotsIn(String format) {
        String slots = format.replace("%%", "");
        return slots.length() - slots.replace("%", "").length();
    }

    private @Nullable Variable find(String name) {
        for (Level level : levels) {
            Variable variable = level.variables().get(name);
            if (variable != null) {
                return variable;
            }
        }
        return head.names().contains(name) ? Variable.PLAIN : null;
    }

    private @Nullable Level level(String label) {
        return levels.stream()
                .filter(level -> label.equals(level.label()))
                .findFirst()
                .orElse(null);
    }

    private void refuse(String code, String key, SqlNode node, @Nullable String other) {
        note(code, messages.format(key, Messages.excerpt(node.text()), String.valueOf(other)), node);
    }

    private void note(String code, String message, SqlNode node) {
        error = error != null ? error : new Diagnostic(code, message, node.position());
    }

    private static boolean isPlaceholder(SqlNode node) {
        return firstToken(node).tokenKind() == TokenKind.TEMPLATE;
    }

    /** The first word of a node, as the engine compares it. */
    private static String word(SqlNode node) {
        SqlNode token = firstToken(node);
        return RoutineHead.word(token.text(), token.tokenKind());
    }

    private static SqlNode firstToken(SqlNode node) {
        SqlNode first = node;
        while (!first.children().isEmpty()) {
            first = first.children().get(0);
        }
        return first;
    }
}
