package net.iic.dsl.ui.internal.views;

import net.iic.diagram.Lettering;
import net.iic.dsl.ui.internal.Icons;
import net.iic.dsl.ui.internal.Plugin;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.swt.SWT;
import org.eclipse.swt.dnd.Clipboard;
import org.eclipse.swt.dnd.TextTransfer;
import org.eclipse.swt.dnd.Transfer;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Label;
import org.eclipse.ui.IWorkbenchPart;
import org.eclipse.ui.contexts.IContextService;

/** The small pieces that the views are built from. For the UI thread. */
public final class Widgets {
    private static final int LONGEST_LABEL = 600;

    private Widgets() {
    }

    /** Lets the keys that verify and cancel work while a part is active. */
    public static void bindKeys(IWorkbenchPart part) {
        part.getSite().getService(IContextService.class).activateContext(Plugin.ID + ".viewScope");
    }

    /** Makes an action with one of our icons, or with none if {@code icon} is empty. */
    public static IAction action(String text, String icon, Runnable work) {
        ImageDescriptor image = icon.isEmpty() ? null : Icons.descriptor(icon);
        return new Action(text, image) {
            @Override
            public void run() {
                work.run();
            }
        };
    }

    /** Makes a label that wraps to the width of a grid. */
    public static Label paragraph(Composite grid) {
        Label label = new Label(grid, SWT.WRAP);
        GridDataFactory.fillDefaults().align(SWT.FILL, SWT.CENTER).grab(true, false).hint(1, SWT.DEFAULT)
                .applyTo(label);
        return label;
    }

    /** Gives a {@link #paragraph} a text with users' names in it. Without text it takes no room. */
    public static void say(Label label, String text) {
        String shown = clip(text, LONGEST_LABEL).replace("&", "&&");
        if (!shown.equals(label.getText()) || label.getVisible() == text.isEmpty()) {
            label.setText(shown);
            setShown(label, !text.isEmpty());
        }
    }

    /** Shows a control of a grid, or hides it and gives its room to the others. */
    public static void setShown(Control control, boolean shown) {
        control.setVisible(shown);
        ((GridData) control.getLayoutData()).exclude = !shown;
        control.requestLayout();
    }

    /** Makes a user's name fit for a heading, label or menu item, where a lone ampersand would be a mnemonic. */
    public static String name(String name) {
        return Lettering.shorten(name).replace("&", "&&");
    }

    /** Makes text fit for a cell or a label: one line, of limited length. */
    public static String clip(String text, int longest) {
        return Lettering.printable(text.length() <= longest ? text : text.substring(0, longest) + "…");
    }

    /** Puts text on the clipboard, unless it is empty. */
    public static void copy(String text) {
        if (text.isEmpty()) {
            return;
        }
        Clipboard clipboard = new Clipboard(Display.getCurrent());
        try {
            clipboard.setContents(new Object[] {text}, new Transfer[] {TextTransfer.getInstance()});
        } finally {
            clipboard.dispose();
        }
    }
}
