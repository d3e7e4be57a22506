package io.github.sqlsense.ast.internal;

import io.github.sqlsense.core.internal.Settings;
import io.github.sqlsense.syntax.Diagnostic;
import io.github.sqlsense.syntax.SqlNode;
import io.github.sqlsense.syntax.SqlRule;
import io.github.sqlsense.syntax.TokenKind;
import java.util.ArrayList;
import java.util.List;

/** Takes back the faults that a placeholder's value might cure. */
public final class TemplateDoubts {
    private TemplateDoubts() {}

    /** The faults of a valid statement that hold whatever its placeholders stand for. */
    public static List<Diagnostic> sureAmong(List<Diagnostic> faults, SqlNode program, Settings settings) {
        if (faults.isEmpty() || !settings.templates()) {
            return faults;
        }
        List<Diagnostic> sure = new ArrayList<>(faults);
        for (SqlNode token : program.findAll(SqlRule.TOKEN)) {
            if (showsFragment(token)) {
                return List.of();
            }
            if (token.tokenKind() == TokenKind.STRING && mayHoldPlaceholder(token.text(), settings)) {
                sure.removeIf(fault -> fault.position().startIndex() < token.end()
                        && fault.position().endIndex() >= token.start());
            }
        }
        return sure;
    }

    /** A clause or an operator was guessed for a placeholder, which may as well bring tables and columns. */
    private static boolean showsFragment(SqlNode token) {
        if (token.isMissing()) {
            return !token.name().equals("(") && !token.name().equals(")");
        }
        SqlNode parent = token.parent();
        return token.tokenKind() == TokenKind.TEMPLATE
                && ((parent != null && parent.rule() == SqlRule.ERROR)
                        || !(token.name().equals("Placeholder") || token.name().equals("QuotedName")));
    }

    /** As {@code DATE '${day}'} does, which is no date until it is filled in. */
    private static boolean mayHoldPlaceholder(String text, Settings settings) {
        return text.chars().anyMatch(c -> "{$%@".indexOf(c) >= 0)
                || settings.templateOptions().patterns().stream()
                        .anyMatch(pattern -> pattern.matcher(text).find());
    }
}
