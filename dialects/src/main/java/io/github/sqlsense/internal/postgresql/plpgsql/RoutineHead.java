package io.github.sqlsense.internal.postgresql.plpgsql;

import io.github.sqlsense.ast.internal.Strings;
import io.github.sqlsense.core.internal.scan.TokenTypes;
import io.github.sqlsense.core.internal.scan.Tokens;
import io.github.sqlsense.syntax.TokenKind;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What a statement says around a body in a string. It is read from tokens, so that validation needs no tree. */
public final class RoutineHead {
    /** What a routine gives back. */
    enum Result {
        /** A value, which each RETURN must give. */
        VALUE,
        /** Nothing, or its OUT parameters. */
        NONE,
        /** Rows, each of which RETURN NEXT must give. */
        ROWS,
        /** Rows of its OUT parameters, or of the columns after RETURNS TABLE. */
        NAMED_ROWS,
        /** A placeholder hides it. */
        UNKNOWN
    }

    private static final List<String> TRIGGER_VARIABLES = List.of(
            "new old tg_name tg_when tg_level tg_op tg_relid tg_relname tg_table_name tg_table_schema tg_nargs tg_argv"
                    .split(" ", -1));

    private static final Set<String> BEFORE_NAME = Set.of("(", ",", "IN", "OUT", "INOUT", "VARIADIC");
    private static final Set<String> REST_OF_TYPE =
            Set.of("DEFAULT", "PRECISION", "VARYING", "WITH", "WITHOUT", "ARRAY");

    private final Set<String> names = new HashSet<>(Set.of("found"));
    private final List<String> parameters = new ArrayList<>();
    private String language = "";
    private int body = -1;
    private Result result = Result.NONE;
    private boolean templated;

    private RoutineHead() {}

    /** Null unless the statement is a DO, or creates a routine, and has a body in a string. */
    public static @Nullable RoutineHead of(String text, Tokens tokens, TokenTypes types) {
        int kind = types.name(tokens.type(1)).equals("OR") ? 3 : 1;
        boolean block = types.name(tokens.type(0)).equals("DO");
        String noun = types.name(tokens.type(kind));
        if (!block && !noun.equals("FUNCTION") && !noun.equals("PROCEDURE")) {
            return null;
        }
        RoutineHead head = new RoutineHead();
        head.language = block ? "plpgsql" : "";
        head.read(text, tokens, types, block);
        return head.body < 0 ? null : head;
    }

    private void read(String text, Tokens tokens, TokenTypes types, boolean block) {
        int depth = 0;
        boolean outputs = false;
        for (int at = 1; at < tokens.count(); at++) {
            String type = types.name(tokens.type(at));
            String previous = types.name(tokens.type(at - 1));
            depth += type.equals("(") ? 1 : type.equals(")") ? -1 : 0;
            boolean string = tokens.kind(at) == TokenKind.STRING;
            if (depth == 0 && string && (block ? !previous.equals("LANGUAGE") : previous.equals("AS"))) {
                body = at;
                continue;
            }
            String word = word(text.substring(tokens.start(at), tokens.end(at)), tokens.kind(at));
            if (!types.isSymbol(tokens.type(at)) && (depth > 0 || tokens.type(at + 1) == TokenTypes.OPEN)) {
                // Types are among these too, which only makes the check for unknown variables lenient.
                names.add(word);
                if (depth == 1 && isParameterName(tokens, types, at)) {
                    parameters.add(text.substring(tokens.start(at), tokens.end(at)));
                }
                outputs |= type.equals("OUT") || type.equals("INOUT");
                templated |= depth > 0 && tokens.kind(at) == TokenKind.TEMPLATE;
            }
            if (depth == 0 && previous.equals("LANGUAGE")) {
                language = word;
            } else if (depth == 0 && previous.equals("RETURNS") && !type.equals("NULL")) {
                boolean qualified = tokens.type(at + 1) == TokenTypes.DOT && at + 2 < tokens.count();
                int last = qualified ? at + 2 : at;
                readResult(word(text.substring(tokens.start(last), tokens.end(last)), tokens.kind(last)));
                result = tokens.kind(last) == TokenKind.TEMPLATE ? Result.UNKNOWN : result;
            }
        }
        if (templated) {
            result = Result.UNKNOWN;
        } else if (outputs) {
            result = result == Result.ROWS ? Result.NAMED_ROWS : Result.NONE;
        }
    }

    /** A name starts its parameter, or follows the mode, and has a type after it. */
    private static boolean isParameterName(Tokens tokens, TokenTypes types, int at) {
        String next = types.name(tokens.type(at + 1));
        return BEFORE_NAME.contains(types.name(tokens.type(at - 1)))
                && !BEFORE_NAME.contains(types.name(tokens.type(at)))
                && (Character.isLetter(next.charAt(0)) && !REST_OF_TYPE.contains(next));
    }

    private void readResult(String type) {
        result = switch (type) {
            case "setof" -> Result.ROWS;
            case "table" -> Result.NAMED_ROWS;
            case "void", "event_trigger" -> Result.NONE;
            default -> Result.VALUE;
        };
        if (type.equals("trigger") || type.equals("opaque")) {
            names.addAll(TRIGGER_VARIABLES);
        } else if (type.equals("event_trigger")) {
            names.addAll(List.of("tg_event", "tg_tag"));
        }
    }

    /** A name or a string, as the engine compares it. */
    static String word(String token, @Nullable TokenKind kind) {
        if (kind == TokenKind.QUOTED_IDENTIFIER) {
            return Strings.unquoteName(token);
        }
        return (kind == TokenKind.STRING ? Strings.unquoteString(token) : token).toLowerCase(Locale.ROOT);
    }

    /** The index of the body's token. */
    public int body() {
        return body;
    }

    /** In lower case; empty if none is named. */
    public String language() {
        return language;
    }

    Result result() {
        return result;
    }

    /** The variables that the body starts with, and the routine's own name, which may qualify them. */
    Set<String> names() {
        return names;
    }

    /** The names of the parameters, as written. */
    List<String> parameters() {
        return parameters;
    }

    /** Whether a placeholder stands among the parameters. */
    boolean isTemplated() {
        return templated;
    }
}
