package net.iic.acceptance;

import java.io.IOException;
import java.net.HttpURLConnection;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;

/** Serves the files of a folder over HTTP, on a free port of the loopback interface. */
final class FolderServer implements AutoCloseable {
    private static final String LOOPBACK = "127.0.0.1";
    private static final int NO_BODY = -1;

    private final Path folder;
    private final HttpServer server;
    private final List<String> served = new CopyOnWriteArrayList<>();

    FolderServer(Path folder) throws IOException {
        this.folder = folder;
        server = HttpServer.create(new InetSocketAddress(InetAddress.getByName(LOOPBACK), 0), 0);
        server.createContext("/", this::answer);
        server.start();
    }

    String url() {
        return "http://" + LOOPBACK + ":" + server.getAddress().getPort() + "/";
    }

    /** The names of the files whose contents have been sent. */
    List<String> served() {
        return List.copyOf(served);
    }

    @Override
    public void close() {
        server.stop(0);
    }

    private void answer(HttpExchange exchange) throws IOException {
        try (exchange) {
            Path file = folder.resolve(exchange.getRequestURI().getPath().substring(1)).normalize();
            if (!file.startsWith(folder) || !Files.isRegularFile(file)) {
                exchange.sendResponseHeaders(HttpURLConnection.HTTP_NOT_FOUND, NO_BODY);
            } else if (exchange.getRequestMethod().equals("HEAD")) {
                exchange.sendResponseHeaders(HttpURLConnection.HTTP_OK, NO_BODY);
            } else {
                served.add(file.getFileName().toString());
                exchange.sendResponseHeaders(HttpURLConnection.HTTP_OK, Files.size(file));
                Files.copy(file, exchange.getResponseBody());
            }
        }
    }
}
