package io.github.sqlsense.editor;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.sqlsense.editor.internal.http.ApiServer;
import io.github.sqlsense.editor.internal.http.Capacity;
import io.github.sqlsense.editor.internal.http.Guards;
import io.github.sqlsense.protocol.internal.Service;
import io.github.sqlsense.protocol.internal.Setup;
import io.github.sqlsense.protocol.internal.ops.Registry;
import io.github.sqlsense.protocol.internal.options.Options;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse;
import java.net.http.HttpResponse.BodyHandlers;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.Semaphore;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@Timeout(120)
class ApiServerTest {
    private static final String VALID = "{\"id\": 7, \"dialect\": \"hive\", \"sql\": \"SELECT 1\"}";
    private static final HttpClient CLIENT =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

    private final Semaphore entered = new Semaphore(0);
    private final Semaphore stopped = new Semaphore(0);
    private final CountDownLatch release = new CountDownLatch(1);
    private final List<Throwable> logged = new CopyOnWriteArrayList<>();
    private final Service service = new Service(Registry.standard(), new Setup(Options::dialect))
            .with("block", request -> block())
            .with("crash", request -> {
                throw new StackOverflowError();
            });

    @AutoClose
    private ApiServer server;

    @ParameterizedTest
    @CsvSource(delimiterString = "=>", quoteCharacter = '~', textBlock = """
            validate   => {"id": 7, "dialect": "hive", "sql": "SELECT 1"}          => 200 => {"id":7,"errors":[]}
            validate   => {"op": "split", "dialect": "hive", "sql": "SELEC 1"}     => 200 => unexpected-token
            signatures => {"dialect": "trino", "function": "ROUND"}                => 200 => "text":"round(
            resolve    => {"dialect": "hive", "sql": "1", "caret": {"line": 1, "column": 1}} => 200 => {"reference":null,"markdown":null}
            check      => {"dialect": "hive", "sql": "SELECT a FROM t", "ddl": "../pom.xml"} => 200 => unknown-table
            validate   => {"id": 7, "sql": "SELECT 1"}                             => 400 => {"id":7,"error":"No dialect is given
            validate   => {"dialect": "hive"                                       => 400 => The request is not JSON
            validate   => []                                                       => 400 => must be a JSON object
            fly        => {}                                                       => 404 => validate, tokens
            health     => {}                                                       => 405 => must be GET
            crash      => {}                                                       => 500 => too deep for Java's stack
            """)
    void answersWithAStatusAndJson(String op, String body, int status, String part) throws Exception {
        start(Guards.THIS_MACHINE, Capacity.DEFAULT);
        HttpResponse<String> answer = post(op, body).get();
        assertThat(answer.statusCode()).isEqualTo(status);
        assertThat(answer.headers().firstValue("Content-Type")).hasValue("application/json");
        assertThat(answer.body()).contains(part);
        assertThat(logged).hasSize(status == 500 ? 1 : 0);
        assertThat(post("validate", VALID).get().statusCode()).isEqualTo(200);
    }

    @ParameterizedTest
    @CsvSource({"Bearer s3cret, 200", "bearer  s3cret, 200", "Bearer s3cre, 401", "Basic s3cret, 401", "s3cret, 401"})
    void aTokenIsNeededForAllButTheHealthAndTheDescription(String authorization, int status) throws Exception {
        start(new Guards("s3cret", List.of()), Capacity.DEFAULT);
        assertThat(post("validate", VALID, "Authorization", authorization).get().statusCode())
                .isEqualTo(status);
        assertThat(post("validate", VALID).get().headers().firstValue("WWW-Authenticate"))
                .hasValue("Bearer");
        for (String open : List.of("health", "openapi.json")) {
            assertThat(CLIENT.send(request(open).build(), BodyHandlers.ofString())
                            .statusCode())
                    .isEqualTo(200);
        }
    }

