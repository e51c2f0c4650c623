package net.iic.engine.internal.format.json;

import java.util.ArrayList;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import net.iic.engine.evidence.Justification;
import net.iic.engine.evidence.Proof;
import net.iic.engine.internal.format.json.Json.Mismatch;
import net.iic.engine.internal.format.text.Texts;
import net.iic.engine.internal.proof.Growth;
import net.iic.engine.internal.proof.Lemmas;
import net.iic.engine.internal.proof.Lemmas.Lemma;
import net.iic.engine.internal.proof.Listing;
import net.iic.engine.internal.proof.NoReturn;
import net.iic.engine.internal.proof.Recovery;
import net.iic.engine.internal.proof.Recovery.Home;
import net.iic.engine.model.Net;
import net.iic.engine.model.Step;
import net.iic.engine.model.Tokens;

/** Undoes {@link ProofWriter}. */
final class ProofReader {
    private final Net net;
    private final int places;
    private final EvidenceReader parts;

    ProofReader(Net net) {
        this.net = net;
        places = net.places().size();
        parts = new EvidenceReader(net);
    }

    Proof read(Json proof) throws Mismatch {
        String kind = proof.get("kind").text();
        return switch (kind) {
            case "listing", "reduced-listing" -> listing(proof, !kind.equals("listing"));
            case CaseProofJson.KIND -> CaseProofJson.read(proof, net);
            case "lemmas" -> lemmas(proof);
            case "no-return" -> new NoReturn(nested(proof), places);
            case "growth" -> growth(proof);
            case "recovery" -> recovery(proof);
            default -> throw new Mismatch("this release knows no proof of the kind " + Texts.quote(kind));
        };
    }

    private Listing listing(Json proof, boolean isReduced) throws Mismatch {
        List<Integer> shown = new ArrayList<>();
        for (Json place : proof.get("shown").items()) {
            shown.add(parts.place(place.text()));
        }
        return new Listing(small(proof.get("states")), tokens(proof.get("bounds")), shown, isReduced);
    }

    private Lemmas lemmas(Json proof) throws Mismatch {
        List<Lemma> lemmas = new ArrayList<>();
        for (Json lemma : proof.get("lemmas").items()) {
            SortedMap<Integer, Long> limits = new TreeMap<>();
            for (Json limit : lemma.get("limits").members()) {
                limits.put(parts.place(limit.key()), limit.natural());
            }
            lemmas.add(new Lemma(limits, transitions(lemma.get("dead")), nested(lemma)));
        }
        return new Lemmas(lemmas, places);
    }

    private Growth growth(Json proof) throws Mismatch {
        SortedMap<Integer, Long> rounds = new TreeMap<>();
        for (Json loop : proof.get("rounds").items()) {
            rounds.put(small(loop.get("step")), loop.get("more").natural());
        }
        return new Growth(tokens(proof.get("initial")), rounds);
    }

    private Recovery recovery(Json proof) throws Mismatch {
        List<Home> homes = new ArrayList<>();
        for (Json home : proof.get("homes").items()) {
            List<List<Step>> runs = new ArrayList<>();
            for (Json run : home.get("runs").items()) {
                runs.add(parts.steps(run.get("steps")));
            }
            homes.add(new Home(tokens(home.get("marking")), runs));
        }
        List<List<Integer>> descent = new ArrayList<>();
        for (Json move : proof.get("descent").items()) {
            descent.add(transitions(move));
        }
        return new Recovery(descent, homes, nested(proof), places);
    }

    private Justification nested(Json owner) throws Mismatch {
        return owner.has("invariant") ? Justification.of(parts.invariant(owner.get("invariant")))
                : Justification.NONE.withProof(read(owner.get("proof")));
    }

    private List<Integer> transitions(Json names) throws Mismatch {
        List<Integer> transitions = new ArrayList<>();
        for (Json name : names.items()) {
            transitions.add(parts.transition(name.text()));
        }
        return transitions;
    }

    private Tokens tokens(Json counts) throws Mismatch {
        Tokens.Builder tokens = Tokens.builder();
        for (Json count : counts.members()) {
            tokens.add(parts.place(count.key()), count.natural());
        }
        return tokens.build();
    }

    private static int small(Json number) throws Mismatch {
        return (int) Math.min(number.natural(), Integer.MAX_VALUE);
    }
}
