package io.github.sqlsense.core.internal.antlr;

import io.github.sqlsense.core.internal.Language;
import io.github.sqlsense.core.internal.Settings;
import io.github.sqlsense.core.internal.Source;
import io.github.sqlsense.core.internal.scan.Masks;
import io.github.sqlsense.core.internal.scan.Scanner;
import io.github.sqlsense.core.internal.scan.TokenTypes;
import io.github.sqlsense.core.internal.scan.Tokens;
import io.github.sqlsense.syntax.Position;
import java.util.ArrayDeque;
import java.util.Queue;
import org.antlr.v4.runtime.ANTLRInputStream;
import org.antlr.v4.runtime.CommonToken;
import org.antlr.v4.runtime.Lexer;
import org.antlr.v4.runtime.Token;
import org.antlr.v4.runtime.Vocabulary;
import org.antlr.v4.runtime.VocabularyImpl;
import org.antlr.v4.runtime.atn.ATN;
import org.antlr.v4.runtime.atn.ATNType;
import org.antlr.v4.runtime.atn.LexerATNSimulator;
import org.antlr.v4.runtime.atn.PredictionContextCache;
import org.antlr.v4.runtime.dfa.DFA;
import org.antlr.v4.runtime.misc.Interval;
import org.jspecify.annotations.Nullable;

/**
 * The scanner as an ANTLR lexer, with the token types of the generated parser. What the parser skips is on the hidden
 * channel.
 */
@SuppressWarnings("deprecation") // Only ANTLRInputStream counts UTF-16 units, as our positions do.
public final class AntlrLexer extends Lexer {
    private final Language language;
    private final Settings settings;
    private final ATN atn = new ATN(ATNType.LEXER, 0);
    private final Queue<Token> ready = new ArrayDeque<>();
    private @Nullable Scanner scanner;
    private Source source = new Source("");

    public AntlrLexer(Language language, String text, Settings settings) {
        super(new ANTLRInputStream(text));
        this.language = language;
        this.settings = settings;
        _interp = new LexerATNSimulator(this, atn, new DFA[0], new PredictionContextCache());
    }

    @Override
    public Token nextToken() {
        if (scanner == null) {
            source = new Source(_input.size() == 0 ? "" : _input.getText(Interval.of(0, _input.size() - 1)));
            scanner = new Scanner(
                    Masks.apply(source.text(), settings),
                    language.alphabet(),
                    settings.templates(),
                    new Tokens(1, 1),
                    (type, kind, start, end) -> ready.add(token(type, start, end)));
        }
        if (ready.isEmpty() && scanner.scan() == Scanner.Stop.STATEMENT_END && !scanner.previousIs(";")) {
            // A client's command ends with its line, which the grammar must see as a semicolon.
            ready.add(token(TokenTypes.SEMICOLON, scanner.position(), scanner.position()));
        }
        int end = source.text().length();
        _token = ready.isEmpty() ? token(Token.EOF, end, end) : ready.remove();
        return _token;
    }

    private Token token(int type, int start, int end) {
        int channel = type == TokenTypes.END ? HIDDEN : DEFAULT_TOKEN_CHANNEL;
        int known = type == TokenTypes.PLACEHOLDER ? TokenTypes.WORD : type;
        CommonToken token = new CommonToken(_tokenFactorySourcePair, known, channel, start, end - 1);
        Position position = source.position(start, end);
        token.setLine(position.startLine());
        token.setCharPositionInLine(position.startColumn() - 1);
        return token;
    }

    @Override
    public void reset() {
        super.reset();
        scanner = null;
        ready.clear();
    }

    @Override
    public Vocabulary getVocabulary() {
        String[] names = language.automaton().tokenNames().toArray(new String[0]);
        names[TokenTypes.END] = "Hidden";
        return new VocabularyImpl(new String[0], names);
    }

    @Override
    public String[] getRuleNames() {
        return new String[0];
    }

    @Override
    public String getGrammarFileName() {
        return language.dialect().name();
    }

    @Override
    public ATN getATN() {
        return atn;
    }
}
