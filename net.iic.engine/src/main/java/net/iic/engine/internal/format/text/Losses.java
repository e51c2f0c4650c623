package net.iic.engine.internal.format.text;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

import net.iic.engine.format.ExportException;
import net.iic.engine.model.Net;
import net.iic.engine.model.Transition;

/** Collects what a writer's file will not hold, and words the refusal of a net that it cannot hold at all. */
public final class Losses {
    private final List<String> sentences = new ArrayList<>();

    /** Adds a sentence. */
    public void add(String sentence) {
        sentences.add(sentence);
    }

    /** Adds a sentence that ends in some names, if there are any. */
    public void note(String start, Stream<String> affected) {
        List<String> names = affected.toList();
        if (!names.isEmpty()) {
            add(start + Texts.some(names));
        }
    }

    /** Returns the sentences. */
    public List<String> toList() {
        return List.copyOf(sentences);
    }

    /** Refuses the net with a message that ends in some names, if there are any. */
    public static void refuse(String start, Stream<String> affected) throws ExportException {
        List<String> names = affected.toList();
        if (!names.isEmpty()) {
            throw new ExportException(start + Texts.some(names));
        }
    }

    /** Refuses a net whose weights would overflow if tested tokens were taken and put back. */
    public static void requireWeightsFit(String format, Net net) throws ExportException {
        for (Transition transition : net.transitions()) {
            try {
                transition.produce().plus(transition.atLeast().minus(transition.consume()));
            } catch (ArithmeticException overflow) {
                throw new ExportException(format + " cannot hold transition " + Texts.quote(transition.name())
                        + ": an arc would need a weight of more than 64 bits");
            }
        }
    }
}
