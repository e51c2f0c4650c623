package net.iic.dsl.ui.tests.editor;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import net.iic.dsl.Pn;
import net.iic.dsl.ui.internal.preferences.Settings;
import net.iic.dsl.ui.internal.verification.Markers;
import net.iic.engine.format.ModelReader;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

/** Breaking and mending, on published benchmarks that are converted to {@code .pn}. */
class ClassicNetsTest {
    private static final String PROVED = "'target' is proved";
    private static final String VIOLATED = "'target' is violated in ";

    @Test
    void pncsacoverIsViolatedUnlessItsSecondProcessNeverStarts() throws Exception {
        NetEditor editor = convert("mist/pncsacover.spec");
        Nets.awaitMarker(editor.file(), "error", VIOLATED);

        editor.typeOver("x13 = |1|", "0");
        editor.save();
        Nets.awaitMarker(editor.file(), "info", PROVED);

        editor.typeOver("x13 = |0|", "1");
        editor.save();
        Nets.awaitMarker(editor.file(), "error", VIOLATED);
        assertEquals(1, Nets.markers(editor.file(), Markers.VERDICT).size());
    }

    @Test
    void aMedicalNetIsProvedUnlessATransitionLeaksIntoItsTarget() throws Exception {
        NetEditor editor = convert("medical/x0_AA_q1.spec.xz");
        Nets.awaitMarker(editor.file(), "info", PROVED);

        String claim = Nets.snapshot(editor.file()).orElseThrow().source().compilation().orElseThrow()
                .sourceMap().claim(0);
        String places = claim.replace("never ", "").replaceAll(" >= \\d+", "").replaceAll(" (and|or) ", " + ");
        editor.typeAtEnd("transition leak: -> " + places);
        editor.save();
        Nets.awaitMarker(editor.file(), "error", VIOLATED);

        editor.typeOver("|transition leak", "//");
        editor.save();
        Nets.awaitMarker(editor.file(), "info", PROVED);
        assertEquals(1, Nets.markers(editor.file(), Markers.VERDICT).size());
    }

    @AfterEach
    void resetPreferences() {
        Nets.resetPreferences();
    }

    private static NetEditor convert(String name) throws Exception {
        Path file = Nets.ROOT.resolve("../shared/benchmarks/classic").resolve(name);
        assumeTrue(Files.exists(file), "the benchmarks are absent");
        Nets.preferences().putInt(Settings.TIMEOUT, 3600);
        return NetEditor.on(Pn.print(ModelReader.read(file).model()));
    }
}
