package net.iic.dsl.internal.report;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;

import net.iic.dsl.Compilation;
import net.iic.dsl.Element;
import net.iic.dsl.InvariantLine;
import net.iic.dsl.Pn;
import net.iic.engine.Judgement;
import net.iic.engine.Verdict;
import net.iic.engine.evidence.Justification;
import net.iic.engine.evidence.Limit;
import net.iic.engine.evidence.Trace;
import net.iic.engine.model.Claim;
import net.iic.engine.model.Formula;
import net.iic.engine.model.Net;
import net.iic.engine.model.Simulator;
import net.iic.engine.model.Step;
import net.iic.engine.model.Tokens;
import net.iic.engine.model.Workflow;

/**
 * Explains one judgement to a person, in parts that a front end lays out. {@link EvidenceText} joins them into lines.
 * Immutable. Making one follows the trace to its end, so keep it off a UI thread.
 */
public final class Explanation {
    static final String AFTER_THE_RUN = "These facts hold from the end of the run on:";

    private static final int LISTED_PLACES = 6;

    private final Judgement judgement;
    private final Justification evidence;
    /** Null for a net that has no text. */
    private final Compilation compilation;
    private final Optional<String> assumption;
    private final NetText text;
    private final Optional<Simulator> lastState;
    private final Optional<Simulator> stateAfterLoop;

    /** Takes the net that was judged. */
    public Explanation(Net net, Judgement judgement) {
        this(net, judgement, null);
    }

    /** Takes the text whose net was judged, so that the {@link #facts()} can be inserted into it. */
    public Explanation(Compilation compilation, Judgement judgement) {
        this(compilation.specification().orElseThrow().net(), judgement, compilation);
    }

    private Explanation(Net net, Judgement judgement, Compilation compilation) {
        this.judgement = judgement;
        this.compilation = compilation;
        evidence = judgement.evidence();
        assumption = judgement.claim() instanceof Claim.Sound ? assumedToken(net) : Optional.empty();
        text = new NetText(judgement.claim() instanceof Claim.Sound ? Workflow.of(net).net() : net);
        if (evidence.trace().isEmpty()) {
            lastState = Optional.empty();
            stateAfterLoop = Optional.empty();
            return;
        }
        TraceFollower cursor = new TraceFollower(text.net(), evidence.trace().get().initial());
        cursor.takeAll(evidence.trace().get().steps());
        for (Step.Loss loss : evidence.lostAtEnd()) {
            cursor.lose(loss);
        }
        lastState = cursor.state();
        cursor.takeAll(evidence.loop());
        stateAfterLoop = cursor.state();
    }

    /** Returns a few words for a status, such as {@code proved in 3 ms} or {@code violated in 5 steps}. Quick. */
    public static String label(Judgement judgement) {
        Justification evidence = judgement.evidence();
        if (judgement.unknown().isPresent()) {
            return "unknown: " + judgement.unknown().get().explanation();
        }
        Optional<String> steps = evidence.trace().map(trace -> Wording.count(trace.length(), "step"));
        if (judgement.verdict() == Verdict.HOLDS) {
            String proved = "proved in " + Wording.time(judgement.time());
            if (evidence.bound().isPresent()) {
                return proved + ", " + limit(evidence.bound().get());
            }
            return steps.isPresent() && judgement.claim() instanceof Claim.Reachability
                    ? proved + ", reached in " + steps.get() : proved;
        }
        if (judgement.claim() instanceof Claim.Bounded || judgement.claim() instanceof Claim.BoundedSum) {
            return "violated: unbounded";
        }
        if (hasTellingRun(judgement)) {
            return "violated in " + steps.get();
        }
        return evidence.transitions().isEmpty() ? "violated: no run gets there"
                : "violated: " + Wording.count(evidence.transitions().size(), "dead transition");
    }

    /** An empty run tells nothing of a dead transition, or of a place that is unbounded because it is open. */
    static boolean hasTellingRun(Judgement judgement) {
        Justification evidence = judgement.evidence();
        boolean isUnbounded = judgement.verdict() == Verdict.VIOLATED
                && (judgement.claim() instanceof Claim.Bounded || judgement.claim() instanceof Claim.BoundedSum);
        boolean needsSteps = isUnbounded || evidence.cause().equals(Optional.of(Justification.Cause.DEAD_TRANSITION));
        return evidence.trace().isPresent()
                && (!needsSteps || evidence.trace().get().length() > 0 || !evidence.loop().isEmpty());
    }

