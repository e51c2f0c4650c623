package net.iic.dsl;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.inject.Injector;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import net.iic.dsl.internal.Limits;
import net.iic.dsl.internal.editor.TextEdit;
import net.iic.dsl.pn.Constant;
import net.iic.dsl.pn.Deadlock;
import net.iic.dsl.pn.Document;
import net.iic.dsl.pn.Named;
import net.iic.dsl.pn.PlaceDeclaration;
import net.iic.dsl.pn.Places;
import net.iic.dsl.pn.PnFactory;
import net.iic.dsl.pn.PropertyDeclaration;
import net.iic.dsl.pn.Reference;
import net.iic.dsl.pn.TransitionDeclaration;
import net.iic.engine.model.Specification;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.ecore.resource.impl.ResourceSetImpl;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.xtext.EcoreUtil2;
import org.eclipse.xtext.resource.XtextResource;
import org.eclipse.xtext.util.CancelIndicator;
import org.eclipse.xtext.validation.CheckMode;
import org.eclipse.xtext.validation.IResourceValidator;
import org.eclipse.xtext.validation.Issue;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The language as EMF and Xtext tools see it. */
class XtextResourceTest {
    private static final Injector INJECTOR = new PnStandaloneSetup().createInjectorAndDoEMFRegistration();
    private static final PnFactory FACTORY = PnFactory.eINSTANCE;

    private static XtextResource create() {
        return (XtextResource) new ResourceSetImpl().createResource(URI.createURI("test.pn"));
    }

    private static XtextResource load(String text) throws IOException {
        XtextResource resource = create();
        resource.load(new ByteArrayInputStream(text.getBytes(StandardCharsets.UTF_8)), Map.of());
        return resource;
    }

