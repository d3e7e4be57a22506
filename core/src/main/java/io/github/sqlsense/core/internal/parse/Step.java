package io.github.sqlsense.core.internal.parse;

import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/**
 * Moves paths through the automaton up to their next token. Prediction, error reports, mending and completion all use
 * it.
 */
final class Step {
    private static final int ANY_TOKEN = -1;

    private final Automaton automaton;
    private final int type;
    private final int position;
    private final @Nullable IntPredicate stopAt;
    private final ParsePaths seen = new ParsePaths(32);
    private final ParsePaths reached = new ParsePaths();
    private @Nullable Frame lastCalled;
    /** A bit for each rule that was called, shared with others. */
    private long rulesCalled;

    private Step(Automaton automaton, int type, int position, @Nullable IntPredicate stopAt) {
        this.automaton = automaton;
        this.type = type;
        this.position = position;
        this.stopAt = stopAt;
    }

    /** The paths just after a token. {@code position} counts the tokens before it. */
    static ParsePaths take(Automaton automaton, ParsePaths from, int type, int position) {
        return from.canSee(automaton, type) ? new Step(automaton, type, position, null).run(from) : new ParsePaths(1);
    }

    /** The paths at each state that could match the next token, or that calls a rule which {@code stopAt} takes. */
    static ParsePaths lookAround(Automaton automaton, ParsePaths from, int position, IntPredicate stopAt) {
        return new Step(automaton, ANY_TOKEN, position, stopAt).run(from);
    }

    private ParsePaths run(ParsePaths from) {
        for (int path = 0; path < from.size(); path++) {
            visit(from.state(path), from.frame(path));
        }
        for (int path = 0; path < seen.size(); path++) {
            follow(seen.state(path), seen.frame(path));
        }
        // A walk must not keep the frames of the parses that have failed.
        for (Frame frame = lastCalled; frame != null; frame = lastCalled) {
            lastCalled = frame.madeBefore;
            frame.madeBefore = null;
        }
        return reached;
    }

    private void visit(int state, Frame frame) {
        if (type == ANY_TOKEN || automaton.canSee(state, type)) {
            seen.add(state, frame);
        }
    }

    private void follow(int state, Frame frame) {
        switch (automaton.op(state)) {
            case Automaton.CALL -> call(state, frame);
            case Automaton.RETURN -> leave(automaton.ruleOf(state), frame);
            case Automaton.LABEL -> visit(automaton.next(state), frame);
            case Automaton.OPERATOR -> {
                if (automaton.precedence(state) >= frame.precedence) {
                    // Whatever an unknown caller's precedence refuses from here on, that caller's caller could take.
                    visit(automaton.next(state), frame.anyCaller ? Frame.ANY : frame);
                }
            }
            case Automaton.BRANCH -> {
                int[] lists = automaton.lists;
                int list = automaton.next(state);
                for (int at = list + 1, last = list + lists[list]; at <= last; at++) {
                    visit(lists[at], frame);
                }
            }
            default -> reached.add(type == ANY_TOKEN ? state : automaton.next(state), frame);
        }
    }

    private void call(int state, Frame caller) {
        int start = automaton.argument(state);
        int rule = automaton.ruleOf(start);
        if (stopAt != null && stopAt.test(rule)) {
            reached.add(state, caller);
            return;
        }
        Frame callee = frameFor(rule, automaton.precedence(state));
        callee.addCaller(automaton.next(state), caller);
        visit(start, callee);
        if (callee.endedEmpty) {
            visit(automaton.next(state), caller);
        }
    }

    private Frame frameFor(int rule, int precedence) {
        for (Frame frame = (rulesCalled & 1L << rule) == 0 ? null : lastCalled;
                frame != null;
                frame = frame.madeBefore) {
            if (frame.rule() == rule && frame.precedence == precedence) {
                return frame;
            }
        }
        Frame frame = new Frame(rule, precedence, position, false);
        frame.madeBefore = lastCalled;
        lastCalled = frame;
        rulesCalled |= 1L << rule;
        return frame;
    }

    private void leave(int rule, Frame frame) {
        if (frame.anyCaller) {
            int list = automaton.returnList(rule);
            for (int index = 1; index <= automaton.lists[list]; index++) {
                visit(automaton.lists[list + index], Frame.ANY);
            }
            return;
        }
        if (frame.position() == position) {
            frame.endedEmpty = true;
        }
        for (int index = 0; index < frame.callerCount(); index++) {
            visit(frame.returnState(index), frame.caller(index));
        }
    }
}
