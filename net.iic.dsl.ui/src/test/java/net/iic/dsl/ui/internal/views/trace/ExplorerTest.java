package net.iic.dsl.ui.internal.views.trace;

import static net.iic.dsl.ui.internal.views.Samples.CROWDED;
import static net.iic.dsl.ui.internal.views.Samples.GET_B;
import static net.iic.dsl.ui.internal.views.Samples.HEARD;
import static net.iic.dsl.ui.internal.views.Samples.LEFT;
import static net.iic.dsl.ui.internal.views.Samples.MADE;
import static net.iic.dsl.ui.internal.views.Samples.MAKE;
import static net.iic.dsl.ui.internal.views.Samples.NET;
import static net.iic.dsl.ui.internal.views.Samples.SEND_A;
import static net.iic.dsl.ui.internal.views.Samples.SEND_B;
import static net.iic.dsl.ui.internal.views.Samples.SPLIT;
import static net.iic.dsl.ui.internal.views.Samples.USE;
import static net.iic.dsl.ui.internal.views.Samples.WIPE;
import static net.iic.dsl.ui.internal.views.Samples.explore;
import static net.iic.dsl.ui.internal.views.Samples.loop;
import static net.iic.dsl.ui.internal.views.Samples.run;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import net.iic.diagram.Node;
import net.iic.diagram.Overlay;
import net.iic.dsl.Element;
import net.iic.engine.evidence.Justification;
import net.iic.engine.evidence.Trace;
import net.iic.engine.model.Claim;
import net.iic.engine.model.Condition;
import net.iic.engine.model.Formula;
import net.iic.engine.model.Net;
import net.iic.engine.model.Place;
import net.iic.engine.model.Step;
import net.iic.engine.model.Tokens;
import net.iic.engine.model.Transition;
import net.iic.engine.model.Word;
import org.junit.jupiter.api.Test;

class ExplorerTest {
    private final Explorer explorer = explore(NET, CROWDED, run(SEND_A, SEND_B,
            new Step.Fire(GET_B, List.of(), List.of(new Step.Loss(0, 0, 0))), loop(2, MAKE), USE, WIPE,
            new Step.Fire(SPLIT, List.of(new Step.Move(MADE, 0, 2), new Step.Move(MADE, 1, 1)), List.of())));
    private final TraceRows rows = TraceRows.folded(explorer.replay().steps());

    private List<String> columns(boolean hideUnchanged, String filter) {
        return explorer.columns(hideUnchanged, filter).stream().map(explorer.text()::label).toList();
    }

    private static Explorer oneFiring(List<Place> places, Transition transition, Condition target) {
        Net net = new Net(places, List.of(transition));
        return explore(net, Claim.never("p", Formula.of(target)),
                Justification.of(new Trace(net.leastInitial(), List.of(new Step.Fire(0)))));
    }

    private static Element place(int index) {
        return new Element(Element.Kind.PLACE, index);
    }

    private static List<String> effects(Explorer explorer) {
        TraceRows rows = explorer.rows(true);
        return IntStream.range(0, rows.size()).mapToObj(rows::get)
                .map(row -> explorer.action(row) + ": " + explorer.read(row).effect()).toList();
    }

    private static String csv(Explorer explorer, TraceRows rows) throws IOException {
        StringBuilder out = new StringBuilder();
        new TraceWriter(explorer, rows, () -> false).writeCsv(explorer.columns(true, ""), out);
        return out.toString();
    }

    @Test
    void columnsCanBeHiddenAndFiltered() {
        assertEquals(List.of("pool", "made", "left", "right", "spare", "wire"), columns(false, " "));
        assertEquals(List.of("made", "left", "right", "wire"), columns(true, ""));
        assertEquals(List.of("left", "spare"), columns(false, "SPA, ef"));
    }

    @Test
    void amongThousandsOfColumnsTheBrokenAndTheChangedComeFirst() {
        Explorer wide = oneFiring(IntStream.range(0, 5000).mapToObj(index -> Place.exactly("p" + index, 1)).toList(),
                Transition.named("t").consume(4000, 1).build(), Condition.atLeast(4999, 1));
        assertEquals(List.of(place(4000), place(4999)), wide.columns(true, ""));
        assertEquals(List.of(place(4999), place(4000), place(0)), wide.columns(false, "").subList(0, 3));
        assertEquals(5000, wide.columns(false, "").size());
    }

