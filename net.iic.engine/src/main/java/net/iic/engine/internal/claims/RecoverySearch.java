package net.iic.engine.internal.claims;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

import net.iic.engine.Options;
import net.iic.engine.evidence.Justification;
import net.iic.engine.evidence.Trace;
import net.iic.engine.internal.checker.RecoveryChecker;
import net.iic.engine.internal.checker.Replay;
import net.iic.engine.internal.listing.Firings;
import net.iic.engine.internal.listing.TransitionTable;
import net.iic.engine.internal.net.Effect;
import net.iic.engine.internal.net.Markings;
import net.iic.engine.internal.proof.Recovery;
import net.iic.engine.internal.proof.Recovery.Home;
import net.iic.engine.internal.run.Budget;
import net.iic.engine.internal.run.Technique;
import net.iic.engine.internal.util.IntList;
import net.iic.engine.model.Formula;
import net.iic.engine.model.Net;
import net.iic.engine.model.Simulator;
import net.iic.engine.model.Step;
import net.iic.engine.model.Tokens;
import net.iic.engine.model.Transition;

/**
 * Builds a {@link Recovery} by refinement. It asks the safety engine for a state in which the descent is stranded,
 * and looks for a way down from there. Failing that, it finds a run to the goal or to an earlier home, and makes the
 * least marking that can take this run a new home.
 * If there is no such run, the state is a point of no return. Without ceilings, and for a goal that more tokens never
 * spoil, Dickson's lemma allows only finitely many homes.
 */
final class RecoverySearch implements Technique<Conclusion> {
    static final String NAME = "recovery";
    private static final int MOST_HOMES = 2_000;
    private static final int LONGEST_DETOUR = 10_000;

    private final Knowledge known;
    private final Net net;
    private final Options options;
    private final Goal goal;
    private final Consumer<Recovery> listener;
    private final Budget budget;
    private final RecoveryChecker rules;
    private final Descent descent;
    /** Null unless the net is plain. */
    private final DetourSearch detours;
    private final List<Home> homes = new ArrayList<>();
    private final List<Formula> aboveHomes = new ArrayList<>();
    private Subtask<Justification> stranding;
    private Trace toStranded;
    private Tokens stranded;
    private Subtask<Justification> toHome;
    private Subtask<Conclusion> toGoal;
    private boolean exhausted;

    RecoverySearch(Knowledge known, Options options, Goal goal, PlaceOrder.Seeding seeding,
            Consumer<Recovery> listener, Budget budget) {
        this.known = known;
        this.options = options;
        this.goal = goal;
        this.listener = listener;
        this.budget = budget;
        net = known.net();
        rules = new RecoveryChecker(net, goal.formula(), budget::tick);
        Tokens.Builder marked = Tokens.builder();
        for (int place = 0; place < net.places().size(); place++) {
            marked.add(place, Long.signum(net.places().get(place).most()));
        }
        Tokens seeds = goal.workflow().map(workflow -> Tokens.of(workflow.sink(), 1)).orElse(marked.build());
        TransitionTable table = known.space().table(budget);
        descent = new Descent(table, PlaceOrder.towards(seeds, seeding, table, budget));
        Firings firings = new Firings(table);
        Predicate<long[]> hasArrived = marking -> Stream.concat(goal.formula().stream(), aboveHomes.stream())
                .anyMatch(end -> firings.holds(end, marking, budget));
        detours = net.features().isEmpty() ? new DetourSearch(table, descent, hasArrived, budget) : null;
    }

    @Override
    public Optional<Conclusion> advance(long units) {
        if (stranded == null) {
            if (detours == null || detours.isQuiet()) {
                findStranded(units);
            } else {
                detours.advance(units).ifPresent(this::examine);
            }
            return Optional.empty();
        }
        // A run to an earlier home makes the better home, since it needs fewer tokens than runs for all transitions.
        if (toHome != null && !toHome.hasEnded() && (toGoal.hasEnded() || toHome.work() < 4 * toGoal.work() + units)) {
            toHome.advance(units).flatMap(Justification::trace).ifPresent(this::leadHome);
            return Optional.empty();
        }
        exhausted = toGoal.hasEnded();
        Optional<Conclusion> found = exhausted ? Optional.empty() : toGoal.advance(units);
        if (found.isPresent() && !found.get().holds()) {
            return Conclusion.of(false, goal.violation(net, toStranded, found.get().evidence(), budget), NAME);
        }
        found.ifPresent(runs -> addHome(runs.evidence().trace().map(List::of).orElse(runs.evidence().witnesses()),
                false));
        return Optional.empty();
    }

    @Override
    public boolean isExhausted() {
        return exhausted;
    }

    private void findStranded(long units) {
        if (stranding == null) {
            stranding = Subtask.reaching(rules.stranded(descent.moves(), homes), known, options, budget);
        }
        Optional<Justification> answer = stranding.advance(units);
        if (answer.flatMap(Justification::trace).isEmpty()) {
            answer.ifPresent(proof -> listener.accept(
                    new Recovery(descent.moves(), homes, proof, net.places().size())));
            exhausted = stranding.hasEnded();
            return;
        }
        stranding = null;
        Trace trace = answer.get().trace().get();
        if (detours == null) {
            examine(trace);
        } else {
            detours.startAt(trace, endOf(trace));
        }
    }

