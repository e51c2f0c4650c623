package net.iic.engine.evidence;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import net.iic.engine.model.Step;

/**
 * The evidence for a verdict on a claim of any kind. Which parts it has depends on the claim and the verdict; the
 * manual's page on evidence lists them. Immutable: each {@code with} method returns a changed copy.
 */
public final class Justification {
    /** Has no part at all; it goes with an unknown verdict. */
    public static final Justification NONE = new Justification(new Parts());

    private final Parts parts;

    private Justification(Parts parts) {
        this.parts = parts;
    }

    /** Returns the justification that consists of a trace or an invariant. */
    public static Justification of(Evidence evidence) {
        return evidence instanceof Trace run ? NONE.withTrace(run) : NONE.withInvariant((Invariant) evidence);
    }

    /** Returns the run to show: to the target, to the start of the loop, to the bound or to a point of no return. */
    public Optional<Trace> trace() {
        return Optional.ofNullable(parts.trace);
    }

    /**
     * Returns the messages that vanish after the last step of the trace, one after the other. A deadlock may need that,
     * and a step holds only the losses before it.
     */
    public List<Step.Loss> lostAtEnd() {
        return parts.lostAtEnd;
    }

    /** Returns steps that can follow the trace any number of times, and raise an unbounded sum each time. */
    public List<Step> loop() {
        return parts.loop;
    }

    /** Returns further runs, which between them enable each transition or reach each place's bound. */
    public List<Trace> witnesses() {
        return parts.witnesses;
    }

    /** Returns the invariant, if that is the whole proof. */
    public Optional<Invariant> invariant() {
        return Optional.ofNullable(parts.invariant);
    }

    /** Returns the proof, if it needs more than an invariant. */
    public Optional<Proof> proof() {
        return Optional.ofNullable(parts.proof);
    }

    /** Returns the limit of a bounded sum; for all places, the most on any one. */
    public Optional<Limit> bound() {
        return Optional.ofNullable(parts.bound);
    }

    /** Returns the limits of single places, by their indices, where the claim is about all places. */
    public Map<Integer, Limit> placeBounds() {
        return parts.placeBounds;
    }

    /** Returns the places at fault: unbounded, with two tokens, or with tokens that are stuck or left behind. */
    public List<Integer> places() {
        return parts.places;
    }

    /** Returns the transitions at fault: dead from the start, or from the end of the trace on. */
    public List<Integer> transitions() {
        return parts.transitions;
    }

    /** Returns why a claim about what stays possible is violated. */
    public Optional<Cause> cause() {
        return Optional.ofNullable(parts.cause);
    }

    /** See {@link #trace()}. */
    public Justification withTrace(Trace value) {
        Parts changed = new Parts(parts);
        changed.trace = Objects.requireNonNull(value);
        return new Justification(changed);
    }

    /** See {@link #lostAtEnd()}. */
    public Justification withLostAtEnd(List<Step.Loss> value) {
        Parts changed = new Parts(parts);
        changed.lostAtEnd = List.copyOf(value);
        return new Justification(changed);
    }

    /** See {@link #loop()}. */
    public Justification withLoop(List<Step> value) {
        Parts changed = new Parts(parts);
        changed.loop = List.copyOf(value);
        return new Justification(changed);
    }

    /** See {@link #witnesses()}. */
    public Justification withWitnesses(List<Trace> value) {
        Parts changed = new Parts(parts);
        changed.witnesses = List.copyOf(value);
        return new Justification(changed);
    }

    /** See {@link #invariant()}. */
    public Justification withInvariant(Invariant value) {
        Parts changed = new Parts(parts);
        changed.invariant = Objects.requireNonNull(value);
        return new Justification(changed);
    }

    /** See {@link #proof()}. */
    public Justification withProof(Proof value) {
        Parts changed = new Parts(parts);
        changed.proof = Objects.requireNonNull(value);
        return new Justification(changed);
    }

    /** See {@link #bound()}. */
    public Justification withBound(Limit value) {
        Parts changed = new Parts(parts);
        changed.bound = Objects.requireNonNull(value);
        return new Justification(changed);
    }

    /** See {@link #placeBounds()}. */
    public Justification withPlaceBounds(Map<Integer, Limit> value) {
        Parts changed = new Parts(parts);
        changed.placeBounds = Map.copyOf(value);
        return new Justification(changed);
    }

    /** See {@link #places()}. */
    public Justification withPlaces(List<Integer> value) {
        Parts changed = new Parts(parts);
        changed.places = List.copyOf(value);
        return new Justification(changed);
    }

    /** See {@link #transitions()}. */
    public Justification withTransitions(List<Integer> value) {
        Parts changed = new Parts(parts);
        changed.transitions = List.copyOf(value);
        return new Justification(changed);
    }

    /** See {@link #cause()}. */
    public Justification withCause(Cause value) {
        Parts changed = new Parts(parts);
        changed.cause = Objects.requireNonNull(value);
        return new Justification(changed);
    }

    /** Why {@code quasilive}, {@code always possible}, {@code live} or {@code sound} is violated. */
    public enum Cause {
        /** The trace ends where no transition can fire. */
        STUCK,
        /** The trace marks the sink of a workflow while other tokens remain. */
        TOKENS_LEFT,
        /** Some transitions fire in no run. */
        DEAD_TRANSITION,
        /** The trace ends where the net can still move, but never again to the goal. */
        NO_RETURN,
        /** The loop after the trace piles up tokens that a workflow cannot all clear. */
        UNBOUNDED
    }

    /** The values of one justification; they change only before it is made. */
    private static final class Parts {
        private Trace trace;
        private List<Step.Loss> lostAtEnd = List.of();
        private List<Step> loop = List.of();
        private List<Trace> witnesses = List.of();
        private Invariant invariant;
        private Proof proof;
        private Limit bound;
        private Map<Integer, Limit> placeBounds = Map.of();
        private List<Integer> places = List.of();
        private List<Integer> transitions = List.of();
        private Cause cause;

        Parts() {
        }

        Parts(Parts other) {
            trace = other.trace;
            lostAtEnd = other.lostAtEnd;
            loop = other.loop;
            witnesses = other.witnesses;
            invariant = other.invariant;
            proof = other.proof;
            bound = other.bound;
            placeBounds = other.placeBounds;
            places = other.places;
            transitions = other.transitions;
            cause = other.cause;
        }
    }
}
