package net.iic.engine.internal.format.text;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.util.zip.CRC32;
import java.util.zip.DataFormatException;
import java.util.zip.Inflater;
import java.util.zip.ZipException;

/**
 * Decompresses gzip (RFC 1952), and fails on anything but whole members. {@code GZIPInputStream} takes a later member
 * whose header is cut or damaged for the end of the file, and so passes off the first part of a model as all of it.
 */
final class Gunzip extends BulkStream {
    private static final int MAGIC_AND_METHOD = 0x088B1F;
    private static final int HEADER_CHECK = 2;
    private static final int EXTRA = 4;
    private static final int NAME = 8;
    private static final int COMMENT = 16;
    private static final int RESERVED = 0xE0;
    private static final int TIME_LEVEL_AND_SYSTEM = 6;

    private final InputStream in;
    private final Inflater inflater = new Inflater(true);
    private final CRC32 checksum = new CRC32();
    private final byte[] input = new byte[1 << 15];
    private int position;
    private int limit;
    private boolean inMember;

    Gunzip(InputStream in) {
        this.in = in;
    }

    @Override
    public int read(byte[] buffer, int offset, int length) throws IOException {
        int count = 0;
        while (count == 0 && length > 0) {
            if (!inMember) {
                if (!hasInput()) {
                    return -1;
                }
                header();
            }
            count = inflate(buffer, offset, length);
            if (inflater.finished()) {
                trailer();
            }
        }
        return count;
    }

    private int inflate(byte[] buffer, int offset, int length) throws IOException {
        requireInput();
        inflater.setInput(input, position, limit - position);
        try {
            int count = inflater.inflate(buffer, offset, length);
            position = limit - inflater.getRemaining();
            checksum.update(buffer, offset, count);
            return count;
        } catch (DataFormatException damaged) {
            throw new ZipException(damaged.getMessage());
        }
    }

    private void header() throws IOException {
        checksum.reset();
        if (number(3) != MAGIC_AND_METHOD) {
            throw new ZipException("something other than gzip data follows a part of it");
        }
        long flags = number(1);
        if ((flags & RESERVED) != 0) {
            throw new ZipException("a gzip header has unknown flags");
        }
        number(TIME_LEVEL_AND_SYSTEM);
        for (long extra = (flags & EXTRA) == 0 ? 0 : number(2); extra > 0; extra--) {
            number(1);
        }
        for (int strings = Long.bitCount(flags & (NAME | COMMENT)); strings > 0;) {
            strings -= number(1) == 0 ? 1 : 0;
        }
        if ((flags & HEADER_CHECK) != 0 && (checksum.getValue() & 0xFFFF) != number(2)) {
            throw new ZipException("the checksum of a gzip header is wrong");
        }
        checksum.reset();
        inflater.reset();
        inMember = true;
    }

    private void trailer() throws IOException {
        if (checksum.getValue() != number(4) || (int) inflater.getBytesWritten() != (int) number(4)) {
            throw new ZipException("the checksum or the length of the gzip data is wrong");
        }
        inMember = false;
    }

    /** Reads a little-endian number, and adds its bytes to the checksum. */
    private long number(int bytes) throws IOException {
        long value = 0;
        for (int index = 0; index < bytes; index++) {
            requireInput();
            checksum.update(input[position]);
            value |= Byte.toUnsignedLong(input[position++]) << Byte.SIZE * index;
        }
        return value;
    }

    private void requireInput() throws IOException {
        if (!hasInput()) {
            throw new EOFException();
        }
    }

    private boolean hasInput() throws IOException {
        if (position == limit) {
            position = 0;
            limit = in.readNBytes(input, 0, input.length);
        }
        return position < limit;
    }

    @Override
    public void close() throws IOException {
        inflater.end();
        in.close();
    }
}
