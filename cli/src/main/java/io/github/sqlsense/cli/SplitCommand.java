package io.github.sqlsense.cli;

import io.github.sqlsense.Sql;
import io.github.sqlsense.protocol.internal.Json;
import io.github.sqlsense.protocol.internal.Printable;
import io.github.sqlsense.splitter.Statement;
import java.io.PrintStream;
import java.util.List;
import java.util.Map;
import picocli.CommandLine.Command;

@Command(name = "split", description = "Lists the statements, broken ones too.")
final class SplitCommand extends TextOrJsonCommand<List<Statement>> {
    @Override
    List<Statement> answer(Sql sql, String text) {
        return sql.split(text);
    }

    @Override
    Map<String, ?> jsonFields(List<Statement> statements) {
        return Map.of("statements", statements);
    }

    @Override
    void print(PrintStream out, List<Statement> statements) {
        for (Statement statement : statements) {
            out.println("-- " + place(statement.position()) + " " + Json.spelling(statement.kind()));
            statement.text().lines().map(Printable::of).forEach(out::println);
        }
    }
}
