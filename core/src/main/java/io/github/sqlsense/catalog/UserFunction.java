package io.github.sqlsense.catalog;

import java.io.Serializable;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * One way to call a function that is not built in. It is immutable. Start from {@link #named}: what is not said of it
 * is unknown, and is not checked. Types are in SQL, as those of a {@link Column} are.
 */
public final class UserFunction implements Serializable {
    private static final long serialVersionUID = 1;

    /** How a function is used. */
    public enum Kind {
        UNKNOWN,
        SCALAR,
        AGGREGATE,
        /** It gives rows. */
        TABLE
    }

    private final String name;
    private final Kind kind;
    private final @Nullable List<String> parameters;
    private final @Nullable String result;

    private UserFunction(String name, Kind kind, @Nullable List<String> parameters, @Nullable String result) {
        this.name = Objects.requireNonNull(name, "name");
        this.kind = Objects.requireNonNull(kind, "kind");
        this.parameters = parameters;
        this.result = result;
    }

    /** A function of which only the last part of its name is known. */
    public static UserFunction named(String name) {
        return new UserFunction(name, Kind.UNKNOWN, null, null);
    }

    /** Says how it is used. */
    public UserFunction withKind(Kind changed) {
        return new UserFunction(name, changed, parameters, result);
    }

    /** Says that it takes just these parameters, by their types. An empty text is a parameter of any type. */
    public UserFunction withParameters(List<String> types) {
        return new UserFunction(name, kind, List.copyOf(types), result);
    }

    /** Says what it returns. That of a table function is a struct of its columns. */
    public UserFunction withResult(String type) {
        return new UserFunction(name, kind, parameters, type);
    }

    /** The last part of its name. */
    public String name() {
        return name;
    }

    /** How it is used. */
    public Kind kind() {
        return kind;
    }

    /** The types of its parameters; null if they are not known. */
    public @Nullable List<String> parameters() {
        return parameters;
    }

    /** The type of its result; null if it is not known. */
    public @Nullable String result() {
        return result;
    }
}