    /** Returns {@code bound 7} for the least limit, and {@code at most 7} for any other. */
    public static String limit(Limit limit) {
        return (limit.isExact() ? "bound " : "at most ") + limit.most();
    }

    /** Returns the note for a workflow net without any token, whose {@code sound} and overview assume one. */
    public static Optional<String> assumedToken(Net net) {
        if (Workflow.findFault(net).isPresent() || !Workflow.of(net).isTokenAssumed()) {
            return Optional.empty();
        }
        return Optional.of("The net has no tokens, so one is assumed on its source, "
                + net.places().get(Workflow.of(net).source()).label() + ".");
    }

    /** Returns what is explained. */
    public Judgement judgement() {
        return judgement;
    }

    /** Words the net of the runs. For {@code sound}, that net has the token that is assumed on the source. */
    public NetText text() {
        return text;
    }

    /** Gives the verdict, the {@link #conclusion()} and the processes that a run needs, in whole sentences. */
    public String summary() {
        return verdict() + assumption.map(note -> " " + note).orElse("");
    }

    private String verdict() {
        if (judgement.unknown().isPresent()) {
            return "Unknown: " + judgement.unknown().get().explanation();
        }
        boolean holds = judgement.verdict() == Verdict.HOLDS;
        String conclusion = conclusion().map(sentence -> " " + sentence).orElse("");
        if (!hasTellingRun(judgement) || holds && !(judgement.claim() instanceof Claim.Reachability)) {
            return (holds ? "Proved." : conclusion.isEmpty() ? "Violated: no run gets there." : "Violated.")
                    + conclusion;
        }
        Trace trace = evidence.trace().get();
        String when = trace.length() == 0 ? " at the start" : " in " + Wording.count(trace.length(), "step");
        return (holds ? "Reached" : "Violated") + (evidence.loop().isEmpty() ? when : "") + "." + conclusion + " "
                + text.processes(trace.initial());
    }

    /** Says what the evidence shows beyond the verdict: the bound, the deadlock, the cause, the loop's effect. */
    public Optional<String> conclusion() {
        return new ConclusionText(this).sentence();
    }

    /** Returns the run to step through: the trace, followed by one round of its loop if there is one. */
    public Optional<Trace> run() {
        if (evidence.loop().isEmpty()) {
            return evidence.trace();
        }
        List<Step> steps = new ArrayList<>(evidence.trace().orElseThrow().steps());
        steps.addAll(evidence.loop());
        return Optional.of(new Trace(evidence.trace().get().initial(), steps));
    }

    /** Returns the number of firings of the {@link #run()} before its loop, if it has one. */
    public Optional<Long> loopStart() {
        return evidence.loop().isEmpty() ? Optional.empty() : evidence.trace().map(Trace::length);
    }

    /** Returns a copy of the state after the trace and its last losses, unless that takes too long to compute. */
    public Optional<Simulator> lastState() {
        return lastState.isEmpty() ? lastState : Optional.of(lastState.get().copy());
    }

    Optional<Simulator> stateAfterLoop() {
        return stateAfterLoop;
    }

    /**
     * Returns the places, channels and transitions to single out at the end of the run: those at fault, or for a claim
     * that holds, those that make its goal true.
     */
    public Set<Element> highlights() {
        Set<Element> elements = new LinkedHashSet<>();
        evidence.places().forEach(place -> elements.add(new Element(Element.Kind.PLACE, place)));
        if (elements.isEmpty() && lastState.isPresent()) {
            if (judgement.claim() instanceof Claim.Reachability question) {
                elements.addAll(Contributors.of(text.net(), question.target(), lastState.get()));
            } else if (judgement.claim() instanceof Claim.BoundedSum bounded) {
                Formula marked = new Formula.Comparison(bounded.sum(), Formula.Relation.ABOVE, Tokens.NONE, 0);
                elements.addAll(Contributors.of(text.net(), marked, stateAfterLoop.orElse(lastState.get())));
            } else if (endsInDeadlock()) {
                elements.addAll(Contributors.of(text.net(), new Formula.Deadlock(), lastState.get()));
            }
        }
        evidence.transitions().forEach(transition -> elements.add(new Element(Element.Kind.TRANSITION, transition)));
        return elements;
    }

