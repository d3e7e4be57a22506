package io.github.sqlsense.cli;

import io.github.sqlsense.Sql;
import io.github.sqlsense.syntax.Review;
import java.util.List;
import java.util.Map;
import picocli.CommandLine.Command;

@Command(name = "validate", description = "Reports what the engine's parser would refuse.")
final class ValidateCommand extends DiagnosticsCommand {
    @Override
    Review answer(Sql sql, String text) {
        return new Review(sql.validate(text), List.of());
    }

    @Override
    Map<String, ?> jsonFields(Review answer) {
        return Map.of("errors", answer.errors());
    }
}
