package io.github.sqlsense.formatter.internal;

import static io.github.sqlsense.formatter.internal.Separator.GLUE;
import static io.github.sqlsense.formatter.internal.Separator.LINE;
import static io.github.sqlsense.formatter.internal.Separator.NONE;
import static io.github.sqlsense.formatter.internal.Separator.SPACE;

import io.github.sqlsense.core.internal.scan.TokenTypes;
import io.github.sqlsense.syntax.SqlNode;
import io.github.sqlsense.syntax.SqlRule;
import io.github.sqlsense.syntax.TokenKind;
import java.util.EnumSet;
import java.util.Set;

/**
 * Says what stands between two tokens on one line. Where no rule speaks, as around a colon, they touch exactly if they
 * did, because a blank may count there.
 */
final class Spacing {
    private static final Set<String> SPACED_SIGNS = Set.of("=", "=>", ":=", "|>", "/*+", "*/");
    private static final Set<SqlRule> INFIX = EnumSet.of(
            SqlRule.BINARY_EXPRESSION,
            SqlRule.COMPARISON,
            SqlRule.PREDICATE,
            SqlRule.AND_EXPRESSION,
            SqlRule.OR_EXPRESSION,
            SqlRule.LAMBDA);
    /** Names that a bracket touches. */
    private static final Set<SqlRule> CALLED = EnumSet.of(
            SqlRule.FUNCTION_NAME,
            SqlRule.FUNCTION_NAME_CREATE,
            SqlRule.PROCEDURE_NAME,
            SqlRule.PROCEDURE_NAME_CREATE,
            SqlRule.TYPE_NAME,
            SqlRule.DATA_TYPE,
            SqlRule.TABLE_ALIAS);
    /** Names that a list follows. */
    private static final Set<SqlRule> LISTED = EnumSet.of(
            SqlRule.TABLE_NAME,
            SqlRule.TABLE_NAME_CREATE,
            SqlRule.VIEW_NAME,
            SqlRule.VIEW_NAME_CREATE,
            SqlRule.CTE_NAME,
            SqlRule.INDEX_NAME,
            SqlRule.CONSTRAINT_NAME);
    /** Nodes whose first keyword is written like a function's name. */
    private static final Set<SqlRule> CALLS = EnumSet.of(
            SqlRule.FUNCTION_CALL,
            SqlRule.CAST_EXPRESSION,
            SqlRule.TABLE_FUNCTION,
            SqlRule.DESCRIPTOR,
            SqlRule.DYNAMIC_NAME);

    private static final Set<String> CONSTRUCTORS =
            Set.of("ARRAY", "MAP", "MULTISET", "ROW", "STRUCT", "TABLE", "UNNEST", "OPERATOR");

    private final TokenTypes types;

    Spacing(TokenTypes types) {
        this.types = types;
    }

    Separator between(SqlNode left, SqlNode right, boolean touched) {
        Separator asWritten = touched ? GLUE : SPACE;
        String before = left.name();
        String after = right.name();
        if (after.equals(";")) {
            return right.text().equals(";") ? GLUE : asWritten;
        }
        if (before.equals("(") || before.equals("[") || after.equals(")") || after.equals("]") || after.equals(",")) {
            return NONE;
        }
        if (before.equals(",") || before.equals(";") || left.tokenKind() == null || right.tokenKind() == null) {
            return SPACE;
        }
        if (before.equals(".") || after.equals(".")) {
            // In MySQL a word that touches a dot is no keyword, and anywhere a digit would make a number of it.
            return isPlainName(before.equals(".") ? right : left) ? GLUE : asWritten;
        }
        if (before.equals("::") || after.equals("::")) {
            return GLUE;
        }
        if (isTypeBracket(right) || (before.equals("<") && isTypeBracket(left))) {
            return NONE;
        }
        if (isSign(left)) {
            return right.tokenKind() == TokenKind.OPERATOR ? asWritten : GLUE;
        }
        if (isSpacedSign(left) || isSpacedSign(right)) {
            return SPACE;
        }
        if (after.equals("(") || after.equals("[")) {
            return beforeBracket(left, right, asWritten);
        }
        if (isString(left) && isString(right) && !touched) {
            // The standard joins two strings only across a line end.
            return LINE;
        }
        return isWordOrEnd(left) && isWordOrEnd(right) && (standsApart(left) || standsApart(right)) ? SPACE : asWritten;
    }

