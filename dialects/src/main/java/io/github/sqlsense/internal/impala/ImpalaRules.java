package io.github.sqlsense.internal.impala;

import io.github.sqlsense.analysis.SqlType.Kind;
import io.github.sqlsense.analysis.internal.infer.EngineRules;
import io.github.sqlsense.analysis.internal.infer.Inference;
import io.github.sqlsense.analysis.internal.type.Type;
import io.github.sqlsense.analysis.internal.typing.Call;
import io.github.sqlsense.ast.CreateTable;
import io.github.sqlsense.ast.CreateView;
import io.github.sqlsense.ast.Expression;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** What Impala's files cannot say of its types. */
final class ImpalaRules implements EngineRules {
    private static final Map<String, String> WIDER = Map.of("tinyint", "smallint", "smallint", "int");

    @Override
    public Map<String, Function<Call, Type>> results() {
        return Map.of("promoted", ImpalaRules::promoted);
    }

    /** A sum or a product of integers has the next wider type, so that it cannot overflow. */
    private static Type promoted(Call call) {
        Type common = call.conversions().common(call.type(0), call.type(1));
        return common == null || common.kind() != Kind.INTEGER
                ? Type.UNKNOWN
                : call.types().get(WIDER.getOrDefault(common.name(), "bigint"));
    }

    /**
     * A table or a view numbers such columns. A result calls them by their SQL as Impala prints it, which is not known.
     */
    @Override
    public @Nullable String columnName(Expression expression, int index, Inference inference) {
        boolean stored =
                expression.enclosing(CreateTable.class) != null || expression.enclosing(CreateView.class) != null;
        return stored ? "_c" + index : null;
    }

    @Override
    public String resultName(String name, Set<String> taken) {
        return name.toLowerCase(Locale.ROOT);
    }
}
