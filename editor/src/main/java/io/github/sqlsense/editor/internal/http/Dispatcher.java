package io.github.sqlsense.editor.internal.http;

import com.sun.net.httpserver.HttpExchange;
import io.github.sqlsense.editor.internal.Daemons;
import io.github.sqlsense.protocol.internal.Failures;
import io.github.sqlsense.protocol.internal.Json;
import io.github.sqlsense.protocol.internal.Reply;
import io.github.sqlsense.protocol.internal.Service;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.io.OutputStream;
import java.util.Objects;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Has requests answered within a {@link Capacity}. */
public final class Dispatcher implements AutoCloseable {
    private final Capacity capacity;
    private final Consumer<Throwable> log;
    private final Semaphore places;
    /** The work has threads of its own, because an interrupt closes the connection of a thread that uses one. */
    private final ExecutorService workers;

    /** An answer, ready to be sent. */
    @SuppressWarnings("ArrayRecordComponent") // Answers are never compared.
    public record Answer(Reply.Outcome outcome, byte[] json) {}

    /** Sends an answer. The request keeps its place until then, since the answer takes memory. */
    @FunctionalInterface
    public interface Sender {
        void send(Answer answer) throws IOException;
    }

    public Dispatcher(Capacity capacity, Consumer<Throwable> log) {
        this.capacity = capacity;
        this.log = log;
        places = new Semaphore(capacity.workers() + capacity.waiting());
        workers = Executors.newFixedThreadPool(capacity.workers(), Daemons.named("sqlsense-worker"));
    }

    /** @param op the op, or null for the one that the body names */
    public void answer(HttpExchange exchange, Service service, @Nullable String op, Sender sender)
            throws IOException, Refusal {
        Guards.requireMethod(exchange, "POST");
        Guards.requireJson(exchange);
        if (!places.tryAcquire()) {
            exchange.getResponseHeaders().set("Retry-After", "1");
            throw new Refusal(503, "The server has all the requests that it takes at once. Try again.");
        }
        try {
            byte[] body = exchange.getRequestBody().readNBytes(capacity.requestBytes() + 1);
            if (body.length > capacity.requestBytes()) {
                throw new Refusal(413, "A request may be at most " + Capacity.size(capacity.requestBytes()) + ".");
            }
            sender.send(await(workers.submit(() -> {
                Buffer json = new Buffer();
                Reply reply = service.reply(op, () -> Json.mapper().readTree(body), log);
                return new Answer(reply.write(json, log), json.bytes.toByteArray());
            })));
        } finally {
            places.release();
        }
    }

    private Answer await(Future<Answer> work) throws Refusal {
        try {
            return work.get(capacity.time().toNanos(), TimeUnit.NANOSECONDS);
        } catch (TimeoutException e) {
            throw new Refusal(
                    504, "The request took more than " + capacity.time().toMillis() + " ms, and was stopped.");
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new Refusal(503, "The server is stopping.");
        } catch (ExecutionException e) {
            Throwable cause = Objects.requireNonNullElse(e.getCause(), e);
            if (cause instanceof AnswerTooLarge) {
                throw new Refusal(422, "The answer would be more than " + Capacity.size(capacity.answerBytes()) + ".");
            }
            log.accept(cause);
            throw new Refusal(500, Failures.describe(cause));
        } finally {
            work.cancel(true);
        }
    }

    @Override
    public void close() {
        workers.shutdownNow();
    }

    private static final class AnswerTooLarge extends IOException {
        private static final long serialVersionUID = 1;
    }

    private final class Buffer extends OutputStream {
        private final ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        private boolean full;

        @Override
        public void write(int one) throws IOException {
            write(new byte[] {(byte) one}, 0, 1);
        }

        @Override
        public void write(byte[] more, int offset, int length) throws IOException {
            full |= length > capacity.answerBytes() - bytes.size();
            if (full) {
                throw new AnswerTooLarge();
            }
            if (Thread.currentThread().isInterrupted()) {
                throw new InterruptedIOException();
            }
            bytes.write(more, offset, length);
        }
    }
}
