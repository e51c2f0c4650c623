package net.iic.engine.internal.format.text;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;

import org.tukaani.xz.LZMA2Options;
import org.tukaani.xz.XZInputStream;
import org.tukaani.xz.XZOutputStream;

/** The xz compression, in a class of its own so that its library loads only when it is needed. */
final class Xz {
    /** A header may ask for a dictionary of gigabytes; {@code xz -9} needs 65 MiB. */
    private static final int MEMORY_LIMIT_KIB = 600 << 10;
    private static final int PRESET = 2;

    private Xz() {
    }

    static InputStream decompress(InputStream in) throws IOException {
        return new XZInputStream(in, MEMORY_LIMIT_KIB);
    }

    static OutputStream compress(OutputStream out) throws IOException {
        return new XZOutputStream(out, new LZMA2Options(PRESET));
    }
}
