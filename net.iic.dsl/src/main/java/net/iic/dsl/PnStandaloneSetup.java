package net.iic.dsl;

import com.google.inject.Injector;
import net.iic.dsl.internal.PnStandaloneSetupGenerated;
import org.eclipse.xtext.ISetup;

/**
 * Registers the language with EMF and Xtext outside Eclipse, so that a resource set loads a {@code .pn} file as an
 * {@code XtextResource}. Its root is a {@code net.iic.dsl.pn.Document}. Inside Eclipse the plug-in does this itself.
 */
public class PnStandaloneSetup implements ISetup {
    /** Registers the language. */
    public static void doSetup() {
        new PnStandaloneSetup().createInjectorAndDoEMFRegistration();
    }

    /** Returns the language's services, and registers nothing but its validator. */
    public Injector createInjector() {
        return new PnStandaloneSetupGenerated().createInjector();
    }

    @Override
    public Injector createInjectorAndDoEMFRegistration() {
        return new PnStandaloneSetupGenerated() {
            @Override
            public Injector createInjector() {
                return PnStandaloneSetup.this.createInjector();
            }
        }.createInjectorAndDoEMFRegistration();
    }
}
