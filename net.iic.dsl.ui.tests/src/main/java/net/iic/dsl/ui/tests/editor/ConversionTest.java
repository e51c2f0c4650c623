package net.iic.dsl.ui.tests.editor;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import net.iic.dsl.ui.internal.verification.SourceFile;
import net.iic.dsl.ui.tests.harness.Ui;
import net.iic.engine.format.ModelReader;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IViewPart;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.part.ISetSelectionTarget;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ConversionTest {
    private static final String SPEC = """
            vars a b
            rules a >= 1 -> a' = a - 1, b' = b + 1;
            init a = 1, b = 0
            target b >= 2
            """;
    private static final String CONVERT = "Convert to .pn";

    @Test
    void theContextMenuConvertsAFileBesideItself() throws CoreException {
        choose(contextMenuItem(Nets.write("small.spec", SPEC)).orElseThrow());
        NetEditor.opened("small.pn").awaitStatuses("proved");
    }

    @Test
    void onlyXmlThatIsPnmlIsOfferedForConversion() throws CoreException {
        assertEquals(Optional.empty(), contextMenuItem(Nets.write("pom.xml", "<project/>")));
        assertTrue(contextMenuItem(Nets.write("net.xml", pnml("one"))).isPresent());
    }

    @Test
    void anExistingFileIsKeptUnlessTheUserAgrees() throws Exception {
        IFile existing = Nets.write("small.pn", Nets.LOCK);
        choose(contextMenuItem(Nets.write("small.spec", SPEC)).orElseThrow());
        Controls.close(Controls.dialog(CONVERT), "No");
        assertEquals(Nets.LOCK, Files.readString(existing.getLocation().toFile().toPath()));
    }

    @Test
    void aBadFileIsRefusedWithItsLine() throws CoreException {
        choose(contextMenuItem(Nets.write("bad.spec", SPEC.replace("a >= 1", "c >= 1"))).orElseThrow());
        Shell refusal = Controls.dialog("Cannot Convert");
        assertTrue(Controls.messageOf(refusal).contains("bad.spec:2:7: "), Controls.messageOf(refusal));
        Controls.close(refusal, "OK");
        assertFalse(Nets.plainProject().getFile("bad.pn").exists());
    }

    @Test
    void theImportWizardAsksWhichOfSeveralNets(@TempDir Path folder) throws Exception {
        Path source = Files.writeString(folder.resolve("two nets.pnml"), pnml("first", "second"));
        Shell wizard = Controls.openWizard(PlatformUI.getWorkbench().getImportWizardRegistry(), "import",
                Nets.plainProject());
        Ui.run(() -> Controls.fields(wizard).get(0).setText(source.toString()));
        Controls.push(wizard, "Finish");
        Shell choice = Controls.dialog("Options for two nets.pnml");
        Combo nets = Ui.controls(choice, Combo.class).get(0);
        assertEquals(List.of("first", "second"), Ui.call(() -> List.of(nets.getItems())));
        Ui.run(() -> nets.select(1));
        Controls.close(choice, "OK");
        assertTrue(NetEditor.opened("two nets.pn").text().contains("place in_second"));
    }

    @Test
    void aFileWithASubprocessIsOfferedItsExpansion() throws CoreException {
        choose(contextMenuItem(Nets.write("nested.pnml", """
                <pnml><net><place id='p'/><transition id='outer'/><arc source='p' target='outer'/>
                <page id='outer'><net><place id='p'/><transition id='inner'/><arc source='p' target='inner'/></net>
                </page></net></pnml>""")).orElseThrow());
        Shell choices = Controls.dialog("Options for nested.pnml");

        Ui.run(() -> Controls.button(choices, "Replace each subprocess").setSelection(true));
        Controls.close(choices, "OK");

        assertTrue(NetEditor.opened("nested.pn").text().contains("transition inner"));
    }

    @Test
    void theExportWizardSaysWhatPnmlCannotHold() throws Exception {
        IFile net = Nets.write("net.pn", Nets.LOCK.replace("= any", "= 3"));
        Shell wizard = openExport(net);
        Controls.push(wizard, "Finish");
        Shell question = Controls.dialog("Confirm Export");
        assertTrue(Controls.messageOf(question).contains("propert"), Controls.messageOf(question));
        Controls.close(question, "OK");

        IFile written = net.getProject().getFile("net.pnml");
        Ui.await("the wizard to close", () -> Ui.call(wizard::isDisposed));
        assertTrue(written.exists());
        assertEquals(2, ModelReader.read(written.getLocation().toFile().toPath()).model().net().transitions().size());
    }

    @Test
    void theExportWizardWritesForTinaAndNamesAClaimThatIsLeftOut() throws Exception {
        IFile net = Nets.write("net.pn", "place a = 1\ntransition t: a -> a\nproperty flows: never deadlock\n");
        Shell wizard = openExport(net);
        Ui.run(() -> Controls.fields(wizard).get(1).setText(net.getLocation().removeFileExtension() + ".net"));

        Controls.push(wizard, "Finish");
        Shell question = Controls.dialog("Confirm Export");
        assertTrue(Controls.messageOf(question).contains("flows"), Controls.messageOf(question));
        Controls.close(question, "OK");

        Ui.await("the wizard to close", () -> Ui.call(wizard::isDisposed));
        assertTrue(new SourceFile.InWorkspace(net.getProject().getFile("net.net")).isForeignNet());
    }

    @Test
    void theExportWizardRefusesANetThatTheFormatCannotHold(@TempDir Path folder) throws Exception {
        Shell wizard = openExport(Nets.write("net.pn", "channel c carries m\ntransition t: -> send c m\n"));
        Ui.run(() -> Controls.fields(wizard).get(1).setText(folder.resolve("out.spec").toString()));
        Controls.push(wizard, "Finish");
        Shell refusal = Controls.dialog("Cannot Export");
        assertTrue(Controls.messageOf(refusal).contains("channel"), Controls.messageOf(refusal));
        Controls.close(refusal, "OK");
        Controls.close(wizard, "Cancel");
        assertFalse(Files.exists(folder.resolve("out.spec")));
    }

    private static Shell openExport(IFile net) {
        return Controls.openWizard(PlatformUI.getWorkbench().getExportWizardRegistry(), "export", net);
    }

    private static String pnml(String... nets) {
        return Arrays.stream(nets).map(id -> "<net id='%s'><place id='in_%s'/></net>".formatted(id, id))
                .collect(Collectors.joining("", "<pnml>", "</pnml>"));
    }

    /** Fills the Project Explorer's context menu for a file, as showing it does. */
    private static Optional<MenuItem> contextMenuItem(IFile file) {
        IViewPart explorer = Ui.call(() -> Ui.page().showView(IPageLayout.ID_PROJECT_EXPLORER));
        Tree tree = Controls.awaitControl(Tree.class, candidate -> {
            ((ISetSelectionTarget) explorer).selectReveal(new StructuredSelection(file));
            return candidate.getSelectionCount() == 1 && file.equals(candidate.getSelection()[0].getData());
        });
        return Ui.call(() -> {
            tree.getMenu().notifyListeners(SWT.Show, new Event());
            return Arrays.stream(tree.getMenu().getItems()).filter(item -> item.getText().equals(CONVERT)).findFirst();
        });
    }

    private static void choose(MenuItem item) {
        Ui.post(() -> {
            Menu menu = item.getParent();
            item.notifyListeners(SWT.Selection, new Event());
            menu.notifyListeners(SWT.Hide, new Event());
        });
    }
}
