package io.github.sqlsense.analysis.internal.typing;

import io.github.sqlsense.analysis.internal.type.Type;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a parameter takes.
 *
 * @param text how the signature writes it
 * @param variable the letter of a variable, or empty
 * @param types the types that it takes, or null for all
 * @param parts the patterns of a nested type's members, or of a lambda's parameters and body
 */
record Pattern(String text, String variable, @Nullable TypeSet types, List<Pattern> parts, boolean lambda) {
    static final Pattern ANY = new Pattern("any", "", null, List.of(), false);

    static Pattern read(String text, TypingFacts facts) {
        if (text.equals("any")) {
            return ANY;
        }
        if (Character.isUpperCase(text.charAt(0)) && (text.length() == 1 || text.charAt(1) == '=')) {
            TypeSet bound =
                    text.length() == 1 ? null : facts.set(text.substring(2).replace("!", ""));
            return new Pattern(text, text.substring(0, 1), bound, List.of(), false);
        }
        int open = text.indexOf('<');
        if (open < 0) {
            return new Pattern(text, "", facts.set(text.replace("!", "")), List.of(), false);
        }
        List<Pattern> parts = new ArrayList<>();
        for (String part : split(text.substring(open + 1, text.length() - 1))) {
            parts.add(read(part, facts));
        }
        boolean lambda = text.startsWith("fn<");
        return new Pattern(text, "", lambda ? null : facts.set(text.substring(0, open)), parts, lambda);
    }

    /** A pattern that takes what converts to one type, for a function that a statement or a catalog declares. */
    static Pattern of(Type declared) {
        Type type = declared.resolved();
        if (!type.isKnown()) {
            return ANY;
        }
        TypeSet set = new TypeSet();
        set.add(type);
        List<Pattern> parts =
                type.members().stream().map(member -> of(member.type())).toList();
        return new Pattern(type.toString(), "", set, parts, false);
    }

    /** Whether it takes its types alone, and nothing that converts to them. */
    boolean isExact() {
        return text.startsWith("!") || text.startsWith("=!", 1);
    }

    /** As a message names it. */
    String shown() {
        return lambda ? "lambda" : text.replaceAll("[A-Z]=|[@!]|<[A-Z, ]+>", "").replace("|", " / ");
    }

    /** The parts of a text between the commas that stand in no brackets. */
    static List<String> split(String text) {
        List<String> parts = new ArrayList<>();
        int depth = 0;
        int from = 0;
        for (int at = 0; at <= text.length(); at++) {
            char c = at == text.length() ? ',' : text.charAt(at);
            depth += c == '<' || c == '(' ? 1 : c == '>' || c == ')' ? -1 : 0;
            if (c == ',' && depth == 0) {
                parts.add(text.substring(from, at).strip());
                from = at + 1;
            }
        }
        return parts;
    }
}
