package net.iic.dsl.ui.internal.views.game;

import java.util.ArrayList;
import java.util.List;
import net.iic.diagram.Lettering;
import net.iic.dsl.internal.report.NetText;
import net.iic.dsl.internal.report.Wording;
import net.iic.dsl.ui.internal.views.Widgets;
import net.iic.engine.model.Tokens;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Group;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Spinner;

/** Asks where the tokens of a firing's transfers go, and writes the answer into the splits. */
final class SplitDialog extends Dialog {
    private static final int NARROWEST = 300;

    private final NetText text;
    private final int transition;
    private final List<Split> splits;

    SplitDialog(Shell parent, NetText text, int transition, List<Split> splits) {
        super(parent);
        this.text = text;
        this.transition = transition;
        this.splits = splits;
    }

    @Override
    protected void configureShell(Shell shell) {
        super.configureShell(shell);
        shell.setText("Fire " + Lettering.shorten(text.transition(transition)));
    }

    @Override
    protected Control createDialogArea(Composite parent) {
        Composite area = (Composite) super.createDialogArea(parent);
        splits.forEach(split -> addGroup(area, split));
        return area;
    }

    private void addGroup(Composite area, Split split) {
        Group group = new Group(area, SWT.NONE);
        group.setText("Move the " + Wording.count(split.total(), "token") + " of "
                + Widgets.name(text.place(split.source())));
        GridDataFactory.fillDefaults().grab(true, false).minSize(NARROWEST, SWT.DEFAULT).applyTo(group);
        GridLayoutFactory.swtDefaults().numColumns(2).applyTo(group);
        List<Spinner> spinners = new ArrayList<>();
        for (Tokens choice : split.choices()) {
            int index = spinners.size();
            Label label = new Label(group, SWT.NONE);
            label.setText(choice.isEmpty() ? "nowhere" : "to " + Widgets.name(text.sum(choice)));
            GridDataFactory.swtDefaults().align(SWT.FILL, SWT.CENTER).grab(true, false).applyTo(label);
            Spinner spinner = new Spinner(group, SWT.BORDER);
            spinner.setValues(limited(split.share(index)), 0, limited(split.total()), 0, 1, 10);
            spinner.addListener(SWT.Selection, event -> {
                split.setShare(index, spinner.getSelection());
                for (int other = 0; other < spinners.size(); other++) {
                    if (other != index) {
                        spinners.get(other).setSelection(limited(split.share(other)));
                    }
                }
            });
            spinners.add(spinner);
        }
    }

    private static int limited(long count) {
        return (int) Math.min(Integer.MAX_VALUE, count);
    }
}
