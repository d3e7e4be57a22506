package io.github.sqlsense.ast.internal;

import io.github.sqlsense.ast.AstNode;
import io.github.sqlsense.ast.Expression;
import io.github.sqlsense.ast.Name;
import io.github.sqlsense.ast.StringLiteral;
import io.github.sqlsense.core.internal.tree.Node;
import io.github.sqlsense.syntax.SqlNode;
import io.github.sqlsense.syntax.SqlRule;
import io.github.sqlsense.syntax.TokenKind;
import java.util.ArrayList;
import java.util.List;

/** Reads a name of any role. */
final class Names {
    private final Reader reader;
    private final List<String> parts = new ArrayList<>(3);
    private final List<String> keys = new ArrayList<>(3);
    private final List<AstNode> arguments = new ArrayList<>(0);
    private String part = "";
    private long quoted;
    private boolean partQuoted;
    private boolean computed;

    private Names(Reader reader) {
        this.reader = reader;
    }

    static Name read(Reader r, SqlNode node) {
        SqlRule rule = node.rule();
        return read(r, node, rule == SqlRule.OTHER || rule == SqlRule.TOKEN ? SqlRule.IDENTIFIER : rule);
    }

    static Name read(Reader r, SqlNode node, SqlRule role) {
        Node only = core((Node) node);
        if (isWord(only)) {
            String word = only.text();
            String key = r.naming.key(word, false);
            List<String> parts = List.of(word);
            return r.make.newName(node, role, parts, key.equals(word) ? parts : List.of(key), 0, false, List.of());
        } else if (only.childCount() == 3
                && Shapes.isToken(only.child(1), ".")
                && isWord(core(only.child(0)))
                && isWord(core(only.child(2)))) {
            String first = only.child(0).text();
            String last = only.child(2).text();
            String firstKey = r.naming.key(first, false);
            String lastKey = r.naming.key(last, false);
            List<String> parts = List.of(first, last);
            List<String> keys = firstKey.equals(first) && lastKey.equals(last) ? parts : List.of(firstKey, lastKey);
            return r.make.newName(node, role, parts, keys, 0, false, List.of());
        }
        return spelledOut(r, node, role, only);
    }

    /** The innermost node that is all of one. */
    private static Node core(Node node) {
        Node only = node;
        while (only.childCount() == 1 && only.rule() != SqlRule.DYNAMIC_NAME) {
            only = only.child(0);
        }
        return only;
    }

    private static boolean isWord(Node node) {
        return node.tokenKind() == TokenKind.IDENTIFIER || node.tokenKind() == TokenKind.KEYWORD;
    }

    private static Name spelledOut(Reader r, SqlNode node, SqlRule role, Node only) {
        Names name = new Names(r);
        name.add(only);
        name.endPart();
        return r.make.newName(
                node,
                role,
                List.copyOf(name.parts),
                List.copyOf(name.keys),
                name.quoted,
                name.computed,
                name.arguments);
    }

    private void add(Node node) {
        if (node.rule() == SqlRule.DYNAMIC_NAME) {
            addDynamic(node);
        } else if (node.rule() == SqlRule.TOKEN) {
            addToken(node);
        } else if (node.childCount() == 3 && Shapes.isToken(node.child(1), "UESCAPE")) {
            part += Constants.joinStrings(reader, Items.of(node));
            partQuoted = true;
        } else if (node.rule() != SqlRule.ERROR) {
            for (int index = 0; index < node.childCount(); index++) {
                add(node.child(index));
            }
        }
    }

    private void addToken(SqlNode token) {
        TokenKind kind = token.tokenKind();
        if (kind == TokenKind.QUOTED_IDENTIFIER || kind == TokenKind.STRING) {
            String text =
                    Strings.decode(token.text(), kind == TokenKind.STRING ? reader.escapes : TextRules.Escapes.NONE);
            part = part.isEmpty() ? text : part + text;
            partQuoted = true;
        } else if (Shapes.isToken(token, ".")) {
            // MySQL's ".t" is t in the default database.
            if (!parts.isEmpty() || !part.isEmpty() || !isFirst(token)) {
                endPart();
            }
        } else {
            computed |= kind == TokenKind.TEMPLATE;
            String text = kind == TokenKind.PARAMETER ? Constants.variable(reader, token.text()) : token.text();
            part = part.isEmpty() ? text : part + text;
        }
    }

    private static boolean isFirst(SqlNode token) {
        return token.parent() instanceof Node parent && parent.child(0).equals(token);
    }

    /** Reads the name in {@code IDENTIFIER('db.t')}, where the argument is a constant. */
    private void addDynamic(SqlNode node) {
        Items items = Items.of(node).drop("IDENTIFIER", "(", ")");
        Expression argument = Constants.next(reader, items);
        if (!(argument instanceof StringLiteral constant) || !items.isEmpty()) {
            computed = true;
            part += node.text();
            arguments.add(argument);
            return;
        }
        List<NamePart> written = NamePart.split(constant.value(), reader.naming.quote());
        for (int at = 0; at < written.size(); at++) {
            if (at > 0) {
                endPart();
            }
            part = written.get(at).word();
            partQuoted = written.get(at).quoted();
        }
    }

    private void endPart() {
        if (partQuoted && parts.size() < Long.SIZE) {
            quoted |= 1L << parts.size();
        }
        parts.add(part);
        keys.add(reader.naming.key(part, partQuoted));
        part = "";
        partQuoted = false;
    }
}
