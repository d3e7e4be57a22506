package io.github.sqlsense.compiler.nodes;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The groups, nodes and enums that the description files declare. */
final class Description {
    private static final Pattern ENTRY = Pattern.compile("(group|node|enum) (\\w+)(?: is ([\\w, ]+))?: (.+)");
    private static final Pattern FIELD = Pattern.compile(" +(~?)(\\w+)(?: (\\[?)(\\w+)]?(\\??))?: (.+)");
    private static final Set<String> PLAIN_TYPES = Set.of("boolean", "int", "String");
    /** The nodes that are written by hand. */
    private static final Set<String> OWN_TYPES = Set.of("AstNode", "Name");
    /** What every node has already. */
    private static final Set<String> TAKEN =
            Set.of("kind", "position", "start", "end", "syntax", "parent", "children", "fields", "text", "comments");

    enum Sort {
        GROUP,
        NODE,
        ENUM
    }

    record Entry(Sort sort, String name, List<String> groups, String meaning, List<Field> fields) {}

    /** A field, or an enum's constant, whose type is empty. */
    record Field(String name, String type, boolean list, boolean optional, boolean hidden, String meaning) {}

    private final Map<String, Entry> entries = new LinkedHashMap<>();

    /** Adds the entries of one file. */
    void read(String file, List<String> lines) {
        Entry entry = null;
        for (int number = 0; number < lines.size(); number++) {
            String line = lines.get(number);
            Matcher head = ENTRY.matcher(line);
            Matcher field = FIELD.matcher(line);
            if (head.matches() && !entries.containsKey(head.group(2))) {
                entry = entry(head);
                entries.put(entry.name(), entry);
            } else if (entry != null && field.matches() && !TAKEN.contains(field.group(2))) {
                entry.fields().add(field(field));
            } else if (!line.isBlank() && !line.startsWith("#")) {
                throw new IllegalArgumentException(file + ":" + (number + 1) + ": not a new entry or field: " + line);
            }
        }
    }

    private static Entry entry(Matcher head) {
        List<String> groups =
                head.group(3) == null ? List.of() : List.of(head.group(3).split(", *"));
        Sort sort = Sort.valueOf(head.group(1).toUpperCase(Locale.ROOT));
        return new Entry(sort, head.group(2), groups, head.group(4), new ArrayList<>());
    }

    private static Field field(Matcher line) {
        return new Field(
                line.group(2),
                Objects.requireNonNullElse(line.group(4), ""),
                "[".equals(line.group(3)),
                "?".equals(line.group(5)),
                !line.group(1).isEmpty(),
                line.group(6));
    }

    Collection<Entry> entries() {
        return entries.values();
    }

    List<Entry> nodes() {
        return entries().stream().filter(entry -> entry.sort() == Sort.NODE).toList();
    }

    /** A node's own fields, then those of its groups. */
    List<Field> allFields(Entry node) {
        List<Field> fields = new ArrayList<>(node.fields());
        node.groups().forEach(group -> fields.addAll(named(group).fields()));
        return fields;
    }

    boolean holdsNodes(Field field) {
        String type = field.type();
        return OWN_TYPES.contains(type)
                || (!PLAIN_TYPES.contains(type) && named(type).sort() != Sort.ENUM);
    }

    private Entry named(String name) {
        Entry entry = entries.get(name);
        if (entry == null) {
            throw new IllegalArgumentException("No group, node or enum is called '" + name + "'");
        }
        return entry;
    }
}
