package io.github.sqlsense.formatter;

import java.io.Serializable;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The few choices that the formatter leaves open. Instances are immutable. */
public final class FormatOptions implements Serializable {
    /** 100 columns, an indent of 2, keywords in upper case, and commas at the ends of lines. */
    public static final FormatOptions DEFAULT = new FormatOptions(100, 2, KeywordCase.UPPER, Commas.TRAILING);

    private static final long serialVersionUID = 1;
    private static final int LEAST_WIDTH = 20;
    private static final int MOST_WIDTH = 10_000;
    private static final int MOST_INDENT = 8;

    /** The letter case of keywords. Names keep theirs, those of functions and types too. */
    public enum KeywordCase {
        /** {@code SELECT}. */
        UPPER,
        /** {@code select}. */
        LOWER,
        /** As written. */
        KEEP
    }

    /** Where the commas of a list stand when each item has a line of its own. */
    public enum Commas {
        /** After an item. */
        TRAILING,
        /** Before the next item. */
        LEADING
    }

    private final int width;
    private final int indent;
    private final KeywordCase keywordCase;
    private final Commas commas;

    private FormatOptions(int width, int indent, KeywordCase keywordCase, Commas commas) {
        this.width = within("width", width, LEAST_WIDTH, MOST_WIDTH);
        this.indent = within("indent", indent, 1, MOST_INDENT);
        this.keywordCase = Objects.requireNonNull(keywordCase);
        this.commas = Objects.requireNonNull(commas);
    }

    private static int within(String name, int value, int least, int most) {
        if (value < least || value > most) {
            throw new IllegalArgumentException(
                    "The " + name + " must be from " + least + " to " + most + ", but got " + value);
        }
        return value;
    }

    /** The columns that a line may fill. A Chinese character takes two. */
    public int width() {
        return width;
    }

    /** The spaces for each level. */
    public int indent() {
        return indent;
    }

    /** The letter case of keywords. */
    public KeywordCase keywordCase() {
        return keywordCase;
    }

    /** Where commas stand. */
    public Commas commas() {
        return commas;
    }

    /**
     * These options with another {@link #width()}.
     *
     * @throws IllegalArgumentException unless it is from 20 to 10,000
     */
    public FormatOptions withWidth(int columns) {
        return new FormatOptions(columns, indent, keywordCase, commas);
    }

    /**
     * These options with another {@link #indent()}.
     *
     * @throws IllegalArgumentException unless it is from 1 to 8
     */
    public FormatOptions withIndent(int spaces) {
        return new FormatOptions(width, spaces, keywordCase, commas);
    }

    /** These options with another {@link #keywordCase()}. */
    public FormatOptions withKeywordCase(KeywordCase letterCase) {
        return new FormatOptions(width, indent, letterCase, commas);
    }

    /** These options with other {@link #commas()}. */
    public FormatOptions withCommas(Commas side) {
        return new FormatOptions(width, indent, keywordCase, side);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof FormatOptions options
                && width == options.width
                && indent == options.indent
                && keywordCase == options.keywordCase
                && commas == options.commas;
    }

    @Override
    public int hashCode() {
        return Objects.hash(width, indent, keywordCase, commas);
    }
}
