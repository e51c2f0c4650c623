package net.iic.dsl.internal.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

import net.iic.dsl.Element;
import net.iic.engine.Verdict;
import net.iic.engine.evidence.Justification;
import net.iic.engine.evidence.Limit;
import net.iic.engine.model.Claim;
import net.iic.engine.model.Simulator;
import net.iic.engine.model.Workflow;

/** Puts into a sentence or two what the evidence for a claim shows, beyond the verdict. */
final class ConclusionText {
    static final int LISTED = 8;

    private final Explanation explanation;
    private final Claim claim;
    private final Justification evidence;
    private final NetText text;

    ConclusionText(Explanation explanation) {
        this.explanation = explanation;
        claim = explanation.judgement().claim();
        evidence = explanation.judgement().evidence();
        text = explanation.text();
    }

    Optional<String> sentence() {
        Verdict verdict = explanation.judgement().verdict();
        if (verdict == Verdict.UNKNOWN) {
            return Optional.empty();
        }
        if (claim instanceof Claim.Reachability) {
            return explanation.endsInDeadlock() ? Optional.of(deadlock("fire")) : Optional.empty();
        }
        return Optional.of(verdict == Verdict.HOLDS ? guarantee() : fault());
    }

    /** Every workflow that ends is dead then, which its author should not take for a fault. */
    private String deadlock(String verb) {
        return "The run ends in a deadlock: no transition can " + verb + "." + (explanation.endsWorkflow()
                ? " That is the proper end of this workflow; the claim for a workflow is 'sound'." : "");
    }

    private String guarantee() {
        if (claim instanceof Claim.BoundedSum || claim instanceof Claim.Bounded) {
            return evidence.bound().map(this::bound).orElse("Some number is never exceeded.");
        }
        if (claim instanceof Claim.Safe) {
            return "No place ever has two tokens.";
        }
        if (claim instanceof Claim.QuasiLive) {
            return "Each transition fires in some run.";
        }
        if (claim instanceof Claim.Live) {
            return "Whatever has happened, each transition can fire again.";
        }
        if (claim instanceof Claim.Sound) {
            return "The workflow can always end with one token on " + sink() + " and no other, and no transition is "
                    + "dead.";
        }
        return "Whatever has happened, some run still reaches the goal.";
    }

    private String bound(Limit limit) {
        String never = claim instanceof Claim.BoundedSum bounded
                ? "The value of " + Wording.abridge(text.sum(bounded.sum()), 80) + " never exceeds " + limit.most()
                : "No place ever has more than " + Wording.plainCount(limit.most(), "token");
        return never + (limit.isExact() ? ", and some run gets there." : "; the least bound may be lower.");
    }

    private String fault() {
        if (claim instanceof Claim.Safe) {
            return "The run puts more than one token on a place" + holdings(": ", evidence.places()) + ".";
        }
        if (evidence.cause().isEmpty()) {
            return growth();
        }
        return switch (evidence.cause().get()) {
            case DEAD_TRANSITION -> transitions() + (evidence.transitions().size() == 1
                    ? " is dead: it fires in no run." : " are dead: they fire in no run.");
            case STUCK -> claim instanceof Claim.Sound
                    ? "The workflow is stuck: no transition can fire" + holdings(", with ", evidence.places()) + "."
                    : deadlock("ever fire again");
            case TOKENS_LEFT -> "The workflow reaches its end, " + sink() + ", with tokens left behind"
                    + holdings(": ", evidence.places().isEmpty() ? List.of(Workflow.of(text.net()).sink())
                            : evidence.places()) + ".";
            case NO_RETURN -> noReturn();
            case UNBOUNDED -> growth() + " The workflow cannot clear all these tokens and end properly.";
        };
    }

    private String noReturn() {
        String point = evidence.trace().isPresent() && evidence.trace().get().length() == 0
                ? "The initial state is already a point of no return" : "The run ends at a point of no return";
        if (claim instanceof Claim.Sound) {
            return point + ": the workflow can still move, but never end with one token on " + sink()
                    + " and no other.";
        }
        return point + (evidence.transitions().isEmpty() ? ": from there, no run reaches the goal."
                : ". " + transitions() + " can never fire from there on.");
    }

    private String growth() {
        List<String> places = evidence.places().stream().map(text::place).toList();
        String subject = claim instanceof Claim.BoundedSum bounded
                ? "The value of " + Wording.abridge(text.sum(bounded.sum()), 80) + " is"
                : places.size() == 1 ? "Place " + places.get(0) + " is"
                : places.isEmpty() ? "The net is" : "Places " + Wording.list(places, LISTED) + " are";
        if (evidence.loop().isEmpty()) {
            return subject + " unbounded: the net may start with any number of tokens"
                    + (evidence.trace().isPresent() && evidence.trace().get().length() > 0
                            ? ", and the run can be repeated with more of them." : " there.");
        }
        List<String> steps = evidence.loop().stream().map(step -> text.step(step, LISTED)).toList();
        Optional<Simulator> before = explanation.lastState();
        Optional<Simulator> after = explanation.stateAfterLoop();
        return subject + " unbounded: the loop (" + Wording.list(steps, LISTED) + ") can repeat "
                + (evidence.proof().isEmpty() ? "for ever" : "as often as wanted, given enough tokens at its start")
                + (before.isPresent() && after.isPresent()
                        ? ", and one round gives " + text.effect(before.get(), after.get(), LISTED) : "") + ".";
    }

    /** Gives the tokens on some places at the end of the trace, after an introduction; nothing for no places. */
    private String holdings(String introduction, List<Integer> places) {
        if (places.isEmpty()) {
            return "";
        }
        List<Element> stores = new ArrayList<>();
        places.forEach(place -> stores.add(new Element(Element.Kind.PLACE, place)));
        return introduction + explanation.lastState().map(state -> text.values(state, stores, LISTED))
                .orElseGet(() -> Wording.list(places.stream().map(text::place).toList(), LISTED));
    }

    private String transitions() {
        List<String> names = evidence.transitions().stream().map(text::transition).toList();
        return (names.size() == 1 ? "Transition " : "Transitions ") + Wording.list(names, LISTED);
    }

    private String sink() {
        return text.place(Workflow.of(text.net()).sink());
    }
}
