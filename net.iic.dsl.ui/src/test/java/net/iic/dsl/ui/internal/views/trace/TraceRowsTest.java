package net.iic.dsl.ui.internal.views.trace;

import static net.iic.dsl.ui.internal.views.Samples.CROWDED;
import static net.iic.dsl.ui.internal.views.Samples.MAKE;
import static net.iic.dsl.ui.internal.views.Samples.NET;
import static net.iic.dsl.ui.internal.views.Samples.USE;
import static net.iic.dsl.ui.internal.views.Samples.explore;
import static net.iic.dsl.ui.internal.views.Samples.loop;
import static net.iic.dsl.ui.internal.views.Samples.replay;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.stream.IntStream;
import net.iic.dsl.internal.report.Replay;
import net.iic.engine.evidence.Justification;
import org.junit.jupiter.api.Test;

class TraceRowsTest {
    private final Replay nested = replay(MAKE, loop(2, loop(2, MAKE), USE), USE);

    private List<String> describe(TraceRows rows) {
        Explorer explorer = explore(NET, CROWDED, Justification.of(nested.trace()));
        return IntStream.range(0, rows.size()).mapToObj(rows::get)
                .map(row -> ">".repeat(row.depth()) + explorer.number(row) + " " + explorer.action(row)).toList();
    }

    @Test
    void aFoldedLoopIsOneRow() {
        assertEquals(List.of("0 (initial state)", "1 make", "2–7 2 × (2 × make, use)", "8 use"),
                describe(TraceRows.folded(nested.steps())));
    }

    @Test
    void unfoldingOpensOneLevelAndFoldingClosesAll() {
        TraceRows folded = TraceRows.folded(nested.steps());
        TraceRows open = folded.toggled(2);
        assertEquals(List.of(">2–3 2 × make", ">4 use", ">5–6 2 × make", ">7 use"), describe(open).subList(3, 7));
        assertEquals(describe(folded), describe(open.toggled(3).toggled(2)));
        assertEquals(2, open.parentOf(6));
        assertSame(open, open.toggled(1));
    }

    @Test
    void unfoldingAllGivesEachFiringItsRow() {
        TraceRows rows = TraceRows.unfolded(nested.steps());
        for (long position = 1; position <= nested.length(); position++) {
            assertEquals(position, assertInstanceOf(Row.Single.class, rows.get(rows.indexOf(position))).to());
        }
    }

    @Test
    void anyOfBillionsOfFiringsIsAFewUnfoldingsAway() {
        Replay replay = replay(loop(7_000_000_001L, MAKE, USE));
        long wanted = 9_876_543_211L;
        TraceRows rows = TraceRows.folded(replay.steps());
        for (int click = 0; click < 5; click++) {
            rows = rows.toggled(rows.indexOf(wanted));
        }
        assertEquals(new Row.Single(5, wanted - 1, MAKE), rows.get(rows.indexOf(wanted)));
        assertEquals(replay.length(), rows.get(rows.size() - 1).to());
        assertTrue(rows.size() < 1000);
        assertTrue(TraceRows.unfolded(replay.steps()).size() <= 200_000);
    }
}
