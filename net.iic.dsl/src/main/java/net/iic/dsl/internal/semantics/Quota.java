package net.iic.dsl.internal.semantics;

import java.util.Locale;
import net.iic.dsl.TextRange;
import net.iic.dsl.internal.Cancellation;
import net.iic.dsl.internal.Limits;
import net.iic.dsl.internal.ast.Node;
import net.iic.dsl.internal.problems.Code;
import net.iic.dsl.internal.problems.Mistake;
import net.iic.dsl.internal.syntax.Section;
import net.iic.dsl.internal.syntax.Tokens;

/**
 * Holds one compilation to the {@link Limits}. It also refuses what would clearly not fit into the heap, because
 * running out of memory could hit any other thread of the program.
 */
final class Quota {
    private static final int BYTES_PER_ELEMENT = 300;
    private static final int BYTES_PER_ARC = 12;
    private static final int MEGABYTE = 1 << 20;

    private final long heap = Runtime.getRuntime().maxMemory();
    private final Cancellation cancellation;
    private long elements;
    private long arcs;
    private long steps;

    Quota(Cancellation cancellation) {
        this.cancellation = cancellation;
    }

    /** Returns the refusal of a text that is too large for the heap. */
    static Mistake outOfMemory(TextRange range) {
        return new Mistake(Code.TOO_LARGE, range, "the model does not fit into the "
                + Runtime.getRuntime().maxMemory() / MEGABYTE + " MB of memory that Java has; raise it with -Xmx");
    }

    /** Returns the refusal of something that goes past a limit. */
    static Mistake exceeded(TextRange range, long limit, String what) {
        return new Mistake(Code.TOO_LARGE, range,
                String.format(Locale.ROOT, "this makes more than %,d %s, which is the limit", limit, what));
    }

    void requireRoomToParse(Section section, Tokens tokens) {
        cancellation.poll();
        if (!fits((long) (section.last() - section.first()) * Limits.BYTES_PER_TOKEN)) {
            throw outOfMemory(tokens.range(section.first()));
        }
    }

    /** Refuses a family before any of its members is made. */
    void requireRoomFor(double members, Node where) {
        if (members > Limits.ELEMENTS) {
            throw exceeded(where.range(), Limits.ELEMENTS, "members");
        }
    }

    void addElement(Node where) {
        if (++elements > Limits.ELEMENTS) {
            throw exceeded(where.range(), Limits.ELEMENTS, "places, transitions and other elements");
        }
        requireMemory(where);
    }

    void addArcs(int count, Node where) {
        arcs += count;
        if (arcs > Limits.ARCS) {
            throw exceeded(where.range(), Limits.ARCS, "arcs and other references");
        }
        requireMemory(where);
    }

    void addStep(Node where) {
        cancellation.poll();
        if (++steps > Limits.STEPS) {
            throw exceeded(where.range(), Limits.STEPS, "steps of evaluation");
        }
    }

    private void requireMemory(Node where) {
        cancellation.poll();
        if (!fits(0)) {
            throw outOfMemory(where.range());
        }
    }

    private boolean fits(long more) {
        return elements * BYTES_PER_ELEMENT + arcs * BYTES_PER_ARC + more < heap - heap / 4;
    }
}
