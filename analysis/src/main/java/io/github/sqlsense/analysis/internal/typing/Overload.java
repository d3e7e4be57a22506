package io.github.sqlsense.analysis.internal.typing;

import io.github.sqlsense.analysis.internal.type.Type;
import io.github.sqlsense.core.internal.Signature;
import io.github.sqlsense.core.internal.profile.Profile;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** One way to call a function or an operator, with its types read. */
public final class Overload {
    /** How a function is used. */
    public enum Role {
        SCALAR,
        AGGREGATE,
        WINDOW,
        /** It stands only in FROM. */
        TABLE,
        /** It gives rows, and a select list may call it. */
        GENERATOR
    }

    /** When a result is null. */
    enum Nulls {
        MAYBE,
        NEVER,
        /** Only if an argument is. */
        ARGS,
        /** Only if all the arguments are. */
        ALL
    }

    /** What a signature's flags may say besides. */
    public enum Flag {
        /** It may be called with a star, as {@code count(*)} is. */
        STAR,
        /** Its parameters' names are the engine's, so a named argument must be one of them. */
        NAMED,
        /** It is an aggregate whose last parameters take the keys of WITHIN GROUP. */
        ORDERED,
        /** Its arguments must be keys of GROUP BY. */
        GROUPING,
        /** It tells of a key of GROUP BY, as {@code TUMBLE_END} does, so its arguments need not be grouped. */
        AUXILIARY,
        /** It is a window function that needs no OVER inside a call that has one. */
        NESTS,
        /** The engine has it, but no editor should offer it. */
        HIDDEN
    }

    record Parameter(String name, Pattern pattern, boolean optional, boolean repeated, boolean constant) {}

    private static final List<String> ROLES = List.of("", "scalar", "aggregate", "window", "table", "generator");

    private final String name;
    private final String text;
    private final @Nullable Role role;
    private final @Nullable List<Parameter> parameters;
    private final Function<Call, Type> result;
    private final Set<Flag> flags = EnumSet.noneOf(Flag.class);
    private Nulls nulls = Nulls.MAYBE;
    private String firstName;
    private boolean fixed = true;
    private boolean declared;
    private @Nullable String since;
    private @Nullable String until;

    private Overload(
            String name,
            String text,
            @Nullable Role role,
            @Nullable List<Parameter> parameters,
            Function<Call, Type> result) {
        this.name = name;
        firstName = name;
        this.text = text;
        this.role = role;
        this.parameters = parameters;
        this.result = result;
    }

    /** Reads a line's types, and throws if it has a misspelling. A line of the untyped format takes any arguments. */
    static Overload read(Signature signature, TypeSystem system) {
        Role role = Role.valueOf(constant(signature.role()));
        if (!signature.typed()) {
            return new Overload(signature.name(), signature.text(), role, null, call -> Type.UNKNOWN);
        }
        try {
            List<Parameter> parameters = new ArrayList<>();
            signature.parameters().forEach(text -> parameters.add(parameter(text, system.facts())));
            Overload overload = new Overload(
                    signature.name(), signature.text(), role, parameters, Results.read(signature.result(), system));
            overload.firstName = signature.firstName();
            overload.fixed =
                    signature.result().chars().allMatch(c -> Character.isLowerCase(c) || " _<>,".indexOf(c) >= 0);
            for (String flag : signature.flags().strip().split(" ", -1)) {
                overload.readFlag(flag);
            }
            return overload;
        } catch (IllegalArgumentException | IndexOutOfBoundsException e) {
            throw new IllegalStateException("In " + signature.name() + signature.call() + ": " + e.getMessage(), e);
        }
    }

    /**
     * A function that a statement or a catalog declares.
     *
     * @param role null if it is not known, as for a class in a jar
     * @param parameters null if they are not known
     */
    public static Overload declared(
            String name, @Nullable Role role, @Nullable List<Declared> parameters, Type result) {
        if (parameters == null) {
            return new Overload(
                    name,
                    name + "(...)",
                    role,
                    null,
                    call -> call.system().rules().declaredResult(result, List.of(), call));
        }
        List<Parameter> read = new ArrayList<>();
        List<String> shown = new ArrayList<>();
        for (Declared one : parameters) {
            read.add(new Parameter(one.name(), Pattern.of(one.type()), one.optional(), one.repeated(), false));
            shown.add((one.name() + " " + one.type()).strip());
        }
        Overload overload = new Overload(
                name,
                name + "(" + String.join(", ", shown) + ")",
                role,
                read,
                call -> call.system().rules().declaredResult(result, parameters, call));
        overload.flags.add(Flag.NAMED);
        overload.declared = true;
        return overload;
    }

    /** A parameter of a declared function. Its name may be empty. */
    public record Declared(String name, Type type, boolean optional, boolean repeated) {}

    private static Parameter parameter(String written, TypingFacts facts) {
        boolean constant = written.startsWith("const ");
        boolean repeated = written.endsWith("...");
        String text = written.substring(constant ? "const ".length() : 0, written.length() - (repeated ? 3 : 0));
        boolean optional = text.endsWith("?");
        int colon = text.indexOf(':');
        Pattern pattern = Pattern.read(text.substring(colon + 1, text.length() - (optional ? 1 : 0)), facts);
        return new Parameter(text.substring(0, Math.max(colon, 0)), pattern, optional, repeated, constant);
    }

    private void readFlag(String flag) {
        if (flag.startsWith("null=")) {
            nulls = Nulls.valueOf(constant(flag.substring("null=".length())));
        } else if (flag.startsWith("since=")) {
            since = flag.substring("since=".length());
        } else if (flag.startsWith("until=")) {
            until = flag.substring("until=".length());
        } else if (!flag.startsWith("mode=") && !ROLES.contains(flag)) {
            flags.add(Flag.valueOf(constant(flag)));
        }
    }

    private static String constant(String word) {
        return word.toUpperCase(Locale.ROOT);
    }

    public String name() {
        return name;
    }

    /** The call as a message shows it. */
    public String text() {
        return text;
    }

    public @Nullable Role role() {
        return role;
    }

    public boolean has(Flag flag) {
        return flags.contains(flag);
    }

    /** Whether a call with so many arguments leaves out one that it could have. */
    public boolean hasDefaultsAfter(int arguments) {
        return parameters != null
                && arguments < parameters.size()
                && !parameters.get(arguments).repeated();
    }

    /** The name that it shares with its other spellings. */
    public String firstName() {
        return firstName;
    }

    boolean isDeclared() {
        return declared;
    }

    boolean isIn(Profile profile) {
        return (since == null || profile.isAtLeast(since)) && (until == null || !profile.isAtLeast(until));
    }

    /** Null if any arguments may be right. */
    @Nullable
    List<Parameter> parameters() {
        return parameters;
    }

    /** Its result if that does not depend on the arguments; else unknown. */
    Type fixedResult(TypeSystem system) {
        return fixed ? result.apply(new Call(system, this, List.of())) : Type.UNKNOWN;
    }

    Type result(Call call) {
        boolean some = false;
        boolean all = true;
        for (int index = 0; index < call.size(); index++) {
            boolean nullable = call.operand(index).type().isNullable();
            some |= nullable;
            all &= nullable;
        }
        return result.apply(call)
                .withNullable(nulls == Nulls.MAYBE || (nulls == Nulls.ARGS && some) || (nulls == Nulls.ALL && all));
    }
}
