package io.github.sqlsense.internal.embedded;

import io.github.sqlsense.completion.Completion;
import io.github.sqlsense.completion.CompletionItem;
import io.github.sqlsense.completion.NameSlot;
import io.github.sqlsense.core.internal.Settings;
import io.github.sqlsense.core.internal.StatementParser;
import io.github.sqlsense.core.internal.parse.Walk;
import io.github.sqlsense.core.internal.scan.Masks;
import io.github.sqlsense.core.internal.scan.Scanner;
import io.github.sqlsense.core.internal.scan.TokenTypes;
import io.github.sqlsense.core.internal.scan.Tokens;
import io.github.sqlsense.core.internal.tree.Mender;
import io.github.sqlsense.core.internal.tree.Mismatch;
import io.github.sqlsense.syntax.Position;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;

/** Adds what a procedural language offers at a caret, its keywords and its variables, to what SQL offers there. */
public final class BlockCompletion {
    private static final int MOST_EDITS = 40;
    private static final Set<String> BEFORE_VARIABLE = Set.of("INTO", "STRICT", "OPEN", "CLOSE", "FETCH", "MOVE");

    private BlockCompletion() {}

    /**
     * Completes at the word of a block that holds a mark.
     *
     * @param sql what the piece of SQL at the mark offers; nothing if the mark is in none
     */
    public static Completion add(
            Completion sql, Embedded.Block block, Collection<String> variables, String mark, Settings settings) {
        String text = block.text().text();
        int caret = text.indexOf(mark);
        Tokens tokens = Scanner.scanAll(
                Masks.apply(text, settings),
                block.language().alphabet(),
                settings.templates(),
                settings.limits().maxStatementTokens());
        int word = 0;
        while (word < tokens.count() && tokens.end(word) <= caret) {
            word++;
        }
        if (tokens.type(word) != TokenTypes.WORD
                || tokens.start(word) > caret
                || tokens.type(word - 1) == TokenTypes.DOT) {
            return sql;
        }
        Walk walk = walkTo(word, tokens, block, settings);
        // Inside a piece of SQL any token fits, even a stray one.
        boolean inSql = !walk.take(TokenTypes.STRAY).isStuck();
        TokenTypes types = block.language().types();
        Set<String> keywords = new TreeSet<>();
        walk.expected().stream()
                .filter(type -> !inSql && types.isKeyword(type))
                .forEach(type -> keywords.add(types.name(type)));
        keywords.removeAll(sql.keywords());

        String typed = text.substring(tokens.start(word), caret);
        Position range = block.text().position(tokens.start(word), typed.isEmpty() ? caret : tokens.end(word));
        List<CompletionItem> items = new ArrayList<>();
        if ((sql.statementStart() && !inSql)
                || sql.syntax().stream().anyMatch(slot -> slot.type() == NameSlot.Type.COLUMN)
                || BEFORE_VARIABLE.contains(types.name(tokens.type(word - 1)))) {
            offer(variables, CompletionItem.Kind.VARIABLE, typed, range, items);
        }
        offer(keywords, CompletionItem.Kind.KEYWORD, typed, range, items);
        items.addAll(sql.items());
        keywords.addAll(sql.keywords());
        return new Completion(List.copyOf(keywords), sql.syntax(), sql.statementStart(), items);
    }

    private static Walk walkTo(int word, Tokens tokens, Embedded.Block block, Settings settings) {
        Mender mender = new StatementParser(block.language(), block.text(), settings).mender(tokens);
        for (int edits = 0; edits < MOST_EDITS && !mender.isTooDeep(); edits++) {
            Mismatch mismatch = mender.advance(word);
            if (mismatch == null) {
                break;
            }
            mender.mend(mismatch);
        }
        return mender.walk();
    }

    private static void offer(
            Collection<String> words,
            CompletionItem.Kind kind,
            String typed,
            Position range,
            List<CompletionItem> items) {
        for (String word : words) {
            if (word.regionMatches(true, 0, typed, 0, typed.length())) {
                items.add(new CompletionItem(word, kind, null, null, word, null, range));
            }
        }
    }
}
