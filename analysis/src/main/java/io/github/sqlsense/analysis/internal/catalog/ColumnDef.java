package io.github.sqlsense.analysis.internal.catalog;

import io.github.sqlsense.analysis.SqlType;
import io.github.sqlsense.analysis.internal.type.Member;
import io.github.sqlsense.analysis.internal.type.Type;
import io.github.sqlsense.catalog.Column;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A column, or a member of a nested type.
 *
 * @param name its name as the engine stores it
 * @param type its type, which tells whether it takes NULL
 * @param options all else that is said of it, under the names of the compact form
 */
public record ColumnDef(
        String name, Type type, @Nullable ColumnDefault defaultValue, Column.Role role, Map<String, Object> options) {
    public static final String COMMENT = "comment";
    public static final String AUTOINCREMENT = "autoincrement";
    public static final String IDENTITY = "identity";
    public static final String GENERATED = "generated";
    public static final String STORED = "stored";
    public static final String METADATA = "metadata";
    public static final String BINARY_COLLATION = "binaryCollation";
    public static final String UNSIGNED = "unsigned";

    public ColumnDef(String name, Type type) {
        this(name, type, null, Column.Role.ORDINARY, Map.of());
    }

    public static ColumnDef of(Member member) {
        return new ColumnDef(member.name(), member.type()).with(COMMENT, member.comment());
    }

    public Member toMember() {
        return new Member(name, type, comment());
    }

    public boolean nullable() {
        return type.isNullable();
    }

    public ColumnDef withName(String changed) {
        return new ColumnDef(changed, type, defaultValue, role, options);
    }

    /** With another type. A column that is NOT NULL stays so. */
    public ColumnDef withType(Type changed) {
        return new ColumnDef(name, nullable() ? changed : changed.withNullable(false), defaultValue, role, options);
    }

    public ColumnDef withNullable(boolean changed) {
        return changed == nullable()
                ? this
                : new ColumnDef(name, type.withNullable(changed), defaultValue, role, options);
    }

    public ColumnDef withDefault(@Nullable ColumnDefault changed) {
        return new ColumnDef(name, type, changed, role, options);
    }

    public ColumnDef withRole(Column.Role changed) {
        return new ColumnDef(name, type, defaultValue, changed, options);
    }

    /** Sets an option, or removes it if the value is null. */
    public ColumnDef with(String option, @Nullable Object value) {
        if (value == null && !has(option)) {
            return this;
        }
        Map<String, Object> changed = new LinkedHashMap<>(options);
        changed.compute(option, (key, old) -> value);
        return new ColumnDef(name, type, defaultValue, role, changed);
    }

    public boolean has(String option) {
        return options.containsKey(option);
    }

    public @Nullable String comment() {
        return options.get(COMMENT) instanceof String comment ? comment : null;
    }

    /** What computes it, if anything does. */
    public @Nullable Formula formula() {
        return options.get(GENERATED) instanceof Formula formula ? formula : null;
    }

    /** The column with the type that is under its domains. */
    public ColumnDef resolved() {
        return type.kind() == SqlType.Kind.DOMAIN
                ? new ColumnDef(name, type.resolved(), defaultValue, role, options)
                : this;
    }
}
