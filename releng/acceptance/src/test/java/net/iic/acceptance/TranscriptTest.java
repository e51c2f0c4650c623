package net.iic.acceptance;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.api.Test;

class TranscriptTest {
    private final Transcript transcript = Transcript.parse("""
            $ iic check a.pn
            safe: holds (ic3, 3 ms)
            ...
            1 holds
            """).get(0);

    @Test
    void timesAndEnginesMayDiffer() {
        assertTrue(transcript.matches("safe: holds (forward, 1.25 s)\n1 holds\n"));
    }

    @Test
    void dotsStandForAnyLines() {
        assertTrue(transcript.matches("safe: holds (ic3, 3 ms)\n  a <= 1\n  b <= 1\n1 holds\n"));
    }

    @Test
    void anyOtherDifferenceCounts() {
        assertFalse(transcript.matches("safe: violated (ic3, 3 ms)\n1 holds\n"));
        assertFalse(transcript.matches("safe: holds (ic3, 3 ms)\n11 holds\n"));
        assertFalse(transcript.matches("safe: holds (ic3, 3 ms)\n1 holds\nand more\n"));
    }
}
