package io.github.sqlsense.cli;

import io.github.sqlsense.Sql;
import io.github.sqlsense.protocol.internal.Json;
import io.github.sqlsense.syntax.Diagnostic;
import io.github.sqlsense.syntax.ParseResult;
import io.github.sqlsense.syntax.SqlListener;
import io.github.sqlsense.syntax.SqlNode;
import java.io.PrintStream;
import java.util.List;
import java.util.Map;
import picocli.CommandLine.Command;

@Command(name = "tree", description = "Prints the syntax tree, partial where the SQL is broken.")
final class TreeCommand extends TextOrJsonCommand<ParseResult> {
    @Override
    ParseResult answer(Sql sql, String text) {
        return sql.parse(text);
    }

    @Override
    List<Diagnostic> faults(ParseResult result) {
        return result.errors();
    }

    @Override
    Map<String, ?> jsonFields(ParseResult result) {
        return Json.fieldsOf(result);
    }

    @Override
    void print(PrintStream out, ParseResult result) {
        result.tree().walk(new SqlListener() {
            private int depth;

            @Override
            public void enterEveryRule(SqlNode node) {
                out.println("  ".repeat(depth++) + node.name());
            }

            @Override
            public void exitEveryRule(SqlNode node) {
                depth--;
            }

            @Override
            public void visitToken(SqlNode token) {
                String shown = token.isMissing() ? "<missing " + token.name() + ">" : escaped(token.text());
                out.println("  ".repeat(depth) + shown + "  @" + place(token.position()));
            }
        });
    }
}
