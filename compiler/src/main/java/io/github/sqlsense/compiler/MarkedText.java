package io.github.sqlsense.compiler;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A grammar file with release marks, and the two plain grammars that it stands for. Both keep the file's line numbers.
 */
final class MarkedText {
    private static final Pattern NOT_CODE =
            Pattern.compile("'(?:\\\\.|[^'\\\\])*'|//[^\n]*|/\\*.*?\\*/", Pattern.DOTALL);
    private static final Pattern RULE_HEAD = Pattern.compile("(\\w+)\\s*:");
    private static final Pattern ATOM = Pattern.compile("\\s*(?:\\w+\\s*\\+?=\\s*)?(\\w+|\\()");

    /** A mark, and where its comment starts and ends. */
    private record Place(Mark mark, int start, int end) {}

    private record Insertion(int at, String text) {}

    private final String file;
    private final String text;
    /** The text with comments blanked and symbols turned to words, so that every bracket and bar is ANTLR's own. */
    private final String code;

    private final List<Place> places = new ArrayList<>();

    MarkedText(String file, String text) {
        this.file = file;
        this.text = text;
        char[] chars = text.toCharArray();
        for (Matcher found = NOT_CODE.matcher(text); found.find(); ) {
            Arrays.fill(chars, found.start(), found.end(), chars[found.start()] == '\'' ? 'x' : ' ');
            if (text.startsWith("/*@", found.start())) {
                Mark mark = Mark.of(text.substring(found.start() + 3, found.end() - 2), where(found.start()));
                places.add(new Place(mark, found.start(), found.end()));
            }
        }
        code = new String(chars);
    }

    /** The grammar of a dialect with no release named: what that lacks is blanked. */
    String byDefault() {
        char[] kept = text.toCharArray();
        StringBuilder left = new StringBuilder(code);
        for (Place place : places) {
            if (!place.mark().isDefault() && kept[place.start()] != ' ') {
                int[] cut = cutOf(place, left.toString());
                for (int at = cut[0]; at < cut[1]; at++) {
                    kept[at] = kept[at] == '\n' ? '\n' : ' ';
                    left.setCharAt(at, ' ');
                }
            }
        }
        return new String(kept);
    }

    /** The grammar of all releases, where each mark is a token that the parse must pass. */
    String withGates(Function<Mark, String> gates) {
        List<Insertion> insertions = new ArrayList<>();
        int lastGrouped = -1;
        for (Place place : places) {
            String gate = " " + gates.apply(place.mark()) + " ";
            int before = previous(code, place.start());
            if (!startsAlternative(code, before)) {
                insertions.add(new Insertion(place.end(), "(" + gate));
                insertions.add(new Insertion(optionalEnd(place) - 1, ")"));
                continue;
            }
            MatchResult rule = ruleAround(place.start());
            Matcher first = ATOM.matcher(code).region(place.end(), code.length());
            // ANTLR must still see an operator's alternative start with its own rule.
            boolean recursive =
                    first.lookingAt() && first.group(1).equals(rule.group(1)) && opener(code, before) == rule.end() - 1;
            // ANTLR would fold a gate that stands alone into one set with the tokens beside it.
            boolean alone = code.substring(place.end(), closer(code, place.end(), "|);"))
                    .isBlank();
            insertions.add(new Insertion(recursive ? first.end() : place.end(), alone ? gate + gate : gate));
            // The unmarked keywords of a class stay one set.
            if (GrammarFiles.holdsKeywords(file) && lastGrouped != rule.end() && code.charAt(before) == '|') {
                insertions.add(new Insertion(rule.end(), "("));
                insertions.add(new Insertion(before, ")"));
            }
            lastGrouped = rule.end();
        }
        StringBuilder gated = new StringBuilder(text);
        insertions.sort(Comparator.comparingInt(Insertion::at));
        for (int index = insertions.size() - 1; index >= 0; index--) {
            gated.insert(insertions.get(index).at(), insertions.get(index).text());
        }
        return gated.toString();
    }

    /** Where the marked syntax starts and ends, with the bar or the brackets that would be left over. */
    private int[] cutOf(Place place, String left) {
        int before = previous(left, place.start());
        if (!startsAlternative(left, before)) {
            return new int[] {place.start(), optionalEnd(place)};
        }
        int end = closer(left, place.end(), "|);");
        if (left.charAt(before) == '|') {
            return new int[] {before, end};
        }
        if (left.charAt(end) == '|') {
            return new int[] {place.start(), end + 1};
        }
        if (left.charAt(end) == ';') {
            return new int[] {ruleAround(place.start()).start(), end + 1};
        }
        if (!isOptional(end + 1)) {
            throw new GrammarException(where(place.start()) + ": without the marked syntax, these brackets are empty");
        }
        return new int[] {before, end + 2};
    }

    /** The index after the {@code ?} or {@code *} of the element that follows a mark. */
    private int optionalEnd(Place place) {
        Matcher atom = ATOM.matcher(code).region(place.end(), code.length());
        int end = !atom.lookingAt() ? -1 : atom.group(1).equals("(") ? closer(code, atom.end(), ")") + 1 : atom.end();
        if (end < 0 || !isOptional(end)) {
            throw new GrammarException(
                    where(place.start()) + ": a mark must start an alternative, or stand before an optional element");
        }
        return end + 1;
    }

    private boolean isOptional(int suffix) {
        return code.startsWith("?", suffix) || code.startsWith("*", suffix);
    }

    private MatchResult ruleAround(int index) {
        return RULE_HEAD
                .matcher(code)
                .region(code.lastIndexOf(';', index) + 1, index)
                .results()
                .findFirst()
                .orElseThrow(() -> new GrammarException(where(index) + ": a mark must stand inside a rule"));
    }

    private static boolean startsAlternative(String code, int before) {
        return before >= 0 && ":|(".indexOf(code.charAt(before)) >= 0;
    }

    private static int previous(String code, int index) {
        int at = index - 1;
        while (at >= 0 && Character.isWhitespace(code.charAt(at))) {
            at--;
        }
        return at;
    }

    /** The bracket or the rule's colon that opens the alternatives around an index. */
    private static int opener(String code, int index) {
        int depth = 0;
        int at = index;
        for (; code.charAt(at) != ':' && (code.charAt(at) != '(' || depth > 0); at--) {
            depth += code.charAt(at) == ')' ? 1 : code.charAt(at) == '(' ? -1 : 0;
        }
        return at;
    }

    /** The first of some characters that is in no further brackets. */
    private int closer(String left, int from, String stops) {
        int depth = 0;
        for (int at = from; at < left.length(); at++) {
            if (depth == 0 && stops.indexOf(left.charAt(at)) >= 0) {
                return at;
            }
            depth += left.charAt(at) == '(' ? 1 : left.charAt(at) == ')' ? -1 : 0;
        }
        throw new GrammarException(where(from) + ": the marked syntax never ends");
    }

    private String where(int index) {
        return file + ":"
                + (text.substring(0, index).chars().filter(c -> c == '\n').count() + 1);
    }
}
