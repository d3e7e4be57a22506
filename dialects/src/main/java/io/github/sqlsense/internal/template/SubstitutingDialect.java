package io.github.sqlsense.internal.template;

/** A dialect whose scripts can set the variables that their placeholders stand for. */
public interface SubstitutingDialect {
    /** A setter for one script. */
    VariableSetter variableSetter();
}
