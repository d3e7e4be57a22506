package io.github.sqlsense.core.internal.template.jinja;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** A piece of a template's body. */
sealed interface Part {
    /** SQL as written, of which the tags around it keep the stretch from {@code from} up to {@code to}. */
    record Text(int start, int end, int from, int to) implements Part {}

    /** An expression whose value is written out. */
    record Output(Tag tag, Expr value) implements Part {}

    /** An {@code if}, with a body for each condition and perhaps one for {@code else}. */
    record Branches(List<Expr> conditions, List<List<Part>> bodies) implements Part {}

    /**
     * A {@code for}.
     *
     * @param head as {@link ExprParser#loop} gives it
     * @param tellsTurnsApart whether the body asks for {@code loop}, as it does to write a separator
     */
    record Loop(Expr head, List<Part> body, List<Part> ifEmpty, boolean tellsTurnsApart) implements Part {}

    /**
     * A {@code set}.
     *
     * @param head as {@link ExprParser#assignment} gives it
     * @param body what is captured, if the head has no value
     */
    record Assignment(Expr head, @Nullable List<Part> body) implements Part {}

    /** A {@code macro}. Its signature has the shape of a call. */
    record Macro(Expr signature, List<Part> body) implements Part {}

    /** A {@code do}. */
    record Effect(Expr value) implements Part {}

    /** A tag such as {@code include} or {@code call}, which brings in or runs SQL that is not at hand. */
    record Elsewhere(Tag tag) implements Part {}
}
