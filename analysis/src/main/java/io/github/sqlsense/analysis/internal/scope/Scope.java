package io.github.sqlsense.analysis.internal.scope;

import io.github.sqlsense.ast.Lambda;
import io.github.sqlsense.ast.Name;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What names can mean at a place: a chain of layers, innermost first.
 *
 * @param layer the innermost layer
 * @param parent the rest, or null
 */
public record Scope(Layer layer, @Nullable Scope parent) {
    /** A scope with nothing in it. */
    public static final Scope NONE = new Scope(new Windows(Map.of()), null);

    /** One kind of thing that is in scope. */
    public sealed interface Layer {}

    /** The items of a FROM. */
    public record Relations(From from) implements Layer {}

    /** The FROM that stands before the branches of a multi-insert, for each SELECT that has none. */
    public record SharedFrom(From from) implements Layer {}

    /** The common table expressions of one WITH, by key, and which of them can be seen from here. */
    public record Ctes(Map<String, Cte> byKey, Predicate<Cte> visible) implements Layer {}

    /**
     * A select list's columns.
     *
     * @param first whether they win over the columns of the FROM right outside
     * @param nestedOnly whether only subqueries and windows see them
     */
    public record Aliases(Shape columns, boolean first, boolean nestedOnly) implements Layer {}

    /** A lambda's parameters, which hide columns. */
    public record Parameters(Lambda lambda) implements Layer {
        /** The place of the parameter that has a key, or -1. */
        public int indexOf(String key) {
            List<Name> names = lambda.parameters();
            for (int at = 0; at < names.size(); at++) {
                if (names.get(at).lastKey().equals(key)) {
                    return at;
                }
            }
            return -1;
        }
    }

    /** The lower-case variables of a row pattern, each of which qualifies the columns of the FROM outside. */
    public record PatternVariables(Set<String> names) implements Layer {}

    /** What each named window depends on, by key. */
    public record Windows(Map<String, Field> inputs) implements Layer {}

    /** The table that the statement writes, whose columns a column list or an assignment names. */
    public record Target(BoundRelation relation) implements Layer {}

    /** The row that an INSERT was about to store. */
    public record Inserted(Shape row) implements Layer {}

    public Scope with(Layer inner) {
        return new Scope(inner, this);
    }

    public Scope with(From from) {
        return with(new Relations(from));
    }

    /** The layers of one kind, innermost first. */
    public <T extends Layer> List<T> layers(Class<T> kind) {
        List<T> found = new ArrayList<>();
        for (Scope at = this; at != null; at = at.parent) {
            if (kind.isInstance(at.layer)) {
                found.add(kind.cast(at.layer));
            }
        }
        return found;
    }

    /** The innermost layer of one kind, or null. */
    public <T extends Layer> @Nullable T innermost(Class<T> kind) {
        for (Scope at = this; at != null; at = at.parent) {
            if (kind.isInstance(at.layer)) {
                return kind.cast(at.layer);
            }
        }
        return null;
    }

    /** The innermost FROM. */
    public From from() {
        Relations relations = innermost(Relations.class);
        return relations == null ? From.empty() : relations.from();
    }

    /** The relations that a qualifier can name, innermost first. */
    public List<BoundRelation> relations() {
        List<BoundRelation> all = List.of();
        for (Scope at = this; at != null; at = at.parent) {
            if (at.layer instanceof Relations relations) {
                List<BoundRelation> more = relations.from().relations();
                all = all.isEmpty()
                        ? more
                        : Stream.concat(all.stream(), more.stream()).toList();
            }
        }
        return all;
    }

    /** The relations of the innermost FROM that has any which the first keys of a dotted name stand for. */
    public List<BoundRelation> named(List<String> keys, int length) {
        List<BoundRelation> found = List.of();
        for (Scope at = this; at != null && found.isEmpty(); at = at.parent) {
            if (at.layer instanceof Relations relations) {
                found = relations.from().named(keys, length, false);
            }
        }
        return found;
    }

    /** The named columns that a bare name can mean, innermost first. */
    public List<Field> columns() {
        List<Field> columns = new ArrayList<>();
        boolean nested = false;
        for (Scope at = this; at != null; at = at.parent, nested = true) {
            if (at.layer instanceof Relations relations) {
                columns.addAll(relations.from().columns().fields());
            } else if (at.layer instanceof Aliases aliases && (nested || !aliases.nestedOnly())) {
                columns.addAll(aliases.columns().fields());
            }
        }
        columns.removeIf(column -> column.name() == null);
        return columns;
    }

    /** The common table expressions that a table name can mean, innermost first. */
    public List<Cte> ctes() {
        return layers(Ctes.class).stream()
                .flatMap(layer -> layer.byKey().values().stream().filter(layer.visible()))
                .toList();
    }

    public @Nullable Cte cte(String key) {
        for (Scope at = this; at != null; at = at.parent) {
            if (at.layer instanceof Ctes ctes) {
                Cte cte = ctes.byKey().get(key);
                if (cte != null && ctes.visible().test(cte)) {
                    return cte;
                }
            }
        }
        return null;
    }

    /** The table whose columns a column list or an assignment names here, if there is just one. */
    public @Nullable BoundRelation target() {
        Target target = innermost(Target.class);
        return target == null ? null : target.relation();
    }
}
