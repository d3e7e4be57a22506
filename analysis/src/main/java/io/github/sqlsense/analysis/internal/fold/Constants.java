package io.github.sqlsense.analysis.internal.fold;

import io.github.sqlsense.analysis.internal.catalog.ColumnDefault;
import io.github.sqlsense.analysis.internal.catalog.Formula;
import io.github.sqlsense.analysis.internal.catalog.Rules;
import io.github.sqlsense.ast.BooleanLiteral;
import io.github.sqlsense.ast.Cast;
import io.github.sqlsense.ast.Expression;
import io.github.sqlsense.ast.NullLiteral;
import io.github.sqlsense.ast.NumberLiteral;
import io.github.sqlsense.ast.StringLiteral;
import io.github.sqlsense.ast.TypedLiteral;
import io.github.sqlsense.ast.Unary;
import io.github.sqlsense.ast.internal.Wording;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** What defaults, sizes and conditions say. */
final class Constants {
    /** A longer number would take long to write out. */
    private static final Pattern NUMBER =
            Pattern.compile("(?i)[-+]?(?:\\d{1,200}\\.?\\d{0,200}|\\.\\d{1,200})(?:e[-+]?\\d{1,3})?");

    private static final Pattern MOMENT = Pattern.compile("date|time|timestamp");

    private Constants() {}

    /** The number that a text spells, or null. */
    static @Nullable BigDecimal number(String text) {
        return NUMBER.matcher(text).matches() ? new BigDecimal(text) : null;
    }

    /** The whole number that a text spells, or null. */
    static @Nullable Long size(@Nullable String text) {
        BigDecimal number = text == null ? null : number(text);
        return number == null || number.toBigInteger().bitLength() >= Long.SIZE ? null : number.longValue();
    }

    static ColumnDefault defaultOf(Expression written) {
        Expression value = uncast(written);
        String sign = "";
        if (value instanceof Unary unary && !unary.postfix()) {
            sign = unary.operator();
            value = uncast(unary.operand());
        }
        Object constant = value instanceof NumberLiteral digits ? number(sign + digits.value()) : null;
        if (sign.isEmpty()) {
            if (value instanceof NullLiteral) {
                return new ColumnDefault(null, true);
            } else if (value instanceof StringLiteral string) {
                constant = string.value();
            } else if (value instanceof BooleanLiteral truth) {
                constant = truth.value();
            } else if (value instanceof TypedLiteral typed
                    && MOMENT.matcher(typed.type().name()).matches()) {
                constant = typed.value();
            }
        }
        return constant == null ? new ColumnDefault(Wording.of(written), false) : new ColumnDefault(constant, true);
    }

    /** A value without the casts after it, as dumps write {@code 'a'::text}. */
    private static Expression uncast(Expression written) {
        Expression value = written;
        while (value instanceof Cast cast && cast.type().end() == cast.end()) {
            value = cast.operand();
        }
        return value;
    }

    static Formula formula(Expression expression, Rules rules) {
        List<Formula.Piece> pieces = new ArrayList<>();
        Wording.cut(
                expression,
                (text, column) ->
                        pieces.add(new Formula.Piece(text, column == null ? null : rules.lastStored(column))));
        return new Formula(pieces);
    }
}
