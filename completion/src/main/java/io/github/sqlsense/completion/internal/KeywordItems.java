package io.github.sqlsense.completion.internal;

import io.github.sqlsense.completion.CompletionItem.Kind;
import io.github.sqlsense.core.internal.Language;
import io.github.sqlsense.core.internal.parse.Walk;
import io.github.sqlsense.syntax.SqlRule;
import java.util.List;
import java.util.Set;

/** Keywords and phrases. */
final class KeywordItems {
    private KeywordItems() {}

    /** Adds what fits after a walk: each keyword with those that must follow it, and the usual phrases. */
    static void collect(Language language, Walk walk, Candidates candidates, Set<String> keywords) {
        candidates.phrases().forEach(phrase -> keywords.add(String.join(" ", phrase)));
        for (List<String> phrase : Likelihoods.PHRASES) {
            if (candidates.hasKeyword(phrase.get(0)) && Words.of(language).takes(walk, phrase)) {
                keywords.add(String.join(" ", phrase));
            }
        }
    }

    /** The keywords without the many that only name a function which the grammar spells out, such as MySQL's COUNT. */
    static List<String> withoutCalls(Candidates candidates, Set<String> keywords) {
        boolean callsFit = candidates.names(SqlRule.COLUMN_REFERENCE);
        return keywords.stream()
                .filter(keyword -> !callsFit || !candidates.isOnlyCalled(keyword) || Likelihoods.isListed(keyword))
                .toList();
    }

    /** Offers the keywords that are not there already as a type or a function. */
    static void offer(Site site, Set<String> keywords, Offers offers) {
        for (String keyword : keywords) {
            BuiltinFunction named = offers.function(keyword);
            boolean function =
                    named != null && (named.isBare() || site.candidates().isOnlyCalled(keyword));
            if (offers.wants(keyword) && !function && !offers.hasType(keyword)) {
                // Completing ORD in "ORD BY" must not write BY again.
                int written = (keyword + " ").indexOf(" " + site.following() + " ");
                String text = written < 0 ? keyword : keyword.substring(0, written);
                offers.addBuiltIn(Kind.KEYWORD, keyword, site.cased(text), null, null, null);
            }
        }
    }
}
