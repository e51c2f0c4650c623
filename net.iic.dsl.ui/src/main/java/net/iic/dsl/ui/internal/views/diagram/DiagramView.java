package net.iic.dsl.ui.internal.views.diagram;

import net.iic.dsl.ui.internal.Plugin;
import net.iic.dsl.ui.internal.Theme;
import net.iic.dsl.ui.internal.views.Widgets;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.IActionBars;
import org.eclipse.ui.part.ViewPart;

/** The view that draws the active editor's net. */
public final class DiagramView extends ViewPart {
    public static final String ID = Plugin.ID + ".diagram";

    private DiagramPane pane;

    @Override
    public void createPartControl(Composite parent) {
        Widgets.bindKeys(this);
        pane = new DiagramPane(parent, this, getSite().getPage()::getActiveEditor);
        IActionBars bars = getViewSite().getActionBars();
        pane.tools().forEach(bars.getToolBarManager()::add);
        pane.others().forEach(bars.getMenuManager()::add);
        Theme.keepReadable(parent);
    }

    @Override
    public void setFocus() {
        pane.setFocus();
    }

    public DiagramPane pane() {
        return pane;
    }
}
