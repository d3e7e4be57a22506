package io.github.sqlsense.core.internal.template.jinja;

import io.github.sqlsense.core.internal.Interrupts;
import io.github.sqlsense.core.internal.Source;
import io.github.sqlsense.core.internal.SourceMap;
import io.github.sqlsense.core.internal.template.jinja.Evaluator.Arguments;
import io.github.sqlsense.core.internal.template.jinja.Expr.Form;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Writes one way through a template as SQL, with a placeholder for each value that is unknown. */
final class Renderer {
    /** What loops and macros may add to a text, in characters read and written. Past it each is taken once. */
    private static final int ALLOWANCE = 2_000_000;

    /** What any part costs of the allowance. */
    private static final int STEP = 8;

    /** A macro is not expanded below this many blocks, nor below this many other macros. */
    private static final int DEEPEST_CALL = 40;

    private static final int MOST_OPEN_CALLS = 6;

    private final Source source;
    private final Guesses guesses;
    private final Evaluator evaluator;
    private final UnaryOperator<String> quoter;
    /** Is told of each part that stays visible in the text as written, in which a loop has one turn. */
    private final @Nullable Consumer<Part> asWritten;

    private final Scope top = new Scope(null);
    private SourceMap out;
    private long allowance;
    private int depth;
    private int captures;
    private boolean bringsInSql;
    /** Whether whitespace was trimmed just before the current place. */
    private boolean trimmed;
    /** Whether the last thing written is a name or a placeholder that a word must not touch by trimming. */
    private boolean standsApart;

    /** {@code quoter} writes one part of a table's name. */
    Renderer(
            Source source,
            Map<String, String> values,
            Guesses guesses,
            UnaryOperator<String> quoter,
            @Nullable Consumer<Part> asWritten) {
        this.source = source;
        this.guesses = guesses;
        this.quoter = quoter;
        this.asWritten = asWritten;
        evaluator = new Evaluator(values, guesses, this::expand);
        out = new SourceMap(source);
        allowance = ALLOWANCE + 2L * source.text().length();
    }

    Rendering render(List<Part> body) {
        write(body, top);
        return new Rendering(out.source(), evaluator.tables(), bringsInSql || evaluator.mayRunSql(), guesses);
    }

    private void write(List<Part> parts, Scope scope) {
        Interrupts.check();
        depth++;
        for (Part part : parts) {
            allowance -= STEP;
            if (asWritten != null && captures == 0) {
                asWritten.accept(part);
            }
            if (part instanceof Part.Text text) {
                writeText(text);
            } else if (part instanceof Part.Output output) {
                writeValue(evaluator.value(output.value(), scope), output.tag());
            } else if (part instanceof Part.Branches branches) {
                writeBranch(branches, scope);
            } else if (part instanceof Part.Loop loop) {
                writeLoop(loop, scope);
            } else if (part instanceof Part.Assignment assignment) {
                assign(assignment, scope);
            } else if (part instanceof Part.Macro macro && macro.signature().form() == Form.CALL) {
                scope.set(macro.signature().operand(0).text(), macro);
            } else if (part instanceof Part.Effect effect) {
                evaluator.value(effect.value(), scope);
            } else if (part instanceof Part.Elsewhere elsewhere) {
                bringsInSql = true;
                writeValue(elsewhere.tag().name().equals("include") ? Values.unknown("include") : "", elsewhere.tag());
            }
        }
        depth--;
    }

    private void writeText(Part.Text text) {
        trimmed |= text.from() > text.start();
        if (text.from() < text.to()) {
            if (standsApart && trimmed) {
                out.put(" ", text.from(), text.from());
            }
            out.copy(text.from(), text.to());
            allowance -= text.to() - text.from();
            trimmed = false;
            standsApart = false;
        }
        trimmed |= text.to() < text.end();
    }

    /**
     * A macro mostly writes whitespace of its own, and a table's name quotes. So {@code FROM {{- m() }}} must not read
     * as one word, as {@code t_{{ x }}} does.
     */
    private void writeValue(Object value, Tag tag) {
        boolean table = value instanceof TableReference;
        String text = value instanceof TableReference reference ? reference.written(quoter) : Values.text(value);
        allowance -= text.length() + tag.end() - tag.start();
        if (text.isEmpty()) {
            return;
        }
        boolean apart = table || text.endsWith(") }}");
        if (((apart || standsApart) && trimmed) || (table && Character.isLetter(out.last()))) {
            out.put(" ", tag.start(), tag.start());
        }
        out.put(allowance < -ALLOWANCE && !table ? Values.unknown("text").text() : text, tag.start(), tag.end());
        trimmed = false;
        standsApart = apart;
    }

