package io.github.sqlsense.internal.spark;

import io.github.sqlsense.analysis.internal.infer.EngineRules;
import io.github.sqlsense.analysis.internal.infer.Fault;
import io.github.sqlsense.analysis.internal.infer.Inference;
import io.github.sqlsense.analysis.internal.type.Type;
import io.github.sqlsense.analysis.internal.typing.Call;
import io.github.sqlsense.analysis.internal.typing.Conversions;
import io.github.sqlsense.analysis.internal.typing.TypingFacts.Table;
import io.github.sqlsense.ast.Expression;
import io.github.sqlsense.ast.Interval;
import io.github.sqlsense.ast.Select;
import io.github.sqlsense.core.internal.profile.Feature;
import io.github.sqlsense.core.internal.profile.Profile;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** What Spark's files cannot say of its types. */
final class SparkRules implements EngineRules {
    private static final String LEGACY = "legacy";

    @Override
    public Set<String> knownModes() {
        return Set.of(LEGACY);
    }

    @Override
    public Set<String> modes(Profile profile) {
        return profile.has(Feature.ANSI) ? Set.of() : Set.of(LEGACY);
    }

    @Override
    public Map<String, Function<Call, Type>> results() {
        return SparkResults.RULES;
    }

    @Override
    public @Nullable Type common(Conversions conversions, Table table, Type first, Type second) {
        boolean spans = first.name().startsWith("interval ") && second.name().startsWith("interval ");
        return spans ? SparkIntervals.spanning(first.name() + " " + second.name(), conversions.types()) : null;
    }

    /** HAVING casts its condition. */
    @Override
    public boolean takes(Fault fault, Inference inference) {
        return fault.message().equals("type-mismatch.condition")
                && fault.at().parent() instanceof Select select
                && fault.at() instanceof Expression having
                && having.equals(select.having())
                && inference.typeOf(having).isNumber();
    }

    @Override
    public @Nullable String columnName(Expression expression, int index, Inference inference) {
        return new SparkColumnNames(inference).nameOf(expression);
    }

    @Override
    public @Nullable Type typeOf(Expression expression, Inference inference) {
        if (expression instanceof Interval interval) {
            String units = interval.units().isEmpty() ? interval.text() : String.join(" ", interval.units());
            Type type = SparkIntervals.spanning(units, inference.system().types());
            return type == null ? Type.UNKNOWN : type.withNullable(false);
        }
        return null;
    }
}
