package net.iic.engine.internal.format.json;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;

import net.iic.engine.evidence.Invariant;
import net.iic.engine.evidence.Trace;
import net.iic.engine.internal.format.json.Json.Mismatch;
import net.iic.engine.internal.format.text.Texts;
import net.iic.engine.model.Net;
import net.iic.engine.model.Step;
import net.iic.engine.model.Tokens;
import net.iic.engine.model.Transfer;
import net.iic.engine.model.Transition;
import net.iic.engine.model.Word;

/** Undoes {@link EvidenceWriter}, for a net that may have changed since. It resolves names, and judges nothing else. */
public final class EvidenceReader {
    private final Net net;

    /** Looks names up in this net. */
    public EvidenceReader(Net net) {
        this.net = net;
    }

    /** Reads the value of {@code trace}. */
    public Trace trace(Json trace) throws Mismatch {
        return new Trace(tokens(trace.get("initial").members(), Map.of()), steps(trace.get("steps")));
    }

    List<Step> steps(Json array) throws Mismatch {
        List<Step> steps = new ArrayList<>();
        for (Json step : array.items()) {
            steps.add(step.has("repeat") ? new Step.Repeat(step.get("repeat").natural(), steps(step.get("steps")))
                    : firing(step));
        }
        return steps;
    }

    private Step.Fire firing(Json step) throws Mismatch {
        int transition = transition(step.get("transition").text());
        List<Step.Move> moves = new ArrayList<>();
        for (Json move : step.get("transfers").items()) {
            moves.add(move(net.transitions().get(transition), move));
        }
        return new Step.Fire(transition, moves, losses(step.get("lost")));
    }

    List<Step.Loss> losses(Json array) throws Mismatch {
        List<Step.Loss> lost = new ArrayList<>();
        for (Json loss : array.items()) {
            int channel = channel(loss.get("channel").text());
            int position = (int) Math.min(loss.get("position").natural(), Integer.MAX_VALUE);
            lost.add(new Step.Loss(channel, position, message(channel, loss.get("message").text())));
        }
        return lost;
    }

    private Step.Move move(Transition transition, Json move) throws Mismatch {
        String from = move.get("from").text();
        int source = place(from);
        Tokens choice = tokens(move.get("to").members(), Map.of());
        for (Transfer transfer : transition.transfers()) {
            if (transfer.source() == source && transfer.choices().contains(choice)) {
                return new Step.Move(source, transfer.choices().indexOf(choice), move.get("count").natural());
            }
        }
        throw new Mismatch("transition " + Texts.quote(transition.name()) + " has no transfer that takes the tokens of "
                + Texts.quote(from) + " where the trace does");
    }

    /** Reads the value of {@code invariant}. */
    public Invariant invariant(Json invariant) throws Mismatch {
        List<Tokens> sums = new ArrayList<>();
        Map<String, Integer> sumIndices = new HashMap<>();
        for (Json sum : invariant.get("sums").members()) {
            sumIndices.put(sum.key(), net.places().size() + sums.size());
            sums.add(tokens(sum.members(), Map.of()));
        }
        List<Invariant.Exclusion> excluded = new ArrayList<>();
        for (Json entry : invariant.get("excluded").items()) {
            List<Json> counts = new ArrayList<>();
            List<Word> words = new ArrayList<>();
            for (Json member : entry.members()) {
                if (member.isObject()) {
                    addWords(member, words);
                } else {
                    counts.add(member);
                }
            }
            excluded.add(new Invariant.Exclusion(tokens(counts, sumIndices), words));
        }
        List<Invariant.Bound> bounds = new ArrayList<>();
        for (Json bound : invariant.get("bounds").items()) {
            Tokens weights = tokens(bound.get("weights").members(), sumIndices);
            bounds.add(new Invariant.Bound(weights, bound.get("max").integer()));
        }
        return new Invariant(sums, excluded, bounds);
    }

    private void addWords(Json channels, List<Word> words) throws Mismatch {
        for (Json word : channels.members()) {
            int channel = channel(word.key());
            List<Integer> messages = new ArrayList<>();
            for (Json message : word.items()) {
                messages.add(message(channel, message.text()));
            }
            words.add(new Word(channel, messages));
        }
    }

    private Tokens tokens(List<Json> counts, Map<String, Integer> sums) throws Mismatch {
        Tokens.Builder tokens = Tokens.builder();
        for (Json count : counts) {
            String name = count.key();
            tokens.add(sums.containsKey(name) ? sums.get(name) : place(name), count.natural());
        }
        return tokens.build();
    }

    int place(String name) throws Mismatch {
        return known(net.placeIndex(name), "place", name);
    }

    int transition(String name) throws Mismatch {
        return known(net.transitionIndex(name), "transition", name);
    }

    private int channel(String name) throws Mismatch {
        return known(net.channelIndex(name), "channel", name);
    }

    private int message(int channel, String name) throws Mismatch {
        int index = net.channels().get(channel).messages().indexOf(name);
        return known(index < 0 ? OptionalInt.empty() : OptionalInt.of(index), "message", name);
    }

    static int known(OptionalInt index, String kind, String name) throws Mismatch {
        if (index.isEmpty()) {
            throw new Mismatch("the evidence names the " + kind + " " + Texts.quote(name) + ", which the model lacks");
        }
        return index.getAsInt();
    }
}
