package net.iic.dsl.internal.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

import net.iic.dsl.Element;
import net.iic.engine.evidence.Justification;
import net.iic.engine.evidence.Trace;
import net.iic.engine.model.Simulator;
import net.iic.engine.model.Step;

/** Lays a trace out as a table: a row for each step or loop, with the new value of whatever it changes. */
public final class TraceText {
    private static final int FIRST_STEPS = 25;
    private static final int LAST_STEPS = 15;
    private static final int MOST_VALUES = 16;
    private static final int WIDEST_ACTION = 32;
    private static final String UNKNOWN_STATE = "(not computed)";

    private final NetText text;
    private final Detail detail;
    private final int mostValues;
    private final TraceFollower cursor;
    private final List<Row> rows = new ArrayList<>();

    private TraceText(NetText text, Trace trace, Detail detail) {
        this.text = text;
        this.detail = detail;
        mostValues = detail.limit(MOST_VALUES);
        cursor = new TraceFollower(text.net(), trace.initial());
    }

    /** Returns the rows for the trace that the evidence must have, its last losses, and one round of its loop. */
    public static List<Row> rows(NetText text, Justification evidence, Detail detail) {
        Trace trace = evidence.trace().orElseThrow();
        TraceText table = new TraceText(text, trace, detail);
        table.addState("at first");
        table.addSteps(trace.steps(), 0, "");
        for (Step.Loss loss : evidence.lostAtEnd()) {
            table.cursor.lose(loss);
            table.addLoss(loss, "");
        }
        if (!evidence.loop().isEmpty()) {
            table.rows.add(new Row("", "again and again:", "", Optional.empty()));
            table.addSteps(evidence.loop(), trace.steps().size(), "  ");
            table.addState("after one round");
        } else if (!trace.steps().isEmpty()) {
            table.addState("at last");
        }
        return table.rows;
    }

    /** Returns the {@link #rows} as aligned and indented lines. */
    public static List<String> lines(NetText text, Justification evidence, Detail detail) {
        List<Row> rows = rows(text, evidence, detail);
        int numbers = 0;
        int actions = 0;
        for (Row row : rows) {
            numbers = Math.max(numbers, row.number().length());
            actions = Math.max(actions, row.effect().isEmpty() ? 0 : Math.min(WIDEST_ACTION, row.action().length()));
        }
        List<String> lines = new ArrayList<>();
        for (Row row : rows) {
            lines.add((" ".repeat(2 + numbers - row.number().length()) + row.number() + "  "
                    + Wording.pad(row.action(), actions) + "  " + row.effect()).stripTrailing());
        }
        return lines;
    }

    private void addState(String title) {
        Optional<Simulator> state = cursor.state();
        rows.add(new Row("", title, state.isEmpty() ? UNKNOWN_STATE : text.state(state.get(), mostValues),
                Optional.empty()));
    }

    private void addSteps(List<Step> steps, int earlier, String indent) {
        for (int index = 0; index < steps.size(); index++) {
            Step step = steps.get(index);
            if (isShown(index, steps.size(), indent)) {
                Optional<Simulator> before = cursor.state();
                List<Step.Move> moves = cursor.take(step);
                add(Integer.toString(earlier + index + 1), indent, step, changes(before, cursor.state()), moves);
            } else {
                cursor.take(step);
            }
        }
    }

    /** Tells whether a step is listed, and adds the row that stands for those that are not. */
    private boolean isShown(int index, int size, String indent) {
        int hidden = size - FIRST_STEPS - LAST_STEPS;
        if (detail.isFull() || hidden < 2 || index < FIRST_STEPS || index >= size - LAST_STEPS) {
            return true;
        }
        if (index == FIRST_STEPS) {
            rows.add(new Row("", indent + "... " + hidden + " more" + detail.advice(), "", Optional.empty()));
        }
        return false;
    }

    private void add(String number, String indent, Step step, String effect, List<Step.Move> moves) {
        if (step instanceof Step.Repeat loop) {
            rows.add(new Row(number, indent + "repeat " + Wording.plainCount(loop.times(), "time") + ":", effect,
                    Optional.empty()));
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
            addLoss(loss, indent);
        }
        Optional<Element> transition = Optional.of(new Element(Element.Kind.TRANSITION, firing.transition()));
        rows.add(new Row(number, indent + text.transition(firing.transition()), effect, transition));
        for (Step.Move move : moves) {
            if (move.count() > 0) {
                rows.add(new Row("", "", text.move(firing.transition(), move), transition));
            }
        }
    }

    private void addLoss(Step.Loss loss, String indent) {
        rows.add(new Row("", indent + "(loss)", text.loss(loss),
                Optional.of(new Element(Element.Kind.CHANNEL, loss.channel()))));
    }

    private String changes(Optional<Simulator> before, Optional<Simulator> after) {
        if (before.isEmpty() || after.isEmpty()) {
            return UNKNOWN_STATE;
        }
        List<Element> changed = text.differences(before.get(), after.get());
        return changed.isEmpty() ? "no change" : text.values(after.get(), changed, mostValues);
    }

    /**
     * One row of the table. Any of its texts may be empty.
     *
     * @param number of the step, where a loop counts as one
     * @param action a transition or a heading, indented within a loop
     * @param effect the new values, or a note
     * @param subject the transition that fires, or the channel that loses a message
     */
    public record Row(String number, String action, String effect, Optional<Element> subject) {
        /** Tells whether the row gives a whole state, and no step. */
        public boolean isState() {
            return number.isEmpty() && subject.isEmpty() && !effect.isEmpty();
        }

        /** Words the row outside a table, as in {@code 2. enter: lock = 0, critical = 1}. */
        public String inOneLine() {
            String separator = action.isEmpty() || effect.isEmpty() ? "" : action.endsWith(":") ? " " : ": ";
            return (number.isEmpty() ? "" : number + ". ") + action + separator + effect;
        }
    }
}
