package io.github.sqlsense.editor;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.sqlsense.Sql;
import io.github.sqlsense.editor.internal.http.ApiServer;
import io.github.sqlsense.editor.internal.playground.PageOps;
import io.github.sqlsense.editor.internal.playground.Playground;
import io.github.sqlsense.protocol.internal.Service;
import io.github.sqlsense.protocol.internal.Setup;
import io.github.sqlsense.protocol.internal.ops.Registry;
import java.io.IOException;
import java.net.Socket;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PlaygroundTest {
    private static final String POST = "POST /api HTTP/1.0\r\nHost: localhost\r\nContent-Type: application/json\r\n";

    @AutoClose
    private static ApiServer playground;

    @BeforeAll
    static void start() throws IOException {
        Service service = new Service(Registry.standard(), new Setup(name -> Sql.flink()));
        playground =
                Playground.start(0, service, new PageOps.Start("flink", null, false, ""), Throwable::printStackTrace);
    }

    @ParameterizedTest
    @CsvSource(delimiterString = "=>", textBlock = """
            200 => GET /                                    => Host: 127.0.0.1:1
            200 => GET /main.js                             => Host: localhost:1
            200 => GET /monaco/min/vs/editor/editor.main.js => Host: localhost
            403 => GET /                                    => Host: site.example
            403 => GET /                                    => Host: localhost.site.example
            403 => GET /                                    => Accept: */*
            404 => GET /absent.js                           => Host: localhost
            404 => GET /../Playground.class                 => Host: localhost
            404 => GET /monaco/../main.js                   => Host: localhost
            404 => GET /monaco/%2e%2e/main.js               => Host: localhost
            405 => GET /api                                 => Host: localhost
            405 => POST /                                   => Host: localhost
            415 => POST /api                                => Host: localhost, Content-Type: text/plain
            200 => POST /api => Host: localhost:1, Content-Type: application/json, Origin: http://localhost:1
            403 => POST /api => Host: localhost:1, Content-Type: application/json, Origin: http://localhost:2
            403 => POST /api => Host: localhost:1, Content-Type: application/json, Origin: http://site.example
            403 => POST /api => Host: localhost:1, Content-Type: application/json, Origin: null
            """)
    void servesOnlyItsOwnPage(int status, String request, String headers) throws IOException {
        assertThat(send(request + " HTTP/1.0\r\n" + headers.replace(", ", "\r\n") + "\r\n", ""))
                .startsWith("HTTP/1.1 " + status)
                .containsIgnoringCase("Content-Security-Policy: default-src 'self';");
    }

    @ParameterizedTest
    @CsvSource(delimiterString = "=>", textBlock = """
            {"op": "describe", "sql": "SELECT a FROM t", "caret": {"line": 1, "column": 15}} => "markdown":"```sql\\ntable t
            {"op": "describe", "sql": "SELECT 1", "caret": {"line": 1, "column": 1}}         => {}
            {"op": "highlights", "sql": "SELECT"}                                            => {"data":[0,0,6,0,0]}
            {"op": "flows", "sql": "SELECT a FROM t"}                                        => "from":{"table":"t","column":"a"
            {"op": "fly"}                                                                    => {"error":"Unknown op
            """)
    void thePagesOwnRouteAnswersAsBatchDoes(String request, String answer) throws IOException {
        assertThat(send(POST, request)).startsWith("HTTP/1.1 200").contains(answer);
    }

    @Test
    void runsOnTheApi() throws IOException {
        assertThat(send(POST.replace("/api", "/v1/validate"), "{\"sql\": \"SELECT 1\"}"))
                .endsWith("{\"errors\":[]}\n");
    }

    @Test
    void limitsTheSizeOfARequest() throws IOException {
        assertThat(send(POST, " ".repeat((1 << 20) - 14) + "{\"op\":\"setup\"}"))
                .contains("\"legend\"");
        assertThat(send(POST, " ".repeat((1 << 20) + 1))).startsWith("HTTP/1.1 413");
        assertThat(send(POST, " ".repeat(8 << 20))).contains("at most 1 MiB");
    }

    @Test
    void theSampleIsCleanInEveryDialect() throws IOException {
        for (String dialect : Sql.dialects()) {
            Sql sql = Sql.dialect(dialect);
            assertThat(sql.check(page("/sample-ddl.sql"))).as(dialect).isEmpty();
            Sql informed = sql.withCatalog(sql.catalogOf(page("/sample-ddl.sql")));
            assertThat(informed.check(page("/sample.sql"))).as(dialect).isEmpty();
            assertThat(informed.lineage(page("/sample.sql")).writes())
                    .as(dialect)
                    .contains("revenue");
        }
    }

    private static String page(String path) throws IOException {
        return send("GET " + path + " HTTP/1.0\r\nHost: localhost\r\n", "").split("\r\n\r\n", 2)[1];
    }

    /** Java's HTTP clients let no caller set Host. */
    private static String send(String head, String body) throws IOException {
        try (Socket socket =
                new Socket(playground.address().getHost(), playground.address().getPort())) {
            socket.setSoTimeout(60_000);
            socket.getOutputStream()
                    .write((head + "Content-Length: " + body.length() + "\r\n\r\n" + body).getBytes(UTF_8));
            return new String(socket.getInputStream().readAllBytes(), UTF_8);
        }
    }
}
