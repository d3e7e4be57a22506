package io.github.sqlsense.analysis.internal.type;

import io.github.sqlsense.analysis.SqlType.Kind;
import java.util.StringJoiner;

/**
 * How an engine writes a type.
 *
 * @param pattern the text, with the marks that {@code standard.txt} lists
 * @param field the pattern of a struct's field
 * @param comma what stands between sizes
 * @param memberComma what stands between members
 * @param notNull what follows a member that cannot be null
 */
record Spelling(String pattern, String field, String comma, String memberComma, String notNull) {
    static Spelling of(String name) {
        return new Spelling(name + "(?)", "{name} {type}", ",", ",", "");
    }

    String spell(Type type) {
        if (!type.origin().isEmpty()) {
            return type.origin().get(type.origin().size() - 1);
        }
        String chosen = chosen(type);
        String text = chosen.contains("(#)")
                ? chosen.replace("(#)", bracketed(type.sizes().values()))
                : chosen.replace("(?)", bracketed(type.arguments()));
        if (text.contains("%")) {
            text = text.replace("%", type.values().isEmpty() ? members(type) : values(type));
        }
        return type.isUnsigned() ? text + " unsigned" : text;
    }

    /** Flink writes its longest VARCHAR as STRING. */
    private String chosen(Type type) {
        int other = pattern.indexOf(" // ");
        if (other < 0) {
            return pattern;
        }
        return type.precisionOr(Integer.MAX_VALUE) == Integer.MAX_VALUE
                ? pattern.substring(other + " // ".length())
                : pattern.substring(0, other);
    }

    private String bracketed(Iterable<Long> sizes) {
        StringJoiner text = new StringJoiner(comma, "(", ")").setEmptyValue("");
        sizes.forEach(size -> text.add(size.toString()));
        return text.toString();
    }

    private String members(Type type) {
        StringJoiner text = new StringJoiner(memberComma);
        for (Member member : type.members()) {
            String spelt = member.type() + (member.type().isNullable() ? "" : notNull);
            boolean named = type.kind() == Kind.STRUCT && !member.name().isEmpty();
            text.add(named ? field.replace("{type}", spelt).replace("{name}", member.name()) : spelt);
        }
        return text.toString();
    }

    private static String values(Type type) {
        StringJoiner text = new StringJoiner(",");
        type.values().forEach(value -> text.add("'" + value.replace("'", "''") + "'"));
        return text.toString();
    }
}
