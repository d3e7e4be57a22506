package io.github.sqlsense.core.internal;

/** A text for a user's regular expression, which may take very long and would not notice an interrupt by itself. */
public record InterruptibleText(String text) implements CharSequence {
    @Override
    public char charAt(int index) {
        Interrupts.check();
        return text.charAt(index);
    }

    @Override
    public int length() {
        return text.length();
    }

    @Override
    public CharSequence subSequence(int start, int end) {
        return text.subSequence(start, end);
    }

    @Override
    public String toString() {
        return text;
    }
}