    private Tokens endOf(Trace trace) {
        return Tokens.ofDense(Replay.of(net, trace, budget::tick).marking());
    }

    private void examine(Trace trace) {
        toStranded = trace;
        stranded = endOf(trace);
        Knowledge from = known.startingWith(stranded);
        toGoal = goal.examine(from, options, budget);
        toHome = homes.isEmpty() ? null : Subtask.reaching(new Formula.Any(aboveHomes), from, options, budget);
    }

    /** The start of a run to a home is often a way down, which needs far fewer tokens than the whole. */
    private void leadHome(Trace run) {
        if (detours != null && learnDetour(run)) {
            endExamination();
        } else {
            addHome(List.of(run), true);
        }
    }

    private boolean learnDetour(Trace run) {
        IntList steps = new IntList();
        unroll(run.steps(), steps);
        return detours.learn(steps.toArray(), Markings.dense(stranded, net.places().size()));
    }

    private static void unroll(List<Step> steps, IntList transitions) {
        for (int index = 0; index < steps.size() && transitions.size() < LONGEST_DETOUR; index++) {
            if (steps.get(index) instanceof Step.Repeat loop) {
                for (long round = 0; round < loop.times() && transitions.size() < LONGEST_DETOUR; round++) {
                    unroll(loop.steps(), transitions);
                }
            } else {
                transitions.add(((Step.Fire) steps.get(index)).transition());
            }
        }
    }

    private void addHome(List<Trace> runs, boolean endsAtHome) {
        Tokens least = Tokens.NONE;
        for (Trace run : runs) {
            least = least.max(needs(run, endsAtHome));
        }
        Tokens.Builder marking = Tokens.builder();
        for (int entry = 0; entry < stranded.size(); entry++) {
            int place = stranded.place(entry);
            marking.add(place, rules.isRigid(place) ? stranded.count(entry) : least.get(place));
        }
        Home home = new Home(marking.build(), runs.stream().map(Trace::steps).toList());
        // A run that reaches the goal only by losing just some messages at its end cannot be recorded.
        exhausted = homes.size() == MOST_HOMES || !net.channels().isEmpty() && !rules.leadsOn(home, homes);
        homes.add(home);
        aboveHomes.add(rules.above(home.marking()));
        endExamination();
    }

    private void endExamination() {
        stranded = null;
        toGoal.close();
        if (toHome != null) {
            toHome.close();
        }
    }

    /** Returns the tokens without which a run would not get where it does. */
    private Tokens needs(Trace run, boolean endsAtHome) {
        Optional<Effect> effect = effectOf(run.steps());
        if (effect.isEmpty()) {
            return stranded;
        }
        Tokens atEnd = Tokens.NONE;
        if (endsAtHome || goal.formula().isPresent()) {
            Tokens end = endOf(run);
            Simulator state = new Simulator(net, end);
            atEnd = !endsAtHome ? relevant(goal.formula().get(), end) : homes.stream().map(Home::marking)
                    .filter(home -> state.holds(rules.above(home))).findFirst().orElseThrow();
        }
        return effect.get().before(atEnd);
    }

    /** Returns the tokens of a marking on the places that a formula may depend on. */
    private Tokens relevant(Formula formula, Tokens marking) {
        if (formula instanceof Formula.Comparison atom) {
            Tokens places = atom.left().max(atom.right());
            Tokens.Builder tokens = Tokens.builder();
            IntStream.range(0, places.size()).map(places::place).forEach(each -> tokens.add(each, marking.get(each)));
            return tokens.build();
        }
        if (formula instanceof Formula.Enabled atom) {
            Transition transition = net.transitions().get(atom.transition());
            return transition.withdraw().isEmpty() ? marking.minus(marking.minus(transition.guard())) : marking;
        }
        return formula.parts().stream().map(part -> relevant(part, marking)).reduce(Tokens.NONE, Tokens::max);
    }

    /** Returns what steps do to the places, unless they have transfers. Halving keeps this from being quadratic. */
    private Optional<Effect> effectOf(List<Step> steps) {
        budget.spend(200);
        if (steps.isEmpty()) {
            return Optional.of(Effect.NONE);
        }
        if (steps.size() > 1) {
            int half = steps.size() / 2;
            return effectOf(steps.subList(0, half))
                    .flatMap(first -> effectOf(steps.subList(half, steps.size())).map(first::then));
        }
        if (steps.get(0) instanceof Step.Repeat loop) {
            return loop.times() == 0 ? effectOf(List.of()) : effectOf(loop.steps()).map(one -> one.times(loop.times()));
        }
        Transition transition = net.transitions().get(((Step.Fire) steps.get(0)).transition());
        return !transition.transfers().isEmpty() || !transition.withdraw().isEmpty() ? Optional.empty()
                : Optional.of(Effect.of(transition.guard(), transition.consume(), transition.produce()));
    }
}
