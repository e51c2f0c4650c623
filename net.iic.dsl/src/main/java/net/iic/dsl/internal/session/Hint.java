package net.iic.dsl.internal.session;

import java.io.IOException;
import java.io.StringWriter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.stream.IntStream;

import net.iic.engine.evidence.Invariant;
import net.iic.engine.evidence.Justification;
import net.iic.engine.evidence.Trace;
import net.iic.engine.format.EvidenceJson;
import net.iic.engine.format.InputException;
import net.iic.engine.internal.format.json.Json;
import net.iic.engine.internal.format.json.JustificationJson;
import net.iic.engine.model.Channel;
import net.iic.engine.model.Net;
import net.iic.engine.model.Place;
import net.iic.engine.model.Tokens;
import net.iic.engine.model.Transition;
import net.iic.engine.model.Word;

/**
 * The last evidence for a claim, to be tried first after an edit. It is carried over by names, as in a certificate.
 * What comes out is only a guess, which the engine checks.
 *
 * @param net what the evidence is about
 * @param evidence had passed the checker for that net
 */
record Hint(Net net, Justification evidence) {
    private static final int GONE = -1;

    /** Returns as much of the evidence as can be said of the edited net, in its indices. */
    Justification carryTo(Net edited) {
        Justification carried = evidence;
        if (!keepsIndices(edited)) {
            carried = byNames(edited).orElse(Justification.NONE);
            if (carried.invariant().isEmpty() && evidence.invariant().isPresent()) {
                carried = carried.withInvariant(remainingLines(evidence.invariant().get(), edited));
            }
        }
        List<Trace> witnesses = carried.witnesses().stream().map(run -> startingIn(edited, run)).toList();
        return (carried.trace().isPresent() ? carried.withTrace(startingIn(edited, carried.trace().get())) : carried)
                .withWitnesses(witnesses);
    }

    private boolean keepsIndices(Net edited) {
        return net.channels().equals(edited.channels())
                && areRenamedAtMost(net.places(), edited.places(), Place::name, edited::placeIndex)
                && areRenamedAtMost(net.transitions(), edited.transitions(), Transition::name,
                        edited::transitionIndex);
    }

    /** Tells whether each old name is at its old index or gone; a new name at that index is then taken for a rename. */
    private static <T> boolean areRenamedAtMost(List<T> old, List<T> edited, Function<T, String> name,
            Function<String, OptionalInt> newIndex) {
        return old.size() == edited.size() && IntStream.range(0, old.size())
                .allMatch(index -> newIndex.apply(name.apply(old.get(index))).orElse(index) == index);
    }

    /** Goes through the form of a certificate, which every kind of evidence has. Fails if a name is gone. */
    private Optional<Justification> byNames(Net edited) {
        try {
            StringWriter json = new StringWriter();
            EvidenceJson.writeJustification(evidence, net, json);
            return Optional.of(JustificationJson.read(Json.parse("hint", json.toString()), edited));
        } catch (IOException | InputException | Json.Mismatch unfit) {
            return Optional.empty();
        }
    }

    /** Keeps the lines of an invariant whose names are all still there. */
    private Invariant remainingLines(Invariant invariant, Net edited) {
        int places = net.places().size();
        int[] indices = new int[places + invariant.sums().size()];
        Arrays.setAll(indices,
                place -> place < places ? edited.placeIndex(net.places().get(place).name()).orElse(GONE) : GONE);
        List<Tokens> sums = new ArrayList<>();
        for (int sum = 0; sum < invariant.sums().size(); sum++) {
            Optional<Tokens> carried = carry(invariant.sums().get(sum), indices);
            if (carried.isPresent()) {
                indices[places + sum] = edited.places().size() + sums.size();
                sums.add(carried.get());
            }
        }
        List<Invariant.Exclusion> excluded = new ArrayList<>();
        for (Invariant.Exclusion line : invariant.excluded()) {
            List<Word> words = line.words().stream().flatMap(word -> carry(word, edited).stream()).toList();
            carry(line.tokens(), indices).filter(tokens -> words.size() == line.words().size())
                    .ifPresent(tokens -> excluded.add(new Invariant.Exclusion(tokens, words)));
        }
        List<Invariant.Bound> bounds = new ArrayList<>();
        for (Invariant.Bound line : invariant.bounds()) {
            carry(line.weights(), indices).ifPresent(weights -> bounds.add(new Invariant.Bound(weights, line.max())));
        }
        return new Invariant(sums, excluded, bounds);
    }

    private static Optional<Tokens> carry(Tokens tokens, int[] indices) {
        Tokens.Builder carried = Tokens.builder();
        for (int entry = 0; entry < tokens.size(); entry++) {
            if (indices[tokens.place(entry)] == GONE) {
                return Optional.empty();
            }
            carried.add(indices[tokens.place(entry)], tokens.count(entry));
        }
        return Optional.of(carried.build());
    }

    private Optional<Word> carry(Word word, Net edited) {
        Channel channel = net.channels().get(word.channel());
        int index = edited.channelIndex(channel.name()).orElse(GONE);
        if (index == GONE) {
            return Optional.empty();
        }
        List<Integer> messages = word.messages().stream()
                .map(message -> edited.channels().get(index).messages().indexOf(channel.messages().get(message)))
                .toList();
        return messages.contains(GONE) ? Optional.empty() : Optional.of(new Word(index, messages));
    }

    /** Moves the start of a run to the nearest initial marking, since the edit may have changed those. */
    private static Trace startingIn(Net edited, Trace run) {
        long[] initial = new long[edited.places().size()];
        Arrays.setAll(initial, index -> {
            Place place = edited.places().get(index);
            return Math.max(place.least(), Math.min(place.most(), run.initial().get(index)));
        });
        return new Trace(Tokens.ofDense(initial), run.steps());
    }
}
