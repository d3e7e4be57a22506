package io.github.sqlsense.entities.rules.internal;

import io.github.sqlsense.ast.AstNode;
import io.github.sqlsense.ast.ColumnReference;
import io.github.sqlsense.ast.Name;
import io.github.sqlsense.ast.OutputColumn;
import io.github.sqlsense.ast.Query;
import io.github.sqlsense.ast.Select;
import io.github.sqlsense.ast.SelectItem;
import io.github.sqlsense.ast.SetOperation;
import io.github.sqlsense.ast.Star;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The names of a query's results, in lower case. */
final class ResultNames {
    private ResultNames() {}

    /** The names that a list gives to some results by their places. Where a star hides the places, the names stay. */
    static Set<String> renamed(AstNode query, Set<String> columns, List<String> names) {
        List<String> own = outputs(query);
        if (names.isEmpty() || names.contains("*")) {
            return columns;
        }
        if (own.contains("*")) {
            return names.containsAll(columns) ? columns : Set.copyOf(names);
        }
        return IntStream.range(0, own.size())
                .filter(place -> columns.contains(own.get(place)))
                .mapToObj(place -> place < names.size() ? names.get(place) : own.get(place))
                .collect(Collectors.toSet());
    }

    /** The names of a query's results, with a star for any number of them. */
    static List<String> outputs(AstNode query) {
        AstNode body = query;
        while (body instanceof Query || body instanceof SetOperation) {
            body = body instanceof Query inner ? inner.body() : ((SetOperation) body).first();
        }
        return body instanceof Select select
                ? select.items().stream().map(ResultNames::nameOf).toList()
                : List.of("*");
    }

    static String nameOf(SelectItem item) {
        Name name = item.alias() == null && item.expression() instanceof ColumnReference column
                ? column.name()
                : item.alias();
        return item.expression() instanceof Star ? "*" : name == null ? "" : key(name.last());
    }

    static List<String> names(List<OutputColumn> columns) {
        return columns.stream()
                .map(OutputColumn::name)
                .map(name -> name == null ? "" : key(name.last()))
                .toList();
    }

    static String key(String name) {
        return name.toLowerCase(Locale.ROOT);
    }
}
