package io.github.sqlsense.internal.template;

import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** {@code SET name=value}, whose value is all the text after the sign. */
public final class SetCommand implements VariableSetter {
    private static final Pattern SET = Pattern.compile("(?is)(?:set|reset|unset)\\s++([^\\s=;]++)\\s*+(?:=(.*?))?;?");

    private final UnaryOperator<String> naming;

    /** {@code naming} gives the name by which {@link Variables} knows what a key sets. */
    public SetCommand(UnaryOperator<String> naming) {
        this.naming = naming;
    }

    @Override
    public boolean matters(String script) {
        return script.contains("${");
    }

    @Override
    public void follow(String statement, Variables variables) {
        Matcher set = SET.matcher(statement);
        if (set.matches() && (set.group(2) != null || !statement.regionMatches(true, 0, "set", 0, 3))) {
            variables.set(
                    naming.apply(set.group(1)),
                    set.group(2) == null ? null : set.group(2).strip());
        }
    }
}
