package io.github.sqlsense.analysis.internal.infer;

import io.github.sqlsense.analysis.internal.type.Type;
import io.github.sqlsense.analysis.internal.typing.Operand;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One of the columns that a star among the arguments stands for. */
record StarColumn(@Nullable String name, Type type) implements Operand {
    @Override
    public Operand withType(Type changed) {
        return new StarColumn(name, changed);
    }

    @Override
    public @Nullable Object constant() {
        return null;
    }

    @Override
    public boolean isVarying() {
        return true;
    }

    @Override
    public @Nullable String parameter() {
        return null;
    }

    @Override
    public int lambdaSize() {
        return -1;
    }

    @Override
    public Type applied(List<Type> parameters) {
        return type;
    }
}
