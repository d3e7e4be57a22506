package io.github.sqlsense.entities.internal.lineage;

import io.github.sqlsense.analysis.internal.engine.Engine;
import io.github.sqlsense.ast.internal.Carets;
import io.github.sqlsense.core.internal.Lists;
import io.github.sqlsense.syntax.Position;
import io.github.sqlsense.syntax.SqlNode;
import io.github.sqlsense.syntax.Token;
import io.github.sqlsense.syntax.TokenKind;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.function.Supplier;

/** The comments of a script that hold SQL for a newer server than the one that it is read for. */
public final class VersionedComments {
    private final String text;
    private final Deque<Position> left = new ArrayDeque<>(0);

    /** {@code tokens} gives all the text's tokens, and is called only if there may be such a comment. */
    public VersionedComments(Engine engine, String text, Supplier<List<Token>> tokens) {
        this.text = text;
        List<String> openers = engine.facts().versionedComments();
        if (Lists.any(openers, text::contains)) {
            for (Token token : tokens.get()) {
                // Of a comment that is read as SQL, the opener is a token of its own.
                if (token.kind() == TokenKind.COMMENT
                        && token.text().endsWith("*/")
                        && openers.stream().anyMatch(token.text()::startsWith)) {
                    left.add(token.position());
                }
            }
        }
    }

    /** Takes those up to the end of a statement, and any right after one that has no semicolon. */
    List<Position> take(SqlNode program) {
        if (left.isEmpty()) {
            return List.of();
        }
        List<Position> taken = new ArrayList<>();
        boolean open = Carets.isIn(program, program.end());
        for (int end = program.end(); !left.isEmpty(); ) {
            int start = left.getFirst().startIndex();
            if (start >= end && !(open && text.substring(end, start).isBlank())) {
                break;
            }
            end = Math.max(end, left.getFirst().endIndex() + 1);
            taken.add(left.removeFirst());
        }
        return taken;
    }

    /** Takes those after the last statement. */
    public List<Position> takeRest() {
        List<Position> rest = left.isEmpty() ? List.of() : List.copyOf(left);
        left.clear();
        return rest;
    }
}
