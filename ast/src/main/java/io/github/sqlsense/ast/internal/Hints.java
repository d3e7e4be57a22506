package io.github.sqlsense.ast.internal;

import io.github.sqlsense.ast.AstNode;
import io.github.sqlsense.ast.Hint;
import io.github.sqlsense.ast.Property;
import io.github.sqlsense.syntax.SqlNode;
import io.github.sqlsense.syntax.SqlRule;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/**
 * Reads hints. One engine's grammar has their tokens, another's has one token for them all, and a third leaves them in
 * a comment, so they are read from the text.
 */
final class Hints {
    private static final Pattern WORD = Pattern.compile(
            "(?is:[a-z&]{0,2}'(?:[^'\\\\]++|\\\\.|'')*+')|\"(?:[^\"]++|\"\")*+\"|`(?:[^`]++|``)*+`|[(),=]|[^\\s(),='\"`]++");

    private final Reader reader;
    private final SqlNode syntax;
    private final List<MatchResult> words;
    private int at;

    private Hints(Reader reader, SqlNode syntax, int start, int end) {
        this.reader = reader;
        this.syntax = syntax;
        this.offset = start;
        this.words = WORD.matcher(reader.text.substring(start, Math.max(start, end)))
                .results()
                .toList();
    }

    private final int offset;

    /** Removes the hints among a node's items, and reads them. */
    static List<Hint> pick(Reader r, Items items) {
        List<Hint> hints = List.of();
        for (int slot = items.firstSlot(); slot < items.slots(); slot++) {
            SqlNode item = items.slot(slot);
            if (item == null || (item.rule() != SqlRule.TOKEN && item.rule() != SqlRule.OTHER)) {
                continue;
            }
            String closer =
                    switch (Shapes.firstToken(item).name()) {
                        case "/*+" -> "*/";
                        case "HintStart" -> "HintEnd";
                        case "[" -> "]";
                        case "QueryHint" -> "";
                        default -> null;
                    };
            if (closer != null) {
                int last = slot;
                while (item.rule() == SqlRule.TOKEN
                        && !closer.isEmpty()
                        && last + 1 < items.slots()
                        && !items.slotIs(last, closer)) {
                    last++;
                }
                int end = Unmodelled.unless(items.slot(last)).end();
                items.cut(slot, last + 1);
                hints = hints.isEmpty() ? new ArrayList<>() : hints;
                hints.addAll(between(r, item, item.start(), end));
            }
        }
        return hints;
    }

    /** The hints of a statement or a SELECT: those among its items, or in the comment after its first keyword. */
    static List<Hint> ofStatement(Reader r, SqlNode node, Items items) {
        if (!r.textRules.hintsInComments()) {
            return pick(r, items);
        }
        SqlNode keyword = Shapes.firstToken(node);
        int start = keyword.end();
        while (start < node.end() && Character.isWhitespace(r.text.charAt(start))) {
            start++;
        }
        int end = r.text.startsWith("/*+", start) ? r.text.indexOf("*/", start) : -1;
        return end < 0 ? List.of() : between(r, keyword, start, end);
    }

    /** Reads the text from an opener through any closer. */
    private static List<Hint> between(Reader r, SqlNode syntax, int from, int to) {
        if (to <= from) {
            return List.of();
        }
        boolean square = r.text.charAt(from) == '[';
        int start = square ? from + 1 : Math.min(to, Math.max(from, r.text.indexOf('+', from)) + 1);
        int end = square ? to - 1 : r.text.startsWith("*/", to - 2) ? to - 2 : to;
        Hints words = new Hints(r, syntax, start, end);
        List<Hint> hints = new ArrayList<>();
        while (words.at < words.words.size()) {
            if (words.isValue()) {
                hints.add(words.hint());
            } else {
                words.at++;
            }
        }
        return hints;
    }

    private Hint hint() {
        int start = words.get(at).start();
        String name = value();
        List<String> arguments = new ArrayList<>();
        List<Property> properties = new ArrayList<>();
        for (int depth = take("(") ? 1 : 0; depth > 0 && at < words.size(); ) {
            int from = words.get(at).start();
            if (isValue()) {
                String argument = value();
                if (take("=") && isValue()) {
                    properties.add(since(from, reader.make.newProperty(syntax, argument, value(), null)));
                } else {
                    arguments.add(argument);
                }
            } else {
                String symbol = words.get(at++).group();
                depth += symbol.equals("(") ? 1 : symbol.equals(")") ? -1 : 0;
            }
        }
        return since(start, reader.make.newHint(syntax, name, arguments, properties));
    }

    private <T extends AstNode> T since(int start, T node) {
        return reader.make.spanning(offset + start, offset + words.get(at - 1).end(), node);
    }

    private boolean isValue() {
        return at < words.size() && !"(),=".contains(words.get(at).group());
    }

    private boolean take(String symbol) {
        boolean there = at < words.size() && words.get(at).group().equals(symbol);
        at += there ? 1 : 0;
        return there;
    }

    private String value() {
        String word = words.get(at++).group();
        if (word.endsWith("'")) {
            StringBuilder text = new StringBuilder(Strings.decode(word, reader.escapes));
            // A string may go on in the next line.
            while (at < words.size() && words.get(at).group().startsWith("'")) {
                text.append(Strings.decode(words.get(at++).group(), reader.escapes));
            }
            return text.toString();
        }
        return word.endsWith("`") || word.endsWith("\"") ? Strings.decode(word, TextRules.Escapes.NONE) : word;
    }
}
