package io.github.sqlsense.ast.internal;

import io.github.sqlsense.ast.BinaryLiteral;
import io.github.sqlsense.ast.BooleanLiteral;
import io.github.sqlsense.ast.ColumnReference;
import io.github.sqlsense.ast.DataType;
import io.github.sqlsense.ast.Expression;
import io.github.sqlsense.ast.Keyword;
import io.github.sqlsense.ast.NumberForm;
import io.github.sqlsense.ast.NumberLiteral;
import io.github.sqlsense.ast.StringLiteral;
import io.github.sqlsense.ast.Unary;
import io.github.sqlsense.core.internal.tree.Node;
import io.github.sqlsense.spi.Lexicon;
import io.github.sqlsense.syntax.SqlNode;
import io.github.sqlsense.syntax.SqlRule;
import io.github.sqlsense.syntax.TokenKind;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Reads constants, parameters and variables, whether a grammar gives them a rule or leaves them as tokens. */
final class Constants {
    /** A longer number in another base is read as bytes, because converting it takes quadratic time. */
    private static final int LONGEST_CONVERTED = 1000;

    private Constants() {}

    /** Whether {@link #next} can read what starts at a slot. */
    static boolean startsAt(Items items, int slot) {
        SqlNode item = items.slot(slot);
        if (Shapes.isToken(item, "-") || Shapes.isToken(item, "+")) {
            item = items.slot(slot + 1);
        }
        return Shapes.isConstant(item) || Shapes.isExpression(item);
    }

    /** Takes one value from the front: an expression, or the tokens of a constant. */
    static Expression next(Reader r, Items items) {
        return at(r, items, items.firstSlot());
    }

    /** Removes the value that starts at a slot, and reads it. */
    static Expression at(Reader r, Items items, int slot) {
        SqlNode first = Unmodelled.unless(items.slot(slot));
        if (Shapes.isString(first) && !isBinary(first)) {
            StringLiteral string = string(r, first, items, slot, charsetOf(first));
            SqlNode next = items.slot(items.nextFilled(slot));
            boolean holdsSql = Shapes.is(next, SqlRule.EMBEDDED_SQL) || Shapes.is(next, SqlRule.UNREAD_SQL);
            return holdsSql ? r.through(first, string.end(), at(r, items, items.nextFilled(slot))) : string;
        }
        items.remove(slot);
        if (first.rule() != SqlRule.TOKEN) {
            return Shapes.isName(first)
                    ? r.make.newColumnReference(first, Names.read(r, first, SqlRule.COLUMN_REFERENCE))
                    : r.expression(first);
        }
        if (Shapes.isToken(first, "-") || Shapes.isToken(first, "+")) {
            return r.make.newUnary(first, first.name(), at(r, items, slot + 1), false);
        }
        return token(r, first, items, slot + 1);
    }

    private static Expression token(Reader r, SqlNode token, Items rest, int after) {
        TokenKind kind = token.tokenKind();
        if (kind == TokenKind.NUMBER) {
            return number(r, token);
        } else if (isBinary(token)) {
            return binary(r, token, token.text(), null, rest, after);
        } else if (kind == TokenKind.TEMPLATE) {
            return r.make.newPlaceholder(token, token.text());
        } else if (kind == TokenKind.PARAMETER || Shapes.isToken(token, "?")) {
            return parameter(r, token, Items.only(token));
        }
        return switch (token.name()) {
            case "TRUE", "FALSE" -> r.make.newBooleanLiteral(token, token.name().equals("TRUE"));
            case "NULL", "UNKNOWN", "NullEscape" -> r.make.newNullLiteral(token);
            case "DEFAULT" -> r.make.newDefaultMarker(token);
            default ->
                kind == TokenKind.KEYWORD
                        ? r.make.newKeyword(token, Shapes.spelling(token))
                        : r.make.newStringLiteral(token, token.text().strip(), null);
        };
    }

    /** Reads a token that is a number or a string in plain quotes; null for any other. */
    static @Nullable Expression plain(Reader r, Node token) {
        if (Shapes.isToken(token, "StringLiteral") && token.tokenKind() == TokenKind.STRING) {
            String text = token.text();
            return text.startsWith("'") ? r.make.newStringLiteral(token, Strings.decode(text, r.escapes), null) : null;
        }
        return token.tokenKind() == TokenKind.NUMBER ? number(r, token) : null;
    }

