package io.github.sqlsense.protocol.internal.ops;

import io.github.sqlsense.Sql;
import io.github.sqlsense.protocol.internal.CannotRun;
import io.github.sqlsense.protocol.internal.Request;
import io.github.sqlsense.syntax.Token;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The op {@code tokens}. */
public final class TokensOp {
    private static final Pattern RANGE = Pattern.compile("([1-9]\\d{0,8})(?:-([1-9]\\d{0,8}))?");

    private TokensOp() {}

    static Map<String, ?> answer(Request request) {
        return fields(tokens(request.sql(), request.text(), request.string("lines", "")));
    }

    public static List<Token> tokens(Sql sql, String text, String lines) {
        if (lines.isEmpty()) {
            return sql.tokens(text);
        }
        Matcher range = RANGE.matcher(lines);
        int first = range.matches() ? Integer.parseInt(range.group(1)) : 0;
        int last = first > 0 && range.group(2) != null ? Integer.parseInt(range.group(2)) : first;
        if (first == 0 || last < first) {
            throw new CannotRun("'" + lines + "' is not a range of lines, such as 10-20.");
        }
        return sql.tokens(text, first, last);
    }

    public static Map<String, ?> fields(List<Token> tokens) {
        return Map.of("tokens", tokens);
    }
}
