package io.github.sqlsense.completion.internal;

import io.github.sqlsense.completion.CompletionItem.Kind;
import io.github.sqlsense.core.internal.Language;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Words that a grammar reads as plain names, though only a few make sense: a dialect's {@code choices.txt}. */
final class ChoiceItems {
    /** In the tokens before a choice: any tokens, within the statement and outside queries. */
    private static final String GAP = "…";

    private record Choice(List<String> before, List<String> words) {}

    private final List<Choice> choices = new ArrayList<>();

    private ChoiceItems(Language language) {
        for (String line : language.text("choices.txt").lines().toList()) {
            String[] parts = line.split(": ", 2);
            if (parts.length == 2 && !line.startsWith("#")) {
                List<String> words = List.of(parts[1].strip().split(", "));
                Stream.of(parts[0].split(" \\| "))
                        .forEach(before -> choices.add(new Choice(List.of(before.split(" ")), words)));
            }
        }
    }

    static void offer(Site site, Offers offers) {
        Outline outline = offers.ranker().outline();
        for (Choice choice : site.language().derived(ChoiceItems.class, ChoiceItems::new).choices) {
            if (precedes(choice.before(), outline, site.probe().index())) {
                for (String word : choice.words()) {
                    if (offers.wants(word) && !site.candidates().hasKeyword(word)) {
                        boolean keywordLike = word.chars().noneMatch(Character::isLowerCase);
                        offers.add(
                                Offers.Rank.NEAREST,
                                Offers.ONLY_SENSE,
                                Kind.VALUE,
                                word,
                                keywordLike ? site.cased(word) : word,
                                null,
                                null);
                    }
                }
            }
        }
    }

    private static boolean precedes(List<String> pattern, Outline outline, int caret) {
        int token = caret - 1;
        for (int element = pattern.size() - 1; element >= 0; element--) {
            if (pattern.get(element).equals(GAP)) {
                while (token >= outline.first() && !is(pattern.get(element - 1), outline, token)) {
                    token = outline.keyword(token).equals("SELECT") ? -1 : token - 1;
                }
            } else if (!is(pattern.get(element), outline, token--)) {
                return false;
            }
        }
        return true;
    }

    private static boolean is(String element, Outline outline, int token) {
        return outline.keyword(token).equals(element) || outline.word(token).equalsIgnoreCase(element);
    }
}
