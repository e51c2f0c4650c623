package net.iic.dsl.internal.xtext;

import java.util.ArrayList;
import java.util.List;
import net.iic.dsl.internal.semantics.Bindings;
import net.iic.dsl.internal.syntax.Tokens;
import net.iic.dsl.pn.Declaration;
import net.iic.dsl.pn.Named;
import net.iic.dsl.pn.PnFactory;
import net.iic.dsl.pn.Reference;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.InternalEObject;
import org.eclipse.xtext.diagnostics.IDiagnosticConsumer;
import org.eclipse.xtext.linking.impl.AbstractLinker;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;

/**
 * Sets each reference to the declaration that the compiler has found for it. A name without one becomes a proxy that
 * has only that name.
 */
public class PnLinker extends AbstractLinker {
    /** Starts the fragment of such a proxy's URI. */
    static final String UNRESOLVED = "unresolved:";

    @Override
    public void linkModel(EObject model, IDiagnosticConsumer diagnostics) {
        PnResource resource = (PnResource) model.eResource();
        link(model, (ScannerFedParser.Result) resource.getParseResult(), resource.getURI());
    }

    static void link(EObject model, ScannerFedParser.Result parsed, URI uri) {
        Bindings bindings = parsed.analysis().bindings();
        Tokens tokens = bindings.source().tokens();
        Named[] declarations = new Named[tokens.size()];
        List<Reference> references = new ArrayList<>();
        model.eAllContents().forEachRemaining(element -> {
            if (element instanceof Named named) {
                declarations[firstToken(named, tokens) + (named instanceof Declaration ? 1 : 0)] = named;
            } else if (element instanceof Reference reference) {
                references.add(reference);
            }
        });
        for (Reference reference : references) {
            int token = firstToken(reference, tokens);
            reference.setTarget(bindings.symbol(token).map(symbol -> declarations[symbol.site().name()])
                    .orElseGet(() -> proxy(tokens.name(token), uri)));
        }
    }

    private static int firstToken(EObject element, Tokens tokens) {
        return tokens.at(NodeModelUtils.getNode(element).getOffset());
    }

    private static Named proxy(String name, URI uri) {
        Named proxy = PnFactory.eINSTANCE.createNamed();
        proxy.setName(name);
        ((InternalEObject) proxy).eSetProxyURI((uri == null ? URI.createURI("") : uri)
                .appendFragment(UNRESOLVED + URI.encodeFragment(name, false)));
        return proxy;
    }
}
