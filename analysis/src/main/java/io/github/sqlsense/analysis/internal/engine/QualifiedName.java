package io.github.sqlsense.analysis.internal.engine;

import io.github.sqlsense.ast.Name;
import io.github.sqlsense.ast.internal.NamePart;
import io.github.sqlsense.spi.Naming;
import java.util.ArrayList;
import java.util.List;

/**
 * A name as a value, apart from any place in a text. A part that is missing from broken SQL is empty.
 *
 * @param parts the parts without their quotes, in the letter case written
 * @param keys the parts in the form that {@link Naming#key} compares
 * @param computed whether the name is known only when the statement runs, so that the parts are just its text
 */
public record QualifiedName(List<String> parts, List<String> keys, boolean computed) {
    /** What qualifies a name that has no qualifier. It alone has no parts. */
    public static final QualifiedName NONE = new QualifiedName(List.of(), List.of(), false);

    public static QualifiedName of(Name name) {
        return new QualifiedName(name.parts(), name.keys(), name.isComputed());
    }

    /** A name of one part. */
    public static QualifiedName of(String word, boolean quoted, Naming naming) {
        return new QualifiedName(List.of(word), List.of(naming.key(word, quoted)), false);
    }

    /** Reads a dotted name that a string holds, with any quotes. */
    public static QualifiedName parse(String text, Naming naming) {
        List<NamePart> written = NamePart.split(text, naming.quote());
        return new QualifiedName(
                written.stream().map(NamePart::word).toList(),
                written.stream()
                        .map(part -> naming.key(part.word(), part.quoted()))
                        .toList(),
                false);
    }

    public int size() {
        return parts.size();
    }

    public String part(int index) {
        return parts.get(index);
    }

    public String key(int index) {
        return keys.get(index);
    }

    public String last() {
        return parts.get(parts.size() - 1);
    }

    public String lastKey() {
        return keys.get(keys.size() - 1);
    }

    public String dotted() {
        return String.join(".", parts);
    }

    /** The parts from one index up to, but without, another. */
    public QualifiedName slice(int from, int to) {
        return new QualifiedName(parts.subList(from, to), keys.subList(from, to), computed);
    }

    /** This name as the qualifier of another. */
    public QualifiedName then(QualifiedName next) {
        return parts.isEmpty()
                ? next
                : new QualifiedName(concat(parts, next.parts), concat(keys, next.keys), computed || next.computed);
    }

    /** The parts as the engine would store them: folded where it folds, and else as written. */
    public List<String> stored(Naming naming) {
        return naming.storesKeys() ? keys : parts;
    }

    /** The last part as the engine would store it. */
    public String storedLast(Naming naming) {
        return stored(naming).get(parts.size() - 1);
    }

    private static List<String> concat(List<String> first, List<String> second) {
        List<String> both = new ArrayList<>(first);
        both.addAll(second);
        return List.copyOf(both);
    }
}
