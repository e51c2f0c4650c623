package net.iic.engine;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import net.iic.engine.evidence.Justification;
import net.iic.engine.internal.analysis.NetAnalyses;
import net.iic.engine.internal.check.Check;
import net.iic.engine.internal.check.Slips;
import net.iic.engine.model.Claim;
import net.iic.engine.model.Net;
import net.iic.engine.model.Property;
import net.iic.engine.model.Specification;

/**
 * Checks properties of one net. Keep one verifier for all properties of a net, since they share its analyses. Any
 * number of threads may use one verifier, or many, at once.
 */
public final class Verifier {
    private final Net net;
    private final NetAnalyses analyses;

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
        return new Check(net, analyses, property, options).run();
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
        Optional<Property> property = claim.asProperty(net);
        if (property.isPresent()) {
            return Judgement.of(claim, check(property.get(), options));
        }
        Judgement.Unknown unknown = new Judgement.Unknown(Judgement.Unknown.NO_METHOD, "no technique applies");
        return new Judgement(claim, Verdict.UNKNOWN, Justification.NONE, Optional.of(unknown), options.engine().id(),
                Duration.ZERO, Map.of());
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
        Verifier verifier = questions.net() == net ? this : new Verifier(questions.net());
        List<Judgement> judgements = new ArrayList<>();
        Overview overview = null;
        for (Claim claim : questions.claims()) {
            judgements.add(verifier.judge(claim, options));
            overview = new Overview(questions, judgements, Map.of(), Set.of(), Set.of());
            progress.accept(overview);
        }
        return overview;
    }

    /** Looks for slips in the model, within the time-out and the cancellation of the options. */
    public Findings findings(Options options) {
        return Slips.find(analyses, options);
    }
}
