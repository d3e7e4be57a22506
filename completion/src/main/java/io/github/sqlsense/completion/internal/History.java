package io.github.sqlsense.completion.internal;

import io.github.sqlsense.ast.internal.Strings;
import io.github.sqlsense.core.internal.Interrupts;
import io.github.sqlsense.core.internal.Language;
import io.github.sqlsense.core.internal.Lists;
import io.github.sqlsense.core.internal.ParsedStatement;
import io.github.sqlsense.core.internal.StatementParser;
import io.github.sqlsense.core.internal.scan.Scanner;
import io.github.sqlsense.core.internal.scan.TokenTypes;
import io.github.sqlsense.core.internal.scan.Tokens;
import io.github.sqlsense.syntax.TokenKind;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The statements before the caret's that define something. They are kept as tokens, and only those that matter are
 * parsed.
 */
final class History {
    private static final Set<String> DEFINING =
            Set.of("CREATE", "ALTER", "DROP", "RENAME", "REPLACE", "CACHE", "COMMENT", "USE");

    /** Words before a definition's name that would tie it to every other definition. */
    private static final Set<String> NO_NAMES = Set.of(
            "create",
            "alter",
            "drop",
            "or",
            "replace",
            "temporary",
            "external",
            "table",
            "view",
            "if",
            "not",
            "exists",
            "on",
            "set");

    /** A definition with one of these takes its columns from other tables. */
    private static final Set<String> BORROWING = Set.of("FROM", "LIKE", "INHERITS", "OF", "RENAME", "CLONE", "AS");

    /** To list names, the latest definitions are parsed up to this many tokens. */
    private static final int LISTING_TOKENS = 8_000;

    private final Language language;
    private final String text;
    private final List<Tokens> statements = new ArrayList<>();
    private @Nullable TokenTypes lastTypes;
    private int createType;
    private int asType;
    private final BitSet noNames = new BitSet();

    History(Language language, String text) {
        this.language = language;
        this.text = text;
    }

    /** Notes the tokens from one index up to another, if they may define something. */
    void add(Tokens tokens, int from, int to) {
        follow(tokens);
        boolean defines = DEFINING.contains(name(tokens, from));
        int[] types = tokens.types();
        for (int index = from; index < to && !defines; index++) {
            defines = types[index] == createType;
        }
        if (defines && !tokens.overflowed()) {
            statements.add(tokens.copy(from, to));
        }
    }

    private void follow(Tokens tokens) {
        TokenTypes types = languageOf(tokens).types();
        if (types != lastTypes) {
            lastTypes = types;
            createType = types.type("CREATE");
            asType = types.type("AS");
            noNames.clear();
            NO_NAMES.forEach(word -> noNames.set(types.type(word.toUpperCase(Locale.ROOT))));
        }
    }

    /**
     * Parses, in order, every USE, the definitions that a statement depends on, and the latest of those that are to be
     * listed.
     *
     * @param listed tests the lower-case words before a definition's body
     */
    void replay(
            StatementParser parser, Tokens statement, Predicate<List<String>> listed, Consumer<ParsedStatement> each) {
        if (statements.isEmpty()) {
            return;
        }
        Set<String> needed = new HashSet<>();
        addWords(statement, needed);
        Set<String> inDefinitions = new HashSet<>();
        Deque<Tokens> chosen = new ArrayDeque<>();
        int budget = LISTING_TOKENS;
        for (int index = statements.size() - 1; index >= 0; index--) {
            Tokens earlier = statements.get(index);
            List<String> head = head(earlier, false);
            if (name(earlier, 0).equals("USE")) {
                chosen.push(earlier);
            } else if (Lists.any(head, needed::contains)
                    || (definesType(head) && !Collections.disjoint(inDefinitions, head.subList(1, head.size())))) {
                Tokens whole = whole(earlier);
                chosen.push(whole);
                addWords(whole, inDefinitions);
                if (IntStream.range(0, whole.count()).anyMatch(at -> BORROWING.contains(name(whole, at)))) {
                    addWords(whole, needed);
                }
            } else if (budget > 0 && listed.test(isQualified(earlier) ? head(earlier, true) : head)) {
                chosen.push(whole(earlier));
                budget -= chosen.getFirst().count();
            }
        }
        chosen.forEach(earlier -> parse(parser, earlier, each));
    }

