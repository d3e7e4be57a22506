package io.github.sqlsense.analysis.internal.catalog;

import io.github.sqlsense.analysis.internal.type.FactLine;
import io.github.sqlsense.ast.Name;
import io.github.sqlsense.ast.internal.NamePart;
import io.github.sqlsense.catalog.Catalog;
import io.github.sqlsense.core.internal.Language;
import io.github.sqlsense.core.internal.Lists;
import io.github.sqlsense.core.internal.Resources;
import io.github.sqlsense.spi.Naming;
import io.github.sqlsense.spi.Semantics;
import java.util.Collection;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * How an engine names things and what its DDL does: {@code standard.txt} beside this class, and over it the dialect's
 * {@code schema.txt} and {@code ddl.txt}. Their format is described at the top of {@code standard.txt}.
 */
public final class Rules {
    private static final Pattern PLAIN_NAME = Pattern.compile("[a-z_][a-z0-9_]*");

    private final Naming naming;
    private final Semantics semantics;
    private final Pattern systemTables;
    private final Map<String, OptionName> options = new HashMap<>();
    private final Map<Rule, String> rules = new EnumMap<>(Rule.class);

    /**
     * What the compact form calls an option.
     *
     * @param lower whether its value ignores case
     */
    public record OptionName(String name, boolean lower) {}

    /** Takes the text of each of the dialect's files, by its name. */
    public Rules(Naming naming, Semantics semantics, UnaryOperator<String> files) {
        this.naming = naming;
        this.semantics = semantics;
        String patterns = semantics.systemTables().stream()
                .map(name -> Pattern.quote(name).replace("*", "\\E.*\\Q"))
                .collect(Collectors.joining("|"));
        systemTables =
                Pattern.compile(patterns.isEmpty() ? "(?!)" : patterns, Pattern.CASE_INSENSITIVE | Pattern.DOTALL);
        read("standard.txt", Resources.requiredText(Rules.class, "standard.txt"), true);
        String own = files.apply("ddl.txt");
        if (own.isEmpty()) {
            read("released.txt", Resources.requiredText(Rules.class, "released.txt"), true);
        }
        read("schema.txt", files.apply("schema.txt"), false);
        read("ddl.txt", own, true);
    }

    public static Rules of(Language language) {
        return language.derived(
                Rules.class,
                loaded -> new Rules(loaded.dialect().naming(), loaded.dialect().semantics(), loaded::text));
    }

    private void read(String file, String text, boolean strict) {
        for (FactLine line : FactLine.of(file, text)) {
            if (line.key().equals("option")) {
                List<String> words = List.of(line.value().split(" ", -1));
                boolean lower = words.size() > 1 && Names.last(words).equals("lower");
                if (strict && (words.size() > (lower ? 2 : 1) || line.value().isEmpty())) {
                    throw line.refused("An option has one name, and 'lower' or nothing after it");
                }
                FactLine.choices(line.subject())
                        .forEach(phrase -> options.put(phrase, new OptionName(words.get(0), lower)));
            } else if (line.key().equals("rule")) {
                FactLine.choices(line.subject()).forEach(key -> readRule(key, line, strict));
            } else if (strict || !line.key().equals("type")) {
                throw line.refused("No line starts with this word");
            }
        }
    }

    private void readRule(String key, FactLine line, boolean strict) {
        Rule rule = Rule.ofKey(key);
        if (rule != null) {
            rules.put(rule, line.value());
        }
        if (strict && rule == null) {
            throw line.refused("There is no such rule");
        }
        if (strict
                && rule != null
                && !rule.choices().isEmpty()
                && !rule.choices().containsAll(words(rule))) {
            throw line.refused("The value may hold only " + rule.choices());
        }
    }

    /** The option that these lower-case words name, if it has a name of its own. */
    public @Nullable OptionName option(String phrase) {
        return options.get(phrase);
    }

    /** A rule's value; empty if the engine lacks the rule. */
    public String value(Rule rule) {
        return rules.getOrDefault(rule, "");
    }

    public List<String> words(Rule rule) {
        return value(rule).isEmpty() ? List.of() : List.of(value(rule).split(" ", -1));
    }

