package net.iic.dsl.internal.session;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.locks.LockSupport;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

@Timeout(60)
class TurnsTest {
    private final List<String> events = new CopyOnWriteArrayList<>();

    /** Returns a task that does not end before the easy one has, unless it must yield. */
    private Turns.Task hard(String name) {
        return turn -> {
            while (!events.contains("easy")) {
                if (turn.mustYield()) {
                    events.add(name + " yields");
                    return false;
                }
                LockSupport.parkNanos(1_000_000);
            }
            events.add(name);
            return true;
        };
    }

    @Test
    void anEasyTaskPassesHardOnesAndTheFirstIsNeverInterrupted() {
        Turns turns = new Turns(() -> false);
        List.of("a", "b", "c").forEach(name -> turns.add(hard(name)));
        turns.add(turn -> events.add("easy"));
        turns.run();
        assertEquals(List.of("b yields", "c yields", "easy"), events.subList(0, 3));
        assertEquals(List.of("a", "b", "c"), events.stream().skip(3).sorted().toList());
    }

    @Test
    void nothingStartsAfterACancellation() {
        AtomicBoolean cancelled = new AtomicBoolean();
        Turns turns = new Turns(cancelled::get);
        turns.add(turn -> cancelled.compareAndSet(false, true));
        turns.add(turn -> events.add("late"));
        turns.run();
        assertFalse(events.contains("late"));
    }
}
