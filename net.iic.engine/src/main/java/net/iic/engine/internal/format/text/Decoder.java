package net.iic.engine.internal.format.text;

import java.io.IOException;
import java.io.InputStream;
import java.io.PushbackInputStream;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.nio.charset.CodingErrorAction;
import java.nio.charset.StandardCharsets;
import java.util.List;

/**
 * The one place where bytes become text. A byte-order mark decides the encoding; else the zero bytes of UTF-16 and
 * UTF-32; else an XML declaration; else it is UTF-8, and each byte that does not fit is Windows-1252.
 */
public final class Decoder extends Reader {
    private static final int BUFFER = 1 << 15;
    private static final int SAMPLE = 256;
    private static final char BYTE_ORDER_MARK = 0xFEFF;

    private final InputStream in;
    private final ByteBuffer bytes = ByteBuffer.allocate(BUFFER).flip();
    private final CharBuffer chars = CharBuffer.allocate(BUFFER).flip();
    private CharsetDecoder decoder;
    private boolean exhausted;

    private Decoder(InputStream in) {
        this.in = in;
    }

    /** Returns the text, without a byte-order mark. */
    static Reader open(InputStream in) throws IOException {
        Decoder reader = new Decoder(in);
        reader.readBytes();
        Charset charset = detect(reader.bytes.array(), Math.min(reader.bytes.limit(), SAMPLE));
        reader.decoder = charset.newDecoder().onUnmappableCharacter(CodingErrorAction.REPLACE).onMalformedInput(
                charset.equals(StandardCharsets.UTF_8) ? CodingErrorAction.REPORT : CodingErrorAction.REPLACE);
        if (reader.fill() && reader.chars.get(0) == BYTE_ORDER_MARK) {
            reader.chars.get();
        }
        return reader;
    }

    /** Returns the text as UTF-8 without a byte-order mark. It may hold stray bytes, for {@link #decode} to read. */
    static InputStream utf8(InputStream in) throws IOException {
        byte[] head = new byte[SAMPLE];
        int length = in.readNBytes(head, 0, SAMPLE);
        PushbackInputStream whole = new PushbackInputStream(in, SAMPLE);
        int mark = head[0] == (byte) 0xEF && head[1] == (byte) 0xBB && head[2] == (byte) 0xBF ? 3 : 0;
        whole.unread(head, mark, length - mark);
        return mark > 0 || detect(head, length).equals(StandardCharsets.UTF_8) ? whole : new Transcoder(open(whole));
    }

    /** Decodes a piece of UTF-8, and each byte in it that does not fit as Windows-1252. */
    public static String decode(byte[] piece, int start, int end) {
        CharBuffer text = CharBuffer.allocate(end - start);
        decode(StandardCharsets.UTF_8.newDecoder(), ByteBuffer.wrap(piece, start, end - start), text, true);
        return text.flip().toString();
    }

    private static CoderResult decode(CharsetDecoder decoder, ByteBuffer bytes, CharBuffer chars, boolean last) {
        CoderResult result = decoder.decode(bytes, chars, last);
        while (result.isError() && chars.hasRemaining()) {
            chars.put(Windows1252.CHARACTERS.charAt(Byte.toUnsignedInt(bytes.get())));
            result = decoder.decode(bytes, chars, last);
        }
        return result;
    }

    private static Charset detect(byte[] head, int length) {
        int first = length < Integer.BYTES ? -1 : ByteBuffer.wrap(head).getInt();
        if (first != 0 && first >>> Short.SIZE == 0) {
            return Charset.forName("UTF-32BE");
        }
        if (first != 0 && (first & 0xFFFF) == 0) {
            return Charset.forName("UTF-32LE");
        }
        int mark = length < 2 ? 0 : ByteBuffer.wrap(head).getChar();
        int[] zeros = new int[2];
        for (int index = 0; index < length; index++) {
            zeros[index % 2] += head[index] == 0 ? 1 : 0;
        }
        if (mark == 0xFFFE || mark != BYTE_ORDER_MARK && zeros[1] > zeros[0] + length / 8) {
            return StandardCharsets.UTF_16LE;
        }
        if (mark == BYTE_ORDER_MARK || zeros[0] > zeros[1] + length / 8) {
            return StandardCharsets.UTF_16BE;
        }
        return head[0] == '<' ? declared(new String(head, 0, length, StandardCharsets.ISO_8859_1))
                : StandardCharsets.UTF_8;
    }

    /** Editors change the encoding and keep the declaration, so it only counts where the bytes cannot tell. */
    private static Charset declared(String head) {
        int key = head.startsWith("<?xml") ? head.lastIndexOf("encoding", head.indexOf('>')) : -1;
        int start = key < 0 ? 0 : head.replace('\'', '"').indexOf('"', key) + 1;
        int end = start == 0 ? -1 : head.indexOf(head.charAt(start - 1), start);
        if (end < 0 || head.regionMatches(true, start, "UTF", 0, "UTF".length())) {
            return StandardCharsets.UTF_8;
        }
        try {
            Charset charset = Charset.forName(head.substring(start, end));
            boolean bytesTell = charset.name().contains("UTF")
                    || List.of("US-ASCII", "ISO-8859-1", "windows-1252").contains(charset.name());
            return bytesTell ? StandardCharsets.UTF_8 : charset;
        } catch (IllegalArgumentException unknown) {
            return StandardCharsets.UTF_8;
        }
    }

    @Override
    public int read(char[] buffer, int offset, int length) throws IOException {
        if (!chars.hasRemaining() && !fill()) {
            return -1;
        }
        int count = Math.min(length, chars.remaining());
        chars.get(buffer, offset, count);
        return count;
    }

    private boolean fill() throws IOException {
        chars.clear();
        while (chars.position() == 0 && (bytes.hasRemaining() || !exhausted)) {
            if (decode(decoder, bytes, chars, exhausted).isUnderflow() && !exhausted) {
                readBytes();
            }
        }
        return chars.flip().hasRemaining();
    }

    private void readBytes() throws IOException {
        bytes.compact();
        int count = in.readNBytes(bytes.array(), bytes.position(), bytes.remaining());
        exhausted = count < bytes.remaining();
        bytes.position(bytes.position() + count).flip();
    }

    @Override
    public void close() throws IOException {
        in.close();
    }

    /** Loaded only if a file needs it. */
    private static final class Windows1252 {
        static final String CHARACTERS = characters();

        private static String characters() {
            byte[] all = new byte[1 << Byte.SIZE];
            for (int code = 0; code < all.length; code++) {
                all[code] = (byte) code;
            }
            return new String(all, Charset.forName("windows-1252"));
        }
    }
}