    private static String save(Resource resource) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        resource.save(bytes, Map.of());
        return bytes.toString(StandardCharsets.UTF_8);
    }

    private static Document root(Resource resource) {
        return (Document) resource.getContents().get(0);
    }

    private static <T extends EObject> List<T> all(Resource resource, Class<T> type) {
        return EcoreUtil2.getAllContentsOfType(root(resource), type);
    }

    private static List<Issue> validate(Resource resource) {
        return INJECTOR.getInstance(IResourceValidator.class).validate(resource, CheckMode.ALL,
                CancelIndicator.NullImpl);
    }

    private static void assertSameDiagnostics(String text, Resource resource) {
        assertEquals(Pn.compile(text).diagnostics(), validate(resource).stream().map(issue -> new Diagnostic(
                issue.getCode(), Diagnostic.Severity.valueOf(issue.getSeverity().name()), issue.getMessage(),
                new TextRange(issue.getOffset(), issue.getLength()), issue.getLineNumber(), issue.getColumn()))
                .toList(), text);
    }

    private static Reference to(Named target) {
        Reference reference = FACTORY.createReference();
        reference.setTarget(target);
        return reference;
    }

    @Test
    void everyExampleLoadsAndItsCopyIsSavedAsTheSameNet() throws IOException {
        for (Path file : Texts.examples()) {
            Resource resource = new ResourceSetImpl().getResource(URI.createFileURI(file.toString()), true);
            assertInstanceOf(XtextResource.class, resource);
            Specification expected = Texts.specification(Texts.read(file));
            assertEquals(expected, PnResources.toSpecification(resource));
            XtextResource copy = create();
            copy.getContents().add(EcoreUtil.copy(root(resource)));
            assertEquals(expected, Texts.specification(save(copy)));
        }
    }

    @Test
    void aReferenceLeadsToItsDeclarationInEachNameSpace() throws IOException {
        XtextResource resource = load("const x = 1 place x[x] channel x carries x "
                + "transition x[i in 0..0]: x[i] → send x x property x: never enabled x[0] or deadlock");
        assertEquals(List.of("Constant", "PlaceDeclaration", "Dimension", "ChannelDeclaration", "MessageDeclaration",
                "TransitionDeclaration"), all(resource, Reference.class).stream()
                .map(reference -> reference.getTarget().eClass().getName()).toList());
        assertSame(all(resource, PlaceDeclaration.class).get(0), all(resource, Reference.class).get(1).getTarget());
        assertEquals(1, all(resource, Deadlock.class).size());
    }

    @Test
    void damagedTextsGetTheCompilersDiagnosticsAndLoseNoCharacter() throws IOException {
        Random random = new Random(3);
        Mutator mutator = new Mutator(random);
        List<String> examples = Texts.examples().stream().map(Texts::read).toList();
        for (int round = 0; round < 300; round++) {
            String example = examples.get(round % examples.size());
            byte[] bytes = TextEdit.apply(example, List.of(mutator.edit(example))).getBytes(StandardCharsets.UTF_8);
            XtextResource resource = create();
            resource.load(new ByteArrayInputStream(bytes), Map.of());
            String text = save(resource);
            assertEquals(new String(bytes, StandardCharsets.UTF_8).replaceFirst("^\ufeff", ""), text);
            assertEquals(text, resource.getParseResult().getRootNode().getText());
            assertFalse(resource.getParseResult().getSyntaxErrors().iterator().hasNext(), text);
            assertSameDiagnostics(text, resource);
        }
    }

    @Test
    void aSyntaxErrorCostsOnlyItsDeclarationAndKeepsAChangedModelFromBeingSaved(@TempDir Path folder)
            throws IOException {
        String text = "place a\ntransition t: a a ->\ntransition u: a ->\n";
        Path file = Files.writeString(folder.resolve("broken.pn"), text);
        Resource resource = new ResourceSetImpl().getResource(URI.createFileURI(file.toString()), true);
        assertEquals(List.of(2), resource.getErrors().stream().map(Resource.Diagnostic::getLine).toList());
        assertTrue(validate(resource).get(0).isSyntaxError());
        assertEquals(List.of("a", "u"), all(resource, Named.class).stream().map(Named::getName).toList());
        assertThrows(IllegalArgumentException.class, () -> PnResources.toModel(resource));
        all(resource, Named.class).get(0).setName("b");
        assertThrows(IOException.class, () -> resource.save(Map.of()));
        assertEquals(text, Files.readString(file));
    }

    @Test
    void theLimitsAreTheCompilers() throws IOException {
        String deepest = "const K = " + "(".repeat(Limits.NESTING) + "1" + ")".repeat(Limits.NESTING);
        for (String text : List.of("", "// only", deepest, "const K = " + "-".repeat(1_500) + "1",
                "const K = " + "(".repeat(20_000), "place p[1000000000000]")) {
            assertSameDiagnostics(text, load(text));
        }
    }

    @Test
    void aFileInUtf16IsRead() throws IOException {
        XtextResource resource = create();
        resource.load(new ByteArrayInputStream("place größe".getBytes(StandardCharsets.UTF_16)), Map.of());
        assertEquals(List.of("größe"), Texts.placeNames(PnResources.toModel(resource)));
    }

    @Test
    void aChangedModelIsSavedWithItsCommentsAndCompiledAsItIsNow() throws IOException {
        XtextResource resource = load("""
                // The lock.
                place lock = 1, busy // who has it

                /* Takes it. */
                transition take: lock -> // in one step
                    busy
                property one: always busy <= 1 // for now
                """);
        all(resource, PlaceDeclaration.class).get(0).setName("the lock");
        TransitionDeclaration give = FACTORY.createTransitionDeclaration();
        give.setName("when");
        give.setLeft(to(all(resource, PlaceDeclaration.class).get(1)));
        root(resource).getDeclarations().add(2, give);
        assertEquals(List.of("take", "when"), Texts.transitionNames(PnResources.toModel(resource)));
        assertEquals("""
                // The lock.
                place "the lock" = 1, busy // who has it

                /* Takes it. */
                transition take: "the lock" -> // in one step
                    busy
                transition "when": busy ->
                property one: always busy <= 1 // for now
                """, save(resource));
    }

    @Test
    void aModelBuiltInCodeIsSavedFormatted() throws IOException {
        Places places = FACTORY.createPlaces();
        PlaceDeclaration place = FACTORY.createPlaceDeclaration();
        place.setName("queue");
        places.getPlaces().add(place);
        PropertyDeclaration property = FACTORY.createPropertyDeclaration();
        property.setName("fits");
        property.setClaim(FACTORY.createClaim());
        property.getClaim().setKind("bounded");
        property.getClaim().setSum(to(place));
        XtextResource resource = create();
        resource.getContents().add(FACTORY.createDocument());
        root(resource).getDeclarations().addAll(List.of(places, property));
        assertEquals("place queue\nproperty fits: bounded queue\n", save(resource));
        assertEquals(List.of(), validate(resource));
    }

    @Test
    void theValidatorFollowsChanges() throws IOException {
        XtextResource resource = load("place a transition t: a -> b");
        assertTrue(all(resource, Reference.class).get(1).getTarget().eIsProxy());
        assertEquals(List.of("unknown-name"), validate(resource).stream().map(Issue::getCode).toList());
        PlaceDeclaration missing = FACTORY.createPlaceDeclaration();
        missing.setName("b");
        all(resource, Places.class).get(0).getPlaces().add(missing);
        assertEquals(List.of(), validate(resource));
        EcoreUtil.remove(all(resource, PlaceDeclaration.class).get(0));
        assertEquals(List.of("unknown place 'a'"), validate(resource).stream().map(Issue::getMessage).toList());
        resource.reparse("place a transition t: a ->");
        resource.update("place a".length(), 0, ", c");
        assertEquals(List.of("unused-place"), validate(resource).stream().map(Issue::getCode).toList());
    }

    @Test
    void aModelWhoseTextWouldMeanAnotherIsNotSaved() throws IOException {
        XtextResource resource = load("const K = 1 place p[i in 0..1] = K");
        all(resource, Constant.class).get(0).setName("i");
        assertThrows(IOException.class, () -> save(resource));
        assertEquals(List.of("syntax"), validate(resource).stream().map(Issue::getCode).toList());
    }
}
