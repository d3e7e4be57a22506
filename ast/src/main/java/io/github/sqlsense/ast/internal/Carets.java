package io.github.sqlsense.ast.internal;

import io.github.sqlsense.ast.AstNode;
import io.github.sqlsense.ast.Name;
import io.github.sqlsense.syntax.SqlNode;
import io.github.sqlsense.syntax.SqlRule;
import io.github.sqlsense.syntax.TokenKind;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Finds the nodes, and the parts of names, that stand at places in the text. */
public final class Carets {
    private Carets() {}

    /** The start and the end of a part of a name. */
    public record Span(int start, int end) {}

    /** Whether a caret, given by the index of the character after it, belongs to a statement and not to the next. */
    public static boolean isIn(SqlNode program, int index) {
        List<SqlNode> children = program.children();
        boolean ended = !children.isEmpty() && children.get(children.size() - 1).rule() == SqlRule.TOKEN;
        return index >= program.start() && !(ended && index >= program.end());
    }

    /**
     * The deepest node that a caret is in: between its ends, or after it with no token between, unless a bracket closed
     * it.
     */
    public static AstNode nodeAt(AstNode root, SqlNode program, int index) {
        Set<SqlNode> around = new HashSet<>();
        for (SqlNode node = syntaxAt(program, index); node != null; node = node.parent()) {
            around.add(node);
        }
        AstNode node = root;
        while (true) {
            AstNode last = null;
            for (AstNode child : node.children()) {
                // A node may reach beyond its syntax, as an INSERT does over the WITH before it.
                boolean holds = around.contains(child.syntax()) || (child.start() < index && index < child.end());
                if (holds
                        && child.start() <= index
                        && (last == null || last.end() < index || last.end() == child.start())) {
                    last = child;
                }
            }
            if (last == null) {
                return node;
            }
            node = last;
        }
    }

    private static SqlNode syntaxAt(SqlNode root, int index) {
        SqlNode node = root;
        while (true) {
            SqlNode last = null;
            for (SqlNode child : node.children()) {
                boolean wanted = child.start() <= index && (last == null || !touches(last, index));
                last = wanted ? child : last;
            }
            if (last == null || (index >= last.end() && isClosed(last))) {
                return node;
            }
            node = last;
        }
    }

    /** A caret at a word's end is in that word, and not in the bracket or comma that follows. */
    private static boolean touches(SqlNode node, int index) {
        if (node.end() != index) {
            return false;
        }
        SqlNode last = node;
        while (!last.children().isEmpty()) {
            last = last.children().get(last.children().size() - 1);
        }
        return last.isMissing()
                || (last.tokenKind() != TokenKind.PUNCTUATION && last.tokenKind() != TokenKind.OPERATOR);
    }

    private static boolean isClosed(SqlNode node) {
        List<SqlNode> children = node.children();
        SqlNode last = children.isEmpty() ? node : children.get(children.size() - 1);
        return last.name().equals(")") && !last.isMissing();
    }

    /** Where each part of a name is written; empty if they are not written one by one, as in a string. */
    public static List<Span> parts(Name name) {
        if (name.isComputed() || name.start() == name.end()) {
            return List.of();
        }
        if (name.parts().size() == 1 && name.end() - name.start() == name.last().length()) {
            return List.of(new Span(name.start(), name.end()));
        }
        List<Span> spans = new ArrayList<>();
        for (SqlNode token : name.syntax().findAll(SqlRule.TOKEN)) {
            if (token.start() >= name.start()
                    && token.end() <= name.end()
                    && !token.text().equals(".")) {
                spans.add(new Span(token.start(), token.end()));
            }
        }
        return spans.size() == name.parts().size() ? spans : List.of();
    }
}