    /** Reads a {@code literal}. */
    static Expression literal(Reader r, SqlNode node) {
        Items items = Items.flat(node);
        SqlNode first = Unmodelled.unless(items.peek());
        Expression value;
        if (items.slots() == 1) {
            value = next(r, items);
        } else if (items.is("INTERVAL") || items.is("(") || (Shapes.isConstant(first) && isUnit(items.slot(1)))) {
            return Intervals.read(r, node, items);
        } else if (first.name().startsWith("Charset") && !Shapes.isString(first)) {
            String introducer = items.next().text();
            String charset =
                    introducer.substring(introducer.startsWith("_") ? 1 : 0).toLowerCase(Locale.ROOT);
            SqlNode text = Unmodelled.unless(items.peek());
            value = isBinary(text)
                    ? binary(r, text, items.next().text(), charset, items, 2)
                    : string(r, text, items, 1, charset);
        } else if (items.take("X")) {
            value = binary(r, node, "X" + items.next().text(), null, items, 2);
        } else if (Shapes.isConstant(first) || items.is("-") || items.is("+")) {
            value = next(r, items);
        } else {
            value = typed(r, node, items);
        }
        return r.make.spanning(node.start(), node.end(), value);
    }

    private static boolean isUnit(@Nullable SqlNode item) {
        return Shapes.isKeyword(item) && !Shapes.isToken(item, "UESCAPE");
    }

    /** {@code DATE '…'}, with its type as keywords, a name or a {@code dataType}, or in ODBC's braces. */
    private static Expression typed(Reader r, SqlNode node, Items items) {
        int text = 0;
        while (text < items.slots() && !Shapes.isConstant(items.slot(text))) {
            text++;
        }
        Items words = items.cut(0, text);
        SqlNode first = Unmodelled.unless(words.peek());
        DataType type = first.rule() == SqlRule.DATA_TYPE
                ? DataTypes.read(r, first)
                : first.text().startsWith("{")
                        ? escapedType(r, first, first.text().replace("{", ""))
                        : DataTypes.read(r, first, words);
        return r.make.newTypedLiteral(node, type, joinStrings(r, items));
    }

    /** The type that ODBC's {@code d}, {@code t} or {@code ts} stands for. */
    static DataType escapedType(Reader r, SqlNode node, String letters) {
        String word = letters.strip().toLowerCase(Locale.ROOT);
        return DataTypes.named(r, node, word.equals("d") ? "date" : word.equals("t") ? "time" : "timestamp", List.of());
    }

    private static StringLiteral string(Reader r, SqlNode first, Items items, int slot, @Nullable String charset) {
        int end = slot + 1;
        while (Shapes.isString(items.slot(end))
                && Objects.equals(Unmodelled.unless(items.slot(end)).parent(), first.parent())) {
            end++;
        }
        end += items.slotIs(end, "UESCAPE") ? 2 : 0;
        if (end == slot + 1) {
            items.remove(slot);
            return r.make.newStringLiteral(first, Strings.decode(first.text(), r.escapes), charset);
        }
        int last = Unmodelled.unless(items.slot(end - 1)).end();
        return r.through(first, last, r.make.newStringLiteral(first, joinStrings(r, items.cut(slot, end)), charset));
    }

    private static @Nullable String charsetOf(SqlNode token) {
        String text = token.text();
        if (text.isEmpty() || text.charAt(0) == '\'') {
            return null;
        }
        String prefix = Strings.prefix(text);
        return prefix.equals("N")
                ? "national"
                : prefix.startsWith("_") ? prefix.substring(1).toLowerCase(Locale.ROOT) : null;
    }

    /** Takes adjacent strings, and any UESCAPE after them, and gives their one text. */
    static String joinStrings(Reader r, Items items) {
        String first = items.next().text();
        boolean unicode = Strings.prefix(first).equals("U&");
        if (items.isEmpty()) {
            return Strings.decode(first, r.escapes);
        }
        StringBuilder text = new StringBuilder(Strings.inside(first, r.escapes));
        while (Shapes.isString(items.peek())) {
            text.append(Strings.inside(items.next().text(), unicode ? TextRules.Escapes.NONE : r.escapes));
        }
        String escape = items.take("UESCAPE") ? Strings.inside(items.next().text(), r.escapes) : "";
        return unicode ? Strings.unicode(text.toString(), escape.isEmpty() ? '\\' : escape.charAt(0)) : text.toString();
    }

    private static boolean isBinary(SqlNode token) {
        return switch (token.name()) {
            case "HexLiteral", "BitLiteral", "BitStringLiteral", "BinaryLiteral", "BinaryString" -> true;
            default -> false;
        };
    }

    private static Expression binary(
            Reader r, SqlNode node, String text, @Nullable String charset, Items rest, int after) {
        boolean quoted = !text.startsWith("0");
        StringBuilder digits = new StringBuilder(
                quoted ? Strings.inside(text, TextRules.Escapes.NONE) : text.substring(Math.min(2, text.length())));
        for (int slot = after; Shapes.isString(rest.slot(slot)); slot++) {
            digits.append(Strings.inside(Unmodelled.unless(rest.remove(slot)).text(), TextRules.Escapes.NONE));
        }
        return r.make.newBinaryLiteral(
                node, digits.toString(), text.regionMatches(true, quoted ? 0 : 1, "b", 0, 1), charset);
    }

