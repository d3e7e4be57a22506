package io.github.sqlsense.analysis.internal.type;

import io.github.sqlsense.analysis.SqlType;
import io.github.sqlsense.analysis.SqlType.Kind;
import io.github.sqlsense.core.internal.Lists;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/** The one type value of every layer. An engine's {@link TypeTable} makes them. */
public final class Type implements SqlType {
    public static final Type UNKNOWN = of(new TypeSpec("", Kind.UNKNOWN));

    /** Created types that hold one another can double in size with each statement, so a type has limits. */
    public static final int MAX_DEPTH = 100;

    public static final int MAX_PARTS = 100_000;

    private final TypeSpec spec;
    private final List<Long> arguments;
    private final List<Member> members;
    private final Declaration declaration;
    private final boolean nullable;
    private final int depth;
    private final int parts;
    private final FieldIndex fields;

    /** What few types have. */
    private record Declaration(String sql, List<String> values, List<String> origin, boolean unsigned) {
        static final Declaration NONE = new Declaration("", List.of(), List.of(), false);

        Declaration unwritten() {
            return sql.isEmpty() || !origin.isEmpty() ? this : new Declaration("", values, origin, unsigned);
        }
    }

    private Type(TypeSpec spec, List<Long> arguments, List<Member> members, Declaration declaration, boolean nullable) {
        this.spec = spec;
        this.arguments = arguments;
        this.members = members;
        this.declaration = declaration;
        this.nullable = nullable;
        int deepest = 0;
        int count = 1;
        for (int index = 0; index < members.size(); index++) {
            Type member = members.get(index).type();
            deepest = Math.max(deepest, member.depth);
            count = Math.min(count + member.parts, MAX_PARTS + 1);
        }
        depth = deepest + 1;
        parts = count;
        fields = members.isEmpty() ? FieldIndex.EMPTY : new FieldIndex(members);
    }

    /** Shares the members of another, so it takes the same time however many they are. */
    private Type(Type shape, Declaration declaration, boolean nullable) {
        this.declaration = declaration;
        this.nullable = nullable;
        spec = shape.spec;
        arguments = shape.arguments;
        members = shape.members;
        depth = shape.depth;
        parts = shape.parts;
        fields = shape.fields;
    }

    public static Type of(TypeSpec spec) {
        return new Type(spec, List.of(), List.of(), Declaration.NONE, true);
    }

    public TypeSpec spec() {
        return spec;
    }

    @Override
    public Kind kind() {
        return spec.kind();
    }

    @Override
    public String name() {
        return spec.name();
    }

    public boolean is(String name) {
        return spec.name().equals(name);
    }

    public boolean isKnown() {
        return kind() != Kind.UNKNOWN;
    }

    /** Whether it has a name, and so has each of its members, so that it can be written out. */
    public boolean isSpellable() {
        return !declaration.origin.isEmpty()
                || (!name().isEmpty()
                        && !(members.isEmpty()
                                && isNested()
                                && spec.spelling().pattern().contains("%"))
                        && Lists.all(members, member -> member.type().isSpellable()));
    }

    public boolean isNumber() {
        return kind() == Kind.INTEGER || kind() == Kind.DECIMAL || kind() == Kind.FLOAT;
    }

    /** A date, a time or a timestamp. */
    public boolean isTemporal() {
        return kind() == Kind.DATE || kind() == Kind.TIME || kind() == Kind.TIMESTAMP;
    }

    /** An array, a map, a struct or a union. */
    public boolean isNested() {
        return kind() == Kind.ARRAY || kind() == Kind.MAP || kind() == Kind.STRUCT || kind() == Kind.UNION;
    }

    /** The numbers that were written in its brackets. */
    public List<Long> arguments() {
        return arguments;
    }

    /** Its {@code length}, {@code digits} and the like, whether written or the engine's default. */
    public Map<String, Long> sizes() {
        Map<String, Long> sizes = new LinkedHashMap<>();
        for (int index = 0; index < spec.sizeNames().size(); index++) {
            Long size = size(index);
            if (size != null) {
                sizes.put(spec.sizeNames().get(index), size);
            }
        }
        return sizes;
    }

    private @Nullable Long size(int index) {
        if (index < arguments.size()) {
            return arguments.get(index);
        }
        return kind() == Kind.DECIMAL && arguments.size() == 1 ? Long.valueOf(0) : spec.defaultSize(index);
    }

    @Override
    public OptionalInt precision() {
        return size(0) == null || kind() == Kind.INTEGER ? OptionalInt.empty() : OptionalInt.of(precisionOr(0));
    }

    @Override
    public OptionalInt scale() {
        return size(1) == null ? OptionalInt.empty() : OptionalInt.of(scaleOr(0));
    }

    public int precisionOr(int absent) {
        Long size = size(0);
        return size == null ? absent : (int) Math.min(size, Integer.MAX_VALUE);
    }

    public int scaleOr(int absent) {
        Long size = size(1);
        return size == null ? absent : (int) Math.min(size, Integer.MAX_VALUE);
    }

