package net.iic.engine.internal.format.lola;

import java.io.IOException;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

import net.iic.engine.format.InputException;
import net.iic.engine.internal.format.graph.ArcKind;
import net.iic.engine.internal.format.graph.NetBuilder;
import net.iic.engine.internal.format.text.Cursor;
import net.iic.engine.internal.format.text.Messages;
import net.iic.engine.internal.format.text.Numbers;
import net.iic.engine.internal.format.text.Parsed;
import net.iic.engine.internal.format.text.Position;
import net.iic.engine.internal.format.text.Source;
import net.iic.engine.internal.format.text.Texts;
import net.iic.engine.internal.format.text.Warnings;
import net.iic.engine.model.Place;

/** Parses a {@code .lola} file in one pass: the places, the marking, and then each transition with its arcs. */
public final class LolaReader {
    private static final List<String> KEYWORDS = List.of("PLACE", "MARKING", "TRANSITION", "CONSUME", "PRODUCE");
    /** In the first version's syntax, a question may follow the net. */
    private static final List<String> TASKS = List.of("FORMULA", "ANALYSE", "AUTOMATON");

    private final Warnings warnings = new Warnings();
    private final Cursor cursor;
    private final LolaLexer lexer;
    private final NetBuilder net;
    private final Map<String, Integer> places = new HashMap<>();
    private final Set<String> transitions = new HashSet<>();

    /** Opens the source. */
    public LolaReader(Source source) throws IOException, InputException {
        cursor = new Cursor(source.name(), source.text());
        lexer = new LolaLexer(cursor, warnings);
        net = new NetBuilder(source.name());
    }

    /** Reads to the end of the file. */
    public Parsed read() throws IOException, InputException {
        if (lexer.at("SORT") || lexer.at("FUNCTION")) {
            throw coloured("it declares a " + lexer.word());
        }
        require("PLACE");
        do {
            placeList();
        } while (!lexer.take("MARKING"));
        marking();
        while (lexer.take("TRANSITION")) {
            transition();
        }
        if (lexer.word() != null && TASKS.contains(lexer.word())) {
            skipTask();
        } else if (!lexer.at(Cursor.END)) {
            throw lexer.expected("'TRANSITION'");
        }
        return new Parsed(net.build(""), List.of(), warnings);
    }

    /** {@code SAFE} is a promise that lets LoLA store markings in fewer bits. It does not stop a transition. */
    private void placeList() throws IOException, InputException {
        if (lexer.take("SAFE") && !lexer.take(':') && isNumber()) {
            String word = lexer.word();
            Position position = cursor.position();
            lexer.advance();
            if (!lexer.take(':')) {
                throw cursor.error(position, "expected ':' after 'SAFE " + word + "'");
            }
        }
        if (lexer.take(';')) {
            return;
        }
        do {
            String name = name(places.isEmpty() ? "a place" : "a place or 'MARKING'");
            if (places.put(name, net.addPlace(Place.exactly(name, 0), null)) != null) {
                throw cursor.error("the place " + Texts.quote(name) + " is declared twice");
            }
            lexer.advance();
            if (lexer.at(':')) {
                throw coloured("the place " + Texts.quote(name) + " has a sort");
            }
        } while (continues());
    }

    private void marking() throws IOException, InputException {
        if (!lexer.take(';')) {
            do {
                Position position = cursor.position();
                net.addTokens(place(), count(), position);
            } while (continues());
        }
    }

    /** Fairness restricts only infinite runs, and no claim of ours is about those. */
    private void transition() throws IOException, InputException {
        String name = name("the name of a transition");
        if (!transitions.add(name)) {
            throw cursor.error("the transition " + Texts.quote(name) + " is declared twice");
        }
        int transition = net.addTransition(name, name, null, cursor.position());
        lexer.advance();
        if (lexer.take("WEAK") || lexer.take("STRONG")) {
            require("FAIR");
        }
        if (lexer.at("VAR") || lexer.at("GUARD")) {
            throw coloured("the transition " + Texts.quote(name) + " has a " + lexer.word());
        }
        require("CONSUME");
        arcs(ArcKind.INPUT, transition);
        require("PRODUCE");
        arcs(ArcKind.OUTPUT, transition);
    }

    private void arcs(ArcKind kind, int transition) throws IOException, InputException {
        if (!lexer.take(';')) {
            do {
                net.addArc(kind, place(), transition, count());
            } while (continues());
        }
    }

    /** Reads on through the question, so that damage to the file and transitions after it are noticed. */
    private void skipTask() throws IOException, InputException {
        warnings.add(cursor.diagnostic("the " + lexer.word() + " after the net is not read, since what it asks depends "
                + "on how LoLA was built; give a property instead"));
        while (!lexer.at(Cursor.END)) {
            if (lexer.at("CONSUME")) {
                throw cursor.error("a transition cannot follow the question at the end of a net");
            }
            if (lexer.word() == null) {
                cursor.next();
            }
            lexer.advance();
        }
    }

    /** Takes what follows an item of a list, and tells whether another item follows. The last may have a comma too. */
    private boolean continues() throws IOException, InputException {
        boolean comma = lexer.take(',');
        if (lexer.take(';')) {
            return false;
        }
        if (!comma) {
            throw lexer.expected("',' or ';'");
        }
        return true;
    }

    private int place() throws IOException, InputException {
        Integer place = lexer.word() == null ? null : places.get(lexer.word());
        if (place == null) {
            throw cursor.error(Texts.quote(name("a place")) + " is not declared under 'PLACE'");
        }
        lexer.advance();
        return place;
    }

    private long count() throws IOException, InputException {
        if (!lexer.take(':')) {
            return 1;
        }
        if (!isNumber()) {
            throw lexer.expected("a whole number of tokens");
        }
        long count = Numbers.natural(lexer.word());
        if (count == Numbers.TOO_LARGE) {
            throw cursor.error(Numbers.PAST_LIMIT);
        }
        lexer.advance();
        return count;
    }

    private boolean isNumber() {
        return lexer.word() != null && Numbers.natural(lexer.word()) != Numbers.NONE;
    }

    private String name(String what) throws IOException, InputException {
        if (lexer.word() == null || KEYWORDS.contains(lexer.word())) {
            throw lexer.expected(what);
        }
        return lexer.word();
    }

    private void require(String keyword) throws IOException, InputException {
        if (!lexer.take(keyword)) {
            throw lexer.expected("'" + keyword + "'");
        }
    }

    private InputException coloured(String evidence) {
        return cursor.error(Messages.coloured(evidence));
    }
}
