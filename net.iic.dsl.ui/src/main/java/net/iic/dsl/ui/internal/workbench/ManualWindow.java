package net.iic.dsl.ui.internal.workbench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import net.iic.dsl.ui.internal.Plugin;
import org.eclipse.help.HelpSystem;
import org.eclipse.help.ITopic;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.viewers.ArrayContentProvider;
import org.eclipse.jface.viewers.LabelProvider;
import org.eclipse.jface.viewers.ListViewer;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.jface.window.Window;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.LineStyleEvent;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.custom.StyleRange;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Shell;

/** Shows the manual's Markdown sources, for a machine that has no browser. It leaves the workbench usable. */
public final class ManualWindow extends Window {
    private static final Point SIZE = new Point(1240, 720);

    private final Path folder;
    private StyledText text;

    /** Opens nothing yet. The folder holds the pages. */
    public ManualWindow(Shell parent, Path folder) {
        super(parent);
        this.folder = folder;
    }

    @Override
    protected void configureShell(Shell shell) {
        super.configureShell(shell);
        shell.setText("Petri Net Manual");
    }

    @Override
    protected Point getInitialSize() {
        return SIZE;
    }

    @Override
    protected Control createContents(Composite parent) {
        SashForm sash = new SashForm(parent, SWT.HORIZONTAL);
        GridDataFactory.fillDefaults().grab(true, true).applyTo(sash);
        ListViewer pages = new ListViewer(sash, SWT.SINGLE | SWT.V_SCROLL);
        text = new StyledText(sash, SWT.READ_ONLY | SWT.V_SCROLL | SWT.H_SCROLL);
        text.setFont(JFaceResources.getTextFont());
        text.setMargins(12, 8, 12, 8);
        text.addLineStyleListener(ManualWindow::styleHeading);
        sash.setWeights(17, 83);

        List<ITopic> topics = Stream.of(HelpSystem.getTocs())
                .filter(book -> book.getHref().startsWith("/" + Plugin.ID + "/"))
                .flatMap(book -> Stream.of(book.getTopics())).toList();
        pages.setContentProvider(ArrayContentProvider.getInstance());
        pages.setLabelProvider(LabelProvider.createTextProvider(topic -> ((ITopic) topic).getLabel()));
        pages.setInput(topics);
        pages.addSelectionChangedListener(event -> {
            if (event.getStructuredSelection().getFirstElement() instanceof ITopic topic) {
                show(topic.getHref().replaceFirst(".*/(.*)\\.html", "$1.md"));
            }
        });
        pages.setSelection(new StructuredSelection(topics.stream().limit(1).toList()));
        return sash;
    }

    private void show(String page) {
        try {
            text.setText(Files.readString(folder.resolve(page)));
        } catch (IOException failure) {
            text.setText("Cannot read " + folder.resolve(page));
        }
    }

    private static void styleHeading(LineStyleEvent line) {
        if (line.lineText.startsWith("#")) {
            line.styles = new StyleRange[] {
                new StyleRange(line.lineOffset, line.lineText.length(), null, null, SWT.BOLD)};
        }
    }
}
