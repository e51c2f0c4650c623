package net.iic.dsl.internal.xtext;

import java.io.IOException;
import java.io.StringReader;
import net.iic.dsl.internal.DeepStack;
import net.iic.dsl.internal.printing.Layout;
import net.iic.dsl.internal.semantics.Analysis;
import net.iic.dsl.pn.Document;
import net.iic.dsl.pn.PnPackage;
import net.iic.dsl.pn.Reference;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.xtext.nodemodel.INode;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.eclipse.xtext.parser.IParseResult;

/** Writes a model that was changed or built in code, and makes sure that the text means that model. */
final class ModelText {
    private ModelText() {
    }

    /**
     * Returns the compiled text for the contents of a resource. The author's comments and layout stay. A text that was
     * formatted, or is new, comes out formatted.
     *
     * @throws IOException if no text stands for the contents
     */
    static Analysis write(PnResource resource) throws IOException {
        if (resource.getContents().size() != 1 || !(resource.getContents().get(0) instanceof Document document)) {
            throw refusal(resource, "it must hold exactly one Document", null);
        }
        IParseResult loaded = resource.getParseResult();
        if (loaded != null && loaded.getRootASTElement() == document && loaded.hasSyntaxErrors()) {
            throw refusal(resource, "the declarations that have syntax errors are not in the model", null);
        }
        try {
            return DeepStack.call(() -> serialize(document, resource));
        } catch (RuntimeException e) {
            throw refusal(resource, e.getMessage(), e);
        }
    }

    private static Analysis serialize(Document document, PnResource resource) {
        String text = resource.getSerializer().serialize(document);
        INode node = NodeModelUtils.getNode(document);
        String original = node == null ? "" : node.getRootNode().getText();
        if (Layout.format(original).equals(original)) {
            text = Layout.format(text);
        }
        var reread = (ScannerFedParser.Result) resource.getParser().parse(new StringReader(text));
        if (reread.hasSyntaxErrors()) {
            throw new IllegalStateException(reread.analysis().problems().stream()
                    .filter(problem -> problem.code().stopsParser()).findFirst().orElseThrow().message());
        }
        if (reread.analysis().specification().isPresent()) {
            PnLinker.link(reread.getRootASTElement(), reread, resource.getURI());
            if (!new SameModel().equals(document, reread.getRootASTElement())) {
                throw new IllegalStateException("its text would be read as another model, because a name hides "
                        + "another, or an expression needs a Parenthesized around it");
            }
        }
        return reread.analysis();
    }

    private static IOException refusal(Resource resource, String reason, Throwable cause) {
        return new IOException(resource.getURI() + " cannot be written: " + reason, cause);
    }

    /** A reference that leads out of the model, or nowhere, only stands for its name. */
    private static final class SameModel extends EcoreUtil.EqualityHelper {
        private static final long serialVersionUID = 1L;

        @Override
        protected boolean haveEqualReference(EObject original, EObject reread, EReference feature) {
            return feature == PnPackage.Literals.REFERENCE__TARGET
                    && ((Reference) original).getTarget().eResource() != original.eResource()
                    || super.haveEqualReference(original, reread, feature);
        }
    }
}
