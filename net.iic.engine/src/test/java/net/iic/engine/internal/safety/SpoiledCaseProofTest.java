package net.iic.engine.internal.safety;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.io.StringWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import net.iic.engine.Engine;
import net.iic.engine.Options;
import net.iic.engine.evidence.Invariant;
import net.iic.engine.evidence.Justification;
import net.iic.engine.evidence.Proof;
import net.iic.engine.format.InputException;
import net.iic.engine.internal.analysis.NetAnalyses;
import net.iic.engine.internal.checker.ClaimChecker;
import net.iic.engine.internal.format.json.Json;
import net.iic.engine.internal.format.json.ProofJson;
import net.iic.engine.internal.listing.StateSpace;
import net.iic.engine.internal.logic.LinearForm;
import net.iic.engine.internal.proof.Case;
import net.iic.engine.internal.proof.Case.Reason;
import net.iic.engine.internal.proof.CaseProof;
import net.iic.engine.internal.proof.Term;
import net.iic.engine.internal.run.Budget;
import net.iic.engine.internal.run.Stopped;
import net.iic.engine.internal.safety.cases.CaseSearch;
import net.iic.engine.model.Claim;
import net.iic.engine.model.Formula;
import net.iic.engine.model.Net;
import net.iic.engine.model.Transition;
import net.iic.engine.model.Word;
import net.iic.engine.testing.Exploration;
import net.iic.engine.testing.NetClass;
import net.iic.engine.testing.RandomModels;
import net.iic.engine.testing.Sketch;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** The checker accepts a proof by cases only for what is true. */
class SpoiledCaseProofTest {
    private static final Invariant TRIVIAL = new Invariant(List.of(), List.of(), List.of());

    /** A proof is offered for a net with one other transition, where its target or its facts may be reachable. */
    @ParameterizedTest
    @EnumSource(NetClass.class)
    void aProofForAnotherNetIsAcceptedOnlyIfItIsStillTrue(NetClass kind) throws Exception {
        int rejected = 0;
        for (int seed = 0; seed < RandomModels.SEEDS; seed++) {
            Net net = RandomModels.of(kind, seed).net();
            Formula target = new RandomFormulas(net, seed).next(2);
            CaseProof proof = prove(net, target);
            for (int round = 0; proof != null && round < 6; round++) {
                Net other = round == 0 ? net : withForeignTransition(net, kind, 10L * seed + round);
                boolean isAccepted = accepts(other, target, throughJson(proof, other));
                assertTrue(isAccepted || round > 0, "seed " + seed);
                rejected += isAccepted ? 0 : 1;
                assertTrue(!isAccepted || Exploration.of(other).states().stream().allMatch(state ->
                        !state.holds(target) && proof.facts().stream().allMatch(state::holds)), "seed " + seed);
            }
        }
        assertTrue(rejected > RandomModels.SEEDS / 20, "only " + rejected + " were rejected");
    }

    @ParameterizedTest
    @EnumSource(Reason.class)
    void noReasonRulesOutACaseThatOccurs(Reason reason) {
        for (int seed = 0; seed < RandomModels.SEEDS; seed++) {
            Net net = RandomModels.of(NetClass.MIXED, seed).net();
            SplittableRandom random = new SplittableRandom(seed);
            Exploration seen = Exploration.of(net);
            for (int round = 0; round < 10; round++) {
                List<Term> terms = List.of(randomTerm(net, random), randomTerm(net, random));
                int[] literals = random.ints(1 + random.nextInt(2), 0, 4).map(n -> n < 2 ? n + 1 : 1 - n).toArray();
                Case claimed = new Case(literals, reason, random.longs(literals.length, -1, 3).toArray());
                List<Formula> parts = new ArrayList<>();
                for (int literal : literals) {
                    Formula atom = formulaOf(terms.get(Math.abs(literal) - 1));
                    parts.add(literal > 0 ? atom : Formula.not(atom));
                }
                Formula target = new Formula.All(parts);
                assertFalse(accepts(net, target, new CaseProof(TRIVIAL, terms, List.of(claimed)))
                        && seen.states().stream().anyMatch(state -> state.holds(target)), seed + ": " + target);
            }
        }
    }

