package io.github.sqlsense.core.internal.template.jinja;

import io.github.sqlsense.core.internal.Source;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A text with Jinja's tags, parsed. */
public final class Template {
    /**
     * A tag that is out of place.
     *
     * @param key the key of its message
     * @param tag its name
     * @param detail the message's second argument
     */
    public record Fault(String key, String tag, String detail, int start, int end) {}

    /** Is told, in order, of the stretches of a text that are no SQL as written. */
    public interface Marks {
        void placeholder(int start, int end);

        /** Tags, comments, definitions and the branches that are not taken. */
        void hidden(int start, int end);
    }

    private static final Pattern TABLE = Pattern.compile(
            "(?<![\\w.])(ref|source)\\s*+\\(\\s*+['\"]([^'\"]++)['\"]\\s*+(?:,\\s*+['\"]([^'\"]++)['\"]\\s*+)?[,)]");

    private final Source source;
    private final Map<String, String> values;
    private final List<Tag> tags;
    private final List<Part> body;
    private final @Nullable Fault fault;

    private Template(Source source, Map<String, String> values, List<Tag> tags) {
        this.source = source;
        this.values = values;
        this.tags = tags;
        PartParser parser = new PartParser(source.text(), tags);
        body = parser.body();
        fault = parser.fault();
    }

    /** Null if the text has no tag. {@code values} are the caller's, by name. */
    public static @Nullable Template of(Source source, Map<String, String> values) {
        List<Tag> tags = TagScanner.scan(source.text());
        return tags.isEmpty() ? null : new Template(source, values, tags);
    }

    /** Finds the marks of a text on the first way through it, with one turn of each loop. */
    public static void findMarks(String text, Map<String, String> values, Marks marks) {
        List<Tag> tags = TagScanner.scan(text);
        if (tags.stream().allMatch(tag -> tag.kind() == Tag.Kind.OUTPUT)) {
            tags.forEach(tag -> marks.placeholder(tag.start(), tag.end()));
            return;
        }
        Template template = new Template(new Source(text), values, tags);
        List<Part> visible = new ArrayList<>();
        new Renderer(template.source, values, new Guesses(Map.of(), true), name -> name, visible::add)
                .render(template.body);
        int done = 0;
        for (Part part : visible) {
            Tag tag = part instanceof Part.Output output
                    ? output.tag()
                    : part instanceof Part.Elsewhere other && other.tag().name().equals("include") ? other.tag() : null;
            if (tag != null) {
                marks.hidden(done, tag.start());
                marks.placeholder(tag.start(), tag.end());
                done = tag.end();
            } else if (part instanceof Part.Text sql) {
                marks.hidden(done, sql.start());
                done = sql.end();
            }
        }
        marks.hidden(done, text.length());
    }

    /** The first tag that is out of place, or null. */
    public @Nullable Fault fault() {
        return fault;
    }

    /** The tables that any tag names with constants, even where no way through the template leads. */
    public List<TableReference> tables() {
        List<TableReference> tables = new ArrayList<>();
        Matcher call = TABLE.matcher(source.text());
        for (Tag tag : tags) {
            call.region(tag.from(), tag.to());
            while (tag.kind() != Tag.Kind.COMMENT && call.find()) {
                String first = call.group(2);
                String second = call.group(3);
                if (call.group(1).equals("ref")) {
                    tables.add(new TableReference(List.of(second == null ? first : second), call.start(), call.end(1)));
                } else if (second != null) {
                    tables.add(new TableReference(List.of(first, second), call.start(), call.end(1)));
                }
            }
        }
        return tables;
    }

    int length() {
        return source.text().length();
    }

    Rendering render(Guesses guesses, UnaryOperator<String> quoter) {
        return new Renderer(source, values, guesses, quoter, null).render(body);
    }
}
