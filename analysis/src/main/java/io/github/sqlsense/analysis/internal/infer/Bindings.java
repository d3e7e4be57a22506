package io.github.sqlsense.analysis.internal.infer;

import io.github.sqlsense.analysis.internal.type.Member;
import io.github.sqlsense.analysis.internal.type.Type;
import io.github.sqlsense.analysis.internal.typing.Overload;
import io.github.sqlsense.ast.ColumnReference;
import io.github.sqlsense.ast.Name;
import io.github.sqlsense.ast.Query;
import io.github.sqlsense.ast.Star;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What the inference asks of the binder and the session. */
public interface Bindings {
    /** The type of what a name stands for, its fields followed. For a lambda's, ask {@link Inference#parameter}. */
    Type typeOf(ColumnReference reference);

    /** Whether a name is sure to stand for a column, and not for a variable or a constant. */
    boolean isColumn(ColumnReference reference);

    /** Whether a name is sure to be a column that the engine gives to every table, as {@code ctid} is. */
    boolean isPseudoColumn(ColumnReference reference);

    /** A query's result; null if it may have other columns than those known. */
    @Nullable
    List<Member> columnsOf(Query query);

    /** The columns that a star stands for; null if they are not all known. */
    @Nullable
    List<Member> columnsOf(Star star);

    /** The functions of a name that a statement or the catalog declares. */
    List<Overload> functions(Name name);

    /** Whether the engine is sure to have no extension that the catalog does not tell of. */
    boolean isStrict();

    /** The type that a statement made under a name, or null. */
    @Nullable
    Type createdType(Name name);

    /** Whether the statement has a lambda anywhere. */
    boolean hasLambdas();
}