    public boolean has(Rule rule) {
        return rules.containsKey(rule);
    }

    public boolean has(Semantics.Trait trait) {
        return semantics.has(trait);
    }

    public Naming naming() {
        return naming;
    }

    /** A name's parts as the engine stores them: folded where it folds, and else as written. */
    public List<String> stored(Name name) {
        return switch (name.role()) {
            case TABLE_NAME, TABLE_NAME_CREATE, VIEW_NAME, VIEW_NAME_CREATE -> storedTable(name.parts(), name.keys());
            default -> stored(name.parts(), name.keys());
        };
    }

    /** The same for a table's parts as they are written, and as {@link Name#keys} gives them. */
    public List<String> storedTable(List<String> parts, List<String> keys) {
        List<String> name = stored(parts, keys);
        int dot = name.size() == 1 && has(Rule.DOTS_IN_QUOTES) ? name.get(0).indexOf('.') : -1;
        return dot <= 0
                ? name
                : List.of(name.get(0).substring(0, dot), name.get(0).substring(dot + 1));
    }

    /** The stored parts of a dotted name, any of which may be quoted. */
    public List<String> stored(String dotted) {
        return NamePart.split(dotted, naming.quote()).stream()
                .filter(part -> part.quoted() || !part.word().isEmpty())
                .map(part -> naming.storesKeys() ? naming.key(part.word(), part.quoted()) : part.word())
                .toList();
    }

    private List<String> stored(List<String> parts, List<String> keys) {
        return naming.storesKeys() ? keys : parts;
    }

    public String lastStored(Name name) {
        return Names.last(stored(name));
    }

    /** The stored name of a table or database, as a {@link Catalog} takes it. */
    public List<String> key(List<String> name) {
        if (!ignoresCase() || has(Semantics.Trait.CASED_TABLES)) {
            return name;
        }
        return name.size() == 1 ? List.of(Names.lower(name.get(0))) : List.copyOf(Lists.map(name, Names::lower));
    }

    /** One part of a stored name, in the form in which two are equal exactly if the engine takes them for the same. */
    public String key(String part) {
        return ignoresCase() ? Names.lower(part) : part;
    }

    /** A stored name as SQL writes it. */
    public String spelling(String name) {
        return PLAIN_NAME.matcher(name).matches() ? name : naming.quoted(name);
    }

    private boolean ignoresCase() {
        return naming.folding() == Naming.Folding.INSENSITIVE;
    }

    public boolean same(String first, String second) {
        return first.equals(second) || key(first).equals(key(second));
    }

    public boolean contains(Collection<String> names, String name) {
        return names.stream().anyMatch(other -> same(other, name));
    }

    /** Whether two dotted names are the same in the parts that both have. */
    public boolean agree(List<String> first, List<String> second) {
        for (int back = 1; back <= Math.min(first.size(), second.size()); back++) {
            if (!same(first.get(first.size() - back), second.get(second.size() - back))) {
                return false;
            }
        }
        return true;
    }

    /** Whether two dotted names are sure to name one thing, whatever the session's database. */
    public boolean identical(List<String> first, List<String> second) {
        List<String> one = inDefaultDatabase(first);
        List<String> other = inDefaultDatabase(second);
        return (one.size() == 1) == (other.size() == 1)
                && agree(one, other)
                && (!has(Semantics.Trait.CASED_TABLES) || Names.last(one).equals(Names.last(other)));
    }

    /** Whether a table or type of this name is sure to be in a database. */
    public boolean isIn(List<String> name, List<String> database) {
        return identical(name, Names.within(database, Names.last(name)));
    }

    List<String> inDefaultDatabase(List<String> name) {
        return name.size() == 1 && has(Rule.DEFAULT_DATABASE)
                ? List.of(value(Rule.DEFAULT_DATABASE), name.get(0))
                : name;
    }

    /** Whether a table's name, with or without its catalog, is the engine's own. */
    public boolean isSystemName(List<String> name) {
        List<String> local = name.subList(Math.max(0, name.size() - 2), name.size());
        return systemTables.matcher(String.join(".", name)).matches()
                || (name.size() > 2
                        && systemTables.matcher(String.join(".", local)).matches());
    }
}
