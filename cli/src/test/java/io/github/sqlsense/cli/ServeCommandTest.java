package io.github.sqlsense.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.networknt.schema.JsonSchemaFactory;
import com.networknt.schema.SpecVersion;
import com.networknt.schema.ValidationMessage;
import io.github.sqlsense.protocol.Operations;
import io.github.sqlsense.protocol.internal.Json;
import io.github.sqlsense.protocol.internal.options.Key;
import io.github.sqlsense.protocol.internal.options.Keys;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse;
import java.net.http.HttpResponse.BodyHandlers;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

@Timeout(180)
class ServeCommandTest {
    private static final HttpClient CLIENT =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

    @AutoClose
    private static Spawned server;

    private static URI address;
    private static JsonNode description;

    @BeforeAll
    static void start() throws Exception {
        server = Spawned.start(
                "serve",
                "--port",
                "0",
                "--token",
                "s3cret",
                "--timeout",
                "120",
                "-d",
                "postgresql",
                "--ddl",
                "../examples/shop/db/migrations");
        String line = server.process().inputReader(StandardCharsets.UTF_8).readLine();
        address = URI.create(line.replaceAll(".*(http://\\S+).*", "$1"));
        description = Json.mapper()
                .readTree(CLIENT.send(
                                HttpRequest.newBuilder(address.resolve("v1/openapi.json"))
                                        .build(),
                                BodyHandlers.ofString())
                        .body());
    }

    static List<String> ops() {
        return Operations.standard().names();
    }

    @ParameterizedTest
    @MethodSource("ops")
    void eachOpAnswersAsTheOpenApiFileSays(String op) throws Exception {
        String request = """
                {"sql": "INSERT INTO customers (name) SELECT upper(c.name) FROM customers c JOIN orders o ON o.id = c.id; SELECT total FROM orders; SELEC 1",
                 "ddl": "CREATE TABLE notes (a int)", "caret": {"line": 1, "column": 46}, "function": "upper"}""";
        HttpResponse<String> response = CLIENT.send(
                HttpRequest.newBuilder(address.resolve("v1/" + op))
                        .headers("Content-Type", "application/json", "Authorization", "Bearer s3cret")
                        .POST(BodyPublishers.ofString(request))
                        .build(),
                BodyHandlers.ofString());
        assertThat(response.statusCode()).as(response.body()).isEqualTo(200);
        assertThat(response.body()).doesNotContain("unknown-table");
        JsonNode route = description.path("paths").path("/v1/" + op).required("post");
        assertThat(violations(route.required("requestBody"), request)).isEmpty();
        assertThat(violations(route.at("/responses/200"), response.body())).isEmpty();
        assertThat(violations(route.at("/responses/200"), "{}")).isNotEmpty();
        assertThat(route.at("/responses/200/content/application~1json/schema/properties")
                        .fieldNames())
                .toIterable()
                .containsAll(Json.mapper().readTree(response.body())::fieldNames);
    }

    @Test
    void theOpenApiFileHasEveryOptionOfARequest() {
        assertThat(description.at("/components/schemas/Options/properties").fieldNames())
                .toIterable()
                .containsAll(Keys.OF_REQUESTS.stream().map(Key::field).toList());
    }

    @ParameterizedTest
    @CsvSource(delimiterString = "=>", textBlock = """
            serve --host 0.0.0.0 --port 0  => the server needs a token
            serve --token=                 => The token must be
            serve --workers 0              => --workers must be from 1 to 1,000
            serve -d hive --ddl absent.sql => absent.sql: no such file
            """)
    void saysWhyItCannotStart(String arguments, String reason) {
        Cli run = Cli.run("", arguments.split(" "));
        assertThat(run.exit()).isEqualTo(2);
        assertThat(run.err()).contains(reason);
    }

    private static Set<ValidationMessage> violations(JsonNode body, String json) throws IOException {
        ObjectNode schema = body.at("/content/application~1json/schema").deepCopy();
        schema.set("$defs", description.at("/components/schemas"));
        return JsonSchemaFactory.getInstance(SpecVersion.VersionFlag.V202012)
                .getSchema(schema.toString().replace("#/components/schemas/", "#/$defs/"))
                .validate(Json.mapper().readTree(json));
    }
}
