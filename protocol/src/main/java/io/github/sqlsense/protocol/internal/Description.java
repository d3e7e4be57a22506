package io.github.sqlsense.protocol.internal;

import io.github.sqlsense.Sql;
import io.github.sqlsense.catalog.Column;
import io.github.sqlsense.completion.FunctionSignature;
import io.github.sqlsense.entities.Reference;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What a hover says of a name. */
public final class Description {
    private static final int MOST_COLUMNS = 40;
    private static final Pattern BACKTICKS = Pattern.compile("`+");

    private final List<String> lines = new ArrayList<>();

    public Description(Sql sql, Reference reference) {
        String name = reference.name();
        String table = String.join(".", reference.table());
        String owner = table.isEmpty() ? "" : " of " + table;
        List<FunctionSignature> signatures =
                reference.kind() == Reference.Kind.FUNCTION && reference.definition() == null
                        ? sql.signatures(name)
                        : List.of();
        signatures.forEach(signature -> lines.add(signature.text()));
        if (signatures.isEmpty()) {
            lines.add(
                    switch (reference.kind()) {
                        case TABLE -> "table " + table;
                        case VIEW -> "view " + table;
                        case CTE -> "common table expression " + name;
                        case ALIAS -> "alias " + name + owner;
                        case COLUMN -> "column " + typed(name, reference.dataType()) + owner;
                        case FUNCTION -> "function " + name;
                    });
        }
        Stream.ofNullable(reference.comment()).flatMap(String::lines).forEach(line -> lines.add("-- " + line));
        List<Column> columns = reference.columns();
        for (Column column : columns.subList(0, Math.min(columns.size(), MOST_COLUMNS))) {
            String comment = column.comment();
            lines.add("  " + typed(column.name(), column.type())
                    + (comment == null ? "" : " -- " + Labels.brief(comment)));
        }
        if (columns.size() > MOST_COLUMNS) {
            lines.add("  -- and " + (columns.size() - MOST_COLUMNS) + " more");
        }
    }

    public String plain() {
        return String.join("\n", lines);
    }

    /** One block of code, in a fence that nothing in a name or a comment can close. */
    public String markdown() {
        int longest = BACKTICKS
                .matcher(plain())
                .results()
                .mapToInt(run -> run.end() - run.start())
                .max()
                .orElse(0);
        String fence = "`".repeat(Math.max(3, longest + 1));
        return fence + "sql\n" + plain() + "\n" + fence;
    }

    private static String typed(String name, @Nullable String type) {
        return type == null ? name : name + " " + type;
    }
}
