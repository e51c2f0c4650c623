package net.iic.dsl.internal.editor.assist;

import com.google.inject.Binder;
import com.google.inject.Guice;
import com.google.inject.Injector;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import net.iic.dsl.internal.PnRuntimeModule;
import net.iic.dsl.internal.ide.AbstractPnIdeModule;
import net.iic.dsl.internal.services.PnGrammarAccess;
import net.iic.dsl.internal.syntax.Kind;
import net.iic.dsl.internal.syntax.SharedGrammar;
import org.eclipse.xtext.AbstractElement;
import org.eclipse.xtext.Assignment;
import org.eclipse.xtext.CrossReference;
import org.eclipse.xtext.GrammarUtil;
import org.eclipse.xtext.IGrammarAccess;
import org.eclipse.xtext.Keyword;
import org.eclipse.xtext.ide.editor.contentassist.antlr.FollowElementComputer;
import org.eclipse.xtext.ide.editor.contentassist.antlr.IContentAssistParser;
import org.eclipse.xtext.parser.antlr.IAntlrTokenFileProvider;
import org.eclipse.xtext.parser.antlr.ITokenDefProvider;

/**
 * What the grammar allows after the start of a declaration, according to Xtext's content assist parser.
 *
 * @param keywords punctuation is among them
 */
record Expectation(Set<Kind> keywords, Set<Slot> slots) {
    /** The content assist parser is slow, and a declaration that is longer than this is a sum or a condition. */
    private static final int LONGEST = 300;
    /** It also takes dozens of stack frames for each open bracket. */
    private static final int DEEPEST = 30;
    private static final Injector INJECTOR = Guice.createInjector(Expectation::bindContentAssist);

    static Expectation after(List<Kind> tokens) {
        Expectation expectation = new Expectation(EnumSet.noneOf(Kind.class), EnumSet.noneOf(Slot.class));
        if (tokens.size() > LONGEST || tokens.stream().mapToInt(Kind::nesting).sum() > DEEPEST) {
            expectation.slots.add(Slot.VALUE);
            return expectation;
        }
        StringBuilder outline = new StringBuilder();
        for (Kind kind : tokens) {
            outline.append(switch (kind) {
                case NAME -> "x";
                case NUMBER -> "0";
                default -> kind.spelling();
            }).append(' ');
        }
        List<AbstractElement> elements = new ArrayList<>();
        INJECTOR.getInstance(FollowElementComputer.class).computeFollowElements(
                INJECTOR.getInstance(IContentAssistParser.class).getFollowElements(outline.toString(), true), elements);
        elements.forEach(expectation::add);
        return expectation;
    }

    /** The full modules would also bring scoping, a serializer and a language server, none of which is used. */
    private static void bindContentAssist(Binder binder) {
        PnRuntimeModule runtime = new PnRuntimeModule();
        AbstractPnIdeModule ide = new AbstractPnIdeModule() { };
        binder.bind(PnGrammarAccess.class).toInstance(SharedGrammar.ACCESS);
        binder.bind(IGrammarAccess.class).toInstance(SharedGrammar.ACCESS);
        binder.bind(IAntlrTokenFileProvider.class).to(runtime.bindIAntlrTokenFileProvider());
        binder.bind(ITokenDefProvider.class).to(runtime.bindITokenDefProvider());
        binder.bind(IContentAssistParser.class).to(ide.bindIContentAssistParser());
        ide.configureContentAssistLexer(binder);
    }

    private void add(AbstractElement element) {
        if (element instanceof Keyword keyword) {
            keywords.add(Kind.of(keyword.getValue()));
        } else if (element instanceof Assignment assignment && assignment.getTerminal() instanceof CrossReference) {
            slots.add(switch (GrammarUtil.containingParserRule(assignment).getName()) {
                case "Reference" -> Slot.VALUE;
                case "PlaceReference" -> Slot.PLACE;
                case "TransitionReference" -> Slot.TRANSITION;
                case "ChannelReference" -> Slot.CHANNEL;
                default -> Slot.MESSAGE;
            });
        }
    }

    /** The positions in the grammar that take a declared name. */
    enum Slot { VALUE, PLACE, TRANSITION, CHANNEL, MESSAGE }
}
