package io.github.sqlsense.cli;

import io.github.sqlsense.Sql;
import io.github.sqlsense.ast.Ast;
import io.github.sqlsense.ast.AstNode;
import io.github.sqlsense.ast.Name;
import io.github.sqlsense.protocol.internal.ops.AstOp;
import io.github.sqlsense.syntax.Diagnostic;
import java.io.PrintStream;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import picocli.CommandLine.Command;

@Command(name = "ast", description = "Prints the typed tree, which has one form for a construct in every dialect.")
final class AstCommand extends TextOrJsonCommand<Ast> {
    @Override
    Ast answer(Sql sql, String text) {
        return sql.ast(text);
    }

    @Override
    List<Diagnostic> faults(Ast result) {
        return result.errors();
    }

    @Override
    Map<String, ?> jsonFields(Ast result) {
        return AstOp.fields(result);
    }

    private record Line(int depth, String label, AstNode node) {}

    /** A line for each node, with its plain fields and names, and below it the nodes in its other fields. */
    @Override
    void print(PrintStream out, Ast result) {
        Deque<Line> todo = new ArrayDeque<>();
        result.statements().forEach(statement -> todo.add(new Line(0, "", statement)));
        while (!todo.isEmpty()) {
            Line line = todo.pop();
            StringBuilder text = new StringBuilder(
                    "  ".repeat(line.depth()) + line.label() + line.node().kind());
            Deque<Line> below = new ArrayDeque<>();
            line.node().fields().forEach((field, value) -> {
                List<?> values = value instanceof List<?> list ? list : List.of(value);
                if (values.stream().anyMatch(item -> item instanceof AstNode && !(item instanceof Name))) {
                    values.forEach(node -> below.push(new Line(line.depth() + 1, field + ": ", (AstNode) node)));
                } else {
                    text.append(' ').append(field).append(value.equals(true) ? "" : "=" + escaped(value.toString()));
                }
            });
            out.println(text + "  @" + place(line.node().position()));
            below.forEach(todo::push);
        }
    }
}
