package io.github.sqlsense.grammars.internal;

import io.github.sqlsense.core.internal.Lists;
import io.github.sqlsense.core.internal.profile.Feature;
import io.github.sqlsense.core.internal.profile.Profile;
import io.github.sqlsense.core.internal.scan.PickyReader;
import io.github.sqlsense.core.internal.scan.WordReader;
import io.github.sqlsense.spi.Cursor;
import io.github.sqlsense.spi.Lexicon;
import io.github.sqlsense.spi.Lexicon.Escape;
import io.github.sqlsense.syntax.TokenKind;
import java.util.List;

/** Spark's quotes, comments, numbers and the symbols whose meaning depends on their neighbours. */
public final class SparkLexicon {
    private static final List<String> COMPARATORS = List.of("=", "<=>", "<>", "!=", "<", "<=", ">", ">=");

    private SparkLexicon() {}

    /** Makes the lexicon. */
    public static Lexicon create(Profile profile) {
        Lexicon.Builder builder = Lexicon.builder();
        if (profile.has(Feature.NOTEBOOK)) {
            builder.reader("-%", SparkNotebook::read).statementReader(SparkState::noteCell);
        }
        boolean modern = profile.isAtLeast("4.0");
        // Before 4.0, 'it''s' is two strings.
        Escape escape = modern ? Escape.BOTH : Escape.BACKSLASH;
        return DoubleQuotes.add(builder, profile, escape)
                .lineComment("--")
                .nestedComments()
                .whitespace(SparkLexicon::isBlank)
                .quoted("'", escape, "StringLiteral", TokenKind.STRING)
                .quoted("R'", Escape.NONE, "StringLiteral", TokenKind.STRING)
                .quoted("R\"", Escape.NONE, "StringLiteral", TokenKind.STRING)
                .quoted("`", Escape.DOUBLING, "QuotedName", TokenKind.QUOTED_IDENTIFIER)
                .reader("$", SparkLexicon::dollarString)
                .reader("xX", new WordReader("X", SparkLexicon::nameX))
                .reader("nNsS", new WordReader("NOT SELECT", SparkLexicon::keywordAsFunction))
                .reader("bBeEhH", new WordReader("BEGIN END HANDLER", SparkState::noteWord))
                .reader("aAlL", new WordReader("ADD LIST", SparkCommands::resourceInBlock))
                .reader("wW", new WordReader("WHEN", SparkLexicon::firstWhen))
                .reader("-", new PickyReader("-", SparkComments::line))
                .reader("/", new PickyReader("*", SparkComments::block))
                .reader("<>", SparkSymbols::angle)
                .reader(modern ? "|" : "", SparkSymbols::bar)
                .reader(modern ? "" : "!", SparkSymbols::exclamation)
                .reader("=@", new PickyReader("=vV", SparkSymbols::otherSpelling))
                .reader(c -> c == '.' || Lexicon.isDigit(c), PickyReader.ofNumbers(SparkNumbers::read))
                .statementReader(SparkState::noteStatement)
                .statementReader(SparkCommands::read)
                .build();
    }

    private static boolean isBlank(int c) {
        return (c >= '\t' && c <= '\r') || (Character.isSpaceChar(c) && c != '\u2029');
    }

    // X is a keyword only before a string, so that the many aliases called x stay plain names.
    private static boolean nameX(Cursor cursor) {
        int end = cursor.position() + 1;
        if (cursor.wordEnd(end) > end) {
            return false;
        }
        char next = cursor.charAt(cursor.skipBlank(end));
        if (next == '\'' || next == '"') {
            return false;
        }
        cursor.emit("Word", TokenKind.IDENTIFIER, end);
        return true;
    }

    // The grammar takes neither word for a function's name, or it would have to read each NOT (…) and (SELECT (…))
    // twice.
    // So the places where they can be nothing else are found here: a = not(b), and an item of a list.
    private static boolean keywordAsFunction(Cursor cursor) {
        int start = cursor.position();
        boolean misplaced = cursor.previousKind() == TokenKind.OPERATOR
                ? cursor.isWord(start, "NOT") && Lists.any(COMPARATORS, cursor::previousIs)
                : (cursor.previousIs(",") || cursor.previousIs("SELECT")) && cursor.isWord(start, "SELECT");
        if (!misplaced) {
            return false;
        }
        int end = cursor.wordEnd(start);
        int bracket = cursor.skipBlank(end);
        int inside = cursor.skipBlank(bracket + 1);
        // In SET a = NOT (SELECT …) the operator is meant.
        if (cursor.charAt(bracket) != '(' || cursor.isWord(inside, "SELECT") || cursor.isWord(inside, "WITH")) {
            return false;
        }
        cursor.emit("Word", TokenKind.IDENTIFIER, end);
        return true;
    }

    // Outside a block this WHEN is no part of a CASE statement, which saves reading on to rule one out.
    private static boolean firstWhen(Cursor cursor) {
        int start = cursor.position();
        if (!cursor.isWord(start, "WHEN")
                || !cursor.previousIs("CASE")
                || SparkState.of(cursor).inBlock()) {
            return false;
        }
        cursor.emit("WHEN_first", TokenKind.KEYWORD, cursor.wordEnd(start));
        return true;
    }

    // Such a string is the body of a metric view, so it follows AS. Elsewhere a dollar sign may be part of free text.
    private static boolean dollarString(Cursor cursor) {
        int start = cursor.position();
        int tagEnd = cursor.wordEnd(start + 1);
        if (!cursor.previousIs("AS") || cursor.charAt(tagEnd) != '$') {
            return false;
        }
        String mark = cursor.text().substring(start, tagEnd + 1);
        int close = cursor.text().indexOf(mark, tagEnd + 1);
        if (close < 0) {
            cursor.emitUnclosed();
        } else {
            cursor.emit("DollarString", TokenKind.STRING, close + mark.length());
        }
        return true;
    }
}