    @Test
    void aProofWithoutItsFactsOrWithWrongFactorsIsRejected() {
        Net net = SafetyClaimsTest.philosophers(4, true).net();
        Formula deadlock = new Formula.Deadlock();
        CaseProof proof = prove(net, deadlock);
        assertTrue(accepts(net, deadlock, proof));
        assertFalse(accepts(SafetyClaimsTest.philosophers(4, false).net(), deadlock, proof));
        List<Case> withoutFacts = proof.cases().stream().filter(each -> each.reason() != Reason.INDUCTION).toList();
        assertFalse(accepts(net, deadlock, new CaseProof(TRIVIAL, proof.terms(), withoutFacts)));
        List<Case> unweighted = proof.cases().stream()
                .map(each -> new Case(each.literals(), each.reason(), new long[each.factors().length])).toList();
        assertFalse(accepts(net, deadlock, new CaseProof(TRIVIAL, proof.terms(), unweighted)));
    }

    @Test
    void aTermThatIsNotDefinedIsAFlawAndNoCrash() {
        Net net = Sketch.mutex().net();
        Case dangling = new Case(new int[] {7}, Reason.PROPAGATION, new long[0]);
        assertFalse(accepts(net, Formula.TRUE, new CaseProof(TRIVIAL, List.of(), List.of(dangling))));
        Term circular = new Term.All(new int[] {1});
        assertFalse(accepts(net, Formula.TRUE, new CaseProof(TRIVIAL, List.of(circular), List.of())));
    }

    private static CaseProof prove(Net net, Formula target) {
        Options options = Options.defaults().withEngine(Engine.IC3);
        try (Budget budget = Budget.start(options)) {
            NetAnalyses analyses = new NetAnalyses(net);
            SafetyCheck check = new SafetyCheck(analyses, new StateSpace(net), target, options);
            return new CaseByCaseIc3(check, new CaseSearch(analyses, target, budget), budget).advance(1_000_000)
                    .flatMap(solution -> solution.evidence(budget).proof()).map(CaseProof.class::cast).orElse(null);
        } catch (Stopped | ArithmeticException limit) {
            return null;
        }
    }

    private static Net withForeignTransition(Net net, NetClass kind, long seed) {
        for (long attempt = 1000 * seed;; attempt++) {
            Net donor = RandomModels.of(kind, attempt).net();
            if (donor.places().size() == net.places().size() && donor.channels().size() == net.channels().size()) {
                List<Transition> transitions = new ArrayList<>(net.transitions());
                int index = (int) (seed % Math.min(transitions.size(), donor.transitions().size()));
                transitions.set(index, donor.transitions().get(index));
                return new Net("", net.places(), net.channels(), transitions);
            }
        }
    }

    private static Proof throughJson(CaseProof proof, Net net) throws IOException, InputException, Json.Mismatch {
        StringWriter text = new StringWriter();
        ProofJson.write(proof, net, new JsonWriter(text));
        Proof read = ProofJson.read(Json.parse("proof", text.toString()), net);
        assertEquals(proof.facts(), read.facts());
        return read;
    }

    private static Term randomTerm(Net net, SplittableRandom random) {
        if (random.nextInt(5) == 0) {
            return new Term.Contains(new Word(0, random.ints(1 + random.nextInt(2), 0, 2).boxed().toList()));
        }
        LinearForm sum = LinearForm.of(random.nextInt(2), 1);
        LinearForm other = LinearForm.of(random.nextInt(net.places().size()), 1);
        return new Term.AtLeast(sum.plus(1, other, random.nextInt(-1, 2) * random.nextInt(2)), random.nextInt(-1, 4));
    }

    private static Formula formulaOf(Term term) {
        if (term instanceof Term.AtLeast atom) {
            LinearForm sum = atom.sum();
            return new Formula.Comparison(sum.side(1), Formula.Relation.AT_LEAST, sum.side(-1), atom.least());
        }
        return new Formula.Contains(((Term.Contains) term).word());
    }

    private static boolean accepts(Net net, Formula target, Proof proof) {
        Justification evidence = Justification.NONE.withProof(proof);
        return ClaimChecker.findFlaw(net, Claim.never("p", target), true, evidence, () -> { }).isEmpty();
    }
}
