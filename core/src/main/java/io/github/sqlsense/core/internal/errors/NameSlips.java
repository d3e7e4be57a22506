package io.github.sqlsense.core.internal.errors;

import io.github.sqlsense.syntax.Diagnostic;
import io.github.sqlsense.syntax.Fix;
import io.github.sqlsense.syntax.Position;
import io.github.sqlsense.syntax.SqlNode;
import io.github.sqlsense.syntax.SqlRule;
import io.github.sqlsense.syntax.TokenKind;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Finds the slips of syntax that an engine parses all the same, and that then show as names which do not exist. */
public final class NameSlips {
    private NameSlips() {}

    /** The faults that a check found in one statement, with the real slip in place of those that follow from it. */
    public static List<Diagnostic> explain(SqlNode statement, List<Diagnostic> faults, Locale locale) {
        if (faults.isEmpty()) {
            return faults;
        }
        Messages messages = new Messages(Diagnoser.class, locale);
        SqlNode comma = commaBeforeFrom(statement);
        if (comma != null) {
            String message =
                    messages.format("sentences", messages.format("from-as-column"), messages.format("trailing-comma"));
            return List.of(new Diagnostic(
                    "trailing-comma", message, comma.position(), List.of(new Fix(comma.position(), ""))));
        }
        List<Diagnostic> explained = new ArrayList<>(faults);
        for (SqlNode name : statement.findAll(SqlRule.IDENTIFIER)) {
            Cure cure = lookalikeIn(name, messages);
            for (int index = 0; cure != null && index < faults.size(); index++) {
                Diagnostic fault = faults.get(index);
                if (fault.position().startIndex() < name.end()
                        && name.start() <= fault.position().endIndex()) {
                    String message = messages.format("sentences", fault.message(), cure.advice());
                    explained.set(index, new Diagnostic(fault.code(), message, fault.position(), cure.fixes()));
                }
            }
        }
        return explained;
    }

    /** Spark reads {@code SELECT a, FROM t} as two columns, of which the second is called FROM and has the alias t. */
    private static @Nullable SqlNode commaBeforeFrom(SqlNode statement) {
        for (SqlNode select : statement.findAll(SqlRule.SELECT_CLAUSE)) {
            List<SqlNode> items = select.parts(SqlRule.SELECT_ITEM);
            List<SqlNode> commas = select.ownTokens().stream()
                    .filter(token -> token.name().equals(","))
                    .toList();
            for (int index = 1; index < items.size() && commas.size() >= items.size() - 1; index++) {
                SqlNode first = items.get(index);
                while (!first.children().isEmpty()) {
                    first = first.children().get(0);
                }
                if (first.name().equals("FROM")) {
                    return commas.get(commas.size() - items.size() + index);
                }
            }
        }
        return null;
    }

    /** MySQL and PostgreSQL take any character outside ASCII for a letter, a full-width comma too. */
    private static @Nullable Cure lookalikeIn(SqlNode name, Messages messages) {
        boolean bare = !name.children().isEmpty() && name.children().get(0).tokenKind() == TokenKind.IDENTIFIER;
        String text = bare ? name.text() : "";
        for (int at = 0; at < text.length(); at++) {
            if (text.charAt(at) >= 0x80 && !Character.isLetterOrDigit(text.charAt(at))) {
                Position whole = name.position();
                int index = whole.startIndex() + at;
                int column = whole.startColumn() + at;
                Position place = new Position(index, index, whole.startLine(), whole.startLine(), column, column + 1);
                return CharacterCures.lookalike(messages, text.charAt(at), place);
            }
        }
        return null;
    }
}
