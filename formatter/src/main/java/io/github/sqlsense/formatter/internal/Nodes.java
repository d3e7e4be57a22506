package io.github.sqlsense.formatter.internal;

import io.github.sqlsense.syntax.SqlNode;
import io.github.sqlsense.syntax.SqlRule;
import io.github.sqlsense.syntax.TokenKind;
import java.util.EnumSet;
import java.util.Set;
import java.util.stream.Stream;

/** Questions about a node of the tree that several parts of the formatter ask. */
final class Nodes {
    /** Rules whose words are names or values, even where the grammar spells them as keywords. */
    private static final Set<SqlRule> NAMING = EnumSet.of(
            SqlRule.IDENTIFIER,
            SqlRule.COLUMN_REFERENCE,
            SqlRule.TABLE_QUALIFIER,
            SqlRule.TABLE_ALIAS,
            SqlRule.COLUMN_ALIAS,
            SqlRule.PROPERTY_KEY,
            SqlRule.PROPERTY_VALUE,
            SqlRule.PARAMETER);

    static {
        Stream.of(SqlRule.values())
                .filter(rule -> rule.name().contains("_NAME"))
                .forEach(NAMING::add);
    }

    private Nodes() {}

    /** Whether a node is written as one piece: a token, or a hint that the engine reads only on one line. */
    static boolean isLeaf(SqlNode node) {
        return node.tokenKind() != null
                || (!node.children().isEmpty() && node.children().get(0).name().equals("HintStart"));
    }

    /** The nearest node above that is in the vocabulary. */
    static SqlNode owner(SqlNode node) {
        SqlNode owner = node.parent();
        while (owner != null && owner.rule() == SqlRule.OTHER) {
            owner = owner.parent();
        }
        return owner == null ? node : owner;
    }

    /** The node below a run of rules that have one child each. */
    static SqlNode unwrapped(SqlNode node) {
        SqlNode inner = node;
        while (!isLeaf(inner) && inner.children().size() == 1) {
            inner = inner.children().get(0);
        }
        return inner;
    }

    /** Whether a token is a keyword that serves as one. */
    static boolean isKeyword(SqlNode token) {
        return token.tokenKind() == TokenKind.KEYWORD
                && !NAMING.contains(owner(token).rule())
                && token.name().equalsIgnoreCase(token.text());
    }

    /** Whether a token is the first of the vocabulary node that holds it. */
    static boolean opens(SqlNode token, SqlRule rule) {
        SqlNode owner = owner(token);
        return owner.rule() == rule && owner.start() == token.start();
    }
}
