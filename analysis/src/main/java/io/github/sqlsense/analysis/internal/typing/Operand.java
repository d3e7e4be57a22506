package io.github.sqlsense.analysis.internal.typing;

import io.github.sqlsense.analysis.internal.type.Type;
import java.math.BigDecimal;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** An argument of a function or an operator. */
public interface Operand {
    /** Its type before any conversion; unknown for a lambda, a star or a table. */
    Type type();

    /** The same argument, taken to have another type. */
    Operand withType(Type type);

    /** A {@code String}, a {@code BigDecimal} or a {@code Boolean} if it is written as a constant; else null. */
    @Nullable
    Object constant();

    /** Whether it is sure to depend on a column. */
    boolean isVarying();

    /** The name of the parameter that it is given for, as in {@code size => 3}; else null. */
    @Nullable
    String parameter();

    /** The name that it would give to a field: its alias, or the column's own. Null if it has none. */
    @Nullable
    String name();

    /** How many parameters it has as a lambda; -1 if it is none. */
    int lambdaSize();

    /** The type of a lambda's body, with its parameters of these types. */
    Type applied(List<Type> parameters);

    /** Its text if it is a string constant or a unit's word; else null. */
    default @Nullable String text() {
        return constant() instanceof String text ? text : null;
    }

    /** Its value if it is a whole constant of at most nine digits; else null. */
    default @Nullable Integer integer() {
        return constant() instanceof BigDecimal number && number.scale() == 0 && number.precision() < 10
                ? Integer.valueOf(number.intValue())
                : null;
    }
}