    /** Tells whether the trace ends where no transition can fire, and that matters to the claim. */
    public boolean endsInDeadlock() {
        boolean matters = judgement.claim() instanceof Claim.Reachability question ? asksWhatCanFire(question.target())
                : evidence.cause().isPresent();
        return matters && lastState.isPresent() && lastState.get().holds(new Formula.Deadlock());
    }

    private static boolean asksWhatCanFire(Formula formula) {
        for (Formula part : formula.parts()) {
            if (asksWhatCanFire(part)) {
                return true;
            }
        }
        return formula instanceof Formula.Deadlock || formula instanceof Formula.Enabled;
    }

    /** Tells whether the net is a workflow net, and the trace leaves one token on its sink and no other. */
    boolean endsWorkflow() {
        return lastState.isPresent() && Workflow.findFault(text.net()).isEmpty()
                && lastState.get().holds(Workflow.of(text.net()).finalState());
    }

    /** Says what each transition waits for if the trace {@link #endsInDeadlock()}, and the fault is not tokens left. */
    public List<Wait> waits() {
        boolean tokensLeft = evidence.cause().equals(Optional.of(Justification.Cause.TOKENS_LEFT));
        return endsInDeadlock() && !tokensLeft ? Wait.all(text, lastState.get()) : List.of();
    }

    /** Lists the places by their limits, the highest first, as in {@code bound 2: a, b}. */
    public List<String> placeBounds(Detail detail) {
        return placeBounds(text, evidence.placeBounds(), detail);
    }

    /** Like {@link #placeBounds(Detail)}, for the limits of an overview. */
    public static List<String> placeBounds(NetText text, Map<Integer, Limit> bounds, Detail detail) {
        Map<Limit, List<String>> places = new TreeMap<>((one, other) -> one.most() != other.most()
                ? Long.compare(other.most(), one.most()) : Boolean.compare(other.isExact(), one.isExact()));
        new TreeMap<>(bounds).forEach((place, limit) ->
                places.computeIfAbsent(limit, key -> new ArrayList<>()).add(text.place(place)));
        List<String> lines = new ArrayList<>();
        places.forEach((limit, names) ->
                lines.add(limit(limit) + ": " + Wording.list(names, detail.limit(LISTED_PLACES))));
        return lines;
    }

    /** Tells whether the evidence has an invariant or a proof. */
    public boolean hasProof() {
        return evidence.invariant().isPresent() || evidence.proof().isPresent();
    }

    /** Tells whether the {@link #facts()} hold from the end of the trace on, and not in every reachable state. */
    public boolean factsFollowTrace() {
        return factsFollowTrace(evidence);
    }

    /** Like {@link #factsFollowTrace()}, without the cost of an explanation. */
    public static boolean factsFollowTrace(Justification evidence) {
        return evidence.trace().isPresent()
                && evidence.cause().filter(cause -> cause != Justification.Cause.DEAD_TRANSITION).isPresent();
    }

    /** Says how the proof goes, and that it was checked; for a judgement that {@link #hasProof()}. */
    public String proofSummary() {
        if (evidence.proof().isPresent()) {
            return evidence.proof().get().summary() + " An independent checker confirmed the proof."
                    + (factsFollowTrace() && !evidence.proof().get().facts().isEmpty() ? " " + AFTER_THE_RUN : "");
        }
        if (evidence.invariant().filter(all -> all.bounds().isEmpty() && all.excluded().isEmpty()).isPresent()) {
            return "The checker found that no state at all is of the kind asked about.";
        }
        return "An independent checker confirmed this invariant: it holds at the "
                + (factsFollowTrace() ? "end of the run" : "start") + ", every step keeps it, and it "
                + (judgement.verdict() == Verdict.HOLDS ? "implies the property." : "rules the goal out.");
    }

    /** Returns what the proof rests on, in {@code .pn} syntax. Each call takes time linear in the proof. */
    public List<InvariantLine> facts() {
        return compilation == null ? Pn.facts(evidence, text.net(), Map.of()) : compilation.facts(evidence);
    }

    /** Names the technique, and gives its time and its counters. */
    public String statistics() {
        StringBuilder line = new StringBuilder("engine " + judgement.engine() + " · " + Wording.time(judgement.time()));
        judgement.statistics().forEach((name, value) ->
                line.append(" · ").append(name).append(' ').append(Wording.number(value)));
        return line.toString();
    }
}
