package io.github.sqlsense.completion.internal;

import io.github.sqlsense.completion.CompletionItem.Kind;
import io.github.sqlsense.core.internal.Builtins;
import io.github.sqlsense.core.internal.Signature;
import io.github.sqlsense.core.internal.scan.TokenTypes;
import io.github.sqlsense.spi.Semantics.Trait;
import io.github.sqlsense.syntax.SqlRule;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;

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
        Builtins.of(site.language().dialect()).functions().forEach((name, signatures) -> {
            if (offers.wants(name)
                    && signatures.stream()
                            .anyMatch(each -> !each.isHidden() && (each.kind().equals("table") ? tables : scalars))) {
                offerFunction(name, signatures, bracketed, offers);
            }
        });
    }

    private static void offerFunction(String name, List<Signature> signatures, boolean bracketed, Offers offers) {
        String first = signatures.get(0).text();
        String snippet = null;
        if (bracketed && signatures.stream().noneMatch(Signature::niladic)) {
            boolean takesNothing =
                    signatures.stream().allMatch(each -> each.text().startsWith("()", name.length()));
            snippet = name.replace("$", "\\$") + (takesNothing ? "()$0" : "($0)");
        }
        String all = signatures.size() == 1
                ? null
                : signatures.stream().map(Signature::text).collect(Collectors.joining("\n"));
        offers.addBuiltIn(Kind.FUNCTION, name, name, snippet, first, all);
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
