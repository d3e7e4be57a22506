package io.github.sqlsense.internal.flink;

import io.github.sqlsense.analysis.internal.infer.Fault;
import io.github.sqlsense.analysis.internal.infer.Inference;
import io.github.sqlsense.ast.CreateTable;
import io.github.sqlsense.ast.Property;
import io.github.sqlsense.ast.TableDefinition;
import io.github.sqlsense.completion.internal.OptionList;
import io.github.sqlsense.completion.internal.OptionList.Option;
import io.github.sqlsense.completion.internal.OptionList.Section;
import io.github.sqlsense.core.internal.Language;
import io.github.sqlsense.core.internal.errors.Spelling;
import io.github.sqlsense.syntax.Fix;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;

/**
 * Warns of the options of a connector that {@code options.txt} knows. That file lists the common ones alone, and a
 * connector has its own releases, so nothing here is an error.
 */
final class FlinkOptions {
    private static final String CONNECTOR = "connector";

    /** These take no keys but their own. The others pass on whatever their library may know. */
    private static final Set<String> CLOSED =
            Set.of("kafka", "upsert-kafka", "jdbc", "filesystem", "datagen", "print", "blackhole");

    /** The first words of keys that Flink itself, or several connectors, read. */
    private static final Set<String> SHARED =
            Set.of("scan", "sink", "source", "lookup", "properties", "property-version", "compatible-mode", "flink");

    private final Map<String, Property> given = new LinkedHashMap<>();
    private final Set<String> known = new LinkedHashSet<>();
    private final Set<String> firstWords = new HashSet<>(SHARED);
    private final List<String> required = new ArrayList<>();
    private final String connector;
    private boolean listed;

    private FlinkOptions(TableDefinition table, List<Section> sections) {
        table.properties().forEach(property -> given.put(property.key(), property));
        connector = valueOf(CONNECTOR);
        known.add(CONNECTOR);
        for (Section section : sections) {
            if (section.key().equals(CONNECTOR) && section.values().contains(connector)) {
                listed = true;
                section.options().forEach(option -> known.add(option.key()));
                section.options().stream().filter(Option::required).forEach(option -> required.add(option.key()));
            } else if (section.key().equals("*format")) {
                List.of("", "key.", "value.").forEach(prefix -> addFormat(prefix, section));
            }
        }
        known.forEach(key -> firstWords.add(firstWord(key)));
        firstWords.add(valueOf("format"));
    }

    static void check(CreateTable statement, Inference inference) {
        TableDefinition table = statement.table();
        FlinkOptions options = new FlinkOptions(table, OptionList.of(Language.of(inference.profile())));
        // A template may stand for any key.
        if (options.listed && options.given.keySet().stream().noneMatch(key -> key.contains("{"))) {
            options.warn(table, inference);
        }
    }

    private void addFormat(String prefix, Section section) {
        String format = valueOf(prefix + "format");
        if (section.values().contains(format)) {
            section.options().forEach(option -> known.add(prefix + format + "." + option.key()));
        }
    }

    private void warn(TableDefinition table, Inference inference) {
        Set<String> meant = new HashSet<>(given.keySet());
        List<String> unused =
                known.stream().filter(key -> !given.containsKey(key)).toList();
        for (Property property : given.values()) {
            String key = property.key();
            if (known.contains(key)) {
                continue;
            }
            List<String> near = Spelling.near(key, unused);
            if (!near.isEmpty() && !key.startsWith("fields.")) {
                meant.add(near.get(0));
                Fix fix = new Fix(property.position(), property.text().replaceFirst(Pattern.quote(key), near.get(0)));
                inference
                        .faults()
                        .add(new Fault(
                                property,
                                "unknown-option.near",
                                List.of(key, connector, near.get(0)),
                                List.of(fix),
                                true));
            } else if (CLOSED.contains(connector) && !firstWords.contains(firstWord(key))) {
                inference.warn(property, "unknown-option", key, connector);
            }
        }
        for (String key : table.likes().isEmpty() ? required : List.<String>of()) {
            // Kafka takes topic-pattern for topic, and value.format for format.
            if (!meant.contains(key) && !meant.contains(key + "-pattern") && !meant.contains("value." + key)) {
                inference.warn(Objects.requireNonNull(given.get(CONNECTOR)), "missing-option", key, connector);
            }
        }
    }

    private String valueOf(String key) {
        Property property = given.get(key);
        return property == null ? "" : Objects.requireNonNullElse(property.value(), "");
    }

    private static String firstWord(String key) {
        int dot = key.indexOf('.');
        return dot < 0 ? key : key.substring(0, dot);
    }
}
