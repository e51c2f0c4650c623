package net.iic.engine.internal.net;

import java.util.ArrayList;
import java.util.List;

import net.iic.engine.internal.run.Budget;
import net.iic.engine.model.Ceiling;
import net.iic.engine.model.Step;
import net.iic.engine.model.Tokens;
import net.iic.engine.model.Transfer;
import net.iic.engine.model.Transition;
import net.iic.engine.model.Word;

/**
 * A transition prepared for searching. Read backwards, a non-monotone guard is over-approximated: the step may first
 * drop the tokens above its ceilings, so a predecessor counts if its least marking passes them.
 */
public final class Rule {
    private final int index;
    private final Transition transition;
    private final Effect effect;
    private final TransferBasis transfers;
    private final Tokens fed;
    private final boolean plain;

    Rule(int index, Transition transition, Sums sums) {
        this.index = index;
        this.transition = transition;
        plain = transition.isPlain();
        Tokens guard = sums.extend(transition.guard());
        Tokens consume = sums.extend(transition.consume());
        Tokens produce = sums.extend(transition.produce());
        if (transition.transfers().isEmpty() && transition.withdraw().isEmpty()) {
            effect = Effect.of(guard, consume, produce);
            transfers = null;
            fed = effect.raised();
        } else {
            effect = new Effect(guard, consume, produce);
            transfers = new TransferBasis(transition);
            fed = produce.plus(transfers.targets());
        }
    }

    /** Returns the transition's index in its net. */
    public int index() {
        return index;
    }

    /** Returns the transition as it was written. */
    public Transition transition() {
        return transition;
    }

    /**
     * Returns the fixed part of the step. If the rule {@link #transfers()}, tokens are lowered before the transfers and
     * raised after them, and the two may share places.
     */
    public Effect effect() {
        return effect;
    }

    /** Returns the least marking at which the rule may fire. */
    public Tokens guard() {
        return effect.guard();
    }

    /** Tells whether the change to the marking depends on the marking. */
    public boolean transfers() {
        return transfers != null;
    }

    /** Returns the places that can gain tokens; the counts mean nothing. */
    public Tokens fed() {
        return fed;
    }

    /** Returns a basis of the states from which the rule can end above {@code after}. */
    public List<NetState> before(NetState after, Budget budget) {
        budget.spend(20 + 4L * (after.tokens().size() + guard().size()));
        if (plain) {
            return List.of(new NetState(effect.before(after.tokens()), after.words()));
        }
        List<Word> words = Subwords.before(transition, after.words());
        if (transfers == null) {
            Tokens marking = effect.before(after.tokens());
            return passesCeilings(marking) ? List.of(new NetState(marking, words)) : List.of();
        }
        List<NetState> basis = new ArrayList<>();
        for (Tokens origin : transfers.origins(after.tokens().minus(effect.raised()), budget)) {
            budget.tick();
            Tokens marking = origin.plus(effect.lowered()).max(guard());
            if (passesCeilings(marking)) {
                basis.add(new NetState(marking, words));
            }
        }
        return basis;
    }

    /** Returns how to transfer the tokens of a marking, which is in {@link #before}, to end above {@code after}. */
    public List<Step.Move> movesTowards(Tokens marking, Tokens after, Budget budget) {
        for (Transfer transfer : transition.transfers()) {
            if (transfer.choices().size() > 1) {
                return transfers.moves(marking.minus(effect.lowered()), after.minus(effect.raised()), budget);
            }
        }
        return List.of();
    }

    /** Tells whether some firing may raise a weighted sum. */
    public boolean mayRaise(Tokens weights) {
        long change = Sums.weigh(effect.raised(), weights) - Sums.weigh(effect.lowered(), weights);
        change = Math.subtractExact(change, Sums.weigh(transition.withdraw(), weights));
        for (Transfer transfer : transition.transfers()) {
            long source = weights.get(transfer.source());
            long heaviest = 0;
            for (Tokens choice : transfer.choices()) {
                heaviest = Math.max(heaviest, Sums.weigh(choice, weights));
            }
            if (heaviest > source) {
                return passesCeilings(guard());
            }
            long guaranteed = guard().get(transfer.source()) - effect.lowered().get(transfer.source());
            change = Math.subtractExact(change, Math.multiplyExact(guaranteed, source - heaviest));
        }
        return change > 0 && passesCeilings(guard());
    }

    /** Tells whether no place of a marking is above its ceiling. */
    public boolean passesCeilings(Tokens marking) {
        for (int entry = 0; entry < transition.atMost().size(); entry++) {
            Ceiling ceiling = transition.atMost().get(entry);
            if (marking.get(ceiling.place()) > ceiling.most()) {
                return false;
            }
        }
        return true;
    }

    /**
     * Returns the part of {@code a} that a generalisation must keep for the paper's second lemma to hold for this rule
     * too: with it, the transfers have the same origins, and the ceilings rule out the same predecessors.
     */
    Tokens pinned(Tokens a) {
        Tokens pinned = Tokens.NONE;
        for (int entry = 0; entry < a.size(); entry++) {
            if (transfers != null && transfers.touches(a.place(entry))) {
                pinned = pinned.max(Tokens.of(a.place(entry), a.count(entry)));
            }
        }
        for (Ceiling ceiling : transition.atMost()) {
            int place = ceiling.place();
            if (a.get(place) > 0 && ceiling.most() < Long.MAX_VALUE) {
                long surplus = effect.keepingBlocked(Tokens.of(place, ceiling.most() + 1)).get(place);
                pinned = pinned.max(Tokens.of(place, a.get(place) >= surplus ? surplus : 0));
            }
        }
        return pinned;
    }

    /** Returns what a generalisation must keep, beside {@link #pinned}, for a predecessor to stay above {@code c}. */
    Tokens keepingBlocked(Tokens c) {
        Tokens free = c;
        for (int entry = 0; transfers != null && entry < c.size(); entry++) {
            if (transfers.touches(c.place(entry))) {
                free = free.with(c.place(entry), 0);
            }
        }
        return effect.keepingBlocked(free);
    }
}
