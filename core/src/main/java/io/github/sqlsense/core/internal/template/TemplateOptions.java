package io.github.sqlsense.core.internal.template;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;

/**
 * What a caller tells of the platform that prepares a script for the engine.
 *
 * @param values the text that each placeholder stands for, by its name
 * @param patterns the platform's own placeholders; a first group is the name
 * @param passThrough the first words of each statement that the platform reads itself
 */
public record TemplateOptions(Map<String, String> values, List<Pattern> patterns, List<List<String>> passThrough)
        implements Serializable {
    public static final TemplateOptions NONE = new TemplateOptions(Map.of(), List.of(), List.of());

    public TemplateOptions withValue(String name, String value) {
        if (name.isBlank()) {
            throw new IllegalArgumentException("A placeholder's name cannot be blank");
        }
        Map<String, String> changed = new HashMap<>(values);
        changed.put(name.strip(), value);
        return new TemplateOptions(Map.copyOf(changed), patterns, passThrough);
    }

    public TemplateOptions withPattern(String regex) {
        Pattern pattern = Pattern.compile(regex);
        if (pattern.matcher("").matches()) {
            throw new IllegalArgumentException("A placeholder's pattern cannot match the empty text: " + regex);
        }
        return new TemplateOptions(values, plus(patterns, pattern), passThrough);
    }

    public TemplateOptions withPassThrough(String words) {
        if (words.isBlank()) {
            throw new IllegalArgumentException("A statement to pass through needs at least its first word");
        }
        return new TemplateOptions(
                values, patterns, plus(passThrough, List.of(words.strip().split("\\s+", -1))));
    }

    private static <T> List<T> plus(List<T> earlier, T added) {
        List<T> all = new ArrayList<>(earlier);
        all.add(added);
        return List.copyOf(all);
    }
}