    private Separator beforeBracket(SqlNode left, SqlNode bracket, Separator asWritten) {
        SqlNode owner = Nodes.owner(left);
        boolean keyword = Nodes.isKeyword(left);
        if (keyword && CONSTRUCTORS.contains(left.name())) {
            return left.name().equals("TABLE") && owner.rule() == SqlRule.CREATE_FUNCTION ? SPACE : GLUE;
        }
        if (bracket.name().equals("[") || left.tokenKind() == TokenKind.TEMPLATE) {
            return asWritten;
        }
        SqlRule role = (owner.rule() == SqlRule.IDENTIFIER ? Nodes.owner(owner) : owner).rule();
        if (CALLED.contains(role) || (CALLS.contains(role) && owner.start() == left.start())) {
            // In MySQL, count (a) calls a stored function and count(a) counts.
            return isDisguisedKeyword(left) ? asWritten : GLUE;
        }
        return keyword || LISTED.contains(role) ? SPACE : asWritten;
    }

    private boolean isDisguisedKeyword(SqlNode token) {
        String word = token.text();
        return token.tokenKind() == TokenKind.IDENTIFIER && types.keyword(word, 0, word.length()) != TokenTypes.WORD;
    }

    private boolean isPlainName(SqlNode token) {
        return token.tokenKind() == TokenKind.QUOTED_IDENTIFIER
                || (token.tokenKind() == TokenKind.IDENTIFIER
                        && Character.isLetter(token.text().charAt(0))
                        && !isDisguisedKeyword(token));
    }

    private static boolean isTypeBracket(SqlNode token) {
        return (token.name().equals("<") || token.name().equals(">"))
                && Nodes.owner(token).rule() == SqlRule.DATA_TYPE;
    }

    private static boolean isSign(SqlNode token) {
        return token.tokenKind() == TokenKind.OPERATOR
                && token.name().length() == 1
                && (Nodes.opens(token, SqlRule.UNARY_EXPRESSION)
                        || Nodes.opens(token, SqlRule.NOT_EXPRESSION)
                        || Nodes.opens(token, SqlRule.LITERAL));
    }

    private static boolean isSpacedSign(SqlNode token) {
        if (SPACED_SIGNS.contains(token.name())) {
            return true;
        }
        SqlNode parent = token.parent();
        return token.tokenKind() == TokenKind.OPERATOR && parent != null && INFIX.contains(parent.rule());
    }

    private static boolean isString(SqlNode token) {
        return token.tokenKind() == TokenKind.STRING && Nodes.owner(token).rule() == SqlRule.LITERAL;
    }

    /** Whether a token is no sign that may belong to its neighbour, as those of {@code @@x} and {@code a:b} do. */
    private static boolean isWordOrEnd(SqlNode token) {
        return switch (token.name()) {
            case ")", "]", "*" -> true;
            case "@@" -> false;
            default ->
                (token.tokenKind() != TokenKind.OPERATOR && token.tokenKind() != TokenKind.PUNCTUATION)
                        || isTypeBracket(token);
        };
    }

    private static boolean standsApart(SqlNode token) {
        SqlNode owner = Nodes.owner(token);
        SqlRule role = Nodes.owner(owner).rule();
        return Nodes.isKeyword(token)
                || (owner.rule() == SqlRule.IDENTIFIER
                        && token.tokenKind() != TokenKind.TEMPLATE
                        && (role == SqlRule.TABLE_ALIAS || role == SqlRule.COLUMN_ALIAS));
    }
}
