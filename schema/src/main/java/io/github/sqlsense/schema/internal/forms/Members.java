package io.github.sqlsense.schema.internal.forms;

import io.github.sqlsense.analysis.internal.catalog.ColumnDef;
import io.github.sqlsense.analysis.internal.type.Member;
import io.github.sqlsense.analysis.internal.type.Type;
import java.util.ArrayList;
import java.util.List;

/** The members of a nested type, which the forms show as they do columns. */
final class Members {
    private Members() {}

    /** A field with no name is called after its place. */
    static List<ColumnDef> of(Type type) {
        List<ColumnDef> members = new ArrayList<>();
        for (Member member : type.members()) {
            members.add(ColumnDef.of(member.name().isEmpty() ? member.withName("field" + members.size()) : member));
        }
        return members;
    }
}
