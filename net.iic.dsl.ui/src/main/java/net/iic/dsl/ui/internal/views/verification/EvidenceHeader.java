package net.iic.dsl.ui.internal.views.verification;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import net.iic.dsl.Compilation;
import net.iic.dsl.InvariantLine;
import net.iic.dsl.Pn;
import net.iic.dsl.internal.report.Explanation;
import net.iic.dsl.internal.session.PropertyStatus;
import net.iic.dsl.internal.session.Snapshot;
import net.iic.dsl.ui.internal.editor.Editors;
import net.iic.dsl.ui.internal.verification.SavedFile;
import net.iic.dsl.ui.internal.views.Widgets;
import net.iic.engine.Judgement;
import net.iic.engine.Verdict;
import net.iic.engine.evidence.Justification;
import net.iic.engine.model.Claim;
import net.iic.engine.model.Net;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Link;
import org.eclipse.ui.IWorkbenchPage;

/** What stands above the evidence: the claim, what limits its verdict's meaning, a summary, and links. */
final class EvidenceHeader {
    private static final int LONGEST_CLAIM = 160;
    private static final String SWITCH = "switch";

    private final IWorkbenchPage page;
    private final Label claim;
    private final Label caveat;
    private final Label summary;
    private final Link links;
    /** Null, like the entry, while no claim is shown. */
    private Snapshot<SavedFile> snapshot;
    private Entry entry;
    private String claimText = "";

    /** Takes two cells of a grid. Calls {@code onSwitch} when the user turns from the run to the proof, or back. */
    EvidenceHeader(Composite grid, IWorkbenchPage page, Runnable onSwitch) {
        this.page = page;
        Composite lines = new Composite(grid, SWT.NONE);
        GridDataFactory.fillDefaults().grab(true, false).hint(1, SWT.DEFAULT).applyTo(lines);
        GridLayoutFactory.fillDefaults().spacing(0, 1).extendedMargins(0, 0, 0, 2).applyTo(lines);
        claim = Widgets.paragraph(lines);
        claim.setFont(JFaceResources.getFontRegistry().getBold(JFaceResources.DEFAULT_FONT));
        caveat = Widgets.paragraph(lines);
        summary = Widgets.paragraph(lines);
        links = new Link(grid, SWT.NONE);
        GridDataFactory.swtDefaults().align(SWT.END, SWT.BEGINNING).applyTo(links);
        links.addListener(SWT.Selection, event -> {
            if (event.text.equals(SWITCH)) {
                onSwitch.run();
            } else {
                entry.decided().ifPresent(this::addAsProperty);
            }
        });
    }

    int lineHeight() {
        return claim.computeSize(SWT.DEFAULT, SWT.DEFAULT).y;
    }

    /** Chooses the row that the next {@link #update} speaks of; null for none. */
    void setEntry(Snapshot<SavedFile> next, Entry row) {
        if (row != null && (entry == null || !entry.key().equals(row.key()) || snapshot.source() != next.source())) {
            claimText = Widgets.clip(describe(row, next), LONGEST_CLAIM);
        }
        snapshot = next;
        entry = row;
    }

    void setSummary(String text) {
        Widgets.say(summary, text);
    }

    /** In a compact view, a run takes the room of the claim. */
    void update(boolean showsRun, boolean isCompact) {
        Widgets.say(claim, entry == null || showsRun && isCompact ? "" : claimText);
        Widgets.say(caveat, entry == null ? "" : caveats());
        String offers = Optional.ofNullable(entry).flatMap(Entry::decided)
                .map(judgement -> offers(judgement, showsRun)).orElse("");
        if (!links.getText().equals(offers)) {
            links.setText(offers);
            links.requestLayout();
        }
    }

    private String offers(Judgement judgement, boolean showsRun) {
        List<String> offers = new ArrayList<>();
        Justification evidence = judgement.evidence();
        if (evidence.trace().isPresent() && (evidence.proof().isPresent() || evidence.invariant().isPresent())) {
            offers.add("<a href=\"" + SWITCH + "\">Show the " + (showsRun ? "proof" : "run") + "</a>");
        }
        SavedFile source = snapshot.source();
        if (!entry.isProperty() && source.compilation().isPresent() && !OwnClaims.include(source, judgement)) {
            offers.add("<a>Add as property</a>");
        }
        return String.join("   ", offers);
    }

    private void addAsProperty(Judgement judgement) {
        String text = snapshot.source().compilation().orElseThrow().textOf(judgement.claim());
        Editors.edit(page, snapshot.source().file(),
                document -> document.insertProperty(new InvariantLine(text, text, List.of())));
    }

    private static String describe(Entry row, Snapshot<SavedFile> of) {
        Optional<Compilation> compilation = of.source().compilation();
        if (!row.isProperty()) {
            return row.key().name() + (compilation.isPresent() ? " (inferred)" : "");
        }
        return row.key().name() + ": " + compilation.map(text -> text.sourceMap().claim(row.index())).orElseGet(
                () -> Pn.describe(of.claims().get(row.index()), of.source().specification().orElseThrow().net()));
    }

    /** Says what limits the meaning of the verdict. */
    private String caveats() {
        List<String> sentences = new ArrayList<>();
        if (snapshot.stale()) {
            sentences.add("Stale: this speaks of the saved text. Save to verify again.");
        }
        if (entry.status() instanceof PropertyStatus.Done done) {
            done.note().ifPresent(sentences::add);
        }
        if (entry.has(Verdict.VIOLATED) && entry.expectsEndlessRuns(snapshot)) {
            sentences.add("A workflow is meant to end, so this alone is no fault; see “sound”.");
        }
        Net net = snapshot.source().specification().orElseThrow().net();
        if (entry.isProperty() ? snapshot.claims().get(entry.index()) instanceof Claim.Sound
                : snapshot.inference().orElseThrow().net() != net) {
            Explanation.assumedToken(net).ifPresent(sentences::add);
        }
        snapshot.source().foreign().filter(foreign -> !foreign.caveats().isEmpty()).ifPresent(foreign ->
                sentences.add("The net may behave otherwise in its own tool; see the warnings above the diagram."));
        return String.join(" ", sentences);
    }
}
