package net.iic.dsl.internal.xtext;

import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.xtext.util.CancelIndicator;
import org.eclipse.xtext.util.IAcceptor;
import org.eclipse.xtext.validation.Issue;
import org.eclipse.xtext.validation.ResourceValidatorImpl;

/** Leaves all reports to {@link PnValidator}. A resource's own errors are among them, until they are mended. */
public class PnResourceValidator extends ResourceValidatorImpl {
    @Override
    protected void collectResourceDiagnostics(Resource resource, CancelIndicator monitor, IAcceptor<Issue> acceptor) {
        // They would be reported twice.
    }
}
