package io.github.sqlsense.analysis.internal.catalog;

import io.github.sqlsense.analysis.internal.collect.TaggedList;
import java.util.ArrayList;
import java.util.List;

/** What a table's columns and keys are found by. Each tag but a name starts with a character that names lack. */
public final class Tags {
    /** An index whose name is not known. */
    public static final String UNNAMED = "\0u";

    private final Rules rules;

    Tags(Rules rules) {
        this.rules = rules;
    }

    /** The column or key of this name. */
    public String named(String name) {
        return rules.key(name);
    }

    /** The keys and computed columns that name a column. */
    public String using(String column) {
        return "\0c" + rules.key(column);
    }

    public static String of(Key.Kind kind) {
        return "\0k" + kind.ordinal();
    }

    /** The foreign keys to a table whose name ends as this one does. */
    public String referringTo(List<String> table) {
        return "\0r" + rules.key(Names.last(table));
    }

    List<String> ofColumn(ColumnDef column) {
        Formula formula = column.formula();
        if (formula == null) {
            return List.of(named(column.name()));
        }
        List<String> tags = new ArrayList<>(List.of(named(column.name())));
        formula.columns().forEach(other -> tags.add(using(other)));
        return tags;
    }

    List<String> ofKey(Key key) {
        List<String> tags = new ArrayList<>(List.of(of(key.kind())));
        if (!key.name().isEmpty()) {
            tags.add(named(key.name()));
        } else if (key.kind().isIndex()) {
            tags.add(UNNAMED);
        }
        key.columns().forEach(column -> tags.add(using(column)));
        key.formulaColumns().forEach(column -> tags.add(using(column)));
        Key.Reference reference = key.reference();
        if (reference != null) {
            tags.add(referringTo(reference.table()));
        }
        return tags;
    }

    /** A list that is found by these tags, of a table's columns or a struct's fields. */
    public TaggedList<ColumnDef> columns(List<ColumnDef> columns) {
        return new TaggedList<>(this::ofColumn, columns);
    }
}
