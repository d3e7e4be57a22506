package io.github.sqlsense.core.internal;

import io.github.sqlsense.core.internal.parse.Automaton;
import io.github.sqlsense.core.internal.parse.Parser;
import io.github.sqlsense.core.internal.profile.Mark;
import io.github.sqlsense.core.internal.profile.Profile;
import io.github.sqlsense.spi.Dialect;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * A dialect's compiled grammar, and the syntaxes that have been cut from it. The tables of all releases are read only
 * when a profile differs from the default one.
 */
final class Grammar {
    private static final ClassValue<Map<String, Grammar>> LOADED = new ClassValue<>() {
        @Override
        protected Map<String, Grammar> computeValue(Class<?> type) {
            return new ConcurrentHashMap<>();
        }
    };

    private final Profile plain;
    private final Syntax plainSyntax;
    private final Map<List<Object>, Syntax> syntaxes = new HashMap<>();
    /** By the marks that are closed. */
    private final Map<BitSet, Parser> parsers = new HashMap<>();
    /** By their names' indexes. */
    private final Map<Integer, Mark> marks = new HashMap<>();

    private @Nullable Automaton allReleases;

    private Grammar(Dialect dialect) {
        plain = Profile.start(dialect, Settings.DEFAULT);
        byte[] tables = Resources.bytes(dialect.getClass(), path(".tables"));
        if (tables.length == 0) {
            throw new IllegalStateException(
                    "The dialect " + dialect.name() + " lacks its compiled grammar, " + path(".tables"));
        }
        plainSyntax = new Syntax(plain, new Parser(new Automaton(tables)));
    }

    static Grammar of(Dialect dialect) {
        Map<String, Grammar> loaded = LOADED.get(dialect.getClass());
        Grammar grammar = loaded.get(dialect.name());
        if (grammar == null) {
            grammar = loaded.computeIfAbsent(dialect.name(), name -> new Grammar(dialect));
        }
        return grammar;
    }

    static Syntax syntaxOf(Profile profile) {
        Grammar grammar = of(profile.dialect());
        return profile.release() == null && profile.syntaxFeatures() == grammar.plain.syntaxFeatures()
                ? grammar.plainSyntax
                : grammar.cut(profile);
    }

    private synchronized Syntax cut(Profile profile) {
        Automaton all = allReleases == null ? loadAllReleases() : allReleases;
        BitSet closed = closedMarks(profile);
        return syntaxes.computeIfAbsent(
                List.of(String.valueOf(profile.release()), profile.syntaxFeatures(), closed),
                key -> new Syntax(profile, parsers.computeIfAbsent(closed, same -> new Parser(all.without(closed)))));
    }

    Automaton readAllReleases() {
        byte[] tables = Resources.bytes(plain.dialect().getClass(), path(".releases.tables"));
        return tables.length == 0 ? plainSyntax.parser.automaton() : new Automaton(tables);
    }

    private Automaton loadAllReleases() {
        Automaton all = readAllReleases();
        for (int name = 0; name < all.nameCount(); name++) {
            if (all.isMark(name)) {
                marks.put(name, Mark.of(all.name(name).substring(1)));
            }
        }
        if (marks.isEmpty()) {
            parsers.put(new BitSet(), plainSyntax.parser);
        }
        allReleases = all;
        return all;
    }

    private BitSet closedMarks(Profile profile) {
        BitSet closed = new BitSet();
        marks.forEach((name, mark) -> closed.set(name, !mark.holds(profile)));
        return closed;
    }

    private String path(String ending) {
        return "/" + plain.dialect().parserClass().replace('.', '/') + ending;
    }
}
