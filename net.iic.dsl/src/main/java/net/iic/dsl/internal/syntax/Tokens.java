package net.iic.dsl.internal.syntax;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import net.iic.dsl.TextRange;
import net.iic.dsl.internal.Cancellation;

/** The tokens of a text, each known by its position among them, with keywords told from names. Immutable. */
public final class Tokens {
    private static final int FIRST_CAPACITY = 64;

    private final String text;
    private final List<TextRange> comments = new ArrayList<>();
    private Kind[] kinds = new Kind[FIRST_CAPACITY];
    private int[] starts = new int[FIRST_CAPACITY];
    private int[] ends = new int[FIRST_CAPACITY];
    private int size;

    /** Scans the whole text. */
    public Tokens(String text) {
        this(text, Cancellation.never());
    }

    /** Scans the whole text, unless it is told to stop. */
    public Tokens(String text, Cancellation cancellation) {
        this.text = text;
        Scanner scanner = new Scanner(text, 0);
        for (Kind kind = scanner.next(); kind != Kind.END; kind = scanner.next()) {
            cancellation.poll();
            if (kind == Kind.COMMENT) {
                comments.add(TextRange.between(scanner.start(), scanner.end()));
            } else {
                add(kind, scanner.start(), scanner.end());
            }
        }
        new Keywords(this).demoteNames(kinds);
    }

    private void add(Kind kind, int start, int end) {
        if (size == kinds.length) {
            int capacity = size + size / 2;
            kinds = Arrays.copyOf(kinds, capacity);
            starts = Arrays.copyOf(starts, capacity);
            ends = Arrays.copyOf(ends, capacity);
        }
        kinds[size] = kind;
        starts[size] = start;
        ends[size++] = end;
    }

    /** Makes a name the keyword that it is spelt like. Only {@link Trees} does so, before others see the tokens. */
    void promote(int token) {
        kinds[token] = Kind.of(text(token));
    }

    /** Returns all that was scanned. */
    public String text() {
        return text;
    }

    /** Returns a token as it is written. */
    public String text(int token) {
        return text.substring(starts[token], ends[token]);
    }

    /** Counts the tokens; comments are not among them. */
    public int size() {
        return size;
    }

    /** Returns {@link Kind#END} for a position outside the text. */
    public Kind kind(int token) {
        return token < 0 || token >= size ? Kind.END : kinds[token];
    }

    /** Returns the offset of a token's first character. */
    public int start(int token) {
        return starts[token];
    }

    /** Returns the first offset after a token. */
    public int end(int token) {
        return ends[token];
    }

    /** Returns what one token covers. */
    public TextRange range(int token) {
        return range(token, token);
    }

    /** Returns what two tokens and those between them cover. */
    public TextRange range(int first, int last) {
        return TextRange.between(starts[first], ends[last]);
    }

    /** Returns the name that a token of kind {@link Kind#NAME} stands for. */
    public String name(int token) {
        return Names.read(text(token));
    }

    /** Returns the last token that starts at or before an offset, or -1. */
    public int at(int offset) {
        int found = Arrays.binarySearch(starts, 0, size, offset);
        return found >= 0 ? found : -found - 2;
    }

    /** Tells whether no other token comes before this one in its line. */
    public boolean startsLine(int token) {
        return token == 0 || token >= size || Lines.breaks(text, ends[token - 1], starts[token]) > 0;
    }

    /** Returns the tokens in a range on one line, with one space wherever there is space or a comment. */
    public String excerpt(TextRange range) {
        StringBuilder excerpt = new StringBuilder();
        int first = at(range.offset());
        for (int token = first; token < size && starts[token] < range.end(); token++) {
            if (token > first && starts[token] > ends[token - 1]) {
                excerpt.append(' ');
            }
            excerpt.append(text, starts[token], ends[token]);
        }
        return excerpt.toString();
    }

    /** Returns the comments in order. One that is never closed is a token instead. */
    public List<TextRange> comments() {
        return Collections.unmodifiableList(comments);
    }

    /** Counts the comments that start before an offset. */
    public int commentsBefore(int offset) {
        int found = Collections.binarySearch(comments, new TextRange(offset, 0),
                (a, b) -> Integer.compare(a.offset(), b.offset()));
        return found >= 0 ? found : -found - 1;
    }
}