    @Test
    void onlyTheLastRowMarksTokensAndOnlyThoseOfASatisfiedAlternative() {
        assertEquals(Set.of(), explorer.read(rows.get(rows.size() - 2)).marked());
        assertEquals(Set.of(place(LEFT)), explorer.read(rows.get(rows.size() - 1)).marked());
        Explorer choice = oneFiring(List.of(Place.exactly("a", 1), Place.exactly("b", 1), Place.exactly("c", 0)),
                Transition.named("t").build(), new Condition.Any(List.of(Condition.atLeast(0, 2),
                        new Condition.AtLeast(Tokens.ofDense(0, 1, 1), 1))));
        assertEquals(Set.of(place(1)), choice.highlights());
    }

    @Test
    void eachRowSaysWhatItDidAndThePumpingLoopIsMarked() {
        Explorer pumping = explore(NET, new Claim.Bounded("finite"),
                run(loop(2, MAKE)).withLoop(List.of(MAKE, USE)).withPlaces(List.of(LEFT)));

        assertEquals(List.of("(initial state): pool = 3, spare = 3", "2 × make: made +4", "↻ make: made +2",
                "↻ use: made -1, left +1"), effects(pumping));
    }

    @Test
    void messagesThatAreLostAtTheEndGetTheLastRow() {
        Explorer lossy = explore(NET, Claim.never("silent", Formula.not(new Formula.Contains(Word.of(0, 0)))),
                run(SEND_A).withLostAtEnd(List.of(new Step.Loss(0, 0, 0))));

        assertEquals("(messages are lost): wire loses a", effects(lossy).get(2));
        assertEquals(List.of(0), lossy.read(lossy.rows(true).get(1)).state().contents(0));
        assertEquals(List.of(), lossy.read(lossy.rows(true).get(2)).state().contents(0));
    }

    @Test
    void theDiagramGetsAGoalInGreenAndNothingBroken() {
        Explorer goal = explore(NET, HEARD, run(SEND_B));
        Overlay overlay = goal.state(TraceRows.folded(goal.replay().steps()).get(1)).overlay();
        assertEquals(Set.of(Node.transition(SEND_B.transition()), Node.channel(0)), overlay.fired());
        assertEquals(Set.of(Node.channel(0)), overlay.enabled());
        assertEquals(Set.of(), overlay.broken());
    }

    @Test
    void textShowsChangesLossesTransfersAndTheNumberOfProcesses() throws IOException {
        StringBuilder out = new StringBuilder();
        new TraceWriter(explorer, rows, () -> false).writeText(out);
        assertEquals("""
                crowded: Violated in 8 steps. The run needs 3 processes (pool = 3).
                0. (initial state): pool = 3, spare = 3
                1. sendA: wire = [a]
                2. sendB: wire = [a, b]
                3. getB (wire loses a): wire = []
                4–5. 2 × make: made = 4
                6. use: made = 3, left = 1
                7. wipe (discards 1 token of left): left = 0
                8. split (moves 2 tokens from made to left; moves 1 token from made to right): \
                made = 0, left = 2, right = 1
                """, out.toString());
    }

    @Test
    void csvHasARecordForEachStateThatIsShown() throws IOException {
        assertEquals(List.of("step,transition,made,left,right,wire,notes", "0,(initial state),0,0,0,[],",
                "1,sendA,0,0,0,[a],", "2,sendB,0,0,0,\"[a, b]\",", "3,getB,0,0,0,[],wire loses a",
                "4,make,2,0,0,[],", "5,make,4,0,0,[],"), csv(explorer, rows.toggled(4)).lines().limit(7).toList());
    }

    @Test
    void csvKeepsNamesFromBecomingFormulas() throws IOException {
        List<Place> places = List.of(Place.exactly("=1+1", 0), Place.exactly(" @x", 0), Place.exactly("a\"b\nc", 0));
        Explorer hostile = oneFiring(places, Transition.named("-t").produce(0, 1).produce(1, 1).produce(2, 1).build(),
                Condition.atLeast(0, 1));
        assertEquals("step,transition,'=1+1,' @x,\"a\"\"b\nc\",notes\r\n0,(initial state),0,0,0,\r\n1,'-t,1,1,1,\r\n",
                csv(hostile, TraceRows.folded(hostile.replay().steps())));
    }
}