    @Test
    void onlyTheAllowedSitesPagesMayCall() throws Exception {
        start(new Guards(null, List.of("https://sql.example")), Capacity.DEFAULT);
        HttpResponse<String> asked = CLIENT.send(
                request("validate")
                        .method("OPTIONS", BodyPublishers.noBody())
                        .header("Origin", "https://sql.example")
                        .build(),
                BodyHandlers.ofString());
        assertThat(asked.statusCode()).isEqualTo(204);
        assertThat(asked.headers().firstValue("Access-Control-Allow-Origin")).hasValue("https://sql.example");
        assertThat(post("validate", VALID, "Origin", "https://sql.example")
                        .get()
                        .statusCode())
                .isEqualTo(200);
        assertThat(post("validate", VALID, "Origin", "https://other.example")
                        .get()
                        .statusCode())
                .isEqualTo(403);
    }

    @Test
    void sizesAreLimited() throws Exception {
        start(Guards.THIS_MACHINE, new Capacity(20_000, 10_000, Duration.ofMinutes(1), 1, 1));
        assertThat(post("validate", " ".repeat(20_000) + VALID).get())
                .returns(413, HttpResponse::statusCode)
                .returns("{\"error\":\"A request may be at most 20000 bytes.\"}\n", HttpResponse::body);
        for (String op : List.of("tokens", "tree")) {
            assertThat(post(op, VALID.replace("1", "1" + ",1".repeat(2000)))
                            .get()
                            .statusCode())
                    .isEqualTo(422);
        }
        assertThat(logged).isEmpty();
    }

    @Test
    void aRequestThatTakesTooLongIsStopped() throws Exception {
        start(Guards.THIS_MACHINE, new Capacity(1000, 1000, Duration.ofSeconds(3), 1, 0));
        assertThat(post("block", "{}").get().statusCode()).isEqualTo(504);
        stopped.acquire();
    }

    @Test
    void aCallersSlowPatternDoesNotKeepItsWorker() throws Exception {
        start(Guards.THIS_MACHINE, new Capacity(1000, 1000, Duration.ofSeconds(3), 1, 1));
        String slow =
                "{\"dialect\": \"hive\", \"placeholders\": [\"(.*a){30}b\"], \"sql\": \"" + "a".repeat(80) + "\"}";
        assertThat(post("validate", slow).get().statusCode()).isEqualTo(504);
        assertThat(post("crash", "{}").get().statusCode()).isEqualTo(500);
    }

    @Test
    void aFullServerSaysSoAndRecovers() throws Exception {
        start(Guards.THIS_MACHINE, new Capacity(1000, 1000, Duration.ofMinutes(1), 2, 0));
        List<CompletableFuture<HttpResponse<String>>> running = List.of(post("block", "{}"), post("block", "{}"));
        entered.acquire(2);
        HttpResponse<String> refused = post("validate", VALID).get();
        assertThat(refused.statusCode()).isEqualTo(503);
        assertThat(refused.headers().firstValue("Retry-After")).hasValue("1");
        release.countDown();
        assertThat(running).allMatch(answer -> answer.join().statusCode() == 200);
        while (post("validate", VALID).get().statusCode() != 200) {
            Thread.sleep(10);
        }
    }

    private Map<String, ?> block() {
        entered.release();
        try {
            release.await();
        } catch (InterruptedException e) {
            stopped.release();
        }
        return Map.of();
    }

    private void start(Guards guards, Capacity capacity) throws IOException {
        InetSocketAddress address = new InetSocketAddress(InetAddress.getLoopbackAddress(), 0);
        server = new ApiServer(address, service, guards, capacity, null, logged::add);
    }

    private HttpRequest.Builder request(String route) {
        return HttpRequest.newBuilder(server.address().resolve("v1/" + route));
    }

    private CompletableFuture<HttpResponse<String>> post(String op, String body, String... header) {
        HttpRequest.Builder request =
                request(op).POST(BodyPublishers.ofString(body)).header("Content-Type", "application/json");
        return CLIENT.sendAsync(
                (header.length == 0 ? request : request.headers(header)).build(), BodyHandlers.ofString());
    }
}
