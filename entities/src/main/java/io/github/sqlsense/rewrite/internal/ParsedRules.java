package io.github.sqlsense.rewrite.internal;

import io.github.sqlsense.analysis.internal.engine.QualifiedName;
import io.github.sqlsense.ast.*;
import io.github.sqlsense.ast.internal.Landmarks;
import io.github.sqlsense.rewrite.RewriteRules;
import io.github.sqlsense.spi.Naming;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A rewrite's rules, parsed in one dialect. Immutable, so that one serves any number of texts. */
public final class ParsedRules {
    /** What holds for the rows of one table. The masks are by their columns' keys. */
    record Guard(String table, List<Fragment> filters, Map<String, Fragment> masks) {
        Stream<Fragment> fragments() {
            return Stream.concat(filters.stream(), masks.values().stream());
        }
    }

    /** A filter, which has no column, or a mask. */
    private record Rule(List<String> table, @Nullable String column, Fragment fragment) {}

    final RewriteRules given;
    final Function<String, Ast> parser;
    /** Why a rule cannot be used, or null. */
    final @Nullable Refused fault;

    private final Naming naming;
    private final Map<List<String>, Name> newNames = new HashMap<>();
    /** By the last key of their tables. */
    private final Map<String, List<Rule>> rules = new HashMap<>();

    public ParsedRules(RewriteRules given, Naming naming, Function<String, Ast> parser) {
        this.given = given;
        this.naming = naming;
        this.parser = parser;
        Refused refused = null;
        try {
            given.tables().forEach((table, name) -> newNames.put(keys(table, 1), newName(name)));
            given.filters().forEach((table, condition) -> add(keys(table, 1), null, condition));
            given.masks().forEach((column, mask) -> {
                List<String> keys = keys(column, 2);
                add(keys.subList(0, keys.size() - 1), keys.get(keys.size() - 1), mask);
            });
        } catch (Refused e) {
            refused = e;
        }
        fault = refused;
    }

    public boolean isOf(RewriteRules other) {
        return given.equals(other);
    }

    /** A key that no name could match would leave its table unguarded, so it is refused. */
    private List<String> keys(String name, int fewest) {
        QualifiedName parsed = QualifiedName.parse(name, naming);
        String unquoted = name.replaceAll("(%1$s[^%1$s]*+%1$s)++".formatted(naming.quote()), "q")
                .strip();
        if (parsed.size() < fewest || parsed.keys().contains("") || !unquoted.matches("[^\\s'\"`,;()]++")) {
            throw new Refused(fewest == 1 ? "invalid-rule.name" : "invalid-rule.column", name);
        }
        return parsed.keys();
    }

    private Name newName(String text) {
        Ast ast = parser.apply("SELECT 1 FROM " + text.strip());
        List<NamedTable> tables = ast.findAll(NamedTable.class);
        Name name = ast.errors().isEmpty() && tables.size() == 1 ? tables.get(0).name() : null;
        if (name == null
                || name.isComputed()
                || !name.text().equals(text.strip())
                || Landmarks.parts(name, 0, 1) == null) {
            throw new Refused("invalid-rule.name", text);
        }
        return name;
    }

    /** A rule for {@code a.b} also guards {@code "a.b"}, since lineage shows the two alike. */
    private static List<String> undotted(List<String> name) {
        return name.stream().flatMap(part -> Stream.of(part.split("\\.", -1))).toList();
    }

    private void add(List<String> keys, @Nullable String column, String text) {
        List<String> table = undotted(keys);
        rules.computeIfAbsent(table.get(table.size() - 1), key -> new ArrayList<>())
                .add(new Rule(table, column, new Fragment(text, parser)));
    }

    boolean guards() {
        return !rules.isEmpty();
    }

    boolean renames() {
        return !newNames.isEmpty();
    }

    /** The new name of the table that is written and completed in these ways, or null. */
    @Nullable
    Name newName(List<String> written, List<String> completed, List<String> database) {
        List<String> full = folded(completed);
        Name name = newNames.getOrDefault(full, newNames.get(written));
        boolean inDatabase = full.size() == database.size() + 1
                && full.subList(0, database.size()).equals(folded(database));
        return name == null && inDatabase ? newNames.get(full.subList(database.size(), full.size())) : name;
    }

    /** All that may hold for a table: the rules whose names agree with its own, as far as both go from the right. */
    @Nullable
    Guard guard(List<String> name) {
        List<String> table = undotted(folded(name));
        String last = table.get(table.size() - 1);
        Guard guard = null;
        for (Rule rule : rules.getOrDefault(last, List.of())) {
            int shared = Math.min(rule.table().size(), table.size());
            if (tail(rule.table(), shared).equals(tail(table, shared))) {
                guard = guard != null
                        ? guard
                        : new Guard(
                                naming.key(name.get(name.size() - 1), true), new ArrayList<>(), new LinkedHashMap<>());
                if (rule.column() == null) {
                    guard.filters().add(rule.fragment());
                } else if (guard.masks().put(rule.column(), rule.fragment()) != null) {
                    throw new Refused("invalid-rule.twice", last + "." + rule.column());
                }
            }
        }
        return guard;
    }

    private List<String> folded(List<String> stored) {
        return stored.stream().map(part -> naming.key(part, true)).toList();
    }

    private static List<String> tail(List<String> name, int parts) {
        return name.subList(name.size() - parts, name.size());
    }

    /** Whether the dialect takes a statement. */
    boolean takes(String statement) {
        return parser.apply(statement).errors().isEmpty();
    }
}
