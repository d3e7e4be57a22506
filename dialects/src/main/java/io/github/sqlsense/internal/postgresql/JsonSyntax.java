package io.github.sqlsense.internal.postgresql;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Tells whether a text is JSON, without building it and without recursion. */
final class JsonSyntax {
    private static final Pattern PLAIN =
            Pattern.compile("true|false|null|-?(?:0|[1-9]\\d*)(?:\\.\\d+)?(?:[eE][+-]?\\d+)?");

    private final String text;
    private int at;

    private JsonSyntax(String text) {
        this.text = text;
    }

    static boolean isValid(String text) {
        return new JsonSyntax(text).document();
    }

    private boolean document() {
        Deque<Character> closers = new ArrayDeque<>();
        while (true) {
            if (!closers.isEmpty() && closers.peek() == '}' && !(string() && takes(':'))) {
                return false;
            }
            char closer = takes('{') ? '}' : takes('[') ? ']' : ' ';
            if (closer != ' ' && !takes(closer)) {
                closers.push(closer);
                continue;
            }
            if (closer == ' ' && !(text.startsWith("\"", at) ? string() : plain())) {
                return false;
            }
            while (!closers.isEmpty() && takes(closers.peek())) {
                closers.pop();
            }
            if (closers.isEmpty()) {
                return text.substring(at).isBlank();
            }
            if (!takes(',')) {
                return false;
            }
        }
    }

    private boolean takes(char wanted) {
        while (at < text.length() && Character.isWhitespace(text.charAt(at))) {
            at++;
        }
        boolean found = at < text.length() && text.charAt(at) == wanted;
        at += found ? 1 : 0;
        return found;
    }

    private boolean string() {
        if (!takes('"')) {
            return false;
        }
        while (at < text.length() && text.charAt(at) != '"') {
            at += text.charAt(at) == '\\' ? 2 : 1;
        }
        return at++ < text.length();
    }

    private boolean plain() {
        Matcher matcher = PLAIN.matcher(text).region(at, text.length());
        boolean found = matcher.lookingAt();
        at = found ? matcher.end() : at;
        return found;
    }
}
