package io.github.sqlsense.cli;

import io.github.sqlsense.Sql;
import io.github.sqlsense.completion.Completion;
import io.github.sqlsense.completion.CompletionItem;
import io.github.sqlsense.protocol.internal.Json;
import java.io.PrintStream;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "complete", description = "Lists what fits at a caret, best first.")
@SuppressWarnings("NullAway.Init") // picocli fills the fields.
final class CompleteCommand extends TextOrJsonCommand<Completion> {
    @Mixin
    CatalogOptions catalog;

    @Option(
            names = "--caret",
            paramLabel = "LINE:COLUMN",
            description = "Counted from 1. Default: the end of the text.")
    @Nullable
    String caret;

    @Override
    Completion answer(Sql sql, String text) {
        return caret == null
                ? sql.complete(text, text.length())
                : sql.complete(text, EntitiesCommand.caret(caret, "--caret must be LINE:COLUMN, counted from 1."));
    }

    @Override
    Map<String, ?> jsonFields(Completion completion) {
        return Json.fieldsOf(completion);
    }

    @Override
    void print(PrintStream out, Completion completion) {
        for (CompletionItem item : completion.items()) {
            String detail = item.detail();
            out.println(escaped(item.label()) + "\t" + Json.spelling(item.kind())
                    + (detail == null ? "" : "\t" + escaped(detail)));
        }
    }
}
