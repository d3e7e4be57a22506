package io.github.sqlsense.analysis.internal.type;

import io.github.sqlsense.analysis.SqlType.Kind;
import io.github.sqlsense.ast.Clause;
import io.github.sqlsense.ast.DataType;
import io.github.sqlsense.ast.Name;
import io.github.sqlsense.ast.OutputColumn;
import io.github.sqlsense.core.internal.Lists;
import io.github.sqlsense.spi.Lexicon;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Reads the types that statements declare. The caller asks {@link Type#isWithinLimits} of what it keeps.
 *
 * @param created the type that a statement made under a name, or null
 */
public record TypeReader(TypeTable table, Function<Name, @Nullable Type> created) {
    private static final int LONGEST_NUMBER = 18;

    public Type read(DataType node) {
        return read(node, 1);
    }

    /** A struct's field or a function's output. It has an empty name if it has none, and an unknown type likewise. */
    public Member read(OutputColumn column) {
        return member(column, 1);
    }

    private Member member(OutputColumn column, int depth) {
        DataType declared = column.type();
        Name name = column.name();
        Type type = declared == null ? Type.UNKNOWN : read(declared, depth);
        return new Member(
                name == null ? "" : name.last(), column.notNull() ? type.withNullable(false) : type, column.comment());
    }

    private Type read(DataType node, int depth) {
        Type type = depth > Type.MAX_DEPTH ? Type.UNKNOWN : unmarked(node, depth);
        return node.notNull() ? type.withNullable(false) : type;
    }

    private Type unmarked(DataType node, int depth) {
        Name name = node.typeName();
        String phrase = name == null || name.parts().size() == 1 ? node.name() : name.lastKey();
        if (name != null && (name.isQuoted(0) || name.parts().size() > 1) && table.find('"' + phrase + '"') != null) {
            // PostgreSQL's "char" is not its char.
            phrase = '"' + phrase + '"';
        }
        String lower = phrase.toLowerCase(Locale.ROOT);
        boolean builtIn = table.find(lower) != null;
        Type made = name == null || (builtIn && name.parts().size() == 1) ? null : created.apply(name);
        if (made != null) {
            return made;
        }
        Type type = scalar(builtIn ? lower : phrase, node);
        if (type.kind() == Kind.STRUCT) {
            return type.withMembers(Lists.map(node.members(), field -> member(field, depth + 1)));
        }
        return type.isNested()
                ? TypeTable.holding(type, Lists.map(node.elements(), element -> read(element, depth + 1)))
                : type;
    }

    private Type scalar(String phrase, DataType node) {
        List<String> words =
                new ArrayList<>(phrase.indexOf(' ') < 0 ? List.of(phrase) : List.of(phrase.split(" ", -1)));
        for (Clause clause : node.clauses()) {
            if (clause.keywords().contains("UNSIGNED") || clause.keywords().contains("ZEROFILL")) {
                words.add("unsigned");
            }
        }
        Type bare = table.scalar(words, List.of());
        if (node.arguments().isEmpty()) {
            return bare;
        }
        if (bare.kind() == Kind.ENUM || bare.kind() == Kind.SET) {
            return bare.withValues(node.arguments());
        }
        return table.scalar(words, Lists.map(Lists.filter(node.arguments(), TypeReader::isSize), Long::valueOf));
    }

    private static boolean isSize(String text) {
        int first = text.startsWith("-") ? 1 : 0;
        int end = first;
        while (end < text.length() && Lexicon.isDigit(text.charAt(end))) {
            end++;
        }
        return end == text.length() && end > first && end - first <= LONGEST_NUMBER;
    }
}
