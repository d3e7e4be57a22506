package io.github.sqlsense.cli;

import io.github.sqlsense.Sql;
import io.github.sqlsense.syntax.Diagnostic;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(
        name = "check",
        description = "Reports syntax errors, unknown or ambiguous names, wrong column counts and type errors.")
final class CheckCommand extends DiagnosticsCommand {
    @Mixin
    CatalogOptions catalog = new CatalogOptions();

    @Override
    List<Diagnostic> answer(Sql sql, String text) {
        return sql.check(text);
    }
}
