package io.github.sqlsense.completion.internal;

import io.github.sqlsense.completion.CompletionItem.Kind;
import io.github.sqlsense.core.internal.parse.Walk;
import java.util.List;
import java.util.Set;

/** The keys and values of {@code SET}, where they are written without quotes. */
final class SettingItems {
    private static final Set<String> SCOPES = Set.of("SESSION", "LOCAL", "GLOBAL", "PERSIST", "@@", ".");

    private SettingItems() {}

    /** False if the caret is at no such key or value. */
    static boolean offer(Site site, Offers offers) {
        List<OptionList.Option> options = OptionList.of(site.language()).stream()
                .filter(section -> section.statements().contains(List.of(site.verb())))
                .flatMap(section -> section.options().stream())
                .toList();
        int key = site.first() + 1;
        while (SCOPES.contains(site.tokenName(key))) {
            key++;
        }
        Walk atKey =
                Words.of(site.language()).start().take(site.probe().tokens().type(site.first()));
        boolean quoted =
                !atKey.take(site.language().types().type("StringLiteral")).isStuck();
        int caret = site.probe().index();
        if (options.isEmpty() || quoted || site.word().form() != CaretWord.Form.PLAIN) {
            return false;
        }
        for (OptionList.Option option : options) {
            if (caret == key && offers.wantsName(option.key())) {
                offers.add(Offers.Rank.NAME, 0, Kind.OPTION, option.key(), option.key(), null, option.description());
            } else if (caret == key + 2 && site.probe().spelling(key).equalsIgnoreCase(option.key())) {
                for (String value : option.values()) {
                    String label = value.replace("'", "");
                    if (offers.wants(label)) {
                        offers.add(Offers.Rank.NEAREST, Offers.ONLY_SENSE, Kind.VALUE, label, value, null, null);
                    }
                }
            }
        }
        return true;
    }
}