    private Tokens whole(Tokens statement) {
        if (!statement.isSkimmed()) {
            return statement;
        }
        int start = statement.start(0);
        String own = text.substring(start, statement.end(statement.count() - 1));
        Tokens scanned = Scanner.scanAll(own, languageOf(statement).alphabet(), false, Integer.MAX_VALUE);
        Tokens whole = new Tokens(scanned.count(), Integer.MAX_VALUE);
        whole.language(languageOf(statement));
        for (int index = 0; index < scanned.count(); index++) {
            whole.add(
                    scanned.type(index), scanned.kind(index), start + scanned.start(index), start + scanned.end(index));
        }
        return whole;
    }

    /** A broken CREATE counts for what can be made of it. Any other broken statement counts for nothing. */
    private void parse(StatementParser parser, Tokens tokens, Consumer<ParsedStatement> each) {
        Interrupts.check();
        ParsedStatement parsed = parser.parseToBind(tokens);
        if (parsed.error() == null) {
            each.accept(parsed);
            return;
        }
        MendingWalk mending = new MendingWalk(languageOf(tokens), parser, text, tokens, -1);
        do {
            Tokens piece = mending.finish();
            if (!mending.isMended() || name(piece, 0).equals("CREATE")) {
                each.accept(parser.parseToBind(piece));
            }
        } while (mending.next());
    }

    /** The words that may name what a statement defines: those after its verb and before a bracket or AS. */
    private List<String> head(Tokens tokens, boolean withDatabases) {
        List<String> head = new ArrayList<>(2);
        follow(tokens);
        boolean inHead = true;
        int[] types = tokens.types();
        for (int index = 0, count = tokens.count(); index < count; index++) {
            int type = types[index];
            inHead = type == createType || (inHead && type != TokenTypes.OPEN && type != asType);
            if (inHead && !noNames.get(type) && (withDatabases || !isDatabase(tokens, index))) {
                String word = word(tokens, index);
                if (!word.isEmpty() && !NO_NAMES.contains(word)) {
                    head.add(word);
                }
            }
        }
        return head;
    }

    private String name(Tokens tokens, int index) {
        return languageOf(tokens).types().name(tokens.type(index));
    }

    private Language languageOf(Tokens tokens) {
        return Objects.requireNonNullElse(tokens.language(), language);
    }

    private void addWords(Tokens tokens, Set<String> words) {
        for (int index = 0; index < tokens.count(); index++) {
            words.add(isDatabase(tokens, index) ? "" : word(tokens, index));
        }
    }

    private static boolean isQualified(Tokens tokens) {
        for (int index = 0; index < tokens.count() && tokens.type(index) != TokenTypes.OPEN; index++) {
            if (tokens.type(index) == TokenTypes.DOT) {
                return true;
            }
        }
        return false;
    }

    private static boolean definesType(List<String> head) {
        return !head.isEmpty() && (head.get(0).equals("type") || head.get(0).equals("domain"));
    }

    /** Many CREATEs share one, so it ties none to another. */
    private boolean isDatabase(Tokens tokens, int index) {
        return tokens.type(index + 1) == TokenTypes.DOT && name(tokens, 0).equals("CREATE");
    }

    /** A word or quoted name in lower case; empty for any other token. */
    private String word(Tokens tokens, int index) {
        TokenKind kind = tokens.kind(index);
        if (!Site.isNamePart(kind)) {
            return "";
        }
        String word = text.substring(tokens.start(index), tokens.end(index));
        return (kind == TokenKind.QUOTED_IDENTIFIER ? Strings.unquoteName(word) : word).toLowerCase(Locale.ROOT);
    }
}
