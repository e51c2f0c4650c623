package net.iic.engine;

import java.util.function.Consumer;
import net.iic.engine.internal.analysis.NetAnalyses;
import net.iic.engine.internal.claims.ClaimCheck;
import net.iic.engine.internal.claims.Knowledge;
import net.iic.engine.internal.claims.Survey;
import net.iic.engine.internal.coverability.NetLint;
import net.iic.engine.internal.coverability.PropertyCheck;
import net.iic.engine.internal.listing.StateSpace;
import net.iic.engine.model.Claim;
import net.iic.engine.model.Net;
import net.iic.engine.model.Property;
import net.iic.engine.model.Specification;
import net.iic.engine.model.Workflow;

/**
 * Checks claims about one net. Keep one verifier for all claims about a net, since each uses what the others found. Any
 * number of threads may use one verifier, or many, at once.
 */
public final class Verifier {
    private final Net net;
    private final NetAnalyses analyses;
    private Knowledge knowledge;
    private Verifier withSourceToken;

    /** Does no work until the first check. */
    public Verifier(Net net) {
        this.net = net;
        analyses = new NetAnalyses(net);
    }

    /** Checks a property with the {@linkplain Options#defaults() default options}. */
    public Result check(Property property) {
        return check(property, Options.defaults());
    }

    /**
     * Searches until there is checked evidence, or a limit is reached.
     *
     * @throws IllegalArgumentException if the property refers to something that the net lacks
     * @throws EngineException if the engine itself is at fault
     */
    public Result check(Property property, Options options) {
        net.requireKnown(property.target());
        return new PropertyCheck(analyses, property, options).run();
    }

    /** Checks a claim of any kind with the {@linkplain Options#defaults() default options}. */
    public Judgement judge(Claim claim) {
        return judge(claim, Options.defaults());
    }

    /**
     * Searches until there is checked evidence, or a limit is reached. A coverability question gets the same evidence
     * as from {@link #check(Property, Options)}.
     *
     * @throws IllegalArgumentException if the claim refers to something that the net lacks, or is {@code sound} and the
     *     net is no workflow net
     * @throws EngineException if the engine itself is at fault
     */
    public Judgement judge(Claim claim, Options options) {
        net.requireKnownClaim(claim);
        Net judged = claim instanceof Claim.Sound ? Workflow.of(net).net() : net;
        return new ClaimCheck(knowledgeOf(judged), claim, options).run();
    }

    /**
     * Judges the {@linkplain Overview#questionsOf standard claims} of the net, and finds each place's bound and the
     * dead transitions. The time-out applies to each claim, and once more to the places and transitions left over.
     *
     * @param progress is given all that is known whenever there is more, on the calling thread
     * @return the last overview; it has a judgement for every claim, even after a cancellation
     * @throws EngineException if the engine itself is at fault
     */
    public Overview analyze(Options options, Consumer<Overview> progress) {
        Specification questions = Overview.questionsOf(net);
        return new Survey(questions, knowledgeOf(questions.net()), options, progress).run();
    }

    /** Looks for slips in the model, within the time-out and the cancellation of the options. */
    public Findings findings(Options options) {
        return NetLint.find(analyses, options);
    }

    /** Returns what is known of the net, or of its copy with the token that a workflow net is assumed to have. */
    private synchronized Knowledge knowledgeOf(Net judged) {
        if (judged != net) {
            withSourceToken = withSourceToken == null ? new Verifier(judged) : withSourceToken;
            return withSourceToken.knowledgeOf(withSourceToken.net);
        }
        knowledge = knowledge == null ? new Knowledge(analyses, new StateSpace(net)) : knowledge;
        return knowledge;
    }
}
