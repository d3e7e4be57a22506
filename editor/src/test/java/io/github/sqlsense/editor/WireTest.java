package io.github.sqlsense.editor;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.github.sqlsense.Sql;
import io.github.sqlsense.protocol.internal.Json;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The stages and errors of the protocol, as bytes. */
@Timeout(120)
class WireTest {
    private static final String INITIALIZE = request(1, "initialize", "{'capabilities': {}}");
    private static final String OPEN =
            frame("{'jsonrpc': '2.0', 'method': 'textDocument/didOpen', 'params': {'textDocument': "
                    + "{'uri': 'untitled:a', 'languageId': 'sql', 'version': 1, 'text': 'SELECT abs(1) -- 订单'}}}");
    private static final String AT = "{'textDocument': {'uri': 'untitled:a'}, 'position': {'line': 0, 'character': 8}}";

    @Test
    void eachStageTakesOnlyItsOwnMessages() throws IOException {
        assertThat(outcomes(
                        request(7, "textDocument/hover", AT),
                        OPEN,
                        INITIALIZE,
                        request(2, "textDocument/hover", AT),
                        request(3, "initialize", "{'capabilities': {}}"),
                        request(4, "shutdown", "null"),
                        request(5, "textDocument/hover", AT)))
                .containsExactly("7 -32002", "1 result", "2 -32602", "3 -32600", "4 result", "5 -32600");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"sql/fly", "$/fly", "textDocument/codeLens", "workspace/willRenameFiles", "window/showDocument"})
    void aMethodThatIsNotOfferedIsNotFound(String method) throws IOException {
        assertThat(outcomes(INITIALIZE, OPEN, request(2, method, "{}"))).containsExactly("1 result", "2 -32601");
    }

    @ParameterizedTest
    @CsvSource(delimiterString = "=>", quoteCharacter = '"', textBlock = """
            not json                                                                           => null -32700
            [1]                                                                                => null -32700
            {}                                                                                 => null -32700
            {'id': 9, 'method': 'textDocument/hover', 'params': {'position':                   => 9 -32700
            {'id': 9, 'method': 'textDocument/hover'}                                          => 9 -32602
            {'id': 9, 'method': 'textDocument/hover', 'params': {'position': 'here'}}          => 9 -32602
            {'id': 9, 'method': 'textDocument/hover', 'params': {'textDocument': {'uri': 'untitled:a'}}} => 9 -32602
            {'method': 'textDocument/didOpen', 'params': {'textDocument': {'version': 'one'}}} =>
            {'method': 'textDocument/didChange', 'params': {}}                                 =>
            {'method': 'sql/fly'}                                                              =>
            {'id': 99, 'result': 1}                                                            =>
            """)
    void aBadMessageCostsOnlyItself(String message, String outcome) throws IOException {
        assertThat(outcomes(
                        INITIALIZE, OPEN, frame(message + " ".repeat(20_000)), request(2, "textDocument/hover", AT)))
                .containsExactlyElementsOf(Stream.of("1 result", outcome, "2 result")
                        .filter(Objects::nonNull)
                        .toList());
    }

    @ParameterizedTest
    @ValueSource(strings = {"Content-Length: x\r\n\r\n{}", "Content-Type: text\r\n\r\n{\"id\": 1}", "\r\n\r\nnoise"})
    void aBadHeaderIsPassedOver(String noise) throws IOException {
        assertThat(outcomes(noise, INITIALIZE)).containsExactly("1 result");
    }

    private static List<String> outcomes(String... frames) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        new SqlLanguageServer(Sql.spark())
                .serve(new ByteArrayInputStream(String.join("", frames).getBytes(StandardCharsets.UTF_8)), out);
        List<String> outcomes = new ArrayList<>();
        for (String body : out.toString(StandardCharsets.UTF_8).split("Content-Length: \\d+\r\n\r\n")) {
            JsonNode message = Json.mapper().readTree(body);
            if (message.has("result") || message.has("error")) {
                outcomes.add(
                        message.required("id") + " " + message.at("/error/code").asText("result"));
            }
        }
        return outcomes;
    }

    private static String request(int id, String method, String params) {
        return frame("{'jsonrpc': '2.0', 'id': " + id + ", 'method': '" + method + "', 'params': " + params + "}");
    }

    private static String frame(String json) {
        return "Content-Length: " + json.getBytes(StandardCharsets.UTF_8).length + "\r\n\r\n" + json.replace('\'', '"');
    }
}
