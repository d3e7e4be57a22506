package io.github.sqlsense.analysis.internal.type;

import io.github.sqlsense.analysis.SqlType;
import org.jspecify.annotations.Nullable;

/** A part of a nested type. Its type tells whether it may be null. */
public record Member(String name, Type type, @Nullable String comment) implements SqlType.Part {
    public static final String ELEMENT = "element";
    public static final String KEY = "key";
    public static final String VALUE = "value";

    public Member(String name, Type type) {
        this(name, type, null);
    }

    public Member withName(String changed) {
        return new Member(changed, type, comment);
    }

    public Member withType(Type changed) {
        return new Member(name, changed, comment);
    }

    public Member withComment(@Nullable String changed) {
        return new Member(name, type, changed);
    }
}
