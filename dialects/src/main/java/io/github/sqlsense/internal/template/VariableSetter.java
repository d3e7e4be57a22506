package io.github.sqlsense.internal.template;

/** Follows the statements with which one script sets the variables that its client or engine substitutes. */
public interface VariableSetter {
    /** False if it is sure that a script sets no variable that it uses. */
    boolean matters(String script);

    /** Takes in the next statement, whose own placeholders have been replaced. */
    void follow(String statement, Variables variables);
}
