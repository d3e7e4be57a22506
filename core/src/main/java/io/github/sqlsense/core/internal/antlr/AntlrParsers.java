package io.github.sqlsense.core.internal.antlr;

import io.github.sqlsense.core.internal.Language;
import io.github.sqlsense.core.internal.Settings;
import io.github.sqlsense.spi.Dialect;
import java.lang.reflect.Constructor;
import java.util.Arrays;
import org.antlr.v4.runtime.CommonTokenStream;
import org.antlr.v4.runtime.Lexer;
import org.antlr.v4.runtime.Parser;
import org.antlr.v4.runtime.TokenStream;
import org.antlr.v4.runtime.atn.ATN;
import org.antlr.v4.runtime.atn.ParserATNSimulator;
import org.antlr.v4.runtime.atn.PredictionContextCache;
import org.antlr.v4.runtime.dfa.DFA;

/** Makes a dialect's generated parser, on caches of our own: the generated ones are static and grow without bound. */
public final class AntlrParsers {
    private static final int MOST_DFA_STATES = 5000;

    private final Constructor<? extends Parser> constructor;
    private DFA[] decisions = new DFA[0];
    private PredictionContextCache contexts = new PredictionContextCache();

    private AntlrParsers(Language language) {
        Dialect dialect = language.dialect();
        try {
            constructor = Class.forName(
                            dialect.parserClass(), true, dialect.getClass().getClassLoader())
                    .asSubclass(Parser.class)
                    .getConstructor(TokenStream.class);
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException("The dialect " + dialect.name() + " lacks its generated parser", e);
        }
    }

    /** Only here is ANTLR's runtime loaded, so the other services run beside any version of it. */
    public static Lexer lexer(Language language, String text, Settings settings) {
        return new AntlrLexer(language, text, settings);
    }

    public static Parser parser(Language language, String text, Settings settings) {
        return language.derived(AntlrParsers.class, AntlrParsers::new).create(lexer(language, text, settings));
    }

    private synchronized Parser create(Lexer lexer) {
        Parser parser;
        try {
            parser = constructor.newInstance(new CommonTokenStream(lexer));
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException("Cannot make a " + constructor.getName(), e);
        }
        ATN atn = parser.getATN();
        if (decisions.length == 0
                || Arrays.stream(decisions).mapToInt(dfa -> dfa.states.size()).sum() > MOST_DFA_STATES) {
            decisions = new DFA[atn.getNumberOfDecisions()];
            Arrays.setAll(decisions, decision -> new DFA(atn.getDecisionState(decision), decision));
            contexts = new PredictionContextCache();
        }
        parser.setInterpreter(new ParserATNSimulator(parser, atn, decisions, contexts));
        parser.removeErrorListeners();
        return parser;
    }
}
