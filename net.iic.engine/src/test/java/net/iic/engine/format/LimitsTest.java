package net.iic.engine.format;

import static net.iic.engine.format.Inputs.assertRefused;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.RandomAccessFile;
import java.nio.file.Path;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

import net.iic.engine.internal.format.text.Limits;

class LimitsTest {
    @Test
    void theLargestNumberIsReadAndTheNextIsRefused() throws InputException {
        String spec = "vars a rules init a = %s target a >= 1";
        String pnml = "<net><place id='a' initialMarking='%s'/></net>";
        for (String[] file : new String[][] {{"m.spec", spec}, {"m.pnml", pnml}}) {
            assertEquals(Limits.NUMBER,
                    Inputs.read(file[0], file[1].formatted(Limits.NUMBER)).model().net().leastInitial().total());
            assertRefused(1, "larger than the limit", () -> Inputs.read(file[0], file[1].formatted(Long.MAX_VALUE)));
        }
    }

    @Test
    void sumsDoNotWrapAround() {
        String arc = "<arc source='p' target='t' weight='" + Limits.NUMBER + "'/>";
        assertRefused(1, "64 bits",
                () -> Inputs.read("m.pnml", "<net><place id='p'/><transition id='t'/>" + arc + arc + "</net>"));
        assertRefused(1, "64 bits", () -> Inputs.read("m.spec",
                "vars a b rules true -> a' = a - " + Limits.NUMBER + ", b' = a + a; init a = 0 target a >= 1"));
    }

    @Test
    void nestingIsLimited() {
        assertRefused(1, "nested deeper", () -> Inputs.read("m.pnml", "<net>" + "<page>".repeat(100_000)));
        assertRefused(1, "nested deeper", () -> Inputs.read("m.pnml", "<net><name>" + "<text>".repeat(100_000)));
    }

    @Test
    void namesAreLimited() {
        String name = "a".repeat(Limits.NAME_LENGTH + 1);
        assertRefused(1, "longer than the limit", () -> Inputs.read("m.spec", "vars " + name));
        assertRefused(1, "longer than the limit", () -> Inputs.read("m.pnml", "<net><place id='" + name + "'/></net>"));
    }

    @Test
    void aShortFileCannotDeclareBillionsOfStates() {
        assertRefused(1, "than the limit", () -> Inputs.read("m.tts", "4000000000 1\n0|0"));
    }

    @Test
    void aHugeFileIsRefusedUnread(@TempDir Path folder) throws Exception {
        Path file = folder.resolve("huge.spec");
        try (RandomAccessFile sparse = new RandomAccessFile(file.toFile(), "rw")) {
            sparse.setLength(Limits.FILE_BYTES + 1);
        }
        assertRefused(1, "limit of 512 MiB", () -> ModelReader.read(file));
        assertRefused(1, "limit of 64 MiB", () -> TextFiles.read(file));
    }

    @Test
    void aLongChainOfReferencesNeedsNoStack() throws InputException {
        StringBuilder text = new StringBuilder("<net><transition id='t'/><arc source='r0' target='t'/>");
        for (int link = 0; link < 50_000; link++) {
            text.append("<referencePlace id='r" + link + "' ref='r" + (link + 1) + "'/>");
        }
        Reading reading = Inputs.read("m.pnml", text + "<place id='r50000'/></net>");
        assertEquals(1, reading.model().net().transitions().get(0).consume().get(0));
    }
}
