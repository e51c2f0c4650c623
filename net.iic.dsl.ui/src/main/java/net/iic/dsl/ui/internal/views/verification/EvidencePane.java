package net.iic.dsl.ui.internal.views.verification;

import java.nio.file.Path;

import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StackLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.ui.IWorkbenchPage;

import net.iic.dsl.ui.internal.verification.Snapshot;
import net.iic.dsl.ui.internal.views.FollowedNet;
import net.iic.dsl.ui.internal.views.Stage;
import net.iic.dsl.ui.internal.views.Widgets;
import net.iic.engine.Answer;
import net.iic.engine.Result;

/** The claim of one property, and below it a trace, a proof, or the reason that there is neither. */
final class EvidencePane {
    private static final int LONGEST_CLAIM = 160;

    private final Composite control;
    private final Label claim;
    private final Label staleness;
    private final Composite deck;
    private final StackLayout stack = new StackLayout();
    private final NoticePane notice;
    private final TracePane trace;
    private final ProofPane proof;

    EvidencePane(Composite parent, IWorkbenchPage page, FollowedNet followed, Stage.Role role) {
        control = new Composite(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults().extendedMargins(6, 2, 4, 0).spacing(0, 2).applyTo(control);
        claim = Widgets.paragraph(control);
        claim.setFont(JFaceResources.getFontRegistry().getBold(JFaceResources.DEFAULT_FONT));
        staleness = Widgets.paragraph(control);
        deck = new Composite(control, SWT.NONE);
        GridDataFactory.fillDefaults().grab(true, true).applyTo(deck);
        deck.setLayout(stack);
        notice = new NoticePane(deck);
        trace = new TracePane(deck, page, followed, role);
        proof = new ProofPane(deck, page, followed);
    }

    Control control() {
        return control;
    }

    void showNotice(String text) {
        Widgets.say(claim, "");
        Widgets.say(staleness, "");
        notice.show(text);
        raise(notice.control());
    }

    void show(Snapshot snapshot, int property) {
        Result result = snapshot.status(property).lastResult().orElse(null);
        Widgets.say(claim, Widgets.clip(snapshot.properties().get(property).name() + ": "
                + snapshot.compilation().sourceMap().claim(property), LONGEST_CLAIM));
        Widgets.say(staleness, snapshot.stale() ? "Stale: this speaks of the saved text. Save to verify again." : "");
        if (result != null && result.answer() instanceof Answer.Reachable reachable) {
            trace.show(snapshot.model().orElseThrow(), snapshot.properties().get(property), reachable.trace());
            raise(trace.control());
        } else if (result != null && result.answer() instanceof Answer.Unreachable unreachable) {
            proof.show(snapshot, result, unreachable.invariant());
            raise(proof.control());
        } else {
            notice.show(snapshot, property);
            raise(notice.control());
        }
    }

    /** Copies the trace or the proof. */
    void copy() {
        if (stack.topControl == trace.control()) {
            trace.copy();
        } else if (stack.topControl == proof.control()) {
            proof.copy();
        }
    }

    void exportTrace(TraceFormat format, Path file) {
        trace.export(format, file);
    }

    /** Gives the keyboard to the trace, if there is one. */
    boolean focus() {
        return stack.topControl == trace.control() && trace.focus();
    }

    private void raise(Control pane) {
        if (pane != trace.control()) {
            trace.clear();
        }
        if (stack.topControl != pane) {
            stack.topControl = pane;
            deck.layout();
        }
    }
}
