package io.github.sqlsense.entities.internal.model;

import io.github.sqlsense.core.internal.Quotes;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** What is known of a value's type. The text is taken apart only when asked. */
public final class ValueType {
    public static final ValueType UNKNOWN = new ValueType(null, Family.UNKNOWN);
    public static final ValueType NUMBER = new ValueType(null, Family.NUMBER);
    public static final ValueType BOOLEAN = new ValueType(null, Family.BOOLEAN);
    public static final ValueType DATE = new ValueType(null, Family.DATE);

    /** A string constant, which some engines read as any type. */
    public static final ValueType STRING_CONSTANT = new ValueType(null, Family.TEXT);

    private static final Map<String, Family> FAMILIES = families(Map.of(
            Family.NUMBER,
            "tinyint smallint mediumint int integer bigint int2 int4 int8 serial smallserial bigserial long short byte"
                    + " decimal dec numeric float float4 float8 real double",
            Family.TEXT,
            "char character varchar string text bpchar",
            Family.BOOLEAN,
            "boolean bool",
            Family.DATE,
            "date datetime timestamp timestamptz timestamp_ltz timestamp_ntz",
            Family.ARRAY,
            "array",
            Family.MAP,
            "map",
            Family.STRUCT,
            "struct row"));
    private static final Pattern HEAD = Pattern.compile("\\w+(?![\\w.])");
    private static final Pattern NOTES = Pattern.compile("(?i)\\s(?:NOT\\s+NULL|NULL|COMMENT)\\b|'");
    private static final Pattern COLLECTION_SUFFIX =
            Pattern.compile("(?i)(?:\\sARRAY\\s*)?\\[ *]$|\\s(?:ARRAY|MULTISET)$");
    private static final Pattern MEMBER = Pattern.compile("(?s)(`[^`]*`|\"[^\"]*\"|[^\\s:]+)\\s*:?(.*)");

    /** Types that mix freely with each other. */
    public enum Family {
        NUMBER,
        TEXT,
        BOOLEAN,
        DATE,
        ARRAY,
        MAP,
        STRUCT,
        UNKNOWN;

        public boolean isCollection() {
            return this == ARRAY || this == MAP || this == STRUCT;
        }
    }

    /** A field of a struct. */
    public record Member(String name, ValueType type) {}

    private final @Nullable String text;
    private @Nullable Family family;

    private ValueType(@Nullable String text, @Nullable Family family) {
        this.text = text;
        this.family = family;
    }

    public static ValueType of(@Nullable String text) {
        return text == null || text.isBlank() ? UNKNOWN : new ValueType(text.strip(), null);
    }

    /** The type in SQL, where it was declared. */
    public @Nullable String text() {
        return text;
    }

    public Family family() {
        if (family == null) {
            family = plainFamily(text == null ? "" : text);
        }
        if (family == null) {
            String outline = outline();
            Matcher head = HEAD.matcher(outline);
            if (COLLECTION_SUFFIX.matcher(outline).find()) {
                family = Family.ARRAY;
            } else {
                String word = head.lookingAt() ? head.group().toLowerCase(Locale.ROOT) : "";
                family = FAMILIES.getOrDefault(word, Family.UNKNOWN);
            }
        }
        return family;
    }

    /** The family of a word with at most one pair of brackets, as most types are; null for any other text. */
    private static @Nullable Family plainFamily(String text) {
        int end = 0;
        while (end < text.length() && Character.isLetter(text.charAt(end))) {
            end++;
        }
        boolean plain = end == text.length() || (text.charAt(end) == '(' && text.indexOf(')') == text.length() - 1);
        return plain ? FAMILIES.getOrDefault(text.substring(0, end).toLowerCase(Locale.ROOT), Family.UNKNOWN) : null;
    }

    /** An array's element, or a map's key and value; empty if they are not known. */
    public List<ValueType> elements() {
        if (text == null || (family() != Family.ARRAY && family() != Family.MAP)) {
            return List.of();
        }
        Matcher suffix = COLLECTION_SUFFIX.matcher(outline());
        return suffix.find()
                ? List.of(of(text.substring(0, suffix.start())))
                : arguments().stream().map(ValueType::of).toList();
    }

    /** A struct's fields; empty if they are not known. */
    public List<Member> members() {
        List<Member> members = new ArrayList<>();
        for (String argument : family() == Family.STRUCT ? arguments() : List.<String>of()) {
            Matcher member = MEMBER.matcher(argument.strip());
            if (member.matches()) {
                String name = member.group(1);
                boolean quoted = name.startsWith("`") || name.startsWith("\"");
                members.add(new Member(quoted ? Quotes.unquoteName(name) : name, of(member.group(2))));
            }
        }
        return members;
    }

    /** The type of a struct's field in any letter case, or null if it is sure to have no such field. */
    public @Nullable ValueType member(String name) {
        List<Member> members = members();
        for (Member member : members) {
            if (member.name().equalsIgnoreCase(name)) {
                return member.type();
            }
        }
        return members.isEmpty() ? UNKNOWN : null;
    }

    /** The text with blanks for all that is inside brackets, and without a comment or NOT NULL at its end. */
    private String outline() {
        String outline = blanked(0);
        Matcher notes = NOTES.matcher(outline);
        return (notes.find() ? outline.substring(0, notes.start()) : outline).stripTrailing();
    }

    private List<String> arguments() {
        String whole = text == null ? "" : text;
        String marks = blanked(1);
        List<String> arguments = new ArrayList<>();
        int depth = 0;
        int from = 0;
        for (int at = 0; at < marks.length(); at++) {
            char c = marks.charAt(at);
            if (c == '(' || c == '<') {
                from = depth++ == 0 ? at + 1 : from;
            } else if (c == ',' || ((c == ')' || c == '>') && --depth == 0)) {
                arguments.add(whole.substring(from, at));
                from = at + 1;
            }
        }
        return arguments;
    }

    /** The text with blanks for what is in quotes, or in more than so many brackets. */
    private String blanked(int keptDepth) {
        char[] chars = text == null ? new char[0] : text.toCharArray();
        int depth = 0;
        char quote = 0;
        for (int at = 0; at < chars.length; at++) {
            char c = chars[at];
            boolean hidden = quote != 0;
            if (hidden) {
                quote = c == quote ? 0 : quote;
            } else if ("'`\"".indexOf(c) >= 0) {
                quote = c;
            } else if (")>]".indexOf(c) >= 0) {
                depth--;
            }
            chars[at] = hidden || depth > keptDepth ? ' ' : c;
            depth += !hidden && "(<[".indexOf(c) >= 0 ? 1 : 0;
        }
        return new String(chars);
    }

    private static Map<String, Family> families(Map<Family, String> words) {
        Map<String, Family> families = new HashMap<>();
        words.forEach((family, names) -> Arrays.stream(names.split(" ")).forEach(name -> families.put(name, family)));
        return families;
    }
}
