package io.github.sqlsense.analysis.internal.typing;

import io.github.sqlsense.analysis.internal.type.Type;
import io.github.sqlsense.analysis.internal.typing.TypingFacts.Table;
import io.github.sqlsense.core.internal.profile.Profile;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** What an engine's files cannot say of its types. Each default leaves the answer to the files. */
public interface TypeRules {
    /** A dialect that has such rules. */
    interface Source {
        TypeRules typeRules();
    }

    /** The modes that its files may name. */
    default Set<String> knownModes() {
        return Set.of();
    }

    /** Those of the modes that hold for a statement. */
    default Set<String> modes(Profile profile) {
        return Set.of();
    }

    /** The rules that its signatures name, as in {@code -> rule:from-json}. */
    default Map<String, Function<Call, Type>> results() {
        return Map.of();
    }

    /** The common type of two known types for {@code WIDEN} or {@code UNITE}; null to ask the table. */
    default @Nullable Type common(Conversions conversions, Table table, Type first, Type second) {
        return null;
    }

    /**
     * Whether one known type goes with another for {@code CONVERT}, {@code COMPARE}, {@code ASSIGN} or {@code CAST}.
     */
    default @Nullable Boolean allows(Conversions conversions, Table table, Type from, Type to) {
        return null;
    }

    /** The result of a call of a function that a statement or a catalog declares with these types. */
    default Type declaredResult(Type declared, List<Overload.Declared> parameters, Call call) {
        return declared.isKnown() ? declared : Type.UNKNOWN;
    }

    /** False if the text of a typed constant, or of an untyped string, is sure to be no value of the type. */
    default boolean isReadable(String text, Type type) {
        return true;
    }
}
