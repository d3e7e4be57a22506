package io.github.sqlsense.internal.postgresql;

import io.github.sqlsense.core.internal.Source;
import io.github.sqlsense.core.internal.SourceMap;
import io.github.sqlsense.core.internal.scan.Tokens;
import io.github.sqlsense.internal.embedded.Embedded;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads psql's {@code \copy} as the COPY that it is like. Only its file may be written in other ways. */
final class ClientCopy {
    private static final Pattern MARK =
            Pattern.compile("'[^']*+'|\"[^\"]*+\"|[()]|\\b(?:from|to)\\s++([^\\s;']++)?", Pattern.CASE_INSENSITIVE);

    private ClientCopy() {}

    static List<Embedded> find(Source source, Tokens tokens) {
        String text = source.text();
        if (tokens.count() < 2
                || !text.substring(tokens.start(0), tokens.end(0)).equalsIgnoreCase("\\copy")) {
            return List.of();
        }
        SourceMap copy = new SourceMap(source).put("COPY", tokens.start(0), tokens.end(0));
        int done = tokens.end(0);
        int depth = 0;
        Matcher mark = MARK.matcher(text).region(done, tokens.end(1));
        while (mark.find()) {
            char first = text.charAt(mark.start());
            depth += first == '(' ? 1 : first == ')' ? -1 : 0;
            if (depth == 0 && Character.isLetter(first)) {
                if (mark.group(1) != null) {
                    copy.copy(done, mark.start(1)).put(file(mark.group(1)), mark.start(1), mark.end(1));
                    done = mark.end(1);
                }
                break;
            }
        }
        return List.of(Embedded.of(1, copy.copy(done, tokens.end(1)).source()));
    }

    private static String file(String word) {
        return switch (word.toLowerCase(Locale.ROOT)) {
            case "stdin", "stdout", "program" -> word;
            case "pstdin", "pstdout" -> word.substring(1);
            default -> "'" + word + "'";
        };
    }
}
