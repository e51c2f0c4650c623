package net.iic.cli.internal.check;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

import net.iic.cli.internal.io.Words;
import net.iic.engine.evidence.Trace;
import net.iic.engine.model.Channel;
import net.iic.engine.model.Net;
import net.iic.engine.model.Place;
import net.iic.engine.model.Simulator;
import net.iic.engine.model.Step;
import net.iic.engine.model.Tokens;
import net.iic.engine.model.Transfer;
import net.iic.engine.model.Transition;

/** Lays a trace out as a table: a row for each step or loop, with the new value of whatever it changes. */
final class TraceText {
    private static final int FIRST_STEPS = 25;
    private static final int LAST_STEPS = 15;
    private static final int MOST_VALUES = 16;
    private static final int WIDEST_ACTION = 32;

    private final Net net;
    private final boolean full;
    private final List<String> places = new ArrayList<>();
    private final List<String> transitions = new ArrayList<>();
    private final List<Row> rows = new ArrayList<>();

    TraceText(Net net, boolean full) {
        this.net = net;
        this.full = full;
        Set<String> clashing = new HashSet<>();
        Set<String> seen = new HashSet<>();
        for (Place place : net.places()) {
            note(place.label(), seen, clashing);
        }
        for (Place place : net.places()) {
            places.add(display(place.name(), place.label(), clashing));
        }
        seen.clear();
        clashing.clear();
        for (Transition transition : net.transitions()) {
            note(transition.label(), seen, clashing);
        }
        for (Transition transition : net.transitions()) {
            transitions.add(display(transition.name(), transition.label(), clashing));
        }
    }

    private static void note(String label, Set<String> seen, Set<String> clashing) {
        if (!seen.add(label)) {
            clashing.add(label);
        }
    }

    private static String display(String name, String label, Set<String> clashing) {
        return clashing.contains(label) && !label.equals(name) ? label + " (" + name + ")" : label;
    }

    List<String> lines(Trace trace) {
        Replay replay = new Replay(net, trace.initial());
        Simulator empty = new Simulator(net, Tokens.NONE);
        rows.add(new Row("", "at first", changes(Optional.of(empty), replay.snapshot(), "no tokens")));
        List<Step> steps = trace.steps();
        for (int index = 0; index < steps.size(); index++) {
            if (isShown(index, steps.size(), "")) {
                step(Integer.toString(index + 1), steps.get(index), replay);
            } else {
                replay.take(steps.get(index));
            }
        }
        if (!steps.isEmpty()) {
            rows.add(new Row("", "at last", changes(Optional.of(empty), replay.snapshot(), "no tokens")));
        }
        int numbers = 0;
        int actions = 0;
        for (Row row : rows) {
            numbers = Math.max(numbers, row.number().length());
            actions = Math.max(actions, row.effect().isEmpty() ? 0 : Math.min(WIDEST_ACTION, row.action().length()));
        }
        List<String> lines = new ArrayList<>();
        for (Row row : rows) {
            lines.add((" ".repeat(2 + numbers - row.number().length()) + row.number() + "  "
                    + Words.pad(row.action(), actions) + "  " + row.effect()).stripTrailing());
        }
        return lines;
    }

    /** Tells whether a step is listed, and adds the row that stands for those that are not. */
    private boolean isShown(int index, int size, String indent) {
        int hidden = size - FIRST_STEPS - LAST_STEPS;
        if (full || hidden < 2 || index < FIRST_STEPS || index >= size - LAST_STEPS) {
            return true;
        }
        if (index == FIRST_STEPS) {
            rows.add(new Row("", indent + "... " + hidden + " more; --full shows them", ""));
        }
        return false;
    }

    private void step(String number, Step step, Replay replay) {
        Optional<Simulator> before = replay.snapshot();
        List<Step.Move> moves = replay.take(step);
        add(number, "", step, changes(before, replay.snapshot(), "no change"), moves);
    }

    private void add(String number, String indent, Step step, String effect, List<Step.Move> moves) {
        if (step instanceof Step.Repeat loop) {
            rows.add(new Row(number, indent + "repeat " + Words.count(loop.times(), "time") + ":", effect));
            for (int index = 0; index < loop.steps().size(); index++) {
                Step inner = loop.steps().get(index);
                if (isShown(index, loop.steps().size(), indent + "  ")) {
                    add("", indent + "  ", inner, "", inner instanceof Step.Fire firing ? firing.moves() : List.of());
                }
            }
            return;
        }
        Step.Fire firing = (Step.Fire) step;
        for (Step.Loss loss : firing.lost()) {
            Channel channel = net.channels().get(loss.channel());
            String message = channel.messages().get(loss.message());
            rows.add(new Row("", indent + "(loss)", channel.name() + " loses " + message));
        }
        rows.add(new Row(number, indent + transitions.get(firing.transition()), effect));
        for (Step.Move move : moves) {
            if (move.count() > 0) {
                rows.add(new Row("", "", describe(move, net.transitions().get(firing.transition()))));
            }
        }
    }

    private String describe(Step.Move move, Transition transition) {
        Transfer transfer = transition.transfers().stream().filter(each -> each.source() == move.source())
                .findFirst().orElseThrow();
        Tokens choice = transfer.choices().get(move.choice());
        String tokens = Words.count(move.count(), "token");
        String source = places.get(move.source());
        if (choice.isEmpty()) {
            return "discards " + tokens + " of " + source;
        }
        if (choice.equals(Tokens.of(move.source(), 1))) {
            return "leaves " + tokens + " in " + source;
        }
        List<String> targets = new ArrayList<>();
        for (int entry = 0; entry < choice.size(); entry++) {
            targets.add((choice.count(entry) > 1 ? choice.count(entry) + " * " : "") + places.get(choice.place(entry)));
        }
        return "moves " + tokens + " from " + source + " to " + String.join(" + ", targets);
    }

    private String changes(Optional<Simulator> before, Optional<Simulator> after, String otherwise) {
        if (before.isEmpty() || after.isEmpty()) {
            return "(not computed)";
        }
        List<String> values = new ArrayList<>();
        for (int place = 0; place < places.size(); place++) {
            if (before.get().tokens(place) != after.get().tokens(place)) {
                values.add(places.get(place) + " = " + after.get().tokens(place));
            }
        }
        for (int index = 0; index < net.channels().size(); index++) {
            Channel channel = net.channels().get(index);
            List<Integer> contents = after.get().contents(index);
            if (!contents.equals(before.get().contents(index))) {
                List<String> messages = contents.stream().map(channel.messages()::get).toList();
                values.add(channel.name() + " = [" + list(messages) + "]");
            }
        }
        return values.isEmpty() ? otherwise : list(values);
    }

    private String list(List<String> values) {
        if (full || values.size() <= MOST_VALUES + 1) {
            return String.join(", ", values);
        }
        return String.join(", ", values.subList(0, MOST_VALUES)) + " and " + (values.size() - MOST_VALUES) + " more";
    }

    private record Row(String number, String action, String effect) {
    }
}
