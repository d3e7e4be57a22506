package io.github.sqlsense.core.internal.tree;

import io.github.sqlsense.core.internal.Language;
import io.github.sqlsense.core.internal.errors.Spelling;
import io.github.sqlsense.core.internal.parse.Shortcuts;
import io.github.sqlsense.core.internal.parse.Walk;
import io.github.sqlsense.core.internal.scan.TokenTypes;
import io.github.sqlsense.core.internal.scan.Tokens;
import io.github.sqlsense.core.internal.tree.Mismatch.Edit;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * Walks a statement that SLL refused: first to its true error, if it has one, and then on request through to its end.
 */
public final class Mender {
    /** After this many edits, the rest of a statement is given up. */
    private static final int MOST_EDITS = 60;
    /** An edit must let this many tokens fit, the mismatch included. */
    private static final int LEAST_GAIN = 2;
    /** The most tokens made up to close what is open in the middle of a statement. */
    private static final int LONGEST_BRIDGE = 12;

    /** A mismatch may be put down to this many placeholders, among this many tokens before it. */
    private static final int PLACEHOLDERS_TO_REVISIT = 4;

    private static final int TOKENS_TO_REVISIT = 6;

    /** The walk before a placeholder, and the count of the mending there. */
    private record Mark(Walk walk, int mended) {}

    private final Language language;
    private final String text;
    private final Tokens tokens;
    private final long maxDepth;
    private final Mending mending = new Mending();
    /** The last few placeholders since the last edit, by their index. */
    private final NavigableMap<Integer, Mark> placeholders = new TreeMap<>();

    private @Nullable PlaceholderShapes shapes;
    private int reshapedAt = -1;
    private Walk walk;
    private @Nullable Walk earlier;
    private int at;
    private boolean knownBroken;

    /** {@code maxDepth} is the most rules that may be open at once. */
    public Mender(Language language, String text, Tokens tokens, long maxDepth) {
        this.language = language;
        this.text = text;
        this.tokens = tokens;
        this.maxDepth = maxDepth;
        walk = Walk.start(language.automaton());
    }

    /** Passes over the tokens before an index. Call it first. */
    public Mender from(int index) {
        at = index;
        return this;
    }

    /**
     * Says that the statement has an error, so that what was meant counts for more than what is allowed. Call it first.
     */
    public Mender knownBroken() {
        knownBroken = true;
        return this;
    }

    /** The index of the next token. */
    public int at() {
        return at;
    }

    /** The walk up to the next token. */
    public Walk walk() {
        return walk;
    }

    /** Goes to the next token that does not fit, or at which too much is open. Null means that the rest is valid. */
    public @Nullable Mismatch advance() {
        return advance(Integer.MAX_VALUE);
    }

    /** The same, but it stops before the token at an index. */
    public @Nullable Mismatch advance(int until) {
        while (at < until) {
            if (knownBroken) {
                supplyOperand();
            }
            if (tokens.type(at) == TokenTypes.PLACEHOLDER && !isTooDeep() && takePlaceholder()) {
                continue;
            }
            Walk next = walk.take(tokens.type(at));
            if (next.isStuck() || isTooDeep()) {
                if (isTooDeep() || !reshapePlaceholders()) {
                    return new Mismatch(tokens, at, walk, earlier);
                }
            } else if (at == tokens.count()) {
                return null;
            } else {
                mending.add(tokens.type(at), at++);
                earlier = walk;
                walk = next;
            }
        }
        return null;
    }

    public boolean isTooDeep() {
        return walk.depth() > maxDepth;
    }

    /** Goes on to the end, with whatever edits that takes. */
    public Mending finish() {
        int edits = 0;
        for (Mismatch mismatch = advance();
                mismatch != null && edits < MOST_EDITS && !isTooDeep();
                mismatch = advance()) {
            edits++;
            if (at == tokens.count()) {
                break;
            }
            mend(mismatch);
        }
        return close();
    }

    /** Makes one edit at the mismatch that {@link #advance} has just given, which must be at a token. */
    public void mend(Mismatch mismatch) {
        placeholders.clear();
        boolean terminator = tokens.type(at) == TokenTypes.SEMICOLON;
        boolean mended = (!terminator && applyBest(mismatch, edits(mismatch), LEAST_GAIN + 1))
                || bridge(mismatch, terminator ? Integer.MAX_VALUE : LONGEST_BRIDGE, terminator ? 1 : LEAST_GAIN)
                || applyBest(mismatch, edits(mismatch), LEAST_GAIN);
        if (!mended) {
            apply(mismatch, new Edit(at, Mismatch.NOTHING, true));
        }
    }

    /** Ends the statement before the next token, and closes whatever is open. */
    public Mending close() {
        closing().forEach(type -> mending.add(type, Mending.MADE_UP));
        return mending;
    }

    /** Whether the token at an index is a FROM that follows a comma, SELECT, or a dot and a blank. */
    public static boolean lacksOperandBefore(TokenTypes types, Tokens tokens, int index) {
        int previous = tokens.type(index - 1);
        return types.name(tokens.type(index)).equals("FROM")
                && (previous == TokenTypes.COMMA
                        || types.name(previous).equals("SELECT")
                        || (previous == TokenTypes.DOT && tokens.end(index - 1) < tokens.start(index)));
    }

    /** Where FROM may be a name, {@code SELECT a, FROM t} would read it as a column, and the table would be lost. */
    private void supplyOperand() {
        TokenTypes types = language.types();
        if (lacksOperandBefore(types, tokens, at)) {
            Walk supplied = walk.take(TokenTypes.WORD);
            if (!supplied.take(tokens.type(at)).isStuck()) {
                placeholders.clear();
                mending.add(TokenTypes.WORD, Mending.MADE_UP);
                walk = supplied;
                earlier = null;
            }
        }
    }

