package io.github.sqlsense.analysis.internal.check;

import io.github.sqlsense.ast.AstNode;
import io.github.sqlsense.core.internal.errors.Messages;
import io.github.sqlsense.syntax.Diagnostic;
import io.github.sqlsense.syntax.Fix;
import io.github.sqlsense.syntax.Position;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The faults of one statement, in words. A fault's code is also the key of its message. */
final class FaultList {
    private final Messages messages;
    private final int room;
    private final List<Diagnostic> found = new ArrayList<>();

    /** Takes how many faults may be reported. */
    FaultList(Messages messages, int room) {
        this.messages = messages;
        this.room = room;
    }

    /** A key may have a variant after a dot, which is no part of the code. */
    void add(String key, AstNode at, Object... arguments) {
        add(key, at.position(), List.of(), arguments);
    }

    void add(String key, Position at, List<Fix> fixes, Object... arguments) {
        if (!isFull()) {
            found.add(new Diagnostic(code(key), format(key, arguments), at, fixes));
        }
    }

    /** A wrong name, with what may have been meant and, if it is known where that part stands, the edit. */
    void addMisspelt(String key, AstNode at, String name, @Nullable Position part, @Nullable String meant) {
        String message = format(key, name);
        List<Fix> fixes = part == null || meant == null ? List.of() : List.of(new Fix(part, meant));
        message = meant == null ? message : messages.format("did-you-mean", message, Messages.excerpt(meant));
        found.add(new Diagnostic(code(key), message, at.position(), fixes));
    }

    /** In source order, and once each. */
    List<Diagnostic> sorted() {
        return found.stream()
                .distinct()
                .sorted(Comparator.comparingInt(fault -> fault.position().startIndex()))
                .toList();
    }

    /** Whether there is one more than may be reported. */
    boolean isFull() {
        return found.size() > room;
    }

    private String format(String key, Object... arguments) {
        return messages.format(
                key,
                Arrays.stream(arguments)
                        .map(argument -> Messages.excerpt(argument.toString()))
                        .toArray());
    }

    private static String code(String key) {
        int dot = key.indexOf('.');
        return dot < 0 ? key : key.substring(0, dot);
    }
}
