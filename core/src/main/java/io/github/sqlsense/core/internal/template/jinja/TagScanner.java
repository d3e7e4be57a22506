package io.github.sqlsense.core.internal.template.jinja;

import io.github.sqlsense.core.internal.Interrupts;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Finds the tags of a text. As in Jinja, a tag may stand anywhere, in SQL's strings and comments too, and ends only
 * outside its own strings and brackets. Braces that make no tag, as in the array {@code '{{1},{2}}'}, stay text.
 */
final class TagScanner {
    private static final Pattern END_OF_RAW = Pattern.compile("\\{%[-+]?\\s*+endraw\\s*+[-+]?%}");
    private static final int WASTE_PER_CHARACTER = 8;

    private final String text;
    /** How many more characters may be read in vain. It keeps a text full of unclosed marks linear. */
    private long patience;

    private TagScanner(String text) {
        this.text = text;
        patience = (long) WASTE_PER_CHARACTER * text.length();
    }

    static List<Tag> scan(String text) {
        TagScanner scanner = new TagScanner(text);
        List<Tag> tags = new ArrayList<>();
        for (int at = text.indexOf('{'); at >= 0 && scanner.patience > 0; at = text.indexOf('{', at)) {
            Tag tag = scanner.tagAt(at);
            at = tag == null ? at + 1 : tag.end();
            if (tag != null) {
                Interrupts.check();
                tags.add(tag);
            }
            if (tag != null && tag.name().equals("raw")) {
                Matcher end = END_OF_RAW.matcher(text);
                at = end.find(at) ? end.start() : text.length();
            }
        }
        return tags;
    }

    private @Nullable Tag tagAt(int start) {
        char mark = charAt(start + 1);
        if (mark != '{' && mark != '%' && mark != '#') {
            return null;
        }
        boolean trimsBefore = charAt(start + 2) == '-';
        int from = trimsBefore || charAt(start + 2) == '+' ? start + 3 : start + 2;
        String name = "";
        if (mark == '%') {
            while (Character.isWhitespace(charAt(from))) {
                from++;
            }
            int nameStart = from;
            while (Character.isLetter(charAt(from)) || charAt(from) == '_') {
                from++;
            }
            name = text.substring(nameStart, from);
            if (name.isEmpty()) {
                return null;
            }
        }
        int close = mark == '#' ? commentClose(from) : close(from, mark == '{' ? '}' : '%');
        if (close < 0) {
            return null;
        }
        char control = close > from ? text.charAt(close - 1) : ' ';
        int to = control == '-' || control == '+' ? close - 1 : close;
        Tag.Kind kind = mark == '{' ? Tag.Kind.OUTPUT : mark == '%' ? Tag.Kind.STATEMENT : Tag.Kind.COMMENT;
        return new Tag(kind, name, start, close + 2, from, to, trimsBefore, control == '-');
    }

    private int commentClose(int from) {
        int close = text.indexOf("#}", from);
        patience -= close < 0 ? text.length() - from : 0;
        return close;
    }

    /** The index of the two characters that close a tag, or -1. */
    private int close(int from, char closer) {
        int depth = 0;
        int at = from;
        for (; at < text.length() && depth >= 0; at++) {
            char c = text.charAt(at);
            if (depth == 0 && c == closer && charAt(at + 1) == '}') {
                return at;
            }
            switch (c) {
                case '\'', '"' -> at = closingQuote(text, at, text.length());
                case '(', '[', '{' -> depth++;
                case ')', ']', '}' -> depth--;
                default -> {}
            }
        }
        patience -= at - from;
        return -1;
    }

    /** The index of the quote that closes the string at an index; the limit if there is none. */
    static int closingQuote(String text, int opening, int limit) {
        int at = opening + 1;
        while (at < limit && text.charAt(at) != text.charAt(opening)) {
            at += text.charAt(at) == '\\' ? 2 : 1;
        }
        return Math.min(at, limit);
    }

    private char charAt(int index) {
        return index < text.length() ? text.charAt(index) : '\0';
    }
}
