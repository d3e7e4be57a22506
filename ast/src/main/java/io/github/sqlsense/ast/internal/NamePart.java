package io.github.sqlsense.ast.internal;

import java.util.ArrayList;
import java.util.List;

/**
 * One part of a dotted name that a string holds, as in {@code IDENTIFIER('db.t')}.
 *
 * @param word the part without its quotes; empty where the name lacks it
 */
public record NamePart(String word, boolean quoted) {
    /** The parts between the dots that stand outside quotes, without the blanks around each. */
    public static List<NamePart> split(String name, char quote) {
        List<NamePart> parts = new ArrayList<>(3);
        StringBuilder word = new StringBuilder();
        int endOfWord = 0;
        boolean inQuotes = false;
        boolean quoted = false;
        for (int at = 0; at < name.length(); at++) {
            char c = name.charAt(at);
            if (c == '.' && !inQuotes) {
                parts.add(new NamePart(word.substring(0, endOfWord), quoted));
                word.setLength(0);
                endOfWord = 0;
                quoted = false;
            } else if (c == quote) {
                boolean doubled = !inQuotes && at > 0 && name.charAt(at - 1) == quote;
                endOfWord = (doubled ? word.append(c) : word).length();
                inQuotes = !inQuotes;
                quoted = true;
            } else if (inQuotes || !Character.isWhitespace(c)) {
                endOfWord = word.append(c).length();
            } else if (!word.isEmpty()) {
                word.append(c);
            }
        }
        parts.add(new NamePart(word.substring(0, endOfWord), quoted));
        return parts;
    }
}
