package net.iic.engine.format;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.ToLongFunction;

import org.junit.jupiter.api.Test;

import net.iic.engine.model.Model;
import net.iic.engine.model.Net;
import net.iic.engine.model.Tokens;
import net.iic.engine.model.Transition;

/** Random rules mean to the simulator what they mean to an interpreter that takes their text word for word. */
class LiteralMeaningTest {
    private static final int ROUNDS = Integer.getInteger("iic.rounds", 400);
    private static final int RULES = 4;
    private static final int STATES = 25;
    private static final int VARIABLES = 4;
    private static final int SHARED = 2;

    private final Random random = new Random(1);

    @Test
    void specRulesAreSimultaneousAssignmentsAlsoAfterWritingThemBack() throws Exception {
        int fired = 0;
        for (int round = 0; round < ROUNDS; round++) {
            StringBuilder text = new StringBuilder("vars v0 v1 v2 v3 rules\n");
            List<SpecRule> rules = new ArrayList<>();
            while (rules.size() < RULES) {
                rules.add(new SpecRule(guard(text), updates(text)));
            }
            Model model = Inputs.read("random.spec", text + "init v0 = 0 target v0 >= 1").model();
            List<Net> again = new ArrayList<>();
            for (Transition rule : model.net().transitions()) {
                Model alone = new Model(new Net(model.net().places(), List.of(rule)), model.properties());
                again.add(Inputs.read("again.spec", Inputs.write(alone, Format.SPEC)).model().net());
            }
            for (int trial = 0; trial < STATES * RULES; trial++) {
                long[] state = random.longs(VARIABLES, 0, 4).toArray();
                Set<Tokens> expected = rules.get(trial % RULES).apply(state);
                Tokens marking = Tokens.ofDense(state);
                assertEquals(expected, Successors.of(model.net(), trial % RULES, marking), text::toString);
                // MistExportTest follows the rules that need new variables.
                if (again.get(trial % RULES).places().size() == VARIABLES) {
                    assertEquals(expected, Successors.of(again.get(trial % RULES), 0, marking), text::toString);
                }
                fired += expected.size();
            }
        }
        assertTrue(fired > ROUNDS * STATES / 2, "too few rules fired to show anything");
    }

    private Predicate<long[]> guard(StringBuilder text) {
        Predicate<long[]> guard = state -> true;
        text.append("true");
        for (int atoms = random.nextInt(4); atoms > 0; atoms--) {
            int variable = random.nextInt(VARIABLES);
            int from = random.nextInt(3);
            int kind = random.nextInt(6);
            int to = kind == 0 ? from : kind == 1 ? random.nextInt(4) : Integer.MAX_VALUE;
            text.append(", v" + variable
                    + (kind == 0 ? " = " + from : kind == 1 ? " in [" + from + "," + to + "]" : " >= " + from));
            guard = guard.and(state -> from <= state[variable] && state[variable] <= to);
        }
        text.append(" -> ");
        return guard;
    }

    private List<Update> updates(StringBuilder text) {
        List<Update> updates = new ArrayList<>();
        for (int count = random.nextInt(5); count > 0; count--) {
            int variable = random.nextInt(VARIABLES);
            int[] summands = random.nextInt(3) == 0 ? new int[] {variable}
                    : random.ints(random.nextInt(4), 0, VARIABLES).toArray();
            int constant = summands.length == 0 ? random.nextInt(3) : random.nextInt(6) - 3;
            String sum = String.join("+", Arrays.stream(summands).mapToObj(summand -> "v" + summand).toList());
            text.append((updates.isEmpty() ? "v" : ", v") + variable + "'=" + sum
                    + (sum.isEmpty() || constant < 0 ? "" + constant : constant > 0 ? "+" + constant : ""));
            updates.add(new Update(variable,
                    state -> Arrays.stream(summands).mapToLong(summand -> state[summand]).sum() + constant));
        }
        text.append(";\n");
        return updates;
    }

    @Test
    void ttsRulesMoveThreadsOneByOne() throws InputException {
        int fired = 0;
        for (int round = 0; round < ROUNDS * RULES; round++) {
            char arrow = "--+~".charAt(random.nextInt(4));
            int[] ends = {random.nextInt(SHARED), random.nextInt(VARIABLES), random.nextInt(SHARED),
                random.nextInt(VARIABLES)};
            boolean mayHavePairs = arrow == '-' && (ends[0] != ends[2] || ends[1] != ends[3]);
            int[] pairs = random.ints(mayHavePairs ? 2 * random.nextInt(5) : 0, 0, VARIABLES).toArray();
            StringBuilder line = new StringBuilder(ends[0] + " " + ends[1] + " " + arrow + "> ");
            line.append(ends[2] + " " + ends[3]);
            for (int pair = 0; pair < pairs.length; pair += 2) {
                line.append(" " + pairs[pair] + " ~> " + pairs[pair + 1]);
            }
            Net net = Inputs.read("random.tts", SHARED + " " + VARIABLES + "\n" + line + "\n0|0").model().net();
            for (int trial = 0; trial < STATES / 2; trial++) {
                int shared = random.nextInt(SHARED);
                List<Integer> threads = random.ints(random.nextInt(6), 0, VARIABLES).boxed().toList();
                Set<Tokens> expected = shared == ends[0] ? step(arrow, ends, pairs, threads) : Set.of();
                assertEquals(expected, Successors.of(net, 0, marking(shared, threads)), line + " on " + threads);
                fired += expected.size();
            }
        }
        assertTrue(fired > ROUNDS * STATES / 4, "too few rules fired to show anything");
    }

    private static Set<Tokens> step(char arrow, int[] ends, int[] pairs, List<Integer> threads) {
        if (arrow == '~') {
            return Set.of(marking(ends[2], threads.stream().map(local -> local == ends[1] ? ends[3] : local).toList()));
        }
        if (!threads.contains(ends[1])) {
            return Set.of();
        }
        List<Integer> others = new ArrayList<>(threads);
        if (arrow == '-') {
            others.remove(Integer.valueOf(ends[1]));
        }
        Set<Tokens> states = Set.of(marking(ends[2], List.of(ends[3])));
        for (int local : others) {
            Set<Integer> choices = new HashSet<>();
            for (int pair = 0; pair < pairs.length; pair += 2) {
                if (pairs[pair] == local) {
                    choices.add(pairs[pair + 1]);
                }
            }
            Set<Tokens> next = new HashSet<>();
            for (int choice : choices.isEmpty() ? Set.of(local) : choices) {
                states.forEach(state -> next.add(state.plus(Tokens.of(SHARED + choice, 1))));
            }
            states = next;
        }
        return states;
    }

    private static Tokens marking(int shared, List<Integer> threads) {
        Tokens.Builder marking = Tokens.builder().add(shared, 1);
        threads.forEach(local -> marking.add(SHARED + local, 1));
        return marking.build();
    }

    private record Update(int variable, ToLongFunction<long[]> value) {
    }

    private record SpecRule(Predicate<long[]> guard, List<Update> updates) {
        Set<Tokens> apply(long[] state) {
            long[] next = state.clone();
            updates.forEach(update -> next[update.variable()] = update.value().applyAsLong(state));
            return guard.test(state) && Arrays.stream(next).allMatch(count -> count >= 0)
                    ? Set.of(Tokens.ofDense(next)) : Set.of();
        }
    }
}
