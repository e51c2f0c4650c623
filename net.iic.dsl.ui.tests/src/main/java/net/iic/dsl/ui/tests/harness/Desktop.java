package net.iic.dsl.ui.tests.harness;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.fail;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.ImageLoader;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;

/**
 * The keyboard, mouse and screen. Input goes through the X server, as a person's does, and arrives some time after a
 * method returns: wait for its effect with {@link Ui#await}.
 */
public final class Desktop {
    private Desktop() {
    }

    /** Gives a control the keyboard focus, and waits until the window manager agrees. */
    public static void focus(Control control) {
        Ui.await("the keyboard focus", () -> Ui.call(() -> {
            if (control.getDisplay().getActiveShell() != control.getShell()) {
                control.getShell().forceActive();
                return false;
            }
            return control.isFocusControl() || control.forceFocus();
        }));
    }

    /** Presses keys one after the other, named as xdotool does: {@code "ctrl+s"}, {@code "Return"}. */
    public static void press(String... keys) {
        xdotool("key", keys);
    }

    /** Types text, with Enter for each line break. */
    public static void type(String text) {
        xdotool("type", "--", text);
    }

    /** Moves the pointer to a point in the control's own coordinates. */
    public static void moveTo(Control control, int x, int y) {
        Point onScreen = Ui.call(() -> control.toDisplay(x, y));
        xdotool("mousemove", Integer.toString(onScreen.x), Integer.toString(onScreen.y));
    }

    /** Clicks the left button at a point in the control's own coordinates. */
    public static void click(Control control, int x, int y) {
        moveTo(control, x, y);
        xdotool("click", "1");
    }

    /** Sends any other input, such as a drag or a turn of the wheel. */
    public static void xdotool(String verb, String... arguments) {
        List<String> command = new ArrayList<>(List.of("xdotool", verb));
        command.addAll(List.of(arguments));
        try {
            assertEquals(0, new ProcessBuilder(command).inheritIO().start().waitFor(), command::toString);
        } catch (IOException | InterruptedException e) {
            fail("Could not run " + command, e);
        }
    }

    /** Saves the whole screen as {@code screenshots/NAME.png} in the run's folder. */
    public static Path screenshot(String name) {
        Ui.run(() -> Ui.shell().update());
        return Ui.call(() -> {
            Path file = Files.createDirectories(Path.of("screenshots")).resolve(name + ".png").toAbsolutePath();
            ImageLoader loader = new ImageLoader();
            loader.data = new ImageData[] {capture(Display.getCurrent())};
            loader.save(file.toString(), SWT.IMAGE_PNG);
            return file;
        });
    }

    private static ImageData capture(Display display) {
        Rectangle screen = display.getBounds();
        Image image = new Image(display, screen.width, screen.height);
        GC source = new GC(display);
        try {
            source.copyArea(image, 0, 0);
            return image.getImageData();
        } finally {
            source.dispose();
            image.dispose();
        }
    }
}
