package io.github.sqlsense.editor.internal.lsp;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.eclipse.lsp4j.jsonrpc.JsonRpcException;
import org.eclipse.lsp4j.jsonrpc.MessageConsumer;
import org.eclipse.lsp4j.jsonrpc.MessageIssueException;
import org.eclipse.lsp4j.jsonrpc.RemoteEndpoint;
import org.eclipse.lsp4j.jsonrpc.json.JsonRpcMethod;
import org.eclipse.lsp4j.jsonrpc.json.MessageConstants;
import org.eclipse.lsp4j.jsonrpc.json.MessageJsonHandler;
import org.eclipse.lsp4j.jsonrpc.json.StreamMessageConsumer;
import org.eclipse.lsp4j.jsonrpc.messages.Message;
import org.eclipse.lsp4j.jsonrpc.messages.MessageIssue;
import org.eclipse.lsp4j.jsonrpc.messages.RequestMessage;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseError;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseMessage;
import org.eclipse.lsp4j.jsonrpc.services.ServiceEndpoints;
import org.eclipse.lsp4j.services.LanguageClient;
import org.eclipse.lsp4j.services.LanguageServer;
import org.jspecify.annotations.Nullable;

/**
 * One editor on a pair of streams. LSP4J's own loop loses its place in the stream after a bad message, so this reads.
 */
final class Connection {
    /** How long the answers that are under way may take once the editor has said its last, in seconds. */
    private static final long GRACE = 5;

    private static final System.Logger LOG = System.getLogger(Connection.class.getName());

    private final MessageJsonHandler json;
    private final MessageConsumer out;
    private final Lifecycle lifecycle;
    private final RemoteEndpoint remote;
    /** Has a permit for each answer that was sent. */
    private final Semaphore answers = new Semaphore(0);

    private int requests;

    Connection(LanguageServer server, OutputStream stream) {
        Map<String, JsonRpcMethod> methods = new HashMap<>(ServiceEndpoints.getSupportedMethods(LanguageServer.class));
        lifecycle = new Lifecycle(ServiceEndpoints.toEndpoint(server), Set.copyOf(methods.keySet()));
        methods.putAll(ServiceEndpoints.getSupportedMethods(LanguageClient.class));
        json = new MessageJsonHandler(methods);
        out = new StreamMessageConsumer(stream, json);
        remote = new RemoteEndpoint(this::send, lifecycle);
        remote.setJsonHandler(json);
        json.setMethodProvider(remote);
    }

    LanguageClient editor() {
        return ServiceEndpoints.toServiceObject(remote, LanguageClient.class);
    }

    /** Serves until {@code exit} or the end of the input. */
    void listen(InputStream in) {
        Frames frames = new Frames(in);
        try {
            boolean more = true;
            while (more && !lifecycle.hasExited()) {
                more = serveNext(frames);
            }
            if (!answers.tryAcquire(requests, GRACE, TimeUnit.SECONDS)) {
                LOG.log(System.Logger.Level.DEBUG, "Ending with requests unanswered");
            }
        } catch (IOException | JsonRpcException e) {
            LOG.log(System.Logger.Level.DEBUG, "The editor has gone", e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    private boolean serveNext(Frames frames) throws IOException {
        Message message;
        try {
            String text = frames.next();
            if (text == null) {
                return false;
            }
            message = json.parseMessage(text);
        } catch (MessageIssueException e) {
            refuse(e);
            return true;
        } catch (RuntimeException | StackOverflowError e) {
            refuse(null, ResponseErrorCode.ParseError, String.valueOf(e.getMessage()));
            return true;
        }
        if (message == null) {
            refuse(null, ResponseErrorCode.InvalidRequest, "The message is empty.");
        } else {
            requests += message instanceof RequestMessage ? 1 : 0;
            remote.consume(message);
        }
        return true;
    }

    /** A notification has nobody to answer. */
    private void refuse(MessageIssueException wrong) {
        boolean notJson = wrong.getIssues().stream()
                .map(MessageIssue::getCause)
                .anyMatch(cause ->
                        cause != null && Stream.of(cause, cause.getCause()).anyMatch(IOException.class::isInstance));
        if (wrong.getRpcMessage() instanceof RequestMessage request) {
            refuse(
                    request,
                    notJson ? ResponseErrorCode.ParseError : ResponseErrorCode.InvalidParams,
                    String.valueOf(wrong.getMessage()));
        } else {
            LOG.log(System.Logger.Level.WARNING, "Passing over a bad message: " + wrong.getMessage());
        }
    }

    private void refuse(@Nullable RequestMessage request, ResponseErrorCode code, String reason) {
        ResponseMessage response = new ResponseMessage();
        response.setJsonrpc(MessageConstants.JSONRPC_VERSION);
        response.setRawId(request == null ? null : request.getRawId());
        response.setError(new ResponseError(code, reason, null));
        out.consume(response);
    }

    private void send(Message message) {
        try {
            out.consume(message);
        } finally {
            answers.release(message instanceof ResponseMessage ? 1 : 0);
        }
    }
}
