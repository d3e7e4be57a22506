package io.github.sqlsense.core.internal.scan;

import io.github.sqlsense.spi.Lexicon;
import io.github.sqlsense.syntax.TokenKind;
import java.util.List;

/** Reads a statement that the user's platform takes for itself. It is one raw token, which no grammar sees. */
public final class PassThrough {
    private PassThrough() {}

    /** Whether a statement was read here. */
    public static boolean took(Tokens statement) {
        return statement.type(0) == TokenTypes.STRAY && statement.kind(0) == TokenKind.RAW;
    }

    static boolean read(Scanner scanner, List<List<String>> statements) {
        for (List<String> words : statements) {
            if (startsWith(scanner, words)) {
                scanner.add(TokenTypes.STRAY, TokenKind.RAW, end(scanner));
                return true;
            }
        }
        return false;
    }

    private static boolean startsWith(Scanner scanner, List<String> words) {
        int at = scanner.position();
        for (String word : words) {
            int end = at + word.length();
            if (!scanner.startsWith(at, word) || (scanner.wordEnd(end - 1) > end)) {
                return false;
            }
            at = scanner.skipBlank(end);
        }
        return true;
    }

    /** The end of the last thing before a semicolon that is in no quotes and no comment. */
    private static int end(Scanner scanner) {
        int end = scanner.position();
        int at = end;
        String unclosed = "";
        while (at < scanner.text.length() && scanner.charAt(at) != ';' && !scanner.isDelimiter(at)) {
            char c = scanner.charAt(at);
            end = at + 1;
            if ("'\"`".indexOf(c) >= 0 && unclosed.indexOf(c) < 0) {
                int quoted = scanner.quoteEnd(end, c, Lexicon.Escape.DOUBLING);
                unclosed += quoted < 0 ? String.valueOf(c) : "";
                end = Math.max(end, quoted);
            }
            // A comment starts only after whitespace, as a path may hold /* or --.
            at = scanner.whitespaceEnd(end) > end ? scanner.skipBlank(end) : end;
        }
        return end;
    }
}
