package net.iic.engine.internal.format.tina;

import java.io.IOException;
import java.util.Set;

import net.iic.engine.format.InputException;
import net.iic.engine.internal.format.text.Cursor;
import net.iic.engine.internal.format.text.Parsed;
import net.iic.engine.internal.format.text.Source;
import net.iic.engine.internal.format.text.Texts;

/** Parses a {@code .net} file. Its declarations come in any order and add up; naming a node declares it. */
public final class NetReader {
    static final Set<String> KEYWORDS = Set.of("net", "tr", "pl", "pr", "nt", "lb");

    private static final boolean[] ENDS_A_NAME = Cursor.wordEnds("!\"#$%&()*+,-/:;<=>?@[\\]^`{|}~");
    private static final int ARROW = 0x2192;

    private final Cursor cursor;
    private final TinaNet net;
    private String netName;
    /** The current token is a keyword, or a name, or else the punctuation {@link #first}, which is not yet taken. */
    private String keyword;
    private String name;
    private int first;

    /** Opens the source. */
    public NetReader(Source source) throws IOException {
        cursor = new Cursor(source.name(), source.text());
        net = new TinaNet(source.name(), cursor);
    }

    /** Reads to the end of the file. */
    public Parsed read() throws IOException, InputException {
        advance();
        if (at('|')) {
            throw cursor.error("this is GreatSPN's old format, and IIC reads only Tina's .net; save it as .pnpro");
        }
        while (!at(Cursor.END)) {
            if (keyword == null) {
                throw expected("'tr', 'pl', 'pr', 'nt', 'lb' or 'net'");
            }
            declaration(keyword);
        }
        return net.finish(netName);
    }

    private void declaration(String kind) throws IOException, InputException {
        advance();
        switch (kind) {
            case "tr" -> transition();
            case "pl" -> place();
            case "pr" -> priority();
            case "net" -> netName = takeName();
            default -> {
                // Neither a label nor a note means anything to the net's behaviour.
                for (int names = kind.equals("lb") ? 2 : 3; names > 0; names--) {
                    takeName();
                }
            }
        }
    }

    private void transition() throws IOException, InputException {
        int transition = net.transition(requireName(), null);
        advance();
        skipLabel();
        if (at('[') || at(']')) {
            interval();
        }
        arcs(transition, false);
    }

    private void place() throws IOException, InputException {
        int place = net.place(takeName(), null);
        skipLabel();
        if (take('(')) {
            net.mark(place, net.count(requireName()));
            advance();
            require(')');
        }
        arcs(place, true);
    }

    private void skipLabel() throws IOException, InputException {
        if (take(':')) {
            takeName();
        }
    }

    private void interval() throws IOException, InputException {
        StringBuilder text = new StringBuilder().appendCodePoint(first);
        take(first);
        text.append(takeName());
        require(',');
        text.append(',').append(takeName());
        if (!at('[') && !at(']')) {
            throw expected("']' or '['");
        }
        String interval = text.appendCodePoint(first).toString();
        if (!interval.equals("[0,w[")) {
            net.time(interval);
        }
        take(first);
    }

    /** Reads {@code inputs -> outputs} of a place or a transition, if they are there. */
    private void arcs(int node, boolean ofPlace) throws IOException, InputException {
        if (name == null && !at('-') && !at(ARROW)) {
            return;
        }
        while (name != null) {
            arc(node, ofPlace, !ofPlace);
        }
        if (!take(ARROW)) {
            if (!at('-') || !cursor.take('-') || !cursor.take('>')) {
                throw expected("'->'");
            }
            advance();
        }
        while (name != null) {
            arc(node, ofPlace, ofPlace);
        }
    }

    private void arc(int node, boolean ofPlace, boolean fromPlace) throws IOException, InputException {
        int other = ofPlace ? net.transition(name, null) : net.place(name, null);
        advance();
        String mark = at('?') ? "?" : at('!') ? "!" : "";
        boolean weighted = at('*') || !mark.isEmpty();
        if (weighted) {
            cursor.next();
            mark = !mark.isEmpty() && cursor.take('-') ? mark.concat("-") : mark;
            advance();
        }
        net.addArc(fromPlace, ofPlace ? node : other, ofPlace ? other : node, mark,
                weighted ? net.count(requireName()) : 1);
        if (weighted) {
            advance();
        }
    }

    private void priority() throws IOException, InputException {
        net.priority();
        transitionList();
        if (!take('<') && !take('>')) {
            throw expected("'<' or '>'");
        }
        transitionList();
    }

    private void transitionList() throws IOException, InputException {
        do {
            net.transition(takeName(), null);
        } while (name != null);
    }

    private void advance() throws IOException, InputException {
        keyword = null;
        name = null;
        first = cursor.skipLayout();
        if (first == '{') {
            name = net.quotedName();
        } else if (first != Cursor.END && first != ARROW && (first >= ENDS_A_NAME.length || !ENDS_A_NAME[first])) {
            String word = cursor.word(ENDS_A_NAME);
            if (word.indexOf(ARROW) >= 0) {
                throw cursor.error("put blanks around the arrow");
            }
            keyword = KEYWORDS.contains(word) ? word : null;
            name = keyword == null ? word : null;
        }
    }

    private boolean at(int punctuation) {
        return keyword == null && name == null && first == punctuation;
    }

    private boolean take(int punctuation) throws IOException, InputException {
        boolean found = at(punctuation);
        if (found) {
            cursor.next();
            advance();
        }
        return found;
    }

    private void require(char punctuation) throws IOException, InputException {
        if (!take(punctuation)) {
            throw expected("'" + punctuation + "'");
        }
    }

    private String requireName() throws IOException, InputException {
        if (name == null) {
            throw expected("a name or a number");
        }
        return name;
    }

    private String takeName() throws IOException, InputException {
        String taken = requireName();
        advance();
        return taken;
    }

    private InputException expected(String what) throws IOException {
        String word = keyword == null ? name : keyword;
        return cursor.error("expected " + what + " but found "
                + (word == null ? cursor.describeNext() : Texts.quote(word)));
    }
}
