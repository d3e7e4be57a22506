package io.github.sqlsense.core.internal.scan;

import io.github.sqlsense.core.internal.InterruptibleText;
import io.github.sqlsense.core.internal.Settings;
import io.github.sqlsense.core.internal.template.jinja.Template;
import java.util.Arrays;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Covers Jinja's tags and the caller's own placeholders with control characters, before a text is scanned. These marks
 * are replaced before any SQL is read, so a quote inside one must not end the string around it. Indexes stay the same.
 */
public final class Masks implements Template.Marks {
    static final char PLACEHOLDER = '\u0011';
    static final char HIDDEN = '\u0012';

    private final String text;
    private char[] masked = {};

    private Masks(String text) {
        this.text = text;
    }

    /** The text to scan, which is the same where templates are off. Masking it again changes nothing. */
    public static String apply(String text, Settings settings) {
        if (!settings.templates()) {
            return text;
        }
        Masks jinja = new Masks(text);
        Template.findMarks(text, settings.templateOptions().values(), jinja);
        Masks own = new Masks(jinja.result());
        for (Pattern pattern : settings.templateOptions().patterns()) {
            for (Matcher match = pattern.matcher(new InterruptibleText(own.text)); match.find(); ) {
                own.placeholder(match.start(), match.end());
            }
        }
        return own.result();
    }

    @Override
    public void placeholder(int start, int end) {
        cover(start, end, PLACEHOLDER);
    }

    @Override
    public void hidden(int start, int end) {
        cover(start, end, HIDDEN);
    }

    private void cover(int start, int end, char mask) {
        if (end > start) {
            masked = masked.length == 0 ? text.toCharArray() : masked;
            Arrays.fill(masked, start, end, mask);
        }
    }

    private String result() {
        return masked.length == 0 ? text : new String(masked);
    }
}
