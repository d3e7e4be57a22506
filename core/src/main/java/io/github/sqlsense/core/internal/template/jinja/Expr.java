package io.github.sqlsense.core.internal.template.jinja;

import java.util.List;

/**
 * An expression of Jinja.
 *
 * @param text what {@link Form} says
 * @param start where it stands in the template
 * @param height how deep its operands nest
 */
record Expr(Form form, String text, List<Expr> operands, int start, int height) {
    enum Form {
        /** The text is the string's value. */
        STRING,
        /** The text is the number as written. */
        NUMBER,
        NAME,
        /** The text is the name after the dot. */
        ATTRIBUTE,
        /** A subject, and its index or the bounds of a slice. The text is a colon for a slice. */
        INDEX,
        /** What is called, and the arguments. */
        CALL,
        /** An argument with the text as its name. */
        NAMED,
        /** The filter that the text names, with its subject and arguments. */
        FILTER,
        /** The test after {@code is}, in the shape of a filter. */
        TEST,
        /** A list or a tuple. */
        LIST,
        /** Keys and values in turn. */
        DICT,
        NOT,
        /** The text is an operator, with one operand or two. */
        OPERATOR,
        /** The condition, the value if it holds, and any value if it does not. */
        CHOICE,
        /** Text that is no expression of Jinja, such as one of Go's templates. */
        FOREIGN
    }

    static Expr of(Form form, String text, int start, List<Expr> operands) {
        int height = 0;
        for (Expr operand : operands) {
            height = Math.max(height, operand.height + 1);
        }
        return new Expr(form, text, operands, start, height);
    }

    Expr operand(int index) {
        return operands.get(index);
    }

    /** The operands after the first. */
    List<Expr> arguments() {
        return operands.subList(1, operands.size());
    }

    boolean is(Form wanted, String wantedText) {
        return form == wanted && text.equals(wantedText);
    }
}
