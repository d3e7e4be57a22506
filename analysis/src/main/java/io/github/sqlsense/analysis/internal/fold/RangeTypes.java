package io.github.sqlsense.analysis.internal.fold;

import io.github.sqlsense.analysis.SqlType.Kind;
import io.github.sqlsense.analysis.internal.catalog.Names;
import io.github.sqlsense.analysis.internal.type.Type;
import io.github.sqlsense.analysis.internal.type.TypeSpec;
import io.github.sqlsense.ast.CreateType;
import io.github.sqlsense.ast.Property;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** CREATE TYPE … AS RANGE also makes a multirange type, and for each of the two a function that builds a value. */
public final class RangeTypes {
    private RangeTypes() {}

    /** The last part of the multirange's name; null if the statement makes no range. */
    public static @Nullable String multirangeOf(CreateType statement) {
        if (statement.clauses().stream().noneMatch(clause -> clause.keywords().startsWith("RANGE"))) {
            return null;
        }
        for (Property property : statement.findAll(Property.class)) {
            String value = property.value();
            if (property.key().equalsIgnoreCase("multirange_type_name") && value != null) {
                return Names.lower(value.substring(value.lastIndexOf('.') + 1));
            }
        }
        String range = statement.name().lastKey();
        return range.contains("range") ? range.replaceFirst("range", "multirange") : range + "_multirange";
    }

    /** A type of which only the name is known. */
    public static Type named(List<String> name) {
        return Type.of(new TypeSpec(Names.last(name), Kind.UNKNOWN)).named(name);
    }
}
