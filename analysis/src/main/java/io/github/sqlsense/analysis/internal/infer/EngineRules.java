package io.github.sqlsense.analysis.internal.infer;

import io.github.sqlsense.analysis.internal.type.Type;
import io.github.sqlsense.analysis.internal.typing.TypeRules;
import io.github.sqlsense.ast.AstNode;
import io.github.sqlsense.ast.Expression;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** An engine's own rules for expressions and statements, beside those for types. They hold no state. */
public interface EngineRules extends TypeRules {
    /** Asked first for each expression. Null leaves it to the shared inference, which is {@link Inference#shared}. */
    default @Nullable Type typeOf(Expression expression, Inference inference) {
        return null;
    }

    /** Told of each node that is checked. It reports with {@link Inference#refuse} and {@link Inference#warn}. */
    default void check(AstNode node, Inference inference) {}

    /** Whether to leave out a fault that the shared inference or checks found, because this engine takes it. */
    default boolean takes(Fault fault, Inference inference) {
        return false;
    }

    /** The name of a result column that has no alias and is no plain column, at its place from 0; null if unknown. */
    default @Nullable String columnName(Expression expression, int index, Inference inference) {
        return null;
    }

    /** What a result calls a column, given the names of those before it. */
    default String resultName(String name, Set<String> taken) {
        return name;
    }
}
