package io.github.sqlsense.internal.postgresql;

import io.github.sqlsense.internal.template.VariableSetter;
import io.github.sqlsense.internal.template.Variables;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The variables of psql. One that comes from a query, a shell or a branch of {@code \if} is unknown. */
final class ClientVariables implements VariableSetter {
    private static final Pattern COMMAND = Pattern.compile("(?s)\\\\(\\w++)\\s*+(\\S*+)(.*)");
    private static final Pattern PIECE = Pattern.compile("\\s*+(?:'((?:[^'\\\\]++|'')*+)'|:(\\w++)|([^\\s'`:\\\\]++))");

    private int openBranches;

    @Override
    public boolean matters(String script) {
        return script.contains("\\set");
    }

    @Override
    public void follow(String statement, Variables variables) {
        Matcher command = COMMAND.matcher(statement);
        if (!command.matches()) {
            if (statement.contains("\\gset")) {
                variables.forgetThoseIn(statement);
            }
            return;
        }
        switch (command.group(1)) {
            case "if" -> openBranches++;
            case "endif" -> openBranches = Math.max(0, openBranches - 1);
            case "set" -> variables.set(command.group(2), openBranches > 0 ? null : value(command.group(3), variables));
            case "unset", "prompt", "getenv" -> variables.forgetThoseIn(statement);
            default -> {}
        }
    }

    /** The arguments in a row, without their quotes. */
    private static @Nullable String value(String arguments, Variables variables) {
        StringBuilder value = new StringBuilder();
        Matcher piece = PIECE.matcher(arguments);
        for (int at = 0; at < arguments.length(); at = piece.end()) {
            if (!piece.region(at, arguments.length()).lookingAt()) {
                return null;
            }
            String part = piece.group(1) != null
                    ? piece.group(1).replace("''", "'")
                    : piece.group(2) != null ? variables.get(piece.group(2)) : piece.group(3);
            if (part == null) {
                return null;
            }
            value.append(part);
        }
        return value.toString();
    }
}
