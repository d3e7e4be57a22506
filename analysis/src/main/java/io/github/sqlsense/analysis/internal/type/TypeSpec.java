package io.github.sqlsense.analysis.internal.type;

import io.github.sqlsense.analysis.SqlType.Kind;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What an engine's {@code type} and {@code spell} lines say of one type. {@code standard.txt} has their format. */
public final class TypeSpec {
    private final String name;
    private final String family;
    private final Kind kind;
    private final Map<String, String> facts;
    private final Spelling spelling;
    private final List<String> sizeNames;
    private final List<@Nullable Long> defaults = new ArrayList<>(2);

    TypeSpec(String name, Kind kind, Map<String, String> facts, Spelling spelling) {
        this.name = name;
        family = facts.containsKey("phrase") ? name.split(" ", 2)[0] : name;
        this.kind = kind;
        this.facts = facts;
        this.spelling = spelling;
        String sizes = facts.get("sizes");
        sizeNames = sizes == null ? List.of() : List.of(sizes.split(",", -1));
        for (String size : sizeNames) {
            String value = facts.get(size);
            defaults.add(value == null ? null : Long.valueOf(value));
        }
    }

    /** A type that no line describes, such as one that a statement makes. */
    public TypeSpec(String name, Kind kind) {
        this(name, kind, Map.of(), Spelling.of(name));
    }

    /** The name that all its spellings share. */
    public String name() {
        return name;
    }

    /** The name by which the tables of conversions know it: {@code interval} for an {@code interval minute}. */
    public String family() {
        return family;
    }

    public Kind kind() {
        return kind;
    }

    /** Its attributes, such as {@code bits}; one with no value maps to the empty string. */
    public Map<String, String> facts() {
        return facts;
    }

    public boolean has(String fact) {
        return facts.containsKey(fact);
    }

    Spelling spelling() {
        return spelling;
    }

    /** Whether numbers in brackets mean something to it. */
    public boolean isSized() {
        return !sizeNames.isEmpty();
    }

    /** What the numbers in its brackets mean. */
    List<String> sizeNames() {
        return sizeNames;
    }

    @Nullable
    Long defaultSize(int index) {
        return index < defaults.size() ? defaults.get(index) : null;
    }

    @Override
    public String toString() {
        return name;
    }
}
