package net.iic.lsp.internal;

import java.io.InputStream;
import java.io.OutputStream;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.CompletableFuture;

import org.eclipse.lsp4j.jsonrpc.Endpoint;
import org.eclipse.lsp4j.jsonrpc.JsonRpcException;
import org.eclipse.lsp4j.jsonrpc.MessageConsumer;
import org.eclipse.lsp4j.jsonrpc.RemoteEndpoint;
import org.eclipse.lsp4j.jsonrpc.ResponseErrorException;
import org.eclipse.lsp4j.jsonrpc.json.JsonRpcMethod;
import org.eclipse.lsp4j.jsonrpc.json.MessageJsonHandler;
import org.eclipse.lsp4j.jsonrpc.json.StreamMessageConsumer;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseError;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;
import org.eclipse.lsp4j.jsonrpc.services.ServiceEndpoints;
import org.eclipse.lsp4j.services.LanguageClient;
import org.eclipse.lsp4j.services.LanguageServer;

/** Wires a server to its streams, and lets through the messages that the stage of its life cycle allows. */
public final class Connection implements Endpoint {
    private final PnLanguageServer server = new PnLanguageServer();
    private final Endpoint methods = ServiceEndpoints.toEndpoint(server);
    private final MessageReader reader;
    private final RemoteEndpoint remote;
    private Stage stage = Stage.NEW;

    private Connection(InputStream in, OutputStream out) {
        Map<String, JsonRpcMethod> known = new HashMap<>(ServiceEndpoints.getSupportedMethods(LanguageClient.class));
        known.putAll(ServiceEndpoints.getSupportedMethods(LanguageServer.class));
        MessageJsonHandler json = new MessageJsonHandler(known);
        MessageConsumer writer = new StreamMessageConsumer(out, json);
        remote = new RemoteEndpoint(writer, this, Connection::errorFor);
        json.setMethodProvider(remote);
        reader = new MessageReader(in, json, remote, writer);
        server.connect(ServiceEndpoints.toServiceObject(remote, LanguageClient.class));
    }

    /** Serves on the calling thread, and returns the exit status. */
    public static int serve(InputStream in, OutputStream out) {
        Log.includeLibrary();
        Connection connection = new Connection(in, out);
        try {
            connection.reader.listen(connection.remote);
        } catch (JsonRpcException broken) {
            Log.note("the connection broke: " + broken.getMessage());
        } finally {
            connection.server.shutdown();
        }
        return connection.stage == Stage.SHUT_DOWN ? 0 : 1;
    }

    @Override
    public CompletableFuture<?> request(String method, Object parameter) {
        boolean initializes = method.equals("initialize");
        if (stage == Stage.NEW && !initializes) {
            throw error(ResponseErrorCode.ServerNotInitialized, "'initialize' must come first");
        }
        if (stage == Stage.SHUT_DOWN || stage == Stage.SERVING && initializes) {
            throw error(ResponseErrorCode.InvalidRequest,
                    "the server is already " + (stage == Stage.SERVING ? "initialized" : "shut down"));
        }
        if (method.startsWith("$/")) {
            // LSP4J would answer null.
            throw new UnsupportedOperationException();
        }
        if (parameter == null && (initializes || method.startsWith("textDocument/"))) {
            throw error(ResponseErrorCode.InvalidParams, "the parameters are missing");
        }
        CompletableFuture<?> answer = methods.request(method, parameter);
        stage = method.equals("shutdown") ? Stage.SHUT_DOWN : Stage.SERVING;
        return answer;
    }

    @Override
    public void notify(String method, Object parameter) {
        if (method.equals("exit")) {
            reader.stop();
        } else if (stage == Stage.SERVING && !method.startsWith("$/")) {
            try {
                methods.notify(method, parameter);
            } catch (RuntimeException unfit) {
                Log.note("ignored '" + method + "': " + rootOf(unfit).getMessage());
            }
        }
    }

    /** Returns the exception that makes a request end with this error. */
    static ResponseErrorException error(ResponseErrorCode code, String message) {
        return new ResponseErrorException(new ResponseError(code, message, null));
    }

    private static ResponseError errorFor(Throwable failure) {
        Throwable cause = rootOf(failure);
        if (cause instanceof ResponseErrorException refusal) {
            return refusal.getResponseError();
        }
        if (cause instanceof UnsupportedOperationException) {
            return new ResponseError(ResponseErrorCode.MethodNotFound, "the server does not offer this method", null);
        }
        Log.fault("a request failed", cause);
        return new ResponseError(ResponseErrorCode.InternalError, "internal error: " + cause, null);
    }

    private static Throwable rootOf(Throwable failure) {
        return failure.getCause() == null ? failure : rootOf(failure.getCause());
    }

    private enum Stage { NEW, SERVING, SHUT_DOWN }
}
