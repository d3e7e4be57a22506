package io.github.sqlsense.core.internal;

import io.github.sqlsense.core.internal.tree.Node;
import io.github.sqlsense.spi.Naming;
import io.github.sqlsense.syntax.SqlNode;
import io.github.sqlsense.syntax.SqlRule;
import io.github.sqlsense.syntax.TokenKind;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What a name node says. It has at least one part, and a part that is missing from broken SQL is empty. */
public final class Name {
    /** What qualifies a name that has no qualifier. It alone has no parts. */
    public static final Name NONE = new Name(List.of(), List.of(), "", "", false);

    private final List<String> parts;

    /** Null in a name of one part, which most are. */
    private final @Nullable List<String> keys;

    private final String last;
    private final String lastKey;
    private final int size;
    private final boolean computed;

    private Name(List<String> parts, @Nullable List<String> keys, String last, String lastKey, boolean computed) {
        this.parts = parts;
        this.keys = keys;
        this.last = last;
        this.lastKey = lastKey;
        this.size = parts.size();
        this.computed = computed;
    }

    /** A name of these parts, each with its key. */
    public static Name of(List<String> parts, List<String> keys, boolean computed) {
        int end = parts.size() - 1;
        return end < 0
                ? NONE
                : new Name(List.copyOf(parts), List.copyOf(keys), parts.get(end), keys.get(end), computed);
    }

    /** A name of one part. */
    public static Name of(String word, boolean quoted, Naming naming) {
        return new Name(List.of(word), null, word, naming.key(word, quoted), false);
    }

    /** Reads a name node of any role. */
    public static Name of(SqlNode node, Naming naming) {
        Node only = innermost((Node) node);
        String word = word(only);
        if (word != null) {
            return of(word, isQuoted(only), naming);
        }
        Name dotted = only.rule() == SqlRule.DYNAMIC_NAME ? null : dotted(only, naming);
        if (dotted != null) {
            return dotted;
        }
        Reader reader = new Reader(naming);
        reader.read(only);
        reader.endPart();
        return of(reader.parts, reader.keys, reader.computed);
    }

    /** Reads words with dots between; null for anything else. */
    private static @Nullable Name dotted(Node node, Naming naming) {
        if (node.childCount() < 3 || node.childCount() % 2 == 0) {
            return null;
        }
        int size = node.childCount() / 2 + 1;
        String[] words = new String[size];
        String[] keys = new String[size];
        for (int at = 0; at < size; at++) {
            SqlNode token = innermost(node.child(2 * at));
            String word = word(token);
            if (word == null
                    || word.isEmpty()
                    || (at > 0 && !node.child(2 * at - 1).name().equals("."))) {
                return null;
            }
            words[at] = word;
            keys[at] = naming.key(word, isQuoted(token));
        }
        return new Name(List.of(words), List.of(keys), words[size - 1], keys[size - 1], false);
    }

    private static Node innermost(Node node) {
        Node only = node;
        while (only.rule() != SqlRule.DYNAMIC_NAME && only.childCount() == 1) {
            only = only.child(0);
        }
        return only;
    }

    /** What a token of one word says; null for any other node. */
    private static @Nullable String word(SqlNode node) {
        TokenKind kind = node.tokenKind();
        if (kind == TokenKind.QUOTED_IDENTIFIER) {
            return Quotes.unquoteName(node.text());
        }
        return (kind == TokenKind.IDENTIFIER || kind == TokenKind.KEYWORD) && !node.isMissing() ? node.text() : null;
    }

    private static boolean isQuoted(SqlNode token) {
        return token.tokenKind() == TokenKind.QUOTED_IDENTIFIER;
    }

    public int size() {
        return size;
    }

    /** A part without its quotes, in the letter case written. */
    public String part(int index) {
        return index == size - 1 ? last : parts.get(index);
    }

    /** A part in the form that {@link Naming#key} compares. */
    public String key(int index) {
        return index == size - 1 ? lastKey : keys().get(index);
    }

    public List<String> parts() {
        return parts;
    }

