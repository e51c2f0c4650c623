package net.iic.engine.internal.format.json;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;

import com.google.gson.FormattingStyle;
import com.google.gson.stream.JsonWriter;

import net.iic.engine.evidence.Evidence;
import net.iic.engine.evidence.Invariant;
import net.iic.engine.evidence.Trace;
import net.iic.engine.model.Channel;
import net.iic.engine.model.Net;
import net.iic.engine.model.Step;
import net.iic.engine.model.Tokens;
import net.iic.engine.model.Transfer;
import net.iic.engine.model.Transition;
import net.iic.engine.model.Word;

/** Streams the traces and invariants of one net. */
public final class EvidenceWriter {
    private final Net net;
    private final JsonWriter json;
    private final List<String> sumNames = new ArrayList<>();

    /** Writes wherever {@code json} stands. */
    public EvidenceWriter(Net net, JsonWriter json) {
        this.net = net;
        this.json = json;
    }

    /** Starts one JSON value on one line. Flush the result; closing it would close {@code out}. */
    public static JsonWriter oneLine(Writer out) {
        JsonWriter json = new JsonWriter(out);
        json.setFormattingStyle(FormattingStyle.COMPACT.withSpaceAfterSeparators(true));
        return json;
    }

    /** Writes one object. */
    public void value(Evidence evidence) throws IOException {
        json.beginObject();
        if (evidence instanceof Trace trace) {
            tokens("initial", trace.initial());
            steps("steps", trace.steps());
        } else {
            invariant((Invariant) evidence);
        }
        json.endObject();
    }

    /** Adds an array of steps to the open object. */
    void steps(String key, List<Step> steps) throws IOException {
        json.name(key).beginArray();
        for (Step step : steps) {
            json.beginObject();
            if (step instanceof Step.Repeat loop) {
                json.name("repeat").value(loop.times());
                steps("steps", loop.steps());
            } else {
                firing((Step.Fire) step);
            }
            json.endObject();
        }
        json.endArray();
    }

    private void firing(Step.Fire step) throws IOException {
        Transition transition = net.transitions().get(step.transition());
        json.name("transition").value(transition.name());
        losses("lost", step.lost());
        if (!step.moves().isEmpty()) {
            json.name("transfers").beginArray();
            for (Step.Move move : step.moves()) {
                move(transition, move);
            }
            json.endArray();
        }
    }

    /** Adds an array of lost messages to the open object, unless there are none. */
    void losses(String key, List<Step.Loss> lost) throws IOException {
        if (!lost.isEmpty()) {
            json.name(key).beginArray();
            for (Step.Loss loss : lost) {
                Channel channel = net.channels().get(loss.channel());
                json.beginObject().name("channel").value(channel.name()).name("position").value(loss.position())
                        .name("message").value(channel.messages().get(loss.message())).endObject();
            }
            json.endArray();
        }
    }

    private void move(Transition transition, Step.Move move) throws IOException {
        json.beginObject().name("from").value(name(move.source()));
        for (Transfer transfer : transition.transfers()) {
            if (transfer.source() == move.source()) {
                tokens("to", transfer.choices().get(move.choice()));
            }
        }
        json.name("count").value(move.count()).endObject();
    }

    private void invariant(Invariant invariant) throws IOException {
        sumNames.clear();
        if (!invariant.sums().isEmpty()) {
            json.name("sums").beginObject();
            for (Tokens sum : invariant.sums()) {
                sumNames.add(unlikeAnyPlace(Integer.toString(sumNames.size() + 1)));
                tokens(sumNames.get(sumNames.size() - 1), sum);
            }
            json.endObject();
        }
        json.name("excluded").beginArray();
        for (Invariant.Exclusion exclusion : invariant.excluded()) {
            json.beginObject();
            counts(exclusion.tokens());
            if (!exclusion.words().isEmpty()) {
                words(exclusion.words());
            }
            json.endObject();
        }
        json.endArray().name("bounds").beginArray();
        for (Invariant.Bound bound : invariant.bounds()) {
            json.beginObject();
            tokens("weights", bound.weights());
            json.name("max").value(bound.max()).endObject();
        }
        json.endArray();
    }

    private void words(List<Word> words) throws IOException {
        json.name(unlikeAnyPlace("channels")).beginObject();
        for (Word word : words) {
            Channel channel = net.channels().get(word.channel());
            json.name(channel.name()).beginArray();
            for (int message : word.messages()) {
                json.value(channel.messages().get(message));
            }
            json.endArray();
        }
        json.endObject();
    }

    private String unlikeAnyPlace(String stem) {
        String key = stem;
        do {
            key = "$" + key;
        } while (net.placeIndex(key).isPresent());
        return key;
    }

    private void tokens(String key, Tokens tokens) throws IOException {
        json.name(key).beginObject();
        counts(tokens);
        json.endObject();
    }

    private void counts(Tokens tokens) throws IOException {
        for (int entry = 0; entry < tokens.size(); entry++) {
            json.name(name(tokens.place(entry))).value(tokens.count(entry));
        }
    }

    private String name(int place) {
        int places = net.places().size();
        return place < places ? net.places().get(place).name() : sumNames.get(place - places);
    }
}
