package io.github.sqlsense.ast.internal;

import io.github.sqlsense.core.internal.ParsedStatement;
import io.github.sqlsense.core.internal.Settings;
import io.github.sqlsense.syntax.Diagnostic;
import io.github.sqlsense.syntax.SqlNode;
import io.github.sqlsense.syntax.SqlRule;
import io.github.sqlsense.syntax.TokenKind;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/** Takes back the faults that a placeholder's value might cure. */
public final class TemplateDoubts {
    private static final Set<SqlRule> DEFINED =
            Set.of(SqlRule.COLUMN_ALIAS, SqlRule.TABLE_ALIAS, SqlRule.CTE_NAME, SqlRule.COLUMN_NAME_CREATE);

    private TemplateDoubts() {}

    /** The faults of a valid statement that hold whatever its placeholders stand for. */
    public static List<Diagnostic> sureAmong(List<Diagnostic> faults, ParsedStatement parsed, Settings settings) {
        if (faults.isEmpty() || !settings.templates()) {
            return faults;
        }
        if (parsed.speculative()) {
            return List.of();
        }
        List<Diagnostic> sure = new ArrayList<>(faults);
        for (SqlNode token : parsed.program().findAll(SqlRule.TOKEN)) {
            if (showsFragment(token) || givesName(token) || followsName(token)) {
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

    /** Any name may be the one that a placeholder defines. A second macro in a select list also reads as an alias. */
    private static boolean givesName(SqlNode token) {
        SqlNode node = token.tokenKind() == TokenKind.TEMPLATE ? token.parent() : null;
        while (node != null && (node.rule() == SqlRule.IDENTIFIER || node.rule() == SqlRule.OTHER)) {
            node = node.parent();
        }
        return node != null && DEFINED.contains(node.rule());
    }

    /** PostgreSQL reads {@code a = b ${more}} as a constant of the type b. */
    private static boolean followsName(SqlNode token) {
        SqlNode literal = token.tokenKind() == TokenKind.TEMPLATE ? token.parent() : null;
        return literal != null
                && literal.start() < token.start()
                && (literal.rule() == SqlRule.LITERAL || literal.part(SqlRule.FUNCTION_NAME) != null);
    }

    /** As {@code DATE '${day}'} does, which is no date until it is filled in. */
    private static boolean mayHoldPlaceholder(String text, Settings settings) {
        return text.chars().anyMatch(c -> "{$%@".indexOf(c) >= 0)
                || settings.templateOptions().patterns().stream()
                        .anyMatch(pattern -> pattern.matcher(text).find());
    }
}
