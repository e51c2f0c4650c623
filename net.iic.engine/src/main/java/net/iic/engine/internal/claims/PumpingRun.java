package net.iic.engine.internal.claims;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import net.iic.engine.evidence.Justification;
import net.iic.engine.evidence.Trace;
import net.iic.engine.internal.listing.Firings;
import net.iic.engine.internal.proof.Growth;
import net.iic.engine.internal.run.Budget;
import net.iic.engine.model.Net;
import net.iic.engine.model.Step;
import net.iic.engine.model.Tokens;
import net.iic.engine.model.Transfer;
import net.iic.engine.model.Transition;

/**
 * Turns a branch of the {@link PumpSearch} into a trace and its {@link Growth}. It goes backwards, and takes each loop
 * as often as the steps after it need its tokens.
 */
final class PumpingRun {
    private final Net net;
    private final Budget budget;
    /** The tokens that the later steps need, and how many more they need in each next run of the family. */
    private final long[] needed;
    private final long[] surplus;

    PumpingRun(Net net, Budget budget) {
        this.net = net;
        this.budget = budget;
        needed = new long[net.places().size()];
        surplus = new long[needed.length];
    }

    /** Returns the evidence that a place is unbounded, from the node at which it has become omega. */
    Justification to(int place, PumpSearch.Node end) {
        surplus[place] = 1;
        List<Step> loop = List.of();
        PumpSearch.Node node = end;
        if (end.gain() != null && end.gain().get(place) > 0) {
            loop = body(end);
            repeatBackwards(end, loop, 1, 1);
            node = hasInnerLoop(end) ? end : end.loopStart();
        }
        Deque<Step> steps = new ArrayDeque<>();
        Map<Step, Long> more = new IdentityHashMap<>();
        for (; node.parent() != null; node = node.parent()) {
            if (node.gain() != null && (node != end || loop.isEmpty())) {
                long extra = rounds(surplus, node.gain());
                long times = Math.max(rounds(needed, node.gain()), Long.signum(extra));
                if (times > 0) {
                    steps.push(new Step.Repeat(times, body(node)));
                    more.put(steps.peek(), extra);
                    repeatBackwards(node, body(node), times, extra);
                }
            }
            if (node.firing() != null) {
                steps.push(withLosses(node));
                fireBackwards(node.firing(), node.parent().state());
            }
        }
        Justification evidence = start(node, List.copyOf(steps), more);
        return evidence.withLoop(loop).withPlaces(List.of(place));
    }

    private Justification start(PumpSearch.Node root, List<Step> steps, Map<Step, Long> more) {
        Tokens.Builder initial = Tokens.builder();
        Tokens.Builder growth = Tokens.builder();
        for (int place = 0; place < needed.length; place++) {
            boolean isOpen = PumpSearch.isOmega(root.state()[place]);
            initial.add(place, isOpen ? Math.max(needed[place], net.places().get(place).least()) : root.state()[place]);
            growth.add(place, isOpen ? surplus[place] : 0);
        }
        SortedMap<Integer, Long> rounds = new TreeMap<>();
        for (int index = 0; index < steps.size(); index++) {
            if (more.getOrDefault(steps.get(index), 0L) > 0) {
                rounds.put(index, more.get(steps.get(index)));
            }
        }
        Growth proof = new Growth(growth.build(), rounds);
        Justification evidence = Justification.of(new Trace(initial.build(), steps));
        return rounds.isEmpty() && proof.initial().isEmpty() ? evidence : evidence.withProof(proof);
    }

    private static boolean hasInnerLoop(PumpSearch.Node end) {
        PumpSearch.Node node = end.parent();
        while (node != end.loopStart() && node.gain() == null) {
            node = node.parent();
        }
        return node != end.loopStart();
    }

    private static List<Step> body(PumpSearch.Node end) {
        Deque<Step> steps = new ArrayDeque<>();
        for (PumpSearch.Node node = end; node != end.loopStart(); node = node.parent()) {
            if (node.firing() != null) {
                steps.push(withLosses(node));
            }
        }
        return List.copyOf(steps);
    }

    private static Step.Fire withLosses(PumpSearch.Node fired) {
        Deque<Step.Loss> lost = new ArrayDeque<>();
        for (PumpSearch.Node node = fired.parent(); node.loss() != null; node = node.parent()) {
            lost.push(node.loss());
        }
        return new Step.Fire(fired.firing().transition(), fired.firing().moves(), List.copyOf(lost));
    }

    private static long rounds(long[] wanted, Tokens gain) {
        long rounds = 0;
        for (int entry = 0; entry < gain.size(); entry++) {
            rounds = Math.max(rounds, -Math.floorDiv(-wanted[gain.place(entry)], gain.count(entry)));
        }
        return rounds;
    }

    private void repeatBackwards(PumpSearch.Node end, List<Step> body, long times, long extra) {
        long[] drain = new long[needed.length];
        for (int index = body.size() - 1; index >= 0; index--) {
            Step.Fire firing = (Step.Fire) body.get(index);
            Transition transition = net.transitions().get(firing.transition());
            Firings.add(transition.consume().plus(transition.withdraw()), 1, drain);
            Firings.add(transition.produce(), -1, drain);
            fireBackwards(firing, end.state());
        }
        for (int place = 0; place < needed.length; place++) {
            long lost = Math.max(0, drain[place]);
            boolean isSupplied = end.gain().get(place) > 0;
            needed[place] = isSupplied ? 0 : Math.addExact(needed[place], Math.multiplyExact(times - 1, lost));
            surplus[place] = isSupplied ? 0 : Math.addExact(surplus[place], Math.multiplyExact(extra, lost));
        }
    }

    /** Only places that are omega before the step can be asked for more; the others have what the tree says. */
    private void fireBackwards(Step.Fire firing, long[] before) {
        budget.spend(4L * needed.length);
        Transition transition = net.transitions().get(firing.transition());
        Firings.add(transition.produce(), -1, needed);
        Firings.add(transition.withdraw(), 1, needed);
        long[] neededAfter = needed.clone();
        long[] surplusAfter = surplus.clone();
        for (Transfer transfer : transition.transfers()) {
            Tokens targets = transfer.choices().get(0);
            needed[transfer.source()] = rounds(neededAfter, targets);
            surplus[transfer.source()] = rounds(surplusAfter, targets);
        }
        for (int place = 0; place < needed.length; place++) {
            boolean isOmega = PumpSearch.isOmega(before[place]);
            needed[place] = isOmega ? Math.max(Math.max(0, needed[place]) + transition.consume().get(place),
                    transition.atLeast().get(place)) : 0;
            surplus[place] = isOmega ? surplus[place] : 0;
        }
    }
}
