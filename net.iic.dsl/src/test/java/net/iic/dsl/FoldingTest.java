package net.iic.dsl;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import net.iic.engine.evidence.Invariant;
import net.iic.engine.evidence.Justification;
import net.iic.engine.evidence.Proof;
import net.iic.engine.model.Claim;
import net.iic.engine.model.Formula;
import net.iic.engine.model.Net;
import net.iic.engine.model.Tokens;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Proofs over families: the lines are few, and say exactly what the facts do. */
class FoldingTest {
    private static final String FILE = "const N = 6, OTHER = 6 place a[N], b[N], c[1..N], grid[N, N], lock, plain[6] "
            + "channel q[N] carries m[N], stop transition t[i in 0..N-1]: a[i] -> b[i] when lock == 0 ";
    private static final Compilation COMPILATION = Pn.compile(FILE);
    private static final Net NET = COMPILATION.specification().orElseThrow().net();

    /** Returns the conditions that {@code always} asks for, one for each member of a family of properties. */
    private static List<Formula> facts(String family, String condition) {
        return Texts.specification(FILE + "property p" + family + ": always possible " + condition).claims().stream()
                .map(claim -> ((Claim.AlwaysPossible) claim).goal()).toList();
    }

    private static Justification proofOf(List<Formula> facts) {
        return Justification.NONE.withProof(new Proof() {
            @Override
            public String summary() {
                return "";
            }

            @Override
            public List<Formula> facts() {
                return facts;
            }
        });
    }

    private static List<String> texts(List<InvariantLine> lines) {
        return lines.stream().map(InvariantLine::text).toList();
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            i in 0..N-1; a[i] + 2 * b[i] + lock <= 1
            i in 0..N-2; a[i] + a[i + 1] <= 1
            i in 0..N-1; a[i] + a[(i + 1) % N] <= 1
            i in 0..N-1; a[i] + b[i] + b[(i - 1) % N] == 1
            i in 1..N; c[i] + c[i % N + 1] <= 1
            i in 0..5; plain[i] <= 1
            i in 0..N-1 where i % 2 == 0; a[i] <= 1
            i in 0..N-1; a[0] + b[i] <= 1
            i in 0..N-1, j in 0..N-1; a[i] + b[j] <= 1
            i in 0..N-1, j in 0..N-1 where i != j; a[i] + b[j] <= 1
            i in 0..N-1, j in 0..N-1 where i < j; a[i] == 0 or a[j] == 0
            i in 0..N-1, j in 0..N-1, k in 0..N-1 where i < j and j < k; a[i] + a[j] + a[k] <= 2
            i in 0..N-1; 4 * a[i] + sum(j in 0..N-1 where j != i: b[j]) <= 6
            i in 0..N-1; a[i] + sum(j in 0..N-1: grid[j, i]) <= 1
            i in 0..N-1; b[i] >= sum(j in 0..i: a[j])
            i in 0..N-1; not enabled t[i]
            i in 0..N-1; not q[i] contains m[i], stop, m[(i + 1) % N]
            """)
    void theMembersOfAFamilyOfFactsBecomeTheLineThatDeclaredThem(String ranges, String condition) {
        List<Formula> facts = new ArrayList<>(facts("[" + ranges + "]", condition));
        List<String> lines = texts(COMPILATION.facts(proofOf(facts)));
        assertExact(facts);
        assertEquals(List.of("forall(" + ranges + ": " + condition + ")"), lines);
    }

    @Test
    void anInvariantIsFoldedWithItsSumsAndItsExclusions() {
        List<Invariant.Exclusion> excluded = new ArrayList<>();
        Tokens.Builder all = Tokens.builder();
        for (int index = 0; index < 6; index++) {
            excluded.add(new Invariant.Exclusion(Tokens.of(index, 1).plus(Tokens.of((index + 1) % 6, 1))));
            all.add(index, 2);
        }
        Justification evidence = Justification.of(new Invariant(List.of(), excluded,
                List.of(new Invariant.Bound(all.build(), 6))));
        assertEquals(List.of("always 2 * sum(i in 0..N-1: a[i]) <= 6",
                "always forall(i in 0..N-1: not (a[i] >= 1 and a[(i + 1) % N] >= 1))"),
                COMPILATION.facts(evidence).stream().map(InvariantLine::claim).toList());
        assertEquals("2 * sum(i in 0..5: a[i]) <= 6",
                Pn.facts(evidence, NET, COMPILATION.constants()).get(0).text());
        assertEquals("2 * sum(i in 0..N-1: a[i]) <= 6", Pn.facts(evidence, NET, Map.of("N", 6L)).get(0).text());
    }

    @Test
    void aLongClaimIsWordedWithQuantifiersAndFreshVariables() {
        String claim = "never lock >= 1 and exists(j in 0..3: enabled t[j])";
        Compilation file = Pn.compile(
                "place i, lock transition t[k in 0..3]: i -> when lock == 0 property p: " + claim);
        assertEquals(claim, file.textOf(file.specification().orElseThrow().claims().get(0)));
    }

    @Test
    void anyChoiceOfFactsIsWordedExactly() {
        Random random = new Random(5);
        List<String> conditions = List.of("a[i] + a[j] <= 1", "a[i] == 0 or b[(j + 2) % N] <= 1", "c[i + 1] != a[j]",
                "sum(k in i..j: a[k]) + b[0] <= 2", "sum(k in 0..N-1 where k != i and k != j: c[k + 1]) + lock <= 1",
                "sum(k in 0..i, l in j..N-1 where k != l: grid[k, l]) + lock <= 3", "not q[i] contains m[j]",
                "exists(k in 0..N-1 where k != i: a[k] == 0) or enabled t[j]",
                "sum(k in 0..3: grid[(i + k) % N, (j + k) % N]) <= 1");
        for (int round = 0; round < 120; round++) {
            List<Formula> facts = new ArrayList<>();
            for (int kinds = 1 + random.nextInt(2); kinds > 0; kinds--) {
                facts.addAll(facts("[i in 0..N-1, j in 0..N-1]", conditions.get(random.nextInt(conditions.size()))));
            }
            int tenthsDropped = random.nextInt(6);
            facts.removeIf(fact -> random.nextInt(10) < tenthsDropped);
            Collections.shuffle(facts, random);
            assertExact(facts);
        }
    }

    /** Inserts each line as a property, and compares all their conjuncts with the facts. */
    private static void assertExact(List<Formula> facts) {
        Set<Object> expected = new HashSet<>();
        facts.forEach(fact -> expected.add(unordered(fact)));
        for (List<InvariantLine> lines : List.of(COMPILATION.facts(proofOf(facts)),
                Pn.facts(proofOf(facts), NET, Map.of("N", 6L)))) {
            Set<Object> found = new HashSet<>();
            for (InvariantLine line : lines) {
                String condition = line.claim().startsWith("never ") ? "not (" + line.claim().substring(6) + ")"
                        : line.claim().substring("always ".length());
                Formula formula = facts("", condition).get(0);
                (formula instanceof Formula.All ? formula.parts() : List.of(formula))
                        .forEach(part -> found.add(unordered(part)));
            }
            assertEquals(expected, found, () -> texts(lines).toString());
        }
    }

    private static Object unordered(Formula formula) {
        Set<Formula> parts = new HashSet<>(formula.parts());
        return !(formula instanceof Formula.Any) ? formula : parts.size() == 1 ? parts.iterator().next() : parts;
    }
}
