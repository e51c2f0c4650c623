package net.iic.engine.internal.claims;

import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import net.iic.engine.evidence.Justification;
import net.iic.engine.internal.checker.ClaimChecker;
import net.iic.engine.internal.listing.Firings;
import net.iic.engine.internal.listing.TransitionTable;
import net.iic.engine.internal.run.Budget;
import net.iic.engine.internal.run.Technique;
import net.iic.engine.model.Ceiling;
import net.iic.engine.model.Claim;
import net.iic.engine.model.Net;
import net.iic.engine.model.Place;
import net.iic.engine.model.Step;
import net.iic.engine.model.Tokens;
import net.iic.engine.model.Transfer;
import net.iic.engine.model.Transition;

/**
 * Looks for unbounded places in the tree of Karp and Miller, where a place that a loop raises gets the value omega. It
 * accelerates only loops that the checker can repeat, so on nets with transfers, ceilings or channels it may miss some.
 */
final class PumpSearch implements Technique<Conclusion> {
    static final String NAME = "pumping";
    /** Stands for any number of tokens; whatever is near it after a step counts as omega too. */
    private static final long OMEGA = 1L << 44;
    private static final int MOST_ANCESTORS = 1_000;
    /** The first nodes are taken breadth first, for short traces; later every other one goes deep. */
    private static final int BROAD_NODES = 2_000;
    private static final long MOST_BYTES = Runtime.getRuntime().maxMemory() / 16;

    private final Knowledge known;
    private final Net net;
    private final TransitionTable table;
    private final Firings firings;
    private final Budget budget;
    private final BitSet wanted = new BitSet();
    private final Set<Tokens> seen = new HashSet<>();
    private final Deque<Node> agenda = new ArrayDeque<>();
    private final SplittableRandom random = new SplittableRandom(1);
    private int expanded;
    private long bytes;

    PumpSearch(Knowledge known, Tokens places, Budget budget) {
        this.known = known;
        this.budget = budget;
        net = known.net();
        table = known.space().table(budget);
        firings = new Firings(table);
        IntStream.range(0, places.size()).map(places::place).forEach(wanted::set);
    }

    static boolean isOmega(long tokens) {
        return tokens >= OMEGA / 2;
    }

    @Override
    public Optional<Conclusion> advance(long units) {
        if (expanded++ == 0) {
            addRoot(false);
            addRoot(true);
        }
        long[] limits = known.limits();
        IntStream.range(0, limits.length).filter(place -> limits[place] != Knowledge.UNLIMITED).forEach(wanted::clear);
        for (long end = budget.work() + units; budget.work() < end && !isExhausted(); expanded++) {
            expand(expanded < BROAD_NODES || expanded % 2 == 0 ? agenda.removeFirst() : agenda.removeLast());
        }
        return Optional.empty();
    }

    @Override
    public boolean isExhausted() {
        return expanded > 0 && (agenda.isEmpty() || wanted.isEmpty() || bytes > MOST_BYTES);
    }

    /** More tokens are better, unless a ceiling tests their place; so such places are also tried at their least. */
    private void addRoot(boolean sparesCeilings) {
        long[] state = firings.stateOf(Tokens.NONE);
        for (int index = 0; index < table.places(); index++) {
            Place place = net.places().get(index);
            if (place.most() >= OMEGA / 4 && !place.isOpen() || place.least() >= OMEGA / 4) {
                return;
            }
            state[index] = sparesCeilings && table.hasCeiling(index) ? place.least() : Math.min(place.most(), OMEGA);
        }
        add(new Node(null, state, null, null, null, null));
    }

    private void expand(Node node) {
        budget.spend(3L * table.size());
        int offset = expanded < BROAD_NODES ? 0 : random.nextInt(Math.max(1, table.size()));
        for (int count = 0; count < table.size(); count++) {
            int transition = (count + offset) % table.size();
            if (table.admits(transition, node.state()) && !sharesOutOmega(transition, node.state())) {
                firings.forEachFiring(transition, node.state(), budget, (step, next) -> {
                    for (int place = 0; place < table.places(); place++) {
                        next[place] = isOmega(next[place]) ? OMEGA : next[place];
                    }
                    add(accelerated(new Node(node, next, step, null, null, null)));
                });
            }
        }
        firings.forEachLoss(node.state(), budget, (loss, next) -> add(new Node(node, next, null, loss, null, null)));
    }

