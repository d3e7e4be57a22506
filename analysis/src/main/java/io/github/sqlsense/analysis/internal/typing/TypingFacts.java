package io.github.sqlsense.analysis.internal.typing;

import io.github.sqlsense.analysis.SqlType.Kind;
import io.github.sqlsense.analysis.internal.type.FactLine;
import io.github.sqlsense.analysis.internal.type.Type;
import io.github.sqlsense.analysis.internal.type.TypeTable;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The lines of a {@code typing.txt} that hold in some modes, other than those that {@link TypeTable} reads. */
public final class TypingFacts {
    private static final Set<String> LITERALS =
            Set.of("integer", "decimal", "float", "string", "national", "binary", "bits", "boolean");

    /** The keys of the lines that lead from some types to others. */
    public enum Table {
        CONVERT,
        WIDEN,
        UNITE,
        COMPARE,
        ASSIGN,
        CAST
    }

    private final TypeTable types;
    private final List<Type> all;
    private final Map<String, TypeSet> classes = new HashMap<>();
    private final Map<Table, Map<String, TypeSet>> byName = new EnumMap<>(Table.class);
    private final Map<Table, Map<Kind, TypeSet>> byKind = new EnumMap<>(Table.class);
    private final Map<Rule, String> rules = new EnumMap<>(Rule.class);
    private final Map<String, List<String>> literals = new HashMap<>();
    private final Map<String, Integer> digits = new HashMap<>();
    private TypeSet conditions = new TypeSet();

    TypingFacts(String text, TypeTable types, Set<String> modes, Set<String> knownModes) {
        this.types = types;
        all = types.all();
        for (Kind kind : Kind.values()) {
            classes.put(kind.name().toLowerCase(Locale.ROOT), ofKinds(EnumSet.of(kind)));
        }
        classes.put("number", ofKinds(EnumSet.of(Kind.INTEGER, Kind.DECIMAL, Kind.FLOAT)));
        classes.put("temporal", ofKinds(EnumSet.of(Kind.DATE, Kind.TIME, Kind.TIMESTAMP)));
        classes.put("nested", ofKinds(EnumSet.range(Kind.ARRAY, Kind.UNION)));
        classes.put("atomic", ofKinds(EnumSet.range(Kind.BOOLEAN, Kind.ANY)));
        classes.put("all", ofKinds(EnumSet.range(Kind.BOOLEAN, Kind.UNION)));
        boolean holds = true;
        for (FactLine line : FactLine.of("typing.txt", text)) {
            try {
                if (line.key().startsWith("[")) {
                    String mode = line.key().substring(1, line.key().length() - 1);
                    holds = mode.isEmpty() || holds(mode, modes, knownModes);
                } else if (holds) {
                    read(line);
                }
            } catch (IllegalArgumentException e) {
                throw line.refused(String.valueOf(e.getMessage()));
            }
        }
    }

    /** Whether {@code legacy} or {@code !legacy} is true of some modes. */
    static boolean holds(String condition, Set<String> modes, Set<String> knownModes) {
        boolean negated = condition.startsWith("!");
        String mode = negated ? condition.substring(1) : condition;
        if (!knownModes.contains(mode)) {
            throw new IllegalArgumentException("The engine has no mode " + mode);
        }
        return modes.contains(mode) != negated;
    }

    private void read(FactLine line) {
        switch (line.key()) {
            case "type", "spell" -> {}
            case "class" -> classes.put(line.subject(), set(line.value()));
            case "rule" -> rules.put(Rule.valueOf(constant(line.subject())), line.value());
            case "condition" -> conditions = set(line.value());
            case "digits" ->
                set(line.subject()).listed().forEach(type -> digits.put(type.name(), Integer.valueOf(line.value())));
            case "literal" -> {
                if (!LITERALS.contains(line.subject()) && !line.subject().startsWith("suffix ")) {
                    throw new IllegalArgumentException("There is no such literal");
                }
                FactLine.choices(line.value()).forEach(choice -> set(choice.replace("(#)", "")));
                literals.put(line.subject(), FactLine.choices(line.value()));
            }
            default -> lead(Table.valueOf(constant(line.key())), set(line.subject()), set(line.value()));
        }
    }

    private static String constant(String word) {
        return word.toUpperCase(Locale.ROOT).replace('-', '_');
    }

    private void lead(Table table, TypeSet from, TypeSet to) {
        Map<String, TypeSet> named = byName.computeIfAbsent(table, key -> new HashMap<>());
        for (Type type : from.listed()) {
            named.computeIfAbsent(type.spec().family(), key -> new TypeSet()).add(to);
        }
        for (Kind kind : from.kinds()) {
            byKind.computeIfAbsent(table, key -> new EnumMap<>(Kind.class))
                    .computeIfAbsent(kind, key -> new TypeSet())
                    .add(to);
        }
    }

    private TypeSet ofKinds(Set<Kind> kinds) {
        TypeSet set = new TypeSet();
        kinds.forEach(set::add);
        for (Type type : all) {
            if (kinds.contains(type.kind())) {
                set.add(type);
            }
        }
        return set;
    }

    /** The types of a choice of names and classes. It throws if one is misspelt. */
    public TypeSet set(String choices) {
        TypeSet set = new TypeSet();
        for (String choice : FactLine.choices(choices)) {
            TypeSet named = choice.startsWith("@") ? classes.get(choice.substring(1)) : null;
            Type type = types.find(choice);
            if (named != null) {
                set.add(named);
            } else if (type != null) {
                set.add(type);
            } else {
                throw new IllegalArgumentException("There is no type or class " + choice);
            }
        }
        return set;
    }

    /** The types that a table's lines lead to from a type, nearest first; null if no line is about it. */
    public @Nullable TypeSet targets(Table table, Type from) {
        TypeSet named = byName.getOrDefault(table, Map.of()).get(from.spec().family());
        return named != null ? named : byKind.getOrDefault(table, Map.of()).get(from.kind());
    }

    public boolean has(Table table) {
        return byName.containsKey(table);
    }

    public boolean has(Rule rule) {
        return rules.containsKey(rule);
    }

    /** A rule's value; empty if the engine lacks the rule. */
    public String value(Rule rule) {
        return rules.getOrDefault(rule, "");
    }

    /** The name of a row's field that has none, at its place from 0. */
    public String fieldName(int index) {
        return value(Rule.FIELD_NAMES).replace("{0}", String.valueOf(index)).replace("{1}", String.valueOf(index + 1));
    }

    /** The choices in a rule's value. */
    public List<String> values(Rule rule) {
        return FactLine.choices(value(rule));
    }

    /** The types that a kind of constant may have, smallest first; empty if no line says. */
    public List<String> literal(String kind) {
        return literals.getOrDefault(kind, List.of());
    }

    /** The precision that an integer type has as a decimal, or 0. */
    int digits(Type type) {
        return digits.getOrDefault(type.name(), 0);
    }

    /** The types that may stand as a condition; empty if all may. */
    TypeSet conditions() {
        return conditions;
    }
}
