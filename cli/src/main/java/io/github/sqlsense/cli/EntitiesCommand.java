package io.github.sqlsense.cli;

import io.github.sqlsense.Sql;
import io.github.sqlsense.entities.Entity;
import io.github.sqlsense.entities.EntityType;
import io.github.sqlsense.protocol.internal.CannotRun;
import io.github.sqlsense.protocol.internal.Json;
import io.github.sqlsense.protocol.internal.ops.EntitiesOp.Answer;
import io.github.sqlsense.syntax.Caret;
import io.github.sqlsense.syntax.Diagnostic;
import java.io.PrintStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "entities", description = "Lists the tables, columns and other things that the SQL names or makes.")
final class EntitiesCommand extends TextOrJsonCommand<Answer> {
    private static final Pattern PLACE = Pattern.compile("([1-9]\\d{0,8}):([1-9]\\d{0,8})");

    @Mixin
    CatalogOptions catalog = new CatalogOptions();

    @Option(names = "--caret", paramLabel = "LINE:COLUMN", description = "Also tell which entities are in scope here.")
    @Nullable
    String caret;

    @Override
    Answer answer(Sql sql, String text) {
        return Answer.of(
                sql, text, caret == null ? null : caret(caret, "--caret must be LINE:COLUMN, counted from 1."));
    }

    @Override
    List<Diagnostic> faults(Answer answer) {
        return answer.errors();
    }

    @Override
    Map<String, ?> jsonFields(Answer answer) {
        return answer.fields();
    }

    @Override
    void print(PrintStream out, Answer answer) {
        for (Entity entity : answer.entities()) {
            List<String> cells = new ArrayList<>(List.of(place(entity.position()), Json.spelling(entity.type())));
            if (entity.type() == EntityType.QUERY_RESULT) {
                cells.add(entity.columns().stream()
                        .map(column -> column.parts().isEmpty()
                                ? column.text()
                                : column.parts().get(0))
                        .collect(Collectors.joining(", ")));
            } else {
                Entity.Alias alias = entity.alias();
                cells.add(
                        alias == null || alias.position().equals(entity.position())
                                ? entity.text()
                                : entity.text() + " AS " + alias.text());
            }
            Stream.of(
                            entity.dataType(),
                            entity.table().isEmpty() ? null : "of " + String.join(".", entity.table()),
                            entity.accessible() ? "in scope" : null,
                            entity.comment() == null ? null : "-- " + entity.comment())
                    .filter(Objects::nonNull)
                    .forEach(cells::add);
            out.println(cells.stream().map(TextOrJsonCommand::escaped).collect(Collectors.joining("\t")));
        }
    }

    static Caret caret(String place, String complaint) {
        Matcher numbers = PLACE.matcher(place);
        if (!numbers.matches()) {
            throw new CannotRun(complaint);
        }
        return new Caret(Integer.parseInt(numbers.group(1)), Integer.parseInt(numbers.group(2)));
    }
}
