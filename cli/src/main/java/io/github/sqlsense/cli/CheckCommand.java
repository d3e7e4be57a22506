package io.github.sqlsense.cli;

import io.github.sqlsense.Sql;
import io.github.sqlsense.protocol.internal.Finding;
import io.github.sqlsense.protocol.internal.ops.CheckOp;
import io.github.sqlsense.protocol.internal.options.Options;
import io.github.sqlsense.syntax.Review;
import java.util.Map;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(
        name = "check",
        description = "Reports syntax errors, unknown or ambiguous names, wrong column counts and type errors.")
final class CheckCommand extends DiagnosticsCommand {
    @Mixin
    CatalogOptions catalog = new CatalogOptions();

    @Mixin
    GateOptions gate = new GateOptions();

    @Override
    Review answer(Sql sql, String text) {
        return answer(sql, text, Options.NONE);
    }

    @Override
    Review answer(Sql sql, String text, Options given) {
        return Finding.review(sql, text, given);
    }

    @Override
    Map<String, ?> jsonFields(Review answer) {
        return CheckOp.fields(answer);
    }
}
