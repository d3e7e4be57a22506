package io.github.sqlsense.core.internal.errors;

import io.github.sqlsense.core.internal.Builtins;
import io.github.sqlsense.core.internal.Resources;
import io.github.sqlsense.core.internal.Source;
import io.github.sqlsense.syntax.Fix;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Knows the syntax that people bring from other engines, and how else it is written. The list is {@code foreign.txt},
 * so that an error needs no other grammar than its own.
 */
final class ForeignSyntax {
    /** A foreign word is often read as a name, and the error comes up to this many tokens later. */
    private static final int REACH = 6;

    private static final String LIST = Resources.requiredText(ForeignSyntax.class, "foreign.txt");

    private ForeignSyntax() {}

    static @Nullable Cure find(Bench bench) {
        for (int word = Math.max(0, bench.at - REACH); word <= Math.min(bench.at, bench.tokens.count() - 1); word++) {
            String first = bench.keyword(word);
            if (first.isEmpty() || first.startsWith("#")) {
                continue;
            }
            // A sign is looked up by its first character, because it may have fallen into several tokens.
            String start = Character.isLetter(first.charAt(0)) ? first.concat(" ") : first.substring(0, 1);
            for (String key : List.of("\n".concat(start), "\na ".concat(start))) {
                for (int line = LIST.indexOf(key); line >= 0; line = LIST.indexOf(key, line + 1)) {
                    Cure cure =
                            tryLine(bench, word, parts(LIST.substring(line + 1, Source.lineEnd(LIST, line + 1)), '|'));
                    if (cure != null) {
                        return cure;
                    }
                }
            }
        }
        return null;
    }

    private static @Nullable Cure tryLine(Bench bench, int word, List<String> line) {
        List<String> pattern = parts(line.get(0), ' ');
        List<String> engines = parts(line.get(1), ',');
        String own = bench.language.dialect().title();
        Construct found = engines.contains(own) ? null : Construct.at(bench, pattern, word);
        if (found == null || found.to() < bench.at) {
            return null;
        }
        List<String> words = new ArrayList<>();
        for (String element : pattern) {
            words.add(Construct.isVariable(element) ? "…" : element);
        }
        String name = String.join(" ", words.subList(words.get(0).equals("…") ? 1 : 0, lastWord(words)));
        Messages messages = bench.messages;
        String advice = messages.format("foreign", name, Expected.join(messages, engines, "and"), own);
        boolean lowerCase = bench.cased("A").equals("a");
        for (String form : line.subList(2, line.size())) {
            String filled = form.equals("-") ? "" : found.fill(form, false, lowerCase);
            if (hasFunctions(bench, form) && bench.gain(found.from(), found.to(), filled.replace("…", "x")) > 0) {
                String instead = form.equals("-")
                        ? messages.format("foreign.remove")
                        : messages.format("foreign.write", found.fill(form, true, false));
                List<Fix> fixes = form.contains("…") ? List.of() : bench.replace(found.from(), found.to(), filled);
                return new Cure("", messages.format("sentences", advice, instead), true, fixes);
            }
        }
        String hint = "foreign.".concat(pattern.get(Construct.isVariable(pattern.get(0)) ? 1 : 0));
        boolean hinted = messages.has(hint);
        return new Cure(
                "", hinted ? messages.format("sentences", advice, messages.format(hint)) : advice, hinted, List.of());
    }

    /** The index past the last word that is no variable. */
    private static int lastWord(List<String> words) {
        int end = words.size();
        while (words.get(end - 1).equals("…")) {
            end--;
        }
        return end;
    }

    /** A call of any name parses, so a form that starts with one in lower case needs the function too. */
    private static boolean hasFunctions(Bench bench, String form) {
        int bracket = form.indexOf('(');
        boolean calls = bracket > 1 && Character.isLowerCase(form.charAt(0)) && form.lastIndexOf(' ', bracket) < 0;
        return !calls || Builtins.of(bench.language.dialect()).isFunction(form.substring(0, bracket));
    }

    private static List<String> parts(String text, char separator) {
        List<String> parts = new ArrayList<>();
        for (int start = 0; start < text.length(); ) {
            int end = text.indexOf(separator, start);
            end = end < 0 ? text.length() : end;
            parts.add(text.substring(start, end).strip());
            start = end + 1;
        }
        return parts;
    }
}
