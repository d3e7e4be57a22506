package io.github.sqlsense.ast;

import io.github.sqlsense.ast.internal.Origin;
import io.github.sqlsense.core.internal.tree.NodeList;
import io.github.sqlsense.syntax.SqlNode;
import io.github.sqlsense.syntax.SqlRule;
import io.github.sqlsense.syntax.TokenKind;
import java.util.List;

/** A name of one or more parts. A part that broken SQL lacks is empty. */
public final class Name extends BaseNode {
    private final SqlRule role;
    private final List<String> parts;
    private final List<String> keys;
    private final long quoted;
    private final boolean computed;
    private final NodeList<AstNode> arguments;

    Name(
            Origin origin,
            SqlNode syntax,
            SqlRule role,
            List<String> parts,
            List<String> keys,
            long quoted,
            boolean computed,
            NodeList<AstNode> arguments) {
        super(origin, syntax);
        this.role = role;
        this.parts = parts;
        this.keys = keys;
        this.quoted = quoted;
        this.computed = computed;
        this.arguments = arguments;
        adoptAll(arguments);
    }

    /** What it names, such as {@link SqlRule#TABLE_NAME}; {@link SqlRule#IDENTIFIER} if the vocabulary has no word. */
    public SqlRule role() {
        return role;
    }

    /** The parts, decoded: without quotes and escapes, in the letter case written. */
    public List<String> parts() {
        return parts;
    }

    /** The parts in the form in which two are equal exactly if the engine takes them for the same. */
    public List<String> keys() {
        return keys;
    }

    /** The last of the parts. */
    public String last() {
        return parts.get(parts.size() - 1);
    }

    /** The last of the keys. */
    public String lastKey() {
        return keys.get(keys.size() - 1);
    }

    /** The parts with dots between them, for showing: a part may hold a dot itself. */
    public String dotted() {
        return parts.size() == 1 ? parts.get(0) : String.join(".", parts);
    }

    /** Whether a part, counted from 0 and below 64, is written in quotes. */
    public boolean isQuoted(int part) {
        return part < Long.SIZE && (quoted >>> part & 1) != 0;
    }

    /** Whether the name is known only when the statement runs, so that the parts are just its text. */
    public boolean isComputed() {
        return computed;
    }

    /** What computes the name, as in {@code IDENTIFIER(prefix || '_t')}. */
    public List<AstNode> arguments() {
        return arguments;
    }

    /** Whether the grammar spells it as a keyword and takes no other name there, as with {@code EXTRACT}. */
    public boolean isKeyword() {
        return syntax().rule() == SqlRule.TOKEN && syntax().tokenKind() == TokenKind.KEYWORD;
    }

    @Override
    public String kind() {
        return "name";
    }

    @Override
    boolean enter(AstVisitor visitor) {
        return visitor.visitName(this);
    }

    @Override
    void listFields(FieldList all) {
        all.add("role", role.ruleName(), true);
        all.add("parts", parts, true);
        all.add("computed", computed, true);
        all.add("arguments", arguments, true);
    }

    @Override
    void listChildren(Children all) {
        all.takeAll(arguments);
    }
}
