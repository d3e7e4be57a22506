package io.github.sqlsense.internal.mysql;

import io.github.sqlsense.core.internal.Language;
import io.github.sqlsense.core.internal.Source;
import io.github.sqlsense.core.internal.profile.Feature;
import io.github.sqlsense.core.internal.scan.TokenTypes;
import io.github.sqlsense.core.internal.scan.Tokens;
import io.github.sqlsense.internal.embedded.Embedded;
import io.github.sqlsense.internal.embedded.EmbeddedFinder;
import io.github.sqlsense.internal.embedded.StringConstants;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Finds the text of {@code PREPARE}: a string, or a user variable that the script has set to one. */
final class PreparedConstants implements EmbeddedFinder {
    private static final Set<String> HOSTS = Set.of("SET", "PREPARE", "CREATE", "ALTER");
    private static final Set<String> BEFORE_TARGET = Set.of("SET", ",");
    private static final Set<String> AFTER_TARGET = Set.of("=", ":=");
    private static final Set<Integer> AFTER_VALUE = Set.of(TokenTypes.SEMICOLON, TokenTypes.COMMA, TokenTypes.END);
    /** How many tokens {@code @s} stands before its use in {@code SET @s = '…'; PREPARE p FROM @s}. */
    private static final int JUST_BEFORE = 7;

    /** Where a string token stands. */
    private record Constant(int start, int end, boolean backslashes) {}

    private final Source source;
    private final Map<String, Constant> variables = new HashMap<>();

    PreparedConstants(Source source) {
        this.source = source;
    }

    @Override
    public List<Embedded> find(Tokens tokens, TokenTypes types) {
        String verb = types.name(tokens.type(0));
        if (verb.equals("CALL") || verb.equals("ClientCommand")) {
            variables.clear();
        }
        if (variables.isEmpty() && !HOSTS.contains(verb)) {
            return List.of();
        }
        List<Embedded> found = new ArrayList<>(0);
        int variable = types.type("UserVariable");
        int prepare = types.type("PREPARE");
        int[] all = tokens.types();
        for (int at = 0, count = tokens.count(); at < count; at++) {
            if (at >= 3
                    && all[at - 3] == prepare
                    && types.name(tokens.type(at - 1)).equals("FROM")) {
                Constant text = tokens.type(at) == variable ? valueOf(tokens, types, at) : constant(tokens, types, at);
                found.add(Embedded.of(
                        at,
                        text == null
                                ? null
                                : StringConstants.value(source, text.start(), text.end(), text.backslashes())));
            } else if (all[at] == variable) {
                // Any other mention may change it, as INTO does.
                Constant value = verb.equals("SET") ? assigned(tokens, types, at) : null;
                variables.compute(name(tokens, at), (name, old) -> value);
            }
        }
        return found;
    }

    /** In a stored program any branch may have set the variable, unless the statement just before did. */
    private @Nullable Constant valueOf(Tokens tokens, TokenTypes types, int use) {
        if (use == 3) {
            return variables.get(name(tokens, use));
        }
        int set = use - JUST_BEFORE;
        return types.name(tokens.type(set - 1)).equals("SET")
                        && name(tokens, set).equals(name(tokens, use))
                ? assigned(tokens, types, set)
                : null;
    }

    private static @Nullable Constant assigned(Tokens tokens, TokenTypes types, int variable) {
        boolean target = BEFORE_TARGET.contains(types.name(tokens.type(variable - 1)))
                && AFTER_TARGET.contains(types.name(tokens.type(variable + 1)));
        return target ? constant(tokens, types, variable + 2) : null;
    }

    private static @Nullable Constant constant(Tokens tokens, TokenTypes types, int at) {
        Language language = tokens.language();
        return types.name(tokens.type(at)).equals("StringLiteral") && AFTER_VALUE.contains(tokens.type(at + 1))
                ? new Constant(
                        tokens.start(at),
                        tokens.end(at),
                        language == null || language.profile().has(Feature.BACKSLASH_ESCAPES))
                : null;
    }

    private String name(Tokens tokens, int at) {
        return source.text()
                .substring(tokens.start(at), tokens.end(at))
                .replace("'", "")
                .replace("\"", "")
                .replace("`", "")
                .toLowerCase(Locale.ROOT);
    }
}