    /** Takes a placeholder in the shape that was found for it, if that fits. */
    private boolean takePlaceholder() {
        placeholders.put(at, new Mark(walk, mending.count()));
        if (placeholders.size() > PLACEHOLDERS_TO_REVISIT) {
            placeholders.pollFirstEntry();
        }
        int[] shape = shapes().at(at);
        Walk next = walk;
        int own = 0;
        for (int index = 0; index < shape.length && !next.isStuck(); index++) {
            next = next.take(shape[index]);
            own = shape[own] != TokenTypes.PLACEHOLDER && shape[index] == TokenTypes.PLACEHOLDER ? index : own;
        }
        if (next.isStuck()) {
            return false;
        }
        for (int index = 0; index < shape.length; index++) {
            mending.add(shape[index], index == own ? at : Mending.MADE_UP);
        }
        earlier = shape.length == 1 ? walk : null;
        walk = next;
        at++;
        return true;
    }

    /** Goes back to the placeholders just before a mismatch, if other shapes for them get past it. */
    private boolean reshapePlaceholders() {
        Map.Entry<Integer, Mark> first = placeholders.ceilingEntry(at - TOKENS_TO_REVISIT);
        if (first == null || at <= reshapedAt || !shapes().fit(first.getValue().walk(), first.getKey(), at)) {
            return false;
        }
        reshapedAt = at;
        at = first.getKey();
        walk = first.getValue().walk();
        earlier = null;
        mending.truncate(first.getValue().mended());
        placeholders.tailMap(at).clear();
        return true;
    }

    private PlaceholderShapes shapes() {
        if (shapes == null) {
            shapes = new PlaceholderShapes(language, text, tokens);
        }
        return shapes;
    }

    /** The edits worth trying, those that take least from what was written first. */
    private List<Edit> edits(Mismatch mismatch) {
        List<Edit> edits = new ArrayList<>();
        for (int index = at; index >= mismatch.first(); index--) {
            edits.addAll(respellings(language.types(), text, mismatch, index));
        }
        edits.add(new Edit(at, TokenTypes.WORD, false));
        edits.add(new Edit(mismatch.first(), TokenTypes.WORD, false));
        edits.add(new Edit(at, TokenTypes.COMMA, tokens.type(at) == TokenTypes.STRAY));
        edits.add(new Edit(at, TokenTypes.CLOSE, false));
        edits.add(new Edit(at, Mismatch.NOTHING, true));
        for (int index = at; index >= mismatch.first(); index--) {
            if (language.types().isKeyword(tokens.type(index))) {
                edits.add(new Edit(index, TokenTypes.WORD, true));
            }
        }
        edits.add(new Edit(mismatch.first(), Mismatch.NOTHING, true));
        // A first keyword is never made up: it would invent a statement.
        if (mending.count() > 0) {
            for (int type : expected(walk)) {
                edits.add(new Edit(at, type, false));
            }
        }
        return edits;
    }

    /** The edits that turn the word at an index into a keyword that fits there and is spelled nearly like it. */
    static List<Edit> respellings(TokenTypes types, String text, Mismatch mismatch, int index) {
        int type = mismatch.tokens().type(index);
        if (type != TokenTypes.WORD && !types.isKeyword(type)) {
            return List.of();
        }
        String word =
                text.substring(mismatch.tokens().start(index), mismatch.tokens().end(index));
        return Spelling.keywordsNear(word, types, mismatch.before(index)).stream()
                .map(keyword -> new Edit(index, types.type(keyword), true))
                .toList();
    }

    private static int[] expected(Walk from) {
        BitSet types = from.expected();
        types.clear(TokenTypes.END);
        types.clear(TokenTypes.PLACEHOLDER, TokenTypes.UNCLOSED + 1);
        return types.stream().toArray();
    }

    private boolean applyBest(Mismatch mismatch, List<Edit> edits, int leastGain) {
        Edit best = null;
        int most = leastGain - 1;
        for (Edit edit : edits) {
            int gain = mismatch.gain(edit);
            if (gain > most) {
                best = edit;
                most = gain;
            }
        }
        if (best != null) {
            apply(mismatch, best);
        }
        return best != null;
    }

    private void apply(Mismatch mismatch, Edit edit) {
        if (edit.index() < at) {
            mending.removeLast();
        }
        walk = mismatch.before(edit.index());
        if (edit.type() != Mismatch.NOTHING) {
            walk = walk.take(edit.type());
            mending.add(edit.type(), edit.removes() ? edit.index() : Mending.MADE_UP);
        }
        at = edit.index() + (edit.removes() ? 1 : 0);
        earlier = null;
    }

    /** Closes open constructs, innermost first, until the mismatch fits. */
    private boolean bridge(Mismatch mismatch, int longest, int leastGain) {
        List<Integer> closing = closing();
        Walk closed = walk;
        for (int length = 1; length <= Math.min(longest, closing.size()); length++) {
            closed = closed.take(closing.get(length - 1));
            if (mismatch.gain(closed, at) >= leastGain) {
                closing.subList(0, length).forEach(type -> mending.add(type, Mending.MADE_UP));
                walk = closed;
                earlier = null;
                return true;
            }
        }
        return false;
    }

    private List<Integer> closing() {
        return language.derived(Shortcuts.class, Shortcuts::new).closing(walk);
    }
}
