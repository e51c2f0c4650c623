package net.iic.dsl;

import java.util.List;
import java.util.Map;
import java.util.function.BooleanSupplier;
import net.iic.dsl.internal.folding.FoldedLines;
import net.iic.dsl.internal.printing.InvariantLines;
import net.iic.dsl.internal.printing.Layout;
import net.iic.dsl.internal.printing.NetPrinter;
import net.iic.dsl.internal.printing.Phrase;
import net.iic.dsl.internal.printing.Vocabulary;
import net.iic.dsl.internal.semantics.Compiler;
import net.iic.dsl.internal.semantics.Query;
import net.iic.engine.evidence.Invariant;
import net.iic.engine.evidence.Justification;
import net.iic.engine.model.Claim;
import net.iic.engine.model.Formula;
import net.iic.engine.model.Model;
import net.iic.engine.model.Net;
import net.iic.engine.model.Property;
import net.iic.engine.model.Specification;

/**
 * Reads and writes {@code .pn} text. Bad text yields diagnostics, never an exception. Any number of threads may call
 * these methods at once. None of them loads EMF or Xtext's parser; for those, see {@link PnStandaloneSetup}.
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
        return Compiler.compile(text, overrides);
    }

    /**
     * Compiles as {@link #compile(String, Map)} does, unless it is told to stop.
     *
     * @param isCancelled asked many times a second
     * @throws java.util.concurrent.CancellationException once that says so
     */
    public static Compilation compile(String text, Map<String, Long> overrides, BooleanSupplier isCancelled) {
        return Compiler.compile(text, overrides, isCancelled);
    }

    /**
     * Reads a claim such as {@code never a + b >= 2} about a net from any source. Places and transitions go by their
     * names, or else by labels that only one of them has.
     *
     * @param name what to call the property, unless the text starts with {@code property NAME:}
     * @param constants the constants that the text may use
     */
    public static ParsedClaim parseClaim(String name, String text, Net net, Map<String, Long> constants) {
        return Query.claim(name, text, net, constants);
    }

    /** Reads a coverability question as {@link #parseClaim} does. Any other claim is an error. */
    public static ParsedProperty parseProperty(String name, String text, Net net, Map<String, Long> constants) {
        return Query.property(name, text, net, constants);
    }

    /**
     * Writes a model as a formatted file that compiles to the same net, with everything in the same order. Places
     * and transitions are named after their labels; labels that clash get a suffix.
     */
    public static String print(Model model) {
        return print(Specification.of(model), List.of());
    }

    /**
     * Writes a net and its claims as {@link #print(Model)} does.
     *
     * @param comments put at the top of the file; each may be any text
     */
    public static String print(Specification specification, List<String> comments) {
        return NetPrinter.print(specification, comments);
    }

    /** Words what a property claims, such as {@code never a >= 2}, with labels where they are unambiguous. */
    public static String describe(Property property, Net net) {
        return describe(Claim.of(property), net);
    }

    /** Words any claim, such as {@code never deadlock}, with labels where they are unambiguous. */
    public static String describe(Claim claim, Net net) {
        return new Phrase(Vocabulary.standalone(net)).claim(claim).toString();
    }

    /** Words a condition, such as {@code a + b == 1 or enabled t}, with labels where they are unambiguous. */
    public static String describe(Formula formula, Net net) {
        return new Phrase(Vocabulary.standalone(net)).formula(formula).toString();
    }

    /**
     * Words an invariant: first its bounds, then its excluded entries, with named sums written out and with labels
     * where they are unambiguous. Each line is worded when it is asked for.
     */
    public static List<InvariantLine> describe(Invariant invariant, Net net) {
        return new InvariantLines(invariant, net, Vocabulary.standalone(net));
    }

    /**
     * Words what some evidence proves of all reachable states: its invariant, and the facts of its proof. Facts that
     * differ only in their indices share a line, which says exactly as much as they do together.
     *
     * @param constants the constants that the lines may use, as {@link #parseClaim} would be given them
     */
    public static List<InvariantLine> facts(Justification evidence, Net net, Map<String, Long> constants) {
        return FoldedLines.standalone(evidence, net, constants);
    }

    /** Lays a text out. Only white space changes, so this is safe for a text with errors too. */
    public static String format(String text) {
        return Layout.format(text);
    }
}
