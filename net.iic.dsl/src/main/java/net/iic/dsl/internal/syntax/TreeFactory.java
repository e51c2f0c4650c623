package net.iic.dsl.internal.syntax;

import org.antlr.runtime.Token;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EClassifier;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.InternalEList;
import org.eclipse.xtext.nodemodel.INode;
import org.eclipse.xtext.parser.IAstFactory;

import net.iic.dsl.internal.ast.AstFactory;

/** Builds the syntax tree for the parser. It needs no value converters, since tokens come with their values. */
final class TreeFactory implements IAstFactory {
    @Override
    public EObject create(EClassifier type) {
        return AstFactory.eINSTANCE.create((EClass) type);
    }

    @Override
    public void set(EObject owner, String feature, Object value, String rule, INode node) {
        owner.eSet(owner.eClass().getEStructuralFeature(feature), valueOf(value));
    }

    @Override
    @SuppressWarnings("unchecked")
    public void add(EObject owner, String feature, Object value, String rule, INode node) {
        ((InternalEList<Object>) owner.eGet(owner.eClass().getEStructuralFeature(feature))).addUnique(valueOf(value));
    }

    private static Object valueOf(Object value) {
        return value instanceof Token token ? token.getText() : value;
    }
}
