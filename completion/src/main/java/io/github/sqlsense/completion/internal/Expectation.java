package io.github.sqlsense.completion.internal;

import io.github.sqlsense.analysis.SqlType;
import io.github.sqlsense.analysis.internal.infer.Argument;
import io.github.sqlsense.analysis.internal.infer.Inference;
import io.github.sqlsense.analysis.internal.scope.Binding;
import io.github.sqlsense.analysis.internal.scope.BoundRelation;
import io.github.sqlsense.analysis.internal.scope.Field;
import io.github.sqlsense.analysis.internal.type.Type;
import io.github.sqlsense.analysis.internal.typing.Call;
import io.github.sqlsense.analysis.internal.typing.Overload;
import io.github.sqlsense.analysis.internal.typing.Resolution;
import io.github.sqlsense.ast.AstNode;
import io.github.sqlsense.ast.Expression;
import io.github.sqlsense.ast.FunctionCall;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Weighs a column or a function by what its place expects: the other operand's type and key, or a call's arguments. */
final class Expectation {
    private static final double LINKED = 7;
    private static final double FITS = 1;
    private static final double CONVERTED = -1.5;
    private static final double REFUSED = -4;
    /** A table is seldom compared with itself. */
    private static final double SAME_RELATION = -2;
    /** Keys are compared with keys, and seldom summed or ranged over. */
    private static final double KEY_AMONG_VALUES = -1.5;

    private static final Pattern KEY = Pattern.compile("(?i).*(^id|_id|_sk|key)");
    private static final Pattern DAY = Pattern.compile("'\\d{4}-\\d\\d-\\d\\d.*");

    private enum Family {
        NUMBER,
        TEXT,
        TIME,
        OTHER,
        UNKNOWN
    }

    private final Site site;
    private final Inference inference;
    private final @Nullable Binding peer;
    private final Family wanted;
    private final boolean wantsValue;
    /** The call whose name or whose argument is at the caret. */
    private final @Nullable FunctionCall call;
    /** The argument at the caret; -1 for the name. */
    private final int argument;

    private final Map<Type, Double> byType = new HashMap<>();

    Expectation(Site site, Surroundings around, Outline outline) {
        this.site = site;
        inference = around.bound().inference();
        int other = outline.peer();
        peer = other < 0 ? null : around.bindingAt(site.probe().tokens().end(other));
        wanted = peer != null ? familyOf(peer.type()) : other < 0 ? Family.UNKNOWN : familyOfToken(outline, other);
        AstNode node = around.node();
        for (int up = 0; up < 2 && node != null && !(node instanceof FunctionCall); up++) {
            node = node.parent();
        }
        call = node instanceof FunctionCall found ? found : null;
        argument = call == null ? -1 : indexAtCaret(call.arguments(), around.node());
        String called =
                call == null || argument < 0 ? "" : call.name().lastKey().toLowerCase(Locale.ROOT);
        wantsValue = called.equals("sum")
                || called.equals("avg")
                || (other >= 0 && (peer == null || outline.compared() < 0));
    }

    private static int indexAtCaret(List<Expression> arguments, @Nullable AstNode node) {
        for (int index = 0; node != null && index < arguments.size(); index++) {
            if (arguments.get(index) == node || arguments.get(index) == node.parent()) {
                return index;
            }
        }
        return -1;
    }

    private static Family familyOf(Type written) {
        Type type = written.resolved();
        if (type.isNumber() || type.isTemporal()) {
            return type.isNumber() ? Family.NUMBER : Family.TIME;
        }
        boolean text = type.kind() == SqlType.Kind.TEXT || type.kind() == SqlType.Kind.ENUM;
        return text ? Family.TEXT : type.isKnown() ? Family.OTHER : Family.UNKNOWN;
    }

    private Family familyOfToken(Outline outline, int token) {
        return switch (outline.kind(token)) {
            case NUMBER -> Family.NUMBER;
            case STRING -> DAY.matcher(site.probe().spelling(token)).matches() ? Family.TIME : Family.TEXT;
            default ->
                List.of("date", "timestamp", "interval", "current_date").contains(outline.word(token))
                        ? Family.TIME
                        : Family.UNKNOWN;
        };
    }

    /** The values of an enum that the caret's operand is compared with, or given to. */
    List<String> values() {
        return peer == null ? List.of() : peer.type().resolved().values();
    }

    double ofColumn(Field field, @Nullable BoundRelation owner) {
        boolean key = (wantsValue || peer != null) && KEY.matcher(field.key()).matches();
        boolean keyWanted =
                peer != null && !wantsValue && KEY.matcher(peer.field().key()).matches();
        double weight = key == keyWanted ? 0 : KEY_AMONG_VALUES;
        if (peer != null && !wantsValue) {
            weight += Links.join(field, peer.field())
                    ? LINKED
                    : owner != null && owner == peer.relation() ? SAME_RELATION : 0;
        }
        Family own = wanted == Family.UNKNOWN ? wanted : familyOf(field.type());
        if (own != Family.UNKNOWN) {
            return weight + (own == wanted ? FITS : CONVERTED);
        }
        return weight + (argument < 0 ? 0 : byType.computeIfAbsent(field.type(), this::asArgument));
    }

    private double asArgument(Type type) {
        return call == null || !type.isKnown() ? 0 : ofCall(inference.overloadsOf(call), arguments(call, type));
    }

    /** How well a built-in function takes the arguments that follow the caret. */
    double ofFunction(String name) {
        if (call == null || argument >= 0) {
            return 0;
        }
        List<Overload> overloads = inference.system().function(name, inference.profile());
        return ofCall(overloads, arguments(call, Type.UNKNOWN));
    }

    private List<Argument> arguments(FunctionCall called, Type atCaret) {
        List<Argument> arguments = new ArrayList<>();
        for (Expression written : called.arguments()) {
            arguments.add(
                    arguments.size() == argument
                            ? new Argument(inference, written, atCaret, null, true)
                            : Argument.of(inference, written));
        }
        return arguments;
    }

    private double ofCall(List<Overload> overloads, List<Argument> arguments) {
        if (overloads.isEmpty()) {
            return 0;
        }
        Resolution resolution = Resolution.of(inference.system(), overloads, arguments);
        Call taken = resolution.call();
        if (!resolution.refusals().isEmpty() || taken == null) {
            return resolution.refusals().isEmpty() ? 0 : REFUSED;
        }
        for (int index = 0; index < arguments.size(); index++) {
            Family given = familyOf(arguments.get(index).type());
            Family needed = familyOf(taken.type(index));
            // A string constant may stand for a value of any type.
            boolean free = given == Family.TEXT && arguments.get(index).constant() != null && needed != Family.NUMBER;
            if (given != needed && given != Family.UNKNOWN && needed != Family.UNKNOWN && !free) {
                return CONVERTED;
            }
        }
        return 0;
    }
}
