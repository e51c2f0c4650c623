package net.iic.dsl.ui.internal.views.verification;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import net.iic.diagram.Node;
import net.iic.diagram.Overlay;
import net.iic.dsl.internal.report.Explanation;
import net.iic.dsl.internal.session.Inference;
import net.iic.dsl.internal.session.Snapshot;
import net.iic.dsl.ui.internal.verification.SavedFile;
import net.iic.dsl.ui.internal.views.BackgroundTask;
import net.iic.dsl.ui.internal.views.FollowedNet;
import net.iic.dsl.ui.internal.views.SelectedState;
import net.iic.dsl.ui.internal.views.StateSelection;
import net.iic.dsl.ui.internal.views.trace.Explorer;
import net.iic.dsl.ui.internal.views.trace.TraceRows;
import net.iic.engine.Judgement;
import net.iic.engine.Overview;
import net.iic.engine.Verdict;
import net.iic.engine.model.Claim;
import net.iic.engine.model.Net;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StackLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.ui.IWorkbenchPage;

/** One claim, and below it a trace, a proof, or the reason that there is neither. */
final class EvidencePane {
    /** Below this height, in lines of text, a trace gets all the room that can be spared. */
    private static final int COMPACT_LINES = 15;

    private final StateSelection.Provider states;
    private final Composite control;
    private final EvidenceHeader header;
    private final Composite deck;
    private final StackLayout stack = new StackLayout();
    private final NoticePane notice;
    private final TracePane trace;
    private final ProofPane proof;
    private final BackgroundTask wording;
    /** Null, like the entry, while a notice about the whole file is shown. */
    private Snapshot<SavedFile> snapshot;
    private Entry entry;
    /** The judgement or overview that is shown or being worded, and the version of the file that spells it. */
    private Object subject;
    private SavedFile spelling;
    /** Whether the user has turned from the trace to the proof, or the other way, where there are both. */
    private boolean switched;
    private boolean compact;

    EvidencePane(Composite parent, IWorkbenchPage page, FollowedNet followed, StateSelection.Provider states) {
        this.states = states;
        control = new Composite(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults().numColumns(2).extendedMargins(6, 2, 2, 0).spacing(8, 0).applyTo(control);
        header = new EvidenceHeader(control, page, this::switchEvidence);
        deck = new Composite(control, SWT.NONE);
        GridDataFactory.fillDefaults().span(2, 1).grab(true, true).hint(1, 1).applyTo(deck);
        deck.setLayout(stack);
        notice = new NoticePane(deck);
        trace = new TracePane(deck, page, followed, states, header::setSummary);
        proof = new ProofPane(deck, page, followed);
        wording = new BackgroundTask(control, "Preparing the evidence", this::say);
        control.addListener(SWT.Resize, event -> {
            compact = control.getSize().y < COMPACT_LINES * header.lineHeight();
            trace.setCompact(compact);
            showHeader();
        });
    }

    Control control() {
        return control;
    }

    /** Returns what belongs in the view's tool bar. */
    List<IAction> actions() {
        return trace.actions();
    }

    void showNotice(String text) {
        snapshot = null;
        entry = null;
        subject = null;
        header.setEntry(null, null);
        say(text);
    }

    void show(Snapshot<SavedFile> next, Entry row) {
        snapshot = next;
        entry = row;
        Object wanted = row.key().kind() == Entry.Kind.BOUNDS
                ? next.inference().flatMap(Inference::overview).orElse(null) : judgement().orElse(null);
        // A trace has no lines to insert, and so stays at its step when only the text around the net has changed.
        boolean isShown = wanted != null && wanted == subject && (stack.topControl == trace.control()
                || spelling.text().equals(next.source().text()));
        header.setEntry(next, row);
        switched &= wanted == subject;
        subject = wanted;
        spelling = next.source();
        if (wanted == null) {
            say("");
            notice.show(spelling.file(), row);
        } else if (!isShown) {
            prepare();
        }
        showHeader();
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

    private Optional<Judgement> judgement() {
        return Optional.ofNullable(entry).flatMap(Entry::decided);
    }

    private boolean wantsTrace(Judgement judgement) {
        return judgement.evidence().trace().isPresent() && switched
                != (judgement.verdict() == Verdict.VIOLATED || judgement.claim() instanceof Claim.Reachability);
    }

    private void prepare() {
        SavedFile source = spelling;
        if (subject instanceof Overview overview) {
            wording.run(cancellation -> ProofText.ofBounds(overview, source, cancellation), text -> {
                showProof(text, source);
                states.show(Optional.empty());
            });
            return;
        }
        Judgement judgement = (Judgement) subject;
        Net net = entry.isProperty() ? source.specification().orElseThrow().net()
                : snapshot.inference().orElseThrow().net();
        boolean fold = trace.foldsLoops();
        if (!wantsTrace(judgement)) {
            say("");
            wording.run(cancellation -> ProofText.of(new Explanation(net, judgement), source, cancellation), text -> {
                showProof(text, source);
                states.show(deadTransitions(net, judgement));
            });
        } else if (judgement.evidence().trace().orElseThrow().length() == Long.MAX_VALUE) {
            say("The trace has more steps than can be numbered. “iic check” prints it with its loops.");
        } else {
            say("Replaying the trace…");
            wording.run(cancellation -> {
                Explorer explorer = new Explorer(new Explanation(net, judgement), cancellation);
                return new Replayed(explorer, explorer.rows(fold), explorer.explanation().summary());
            }, replayed -> {
                raise(trace.control(), replayed.summary());
                trace.show(replayed.explorer(), replayed.rows());
            });
        }
    }

    private static Optional<SelectedState> deadTransitions(Net net, Judgement judgement) {
        List<Node> dead = judgement.evidence().transitions().stream().map(Node::transition).toList();
        Overlay overlay = new Overlay(Optional.empty(), Set.of(), Set.of(), Set.copyOf(dead), Set.of());
        return dead.isEmpty() || judgement.evidence().trace().isPresent() ? Optional.empty()
                : Optional.of(new SelectedState(net, overlay, dead, "Initial state, with the dead transitions in red",
                        node -> { }));
    }

    private void showProof(ProofText text, SavedFile source) {
        proof.show(text, source);
        raise(proof.control(), "");
    }

    private void say(String text) {
        wording.cancel();
        notice.show(text);
        raise(notice.control(), "");
        states.show(Optional.empty());
    }

    private void raise(Control pane, String headline) {
        if (pane != trace.control()) {
            trace.clear();
        }
        stack.topControl = pane;
        header.setSummary(headline);
        showHeader();
        control.layout(true, true);
    }

    private void showHeader() {
        header.update(judgement().filter(this::wantsTrace).isPresent(), compact);
    }

    private void switchEvidence() {
        switched = !switched;
        prepare();
    }

    private record Replayed(Explorer explorer, TraceRows rows, String summary) {
    }
}
