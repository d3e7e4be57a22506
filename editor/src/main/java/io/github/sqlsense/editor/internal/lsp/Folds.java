package io.github.sqlsense.editor.internal.lsp;

import io.github.sqlsense.syntax.SqlListener;
import io.github.sqlsense.syntax.SqlNode;
import io.github.sqlsense.syntax.SqlRule;
import io.github.sqlsense.syntax.Token;
import io.github.sqlsense.syntax.TokenKind;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.lsp4j.FoldingRange;
import org.eclipse.lsp4j.FoldingRangeKind;
import org.jspecify.annotations.Nullable;

/**
 * What can be folded away: statements, brackets, {@code CASE}, comments, and {@code -- region} to {@code -- endregion}.
 */
final class Folds {
    private static final Pattern REGION = Pattern.compile("(?is)(?:--|#)\\s*#?(end)?region\\b.*");

    private final Document document;
    /** An editor shows one fold for each line, so it gets the longest. */
    private final Map<Integer, FoldingRange> byLine = new TreeMap<>();

    private Folds(Document document) {
        this.document = document;
    }

    static List<FoldingRange> of(Snapshot at, int most) {
        Folds folds = new Folds(at.document);
        at.tree().walk(new SqlListener() {
            @Override
            public void enterEveryRule(SqlNode node) {
                if (node.rule() == SqlRule.STATEMENT || node.rule() == SqlRule.CASE_EXPRESSION) {
                    folds.add(node.position().startLine(), node.position().endLine(), null);
                }
            }
        });
        folds.brackets(at.tokens());
        folds.comments(at.tokens());
        return folds.byLine.values().stream().limit(most).toList();
    }

    /** The line of a closing bracket stays in sight if the bracket leads it. */
    private void brackets(List<Token> tokens) {
        Deque<Integer> open = new ArrayDeque<>();
        for (Token token : tokens) {
            int line = token.position().startLine();
            if (token.kind() != TokenKind.PUNCTUATION) {
                continue;
            }
            if (token.text().equals(";")) {
                open.clear();
            } else if (token.text().equals("(")) {
                open.push(line);
            } else if (token.text().equals(")") && !open.isEmpty()) {
                add(open.pop(), leadsItsLine(token) ? line - 1 : line, null);
            }
        }
    }

    private void comments(List<Token> tokens) {
        Deque<Integer> regions = new ArrayDeque<>();
        int first = 0;
        int last = -1;
        for (Token token : tokens) {
            if (token.kind() != TokenKind.COMMENT || !leadsItsLine(token)) {
                continue;
            }
            int line = token.position().startLine();
            Matcher region = REGION.matcher(token.text());
            if (!region.matches()) {
                first = line == last + 1 ? first : line;
                last = line + (int) token.text().lines().count() - 1;
                add(first, last, FoldingRangeKind.Comment);
            } else if (region.group(1) == null) {
                regions.push(line);
            } else if (!regions.isEmpty()) {
                add(regions.pop(), line, FoldingRangeKind.Region);
            }
        }
    }

    private boolean leadsItsLine(Token token) {
        int at = token.position().startIndex();
        int lineStart = at - (token.position().startColumn() - 1);
        while (at > lineStart && Character.isWhitespace(document.text().charAt(at - 1))) {
            at--;
        }
        return at == lineStart;
    }

    /** The lines count from 1. */
    private void add(int firstLine, int lastLine, @Nullable String kind) {
        if (lastLine > firstLine) {
            FoldingRange fold = new FoldingRange(firstLine - 1, lastLine - 1);
            fold.setKind(kind);
            byLine.merge(firstLine, fold, (one, other) -> one.getEndLine() >= other.getEndLine() ? one : other);
        }
    }
}
