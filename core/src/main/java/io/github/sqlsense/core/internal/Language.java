package io.github.sqlsense.core.internal;

import io.github.sqlsense.core.internal.parse.Automaton;
import io.github.sqlsense.core.internal.parse.Parser;
import io.github.sqlsense.core.internal.scan.Alphabet;
import io.github.sqlsense.core.internal.scan.TokenTypes;
import io.github.sqlsense.spi.Dialect;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;

/** A dialect, loaded: all that is worked out once and shared by every thread. */
public final class Language {
    private final Dialect dialect;
    private final Parser parser;
    private final TokenTypes types;
    private final Alphabet alphabet;
    private final Map<Class<?>, Object> derived = new ConcurrentHashMap<>();

    public Language(Dialect dialect) {
        this.dialect = dialect;
        String tables = "/" + dialect.parserClass().replace('.', '/') + ".tables";
        byte[] bytes = Resources.bytes(dialect.getClass(), tables);
        if (bytes.length == 0) {
            throw new IllegalStateException("The dialect " + dialect.name() + " lacks its compiled grammar, " + tables);
        }
        parser = new Parser(new Automaton(bytes));
        types = new TokenTypes(parser.automaton().tokenNames());
        alphabet = new Alphabet(dialect.lexicon(), types);
    }

    public Dialect dialect() {
        return dialect;
    }

    public Parser parser() {
        return parser;
    }

    public Automaton automaton() {
        return parser.automaton();
    }

    public TokenTypes types() {
        return types;
    }

    public Alphabet alphabet() {
        return alphabet;
    }

    /** A service's own immutable tables for this language, made on first use. */
    public <T> T derived(Class<T> type, Function<Language, T> make) {
        Object known = derived.get(type);
        if (known == null) {
            T made = make.apply(this);
            known = derived.putIfAbsent(type, made);
            if (known == null) {
                return made;
            }
        }
        return type.cast(known);
    }

    /** A text in the dialect's resource folder; empty if there is none. */
    public String text(String file) {
        return Resources.text(dialect.getClass(), Resources.pathOf(dialect, file));
    }
}
