package io.github.sqlsense.grammars.internal;

import io.github.sqlsense.core.internal.profile.Feature;
import io.github.sqlsense.core.internal.profile.Profile;
import io.github.sqlsense.core.internal.scan.PickyReader;
import io.github.sqlsense.core.internal.scan.WordReader;
import io.github.sqlsense.spi.Cursor;
import io.github.sqlsense.spi.Lexicon;
import io.github.sqlsense.syntax.TokenKind;
import java.util.List;
import java.util.Set;

/** The tokens of PostgreSQL, and of scripts for psql. */
public final class PostgreSqlLexicon {
    /** The type of text that the engine refuses as a token. No grammar rule has it. */
    static final String MALFORMED = "Malformed";

    private static final String STANDARD_OPERATOR_CHARACTERS = "+-*/<>=";
    private static final String OTHER_OPERATOR_CHARACTERS = "~!@#%^&|`?";
    private static final String OPERATOR_CHARACTERS = STANDARD_OPERATOR_CHARACTERS + OTHER_OPERATOR_CHARACTERS;
    private static final Set<String> GRAMMAR_OPERATORS =
            Set.of("+", "-", "*", "/", "%", "^", "<", ">", "=", "<=", ">=", "<>", "!=", "=>");

    private PostgreSqlLexicon() {}

    /** Makes the lexicon. */
    public static Lexicon create(Profile profile) {
        return addShared(Lexicon.builder(), profile)
                .reader("\\", PostgreSqlClient::readCommand)
                .statementReader(PostgreSqlCopyData::noteStatement)
                .reader("sS", new WordReader("STDIN", PostgreSqlCopyData::noteSource))
                .reader(";", PostgreSqlCopyData::readSemicolon)
                .build();
    }

    /** Makes the lexicon of PL/pgSQL. */
    public static Lexicon forBlocks(Profile profile) {
        Lexicon.Builder builder = Lexicon.builder()
                .reader("<>#.", PostgreSqlLexicon::readBlockSymbol)
                .reader("iI", new WordReader("INTO", PostgreSqlLexicon::readIntoTable));
        return addShared(builder, profile).build();
    }

    private static boolean readBlockSymbol(Cursor cursor) {
        for (String symbol : List.of("<<", ">>", "#", "..")) {
            if (cursor.startsWith(cursor.position(), symbol)) {
                cursor.emit(symbol, TokenKind.OPERATOR, cursor.position() + symbol.length());
                return true;
            }
        }
        return false;
    }

    /** Any other INTO names the variables that take a result. */
    private static boolean readIntoTable(Cursor cursor) {
        int start = cursor.position();
        if (!cursor.isWord(start, "INTO") || !(follows(cursor, "INSERT") || follows(cursor, "MERGE"))) {
            return false;
        }
        cursor.emit("INTO_table", TokenKind.KEYWORD, cursor.wordEnd(start));
        return true;
    }

    private static boolean follows(Cursor cursor, String word) {
        int start = cursor.previousEnd() - word.length();
        return start > 0 && cursor.isWord(start, word) && cursor.wordEnd(start - 1) < start;
    }

    private static Lexicon.Builder addShared(Lexicon.Builder builder, Profile profile) {
        Lexicon.Escape escape = profile.has(Feature.BACKSLASH_ESCAPES) ? Lexicon.Escape.BOTH : Lexicon.Escape.DOUBLING;
        PostgreSqlNumbers numbers = new PostgreSqlNumbers(profile);
        return builder.lineComment("--")
                .nestedComments()
                .whitespace(PostgreSqlLexicon::isSpace)
                .words(PostgreSqlLexicon::isWordStart, c -> isWordStart(c) || Lexicon.isDigit(c) || c == '$')
                .reader("'\"bBeEnNuUxX", WordReader.ofPrefix(cursor -> PostgreSqlQuotes.readQuoted(cursor, escape)))
                .reader("$", PostgreSqlQuotes::readDollarQuoted)
                .reader("$", numbers::readParameter)
                .reader("0123456789.", PickyReader.ofNumbers(numbers::readNumber))
                .reader(
                        STANDARD_OPERATOR_CHARACTERS,
                        new PickyReader(OPERATOR_CHARACTERS, PostgreSqlLexicon::readOperator))
                .reader(OTHER_OPERATOR_CHARACTERS, PostgreSqlLexicon::readOperator);
    }

    static boolean isSpace(int c) {
        return c == ' ' || (c >= '\t' && c <= '\r');
    }

    /** The engine takes every character outside ASCII for a letter. */
    static boolean isWordStart(int c) {
        return Lexicon.isAsciiLetter(c) || c >= 0x80;
    }

    private static boolean readOperator(Cursor cursor) {
        int start = cursor.position();
        int runEnd = start;
        boolean standard = true;
        while (OPERATOR_CHARACTERS.indexOf(cursor.charAt(runEnd)) >= 0
                && !cursor.startsWith(runEnd, "--")
                && !cursor.startsWith(runEnd, "/*")) {
            standard &= STANDARD_OPERATOR_CHARACTERS.indexOf(cursor.charAt(runEnd)) >= 0;
            runEnd++;
        }
        if (runEnd == start) {
            return false;
        }
        // a*-1 is a product, but a@-1 uses the operator @-.
        int end = runEnd;
        while (standard && end > start + 1 && (cursor.charAt(end - 1) == '+' || cursor.charAt(end - 1) == '-')) {
            end--;
        }
        String spelling = cursor.text().substring(start, end);
        cursor.emit(GRAMMAR_OPERATORS.contains(spelling) ? spelling : "OperatorSymbol", TokenKind.OPERATOR, end);
        for (int sign = end; sign < runEnd; sign++) {
            cursor.emit(cursor.charAt(sign) == '+' ? "+" : "-", TokenKind.OPERATOR, sign + 1);
        }
        return true;
    }
}
