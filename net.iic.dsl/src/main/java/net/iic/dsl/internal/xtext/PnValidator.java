package net.iic.dsl.internal.xtext;

import java.io.IOException;
import java.util.List;
import net.iic.dsl.Diagnostic;
import net.iic.dsl.TextRange;
import net.iic.dsl.internal.problems.Code;
import net.iic.dsl.pn.Document;
import net.iic.dsl.pn.PnPackage;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EPackage;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.eclipse.xtext.validation.AbstractDeclarativeValidator;
import org.eclipse.xtext.validation.Check;

/** Gives EMF and Xtext the compiler's diagnostics, with their codes and ranges. */
public class PnValidator extends AbstractDeclarativeValidator {
    @Override
    protected List<EPackage> getEPackages() {
        return List.of(PnPackage.eINSTANCE);
    }

    /** Reports all that the compiler has to say. After a change, ranges are in the text that would be saved. */
    @Check
    public void checkByCompiling(Document document) {
        if (!(document.eResource() instanceof PnResource resource)) {
            return;
        }
        try {
            for (Diagnostic diagnostic : resource.analysis().diagnostics()) {
                TextRange range = diagnostic.range();
                EObject element = resource.isAsLoaded() ? elementAt(range.offset(), document) : document;
                if (diagnostic.isError()) {
                    acceptError(diagnostic.message(), element, range.offset(), range.length(), diagnostic.code());
                } else {
                    acceptWarning(diagnostic.message(), element, range.offset(), range.length(), diagnostic.code());
                }
            }
        } catch (IOException e) {
            acceptError(e.getMessage(), document, 0, 0, Code.SYNTAX.id());
        }
    }

    private static EObject elementAt(int offset, Document document) {
        var leaf = NodeModelUtils.findLeafNodeAtOffset(NodeModelUtils.getNode(document).getRootNode(), offset);
        EObject element = leaf == null || leaf.isHidden() ? null : NodeModelUtils.findActualSemanticObjectFor(leaf);
        return element == null ? document : element;
    }
}
