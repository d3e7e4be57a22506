package io.github.sqlsense.schema.internal;

import io.github.sqlsense.core.internal.Name;
import io.github.sqlsense.core.internal.Resources;
import io.github.sqlsense.schema.internal.model.ColumnDef;
import io.github.sqlsense.schema.internal.model.TypeSpec;
import io.github.sqlsense.spi.Dialect;
import io.github.sqlsense.spi.Naming;
import io.github.sqlsense.spi.Semantics.Trait;
import io.github.sqlsense.syntax.SqlNode;
import java.util.Arrays;
import java.util.Collection;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * What the fold knows of an engine: {@code standard.txt} beside this class, and over it the dialect's
 * {@code schema.txt}. Their format is described at the top of {@code standard.txt}.
 */
final class Facts {
    private static final Pattern LINE = Pattern.compile("(type|option|rule) ([^=]+?)(?: = (.*))?");
    private static final Pattern PLAIN_NAME = Pattern.compile("[a-z_][a-z0-9_]*");
    private static final ClassValue<Map<String, Facts>> LOADED = new ClassValue<>() {
        @Override
        protected Map<String, Facts> computeValue(Class<?> type) {
            return new ConcurrentHashMap<>();
        }
    };

    private final Naming naming;
    private final Set<Trait> traits = EnumSet.noneOf(Trait.class);
    private final Map<String, TypeSpec> types = new HashMap<>();
    private final Map<String, String> options = new HashMap<>();
    private final Map<String, String> rules = new HashMap<>();

    private Facts(Dialect dialect) {
        naming = dialect.naming();
        Arrays.stream(Trait.values()).filter(dialect.semantics()::has).forEach(traits::add);
        Resources.lines(Facts.class, "standard.txt").forEach(this::read);
        Resources.lines(dialect.getClass(), Resources.pathOf(dialect, "schema.txt"))
                .forEach(this::read);
    }

    static Facts of(Dialect dialect) {
        return LOADED.get(dialect.getClass()).computeIfAbsent(dialect.name(), name -> new Facts(dialect));
    }

    private void read(String line) {
        Matcher parts = LINE.matcher(line);
        if (!parts.matches()) {
            throw new IllegalStateException("Not a line of schema.txt: " + line);
        }
        List<String> names = List.of(parts.group(2).split(" \\| ", -1));
        String value = parts.group(3) == null ? "" : parts.group(3);
        for (String name : names) {
            switch (parts.group(1)) {
                case "type" -> types.put(name, spec(names.get(0), value));
                case "option" -> options.put(name, value);
                default -> rules.put(name, value);
            }
        }
    }

    private static TypeSpec spec(String name, String text) {
        String[] words = text.split(" ", -1);
        Map<String, String> facts = new HashMap<>();
        for (int index = 1; index < words.length; index++) {
            String[] pair = words[index].split("=", 2);
            facts.put(pair[0], pair.length > 1 ? pair[1] : "");
        }
        return new TypeSpec(
                facts.getOrDefault("as", name), TypeSpec.Kind.valueOf(words[0].toUpperCase(Locale.ROOT)), facts);
    }

    /** The type that is spelled with these lower-case words. */
    @Nullable
    TypeSpec type(String phrase) {
        return types.get(phrase);
    }

    /** The name of the option that starts with these lower-case words, then {@code lower} if its value ignores case. */
    @Nullable
    String option(String phrase) {
        return options.get(phrase);
    }

    /** A rule's value; empty if the engine lacks the rule. */
    String rule(String name) {
        return rules.getOrDefault(name, "");
    }

    boolean has(String rule) {
        return rules.containsKey(rule);
    }

    boolean has(Trait trait) {
        return traits.contains(trait);
    }

    /** A name node's parts as the engine stores them. */
    List<String> name(SqlNode node) {
        return List.copyOf(Name.of(node, naming).stored(naming));
    }

    String lastName(SqlNode node) {
        List<String> parts = name(node);
        return parts.get(parts.size() - 1);
    }

    /** A stored name as SQL writes it. */
    String spelling(String name) {
        return PLAIN_NAME.matcher(name).matches() ? name : naming.quoted(name);
    }

    boolean ignoresCase() {
        return naming.folding() == Naming.Folding.INSENSITIVE;
    }

    boolean same(String first, String second) {
        return ignoresCase() ? first.equalsIgnoreCase(second) : first.equals(second);
    }

    boolean contains(Collection<String> names, String name) {
        return names.stream().anyMatch(other -> same(other, name));
    }

    /** Whether two dotted names are the same in the parts that both have. */
    boolean agree(List<String> first, List<String> second) {
        for (int back = 1; back <= Math.min(first.size(), second.size()); back++) {
            if (!same(first.get(first.size() - back), second.get(second.size() - back))) {
                return false;
            }
        }
        return true;
    }

    /** Whether two dotted names are sure to name one thing, whatever the session's database. */
    boolean identical(List<String> first, List<String> second) {
        List<String> one = inDefaultDatabase(first);
        List<String> other = inDefaultDatabase(second);
        return (one.size() == 1) == (other.size() == 1)
                && agree(one, other)
                && (!has(Trait.CASED_TABLES) || one.get(one.size() - 1).equals(other.get(other.size() - 1)));
    }

    private List<String> inDefaultDatabase(List<String> name) {
        return name.size() == 1 && has("default-database") ? List.of(rule("default-database"), name.get(0)) : name;
    }

    /** The place of a column in a list, or -1. */
    int indexOf(List<ColumnDef> columns, String name) {
        for (int index = 0; index < columns.size(); index++) {
            if (same(columns.get(index).name(), name)) {
                return index;
            }
        }
        return -1;
    }
}
