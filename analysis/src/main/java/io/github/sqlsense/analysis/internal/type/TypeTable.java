package io.github.sqlsense.analysis.internal.type;

import io.github.sqlsense.analysis.SqlType.Kind;
import io.github.sqlsense.core.internal.Language;
import io.github.sqlsense.core.internal.Resources;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * An engine's types: the {@code type} and {@code spell} lines of {@code standard.txt} beside this class, and over them
 * those of the dialect's {@code schema.txt} and {@code typing.txt}.
 */
public final class TypeTable {
    private static final Set<String> FACTS = Set.of(
            "as",
            "sizes",
            "bits",
            "min",
            "max",
            "by-precision",
            "sized",
            "zoned",
            "phrase",
            "serial",
            "unsigned",
            "unique");
    private static final int LONGEST_PHRASE = 5;
    /** The most binary digits of a single-precision number. */
    private static final int SINGLE_PRECISION = 24;

    private static final int REMEMBERED_TEXTS = 2_000;
    private static final int LONGEST_REMEMBERED = 500;

    private final Map<String, String> patterns = new HashMap<>();
    private final Map<String, Type> types = new LinkedHashMap<>();
    private final Map<String, Type> byText = new ConcurrentHashMap<>();

    private TypeTable(Language language) {
        List<FactLine> lines = FactLine.of("standard.txt", Resources.requiredText(TypeTable.class, "standard.txt"));
        lines.addAll(FactLine.of("schema.txt", language.text("schema.txt")));
        lines.addAll(FactLine.of("typing.txt", language.text("typing.txt")));
        for (FactLine line : lines) {
            if (line.key().equals("spell")) {
                FactLine.choices(line.subject()).forEach(name -> patterns.put(name, line.value()));
            }
        }
        for (FactLine line : lines) {
            if (line.key().equals("type")) {
                List<String> spellings = FactLine.choices(line.subject());
                Type type = Type.of(spec(spellings.get(0), line));
                spellings.forEach(spelling -> types.put(spelling, type));
            } else if (line.key().equals("spell")) {
                requireSpellable(line);
            }
        }
    }

    public static TypeTable of(Language language) {
        return language.derived(TypeTable.class, TypeTable::new);
    }

    private void requireSpellable(FactLine line) {
        for (String name : FactLine.choices(line.subject())) {
            if (!types.containsKey(name)
                    && !Set.of("*", ",", "%,", "field", "not null").contains(name)) {
                throw line.refused("No line before it has the type " + name);
            }
        }
    }

    private TypeSpec spec(String first, FactLine line) {
        String[] words = line.value().split(" ", -1);
        Map<String, String> facts = new HashMap<>();
        for (int index = 1; index < words.length; index++) {
            String[] pair = words[index].split("=", 2);
            facts.put(pair[0], pair.length > 1 ? pair[1] : "");
        }
        List<String> sizes = List.of(facts.getOrDefault("sizes", "").split(",", -1));
        for (String fact : facts.keySet()) {
            // The released schema.txt may hold any fact.
            if (!FACTS.contains(fact) && !sizes.contains(fact) && !line.file().equals("schema.txt")) {
                throw line.refused("A type has no fact " + fact);
            }
        }
        String name = facts.getOrDefault("as", first);
        try {
            Kind kind = Kind.valueOf(words[0].toUpperCase(Locale.ROOT));
            return new TypeSpec(name, kind, Map.copyOf(facts), spelling(patterns.containsKey(first) ? first : name));
        } catch (IllegalArgumentException e) {
            throw line.refused("The kind or a size is misspelt");
        }
    }

    private Spelling spelling(String name) {
        String pattern = patterns.getOrDefault(name, name + "(#)");
        String comma = unquoted(",", ",");
        return new Spelling(
                patterns.containsKey("*") ? pattern.toUpperCase(Locale.ROOT) : pattern,
                patterns.getOrDefault("field", "{name} {type}"),
                comma,
                unquoted("%,", comma),
                unquoted("not null", ""));
    }