    @Override
    public List<Member> members() {
        return members;
    }

    /** The type of the member at an index: an array's element or a map's key at 0, a map's value at 1. */
    public Type member(int index) {
        return index < members.size() ? members.get(index).type() : UNKNOWN;
    }

    /** The type of a struct's field in any letter case, or null if it is sure to have no such field. */
    public @Nullable Type field(String name) {
        Type struct = resolved();
        if (struct.kind() != Kind.STRUCT || struct.members.isEmpty()) {
            return UNKNOWN;
        }
        Type found = struct.fields.find(name);
        return found == null || !nullable ? found : found.withNullable(true);
    }

    /** The type under its domains. */
    public Type resolved() {
        if (kind() != Kind.DOMAIN) {
            return this;
        }
        Type base = member(0).resolved();
        return base.withNullable(nullable && base.nullable);
    }

    /** The words of an enum or a set. */
    public List<String> values() {
        return declaration.values;
    }

    /** The name that CREATE TYPE gave it; empty for the engine's own types. */
    public List<String> origin() {
        return declaration.origin;
    }

    public boolean isUnsigned() {
        return declaration.unsigned;
    }

    @Override
    public boolean isNullable() {
        return nullable;
    }

    /** As it was declared, or else as the engine spells it. Empty if it is not known. */
    public String sql() {
        if (!declaration.sql.isEmpty()) {
            return declaration.sql;
        }
        return isSpellable() ? toString() : "";
    }

    /** How many types it is made of, itself included, counted to just past {@link #MAX_PARTS}. */
    public int parts() {
        return parts;
    }

    public boolean isWithinLimits() {
        return depth <= MAX_DEPTH && parts <= MAX_PARTS;
    }

    public Type withNullable(boolean changed) {
        return changed == nullable ? this : new Type(this, declaration, changed);
    }

    /** With other numbers in its brackets, or with none. */
    public Type withSizes(long... sizes) {
        List<Long> changed = new ArrayList<>(sizes.length);
        for (long size : sizes) {
            changed.add(size);
        }
        return withArguments(changed);
    }

    public Type withArguments(List<Long> changed) {
        return changed.equals(arguments)
                ? this
                : new Type(spec, List.copyOf(changed), members, declaration.unwritten(), nullable);
    }

    /** With other members. It forgets how it was declared, unless that was by a created type's name. */
    public Type withMembers(List<Member> changed) {
        return new Type(spec, arguments, List.copyOf(changed), declaration.unwritten(), nullable);
    }

    public Type withValues(List<String> changed) {
        return declared(new Declaration(declaration.sql, List.copyOf(changed), origin(), isUnsigned()));
    }

    public Type withUnsigned(boolean changed) {
        return changed == isUnsigned() ? this : declared(new Declaration("", values(), origin(), changed));
    }

    /** With the text by which it was declared. */
    public Type writtenAs(String sql) {
        return declared(new Declaration(sql, values(), origin(), isUnsigned()));
    }

    /** As CREATE TYPE makes it. */
    public Type named(List<String> name) {
        return declared(new Declaration(String.join(".", name), values(), List.copyOf(name), isUnsigned()));
    }

    private Type declared(Declaration changed) {
        return new Type(this, changed, nullable);
    }

    /** Whether it is a created type of this name, or holds one. */
    public boolean uses(List<String> name) {
        return origin().equals(name)
                || members.stream().anyMatch(member -> member.type().uses(name));
    }

    /** This type with each use of a created type replaced; the very same object if it has none. */
    public Type replacing(List<String> name, Type replacement) {
        if (origin().equals(name)) {
            return replacement.withNullable(nullable);
        }
        return uses(name)
                ? withMembers(members.stream()
                        .map(member -> member.withType(member.type().replacing(name, replacement)))
                        .toList())
                : this;
    }

    /** Whether the two hold the very same members, which tells at once what comparing a large type would. */
    @SuppressWarnings("ReferenceEquality")
    public boolean sharesMembers(Type other) {
        return members == other.members && is(other.name());
    }

    /** Whether the two differ at most in nullability, comments, the names of fields and how they were declared. */
    public boolean isSameAs(Type other) {
        if (!is(other.name())
                || isUnsigned() != other.isUnsigned()
                || !Objects.equals(size(0), other.size(0))
                || !Objects.equals(size(1), other.size(1))
                || !origin().equals(other.origin())
                || !values().equals(other.values())
                || members.size() != other.members.size()) {
            return false;
        }
        for (int index = 0; index < members.size() && !sharesMembers(other); index++) {
            if (!member(index).isSameAs(other.member(index))) {
                return false;
            }
        }
        return true;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Type type
                && nullable == type.nullable
                && isSameAs(type)
                && members.equals(type.members);
    }

    @Override
    public int hashCode() {
        return Objects.hash(name(), size(0), members.size());
    }

    @Override
    public String toString() {
        if (name().isEmpty()) {
            return declaration.sql.isEmpty() ? "?" : declaration.sql;
        }
        return spec.spelling().spell(this);
    }
}
