package io.github.sqlsense.cli;

import io.github.sqlsense.Sql;
import io.github.sqlsense.protocol.internal.Json;
import io.github.sqlsense.protocol.internal.ops.TokensOp;
import io.github.sqlsense.syntax.Token;
import java.io.PrintStream;
import java.util.List;
import java.util.Map;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(name = "tokens", description = "Lists the tokens, with whitespace and comments.")
final class TokensCommand extends TextOrJsonCommand<List<Token>> {
    @Option(
            names = "--lines",
            paramLabel = "FIRST-LAST",
            description = "Only the tokens on these lines, such as 10-20.")
    String lines = "";

    @Override
    List<Token> answer(Sql sql, String text) {
        return TokensOp.tokens(sql, text, lines);
    }

    @Override
    Map<String, ?> jsonFields(List<Token> tokens) {
        return TokensOp.fields(tokens);
    }

    @Override
    void print(PrintStream out, List<Token> tokens) {
        for (Token token : tokens) {
            out.println(place(token.position()) + "\t" + Json.spelling(token.kind()) + "\t" + escaped(token.text()));
        }
    }
}
