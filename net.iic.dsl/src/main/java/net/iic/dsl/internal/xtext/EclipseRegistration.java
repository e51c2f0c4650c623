package net.iic.dsl.internal.xtext;

import com.google.inject.Injector;
import net.iic.dsl.PnStandaloneSetup;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.xtext.resource.IResourceFactory;
import org.eclipse.xtext.resource.IResourceServiceProvider;

/** What {@code plugin.xml} names, to do inside Eclipse what {@link PnStandaloneSetup} does outside. */
public class EclipseRegistration implements Resource.Factory, IResourceServiceProvider.Provider {
    @Override
    public Resource createResource(URI uri) {
        return Services.INJECTOR.getInstance(IResourceFactory.class).createResource(uri);
    }

    @Override
    public IResourceServiceProvider get(URI uri, String contentType) {
        return Services.INJECTOR.getInstance(IResourceServiceProvider.class);
    }

    /** Makes the injector when a tool first asks for a {@code .pn} resource, which IIC's own editor never does. */
    private static final class Services {
        static final Injector INJECTOR = new PnStandaloneSetup().createInjector();
    }
}
