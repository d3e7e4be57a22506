package io.github.sqlsense.completion.internal;

import io.github.sqlsense.completion.CompletionItem.Kind;
import io.github.sqlsense.core.internal.Builtins;
import io.github.sqlsense.core.internal.scan.TokenTypes;
import io.github.sqlsense.spi.Semantics.Trait;
import io.github.sqlsense.syntax.SqlRule;
import java.util.Locale;
import java.util.Set;

/** The dialect's functions and types. */
final class BuiltinItems {
    private BuiltinItems() {}

    static void offerFunctions(Site site, Offers offers) {
        Candidates candidates = site.candidates();
        boolean inExpression = candidates.names(SqlRule.COLUMN_REFERENCE);
        boolean inFrom = candidates.starts(SqlRule.TABLE_FUNCTION) || candidates.names(SqlRule.TABLE_NAME);
        boolean called = inExpression || inFrom || candidates.starts(SqlRule.FUNCTION_CALL);
        if (!called && Set.of("DROP", "ALTER").contains(site.verb())) {
            return;
        }
        boolean scalars = inExpression
                || !called
                || (!inFrom && !site.tokenName(site.probe().index() - 1).matches("VIEW|OUTER"));
        boolean tables =
                !inExpression || inFrom || site.language().dialect().semantics().has(Trait.GENERATORS);
        boolean bracketed = called && !site.following().equals("(");
        for (BuiltinFunction function : BuiltinFunction.of(site.language())) {
            if (offers.wants(function.name())
                    && ((scalars && function.givesValue()) || (tables && function.givesRows()))) {
                offers.addFunction(function, bracketed);
            }
        }
    }

    static void offerTypes(Site site, Offers offers) {
        TokenTypes tokenTypes = site.language().types();
        for (String type : Builtins.of(site.language().dialect()).types()) {
            String label = type.toUpperCase(Locale.ROOT);
            // MySQL's CAST takes only a few of its types.
            String word = label.split(" ", 2)[0];
            if (offers.wants(label)
                    && !site.walk()
                            .take(tokenTypes.keyword(word, 0, word.length()))
                            .isStuck()) {
                offers.addBuiltIn(Kind.TYPE, label, site.cased(label), null, null, null);
            }
        }
    }
}
