package net.iic.dsl.ui.tests.editor;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import net.iic.dsl.Pn;
import net.iic.dsl.ui.internal.verification.Markers;
import net.iic.dsl.ui.tests.harness.Desktop;
import net.iic.dsl.ui.tests.harness.Ui;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.Platform;
import org.eclipse.jface.text.contentassist.ContentAssistEvent;
import org.eclipse.jface.text.contentassist.ICompletionListener;
import org.eclipse.jface.text.contentassist.ICompletionProposal;
import org.eclipse.ui.ide.IDE;
import org.junit.jupiter.api.Test;

class AssistTest {
    @Test
    void anArcGetsPlacesProposedAndNoTransitions() throws CoreException {
        NetEditor editor = NetEditor.on(Nets.LOCK);
        editor.typeAtEnd("transition t: ");
        Desktop.press("ctrl+space");
        List<String> names = Controls.awaitProposals().stream().map(row -> row.split(" ")[0]).toList();
        assertTrue(names.containsAll(List.of("idle", "lock", "critical")), names::toString);
        assertFalse(names.contains("enter"), names::toString);

        Desktop.type("cr");
        Ui.await("the list to narrow", () -> Controls.proposals().size() == 1);
        Controls.choose("critical");
        editor.awaitText(Nets.LOCK + "transition t: critical");
    }

    @Test
    void aChannelGetsItsOwnMessagesProposed() throws CoreException {
        NetEditor editor = NetEditor.on("channel up carries ack, nak\nchannel down carries data\n"
                + "transition t: -> send up ");
        editor.select("send up |");
        Desktop.press("ctrl+space");
        assertEquals(List.of("ack", "nak"), Controls.awaitProposals().stream().map(row -> row.split(" ")[0]).toList());
    }

    @Test
    void tabStepsThroughTheFieldsOfATemplate() throws CoreException {
        NetEditor editor = NetEditor.on(Nets.LOCK);
        editor.typeAtEnd("transi");
        Desktop.press("ctrl+space");
        String template = Controls.awaitProposals().stream().filter(row -> row.contains("->"))
                .findFirst().orElseThrow();
        Controls.choose(template);
        Desktop.type("skip\tidle\tcritical");
        editor.awaitText(Nets.LOCK + "transition skip: idle -> critical");
    }

    @Test
    void enterAfterAWordStartsANewLine() throws CoreException {
        NetEditor editor = NetEditor.on(Nets.LOCK + "place locked\n");
        AtomicInteger sessions = new AtomicInteger();
        Ui.run(() -> editor.viewer().getContentAssistantFacade().addCompletionListener(new AssistSessions(sessions)));
        editor.typeAtEnd("transition t: idle -> lock");
        // The analysis waits for a longer pause than the Generic Editor does before it opens the list.
        editor.awaitAnalysis();
        editor.typeHere("\n");
        assertEquals(0, sessions.get());
        assertTrue(Platform.getPreferencesService().getBoolean("org.eclipse.ui.genericeditor",
                "contentAssistant.autoActivationOnType", true, null), "other languages keep their setting");
    }

    @Test
    void aDeclarationAfterAnIndentedClauseGoesBackToTheMargin() throws CoreException {
        String clause = Nets.LOCK + "transition t: idle ->\n    when lock >= 1";
        NetEditor editor = NetEditor.on(clause);
        Desktop.press("ctrl+End");

        Desktop.type("\nreset lock\ntransition u: ->");

        editor.awaitText(clause + "\n    reset lock\ntransition u: ->");
    }

    @Test
    void aKeywordInACommentOrAsANameStaysIndented() throws CoreException {
        NetEditor editor = NetEditor.on("/*\n\n    \n*/\nplace a,\n    ");

        editor.typeAtEnd("place = 1");
        editor.typeOver("    |\n*/", "transition t");

        editor.awaitText("/*\n\n    transition t\n*/\nplace a,\n    place = 1");
    }

    @Test
    void aProposedDeclarationGoesBackToTheMarginToo() throws CoreException {
        String clause = Nets.LOCK + "transition t: idle ->\n    when lock >= 1\n";
        NetEditor editor = NetEditor.on(clause + "    transi");
        Desktop.press("ctrl+End", "ctrl+space");

        Controls.choose(Controls.awaitProposals().stream().filter(row -> row.contains("->")).findFirst()
                .orElseThrow());

        Desktop.type("skip\tidle\tcritical");
        editor.awaitText(clause + "transition skip: idle -> critical");
    }

    @Test
    void aClosingBracketStepsOverTheOneThatACompletionInserted() throws CoreException {
        String start = "place fork[3], seat[3]\ntransition t: ";
        NetEditor editor = NetEditor.on(start + "for");
        Desktop.press("ctrl+End", "ctrl+space");
        Controls.choose("fork");

        Desktop.type("(0)] -> seat[1]");

        editor.awaitText(start + "fork[(0)] -> seat[1]");
    }

    @Test
    void anErrorShowsWhileTypingAndGoesWhenItIsMended() throws CoreException {
        NetEditor editor = NetEditor.on(Nets.LOCK);
        editor.typeAtEnd("transition t: idle -> loc");
        Ui.awaitEquals(List.of("loc"), editor::errors);
        assertEquals(List.of(), Nets.markers(editor.file(), Markers.PROBLEM));
        editor.typeHere("k");
        Ui.awaitEquals(List.of(), editor::errors);
    }

    @Test
    void aQuickFixCreatesTheMissingPlaceInUnsavedText() throws CoreException {
        NetEditor editor = NetEditor.on(Nets.LOCK);
        editor.typeAtEnd("transition t: idle -> gone");
        Desktop.press("ctrl+1");
        Controls.choose("Create place");
        assertTrue(Pn.compile(editor.text()).model().orElseThrow().net().places().stream()
                .anyMatch(place -> place.name().equals("gone")));
    }

    @Test
    void aClickOnTheLightBulbCorrectsAMisspeltName() throws CoreException {
        NetEditor editor = NetEditor.on(Nets.LOCK.replace("never critical", "never critcal"));
        Nets.awaitMarker(editor.file(), "error", "critcal");
        editor.clickGutter("critcal");
        List<String> fixes = Controls.awaitProposals();
        assertEquals(fixes.stream().distinct().toList(), fixes);
        Controls.choose(fixes.stream().filter(fix -> fix.contains("'critical'")).findFirst().orElseThrow());
        editor.awaitText(Nets.LOCK);
    }

    @Test
    void theProblemsViewsQuickFixRemovesAnUnusedPlace() throws CoreException {
        IFile file = Nets.write("net.pn", Nets.LOCK + "place spare\n");
        Nets.build();
        Nets.awaitMarker(file, "warning 10:", "spare");
        IMarker marker = file.findMarkers(Markers.PROBLEM, false, IResource.DEPTH_ZERO)[0];
        assertTrue(IDE.getMarkerHelpRegistry().hasResolutions(marker));
        Ui.run(() -> IDE.getMarkerHelpRegistry().getResolutions(marker)[0].run(marker));
        NetEditor.opened("net.pn").awaitText(Nets.LOCK);
    }

    private record AssistSessions(AtomicInteger count) implements ICompletionListener {
        @Override
        public void assistSessionStarted(ContentAssistEvent event) {
            count.incrementAndGet();
        }

        @Override
        public void assistSessionEnded(ContentAssistEvent event) {
            // Only starts count.
        }

        @Override
        public void selectionChanged(ICompletionProposal proposal, boolean smartToggle) {
            // Only starts count.
        }
    }
}
