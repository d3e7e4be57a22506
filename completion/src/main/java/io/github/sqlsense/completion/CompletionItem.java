package io.github.sqlsense.completion;

import io.github.sqlsense.syntax.Position;
import java.io.Serializable;
import org.jspecify.annotations.Nullable;

/**
 * One entry of an editor's list.
 *
 * @param label what to show: a name without quotes, a keyword in upper case, or a snippet's title
 * @param kind what it is
 * @param detail a short line beside the label, such as a column's type and table or a function's signature; may be null
 * @param documentation longer plain text, such as a column's comment or all of a function's signatures; may be null
 * @param insertText the plain text that replaces {@code range}, quoted where the dialect needs it
 * @param snippet the same with tab stops, in the snippet syntax of LSP and Monaco; null if there are none
 * @param range what to replace: the caret's whole word, or nothing at the caret. It is on one line and touches the
 *     caret
 */
public record CompletionItem(
        String label,
        Kind kind,
        @Nullable String detail,
        @Nullable String documentation,
        String insertText,
        @Nullable String snippet,
        Position range)
        implements Serializable {
    /** What an item is. Later versions may add constants. */
    public enum Kind {
        KEYWORD,
        COLUMN,
        /** A field of a struct or row. */
        FIELD,
        /** The name by which the statement knows an item of FROM, or a window. */
        ALIAS,
        /** A common table expression. */
        CTE,
        TABLE,
        VIEW,
        DATABASE,
        FUNCTION,
        TYPE,
        /** The key of a connector's option. */
        OPTION,
        /** The value of a connector's option. */
        VALUE,
        SNIPPET,
        /** A variable or a parameter of a routine. */
        VARIABLE
    }
}
