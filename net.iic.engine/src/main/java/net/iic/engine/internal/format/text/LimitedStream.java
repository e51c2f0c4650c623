package net.iic.engine.internal.format.text;

import java.io.IOException;
import java.io.InputStream;

/** Fails once too many bytes have passed. It leaves closing the underlying stream to its owner. */
final class LimitedStream extends BulkStream {
    private final InputStream in;
    private final long limit;
    private long passed;

    LimitedStream(InputStream in, long limit) {
        this.in = in;
        this.limit = limit;
    }

    @Override
    public int read(byte[] buffer, int offset, int length) throws IOException {
        int count = in.read(buffer, offset, length);
        passed += Math.max(count, 0);
        if (passed > limit) {
            throw new Exceeded(limit);
        }
        return count;
    }

    /** The input is larger than the limit. */
    static final class Exceeded extends IOException {
        private static final long serialVersionUID = 1L;

        Exceeded(long limit) {
            super("the file is larger than the limit of " + (limit >> 20) + " MiB, counted after decompression");
        }
    }
}
