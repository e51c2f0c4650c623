package net.iic.engine.internal.format.tina;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

import net.iic.engine.format.Drawing.Point;
import net.iic.engine.format.InputException;
import net.iic.engine.internal.format.text.Cursor;
import net.iic.engine.internal.format.text.Numbers;
import net.iic.engine.internal.format.text.Parsed;
import net.iic.engine.internal.format.text.Source;
import net.iic.engine.internal.format.text.Texts;

/** Parses an {@code .ndr} file: a line for each node, then one for each edge, and last the net's name. */
public final class NdrReader {
    private static final boolean[] ENDS_A_FIELD = Cursor.wordEnds("");
    private static final List<String> ANCHORS = List.of("n", "nw", "w", "sw", "s", "se", "e", "ne", "c");
    private static final List<String> ARC_MARKS = List.of("?-", "?", "!-", "!");
    /** No declaration has more. */
    private static final int MOST_FIELDS = 10;

    private final Cursor cursor;
    private final TinaNet net;
    private final Set<String> notes = new HashSet<>();
    private final List<String> fields = new ArrayList<>();
    private String netName;

    /** Opens the source. */
    public NdrReader(Source source) throws IOException {
        cursor = new Cursor(source.name(), source.text());
        net = new TinaNet(source.name(), cursor);
    }

    /** Reads to the end of the file. */
    public Parsed read() throws IOException, InputException {
        while (cursor.skipLayout() != Cursor.END) {
            readFields();
            switch (fields.get(0)) {
                case "p" -> place();
                case "t" -> transition();
                case "e" -> edge();
                case "n" -> notes.add(fields.size() > 3 ? fields.get(3) : "");
                case "h" -> netName = fields.size() > 1 ? fields.get(1) : "";
                default -> throw cursor.error("expected a line that starts with 'p', 't', 'e', 'n' or 'h', but found "
                        + Texts.quote(fields.get(0)));
            }
        }
        if (netName == null) {
            net.caveat("cut", "the last line, with 'h' and the net's name, is missing: the file may be cut short");
        }
        return net.finish(netName);
    }

    /** The cursor's token stays the whole line, so that messages point at its start. */
    private void readFields() throws IOException, InputException {
        fields.clear();
        for (int next = cursor.peek(); next != Cursor.END && next != '\n' && next != '\r'; next = cursor.peek()) {
            if (Texts.isBlank(next)) {
                cursor.next();
            } else if (fields.size() == MOST_FIELDS || next < ENDS_A_FIELD.length && ENDS_A_FIELD[next]) {
                throw cursor.error("expected the end of the line but found " + cursor.describeNext());
            } else {
                fields.add(next == '{' ? net.quotedName() : cursor.word(ENDS_A_FIELD));
            }
        }
    }

    private void place() throws InputException {
        requireShape(fields.size() == 6 || fields.size() == 8, "p X Y NAME TOKENS ANCHOR");
        requireNew(net.hasPlace(fields.get(3)));
        net.mark(net.place(fields.get(3), point()), net.count(fields.get(4)));
    }

    private void transition() throws InputException {
        requireShape(fields.size() == 7 || fields.size() == 10, "t X Y NAME EARLIEST LATEST ANCHOR");
        requireNew(net.hasTransition(fields.get(3)));
        net.transition(fields.get(3), point());
        int interval = fields.size() == 7 ? 4 : 5;
        if (!fields.get(interval).equals("0") || !fields.get(interval + 1).equals("w")) {
            net.time(fields.get(interval) + " " + fields.get(interval + 1));
        }
    }

    /** A curved edge has an angle and a radius after each end. */
    private void edge() throws InputException {
        requireShape(fields.size() == 5 || fields.size() == 9, "e FROM TO WEIGHT ANCHOR");
        String from = fields.get(1);
        String to = fields.get(fields.size() == 5 ? 2 : 4);
        boolean input = net.hasPlace(from) && net.hasTransition(to);
        boolean output = net.hasTransition(from) && net.hasPlace(to);
        if (input != output) {
            String weight = fields.get(fields.size() - 2);
            String mark = markOf(weight);
            net.addArc(input, net.place(input ? from : to, null), net.transition(input ? to : from, null), mark,
                    net.count(weight.substring(mark.length())));
        } else if (!input && net.hasTransition(from) && net.hasTransition(to)) {
            net.priority();
        } else if (input || !notes.contains(from) && !notes.contains(to)) {
            throw cursor.error("the edge from " + Texts.quote(from) + " to " + Texts.quote(to) + (input
                    ? " is ambiguous: each name belongs to a place and to a transition"
                    : " does not join a place and a transition that are declared above it"));
        }
    }

    private static String markOf(String weight) {
        for (String mark : ARC_MARKS) {
            if (weight.startsWith(mark)) {
                return mark;
            }
        }
        return "";
    }

    private Point point() {
        return Numbers.point(fields.get(1), fields.get(2));
    }

    private void requireShape(boolean rightLength, String shape) throws InputException {
        if (!rightLength || !ANCHORS.contains(fields.get(fields.size() - 1))) {
            throw cursor.error("expected a line like '" + shape + "'");
        }
    }

    private void requireNew(boolean known) throws InputException {
        if (known) {
            throw cursor.error(Texts.quote(fields.get(3)) + " is declared twice");
        }
    }
}
