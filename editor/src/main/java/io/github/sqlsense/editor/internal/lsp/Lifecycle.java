package io.github.sqlsense.editor.internal.lsp;

import io.github.sqlsense.protocol.internal.Labels;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import org.eclipse.lsp4j.jsonrpc.Endpoint;
import org.eclipse.lsp4j.jsonrpc.ResponseErrorException;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseError;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;

/** Lets through to a server what the protocol allows at each stage, and answers the rest with the protocol's errors. */
final class Lifecycle implements Endpoint {
    private enum Stage {
        NEW,
        RUNNING,
        SHUT_DOWN,
        EXITED
    }

    private final Endpoint server;
    private final Set<String> methods;
    private Stage stage = Stage.NEW;

    /** @param methods all that the protocol has, whether the server offers them or not */
    Lifecycle(Endpoint server, Set<String> methods) {
        this.server = server;
        this.methods = methods;
    }

    boolean hasExited() {
        return stage == Stage.EXITED;
    }

    @Override
    public CompletableFuture<?> request(String method, Object parameter) {
        if (stage == Stage.NEW && !method.equals("initialize")) {
            return refusal(ResponseErrorCode.ServerNotInitialized, "The first request must be initialize.");
        }
        if (stage == Stage.SHUT_DOWN || (stage == Stage.RUNNING && method.equals("initialize"))) {
            return refusal(
                    ResponseErrorCode.InvalidRequest,
                    stage == Stage.RUNNING ? "The server is initialized." : "The server is shut down.");
        }
        try {
            CompletableFuture<?> answer = methods.contains(method) ? server.request(method, parameter) : null;
            if (answer == null) {
                return unknown(method);
            }
            stage = method.equals("shutdown") ? Stage.SHUT_DOWN : Stage.RUNNING;
            return answer;
        } catch (RuntimeException e) {
            // All that a server does on this thread is to read the parameters. LSP4J's default for a method is to
            // throw.
            return cause(e) instanceof UnsupportedOperationException
                    ? unknown(method)
                    : refusal(ResponseErrorCode.InvalidParams, "The parameters of " + method + " are incomplete.");
        }
    }

    @Override
    public void notify(String method, Object parameter) {
        if (method.equals("exit")) {
            stage = Stage.EXITED;
        } else if (stage == Stage.RUNNING && methods.contains(method)) {
            try {
                server.notify(method, parameter);
            } catch (RuntimeException e) {
                if (!(cause(e) instanceof UnsupportedOperationException)) {
                    throw e;
                }
            }
        }
    }

    private static Throwable cause(Throwable failure) {
        return failure.getCause() == null ? failure : cause(failure.getCause());
    }

    private static CompletableFuture<?> unknown(String method) {
        return refusal(ResponseErrorCode.MethodNotFound, "The server has no method " + Labels.brief(method));
    }

    private static CompletableFuture<?> refusal(ResponseErrorCode code, String message) {
        return CompletableFuture.failedFuture(new ResponseErrorException(new ResponseError(code, message, null)));
    }
}