    private String unquoted(String name, String absent) {
        return patterns.getOrDefault(name, absent).replace("\"", "");
    }

    /** The type that is spelled with these lower-case words, with no sizes and no members; null if there is none. */
    public @Nullable Type find(String phrase) {
        return types.get(phrase);
    }

    /** The type of that lower-case name, or the unknown one if the engine lacks it. */
    public Type get(String name) {
        Type type = types.get(name);
        return type == null ? read(name) : type;
    }

    /** Reads a type from its text, such as a catalog's {@code array<struct<id:int>>}. */
    public Type read(@Nullable String text) {
        if (text == null || text.isBlank()) {
            return Type.UNKNOWN;
        }
        Type type = byText.get(text);
        if (type == null) {
            type = new TypeText(this, text).read();
            if (byText.size() >= REMEMBERED_TEXTS) {
                byText.clear();
            }
            if (text.length() <= LONGEST_REMEMBERED) {
                byText.put(text, type);
            }
        }
        return type;
    }

    /**
     * The type that some lower-case words name. Words after its name, such as a collation, are passed over. One that
     * the engine lacks is unknown, and keeps its first word as its name.
     *
     * @param arguments the numbers in brackets among the words
     */
    public Type scalar(List<String> words, List<Long> arguments) {
        Type type = named(words);
        String byPrecision = type.spec().facts().get("by-precision");
        if (arguments.size() == 1 && byPrecision != null) {
            type = get(byPrecision.split(",", -1)[arguments.get(0) <= SINGLE_PRECISION ? 0 : 1]);
        } else {
            String sized = arguments.isEmpty() ? null : type.spec().facts().get("sized");
            type = (sized == null ? type : get(sized)).withArguments(arguments);
        }
        boolean unsigned = type.spec().has("unsigned") || words.contains("unsigned") || words.contains("zerofill");
        return type.withUnsigned(unsigned && type.isNumber());
    }

    private Type named(List<String> words) {
        for (int count = Math.min(words.size(), LONGEST_PHRASE); count > 0; count--) {
            Type type = types.get(count == 1 ? words.get(0) : String.join(" ", words.subList(0, count)));
            if (type != null) {
                String phrase = type.spec().has("phrase") ? String.join(" ", words) : null;
                return phrase == null || count == words.size()
                        ? type
                        : Type.of(new TypeSpec(phrase, type.kind(), type.spec().facts(), spelling(phrase)));
            }
        }
        return words.isEmpty() ? Type.UNKNOWN : Type.of(new TypeSpec(words.get(0), Kind.UNKNOWN));
    }

    /** Each type once, in the order of the lines. */
    public List<Type> all() {
        return types.values().stream().distinct().toList();
    }

    /** The type of a bare NULL. */
    public Type nullType() {
        return get("null");
    }

    public Type bool() {
        return get("boolean");
    }

    public Type decimal(int precision, int scale) {
        return get("decimal").withSizes(precision, scale);
    }

    public Type array(Type element) {
        return bounded(get("array").withMembers(List.of(new Member(Member.ELEMENT, element))));
    }

    public Type map(Type key, Type value) {
        return bounded(get("map").withMembers(List.of(new Member(Member.KEY, key), new Member(Member.VALUE, value))));
    }

    public Type struct(List<Member> fields) {
        return bounded(get("struct").withMembers(fields));
    }

    /** A nested type around some types, which get the names that its kind gives them. */
    public static Type holding(Type nested, List<Type> types) {
        List<Member> members = new ArrayList<>();
        for (Type type : types) {
            String ofMap = members.isEmpty() ? Member.KEY : Member.VALUE;
            members.add(new Member(nested.kind() == Kind.MAP ? ofMap : Member.ELEMENT, type));
        }
        return nested.withMembers(members);
    }

    private static Type bounded(Type type) {
        return type.isWithinLimits() ? type : Type.UNKNOWN;
    }
}
