package io.github.sqlsense.analysis.internal.fold;

import io.github.sqlsense.analysis.internal.catalog.Names;
import io.github.sqlsense.analysis.internal.catalog.Rules;
import io.github.sqlsense.analysis.internal.catalog.TableDef;
import io.github.sqlsense.ast.CommentOn;
import io.github.sqlsense.ast.Description;
import io.github.sqlsense.ast.Name;
import io.github.sqlsense.syntax.SqlRule;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** COMMENT ON a table, a view or a column. */
final class Commenting {
    private final Context context;
    private final Rules rules;

    Commenting(Context context) {
        this.context = context;
        this.rules = context.rules;
    }

    void apply(CommentOn statement) {
        for (Description description : statement.descriptions()) {
            Name name = description.name();
            switch (name == null ? SqlRule.IDENTIFIER : name.role()) {
                case TABLE_NAME, VIEW_NAME ->
                    context.store.edit(context.table(Objects.requireNonNull(name))).comment = description.comment();
                case COLUMN_NAME -> column(statement.table(), Objects.requireNonNull(name), description.comment());
                default -> {}
            }
        }
    }

    private void column(@Nullable Name tableName, Name column, @Nullable String comment) {
        List<String> qualifier = tableName == null ? List.of() : rules.stored(tableName);
        List<String> path = Names.joined(qualifier, rules.stored(column));
        int split = qualifier.isEmpty() ? tableParts(path) : qualifier.size();
        if (split == 0) {
            throw Refusal.of("unknown-table", column, path);
        }
        List<String> owner = path.subList(0, split);
        if (context.store.lookup.type(owner) == null || context.find(owner) != null) {
            TableDef table = context.store.edit(context.table(owner, tableName == null ? column : tableName));
            new ColumnChanges(context, table, new KeyChanges(context, table), false)
                    .comment(column, path.subList(split, path.size()), comment);
        }
    }

    /** How many parts of a dotted column name the table takes. The column may be followed by a field. */
    private int tableParts(List<String> path) {
        for (int count = path.size() - 1; count > 0; count--) {
            context.budget.spend(count);
            if (context.find(path.subList(0, count)) != null) {
                return count;
            }
        }
        return path.size() - 1;
    }
}