    private void writeBranch(Part.Branches branches, Scope scope) {
        Guess before = guesses.path();
        List<Expr> conditions = branches.conditions();
        int chosen = 0;
        while (chosen < conditions.size() && !evaluator.holds(conditions.get(chosen), scope)) {
            chosen++;
        }
        if (chosen < branches.bodies().size()) {
            write(branches.bodies().get(chosen), scope);
        }
        guesses.backTo(before);
    }

    private void writeLoop(Part.Loop loop, Scope scope) {
        Guess before = guesses.path();
        List<Expr> head = loop.head().operands();
        Object whole = evaluator.value(head.isEmpty() ? loop.head() : head.get(1), scope);
        List<? extends @Nullable Object> items = head.isEmpty() ? null : knownItems(head, whole, scope);
        if (items == null) {
            boolean empty =
                    !loop.ifEmpty().isEmpty() && !guesses.ask(loop.head().start(), Values.describe(whole), null);
            items = Collections.nCopies(empty ? 0 : loop.tellsTurnsApart() ? 2 : 1, null);
        }
        int turns = asWritten != null ? Math.min(1, items.size()) : items.size();
        for (int turn = 0; turn < turns; turn++) {
            if (allowance < 0 && turn + 1 < turns) {
                // The turns that are left become one, of unknown value.
                turns = turn + 1;
            }
            Scope inner = new Scope(scope);
            if (!head.isEmpty()) {
                evaluator.assign(head.get(0), turns == items.size() ? items.get(turn) : null, inner);
            }
            inner.set("loop", loopVariable(turn, turns));
            write(loop.body(), inner);
        }
        if (turns == 0) {
            write(loop.ifEmpty(), scope);
        }
        guesses.backTo(before);
    }

    /** The items that pass a loop's condition; null if they are unknown. One that may pass is taken to. */
    private @Nullable List<Object> knownItems(List<Expr> head, Object whole, Scope scope) {
        List<?> all = allowance < 0 ? null : Values.items(whole);
        if (all == null) {
            return null;
        }
        List<Object> kept = new ArrayList<>();
        for (Object item : all) {
            Scope inner = new Scope(scope);
            evaluator.assign(head.get(0), item, inner);
            allowance -= STEP;
            if (head.size() < 3 || !Boolean.FALSE.equals(Values.truth(evaluator.value(head.get(2), inner)))) {
                kept.add(item);
            }
        }
        return kept;
    }

    private static Map<String, Object> loopVariable(long turn, long turns) {
        return Map.of(
                "first",
                turn == 0,
                "last",
                turn == turns - 1,
                "index",
                turn + 1,
                "index0",
                turn,
                "revindex",
                turns - turn,
                "revindex0",
                turns - turn - 1,
                "length",
                turns);
    }

    private void assign(Part.Assignment assignment, Scope scope) {
        Expr head = assignment.head();
        List<Part> body = assignment.body();
        if (head.form() == Form.FOREIGN || (body == null && head.operands().size() < 2)) {
            evaluator.value(head, scope);
            scope.forget(head.text().split("\\W", 2)[0]);
        } else {
            Object value = body == null ? evaluator.value(head.operand(1), scope) : capture(body, new Scope(scope));
            evaluator.assign(head.operand(0), value, scope);
        }
    }

    private @Nullable Object expand(Part.Macro macro, Arguments arguments) {
        if (depth > DEEPEST_CALL || captures > MOST_OPEN_CALLS || allowance < 0) {
            return null;
        }
        Scope inner = new Scope(top);
        List<Expr> parameters = macro.signature().arguments();
        for (int at = 0; at < parameters.size(); at++) {
            Expr parameter = parameters.get(at);
            Object value = at < arguments.plain().size()
                    ? arguments.plain().get(at)
                    : arguments.named().get(parameter.text());
            if (value == null) {
                captures++;
                value = parameter.form() == Form.NAMED
                        ? evaluator.value(parameter, inner)
                        : Values.unknown(parameter.text());
                captures--;
            }
            inner.set(parameter.text(), value);
        }
        Object text = capture(macro.body(), inner);
        // dbt's return() gives the call a value other than what the macro writes.
        return Values.text(text).contains("{{ return(") || Values.text(text).isBlank() ? null : text;
    }

    /** What a body writes, as a value. */
    private Object capture(List<Part> body, Scope scope) {
        SourceMap outer = out;
        boolean wasTrimmed = trimmed;
        boolean wasApart = standsApart;
        out = new SourceMap(source);
        standsApart = false;
        captures++;
        write(body, scope);
        captures--;
        String text = out.source().text();
        out = outer;
        trimmed = wasTrimmed;
        standsApart = wasApart;
        return text.contains("{{") ? Folding.partlyKnown(text) : text;
    }
}