    private static Expression number(Reader r, SqlNode token) {
        String text = token.text();
        int digits = 0;
        while (digits < text.length() && Lexicon.isDigit(text.charAt(digits))) {
            digits++;
        }
        return digits == text.length()
                ? r.make.newNumberLiteral(token, text, NumberForm.INTEGER, null, null)
                : number(r, token, text.replace("_", ""));
    }

    private static Expression number(Reader r, SqlNode token, String text) {
        String prefix = text.length() > 2 ? text.substring(0, 2).toUpperCase(Locale.ROOT) : "";
        int base = prefix.equals("0X") ? 16 : prefix.equals("0O") ? 8 : prefix.equals("0B") ? 2 : 10;
        if (base != 10 && text.chars().skip(2).allMatch(c -> Character.digit(c, base) >= 0)) {
            return text.length() < LONGEST_CONVERTED
                    ? r.make.newNumberLiteral(
                            token, new BigInteger(text.substring(2), base).toString(), NumberForm.INTEGER, prefix, null)
                    : r.make.newBinaryLiteral(token, text.substring(2), base == 2, null);
        }
        int end = text.length();
        while (end > 0 && Character.isLetter(text.charAt(end - 1))) {
            end--;
        }
        String digits = text.substring(0, end);
        NumberForm form = digits.indexOf('e') >= 0 || digits.indexOf('E') >= 0
                ? NumberForm.EXPONENT
                : digits.indexOf('.') >= 0 ? NumberForm.DECIMAL : NumberForm.INTEGER;
        return r.make.newNumberLiteral(
                token,
                digits,
                form,
                null,
                end == text.length() ? null : text.substring(end).toUpperCase(Locale.ROOT));
    }

    /** Reads {@code ?}, {@code $1}, {@code :x}, {@code @x} or {@code @@scope.x}. */
    static Expression parameter(Reader r, SqlNode node, Items items) {
        SqlNode first = items.next();
        String text = first.text();
        if (Shapes.isToken(first, "@@")) {
            String scope = items.slotIs(items.firstSlot() + 1, ".") && Shapes.isKeyword(items.peek())
                    ? items.next().name()
                    : null;
            List<String> parts = new ArrayList<>();
            for (items.drop("."); !items.isEmpty(); ) {
                parts.add(r.name(items.next()).dotted());
            }
            return r.make.newVariable(node, String.join(".", parts), true, scope);
        } else if (first.tokenKind() == TokenKind.TEMPLATE) {
            return r.make.newPlaceholder(node, text);
        } else if (text.startsWith("@")) {
            return r.make.newVariable(node, variable(r, text).substring(1), false, null);
        }
        String name = !items.isEmpty() ? r.name(items.next()).dotted() : text.length() > 1 ? text.substring(1) : null;
        return r.make.newParameter(node, name);
    }

    /** A user variable with its at sign, and without the quotes of {@code @'a b'}. */
    static String variable(Reader r, String token) {
        boolean quoted = token.length() > 2 && token.charAt(0) == '@' && "'\"`".indexOf(token.charAt(1)) >= 0;
        return quoted
                ? "@" + Strings.decode(token.substring(1), token.charAt(1) == '`' ? TextRules.Escapes.NONE : r.escapes)
                : token;
    }

    /** The text of a value that is a constant or a plain word; null if it is computed. */
    static @Nullable String text(Expression value) {
        if (value instanceof StringLiteral string) {
            return string.value();
        } else if (value instanceof ColumnReference column) {
            return column.name().isComputed() ? null : column.name().dotted();
        } else if (value instanceof NumberLiteral
                || value instanceof BooleanLiteral
                || value instanceof Keyword
                || value instanceof BinaryLiteral) {
            return value.syntax().text();
        } else if (value instanceof Unary signed
                && signed.operand() instanceof NumberLiteral number
                && "+-".contains(signed.operator())) {
            return signed.operator() + number.syntax().text();
        }
        return null;
    }

    /**
     * The decoded text of a string, a number, a keyword or a name, or of a rule that holds one; null if it is computed.
     */
    static @Nullable String text(Reader r, @Nullable SqlNode item) {
        if (item == null) {
            return null;
        }
        boolean whole = item.rule() == SqlRule.TOKEN || Shapes.isName(item) || Shapes.isExpression(item);
        Items items = whole ? Items.only(item) : Items.of(item);
        return items.isEmpty() ? null : text(next(r, items));
    }

    /** Removes the first run of these keywords with the constant after them, and gives its decoded text. */
    static @Nullable String textAfter(Reader r, Items items, String... keywords) {
        int slot = items.find(keywords);
        int value = slot + keywords.length + (items.slotIs(slot + keywords.length, "=") ? 1 : 0);
        if (slot < 0 || items.slot(value) == null) {
            return null;
        }
        items.cut(slot, value);
        Expression constant = at(r, items, value);
        return Objects.requireNonNullElseGet(text(constant), constant::text);
    }
}
