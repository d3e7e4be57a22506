package io.github.sqlsense.analysis.internal.typing;

import io.github.sqlsense.analysis.SqlType.Kind;
import io.github.sqlsense.analysis.internal.type.Type;
import io.github.sqlsense.analysis.internal.type.TypeTable;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Some arguments that fit a signature, as a rule for its result sees them. */
public final class Call {
    /** The place of a refusal that is about no one argument. */
    public static final int WHOLE = -1;

    /**
     * Why the engine refuses a call.
     *
     * @param argument the index of the argument at fault, or {@link #WHOLE}
     * @param message the key of the message, which starts with the fault's code
     */
    public record Refusal(int argument, String message, List<String> details) {}

    private final TypeSystem system;
    private final Overload overload;
    private final List<? extends Operand> operands;
    private final List<Type> converted;
    private final Map<String, Type> variables = new HashMap<>(4);
    private final List<Refusal> refusals = new ArrayList<>();

    Call(TypeSystem system, Overload overload, List<? extends Operand> operands) {
        this.system = system;
        this.overload = overload;
        this.operands = operands;
        converted = new ArrayList<>(operands.size());
    }

    public TypeSystem system() {
        return system;
    }

    public TypeTable types() {
        return system.types();
    }

    public Conversions conversions() {
        return system.conversions();
    }

    public Overload overload() {
        return overload;
    }

    /** The function's name, or the operator. */
    public String name() {
        return overload.name();
    }

    public int size() {
        return operands.size();
    }

    public Operand operand(int index) {
        return operands.get(index);
    }

    /** An argument's type as its parameter takes it, or the type of a lambda's body; unknown if there is none. */
    public Type type(int index) {
        return index < converted.size() ? converted.get(index) : Type.UNKNOWN;
    }

    /** The same, but an integer as the decimal that holds it. */
    public Type asDecimal(int index) {
        Type type = type(index);
        if (type.kind() != Kind.INTEGER) {
            return type;
        }
        return system.facts().has(Rule.SHORT_CONSTANTS) && operand(index).constant() instanceof BigDecimal number
                ? types().decimal(number.precision(), 0)
                : conversions().as(type, types().get("decimal"));
    }

    /** What a variable of the signature, such as {@code T}, stands for. */
    public Type variable(String name) {
        return variables.getOrDefault(name, Type.UNKNOWN);
    }

    /** The result of an operator for these arguments, for a function that stands for it. */
    public Type asOperator(String symbol) {
        Resolution resolution = Resolution.ofOperator(system, system.operator(symbol), operands);
        refusals.addAll(resolution.refusals());
        return resolution.type();
    }

    /** Says that the engine refuses the call. Returns the unknown type, for a rule to give as its result. */
    public Type refuse(int argument, String message, Object... details) {
        List<String> texts = new ArrayList<>();
        for (Object detail : details) {
            texts.add(detail.toString());
        }
        refusals.add(new Refusal(argument, message, texts));
        return Type.UNKNOWN;
    }

    List<Type> converted() {
        return converted;
    }

    Map<String, Type> variables() {
        return variables;
    }

    List<Refusal> refusals() {
        return refusals;
    }
}
