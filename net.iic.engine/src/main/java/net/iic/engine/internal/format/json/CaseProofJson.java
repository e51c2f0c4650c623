package net.iic.engine.internal.format.json;

import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.SortedMap;
import java.util.TreeMap;
import net.iic.engine.internal.format.json.Json.Mismatch;
import net.iic.engine.internal.format.text.Texts;
import net.iic.engine.internal.logic.LinearForm;
import net.iic.engine.internal.proof.Case;
import net.iic.engine.internal.proof.CaseProof;
import net.iic.engine.internal.proof.Term;
import net.iic.engine.model.Channel;
import net.iic.engine.model.Net;
import net.iic.engine.model.Word;

/** A proof of the kind {@code cases} as JSON. */
final class CaseProofJson {
    static final String KIND = "cases";

    private CaseProofJson() {
    }

    /** Adds all members but {@code kind} to the open object. */
    static void write(CaseProof proof, Net net, JsonWriter json) throws IOException {
        json.name("invariant");
        new EvidenceWriter(net, json).value(proof.invariant());
        json.name("terms").beginArray();
        for (Term term : proof.terms()) {
            json.beginObject();
            write(term, net, json);
            json.endObject();
        }
        json.endArray().name("cases").beginArray();
        for (Case each : proof.cases()) {
            json.beginObject();
            write("literals", each.literals(), json);
            json.name("reason").value(each.reason().id());
            if (each.reason() == Case.Reason.SUM) {
                json.name("factors").beginArray();
                for (long factor : each.factors()) {
                    json.value(factor);
                }
                json.endArray();
            }
            json.endObject();
        }
        json.endArray();
    }

    private static void write(Term term, Net net, JsonWriter json) throws IOException {
        if (term instanceof Term.AtLeast atom) {
            json.name("sum").beginObject();
            for (int entry = 0; entry < atom.sum().size(); entry++) {
                json.name(net.places().get(atom.sum().place(entry)).name()).value(atom.sum().weight(entry));
            }
            json.endObject().name("least").value(atom.least());
        } else if (term instanceof Term.Contains atom) {
            Channel channel = net.channels().get(atom.word().channel());
            json.name("channel").value(channel.name()).name("contains").beginArray();
            for (int message : atom.word().messages()) {
                json.value(channel.messages().get(message));
            }
            json.endArray();
        } else if (term instanceof Term.CanWithdraw atom) {
            json.name("canWithdraw").value(net.transitions().get(atom.transition()).name());
        } else {
            write("all", ((Term.All) term).literals(), json);
        }
    }

    private static void write(String key, int[] literals, JsonWriter json) throws IOException {
        json.name(key).beginArray();
        for (int literal : literals) {
            json.value(literal);
        }
        json.endArray();
    }

    static CaseProof read(Json proof, Net net) throws Mismatch {
        List<Term> terms = new ArrayList<>();
        for (Json term : proof.get("terms").items()) {
            terms.add(term(term, net, terms.size()));
        }
        List<Case> cases = new ArrayList<>();
        for (Json each : proof.get("cases").items()) {
            List<Json> items = each.get("factors").items();
            long[] factors = new long[items.size()];
            for (int index = 0; index < factors.length; index++) {
                factors[index] = items.get(index).natural();
            }
            cases.add(new Case(literals(each.get("literals"), terms.size()), reason(each.get("reason")), factors));
        }
        return new CaseProof(new EvidenceReader(net).invariant(proof.get("invariant")), terms, cases);
    }

    private static Term term(Json term, Net net, int earlierTerms) throws Mismatch {
        if (term.has("all")) {
            return new Term.All(literals(term.get("all"), earlierTerms));
        }
        if (term.has("canWithdraw")) {
            String name = term.get("canWithdraw").text();
            return new Term.CanWithdraw(EvidenceReader.known(net.transitionIndex(name), "transition", name));
        }
        if (term.has("channel")) {
            String name = term.get("channel").text();
            int channel = EvidenceReader.known(net.channelIndex(name), "channel", name);
            List<Integer> messages = new ArrayList<>();
            for (Json message : term.get("contains").items()) {
                int index = net.channels().get(channel).messages().indexOf(message.text());
                messages.add(EvidenceReader.known(index < 0 ? OptionalInt.empty() : OptionalInt.of(index), "message",
                        message.text()));
            }
            return new Term.Contains(new Word(channel, messages));
        }
        SortedMap<Integer, Long> weights = new TreeMap<>();
        for (Json weight : term.get("sum").members()) {
            weights.put(EvidenceReader.known(net.placeIndex(weight.key()), "place", weight.key()), weight.integer());
        }
        return new Term.AtLeast(LinearForm.of(weights), term.get("least").integer());
    }

    private static int[] literals(Json array, int terms) throws Mismatch {
        List<Json> items = array.items();
        int[] literals = new int[items.size()];
        for (int index = 0; index < literals.length; index++) {
            long literal = items.get(index).integer();
            if (literal == 0 || literal > terms || literal < -terms) {
                throw new Mismatch("the proof uses term " + literal + ", which it has not defined");
            }
            literals[index] = (int) literal;
        }
        return literals;
    }

    private static Case.Reason reason(Json word) throws Mismatch {
        for (Case.Reason reason : Case.Reason.values()) {
            if (reason.id().equals(word.text())) {
                return reason;
            }
        }
        throw new Mismatch("this release knows no reason " + Texts.quote(word.text()) + " for a case");
    }
}
