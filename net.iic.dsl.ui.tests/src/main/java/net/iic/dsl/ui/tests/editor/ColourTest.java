package net.iic.dsl.ui.tests.editor;

import org.eclipse.core.runtime.CoreException;
import org.eclipse.jface.resource.ColorRegistry;
import org.eclipse.swt.custom.StyleRange;
import org.eclipse.swt.graphics.RGB;
import org.eclipse.ui.PlatformUI;
import org.junit.jupiter.api.Test;

import net.iic.dsl.ui.internal.Plugin;
import net.iic.dsl.ui.tests.harness.Desktop;
import net.iic.dsl.ui.tests.harness.Ui;

class ColourTest {
    @Test
    void wordsAreColouredByTheirRole() throws CoreException {
        NetEditor editor = NetEditor.on(Nets.LOCK);
        awaitColour(editor, "// Thr|eads", "comment");
        awaitColour(editor, "trans|ition", "keyword");
        awaitColour(editor, "ent|er", "declaration");
        awaitColour(editor, ">= |2", "number");
    }

    @Test
    void closingACommentRecoloursTheLinesInIt() throws CoreException {
        NetEditor editor = NetEditor.on(Nets.LOCK);
        editor.typeAtEnd("*/");
        editor.typeOver("|transition enter", "/*");
        awaitColour(editor, "prop|erty", "comment");
        Desktop.press("BackSpace");
        awaitColour(editor, "prop|erty", "keyword");
    }

    @Test
    void theEndOfALongFileIsColouredOnceItIsShown() throws CoreException {
        NetEditor editor = NetEditor.on("// A line to fill the file.\n".repeat(3000) + Nets.LOCK);
        Desktop.press("ctrl+End");
        awaitColour(editor, "prop|erty", "keyword");
    }

    @Test
    void aChangeOfTheThemesColourShowsAtOnce() throws CoreException {
        NetEditor editor = NetEditor.on(Nets.LOCK);
        RGB usual = colour("keyword");
        try {
            Ui.run(() -> colours().put(Plugin.ID + ".colour.keyword", new RGB(1, 2, 3)));
            awaitColour(editor, "prop|erty", "keyword");
        } finally {
            Ui.run(() -> colours().put(Plugin.ID + ".colour.keyword", usual));
        }
    }

    private static void awaitColour(NetEditor editor, String marked, String name) {
        int offset = editor.offsetOf(marked);
        Ui.awaitEquals(colour(name), () -> Ui.call(() -> {
            StyleRange style = editor.widget().getStyleRangeAtOffset(offset);
            return style == null || style.foreground == null ? null : style.foreground.getRGB();
        }));
    }

    private static RGB colour(String name) {
        return Ui.call(() -> colours().get(Plugin.ID + ".colour." + name).getRGB());
    }

    private static ColorRegistry colours() {
        return PlatformUI.getWorkbench().getThemeManager().getCurrentTheme().getColorRegistry();
    }
}
