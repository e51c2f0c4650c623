package net.iic.engine.internal.format.text;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.nio.charset.StandardCharsets;

/** The UTF-8 of a text that was saved in another encoding. */
final class Transcoder extends BulkStream {
    private final Reader in;
    private final char[] characters = new char[1 << 13];
    private InputStream bytes = InputStream.nullInputStream();

    Transcoder(Reader in) {
        this.in = in;
    }

    @Override
    public int read(byte[] buffer, int offset, int length) throws IOException {
        if (bytes.available() == 0) {
            int count = in.read(characters, 0, characters.length - 1);
            if (count < 0) {
                return -1;
            }
            if (Character.isHighSurrogate(characters[count - 1])) {
                count += Math.max(0, in.read(characters, count, 1));
            }
            bytes = new ByteArrayInputStream(new String(characters, 0, count).getBytes(StandardCharsets.UTF_8));
        }
        return bytes.read(buffer, offset, length);
    }
}
