package io.github.sqlsense.analysis.internal.fold;

import io.github.sqlsense.analysis.internal.catalog.Key;
import io.github.sqlsense.analysis.internal.catalog.Names;
import io.github.sqlsense.analysis.internal.catalog.Rule;
import io.github.sqlsense.analysis.internal.catalog.Rules;
import io.github.sqlsense.analysis.internal.catalog.Store;
import io.github.sqlsense.analysis.internal.catalog.TableDef;
import io.github.sqlsense.ast.Attribute;
import io.github.sqlsense.ast.ColumnReference;
import io.github.sqlsense.ast.Constraint;
import io.github.sqlsense.ast.ConstraintType;
import io.github.sqlsense.ast.Expression;
import io.github.sqlsense.ast.KeyPart;
import io.github.sqlsense.ast.Name;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Reads keys, indexes and checks. */
final class KeyReader {
    private final Context context;
    private final Rules rules;

    KeyReader(Context context) {
        this.context = context;
        this.rules = context.rules;
    }

    /** Takes the column that the key is said of, or null. */
    Key read(Constraint said, @Nullable String column, TableDef table) {
        Key.Kind kind = kind(said.type());
        Name name =
                said.index() == null || (kind == Key.Kind.FOREIGN && said.name() != null) ? said.name() : said.index();
        List<Key.Part> parts = new ArrayList<>();
        said.keys().forEach(part -> parts.add(part(part)));
        if (column != null && kind != Key.Kind.CHECK) {
            parts.add(new Key.Part(column));
        }
        Name target = said.references();
        Expression condition = said.condition();
        return new Key(
                kind,
                name == null ? "" : rules.lastStored(name),
                name != null,
                parts,
                target == null ? null : reference(said, rules.stored(target), table),
                condition == null ? null : Constants.formula(condition, rules),
                options(said));
    }

    private static Key.Kind kind(ConstraintType type) {
        return switch (type) {
            case PRIMARY_KEY -> Key.Kind.PRIMARY;
            case UNIQUE -> Key.Kind.UNIQUE;
            case FOREIGN_KEY -> Key.Kind.FOREIGN;
            case CHECK -> Key.Kind.CHECK;
            case INDEX -> Key.Kind.INDEX;
            case FULLTEXT_INDEX -> Key.Kind.FULLTEXT;
            case SPATIAL_INDEX -> Key.Kind.SPATIAL;
            case EXCLUSION -> Key.Kind.EXCLUSION;
            case NOT_NULL -> Key.Kind.NOT_NULL;
            case DEFAULT -> Key.Kind.DEFAULT;
        };
    }

    private Key.Part part(KeyPart part) {
        String sort = part.descending() ? "desc" : part.ascending() ? "asc" : null;
        return part.column() && part.expression() instanceof ColumnReference column
                ? new Key.Part(String.join(".", rules.stored(column.name())), null, Constants.size(part.length()), sort)
                : new Key.Part(null, Constants.formula(part.expression(), rules), null, sort);
    }

    private Key.Reference reference(Constraint said, List<String> written, TableDef table) {
        Store store = context.store;
        List<String> name = store.path.qualify(written);
        if (written.size() == 1 && rules.has(Rule.REFERENCES_IN_OWN_DATABASE) && table.name.size() > 1) {
            name = Names.within(table.database(), written.get(0));
        }
        TableDef target = rules.identical(name, table.name) ? table : store.lookup.own(name, false);
        target = target == null && store.path.databases().size() > 1 ? context.find(written) : target;
        Map<String, String> on = new LinkedHashMap<>();
        said.actions().forEach(action -> on.put(Names.lower(action.event()), Names.lower(action.action())));
        return new Key.Reference(
                target == null ? name : target.name,
                said.referencedColumns().stream().map(rules::lastStored).toList(),
                said.match() == null ? null : Names.lower(said.match()),
                on);
    }

    private Map<String, Object> options(Constraint said) {
        Map<String, Object> options = new LinkedHashMap<>();
        if (said.method() != null) {
            options.put("indexType", said.method());
        }
        for (Attribute attribute : said.attributes()) {
            Map.Entry<String, Object> option = attribute.name().equals("NON UNIQUE")
                    ? Map.entry("unique", false)
                    : context.options.read(attribute);
            options.put(option.getKey(), option.getValue());
        }
        if (said.notEnforced()) {
            options.put("enforced", false);
        }
        if (said.nullsNotDistinct()) {
            options.put(Key.NULLS_NOT_DISTINCT, true);
        }
        return options;
    }
}
