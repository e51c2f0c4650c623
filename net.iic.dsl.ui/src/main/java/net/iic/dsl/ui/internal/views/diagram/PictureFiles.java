package net.iic.dsl.ui.internal.views.diagram;

import java.io.ByteArrayOutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.UUID;
import net.iic.diagram.Page;
import net.iic.diagram.Point;
import net.iic.dsl.ui.internal.views.Exports;
import net.iic.engine.format.TextFiles;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.ImageLoader;
import org.eclipse.swt.widgets.Display;

/** Writes pictures to files, in the background. For the UI thread. */
final class PictureFiles {
    /** Twice the size of the screen's picture stays sharp on slides and in print. */
    private static final double SCALE = 2;
    private static final double MOST_PIXELS = 16e6;
    private static final double LONGEST_SIDE = 16_000;

    private PictureFiles() {
    }

    static void writeSvg(Picture picture, Path file) {
        Page page = picture.diagram().page(picture.overlay());
        Exports.write(file, cancellation -> TextFiles.write(file, true, out -> out.write(page.toSvg())));
    }

    static void writePng(Picture picture, Path file) {
        ImageLoader loader = new ImageLoader();
        loader.data = new ImageData[] {render(picture.diagram().page(picture.overlay()))};
        Exports.write(file, cancellation -> {
            ByteArrayOutputStream bytes = new ByteArrayOutputStream();
            loader.save(bytes, SWT.IMAGE_PNG);
            // As with text, the file appears whole or not at all.
            Path draft = file.resolveSibling("." + UUID.randomUUID() + ".tmp");
            try {
                Files.move(Files.write(draft, bytes.toByteArray()), file, StandardCopyOption.ATOMIC_MOVE);
            } finally {
                Files.deleteIfExists(draft);
            }
        });
    }

    private static ImageData render(Page page) {
        double scale = Math.min(Math.min(SCALE, Math.sqrt(MOST_PIXELS / page.width() / page.height())),
                LONGEST_SIDE / Math.max(page.width(), page.height()));
        Image image = new Image(Display.getCurrent(), (int) (page.width() * scale), (int) (page.height() * scale));
        try {
            GC gc = new GC(image);
            try (GcSurface surface = new GcSurface(gc, new Viewport(scale, new Point(0, 0)))) {
                page.paint(surface);
            } finally {
                gc.dispose();
            }
            return image.getImageData();
        } finally {
            image.dispose();
        }
    }
}
