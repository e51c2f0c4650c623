package net.iic.engine.internal.net;

import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.function.Predicate;

import net.iic.engine.internal.ic3.ShrinkableSystem;
import net.iic.engine.internal.run.Budget;
import net.iic.engine.model.Tokens;
import net.iic.engine.model.Word;
import net.iic.engine.wsts.WellStructuredSystem.Blocked;
import net.iic.engine.wsts.WellStructuredSystem.Predecessor;

/**
 * A net as a well-structured system. The three classes of net differ in their predecessor basis and generalisation:
 * see {@link Effect} for plain steps, {@link TransferBasis} and {@link Rule#pinned} for transfers, and {@link Subwords}
 * and {@link #withFewerMessages} for channels. An action is the index of a transition.
 */
public final class NetSystem implements ShrinkableSystem<NetState> {
    /** Shrinking a state takes time quadratic in its places, which does not matter up to here. */
    private static final int SMALL_STATE = 24;

    private final CompiledNet net;
    private final Producers producers;
    private final Budget budget;

    /** Makes the system of some of a net's rules; the others must be known never to fire. */
    public NetSystem(CompiledNet net, List<Rule> rules, Budget budget) {
        this.net = net;
        this.budget = budget;
        producers = new Producers(net, rules, budget);
    }

    /** Returns the index of this system's rules. */
    public Producers producers() {
        return producers;
    }

    @Override
    public boolean isBelow(NetState lower, NetState upper) {
        return lower.isBelow(upper);
    }

    @Override
    public boolean isBelowInitial(NetState state) {
        return state.words().isEmpty() && net.entryAboveInitial(state.tokens()) < 0;
    }

    @Override
    public Iterable<Predecessor<NetState>> predecessors(NetState state) {
        return () -> new Predecessors(state);
    }

    /** Section 4.2, "Computing generalizations": the maximum of what each blocker needs, kept out of R(0). */
    @Override
    public NetState generalise(NetState state, List<Blocked<NetState>> blocked) {
        Tokens kept = Tokens.NONE;
        for (Blocked<NetState> reason : blocked) {
            budget.tick();
            Tokens needed = net.rules().get(reason.predecessor().action()).keepingBlocked(reason.blocker().tokens());
            kept = kept.covers(needed) ? kept : kept.max(needed);
        }
        if (!net.isPlain()) {
            Producers.Cursor rules = producers.of(state);
            for (Rule rule = rules.next(); rule != null; rule = rules.next()) {
                budget.tick();
                kept = kept.max(rule.pinned(state.tokens()));
            }
        }
        if (state.words().isEmpty() && net.entryAboveInitial(kept) < 0) {
            kept = kept.max(net.leastAboveInitial(state.tokens()));
        }
        NetState general = new NetState(kept, state.words());
        return state.words().isEmpty() ? general : withFewerMessages(general, blocked);
    }

    /** The generalisation for channels: goes on to a subword for as long as the same blockers do. */
    private NetState withFewerMessages(NetState state, List<Blocked<NetState>> blocked) {
        NetState general = state;
        for (Iterator<List<Word>> shorter = Subwords.shorter(general.words()).iterator(); shorter.hasNext();) {
            NetState candidate = new NetState(general.tokens(), shorter.next());
            if (!isBelowInitial(candidate) && staysBlocked(candidate, blocked)) {
                general = candidate;
                shorter = Subwords.shorter(general.words()).iterator();
            }
        }
        return general;
    }

    private boolean staysBlocked(NetState candidate, List<Blocked<NetState>> blocked) {
        for (Predecessor<NetState> predecessor : predecessors(candidate)) {
            budget.spend(8L * blocked.size());
            if (!candidate.isBelow(predecessor.state())
                    && blocked.stream().noneMatch(reason -> reason.blocker().isBelow(predecessor.state()))) {
                return false;
            }
        }
        return true;
    }

    @Override
    public Iterable<NetState> weakenings(NetState state) {
        return () -> new Weakenings(state, budget);
    }

    @Override
    public NetState withoutGainOf(int action, NetState state) {
        Rule rule = net.rules().get(action);
        Tokens.Builder kept = Tokens.builder();
        Tokens tokens = state.tokens();
        budget.spend(4L * tokens.size());
        for (int entry = 0; entry < tokens.size(); entry++) {
            int place = tokens.place(entry);
            long most = rule.fed().get(place) == 0 ? Long.MAX_VALUE : rule.transfers() ? 0 : rule.guard().get(place);
            kept.add(place, Math.min(most, tokens.count(entry)));
        }
        return new NetState(kept.build(), Subwords.unsent(rule.transition(), state.words()));
    }

    /**
     * A step that waits for a whole family of places has a large predecessor. A place of its guard is kept only if,
     * with the tokens from outside the guard, each way to fill it is blocked.
     */
    @Override
    public NetState relevantPart(Predecessor<NetState> predecessor, Predicate<NetState> isBlocked) {
        Tokens guard = net.rules().get(predecessor.action()).guard();
        NetState state = predecessor.state();
        if (guard.size() <= SMALL_STATE || state.tokens().size() > guard.size() + SMALL_STATE) {
            return state;
        }
        Tokens.Builder others = Tokens.builder();
        for (int entry = 0; entry < state.tokens().size(); entry++) {
            int place = state.tokens().place(entry);
            others.add(place, guard.get(place) < state.tokens().count(entry) ? state.tokens().count(entry) : 0);
        }
        Tokens rest = others.build();
        Tokens.Builder kept = Tokens.builder();
        for (int entry = 0; entry < guard.size(); entry++) {
            Tokens one = Tokens.of(guard.place(entry), guard.count(entry));
            if (isNeverFilled(one, new NetState(rest.max(one), state.words()), isBlocked)) {
                kept.add(guard.place(entry), guard.count(entry));
            }
        }
        return new NetState(rest.max(kept.build()), state.words());
    }

    private boolean isNeverFilled(Tokens place, NetState state, Predicate<NetState> isBlocked) {
        Producers.Cursor rules = producers.of(new NetState(place));
        for (Rule rule = rules.next(); rule != null; rule = rules.next()) {
            for (NetState before : rule.before(state, budget)) {
                if (!state.isBelow(before) && !isBlocked.test(before)) {
                    return false;
                }
            }
        }
        return true;
    }

    /** Computes the basis rule by rule, since most queries end at one of its first elements. */
    private final class Predecessors implements Iterator<Predecessor<NetState>> {
        private final NetState state;
        private final Producers.Cursor rules;
        private Rule rule;
        private List<NetState> alongRule = Collections.emptyList();
        private int position;

        Predecessors(NetState state) {
            this.state = state;
            rules = producers.of(state);
        }

        @Override
        public boolean hasNext() {
            while (position == alongRule.size()) {
                rule = rules.next();
                if (rule == null) {
                    return false;
                }
                alongRule = rule.before(state, budget);
                position = 0;
            }
            return true;
        }

        @Override
        public Predecessor<NetState> next() {
            if (!hasNext()) {
                throw new NoSuchElementException();
            }
            return new Predecessor<>(rule.index(), alongRule.get(position++));
        }
    }
}
