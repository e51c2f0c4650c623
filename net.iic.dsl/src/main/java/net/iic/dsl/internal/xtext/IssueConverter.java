package net.iic.dsl.internal.xtext;

import java.io.IOException;
import net.iic.dsl.internal.problems.Code;
import net.iic.dsl.internal.syntax.Lines;
import org.eclipse.xtext.util.IAcceptor;
import org.eclipse.xtext.validation.DiagnosticConverterImpl;
import org.eclipse.xtext.validation.Issue;
import org.eclipse.xtext.validation.RangeBasedDiagnostic;

/** Gives issues the compiler's lines and columns. Xtext would ask the node model, which a change makes stale. */
public class IssueConverter extends DiagnosticConverterImpl {
    @Override
    public void convertValidatorDiagnostic(org.eclipse.emf.common.util.Diagnostic diagnostic, IAcceptor<Issue> issues) {
        super.convertValidatorDiagnostic(diagnostic, issue -> {
            ((Issue.IssueImpl) issue).setSyntaxError(Code.SYNTAX.id().equals(issue.getCode())
                    || Code.RESERVED_WORD.id().equals(issue.getCode()));
            issues.accept(issue);
        });
    }

    @Override
    protected IssueLocation getLocationData(org.eclipse.emf.common.util.Diagnostic diagnostic) {
        if (!(diagnostic instanceof RangeBasedDiagnostic range)
                || !(range.getSourceEObject().eResource() instanceof PnResource resource)) {
            return super.getLocationData(diagnostic);
        }
        Lines lines = new Lines(textOf(resource));
        IssueLocation location = new IssueLocation();
        location.offset = range.getOffset();
        location.length = range.getLength();
        location.lineNumber = lines.line(range.getOffset());
        location.column = lines.column(range.getOffset());
        location.lineNumberEnd = lines.line(range.getOffset() + range.getLength());
        location.columnEnd = lines.column(range.getOffset() + range.getLength());
        return location;
    }

    private static String textOf(PnResource resource) {
        try {
            return resource.analysis().bindings().source().tokens().text();
        } catch (IOException e) {
            // The validator has reported just that, at the start of the text.
            return "";
        }
    }
}