    public List<String> keys() {
        return keys == null ? List.of(lastKey) : keys;
    }

    /** Whether the name is known only when the statement runs, so that the parts are just its text. */
    public boolean computed() {
        return computed;
    }

    public String last() {
        return last;
    }

    public String lastKey() {
        return lastKey;
    }

    /** The text of the node that this name was read from. For a bare word it needs no copy. */
    public String text(SqlNode node) {
        return size == 1 && last.length() == node.end() - node.start() ? last : node.text();
    }

    public String dotted() {
        return String.join(".", parts);
    }

    /** The parts from one index up to, but without, another. */
    public Name slice(int from, int to) {
        return of(parts.subList(from, to), keys().subList(from, to), computed);
    }

    /** This name as the qualifier of another. */
    public Name then(Name next) {
        return size == 0 ? next : of(concat(parts, next.parts), concat(keys(), next.keys()), computed || next.computed);
    }

    /** The parts as the engine would store them: folded where it folds, and else as written. */
    public List<String> stored(Naming naming) {
        return folds(naming) ? keys() : parts;
    }

    public String stored(Naming naming, int index) {
        return folds(naming) ? key(index) : part(index);
    }

    private static boolean folds(Naming naming) {
        return naming.folding() == Naming.Folding.LOWER_UNLESS_QUOTED;
    }

    private static List<String> concat(List<String> first, List<String> second) {
        List<String> both = new ArrayList<>(first);
        both.addAll(second);
        return both;
    }

    private static final class Reader {
        private final Naming naming;
        private final List<String> parts = new ArrayList<>(3);
        private final List<String> keys = new ArrayList<>(3);
        private final StringBuilder part = new StringBuilder();
        private boolean quoted;
        private boolean computed;

        Reader(Naming naming) {
            this.naming = naming;
        }

        void read(SqlNode node) {
            if (node.rule() == SqlRule.DYNAMIC_NAME) {
                readDynamic(node);
            } else if (node.tokenKind() != null) {
                readToken(node);
            } else if (node.rule() != SqlRule.ERROR) {
                List<SqlNode> children = node.children();
                if (children.size() == 3 && children.get(1).name().equals("UESCAPE")) {
                    part.append(Quotes.unquoteUnicode(
                            children.get(0).text(), children.get(2).text()));
                    quoted = true;
                } else {
                    children.forEach(this::read);
                }
            }
        }

        private void readToken(SqlNode token) {
            String text = token.text();
            TokenKind kind = token.tokenKind();
            if (kind == TokenKind.QUOTED_IDENTIFIER || kind == TokenKind.STRING) {
                part.append(kind == TokenKind.STRING ? Quotes.unquoteString(text) : Quotes.unquoteName(text));
                quoted = true;
            } else if (text.equals(".")) {
                // MySQL's ".t" is t in the default database.
                if (!parts.isEmpty() || !part.isEmpty()) {
                    endPart();
                }
            } else {
                computed |= kind == TokenKind.TEMPLATE;
                part.append(text);
            }
        }

        /** Reads the name in {@code IDENTIFIER('db.t')}, where the argument is one string. */
        private void readDynamic(SqlNode node) {
            List<SqlNode> tokens = node.findAll(SqlRule.TOKEN);
            if (tokens.size() != 4 || tokens.get(2).tokenKind() != TokenKind.STRING) {
                computed = true;
                part.append(node.text());
                return;
            }
            String text = Quotes.unquoteString(tokens.get(2).text()).strip();
            boolean inQuotes = false;
            for (int at = 0; at < text.length(); at++) {
                char c = text.charAt(at);
                if (c == naming.quote()) {
                    if (!inQuotes && at > 0 && text.charAt(at - 1) == c) {
                        part.append(c);
                    }
                    inQuotes = !inQuotes;
                    quoted = true;
                } else if (c == '.' && !inQuotes) {
                    endPart();
                } else {
                    part.append(c);
                }
            }
        }

        void endPart() {
            String text = part.toString();
            parts.add(text);
            keys.add(naming.key(text, quoted));
            part.setLength(0);
            quoted = false;
        }
    }
}
