package io.github.sqlsense.analysis.internal.type;

import io.github.sqlsense.analysis.SqlType.Kind;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** Reads one type from the text that a catalog gives, in any engine's manner. What it cannot read is unknown. */
final class TypeText {
    private static final int LONGEST_NUMBER = 18;

    private final TypeTable table;
    private final String text;
    private int at;
    private boolean failed;

    TypeText(TypeTable table, String text) {
        this.table = table;
        this.text = text;
    }

    Type read() {
        Type type = type(1);
        comment();
        boolean whole = !failed && next() == 0 && type.isWithinLimits();
        return (whole ? type : Type.UNKNOWN).writtenAs(text.strip());
    }

    private Type type(int depth) {
        failed |= depth > Type.MAX_DEPTH;
        List<String> words = new ArrayList<>();
        List<Long> sizes = new ArrayList<>();
        List<String> values = new ArrayList<>();
        while (!failed && startsName() && (words.isEmpty() || !startsSuffix())) {
            words.add(dottedName());
            Type nested = words.size() == 1 ? table.find(words.get(0)) : null;
            if (nested != null && nested.isNested() && (next() == '<' || next() == '(')) {
                return suffixes(members(nested, depth));
            }
            if (take('(')) {
                arguments(sizes, values);
            }
        }
        failed |= words.isEmpty();
        Type type = table.scalar(words, sizes);
        return suffixes(values.isEmpty() ? type : type.withValues(values));
    }

    private void arguments(List<Long> sizes, List<String> values) {
        do {
            if (next() == '\'') {
                values.add(quoted());
            } else {
                int sign = take('-') ? -1 : 1;
                String word = name();
                if (word.length() <= LONGEST_NUMBER && word.chars().allMatch(c -> c >= '0' && c <= '9') && !failed) {
                    sizes.add(sign * Long.parseLong(word));
                }
            }
        } while (take(','));
        failed |= !take(')');
    }

    private Type members(Type nested, int depth) {
        char close = text.charAt(at++) == '<' ? '>' : ')';
        List<Member> fields = new ArrayList<>();
        while (!failed && !take(close)) {
            failed = !fields.isEmpty() && !take(',');
            String name = nested.kind() == Kind.STRUCT ? fieldName() : "";
            fields.add(new Member(name, type(depth + 1)));
            comment();
        }
        return nested.kind() == Kind.STRUCT
                ? nested.withMembers(fields)
                : TypeTable.holding(nested, fields.stream().map(Member::type).toList());
    }

    /** Empty where the field is only a type, as in Trino's {@code row(integer, double precision)}. */
    private String fieldName() {
        int start = at;
        String name = name();
        if (take(':')) {
            return name;
        }
        int end = at;
        boolean named = startsName();
        if (named) {
            String second = name().toLowerCase(Locale.ROOT);
            String phrase = name.toLowerCase(Locale.ROOT) + " " + second;
            named = table.find(phrase) == null && !second.equals("with") && !second.equals("without");
        }
        at = named ? end : start;
        return named ? name : "";
    }

    private Type suffixes(Type element) {
        Type type = element;
        for (int count = 0; !failed; count++) {
            failed = count > Type.MAX_DEPTH;
            if (takeWord("not")) {
                failed |= !takeWord("null");
                type = type.withNullable(false);
            } else if (takeWord("multiset")) {
                type = TypeTable.holding(table.get("multiset"), List.of(type));
            } else if (takeWord("array") || next() == '[') {
                if (take('[')) {
                    at = text.indexOf(']', at) + 1;
                    failed |= at == 0;
                }
                type = TypeTable.holding(table.get("array"), List.of(type));
            } else if (!takeWord("null")) {
                break;
            }
        }
        return type;
    }

    private void comment() {
        if (takeWord("comment") || next() == '\'') {
            quoted();
        }
    }

    private boolean startsSuffix() {
        return isWord("not") || isWord("null") || isWord("array") || isWord("multiset") || isWord("comment");
    }

    private boolean startsName() {
        return isLetter(next()) || next() == '"' || next() == '`';
    }

    /** The last part, as in {@code pg_catalog.int4}. */
    private String dottedName() {
        String name = name();
        while (!failed && take('.')) {
            name = name();
        }
        return name.toLowerCase(Locale.ROOT);
    }

    private String name() {
        if (next() == '"' || next() == '`') {
            return quoted();
        }
        int start = at;
        while (at < text.length() && isLetter(text.charAt(at))) {
            at++;
        }
        failed |= at == start;
        return text.substring(start, at);
    }

    private String quoted() {
        char quote = next();
        StringBuilder inside = new StringBuilder();
        for (at++; at < text.length(); at++) {
            if (text.charAt(at) == quote && (++at == text.length() || text.charAt(at) != quote)) {
                return inside.toString();
            }
            inside.append(text.charAt(at));
        }
        failed = true;
        return "";
    }

    private boolean isWord(String word) {
        next();
        int end = at + word.length();
        return text.regionMatches(true, at, word, 0, word.length())
                && (end == text.length() || !isLetter(text.charAt(end)));
    }

    private boolean takeWord(String word) {
        boolean found = isWord(word);
        at += found ? word.length() : 0;
        return found;
    }

    private boolean take(char symbol) {
        boolean found = next() == symbol;
        at += found ? 1 : 0;
        return found;
    }

    /** The next character that is no space, or 0 at the end. */
    private char next() {
        while (at < text.length() && Character.isWhitespace(text.charAt(at))) {
            at++;
        }
        return at < text.length() ? text.charAt(at) : 0;
    }

    private static boolean isLetter(char c) {
        return Character.isLetterOrDigit(c) || c == '_' || c == '$';
    }
}
