package net.iic.dsl.internal.xtext;

import net.iic.dsl.internal.syntax.Names;
import net.iic.dsl.pn.Named;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.CrossReference;
import org.eclipse.xtext.nodemodel.INode;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.eclipse.xtext.serializer.diagnostic.ISerializationDiagnostic;
import org.eclipse.xtext.serializer.tokens.ICrossReferenceSerializer;

/** Writes a reference as its target's name. {@link ModelText} checks that the name leads back to that target. */
public class ReferenceSerializer implements ICrossReferenceSerializer {
    @Override
    public boolean isValid(EObject reference, CrossReference syntax, EObject target, INode node,
            ISerializationDiagnostic.Acceptor errors) {
        return target instanceof Named named && named.getName() != null;
    }

    @Override
    public String serializeCrossRef(EObject reference, CrossReference syntax, EObject target, INode node,
            ISerializationDiagnostic.Acceptor errors) {
        if (!isValid(reference, syntax, target, node, errors)) {
            throw new IllegalStateException("a reference leads to a declaration without a name");
        }
        String name = ((Named) target).getName();
        String written = node == null ? "" : NodeModelUtils.getTokenText(node);
        return !written.isEmpty() && Names.read(written).equals(name) ? written : Names.spell(name);
    }
}
