package net.iic.dsl.internal;

import com.google.inject.Binder;
import com.google.inject.name.Names;
import net.iic.dsl.internal.services.PnGrammarAccess;
import net.iic.dsl.internal.syntax.SharedGrammar;
import net.iic.dsl.internal.xtext.IssueConverter;
import net.iic.dsl.internal.xtext.PnLinker;
import net.iic.dsl.internal.xtext.PnResource;
import net.iic.dsl.internal.xtext.PnResourceValidator;
import net.iic.dsl.internal.xtext.PnValidator;
import net.iic.dsl.internal.xtext.PnValueConverters;
import net.iic.dsl.internal.xtext.ReferenceSerializer;
import net.iic.dsl.internal.xtext.ScannerFedParser;
import org.eclipse.xtext.conversion.IValueConverterService;
import org.eclipse.xtext.linking.ILinker;
import org.eclipse.xtext.parser.IParser;
import org.eclipse.xtext.resource.XtextResource;
import org.eclipse.xtext.serializer.tokens.ICrossReferenceSerializer;
import org.eclipse.xtext.service.SingletonBinding;
import org.eclipse.xtext.validation.CompositeEValidator;
import org.eclipse.xtext.validation.IDiagnosticConverter;
import org.eclipse.xtext.validation.IResourceValidator;

/** Wires the Xtext language to the scanner and the compiler that every other front end uses. */
public class PnRuntimeModule extends AbstractPnRuntimeModule {
    /** Shares the grammar with content assist, so that it is loaded once. */
    public PnGrammarAccess bindPnGrammarAccess() {
        return SharedGrammar.ACCESS;
    }

    @Override
    public Class<? extends XtextResource> bindXtextResource() {
        return PnResource.class;
    }

    @Override
    public Class<? extends IParser> bindIParser() {
        return ScannerFedParser.class;
    }

    @Override
    public Class<? extends IValueConverterService> bindIValueConverterService() {
        return PnValueConverters.class;
    }

    @Override
    public Class<? extends ILinker> bindILinker() {
        return PnLinker.class;
    }

    /** Writes references by name, since there are no scopes to ask. */
    public Class<? extends ICrossReferenceSerializer> bindICrossReferenceSerializer() {
        return ReferenceSerializer.class;
    }

    /** Registers the validator with EMF as soon as the injector is made. */
    @SingletonBinding(eager = true)
    public Class<? extends PnValidator> bindPnValidator() {
        return PnValidator.class;
    }

    /** Reports each mistake once. */
    public Class<? extends IResourceValidator> bindIResourceValidator() {
        return PnResourceValidator.class;
    }

    /** Places issues where the compiler does. */
    public Class<? extends IDiagnosticConverter> bindIDiagnosticConverter() {
        return IssueConverter.class;
    }

    /** EMF's generic checks would report a reference to a removed declaration a second time. */
    public void configureUseEObjectValidator(Binder binder) {
        binder.bindConstant().annotatedWith(Names.named(CompositeEValidator.USE_EOBJECT_VALIDATOR)).to(false);
    }
}
