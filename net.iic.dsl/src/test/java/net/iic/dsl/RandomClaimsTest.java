package net.iic.dsl;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Map;
import java.util.Random;
import java.util.function.Predicate;
import java.util.function.ToLongFunction;
import java.util.stream.IntStream;
import net.iic.engine.model.Claim;
import net.iic.engine.model.Net;
import net.iic.engine.model.Property;
import net.iic.engine.model.Simulator;
import net.iic.engine.model.Tokens;
import org.junit.jupiter.api.Test;

/** Builds each claim as a text and as a Java predicate, and compares the two on every small marking. */
class RandomClaimsTest {
    private static final int PLACES = 3;
    private static final int MOST_TOKENS = 3;
    private static final String DECLARATIONS = "place p[" + PLACES + "] ";
    private static final int OR = 0;
    private static final int AND = 1;
    private static final int ATOM = 2;

    private final Random random = new Random(1);
    private final Net net = Texts.model(DECLARATIONS).net();

    @Test
    void theTargetIsTheConditionOrForAlwaysItsExactNegation() {
        for (int round = 0; round < 900; round++) {
            String keyword = new String[] {"never", "always", "possible"}[round % 3];
            boolean negated = "always".equals(keyword);
            Formula formula = formula(3, !negated);
            String claim = keyword + " " + formula.text();
            Property property = Texts.model(DECLARATIONS + "property x: " + claim).properties().get(0);
            Property reworded = Pn.parseProperty("x", Pn.describe(property, net), net, Map.of()).property()
                    .orElseThrow();
            assertEquals(property.kind(), reworded.kind());
            for (long[] marking : markings()) {
                Simulator state = new Simulator(net, Tokens.ofDense(marking));
                assertEquals(formula.meaning().test(marking) != negated, state.satisfies(property.target()), claim);
                assertEquals(state.satisfies(property.target()), state.satisfies(reworded.target()), claim);
            }
        }
    }

    @Test
    void anyConditionKeepsItsMeaningWhenCompiledAndWhenWorded() {
        for (int round = 0; round < 300; round++) {
            Formula formula = join(formula(2, random.nextBoolean()), mixedAtom(), random.nextBoolean());
            boolean negated = round % 2 == 0;
            String text = (negated ? "always " : "never ") + formula.text();
            Claim.Reachability claim = reachability(text);
            Claim.Reachability reworded = reachability(Pn.describe(claim, net));
            for (long[] marking : markings()) {
                Simulator state = new Simulator(net, Tokens.ofDense(marking));
                assertEquals(formula.meaning().test(marking) != negated, state.holds(claim.target()), text);
                assertEquals(state.holds(claim.target()), state.holds(reworded.target()), text);
            }
        }
    }

    private Claim.Reachability reachability(String text) {
        return (Claim.Reachability) Pn.parseClaim("x", text, net, Map.of()).claim().orElseThrow();
    }

    private Formula mixedAtom() {
        int a = random.nextInt(PLACES);
        int b = random.nextInt(PLACES);
        return compare("p[" + a + "] - 2 * p[" + b + "]", marking -> marking[a] - 2 * marking[b],
                new String[] {">=", ">", "==", "!=", "<=", "<"}[random.nextInt(6)], random.nextInt(7) - 3);
    }

    @Test
    void aGuardLetsExactlyTheMarkingsPassThatMeetIt() {
        for (int round = 0; round < 300; round++) {
            Formula guard = join(guardAtom(), guardAtom(), true);
            Net guarded = Texts.model(DECLARATIONS + "transition t: -> when " + guard.text()).net();
            for (long[] marking : markings()) {
                assertEquals(guard.meaning().test(marking),
                        new Simulator(guarded, Tokens.ofDense(marking)).propose(0).isPresent(), guard.text());
            }
        }
    }

