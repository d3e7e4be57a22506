package io.github.sqlsense.internal.embedded;

import io.github.sqlsense.core.internal.Source;
import io.github.sqlsense.core.internal.scan.TokenTypes;
import io.github.sqlsense.core.internal.scan.Tokens;
import io.github.sqlsense.syntax.TokenKind;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/** Finds the text of {@code EXECUTE IMMEDIATE}, alone or in a block. */
public final class ImmediateStatements implements EmbeddedFinder {
    private static final Set<String> HOSTS = Set.of("EXECUTE", "BEGIN", "EXPLAIN");
    private static final Set<String> AFTER_TEXT = Set.of(";", "INTO", "USING");

    private final Source source;
    private final boolean backslashes;

    /** {@code backslashes} tells whether one escapes in the dialect's strings. */
    public ImmediateStatements(Source source, boolean backslashes) {
        this.source = source;
        this.backslashes = backslashes;
    }

    @Override
    public List<Embedded> find(Tokens tokens, TokenTypes types) {
        if (!HOSTS.contains(types.name(tokens.type(0)))) {
            return List.of();
        }
        List<Embedded> found = new ArrayList<>();
        for (int text = 2; text < tokens.count(); text++) {
            if (types.name(tokens.type(text - 1)).equals("IMMEDIATE")
                    && types.name(tokens.type(text - 2)).equals("EXECUTE")) {
                boolean constant = tokens.kind(text) == TokenKind.STRING
                        && (text + 1 == tokens.count() || AFTER_TEXT.contains(types.name(tokens.type(text + 1))));
                found.add(
                        constant
                                ? Embedded.of(
                                        text,
                                        StringConstants.value(
                                                source, tokens.start(text), tokens.end(text), backslashes))
                                : Embedded.of(text - 1, null));
            }
        }
        return found;
    }
}
