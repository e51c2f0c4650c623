package net.iic.lsp;

import java.io.InputStream;
import java.io.OutputStream;

import net.iic.lsp.internal.Connection;

/** Speaks the Language Server Protocol with one editor. */
public final class Server {
    private Server() {
    }

    /**
     * Serves until the editor says {@code exit} or closes the input. Bad messages are noted on standard error.
     *
     * @return the exit status that the protocol asks for: 0 after a {@code shutdown} request, and otherwise 1
     */
    public static int serve(InputStream in, OutputStream out) {
        return Connection.serve(in, out);
    }
}
