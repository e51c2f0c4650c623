package net.iic.lsp;

import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.Pipe;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.Predicate;
import java.util.stream.Stream;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import com.google.gson.JsonPrimitive;

/** Plays an editor with one file, in raw JSON over pipes, so that the tests see what goes over the wire. */
final class Editor implements AutoCloseable {
    static final String URI = "file:///net.pn";
    static final String DOCUMENT = "textDocument: {uri: '" + URI + "'}";

    private final OutputStream toServer;
    private final InputStream fromServer;
    private final CompletableFuture<Integer> status = new CompletableFuture<>();
    private final List<JsonObject> unread = new ArrayList<>();
    private int lastId;
    private int version;

    Editor() throws IOException {
        Pipe in = Pipe.open();
        Pipe out = Pipe.open();
        toServer = Channels.newOutputStream(in.sink());
        fromServer = new BufferedInputStream(Channels.newInputStream(out.source()));
        Thread server = new Thread(() -> status.complete(
                Server.serve(Channels.newInputStream(in.source()), Channels.newOutputStream(out.sink()))));
        server.setDaemon(true);
        server.start();
    }

    /** Reads JSON in which keys need no quotes, and strings have single ones. */
    static JsonElement json(String lenient) {
        return JsonParser.parseString(lenient);
    }

    static String at(int line, int character) {
        return DOCUMENT + ", position: {line: " + line + ", character: " + character + "}";
    }

    static String range(int line, int character, int endLine, int endCharacter) {
        return "{start: {line: " + line + ", character: " + character + "}, end: {line: " + endLine + ", character: "
                + endCharacter + "}}";
    }

    void open(String initialization, String text) throws IOException {
        result("initialize", initialization);
        notify("initialized", "");
        notify("textDocument/didOpen", "textDocument: {uri: '" + URI + "', languageId: 'pn', version: 0, text: "
                + new JsonPrimitive(text) + "}");
    }

    /** Replaces a range, or with null the whole text. */
    void change(String range, String text) throws IOException {
        notify("textDocument/didChange", "textDocument: {uri: '" + URI + "', version: " + ++version
                + "}, contentChanges: [{range: " + range + ", text: " + new JsonPrimitive(text) + "}]");
    }

    void notify(String method, String members) throws IOException {
        send(json("{jsonrpc: '2.0', method: '" + method + "', params: {" + members + "}}").toString());
    }

    JsonObject request(String method, String members) throws IOException {
        JsonPrimitive id = new JsonPrimitive(++lastId);
        send(json("{jsonrpc: '2.0', id: " + id + ", method: '" + method + "'"
                + (members == null ? "" : ", params: {" + members + "}") + "}").toString());
        return await(message -> id.equals(message.get("id")) && !message.has("method"));
    }

    JsonElement result(String method, String members) throws IOException {
        JsonObject response = request(method, members);
        assertFalse(response.has("error"), response::toString);
        return response.get("result");
    }

    int errorCode(String method, String members) throws IOException {
        return request(method, members).getAsJsonObject("error").get("code").getAsInt();
    }

    /** Waits for diagnostics of the present version that have all these pieces of text. */
    JsonArray diagnostics(String... pieces) throws IOException {
        return await(message -> message.get("params") instanceof JsonObject params && params.has("diagnostics")
                && new JsonPrimitive(version).equals(params.get("version"))
                && Stream.of(pieces).allMatch(params.toString()::contains))
                .getAsJsonObject("params").getAsJsonArray("diagnostics");
    }

    void send(String body) throws IOException {
        sendRaw("Content-Length: " + body.getBytes(StandardCharsets.UTF_8).length + "\r\n\r\n" + body);
    }

    void sendRaw(String text) throws IOException {
        toServer.write(text.getBytes(StandardCharsets.UTF_8));
    }

    JsonObject await(Predicate<JsonObject> wanted) throws IOException {
        for (int index = 0; ; index++) {
            if (index == unread.size()) {
                unread.add(read());
            }
            if (wanted.test(unread.get(index))) {
                return unread.remove(index);
            }
        }
    }

    private JsonObject read() throws IOException {
        StringBuilder header = new StringBuilder();
        while (header.indexOf("\r\n\r\n") < 0) {
            header.append((char) fromServer.read());
        }
        byte[] body = fromServer.readNBytes(Integer.parseInt(header.toString().replaceAll("\\D", "")));
        return json(new String(body, StandardCharsets.UTF_8)).getAsJsonObject();
    }

    int exitStatus() {
        return status.join();
    }

    @Override
    public void close() throws IOException {
        toServer.close();
    }
}
