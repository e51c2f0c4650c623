package net.iic.dsl.ui.tests.editor;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;

import java.nio.file.Files;
import java.util.List;
import net.iic.dsl.PnResources;
import net.iic.dsl.pn.Named;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.ecore.resource.impl.ResourceSetImpl;
import org.eclipse.xtext.EcoreUtil2;
import org.eclipse.xtext.resource.IResourceServiceProvider;
import org.eclipse.xtext.resource.XtextResource;
import org.eclipse.xtext.util.CancelIndicator;
import org.eclipse.xtext.validation.CheckMode;
import org.eclipse.xtext.validation.Issue;
import org.junit.jupiter.api.Test;

/** What another plug-in can do with a {@code .pn} file through EMF and Xtext, with no set-up of its own. */
class XtextResourceTest {
    private static Resource load(IFile file) {
        return new ResourceSetImpl().getResource(URI.createPlatformResourceURI(file.getFullPath().toString(), true),
                true);
    }

    @Test
    void aFileLoadsAsAnXtextResourceThatIsValidated() throws CoreException {
        Resource resource = load(Nets.write("net.pn", Nets.LOCK + "place spare\n"));

        assertInstanceOf(XtextResource.class, resource);
        assertEquals(4, PnResources.toModel(resource).net().places().size());
        assertEquals(List.of("unused-place"), IResourceServiceProvider.Registry.INSTANCE
                .getResourceServiceProvider(resource.getURI()).getResourceValidator()
                .validate(resource, CheckMode.ALL, CancelIndicator.NullImpl).stream().map(Issue::getCode).toList());
    }

    @Test
    void aChangedModelIsSavedWithItsReferences() throws Exception {
        IFile file = Nets.write("net.pn", Nets.LOCK);
        Resource resource = load(file);
        EcoreUtil2.resolveAll(resource);

        EcoreUtil2.getAllContentsOfType(resource.getContents().get(0), Named.class).stream()
                .filter(named -> named.getName().equals("critical")).forEach(named -> named.setName("busy"));
        resource.save(null);

        assertEquals(Nets.LOCK.replace("critical", "busy"), Files.readString(file.getLocation().toFile().toPath()));
    }
}
