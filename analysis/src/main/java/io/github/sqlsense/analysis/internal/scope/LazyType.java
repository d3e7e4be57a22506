package io.github.sqlsense.analysis.internal.scope;

import io.github.sqlsense.analysis.internal.type.Type;
import io.github.sqlsense.core.internal.Interrupts;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * A type that is inferred when it is first asked for. Those of one statement are linked in the order made and settled
 * in that order, so a chain of queries of any length needs no deep stack.
 */
public final class LazyType {
    private @Nullable LazyType earlier;
    private @Nullable Supplier<Type> inference;
    private Type type = Type.UNKNOWN;

    LazyType(@Nullable LazyType earlier, Supplier<Type> inference) {
        this.earlier = earlier;
        this.inference = inference;
    }

    Type get() {
        if (inference != null && (earlier == null || earlier.inference == null)) {
            settle();
        } else if (inference != null) {
            Deque<LazyType> waiting = new ArrayDeque<>();
            for (LazyType at = this; at != null && at.inference != null; at = at.earlier) {
                waiting.push(at);
            }
            waiting.forEach(LazyType::settle);
        }
        return type;
    }

    private void settle() {
        Supplier<Type> source = inference;
        if (source != null) {
            Interrupts.check();
            inference = null;
            earlier = null;
            type = source.get();
        }
    }
}
