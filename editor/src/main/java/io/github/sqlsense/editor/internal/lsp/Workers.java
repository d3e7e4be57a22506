package io.github.sqlsense.editor.internal.lsp;

import io.github.sqlsense.catalog.CatalogException;
import io.github.sqlsense.editor.internal.Daemons;
import io.github.sqlsense.protocol.internal.CannotRun;
import io.github.sqlsense.protocol.internal.Failures;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import org.eclipse.lsp4j.jsonrpc.ResponseErrorException;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseError;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;
import org.jspecify.annotations.Nullable;

/** Runs the work off the thread that reads messages, so that a cancellation or a newer text can interrupt it. */
final class Workers implements AutoCloseable {
    private final ScheduledThreadPoolExecutor pool = new ScheduledThreadPoolExecutor(3, Daemons.named("sqlsense-lsp"));

    Workers() {
        pool.setRemoveOnCancelPolicy(true);
        pool.setKeepAliveTime(1, TimeUnit.MINUTES);
        pool.allowCoreThreadTimeOut(true);
    }

    /** Cancelling the answer interrupts the work. */
    @SuppressWarnings("FutureReturnValueIgnored")
    <T extends @Nullable Object> CompletableFuture<T> answer(Supplier<T> work) {
        CompletableFuture<T> answer = new CompletableFuture<>();
        Future<?> running = after(0, () -> {
            try {
                answer.complete(work.get());
            } catch (CannotRun | CatalogException e) {
                answer.completeExceptionally(new ResponseErrorException(
                        new ResponseError(ResponseErrorCode.RequestFailed, Failures.describe(e), null)));
            } catch (RuntimeException | Error e) {
                answer.completeExceptionally(e);
            }
        });
        answer.whenComplete((result, failure) -> running.cancel(answer.isCancelled()));
        return answer;
    }

    /** Work that nobody waits for or cancels. After the close it is dropped. */
    @SuppressWarnings("FutureReturnValueIgnored")
    void later(long milliseconds, Runnable work) {
        if (!pool.isShutdown()) {
            after(milliseconds, work);
        }
    }

    Future<?> after(long milliseconds, Runnable work) {
        return pool.schedule(work, milliseconds, TimeUnit.MILLISECONDS);
    }

    @Override
    public void close() {
        pool.shutdownNow();
    }
}
