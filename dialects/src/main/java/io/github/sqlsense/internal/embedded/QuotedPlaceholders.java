package io.github.sqlsense.internal.embedded;

import io.github.sqlsense.core.internal.Settings;
import io.github.sqlsense.core.internal.Source;
import io.github.sqlsense.core.internal.scan.Tokens;
import io.github.sqlsense.core.internal.tree.Grafts;
import io.github.sqlsense.syntax.SqlNode;
import io.github.sqlsense.syntax.SqlRule;
import io.github.sqlsense.syntax.TokenKind;
import java.util.regex.Pattern;

/** Turns a quoted name with a placeholder in it, such as {@code `${db}`}, into that placeholder: it is as unknown. */
final class QuotedPlaceholders {
    private static final Pattern MARK = Pattern.compile("\\{\\{|\\$[{\\[]|@\\w+@");

    private QuotedPlaceholders() {}

    /** The tree must be in its place in the user's text. */
    static void expose(SqlNode tree, Tokens tokens, Source source, Settings settings) {
        boolean any = false;
        for (int index = 0; index < tokens.count() && !any; index++) {
            any = tokens.kind(index) == TokenKind.QUOTED_IDENTIFIER
                    && holdsMark(source.text().substring(tokens.start(index), tokens.end(index)), settings);
        }
        if (any) {
            for (SqlNode token : tree.findAll(SqlRule.TOKEN)) {
                String text = token.text();
                if (token.tokenKind() == TokenKind.QUOTED_IDENTIFIER && holdsMark(text, settings)) {
                    Grafts.makePlaceholder(token, text.substring(1, text.length() - 1));
                }
            }
        }
    }

    private static boolean holdsMark(String name, Settings settings) {
        return MARK.matcher(name).find()
                || settings.templateOptions().patterns().stream()
                        .anyMatch(pattern -> pattern.matcher(name).find());
    }
}
