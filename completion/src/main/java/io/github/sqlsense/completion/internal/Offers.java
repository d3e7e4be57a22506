package io.github.sqlsense.completion.internal;

import io.github.sqlsense.completion.CompletionItem;
import io.github.sqlsense.completion.CompletionItem.Kind;
import io.github.sqlsense.core.internal.Lists;
import io.github.sqlsense.core.internal.Source;
import io.github.sqlsense.syntax.Position;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Collects items, and puts them in order. */
final class Offers {
    /** How near a name is to the caret. Its weight is on the scale of {@code likely.txt}. */
    enum Rank {
        /** What the innermost query can see, or what must be given. */
        NEAREST(9),
        /** A name that fits. */
        NAME(8.6),
        /** What a dot and the wanted name would follow. */
        QUALIFIER(6.8),
        /** A column of an outer query, or one that is only guessed. */
        FAR(7.4),
        /** What the engine has of its own, and no catalog lists. */
        SYSTEM(3);

        final double weight;

        Rank(double weight) {
            this.weight = weight;
        }
    }

    /** What a word adds that is one of the few that make sense at the caret. */
    static final double ONLY_SENSE = 3;
    /** Snippets come after the usual first words of a statement, and before the rest. */
    private static final double SNIPPET = 3.9;
    /** What a name loses that only has what is typed among its later words. */
    private static final double LATER_WORDS = -8;

    /** Room for all of an engine's functions, which are offered together, so that their map need not grow. */
    private static final int MANY_FUNCTIONS = 1024;

    private record Offer(double weight, CompletionItem item) {}

    private final Site site;
    private final CaretWord word;
    private final Position range;
    private final Source source;
    private final Ranker ranker;
    private final List<Offer> offers = new ArrayList<>();
    private final Set<String> types = new HashSet<>();
    private final Map<String, BuiltinFunction> functions = new HashMap<>(MANY_FUNCTIONS);
    private final Set<String> inserted = new HashSet<>();

    Offers(Site site, Source source) {
        this.site = site;
        this.source = source;
        word = site.word();
        ranker = new Ranker(site);
        range = source.position(word.start(), word.end());
    }

    /** Whether an item with this label would be kept. */
    boolean wants(String label) {
        return !label.isEmpty() && word.starts(label);
    }

    /** The same for a name, which is also found by its later words. */
    boolean wantsName(String name) {
        return wants(name) || word.abbreviates(name);
    }

    Ranker ranker() {
        return ranker;
    }

    /** Adds a stored name if it is wanted, in quotes where it needs them. */
    void addName(Rank rank, Kind kind, String name, @Nullable String detail, @Nullable String documentation) {
        addName(rank, 0, kind, name, detail, documentation);
    }

    /** The same, with a weight that the name's meaning adds. */
    void addName(
            Rank rank, double extra, Kind kind, String name, @Nullable String detail, @Nullable String documentation) {
        if (wantsName(name)) {
            add(rank, extra, kind, name, site.written(name), detail, documentation);
        }
    }

    /** Adds an item, unless one that inserts the same is there. Of equals, the first added comes first. */
    void add(
            Rank rank,
            double extra,
            Kind kind,
            String label,
            String insertText,
            @Nullable String detail,
            @Nullable String documentation) {
        if (inserted.add(insertText)) {
            double weight = rank.weight + extra + ranker.ofName(kind, label) + (word.starts(label) ? 0 : LATER_WORDS);
            offers.add(
                    new Offer(weight, new CompletionItem(label, kind, detail, documentation, insertText, null, range)));
        }
    }

    /** Adds several names as one item, which replaces the text from an index up to the end of the caret's word. */
    void addText(double weight, String text, String detail, int start) {
        Position replaced = source.position(start, word.end());
        offers.add(new Offer(weight, new CompletionItem(text, Kind.SNIPPET, detail, null, text, null, replaced)));
    }

    /** Adds a function, with its brackets if they are wanted. */
    void addFunction(BuiltinFunction function, boolean bracketed) {
        String name = function.name();
        String snippet = bracketed ? function.snippet() : null;
        functions.put(function.keyword(), function);
        offers.add(new Offer(
                ranker.ofFunction(function),
                new CompletionItem(
                        name, Kind.FUNCTION, function.detail(), function.documentation(), name, snippet, range)));
    }

    /** Adds a keyword, type or snippet, ranked by how common it is. */
    void addBuiltIn(
            Kind kind,
            String label,
            String insertText,
            @Nullable String snippet,
            @Nullable String detail,
            @Nullable String documentation) {
        if (kind == Kind.TYPE) {
            types.add(label);
        }
        double weight = kind == Kind.SNIPPET ? SNIPPET : ranker.ofWord(kind, label, insertText);
        offers.add(
                new Offer(weight, new CompletionItem(label, kind, detail, documentation, insertText, snippet, range)));
    }

    boolean isEmpty() {
        return offers.isEmpty();
    }

    /** Whether a keyword is there already as a type. */
    boolean hasType(String keyword) {
        return types.contains(keyword);
    }

    /** The function that a keyword names, if it is there already. */
    @Nullable
    BuiltinFunction function(String keyword) {
        return functions.get(keyword);
    }

    List<CompletionItem> ranked() {
        offers.sort((first, second) -> Double.compare(second.weight(), first.weight()));
        return Lists.map(offers, Offer::item);
    }
}
