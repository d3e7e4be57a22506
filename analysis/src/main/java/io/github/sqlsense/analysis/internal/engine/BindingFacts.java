package io.github.sqlsense.analysis.internal.engine;

import io.github.sqlsense.analysis.internal.type.FactLine;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A dialect's {@code binding.txt}, which docs/new-dialect.md describes. A dialect may have none. */
public final class BindingFacts {
    static final String FILE = "binding.txt";

    /** A way of an engine that is either there or not. The file spells it in lower case, with hyphens. */
    public enum Rule {
        /** A column that is cast, collated or subscripted keeps its name. */
        CASTS_KEEP_NAMES,
        /** Even with RECURSIVE, a common table expression sees none of those after it. */
        RECURSION_LOOKS_BACK,
        /** A new name without a database leaves a table in its own. */
        RENAME_KEEPS_DATABASE,
        /** The engine puts a variable's value into the text before it reads that, inside strings too. */
        FILLS_VARIABLES_IN,
        /** EXPLAIN without ANALYZE may run functions of the statement. */
        EXPLAIN_RUNS_FUNCTIONS,
        /** A field of a row may be named without its column. */
        BARE_FIELDS,
        /** One WITH may define a name twice, and the later hides the earlier. */
        REPEATED_CTES,
        /** In ON, a name may be that of two columns of one subquery. */
        TWINS_IN_ON,
        /** After {@code GROUP BY a.city}, the key may be called {@code city}, whether it is a field or a column. */
        GROUPED_FIELDS,
        /** UNNEST of an array of rows gives a column for each field. */
        UNNEST_SPREADS_ROWS
    }

    /** How a function's arguments become its result. The file spells it as it does a {@link Rule}. */
    public enum Layout {
        /** It gives the columns that are listed: the first list for an array, and the second, if any, for a map. */
        COLUMNS,
        /** It gives one column, which has the name of its alias or else of the function. */
        ONE_COLUMN,
        /** It gives a column for each field of the structs in an array. */
        COLUMN_PER_FIELD,
        /** It gives a numbered column for each argument after the first. */
        COLUMN_PER_ARGUMENT,
        /** It lays its other arguments out in as many rows as the first says, under numbered columns. */
        STACKED,
        /** It makes a struct whose fields have the names of the arguments. */
        STRUCT_OF_VALUES,
        /** It makes a struct of names and values in turn. */
        STRUCT_OF_PAIRS,
        /** It reads the table whose name is in its first argument, a string. */
        READS_TABLE,
        /** As a key or a result, it adds a column of its own name to its SELECT. */
        ADDS_COLUMN
    }

    /**
     * What is known of a function's result.
     *
     * @param names the lists of the columns' names, or the prefix of numbered ones
     */
    public record Result(Layout layout, List<List<String>> names) {}

    private final Map<String, Integer> numbered = new HashMap<>();
    private final Map<String, Result> results = new HashMap<>();
    private final Set<Rule> rules = EnumSet.noneOf(Rule.class);
    private final List<String> bareFunctions = new ArrayList<>();
    private String valuesPrefix = "";
    private final NamePatterns internalNames;
    private final List<String> versionedComments = new ArrayList<>();
    private final NamePatterns rowFunctions;
    private final NamePatterns tightCalls;
    private final NamePatterns fileFormats;
    private final boolean addsColumns;

