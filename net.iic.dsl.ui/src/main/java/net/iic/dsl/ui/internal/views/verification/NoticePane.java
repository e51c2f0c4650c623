package net.iic.dsl.ui.internal.views.verification;

import java.time.Duration;
import java.util.stream.Stream;
import net.iic.dsl.internal.session.PropertyStatus;
import net.iic.dsl.ui.internal.preferences.Settings;
import net.iic.dsl.ui.internal.verification.SourceFile;
import net.iic.dsl.ui.internal.verification.Verifications;
import net.iic.dsl.ui.internal.views.Widgets;
import net.iic.engine.Answer;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;

/** Says why there is no evidence, and offers the next thing to try. */
final class NoticePane {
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

    /** Explains a claim whose status has no evidence. */
    void show(SourceFile file, Entry entry) {
        String name = entry.key().name();
        PropertyStatus status = entry.status();
        if (entry.key().kind() == Entry.Kind.BOUNDS && !status.isPending()) {
            show("The bounds are not known.", "", "Verify", () -> Verifications.get().verify(file));
            return;
        }
        Settings settings = Settings.current();
        Runnable verify = () -> Verifications.get().verify(file, name, settings.timeout());
        String text = entry.key().kind() == Entry.Kind.BOUNDS ? "The bounds are on their way."
                : status.describe(name) + (status.label().endsWith(".") ? "" : ".");
        if (status.isPending()) {
            show(text, "", "Cancel", () -> Verifications.get().cancel(file));
        } else if (!(status instanceof PropertyStatus.Done done)) {
            show(text, "", "Verify", verify);
        } else if (done.gaveUp(Answer.Reason.TIMEOUT)) {
            Duration longer = settings.longerThan(done.judgement().time());
            show(text, advice(done), "Check Again for " + longer.toSeconds() + " s",
                    () -> Verifications.get().verify(file, name, longer));
        } else {
            boolean mayDiffer = done.gaveUp(Answer.Reason.CANCELLED) || done.gaveUp(Answer.Reason.MEMORY);
            show(text, advice(done), mayDiffer ? "Check Again" : "", verify);
        }
    }

    private void show(String text, String hint, String caption, Runnable action) {
        Widgets.say(message, text);
        Widgets.say(advice, hint);
        button.setText(caption);
        Widgets.setShown(button, !caption.isEmpty());
        offer = action;
    }

    private static String advice(PropertyStatus.Done done) {
        return "It may hold or not. " + Stream.of(Answer.Reason.values()).filter(done::gaveUp).findFirst()
                .map(NoticePane::advice).orElse("More time would not help.");
    }

    private static String advice(Answer.Reason reason) {
        return switch (reason) {
            case TIMEOUT -> "Allow more time, or try smaller constants.";
            case CANCELLED -> "The check was stopped before it had an answer.";
            case MEMORY -> "Give Eclipse more memory (-Xmx in eclipse.ini), or check the file with “iic check”.";
            case OVERFLOW -> "Try smaller weights and token counts.";
            case APPROXIMATION -> "A guard with == or <= was only approximated; try the engine “auto”.";
        };
    }
}
