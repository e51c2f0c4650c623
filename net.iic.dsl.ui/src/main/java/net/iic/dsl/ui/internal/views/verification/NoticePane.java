package net.iic.dsl.ui.internal.views.verification;

import java.time.Duration;

import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;

import net.iic.dsl.ui.internal.preferences.Settings;
import net.iic.dsl.ui.internal.verification.PropertyStatus;
import net.iic.dsl.ui.internal.verification.Snapshot;
import net.iic.dsl.ui.internal.verification.Verifications;
import net.iic.dsl.ui.internal.views.Widgets;
import net.iic.engine.Answer;

/** Says why there is no evidence, and offers the next thing to try. */
final class NoticePane {
    private static final int LONGER = 6;

    private final Composite control;
    private final Label message;
    private final Label advice;
    private final Button button;
    private Runnable offer = () -> { };

    NoticePane(Composite parent) {
        control = new Composite(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults().margins(0, 4).applyTo(control);
        message = Widgets.paragraph(control);
        advice = Widgets.paragraph(control);
        button = new Button(control, SWT.PUSH);
        GridDataFactory.swtDefaults().applyTo(button);
        button.addListener(SWT.Selection, event -> offer.run());
    }

    Control control() {
        return control;
    }

    void show(String text) {
        show(text, "", "", () -> { });
    }

    /** Explains a property whose status has neither a trace nor an invariant. */
    void show(Snapshot snapshot, int property) {
        PropertyStatus status = snapshot.savedStatuses().get(property);
        String name = snapshot.properties().get(property).name();
        Duration usual = Settings.current().timeout();
        Runnable verify = () -> Verifications.get().verify(snapshot.file(), name, usual);
        String text = status.describe(name) + (status.label().endsWith(".") ? "" : ".");
        if (status.isPending()) {
            show(text, "", "Cancel", () -> Verifications.get().cancel(snapshot.file()));
        } else if (!(status instanceof PropertyStatus.Done done
                && done.result().answer() instanceof Answer.Unknown why)) {
            show(text, "", "Verify", verify);
        } else if (why.reason() == Answer.Reason.TIMEOUT) {
            long seconds = LONGER * Math.max(usual.toSeconds(), done.result().time().toSeconds());
            show(text, advice(why.reason()), "Check Again for " + seconds + " s",
                    () -> Verifications.get().verify(snapshot.file(), name, Duration.ofSeconds(seconds)));
        } else {
            boolean mayDiffer = why.reason() == Answer.Reason.CANCELLED || why.reason() == Answer.Reason.MEMORY;
            show(text, advice(why.reason()), mayDiffer ? "Check Again" : "", verify);
        }
    }

    private void show(String text, String hint, String caption, Runnable action) {
        Widgets.say(message, text);
        Widgets.say(advice, hint);
        button.setText(caption);
        Widgets.setShown(button, !caption.isEmpty());
        offer = action;
    }

    private static String advice(Answer.Reason reason) {
        return "It may hold or not. " + switch (reason) {
            case TIMEOUT -> "Allow more time, or try smaller constants.";
            case CANCELLED -> "The check was stopped before it had an answer.";
            case MEMORY -> "Give Eclipse more memory (-Xmx in eclipse.ini), or check the file with “iic check”.";
            case OVERFLOW -> "Try smaller weights and token counts.";
            case APPROXIMATION -> "A guard with == or <= is only approximated. Where the tested place is bounded, "
                    + "a second place that counts its free room makes the guard exact.";
        };
    }
}
