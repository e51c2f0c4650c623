package net.iic.dsl.ui.tests.editor;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.util.List;
import java.util.Optional;
import net.iic.dsl.ui.internal.preferences.Settings;
import net.iic.dsl.ui.internal.verification.Markers;
import net.iic.dsl.ui.tests.harness.Desktop;
import net.iic.dsl.ui.tests.harness.Ui;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.RGB;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class InferredFactsTest {
    private static final String NET = """
            place idle = 2, busy
            place heap, ghost
            transition work: idle -> busy
            transition rest: busy -> idle + heap
            transition haunt: ghost -> idle
            """;
    private static final List<String> FACTS = List.of("≤ 2", "unbounded", "≤ 2", "≤ 0", "dead");

    @AfterEach
    void resetPreferences() {
        Nets.resetPreferences();
    }

    private static RGB colourAt(NetEditor editor, String marked) {
        int offset = editor.offsetOf(marked);
        return Ui.call(() -> Optional.ofNullable(editor.widget().getStyleRangeAtOffset(offset))
                .map(style -> style.foreground).map(Color::getRGB).orElse(null));
    }

    @Test
    void boundsAndDeadTransitionsAreShownUntilThePreferenceTurnsThemOff() throws CoreException {
        NetEditor editor = NetEditor.on(NET);
        Ui.awaitEquals(FACTS, editor::labels);
        Ui.await("grey text", () -> !colourAt(editor, "|transition haunt")
                .equals(colourAt(editor, "|transition rest")));
        Nets.awaitRest();
        assertEquals(List.of(), Nets.markers(editor.file(), Markers.VERDICT));

        Nets.preferences().putBoolean(Settings.INFER_FACTS, false);

        Ui.awaitEquals(List.of(), editor::labels);
        Ui.awaitEquals(colourAt(editor, "|transition rest"), () -> colourAt(editor, "|transition haunt"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"idle = 2|", "busy|"})
    void aClickMakesAFactAProperty(String declaration) throws CoreException {
        NetEditor editor = NetEditor.on(NET);
        Ui.awaitEquals(FACTS, editor::labels);
        int comma = editor.offsetOf("2|,");
        Ui.await("room for the bound", () -> editor.pointAt(comma + 1).x - editor.pointAt(comma - 1).x > 30);
        Point last = editor.pointAt(editor.offsetOf(declaration) - 1);

        editor.clickLabel(last.x + 34, last.y);

        Ui.await("the property", () -> editor.text().strip()
                .endsWith("always " + declaration.substring(0, 4) + " <= 2"));
        assertEquals(List.of(), editor.labels().stream().filter(FACTS::contains).toList(), "facts of the older text");
        editor.save();
        editor.awaitStatuses("proved");
    }

    @Test
    void aLineWithBoundsInItCanBeEditedAndGetsThemBack() throws CoreException {
        NetEditor editor = NetEditor.on(NET);
        Ui.awaitEquals(FACTS, editor::labels);

        editor.typeOver("idle = |2|", "3");
        Ui.awaitEquals(List.of(), editor::labels);
        editor.save();

        Ui.awaitEquals(List.of("≤ 3", "unbounded", "≤ 3", "≤ 0", "dead"), editor::labels);
    }

    @Test
    void aQuickFixDoesTheSame() throws CoreException {
        NetEditor editor = NetEditor.on(NET);
        Ui.awaitEquals(FACTS, editor::labels);
        editor.select("transition |haunt");

        Desktop.press("ctrl+1");
        Controls.choose("Insert as property: haunt dead");

        Ui.await("the property", () -> editor.text().strip().endsWith("never enabled haunt"));
    }

    @Test
    void anUnboundedPlaceOffersThePropertyThatShowsItsLoop() throws CoreException {
        NetEditor editor = NetEditor.on(NET);
        Ui.awaitEquals(FACTS, editor::labels);
        editor.select("place |heap");
        Desktop.press("ctrl+1");
        Controls.choose("Insert a property that shows why heap is unbounded");
        Ui.await("the property", () -> editor.text().strip().endsWith("bounded heap"));

        editor.save();
        editor.awaitStatuses("violated: unbounded");
        assertFalse(Nets.snapshot(editor.file()).orElseThrow().status(0).lastJudgement().orElseThrow().evidence()
                .loop().isEmpty());
    }
}
