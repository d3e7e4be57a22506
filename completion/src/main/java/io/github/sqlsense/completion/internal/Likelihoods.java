package io.github.sqlsense.completion.internal;

import io.github.sqlsense.core.internal.Resources;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;

/** How likely the words of the language are in each situation, from {@code likely.txt}. */
final class Likelihoods {
    static final String ANYWHERE = "anywhere";
    static final String TYPE = "type";

    private static final Map<String, Map<String, Double>> BY_SITUATION = read();

    private static final Set<String> ENTRIES = BY_SITUATION.values().stream()
            .flatMap(weights -> weights.keySet().stream())
            .collect(Collectors.toSet());

    /** The entries of several words. */
    static final List<List<String>> PHRASES = ENTRIES.stream()
            .filter(entry -> entry.contains(" "))
            .sorted()
            .map(entry -> List.of(entry.split(" ")))
            .toList();

    /** A phrase that is not listed weighs this much less than its first word. */
    private static final double LONGER = 0.5;

    private final List<Map<String, Double>> weights;

    Likelihoods(List<String> situations) {
        weights = situations.stream()
                .map(BY_SITUATION::get)
                .filter(Objects::nonNull)
                .toList();
    }

    private static Map<String, Map<String, Double>> read() {
        Map<String, Map<String, Double>> all = new HashMap<>();
        List<String> situations = List.of();
        for (String line : Resources.lines(Likelihoods.class, "likely.txt")) {
            if (line.startsWith("== ")) {
                situations = List.of(line.substring(3).split(" \\| "));
                continue;
            }
            String[] parts = line.split(": ", 2);
            List<String> entries = List.of(parts[1].split(", "));
            for (String situation : situations) {
                Map<String, Double> weights = all.computeIfAbsent(situation, key -> new HashMap<>());
                for (int place = 0; place < entries.size(); place++) {
                    // Within a line, the earlier entry comes first.
                    weights.merge(entries.get(place), Double.parseDouble(parts[0]) - place / 100.0, Math::max);
                }
            }
        }
        return all;
    }

    static boolean isListed(String entry) {
        return BY_SITUATION.getOrDefault(ANYWHERE, Map.of()).containsKey(entry);
    }

    /** The weight of a keyword, a phrase or a function; 0 if it is not listed. */
    double of(String entry) {
        double most = 0;
        if (ENTRIES.contains(entry)) {
            for (Map<String, Double> situation : weights) {
                most = Math.max(most, situation.getOrDefault(entry, 0.0));
            }
        }
        int space = entry.indexOf(' ');
        return most > 0 || space < 0 ? most : Math.max(0, of(entry.substring(0, space)) - LONGER);
    }
}
