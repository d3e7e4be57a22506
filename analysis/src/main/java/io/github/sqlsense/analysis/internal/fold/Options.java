package io.github.sqlsense.analysis.internal.fold;

import io.github.sqlsense.analysis.internal.catalog.Names;
import io.github.sqlsense.analysis.internal.catalog.Rule;
import io.github.sqlsense.analysis.internal.catalog.Rules;
import io.github.sqlsense.analysis.internal.catalog.TableDef;
import io.github.sqlsense.ast.Attribute;
import io.github.sqlsense.ast.Expression;
import io.github.sqlsense.ast.Property;
import io.github.sqlsense.ast.TableDefinition;
import io.github.sqlsense.ast.internal.Wording;
import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;

/** Gives attributes and properties the names and values that the compact form shows. */
final class Options {
    private static final Pattern WORD_START = Pattern.compile("[_ ](\\w)");

    /** The most words that a dialect's own name of an option may have beyond those that the typed tree knows. */
    private static final int FURTHER_WORDS = 2;

    private final Rules rules;

    Options(Rules rules) {
        this.rules = rules;
    }

    /** An option's name, and its value, which is true if none is written. */
    Map.Entry<String, Object> read(Attribute attribute) {
        String phrase = Names.lower(attribute.name());
        String text = attribute.value();
        if (text == null) {
            return Map.entry(name(phrase), true);
        }
        List<String> words = List.of(text.split(" ", FURTHER_WORDS + 1));
        for (int count = Math.min(words.size(), FURTHER_WORDS); count > 0; count--) {
            String longer = phrase + " " + Names.lower(String.join(" ", words.subList(0, count)));
            if (rules.option(longer) != null) {
                String rest = String.join(" ", words.subList(count, words.size()));
                return Map.entry(name(longer), rest.isEmpty() ? true : cased(longer, rest));
            }
        }
        BigDecimal number = attribute.numeric() ? Constants.number(text) : null;
        boolean listed = !attribute.words().isEmpty() || text.replace(" ", "").equals("()");
        return Map.entry(name(phrase), number != null ? number : listed ? attribute.words() : cased(phrase, text));
    }

    private String name(String phrase) {
        Rules.OptionName known = rules.option(phrase);
        return known == null
                ? WORD_START.matcher(phrase).replaceAll(start -> start.group(1).toUpperCase(Locale.ROOT))
                : known.name();
    }

    /** An option's value, in lower case if its case does not count. */
    String cased(String phrase, String value) {
        Rules.OptionName known = rules.option(phrase);
        return known != null && known.lower() ? Names.lower(value) : value;
    }

    /** What a property is set to. One with no value is switched on. */
    static String value(Property property) {
        Expression computed = property.expression();
        return Objects.requireNonNullElseGet(property.value(), () -> computed == null ? "true" : Wording.of(computed));
    }

    /** Applies what CREATE or ALTER says of the whole table. */
    void apply(TableDefinition said, TableDef table, boolean creating) {
        if (said.comment() != null) {
            table.comment = said.comment();
        }
        for (Attribute attribute : said.attributes()) {
            if (creating || !attribute.name().equals("SERDEPROPERTIES")) {
                Map.Entry<String, Object> option = read(attribute);
                table.options.put(option.getKey(), option.getValue());
            }
        }
        for (Property option : said.options()) {
            // A serde's properties are shown with the serde.
            if (said.attributes().stream()
                    .noneMatch(serde -> serde.start() <= option.start() && option.end() <= serde.end())) {
                put(option, table);
            }
        }
        said.properties().forEach(property -> put(property, table));
        if (table.options.remove("logged") != null) {
            table.options.remove("unlogged");
        }
    }

    private void put(Property property, TableDef table) {
        if (isComment(property.key())) {
            table.comment = value(property);
        } else {
            table.properties.put(property.key(), value(property));
        }
    }

    void unset(List<String> keys, TableDef table) {
        for (String key : keys) {
            table.properties.remove(key);
            table.comment = isComment(key) ? null : table.comment;
        }
    }

    private boolean isComment(String key) {
        return rules.has(Rule.COMMENT_PROPERTY) && key.equals(rules.value(Rule.COMMENT_PROPERTY));
    }
}
