package io.github.sqlsense.cli;

import io.github.sqlsense.Sql;
import io.github.sqlsense.protocol.internal.Finding;
import io.github.sqlsense.protocol.internal.ops.CheckOp;
import io.github.sqlsense.protocol.internal.options.Keys;
import io.github.sqlsense.protocol.internal.options.Options;
import io.github.sqlsense.syntax.Review;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "check",
        description = "Reports syntax errors, unknown or ambiguous names, wrong column counts and type errors.")
final class CheckCommand extends DiagnosticsCommand implements Flags {
    @Mixin
    CatalogOptions catalog = new CatalogOptions();

    @Option(
            names = "--warnings",
            negatable = true,
            description = "Also report what is probably wrong. The exit code stays.")
    @Nullable
    Boolean warnings;

    @Override
    public Options addTo(Options given) {
        return given.with(Keys.WARNINGS, warnings);
    }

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
