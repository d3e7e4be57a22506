package io.github.sqlsense.completion.internal;

import io.github.sqlsense.core.internal.Language;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A dialect's {@code options.txt}: the keys that some statements take, and their values. Immutable. */
public final class OptionList {
    private static final Pattern SECTION = Pattern.compile("\\[(?:(\\S+) = (.+))?]");
    private static final Pattern OPTION = Pattern.compile("(\\S+?)(!?)(?: = (.+?))?: (.+)");

    /**
     * One key.
     *
     * @param values what it can be set to; empty if that is open
     */
    public record Option(String key, boolean required, List<String> values, String description) {
        Option with(String otherKey, boolean isRequired) {
            return new Option(otherKey, isRequired, values, description);
        }
    }

    /**
     * Options that apply together.
     *
     * @param statements the first words of the statements that take them
     * @param key the option that selects them; empty if they always apply
     * @param values the values of that option which do
     */
    public record Section(List<List<String>> statements, String key, List<String> values, List<Option> options) {}

    private final List<Section> sections = new ArrayList<>();

    private OptionList(Language language) {
        List<List<String>> statements = List.of();
        List<Option> options = new ArrayList<>();
        for (String line :
                language.text("options.txt").lines().map(String::strip).toList()) {
            Matcher section = SECTION.matcher(line);
            Matcher option = OPTION.matcher(line);
            if (line.startsWith("== ")) {
                statements = choices(line.substring(3)).stream()
                        .map(words -> List.of(words.split(" ")))
                        .toList();
            } else if (section.matches()) {
                options = new ArrayList<>();
                sections.add(new Section(
                        statements,
                        Objects.requireNonNullElse(section.group(1), ""),
                        choices(section.group(2)),
                        options));
            } else if (!line.startsWith("#") && option.matches()) {
                options.add(new Option(
                        option.group(1), !option.group(2).isEmpty(), choices(option.group(3)), option.group(4)));
            }
        }
    }

    public static List<Section> of(Language language) {
        return language.derived(OptionList.class, OptionList::new).sections;
    }

    private static List<String> choices(@Nullable String text) {
        return text == null ? List.of() : List.of(text.split(" \\| "));
    }
}
