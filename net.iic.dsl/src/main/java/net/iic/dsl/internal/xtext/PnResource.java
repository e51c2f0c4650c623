package net.iic.dsl.internal.xtext;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.Reader;
import java.io.StringReader;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import net.iic.dsl.internal.printing.Layout;
import net.iic.dsl.internal.problems.Code;
import net.iic.dsl.internal.semantics.Analysis;
import net.iic.engine.format.InputException;
import net.iic.engine.format.TextFiles;
import org.eclipse.emf.common.notify.Notification;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.ecore.util.EContentAdapter;
import org.eclipse.xtext.parser.IParseResult;
import org.eclipse.xtext.resource.SaveOptions;
import org.eclipse.xtext.resource.XtextResource;

/** A {@code .pn} file as an EMF resource. It always knows the compilation of its contents, or that they changed. */
public class PnResource extends XtextResource {
    /** Null once the contents have changed. */
    private Analysis analysis;

    /** Starts empty. */
    public PnResource() {
        eAdapters().add(new ChangeListener());
    }

    /**
     * Returns the compilation of the text that was loaded, or after a change, of the text that would be saved.
     *
     * @throws IOException if no text stands for the contents
     */
    public Analysis analysis() throws IOException {
        if (analysis == null) {
            analysis = ModelText.write(this);
        }
        return analysis;
    }

    /** Tells whether the node model still shows the text of {@link #analysis()}. */
    boolean isAsLoaded() {
        return getParseResult() instanceof ScannerFedParser.Result loaded && loaded.analysis() == analysis;
    }

    /** Files are written in UTF-8. When one is read, its bytes decide. */
    @Override
    public String getEncoding() {
        return StandardCharsets.UTF_8.name();
    }

    @Override
    protected Reader createReader(InputStream in) throws IOException {
        try {
            return new StringReader(TextFiles.read(String.valueOf(getURI()), in));
        } catch (InputException e) {
            throw new IOException(e.getMessage(), e);
        }
    }

    @Override
    protected void updateInternalState(IParseResult parsed) {
        super.updateInternalState(parsed);
        analysis = ((ScannerFedParser.Result) parsed).analysis();
        for (int position = 0; position < analysis.problems().size(); position++) {
            Code code = analysis.problems().get(position).code();
            if (code.stopsParser() || code == Code.UNKNOWN_NAME || code == Code.AMBIGUOUS_NAME) {
                getErrors().add(new LoadError(String.valueOf(getURI()), analysis.diagnostics().get(position)));
            }
        }
    }

    @Override
    public EObject getEObject(String fragment) {
        return fragment.startsWith(PnLinker.UNRESOLVED) ? null : super.getEObject(fragment);
    }

    /** EMF empties the file before it asks for the text, so a model that cannot be written is refused first. */
    @Override
    public void save(Map<?, ?> options) throws IOException {
        textToSave();
        super.save(options);
    }

    @Override
    public void doSave(OutputStream out, Map<?, ?> options) throws IOException {
        String text = SaveOptions.getOptions(options).isFormatting() ? Layout.format(textToSave()) : textToSave();
        out.write(text.getBytes(StandardCharsets.UTF_8));
    }

    private String textToSave() throws IOException {
        String text = analysis().bindings().source().tokens().text();
        if (text.isEmpty() && !analysis.diagnostics().isEmpty()) {
            throw new IOException(getURI() + " cannot be written, since it was too large to be read");
        }
        return text;
    }

    private final class ChangeListener extends EContentAdapter {
        @Override
        public void notifyChanged(Notification change) {
            super.notifyChanged(change);
            if (!change.isTouch() && (change.getNotifier() instanceof EObject
                    || change.getFeatureID(Resource.class) == RESOURCE__CONTENTS)) {
                analysis = null;
            }
        }

        @Override
        protected boolean useRecursion() {
            return false;
        }
    }

    /** A syntax error or an unknown name, which EMF tools expect among a resource's errors. */
    private record LoadError(String location, net.iic.dsl.Diagnostic error) implements Resource.Diagnostic {
        @Override
        public String getMessage() {
            return error.message();
        }

        @Override
        public String getLocation() {
            return location;
        }

        @Override
        public int getLine() {
            return error.line();
        }

        @Override
        public int getColumn() {
            return error.column();
        }
    }
}