    private static long[][] markings() {
        int base = MOST_TOKENS + 1;
        return IntStream.range(0, base * base * base)
                .mapToObj(code -> new long[] {code % base, code / base % base, code / base / base})
                .toArray(long[][]::new);
    }

    private Formula formula(int depth, boolean upward) {
        int choice = depth == 0 ? 0 : random.nextInt(6);
        if (choice == 0) {
            return atom(upward);
        }
        if (choice == 1) {
            Formula inner = formula(depth - 1, !upward);
            return new Formula("not " + inner.within(ATOM), ATOM, inner.meaning().negate());
        }
        return choice == 2 ? quantified(formula(depth - 1, upward), upward)
                : join(formula(depth - 1, upward), formula(depth - 1, upward), random.nextBoolean());
    }

    private static Formula join(Formula left, Formula right, boolean both) {
        return both ? new Formula(left.within(AND) + " and " + right.within(AND), AND,
                left.meaning().and(right.meaning()))
                : new Formula(left.text() + " or " + right.text(), OR, left.meaning().or(right.meaning()));
    }

    private Formula quantified(Formula other, boolean upward) {
        boolean all = random.nextBoolean();
        int first = random.nextInt(PLACES + 1);
        String index = "i" + random.nextInt(Integer.MAX_VALUE);
        String text = (all ? "forall(" : "exists(") + index + " in " + first + ".." + (PLACES - 1)
                + ": p[" + index + "]"
                + (upward ? " > " : " <= ") + index + " or " + other.text() + ")";
        return new Formula(text, ATOM, marking -> {
            long met = IntStream.range(first, PLACES)
                    .filter(i -> marking[i] > i == upward || other.meaning().test(marking)).count();
            return all ? met == PLACES - first : met > 0;
        });
    }

    private Formula atom(boolean upward) {
        int a = random.nextInt(PLACES);
        int b = random.nextInt(PLACES);
        int weight = random.nextInt(3);
        String sum = weight + " * p[" + a + "] + p[" + b + "]";
        ToLongFunction<long[]> value = marking -> weight * marking[a] + marking[b];
        int bound = random.nextInt(7) - 1;
        return switch (random.nextInt(5)) {
            case 0 -> compare(sum, value, upward ? ">=" : "<=", bound);
            case 1 -> compare(sum, value, upward ? ">" : "<", bound);
            case 2 -> compare(sum, value, upward ? "!=" : "==", 0);
            case 3 -> compare("2 - (" + sum + ")", marking -> 2 - value.applyAsLong(marking),
                    upward ? "<" : ">=", bound);
            default -> new Formula(bound + (upward ? " <= " : " > ") + sum + " - 1", ATOM,
                    marking -> bound <= value.applyAsLong(marking) - 1 == upward);
        };
    }

    private Formula guardAtom() {
        int place = random.nextInt(PLACES);
        int weight = 1 + random.nextInt(2);
        String operator = new String[] {">=", ">", "==", "<=", "<"}[random.nextInt(5)];
        return compare(weight + " * p[" + place + "]", marking -> weight * marking[place], operator,
                random.nextInt(4) + ("<".equals(operator) ? 1 : 0));
    }

    private static Formula compare(String sum, ToLongFunction<long[]> value, String operator, long bound) {
        return new Formula(sum + " " + operator + " " + bound, ATOM, marking -> switch (operator) {
            case ">=" -> value.applyAsLong(marking) >= bound;
            case ">" -> value.applyAsLong(marking) > bound;
            case "<=" -> value.applyAsLong(marking) <= bound;
            case "<" -> value.applyAsLong(marking) < bound;
            case "==" -> value.applyAsLong(marking) == bound;
            default -> value.applyAsLong(marking) != bound;
        });
    }

    /** Parentheses are written only where precedence needs them, so that precedence is tested too. */
    private record Formula(String text, int precedence, Predicate<long[]> meaning) {
        String within(int needed) {
            return precedence < needed ? "(" + text + ")" : text;
        }
    }
}
