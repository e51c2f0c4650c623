package net.iic.lsp.internal;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

import org.eclipse.lsp4j.jsonrpc.MessageConsumer;
import org.eclipse.lsp4j.jsonrpc.MessageIssueException;
import org.eclipse.lsp4j.jsonrpc.MessageIssueHandler;
import org.eclipse.lsp4j.jsonrpc.json.MessageJsonHandler;
import org.eclipse.lsp4j.jsonrpc.json.StreamMessageProducer;
import org.eclipse.lsp4j.jsonrpc.messages.Message;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseError;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseMessage;

import com.google.gson.JsonParseException;

/**
 * Reads messages as LSP4J does, but finds its way back after one whose length is missing or wrong. LSP4J would take the
 * rest of that body for the start of the next header, and so lose every later message.
 */
final class MessageReader extends StreamMessageProducer {
    /** Nine digits allow for the longest text that the compiler takes; a longer number is not believed. */
    private static final Pattern LENGTH = Pattern.compile("(?i)Content-Length:\\s*(\\d{1,9})\\s*$");

    private final MessageConsumer writer;
    private final MessageJsonHandler json;
    private final MessageIssueHandler issues;
    private MessageConsumer consumer;
    private boolean isStopped;

    MessageReader(InputStream in, MessageJsonHandler json, MessageIssueHandler issues, MessageConsumer writer) {
        super(new BufferedInputStream(in), json, issues);
        this.json = json;
        this.issues = issues;
        this.writer = writer;
    }

    @Override
    public void listen(MessageConsumer callback) {
        consumer = callback;
        super.listen(callback);
    }

    /** Makes {@link #listen} return after the present message. */
    void stop() {
        isStopped = true;
    }

    /** The only other header names the encoding, which the protocol fixes as UTF-8. */
    @Override
    protected void parseHeader(String line, Headers headers) {
        Matcher length = LENGTH.matcher(line);
        if (length.find()) {
            headers.contentLength = Integer.parseInt(length.group(1));
        }
    }

    @Override
    protected boolean handleMessage(InputStream input, Headers headers) throws IOException {
        // This takes memory for the bytes that come, not for the length that is claimed.
        byte[] body = input.readNBytes(headers.contentLength);
        if (body.length < headers.contentLength) {
            return false;
        }
        try {
            Message message = json.parseMessage(new String(body, StandardCharsets.UTF_8));
            if (message == null) {
                throw new JsonParseException("the message is empty");
            }
            consumer.consume(message);
        } catch (MessageIssueException unfit) {
            issues.handle(unfit.getRpcMessage(), unfit.getIssues());
        } catch (RuntimeException unreadable) {
            fireError(unreadable);
        }
        return !isStopped;
    }

    /** JSON-RPC answers a message whose id cannot be read with the id null. */
    @Override
    protected void fireError(Throwable error) {
        Log.note("skipped a message: " + String.valueOf(error.getMessage()).lines().findFirst().orElse(""));
        ResponseMessage response = new ResponseMessage();
        response.setError(new ResponseError(ResponseErrorCode.ParseError, "the message cannot be read", null));
        writer.consume(response);
    }
}
