package io.github.sqlsense.completion.internal;

import io.github.sqlsense.analysis.internal.scope.Nodes;
import io.github.sqlsense.ast.ColumnDefinition;
import io.github.sqlsense.ast.internal.Strings;
import io.github.sqlsense.ast.internal.TypedStatement;
import io.github.sqlsense.completion.CompletionItem.Kind;
import io.github.sqlsense.syntax.TokenKind;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The keys and values of options, such as a connector's. */
final class OptionItems {
    /** The words that tell a statement's kind are among its first few: CREATE OR REPLACE TEMPORARY TABLE. */
    private static final int HEAD = 5;

    private final Site site;
    private final Offers offers;
    private final List<OptionList.Section> sections;
    /** The options that the statement sets, apart from the caret's. */
    private final Map<String, String> given = new LinkedHashMap<>();

    private final List<String> columns;

    /** {@code statement} gives the statement's tree, which is needed only if the dialect has options for it. */
    OptionItems(Site site, Offers offers, Supplier<TypedStatement> statement) {
        this.site = site;
        this.offers = offers;
        sections = OptionList.of(site.language()).stream()
                .filter(section -> section.statements().stream().anyMatch(this::startsWith))
                .toList();
        columns = sections.isEmpty()
                ? List.of()
                : Nodes.all(statement.get()).stream()
                        .filter(ColumnDefinition.class::isInstance)
                        .map(column -> ((ColumnDefinition) column).name().last())
                        .toList();
        int caret = site.probe().index();
        for (int index = site.first() + 1; index < site.probe().tokens().count() - 1; index++) {
            if (site.tokenName(index).equals("=") && index - 1 != caret && index + 1 != caret) {
                given.put(string(index - 1), string(index + 1));
            }
        }
    }

    void offerKeys() {
        for (OptionList.Option option : options(!site.word().typed().isEmpty())) {
            String key = option.key();
            // The start of any part will do: "startup" finds scan.startup.mode.
            boolean inside = key.contains("." + site.word().typed());
            if (!given.containsKey(key) && (offers.wants(key) || inside)) {
                Offers.Rank rank = option.required() ? Offers.Rank.NEAREST : Offers.Rank.NAME;
                String detail = option.required() ? "required" : null;
                offers.add(
                        offers.wants(key) ? rank : Offers.Rank.FAR,
                        0,
                        Kind.OPTION,
                        key,
                        site.word().asString(key),
                        detail,
                        option.description());
            }
        }
    }

    void offerValues() {
        String key = string(site.probe().index() - 2);
        options(true).stream()
                .filter(option -> option.key().equals(key))
                .flatMap(option -> option.values().stream())
                .filter(offers::wants)
                .forEach(value -> offers.add(
                        Offers.Rank.NAME,
                        0,
                        Kind.VALUE,
                        value.replace("'", ""),
                        site.word().asString(value.replace("'", "")),
                        null,
                        null));
    }

    /**
     * The options that those given select. With {@code orAny}, where nothing selects a connector yet, those of them
     * all.
     */
    private List<OptionList.Option> options(boolean orAny) {
        List<OptionList.Option> options = new ArrayList<>();
        for (OptionList.Section section : sections) {
            if (section.key().isEmpty()) {
                options.addAll(section.options());
            } else if (section.key().startsWith("*")) {
                addPrefixed(section, options);
            } else if (given.containsKey(section.key()) ? section.values().contains(given.get(section.key())) : orAny) {
                boolean chosen = given.containsKey(section.key());
                section.options().forEach(each -> options.add(each.with(each.key(), chosen && each.required())));
            }
        }
        // A format is chosen under several keys, and its sections are the list of formats.
        options.replaceAll(option -> option.values().isEmpty()
                ? new OptionList.Option(option.key(), option.required(), selecting(option.key()), option.description())
                : option);
        return options.stream().flatMap(this::forEachColumn).toList();
    }

    /** A {@code #} in a key stands for the name of a column that the statement defines. */
    private Stream<OptionList.Option> forEachColumn(OptionList.Option option) {
        if (!option.key().contains("#")) {
            return Stream.of(option);
        }
        return columns.stream().map(column -> option.with(option.key().replace("#", column), option.required()));
    }

    /** With {@code 'value.format' = 'json'}, the keys of that format start with {@code value.json.}. */
    private void addPrefixed(OptionList.Section section, List<OptionList.Option> options) {
        given.forEach((key, value) -> {
            if (selects(key, section) && section.values().contains(value)) {
                String prefix = key.substring(0, key.length() - section.key().length() + 1) + value + ".";
                section.options().forEach(each -> options.add(each.with(prefix + each.key(), each.required())));
            }
        });
    }

    /** The values of a key that select a section. */
    private List<String> selecting(String key) {
        return sections.stream()
                .filter(section -> selects(key, section))
                .flatMap(section -> section.values().stream())
                .toList();
    }

    private static boolean selects(String key, OptionList.Section section) {
        if (!section.key().startsWith("*")) {
            return section.key().equals(key);
        }
        String last = section.key().substring(1);
        return key.equals(last) || key.equals("key." + last) || key.equals("value." + last);
    }

    private boolean startsWith(List<String> words) {
        List<String> head = IntStream.range(site.first(), site.first() + HEAD)
                .mapToObj(site::tokenName)
                .toList();
        return site.verb().equals(words.get(0)) && head.containsAll(words);
    }

    private String string(int token) {
        return token >= 0 && site.probe().tokens().kind(token) == TokenKind.STRING
                ? Strings.unquoteString(site.probe().spelling(token))
                : "";
    }
}
