package io.github.sqlsense.analysis.internal.type;

import java.util.ArrayList;
import java.util.List;

/**
 * A line of a file of facts: {@code KEY SUBJECT = VALUE}.
 *
 * @param file where it stands, for the message that refuses it
 * @param value empty if the line has none
 */
public record FactLine(String file, String key, String subject, String value) {
    /** The lines of a text, without blank ones and comments. */
    public static List<FactLine> of(String file, String text) {
        List<FactLine> lines = new ArrayList<>();
        for (String raw : text.split("\n", -1)) {
            String line = raw.strip();
            if (!line.isEmpty() && line.charAt(0) != '#') {
                int equals = line.indexOf(" = ");
                String head = equals < 0 ? line : line.substring(0, equals);
                int space = head.indexOf(' ');
                lines.add(new FactLine(
                        file,
                        space < 0 ? head : head.substring(0, space),
                        space < 0 ? "" : head.substring(space + 1).strip(),
                        equals < 0
                                ? ""
                                : line.substring(equals + " = ".length()).strip()));
            }
        }
        return lines;
    }

    /** The choices in {@code a | b c | d}. */
    public static List<String> choices(String text) {
        List<String> choices = new ArrayList<>();
        for (String choice : text.split("\\|", -1)) {
            if (!choice.isBlank()) {
                choices.add(choice.strip());
            }
        }
        return choices;
    }

    public IllegalStateException refused(String why) {
        return new IllegalStateException(file + ": " + why + ", in the line that starts '" + key + " " + subject + "'");
    }
}
