package io.github.sqlsense.cli;

import io.github.sqlsense.Sql;
import io.github.sqlsense.protocol.internal.CannotRun;
import io.github.sqlsense.protocol.internal.Printable;
import io.github.sqlsense.protocol.internal.ops.RewriteOp;
import io.github.sqlsense.rewrite.Rewritten;
import io.github.sqlsense.syntax.Diagnostic;
import java.io.PrintStream;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "rewrite", description = "Renames tables, filters rows, masks columns and caps LIMIT, or refuses.")
@SuppressWarnings("NullAway.Init") // picocli fills the fields.
final class RewriteCommand extends TextOrJsonCommand<Rewritten> {
    @Mixin
    CatalogOptions catalog;

    @Option(names = "--table", paramLabel = "OLD=NEW", description = "Give a table another name.")
    Map<String, String> tables = new LinkedHashMap<>();

    @Option(names = "--filter", paramLabel = "TABLE=CONDITION", description = "Keep only the rows for which it holds.")
    List<String> filters = new ArrayList<>();

    @Option(names = "--mask", paramLabel = "TABLE.COLUMN=EXPRESSION", description = "Show this in place of a column.")
    Map<String, String> masks = new LinkedHashMap<>();

    @Option(names = "--limit", paramLabel = "N", description = "The most rows that a query may give.")
    @Nullable
    Long limit;

    @Override
    Rewritten answer(Sql sql, String text) {
        Map<String, String> conditions = new LinkedHashMap<>();
        for (String filter : filters) {
            String[] parts = filter.split("=", 2);
            if (parts.length < 2 || conditions.put(parts[0], parts[1]) != null) {
                throw new CannotRun("Give one --filter for each table, as TABLE=CONDITION, and not '" + filter + "'.");
            }
        }
        return sql.rewrite(text, RewriteOp.rules(tables, conditions, masks, limit));
    }

    @Override
    List<Diagnostic> faults(Rewritten result) {
        return result.errors();
    }

    @Override
    Map<String, ?> jsonFields(Rewritten result) {
        return RewriteOp.fields(result);
    }

    @Override
    void print(PrintStream out, Rewritten result) {
        String text = result.text();
        if (text != null && terminal().attached()) {
            text.lines().map(Printable::of).forEach(out::println);
        } else if (text != null) {
            out.print(text.endsWith("\n") ? text : text + "\n");
        }
    }
}