    private boolean sharesOutOmega(int transition, long[] state) {
        return net.transitions().get(transition).transfers().stream()
                .anyMatch(transfer -> transfer.choices().size() > 1 && isOmega(state[transfer.source()]));
    }

    private Node accelerated(Node node) {
        Node ancestor = node.parent();
        for (int distance = 0; ancestor != null && distance < MOST_ANCESTORS; distance++) {
            if (ancestor.loss() == null && isBelow(ancestor.state(), node.state()) && canRepeat(ancestor, node)) {
                long[] state = node.state().clone();
                long[] gain = new long[table.places()];
                for (int place = 0; place < gain.length; place++) {
                    gain[place] = isOmega(state[place]) ? 0 : state[place] - ancestor.state()[place];
                    state[place] = gain[place] > 0 ? OMEGA : state[place];
                }
                return new Node(node.parent(), state, node.firing(), null, ancestor, Tokens.ofDense(gain));
            }
            ancestor = ancestor.parent();
        }
        return node;
    }

    /** Tells whether the channels are the same, no place has fewer tokens, and a finite one has more. */
    private boolean isBelow(long[] before, long[] after) {
        boolean grows = false;
        int field = 0;
        for (; field < before.length && (field < table.places() ? before[field] <= after[field]
                : before[field] == after[field]); field++) {
            grows |= before[field] < after[field] && !isOmega(after[field]);
        }
        budget.spend(4 + field);
        return grows && field == before.length;
    }

    private boolean canRepeat(Node start, Node end) {
        for (Node node = end; node != start; node = node.parent()) {
            budget.spend(8);
            if (node.firing() != null) {
                Transition transition = net.transitions().get(node.firing().transition());
                IntPredicate varies =
                        place -> start.state()[place] != end.state()[place] || isOmega(end.state()[place]);
                if (transition.atMost().stream().mapToInt(Ceiling::place).anyMatch(varies)
                        || transition.transfers().stream().mapToInt(Transfer::source).anyMatch(varies)) {
                    return false;
                }
            }
        }
        return true;
    }

    private void add(Node node) {
        budget.spend(100 + 6L * node.state().length);
        Tokens key = Tokens.ofDense(node.state());
        if (!seen.add(key)) {
            return;
        }
        long size = 200 + 8L * node.state().length + 12L * key.size();
        bytes += size;
        budget.retain(size);
        boolean hasNews = false;
        for (int place = wanted.nextSetBit(0); place >= 0; place = wanted.nextSetBit(place + 1)) {
            if (isOmega(node.state()[place]) && (node.parent() == null || !isOmega(node.parent().state()[place]))) {
                hasNews = true;
                report(place, node);
            }
        }
        if (hasNews || node.loopStart() != null) {
            agenda.addFirst(node);
        } else {
            agenda.addLast(node);
        }
    }

    private void report(int place, Node node) {
        Justification evidence = new PumpingRun(net, budget).to(place, node);
        Claim claim = new Claim.BoundedSum("", Tokens.of(place, 1));
        if (ClaimChecker.findFlaw(net, claim, false, evidence, budget::tick).isEmpty()) {
            known.learnPump(place, evidence);
            wanted.clear(place);
        }
    }

    /**
     * A node of the tree.
     *
     * @param parent null at a root
     * @param state as {@link Firings} has it
     * @param firing the step from the parent, unless that is a loss
     * @param loss the step from the parent, unless that is a firing
     * @param loopStart the ancestor from which the steps to this node can be repeated, or null
     * @param gain what one round of that loop adds to the places that it has made omega
     */
    record Node(Node parent, long[] state, Step.Fire firing, Step.Loss loss, Node loopStart, Tokens gain) {
    }
}
