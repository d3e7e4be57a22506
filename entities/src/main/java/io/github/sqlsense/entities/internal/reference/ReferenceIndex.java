package io.github.sqlsense.entities.internal.reference;

import io.github.sqlsense.analysis.internal.scope.BoundStatement;
import io.github.sqlsense.analysis.internal.scope.Shape;
import io.github.sqlsense.ast.Name;
import io.github.sqlsense.catalog.Column;
import io.github.sqlsense.entities.Reference;
import io.github.sqlsense.syntax.Position;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** What each name of a script stands for. It belongs to one call. */
public final class ReferenceIndex {
    private final DefinitionSites sites = new DefinitionSites();
    private final IdentityHashMap<Shape, List<Column>> listed = new IdentityHashMap<>();
    /** By where they start. */
    private final TreeMap<Integer, Mention> mentions = new TreeMap<>();

    private @Nullable Map<Object, List<Position>> bySymbol;

    /** Adds all the names of the script's next statement. */
    public void add(BoundStatement bound) {
        addWhere(bound, name -> true);
    }

    /**
     * Adds only the name at a caret, given the index of the character after it, and tells whether a later statement may
     * hold that.
     */
    public boolean addAt(BoundStatement bound, int index) {
        addWhere(bound, name -> name.start() <= index && index <= name.end());
        return mentions.isEmpty() && bound.typed().parsed().program().start() <= index;
    }

    private void addWhere(BoundStatement bound, Predicate<Name> wanted) {
        MentionReader reader = new MentionReader(bound, sites, listed);
        bound.forEachNode(node -> {
            if (node instanceof Name name && wanted.test(name)) {
                reader.read(name)
                        .forEach(mention -> mentions.putIfAbsent(mention.word().startIndex(), mention));
            }
        });
        sites.note(bound);
    }

    private Optional<Mention> mentionAt(int index) {
        return Optional.ofNullable(mentions.floorEntry(index))
                .map(Map.Entry::getValue)
                .filter(mention -> mention.holds(index));
    }

    /** What the name at a caret stands for. */
    public Optional<Reference> at(int index) {
        return mentionAt(index).map(Mention::reference);
    }

    /** Every name, in source order, each at its last word. */
    public List<Reference> all() {
        List<Reference> all = new ArrayList<>();
        for (Mention mention : mentions.values()) {
            Reference whole = mention.reference();
            if (mention.word().endIndex() == whole.position().endIndex()) {
                all.add(new Reference(
                        whole.kind(),
                        whole.name(),
                        mention.word(),
                        whole.definition(),
                        whole.table(),
                        whole.dataType(),
                        whole.comment(),
                        whole.columns()));
            }
        }
        return List.copyOf(all);
    }

    /** The words that stand for the same thing as the one at a caret, in source order. */
    public List<Position> occurrences(int index) {
        Map<Object, List<Position>> places = bySymbol == null ? new HashMap<>() : bySymbol;
        if (bySymbol == null) {
            for (Mention mention : mentions.values()) {
                if (mention.word().endIndex() == mention.reference().position().endIndex()) {
                    places.computeIfAbsent(mention.symbol(), symbol -> new ArrayList<>())
                            .add(mention.word());
                }
            }
            bySymbol = places;
        }
        return mentionAt(index)
                .map(mention -> List.copyOf(places.getOrDefault(mention.symbol(), List.of())))
                .orElse(List.of());
    }
}
