package net.iic.dsl;

import java.util.List;
import java.util.Map;

import net.iic.engine.evidence.Invariant;
import net.iic.engine.model.Model;
import net.iic.engine.model.Net;
import net.iic.engine.model.Property;

/**
 * Reads and writes {@code .pn} text. Bad text yields diagnostics, never an exception. Any number of threads may call
 * these methods at once. Only {@code compile} and {@code parseProperty} load the Xtext parser.
 */
public final class Pn {
    private Pn() {
    }

    /** Parses, validates and translates the text of a file. */
    public static Compilation compile(String text) {
        return compile(text, Map.of());
    }

    /**
     * Compiles with other values for some constants. An override that the text does not declare is ignored;
     * {@link Compilation#constants()} tells which it declares.
     */
    public static Compilation compile(String text, Map<String, Long> overrides) {
        throw new UnsupportedOperationException();
    }

    /**
     * Reads a claim such as {@code never a + b >= 2} about a net from any source. Places and transitions go by their
     * names, or else by labels that only one of them has.
     *
     * @param name what to call the property, unless the text starts with {@code property NAME:}
     * @param constants the constants that the text may use
     */
    public static ParsedProperty parseProperty(String name, String text, Net net, Map<String, Long> constants) {
        throw new UnsupportedOperationException();
    }

    /**
     * Writes a model as a formatted file that compiles to the same net, with everything in the same order. Places
     * and transitions are named after their labels; labels that clash get a suffix.
     */
    public static String print(Model model) {
        throw new UnsupportedOperationException();
    }

    /** Words what a property claims, such as {@code never a >= 2}, with labels where they are unambiguous. */
    public static String describe(Property property, Net net) {
        throw new UnsupportedOperationException();
    }

    /**
     * Words an invariant: first its bounds, then its excluded entries, with named sums written out and with labels
     * where they are unambiguous. Each line is worded when it is asked for.
     */
    public static List<InvariantLine> describe(Invariant invariant, Net net) {
        throw new UnsupportedOperationException();
    }

    /** Lays a text out. Only white space changes, so this is safe for a text with errors too. */
    public static String format(String text) {
        throw new UnsupportedOperationException();
    }
}
