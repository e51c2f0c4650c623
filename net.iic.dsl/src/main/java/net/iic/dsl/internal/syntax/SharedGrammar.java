package net.iic.dsl.internal.syntax;

import net.iic.dsl.internal.services.PnGrammarAccess;
import net.iic.dsl.pn.PnPackage;
import org.eclipse.xtext.resource.XtextResourceSet;
import org.eclipse.xtext.resource.impl.BinaryGrammarResourceFactoryImpl;
import org.eclipse.xtext.service.GrammarProvider;

/** The grammar that Xtext's parsers use. It is loaded once, into a resource set of its own, and needs no injector. */
public final class SharedGrammar {
    /** Gives the rules and their elements. */
    public static final PnGrammarAccess ACCESS = load();

    private SharedGrammar() {
    }

    private static PnGrammarAccess load() {
        XtextResourceSet resources = new XtextResourceSet();
        resources.getPackageRegistry().put(PnPackage.eNS_URI, PnPackage.eINSTANCE);
        resources.getResourceFactoryRegistry().getExtensionToFactoryMap()
                .put("xtextbin", new BinaryGrammarResourceFactoryImpl());
        return new PnGrammarAccess(new GrammarProvider("net.iic.dsl.internal.Pn", () -> resources));
    }
}
