package io.github.sqlsense.completion.internal;

import io.github.sqlsense.analysis.internal.engine.QualifiedName;
import io.github.sqlsense.ast.internal.Strings;
import io.github.sqlsense.core.internal.Language;
import io.github.sqlsense.core.internal.parse.Walk;
import io.github.sqlsense.core.internal.scan.Scanner;
import io.github.sqlsense.core.internal.scan.TokenTypes;
import io.github.sqlsense.core.internal.scan.Tokens;
import io.github.sqlsense.spi.Naming;
import io.github.sqlsense.syntax.TokenKind;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/**
 * The caret, classified: all that the providers of items go by.
 *
 * @param first the first token of the caret's statement
 * @param walk the walk up to the caret's word
 * @param candidates what the grammar allows there
 */
record Site(Language language, Probe probe, int first, Walk walk, Candidates candidates) {
    static boolean isNamePart(TokenKind kind) {
        return kind == TokenKind.IDENTIFIER
                || kind == TokenKind.KEYWORD
                || kind == TokenKind.QUOTED_IDENTIFIER
                || kind == TokenKind.TEMPLATE;
    }

    CaretWord word() {
        return probe.word();
    }

    /** The keyword, symbol or name of the type of a token of the statement. */
    String tokenName(int index) {
        return language.types()
                .name(index < first ? TokenTypes.END : probe.tokens().type(index));
    }

    /** The statement's first keyword. */
    String verb() {
        return tokenName(first);
    }

    /** The token after the caret's word. */
    String following() {
        return tokenName(probe.index() + 1);
    }

    /** The first token of the dotted name that the caret's word ends. */
    int nameStart() {
        Tokens tokens = probe.tokens();
        int start = probe.index();
        while (start - 2 >= first && tokens.type(start - 1) == TokenTypes.DOT && isNamePart(tokens.kind(start - 2))) {
            start -= 2;
        }
        return start;
    }

    boolean isAfterDot() {
        return tokenName(probe.index() - 1).equals(".");
    }

    /** The parts before the caret's word; there may be none. */
    QualifiedName qualifier() {
        List<String> parts = new ArrayList<>();
        List<String> keys = new ArrayList<>();
        for (int index = nameStart(); index < probe.index(); index += 2) {
            boolean quoted = probe.tokens().kind(index) == TokenKind.QUOTED_IDENTIFIER;
            String part = quoted ? Strings.unquoteName(probe.spelling(index)) : probe.spelling(index);
            parts.add(part);
            keys.add(language.dialect().naming().key(part, quoted));
        }
        return new QualifiedName(parts, keys, false);
    }

    /** Keywords in the letter case of the statement's first one. */
    String cased(String keywords) {
        boolean lower = first < probe.index()
                && Character.isLowerCase(probe.spelling(first).charAt(0));
        return lower ? keywords.toLowerCase(Locale.ROOT) : keywords;
    }

    /** A stored name as it must be written here. */
    String written(String name) {
        return word().form() == CaretWord.Form.QUOTED_NAME || needsQuotes(name, walk)
                ? language.dialect().naming().quoted(name)
                : name;
    }

    /** A column's name as it must be written in any expression. */
    String writtenAnywhere(String name) {
        Walk inList = Words.of(language).start().take(language.types().type("SELECT"));
        return needsQuotes(name, inList) ? language.dialect().naming().quoted(name) : name;
    }

    private boolean needsQuotes(String name, Walk before) {
        Naming naming = language.dialect().naming();
        if (!naming.key(name, false).equals(naming.key(name, true))) {
            return true;
        }
        // Only the scanner knows a word: MySQL's COUNT is a keyword only before a bracket.
        String sample = "( " + name + " )";
        Tokens tokens = new Tokens(3, Integer.MAX_VALUE);
        new Scanner(sample, language.alphabet(), false, tokens, null).scan();
        if (tokens.count() != 3 || tokens.end(1) - tokens.start(1) != name.length()) {
            return true;
        }
        int type = tokens.type(1);
        Words words = Words.of(language);
        return type != TokenTypes.WORD
                && (!language.types().isKeyword(type) || words.isClauseWord(type) || !words.takesAsName(before, type));
    }
}
