package net.iic.lsp;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

@Timeout(60)
class ProtocolTest {
    private static final String SYMBOLS = "textDocument/documentSymbol";

    @Test
    void requestsAreRefusedBeforeInitializeAndAfterShutdown() throws IOException {
        try (Editor editor = new Editor()) {
            assertEquals(-32002, editor.errorCode(SYMBOLS, Editor.DOCUMENT));
            editor.open("", "place a");
            assertEquals(-32600, editor.errorCode("initialize", ""));
            assertTrue(editor.result("shutdown", null).isJsonNull());
            assertEquals(-32600, editor.errorCode(SYMBOLS, Editor.DOCUMENT));
            editor.send("{\"jsonrpc\": \"2.0\", \"method\": \"exit\"}");
            assertEquals(0, editor.exitStatus());
        }
    }

    @Test
    void theEndOfTheInputEndsTheServerEvenWithinAMessage() {
        byte[] cut = "Content-Length: 999999999\r\n\r\n{".getBytes(StandardCharsets.UTF_8);
        assertEquals(1, Server.serve(new ByteArrayInputStream(cut), new ByteArrayOutputStream()));
    }

    @Test
    void noBadMessageEndsTheServerOrCostsTheNextOne() throws IOException {
        try (Editor editor = new Editor()) {
            editor.open("", "place a");
            for (String body : List.of("", "null", "[]", "7", "{", "{}", "not json", "[".repeat(20_000),
                    "{\"id\": 900}", "{\"id\": 901, \"result\": 1}", "{\"id\": {}, \"method\": 5}",
                    "{\"method\": \"textDocument/didOpen\"}", "{\"method\": \"$/cancelRequest\", \"params\": {}}",
                    "{\"method\": \"textDocument/didChange\", \"params\": {\"textDocument\": 3}}")) {
                editor.send(body);
                assertEquals(1, editor.result(SYMBOLS, Editor.DOCUMENT).getAsJsonArray().size(), body);
            }
            for (String bytes : List.of("noise", "\r\n\r\n", "Content-Type: x\r\n\r\n{\"a\": 1}",
                    "Content-Length: x\r\n\r\n{}", "Content-Length: -1\r\n\r\n", "Content-Length: 2\r\n\r\n{\"a\": 1}",
                    "Content-Length: 99999999999\r\n\r\n{}")) {
                editor.sendRaw(bytes);
                assertEquals(1, editor.result(SYMBOLS, Editor.DOCUMENT).getAsJsonArray().size(), bytes);
            }
        }
    }

    @Test
    void aBadRequestGetsTheErrorThatTheProtocolHasForIt() throws IOException {
        try (Editor editor = new Editor()) {
            editor.open("", "place a");
            assertEquals(-32601, editor.errorCode("$/anything", ""));
            assertEquals(-32601, editor.errorCode("no/suchMethod", ""));
            assertEquals(-32601, editor.errorCode("textDocument/codeLens", Editor.DOCUMENT));
            for (String members : Arrays.asList(null, "", Editor.DOCUMENT, Editor.at(-1, 0),
                    Editor.at(0, 0).replace("net.pn", "other.pn"))) {
                assertEquals(-32602, editor.errorCode("textDocument/hover", members), members);
            }
            assertTrue(editor.request("textDocument/hover", Editor.DOCUMENT + ", position: 'x'").has("error"));
            assertFalse(editor.request("textDocument/hover", Editor.at(99, 99)).has("error"));
        }
    }
}
