package io.github.sqlsense.core.internal.template.jinja;

import io.github.sqlsense.core.internal.template.jinja.Template.Fault;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Nests a template's tags. A block that is left open ends with the text, and a tag that closes nothing is dropped. */
final class PartParser {
    /** The tags that end a body. Others, such as those of dbt's {@code snapshot} and {@code test}, only wrap SQL. */
    private static final Set<String> ENDS =
            Set.of("elif", "else", "endif", "endfor", "endset", "endmacro", "endcall", "enddocs", "endmaterialization");

    private static final Pattern LOOP = Pattern.compile("\\bloop\\b");
    private static final int DEEPEST = 300;

    private final String text;
    private final List<Tag> tags;
    private final List<String> open = new ArrayList<>();
    private int next;
    /** Where the text that is not yet in a part starts. */
    private int position;

    private int loopMentions;
    private @Nullable Fault fault;

    PartParser(String text, List<Tag> tags) {
        this.text = text;
        this.tags = tags;
    }

    /** The first tag that is out of place, once the text is parsed. */
    @Nullable
    Fault fault() {
        return fault;
    }

    /** The parts up to a tag that ends a body of an open block, or else up to the end. */
    List<Part> body() {
        List<Part> parts = new ArrayList<>();
        while (true) {
            addText(parts);
            if (next == tags.size() || endsOpenBlock(tags.get(next).name())) {
                return parts;
            }
            Tag tag = take();
            if (tag.kind() == Tag.Kind.OUTPUT) {
                parts.add(new Part.Output(tag, ExprParser.expression(text, tag)));
            } else if (open.size() == DEEPEST) {
                note("tag-too-deep", tag, String.valueOf(DEEPEST));
            } else {
                addStatement(tag, parts);
            }
        }
    }

    private void addStatement(Tag tag, List<Part> parts) {
        switch (tag.name()) {
            case "if" -> parts.add(branches(tag));
            case "for" -> parts.add(loop(tag));
            case "set" -> {
                Expr head = ExprParser.assignment(text, tag);
                parts.add(new Part.Assignment(head, capturesBody(tag) ? block(tag) : null));
            }
            case "macro" -> parts.add(new Part.Macro(ExprParser.expression(text, tag), block(tag)));
            case "do" -> parts.add(new Part.Effect(ExprParser.expression(text, tag)));
            case "include", "extends" -> parts.add(new Part.Elsewhere(tag));
            case "call", "materialization" -> {
                block(tag);
                parts.add(new Part.Elsewhere(tag));
            }
            case "docs" -> block(tag);
            default -> {
                if (ENDS.contains(tag.name())) {
                    note("tag-unopened", tag, "");
                }
            }
        }
    }

    /** The body of {@code set x | trim} is captured too. */
    private boolean capturesBody(Tag tag) {
        ExprTokens tokens = new ExprTokens(text, tag.from(), tag.to());
        while (tokens.kind() != ExprTokens.Kind.END && !tokens.at("=") && !tokens.at("|")) {
            tokens.take();
        }
        return !tokens.at("=");
    }

    private Part branches(Tag opener) {
        List<Expr> conditions = new ArrayList<>(List.of(ExprParser.expression(text, opener)));
        List<List<Part>> bodies = new ArrayList<>();
        open.add("if");
        bodies.add(body());
        while (isNext("elif")) {
            conditions.add(ExprParser.expression(text, take()));
            bodies.add(body());
        }
        if (isNext("else")) {
            take();
            bodies.add(body());
        }
        close(opener);
        return new Part.Branches(conditions, bodies);
    }

    private Part loop(Tag opener) {
        int mentionsBefore = loopMentions;
        open.add("for");
        List<Part> body = body();
        List<Part> ifEmpty = List.of();
        if (isNext("else")) {
            take();
            ifEmpty = body();
        }
        close(opener);
        return new Part.Loop(ExprParser.loop(text, opener), body, ifEmpty, loopMentions > mentionsBefore);
    }

    private List<Part> block(Tag opener) {
        open.add(opener.name());
        List<Part> body = body();
        close(opener);
        return body;
    }

    private void close(Tag opener) {
        open.remove(open.size() - 1);
        if (isNext("end" + opener.name())) {
            take();
        } else {
            note("tag-unclosed", opener, "end" + opener.name());
        }
    }

    private boolean endsOpenBlock(String name) {
        return switch (name) {
            case "elif" -> open.contains("if");
            case "else" -> open.contains("if") || open.contains("for");
            default -> ENDS.contains(name) && open.contains(name.substring("end".length()));
        };
    }

    private void addText(List<Part> parts) {
        int end = next < tags.size() ? tags.get(next).start() : text.length();
        int from = position;
        int to = end;
        while (next > 0 && tags.get(next - 1).trimsAfter() && from < to && Character.isWhitespace(text.charAt(from))) {
            from++;
        }
        while (next < tags.size()
                && tags.get(next).trimsBefore()
                && from < to
                && Character.isWhitespace(text.charAt(to - 1))) {
            to--;
        }
        if (position < end) {
            parts.add(new Part.Text(position, end, from, to));
        }
        position = end;
    }

    private boolean isNext(String name) {
        return next < tags.size() && tags.get(next).name().equals(name);
    }

    private Tag take() {
        Tag tag = tags.get(next++);
        position = tag.end();
        if (open.contains("for")
                && LOOP.matcher(text).region(tag.from(), tag.to()).find()) {
            loopMentions++;
        }
        return tag;
    }

    private void note(String key, Tag tag, String detail) {
        fault = fault != null ? fault : new Fault(key, tag.name(), detail, tag.start(), tag.end());
    }
}
