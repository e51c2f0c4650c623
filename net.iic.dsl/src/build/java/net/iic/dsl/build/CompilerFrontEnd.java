package net.iic.dsl.build;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EClassifier;
import org.eclipse.xtext.AbstractRule;
import org.eclipse.xtext.GeneratedMetamodel;
import org.eclipse.xtext.Grammar;
import org.eclipse.xtext.GrammarUtil;
import org.eclipse.xtext.xtext.generator.AbstractXtextGeneratorFragment;

/**
 * Generates the compiler's front end from the grammar: the kinds of token, a syntax tree of plain objects, and a
 * recursive-descent parser. Xtext's own parser cannot start without EMF, and that takes longer than most checks do.
 */
public final class CompilerFrontEnd extends AbstractXtextGeneratorFragment {
    private final List<String> firstOf = new ArrayList<>();
    private String section;

    /** Names the rule that the parser reads at a time. Its lists with commas are read on after an error. */
    public void setSection(String rule) {
        section = rule;
    }

    /** Names a rule for which each kind of token is to know whether it can be the first. */
    public void addFirstOf(String rule) {
        firstOf.add(rule);
    }

    @Override
    public void generate() {
        Grammar grammar = getGrammar();
        String base = GrammarUtil.getNamespace(grammar);
        AbstractRule sectionRule = GrammarUtil.findRuleForName(grammar, section);
        write(base + ".syntax", "Kind", KindWriter.write(grammar, sectionRule, firstOf));
        write(base + ".syntax", "Rules", "import " + base + ".ast.*;\n" + ParserWriter.write(grammar, sectionRule));
        for (var metamodel : grammar.getMetamodelDeclarations()) {
            if (metamodel instanceof GeneratedMetamodel) {
                for (EClassifier type : metamodel.getEPackage().getEClassifiers()) {
                    write(base + ".ast", type.getName(), TreeWriter.write((EClass) type));
                }
            }
        }
    }

    private void write(String javaPackage, String type, String body) {
        getProjectConfig().getRuntime().getSrcGen().generateFile(javaPackage.replace('.', '/') + "/" + type + ".java",
                "// Generated from the grammar by " + getClass().getName() + ".\npackage " + javaPackage + ";\n\n"
                        + body);
    }
}
