package net.iic.dsl.internal.report;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.SortedSet;
import java.util.TreeSet;

import net.iic.engine.Judgement;
import net.iic.engine.Options;
import net.iic.engine.Verdict;
import net.iic.engine.Verifier;
import net.iic.engine.evidence.Justification;
import net.iic.engine.model.Claim;
import net.iic.engine.model.Net;
import net.iic.engine.model.Place;
import net.iic.engine.model.Tokens;

/**
 * Finds out whether a claim fails only because {@code any} includes zero processes, as {@code never deadlock} does for
 * most protocols. It judges the claim again, with the places that the counterexample left empty starting at one.
 */
public final class ZeroProcesses {
    /** The verdict is known by now, and the note is not worth a long wait. */
    private static final Duration LONGEST_SEARCH = Duration.ofSeconds(2);
    private static final int LISTED = 6;

    private ZeroProcesses() {
    }

    /** Tells at once whether {@link #note} has anything to try. */
    public static boolean isSuspected(Net net, Judgement judgement) {
        // More tokens keep a run to an upward-closed target possible, unless a guard tests for few tokens.
        return !emptyAtFirst(net, judgement).isEmpty() && !(judgement.claim() instanceof Claim.Bounded)
                && !(judgement.claim() instanceof Claim.BoundedSum) && !(judgement.claim() instanceof Claim.Sound)
                && (net.features().contains(Net.Feature.NON_MONOTONE_GUARDS)
                        || !(judgement.claim() instanceof Claim.Safe) && judgement.claim().asProperty(net).isEmpty());
    }

    /** Returns a sentence if the claim is proved once some places cannot start empty. Takes up to two seconds. */
    public static Optional<String> note(Net net, Judgement judgement, Options options) {
        if (!isSuspected(net, judgement)) {
            return Optional.empty();
        }
        Duration limit = options.timeout().compareTo(LONGEST_SEARCH) < 0 ? options.timeout() : LONGEST_SEARCH;
        long start = System.nanoTime();
        SortedSet<Integer> raised = new TreeSet<>();
        Judgement last = judgement;
        while (raised.addAll(emptyAtFirst(net, last))) {
            Duration left = limit.minusNanos(System.nanoTime() - start);
            if (left.isNegative()) {
                return Optional.empty();
            }
            last = new Verifier(startingAtOne(net, raised))
                    .judge(judgement.claim(), options.withTimeout(left).withHint(Justification.NONE));
        }
        return last.verdict() == Verdict.HOLDS ? Optional.of(sentence(net, raised)) : Optional.empty();
    }

    private static List<Integer> emptyAtFirst(Net net, Judgement judgement) {
        List<Integer> places = new ArrayList<>();
        if (judgement.verdict() == Verdict.VIOLATED && judgement.evidence().trace().isPresent()) {
            Tokens initial = judgement.evidence().trace().get().initial();
            for (int place = 0; place < net.places().size(); place++) {
                if (net.places().get(place).isOpen() && initial.get(place) == 0) {
                    places.add(place);
                }
            }
        }
        return places;
    }

    private static Net startingAtOne(Net net, SortedSet<Integer> raised) {
        List<Place> places = new ArrayList<>(net.places());
        for (int index : raised) {
            Place place = places.get(index);
            places.set(index, new Place(place.name(), place.label(), 1, place.most()));
        }
        return new Net(net.name(), places, net.channels(), net.transitions());
    }

    private static String sentence(Net net, SortedSet<Integer> raised) {
        NetText text = new NetText(net);
        List<String> starts = raised.stream().map(place -> text.place(place) + " >= 1").toList();
        return "The only trouble is that 'any' includes zero processes: the property is proved if the net starts with "
                + Wording.list(starts, LISTED) + ".";
    }
}
