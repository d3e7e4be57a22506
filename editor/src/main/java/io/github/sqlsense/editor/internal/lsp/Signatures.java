package io.github.sqlsense.editor.internal.lsp;

import io.github.sqlsense.protocol.internal.OpenCall;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.eclipse.lsp4j.ParameterInformation;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.SignatureHelp;
import org.eclipse.lsp4j.SignatureInformation;
import org.eclipse.lsp4j.jsonrpc.messages.Tuple;
import org.jspecify.annotations.Nullable;

/** Signature help: the ways to call the function around the caret, with the parameter that is being typed. */
final class Signatures {
    private Signatures() {}

    static @Nullable SignatureHelp at(Snapshot at, Position caret, Client client) {
        OpenCall call =
                OpenCall.at(at.sql(), at.tokens(), at.document.index(caret)).orElse(null);
        if (call == null) {
            return null;
        }
        List<SignatureInformation> ways = call.signatures().stream()
                .map(signature -> way(signature.text(), call.argument(), client))
                .toList();
        int fitting = IntStream.range(0, ways.size())
                .filter(way -> ways.get(way).getActiveParameter()
                        < ways.get(way).getParameters().size())
                .findFirst()
                .orElse(0);
        return new SignatureHelp(ways, fitting, ways.get(fitting).getActiveParameter());
    }

    /**
     * Reads a text such as {@code round(number[, places]) -> number}, in which {@code ...} repeats what is before it.
     */
    private static SignatureInformation way(String text, int argument, Client client) {
        List<ParameterInformation> parameters = new ArrayList<>();
        int active = argument;
        int start = text.indexOf('(') + 1;
        int depth = start == 0 ? -1 : 0;
        for (int at = start; at < text.length() && depth >= 0; at++) {
            char next = text.charAt(at);
            depth += next == '(' || next == '<'
                    ? 1
                    : next == ')' || (next == '>' && depth > 0 && "-=".indexOf(text.charAt(at - 1)) < 0) ? -1 : 0;
            if (depth < 0 || (depth == 0 && next == ',')) {
                String written = text.substring(start, at);
                String name = bare(written);
                if (!name.isEmpty() && !name.startsWith("...")) {
                    int from = start + written.indexOf(name);
                    ParameterInformation parameter = new ParameterInformation(name);
                    if (client.parameterOffsets()) {
                        parameter.setLabel(Tuple.two(from, from + name.length()));
                    }
                    parameters.add(parameter);
                }
                if (name.contains("...")) {
                    active = Math.max(0, Math.min(active, parameters.size() - 1));
                }
                start = at + 1;
            }
        }
        SignatureInformation way = new SignatureInformation(text);
        way.setParameters(parameters);
        way.setActiveParameter(active);
        return way;
    }

    /** A parameter without the brackets that make it or its neighbours optional. */
    private static String bare(String written) {
        String name = written.strip().replaceFirst("\\[$", "");
        String inner = name.replaceAll("^[\\[ ]+|[\\] ]+$", "");
        return inner.contains("[") || inner.contains("]") ? name : inner;
    }
}