    /** Refuses a line with a key that it does not know. */
    public BindingFacts(String file, String text) {
        Map<String, List<String>> lists = new HashMap<>();
        for (FactLine line : FactLine.of(file, text)) {
            switch (line.key()) {
                case "numbered" -> words(line.subject()).forEach(prefix -> numbered.put(prefix, firstNumber(line)));
                case "rules" -> words(line.value()).forEach(word -> rules.add(constant(Rule.class, word, line)));
                case "values-columns" -> valuesPrefix = line.value();
                case "bare-functions" -> bareFunctions.addAll(words(line.value()));
                case "versioned-comments" -> versionedComments.addAll(words(line.value()));
                case "internal-names", "row-functions", "tight-calls", "file-formats" ->
                    lists.computeIfAbsent(line.key(), key -> new ArrayList<>()).addAll(words(line.value()));
                default -> {
                    Result result = result(constant(Layout.class, line.key(), line), line);
                    words(line.subject()).forEach(function -> results.put(function, result));
                }
            }
        }
        addsColumns = results.values().stream().anyMatch(result -> result.layout() == Layout.ADDS_COLUMN);
        internalNames = NamePatterns.of(lists.getOrDefault("internal-names", List.of()));
        rowFunctions = NamePatterns.of(lists.getOrDefault("row-functions", List.of()));
        tightCalls = NamePatterns.of(lists.getOrDefault("tight-calls", List.of()));
        fileFormats = NamePatterns.of(lists.getOrDefault("file-formats", List.of()));
    }

    private static Result result(Layout layout, FactLine line) {
        List<List<String>> names =
                FactLine.choices(line.value()).stream().map(BindingFacts::words).toList();
        boolean needsNames =
                layout == Layout.COLUMNS || layout == Layout.COLUMN_PER_ARGUMENT || layout == Layout.STACKED;
        if (line.subject().isEmpty() || needsNames == names.isEmpty()) {
            throw line.refused(needsNames ? "it needs functions, ' = ' and names" : "it takes only functions");
        }
        return new Result(layout, names);
    }

    private static int firstNumber(FactLine line) {
        if (!line.value().equals("0") && !line.value().equals("1")) {
            throw line.refused("columns count from 0 or from 1");
        }
        return Integer.parseInt(line.value());
    }

    private static <E extends Enum<E>> E constant(Class<E> type, String word, FactLine line) {
        return EnumSet.allOf(type).stream()
                .filter(each ->
                        each.name().toLowerCase(Locale.ROOT).replace('_', '-').equals(word))
                .findFirst()
                .orElseThrow(() -> line.refused("'" + word + "' is not known"));
    }

    private static List<String> words(String text) {
        return text.isEmpty() ? List.of() : List.of(text.split(" +", -1));
    }

    public boolean has(Rule rule) {
        return rules.contains(rule);
    }

    /** What a function of this lower-case name gives; null if the file does not say. */
    public @Nullable Result result(String function) {
        return results.get(function);
    }

    /** Whether any function has the layout {@link Layout#ADDS_COLUMN}. */
    public boolean addsColumns() {
        return addsColumns;
    }

    /** The number of the first column that is named by this lower-case prefix and its position; else null. */
    public @Nullable Integer firstNumber(String prefix) {
        return numbered.get(prefix);
    }

    /** The name of a column of VALUES at its place from 0; null if it has none. */
    public @Nullable String valuesColumn(int index) {
        Integer first = firstNumber(valuesPrefix.toLowerCase(Locale.ROOT));
        return first == null ? null : valuesPrefix + (first + index);
    }

    /** Whether the file says how the engine numbers columns. If not, any name with a number may be such a one. */
    public boolean knowsNumbering() {
        return !numbered.isEmpty();
    }

    List<String> bareFunctions() {
        return bareFunctions;
    }

    /** Whether the engine may give this name to a column whose text does not hold it. */
    public boolean isInternalName(String name) {
        return internalNames.matches(name);
    }

    /** Whether a built-in function takes any row, so that {@code t.count} is {@code count(t)}. */
    public boolean isRowFunction(String name) {
        return rowFunctions.matches(name);
    }

    /** Whether a name is the built-in function's only if its bracket follows with no space between. */
    public boolean isTightCall(String name) {
        return tightCalls.matches(name);
    }

    /** Whether a table's qualifier is a format, so that the rest of the name is a path. */
    public boolean isFileFormat(String name) {
        return fileFormats.matches(name);
    }

    /** How the comments start that some servers run as SQL. */
    public List<String> versionedComments() {
        return versionedComments;
    }
}
