package net.iic.dsl.ui.tests.views;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.zip.GZIPOutputStream;
import net.iic.diagram.Node;
import net.iic.diagram.Overlay;
import net.iic.dsl.ui.internal.viewer.NetViewer;
import net.iic.dsl.ui.internal.views.game.TokenGameView;
import net.iic.dsl.ui.internal.views.verification.VerificationView;
import net.iic.dsl.ui.tests.harness.Ui;
import org.eclipse.core.filesystem.EFS;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.jface.window.Window;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.ide.IDE;
import org.eclipse.ui.texteditor.ITextEditor;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Another tool's file, from the double click on. */
@ExtendWith(ViewDriver.class)
class ArrivalTest {
    private static final String ORDER = Models.ORDER_PNML;

    @BeforeEach
    void showTheView() {
        ViewDriver.show(VerificationView.ID);
    }

    private static byte[] bytes(String text) {
        return text.getBytes(StandardCharsets.UTF_8);
    }

    private static byte[] compressed(String text) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (OutputStream out = new GZIPOutputStream(bytes)) {
            out.write(bytes(text));
        }
        return bytes.toByteArray();
    }

    private static boolean opensInTheViewer(String name, String text) throws CoreException {
        IFile file = ViewDriver.write(name, bytes(text));
        return Ui.call(() -> IDE.getEditorDescriptor(file, true, true).getId()).equals(NetViewer.ID);
    }

    @Test
    void aCompressedFileShowsItsOwnDrawingAndItsVerdictsAndStaysAsItIs() throws Exception {
        // No layout of ours would run from right to left.
        byte[] contents = compressed(ORDER.replace("x='", "x='-"));
        IFile file = ViewDriver.open("order.pnml.gz", contents).getEditorInput().getAdapter(IFile.class);

        ViewDriver.awaitLabel("PNML: 4 places, 3 transitions");
        ViewDriver.awaitRow("Property", "safe|proved");
        ViewDriver.awaitLabel("tokens left behind: packed = 1");
        DiagramDriver.awaitMarked(Overlay::broken, "packed");
        assertTrue(DiagramDriver.positionOf("done").x() < DiagramDriver.positionOf("start").x());
        ViewDriver.pick("place bounds");
        ViewDriver.awaitLabel("The most tokens");
        Ui.await("a bound", () -> Ui.call(ViewDriver.proof()::getText).contains("done <= 1"));

        ViewDriver.show(TokenGameView.ID);
        DiagramDriver.awaitMarked(Overlay::enabled, "split");
        DiagramDriver.click("split");
        ViewDriver.awaitRows("Enabled", "rush", "ship");
        assertArrayEquals(contents, Files.readAllBytes(file.getLocation().toFile().toPath()));
        assertEquals(0, file.findMarkers(null, true, IResource.DEPTH_ZERO).length);
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', quoteCharacter = '`', textBlock = """
            one.net; tr go a -> b\\npl a (1)
            one.ndr; p 20 20 a 1 n\\np 220 20 b 0 n\\nt 120 20 go 0 w n\\ne a go 1 n\\ne go b 1 n\\nh one
            one.lola; `PLACE a, b; MARKING a: 1; TRANSITION go CONSUME a: 1; PRODUCE b: 1;`
            one.spec; `vars a b rules a >= 1 -> a' = a - 1, b' = b + 1; init a = 1, b = 0 target b >= 2`
            one.pnpro; <project name='one' version='121'><gspn name='one'><nodes>\
            <place name='a' marking='1' x='1' y='1'/><place name='b' x='9' y='1'/>\
            <transition name='go' type='EXP' x='5' y='1'/></nodes><edges><arc tail='a' head='go' kind='INPUT'/>\
            <arc tail='go' head='b' kind='OUTPUT'/></edges></gspn></project>
            one.tapn; <pnml><net id='one' active='true' type='P/T net'><place id='a' name='a' initialMarking='1'/>\
            <place id='b' name='b' initialMarking='0'/><transition id='go' name='go'/>\
            <arc source='a' target='go' type='timed' inscription='[0,inf)' weight='1'/>\
            <arc source='go' target='b' type='normal' inscription='1' weight='1'/></net></pnml>
            """)
    void aFileOfAnyFormatOpensAsItsNetWithVerdicts(String name, String text) throws Exception {
        ViewDriver.openInExplorer(ViewDriver.write(name, bytes(text.replace("\\n", "\n"))));

        ViewDriver.awaitLabel("2 places, 1 transition");
        ViewDriver.awaitRow("Property", "sound|proved");
        ViewDriver.pick("never deadlock");
        DiagramDriver.awaitTokens("b", 1);
    }

    @Test
    void besideTheViewerTheDiagramViewGivesACloseUpOfTheSelection() throws Exception {
        ViewDriver.open("chain.net", bytes(IntStream.range(0, 25).mapToObj(n -> "tr t%d p%d -> p%d\n"
                .formatted(n, n, n + 1)).collect(Collectors.joining("", "", "pl p0 (1)\n"))));
        ViewDriver.awaitRow("Property", "sound|proved");
        DiagramDriver.awaitNode("p25");
        ViewDriver.awaitLabel("of 26 places");

        Ui.run(() -> ((NetViewer) Ui.page().getActiveEditor()).select(Node.transition(20)));

        ViewDriver.awaitLabel("around t20");
        assertEquals(51, DiagramDriver.names().size());
    }

    @Test
    void onlyNetsOpenInTheViewer() throws CoreException {
        assertTrue(opensInTheViewer("order.xml", ORDER));
        assertTrue(opensInTheViewer("tina.net", "tr t a -> b\npl a (1)\n"));
        assertTrue(opensInTheViewer("mist.spec", "vars a rules init a = 1 target a >= 2"));
        assertTrue(opensInTheViewer("empty.lola", ""));
        assertFalse(opensInTheViewer("pom.xml", "<project/>"));
        assertFalse(opensInTheViewer("graph.net", "*Vertices 2\n*Arcs\n1 2\n"));
        assertFalse(opensInTheViewer("package.spec", "Name: hello\nVersion: 1\n"));
    }

    @Test
    void aFileOutsideTheWorkspaceIsConvertedWithTheChosenOptions(@TempDir Path folder) throws Exception {
        Path file = Files.writeString(folder.resolve("two.pnml"),
                ORDER.replace("<pnml>", "<pnml><net id='tiny'><place id='only'/></net>"));
        Ui.run(() -> IDE.openEditorOnFileStore(Ui.page(), EFS.getStore(file.toUri())));
        ViewDriver.awaitLabel("net 1 of 2");

        ViewDriver.push("Options…");
        Combo nets = ViewDriver.inDialog("Options for two.pnml", Combo.class).get(0);
        Text claims = ViewDriver.inDialog("Options for two.pnml", Text.class).get(2);
        Ui.run(() -> {
            nets.select(1);
            claims.setText("property ends: possible done >= 1");
        });
        ViewDriver.press("OK");
        ViewDriver.awaitRow("Property", "ends|proved");
        ViewDriver.push("Convert to .pn");

        Ui.await("the text", () -> Ui.call(() -> Ui.page().getActiveEditor().getTitle()).equals("two.pn"));
        assertTrue(Files.readString(folder.resolve("two.pn")).contains("property ends: possible done >= 1"));
    }

    @Test
    void optionsThatAreClosedWithoutAnAnswerChangeNothing() throws Exception {
        ViewDriver.open("order.pnml", bytes(ORDER));
        ViewDriver.push("Options…");
        Text claims = ViewDriver.inDialog("Options for order.pnml", Text.class).get(2);

        Ui.run(() -> {
            claims.setText("no claim");
            ((Window) claims.getShell().getData()).close();
        });

        Ui.flush();
        ViewDriver.awaitLabel("tokens left behind");
    }

    @Test
    void theClaimsOfAContestsFileCanReplaceTheFilesOwn(@TempDir Path folder) throws Exception {
        Path claims = Files.writeString(folder.resolve("claims.xml"), """
                <property-set><property><id>most</id>
                <formula><place-bound><place>paid</place><place>packed</place></place-bound></formula>
                </property></property-set>""");
        ViewDriver.open("order.pnml", bytes(ORDER));

        ViewDriver.push("Options…");
        Text path = ViewDriver.inDialog("Options for order.pnml", Text.class).get(0);
        Ui.run(() -> path.setText(claims.toString()));
        ViewDriver.press("OK");

        ViewDriver.awaitLabel("never exceeds 2");
    }

    @Test
    void aConstantOfAFileCanBeGivenAnotherValue() throws Exception {
        ViewDriver.open("pool.pnpro", bytes("""
                <project name='pool' version='121'><gspn name='pool'><nodes>
                <constant name='N' consttype='INTEGER' value='2' x='1' y='1'/>
                <place name='pool' marking='N' x='2' y='2'/></nodes><edges/></gspn></project>"""));
        ViewDriver.awaitLabel("N = 2");

        ViewDriver.push("Options…");
        Text constants = ViewDriver.inDialog("Options for pool.pnpro", Text.class).get(0);
        Ui.run(() -> constants.setText("N = 7"));
        ViewDriver.press("OK");

        Ui.await("the new bound", () -> ViewDriver.rows("Property").stream().anyMatch(row -> row.endsWith("bound 7")));
    }

    @Test
    void theViewerFollowsItsFileFromAnErrorToAWarningAndClosesWithIt() throws Exception {
        IFile file = ViewDriver.open("net.pnml", bytes(ORDER.replace("target='done'", "target='gone'")))
                .getEditorInput().getAdapter(IFile.class);
        ViewDriver.awaitLabel("Line 13: ");

        file.setContents(new ByteArrayInputStream(bytes(ORDER.replace("<transition id='rush'>",
                "<transition id='rush'><priority><value>2</value></priority>"))), IResource.NONE, null);
        DiagramDriver.awaitNode("rush");
        ViewDriver.awaitLabel("priorit");
        ViewDriver.awaitLabel("may behave otherwise");

        file.delete(true, null);
        Ui.awaitEquals(0, () -> Ui.call(() -> Ui.page().getEditorReferences().length));
    }

    @Test
    void aTextGetsTheOverviewAndOneClickMakesAClaimOfItAProperty() throws Exception {
        ITextEditor editor = ViewDriver.open("bare.pn", "place a = 1, b, c\ntransition t: a -> b\n"
                + "transition u: c -> a\n");
        ViewDriver.awaitRow("Property", "safe|proved");
        DiagramDriver.awaitMarked(Overlay::dead, "u");

        ViewDriver.pick("safe");
        ViewDriver.follow("Add as property");

        Ui.await("the property", () -> Ui.call(() -> ViewDriver.document(editor).get()).strip().endsWith(": safe"));
    }
}
