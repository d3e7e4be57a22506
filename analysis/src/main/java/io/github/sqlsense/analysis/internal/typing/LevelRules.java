package io.github.sqlsense.analysis.internal.typing;

import io.github.sqlsense.analysis.SqlType.Kind;
import io.github.sqlsense.analysis.internal.type.Type;
import io.github.sqlsense.analysis.internal.typing.TypingFacts.Table;
import io.github.sqlsense.core.internal.profile.Profile;
import io.github.sqlsense.spi.Semantics;
import io.github.sqlsense.spi.Semantics.Trait;
import io.github.sqlsense.spi.Semantics.Typing;
import java.util.HashSet;
import java.util.Locale;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The rules of a dialect that has no tables of conversions, but only a {@link Typing} level. */
final class LevelRules implements TypeRules {
    private static final String UNTYPED_STRINGS = "untyped-strings";

    private enum Family {
        NUMBER,
        TEXT,
        BOOLEAN,
        DATE,
        ARRAY,
        MAP,
        STRUCT,
        OTHER
    }

    private final Semantics semantics;

    LevelRules(Semantics semantics) {
        this.semantics = semantics;
    }

    @Override
    public Set<String> knownModes() {
        return modesUpTo(Typing.STRICT, true);
    }

    @Override
    public Set<String> modes(Profile profile) {
        return modesUpTo(semantics.typing(), semantics.has(Trait.UNTYPED_STRINGS));
    }

    private static Set<String> modesUpTo(Typing last, boolean untypedStrings) {
        Set<String> modes = new HashSet<>(untypedStrings ? Set.of(UNTYPED_STRINGS) : Set.of());
        for (Typing level : Typing.values()) {
            if (level.compareTo(last) <= 0) {
                modes.add(level.name().toLowerCase(Locale.ROOT));
            }
        }
        return modes;
    }

    /** A level says what is refused, and not what comes of the rest. */
    @Override
    public @Nullable Type common(Conversions conversions, Table table, Type first, Type second) {
        boolean isNull = first.kind() == Kind.NULL || second.kind() == Kind.NULL;
        return isNull || refuses(first, second, Typing.ASSIGNMENTS) ? null : Type.UNKNOWN;
    }

    @Override
    public @Nullable Boolean allows(Conversions conversions, Table table, Type from, Type to) {
        return switch (table) {
            case COMPARE -> !refuses(from, to, Typing.OPERANDS);
            case ASSIGN ->
                (semantics.has(Trait.UNTYPED_STRINGS) && to.kind() == Kind.TEXT)
                        || !refuses(from, to, Typing.ASSIGNMENTS);
            case CAST -> true;
            default -> null;
        };
    }

    /** With no digit, only a few words can spell a number, a date or a truth value. */
    @Override
    public boolean isReadable(String text, Type type) {
        String words =
                "(?i)\\W*(?:nan|inf\\w*|now|today|tomorrow|yesterday|epoch|t|tr\\w*|f|fa\\w*|y|ye\\w*|n|no|on|of|off)\\W*";
        boolean spelt = type.isNumber() || type.isTemporal() || type.kind() == Kind.BOOLEAN;
        return !spelt
                || semantics.typing() != Typing.STRICT
                || text.chars().anyMatch(Character::isDigit)
                || text.matches(words);
    }

    private boolean refuses(Type first, Type second, Typing forTextAndNumbers) {
        Family one = familyOf(first);
        Family other = familyOf(second);
        if (one == other || one == Family.OTHER || other == Family.OTHER) {
            return false;
        }
        boolean textAndNumber = Set.of(one, other).equals(Set.of(Family.TEXT, Family.NUMBER));
        Typing needed = first.isNested() || second.isNested()
                ? Typing.COLLECTIONS
                : textAndNumber ? forTextAndNumbers : Typing.STRICT;
        return semantics.typing().compareTo(needed) >= 0;
    }

    private static Family familyOf(Type type) {
        return switch (type.kind()) {
            case INTEGER, DECIMAL, FLOAT -> Family.NUMBER;
            case TEXT -> Family.TEXT;
            case BOOLEAN -> Family.BOOLEAN;
            case DATE, TIMESTAMP -> Family.DATE;
            case ARRAY -> Family.ARRAY;
            case MAP -> Family.MAP;
            case STRUCT -> Family.STRUCT;
            default -> Family.OTHER;
        };
    }
}
