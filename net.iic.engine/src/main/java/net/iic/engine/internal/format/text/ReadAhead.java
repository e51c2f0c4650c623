package net.iic.engine.internal.format.text;

import java.io.IOException;
import java.io.InputStream;

/** Reads a stream on a thread of its own, so that a large file is decompressed while it is parsed. */
final class ReadAhead extends BulkStream implements Runnable {
    private static final int CHUNK = 1 << 16;
    private static final int CHUNKS = 32;

    private final InputStream in;
    private final Thread thread = new Thread(this, "IIC decompression");
    /** A ring; the fields from here to {@link #failure} are guarded by {@code this}. */
    private final byte[][] chunks = new byte[CHUNKS][];
    private final int[] lengths = new int[CHUNKS];
    private int written;
    private int taken;
    private boolean ended;
    private Throwable failure;
    /** How much of the oldest chunk has been read. */
    private int position;

    private ReadAhead(InputStream in) {
        this.in = in;
    }

    /** Starts reading. Closing the result ends the thread, and closes the stream. */
    static InputStream of(InputStream in) {
        ReadAhead ahead = new ReadAhead(in);
        ahead.thread.setDaemon(true);
        ahead.thread.start();
        return ahead;
    }

    @Override
    public void run() {
        try (in) {
            for (byte[] chunk = freeChunk(); chunk != null; chunk = freeChunk()) {
                publish(in.readNBytes(chunk, 0, CHUNK));
            }
        } catch (IOException | InterruptedException | RuntimeException | Error problem) {
            end(problem);
        }
    }

    private synchronized byte[] freeChunk() throws InterruptedException {
        while (written - taken == CHUNKS && !ended) {
            wait();
        }
        if (!ended && written < CHUNKS) {
            chunks[written] = new byte[CHUNK];
        }
        return ended ? null : chunks[written % CHUNKS];
    }

    private synchronized void publish(int length) {
        lengths[written % CHUNKS] = length;
        written += length > 0 ? 1 : 0;
        ended |= length < CHUNK;
        notifyAll();
    }

    private synchronized void end(Throwable problem) {
        failure = problem;
        ended = true;
        notifyAll();
    }

    @Override
    public synchronized int read(byte[] buffer, int offset, int length) throws IOException {
        awaitChunk();
        if (taken == written) {
            if (failure instanceof Error error) {
                throw error;
            } else if (failure != null) {
                throw failure instanceof IOException problem ? problem : new IOException(failure);
            }
            return -1;
        }
        int count = Math.min(length, lengths[taken % CHUNKS] - position);
        System.arraycopy(chunks[taken % CHUNKS], position, buffer, offset, count);
        position += count;
        if (position == lengths[taken % CHUNKS]) {
            position = 0;
            taken++;
            notifyAll();
        }
        return count;
    }

    /** Like reading a plain file, this is not cut short by an interrupt, which stays set for the caller. */
    private synchronized void awaitChunk() {
        boolean interrupted = false;
        while (taken == written && !ended) {
            try {
                wait();
            } catch (InterruptedException later) {
                interrupted = true;
            }
        }
        if (interrupted) {
            Thread.currentThread().interrupt();
        }
    }

    @Override
    public void close() {
        end(null);
    }
}
