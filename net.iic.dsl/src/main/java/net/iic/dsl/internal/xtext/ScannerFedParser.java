package net.iic.dsl.internal.xtext;

import java.util.Map;
import net.iic.dsl.internal.DeepStack;
import net.iic.dsl.internal.parser.antlr.PnParser;
import net.iic.dsl.internal.semantics.Analysis;
import net.iic.dsl.internal.semantics.Compiler;
import net.iic.dsl.internal.symbols.Source;
import org.antlr.runtime.ANTLRStringStream;
import org.antlr.runtime.CharStream;
import org.antlr.runtime.TokenSource;
import org.eclipse.xtext.nodemodel.impl.NodeModelBuilder;
import org.eclipse.xtext.parser.IParseResult;
import org.eclipse.xtext.parser.ParseResult;
import org.eclipse.xtext.parser.antlr.XtextTokenStream;

/** Xtext's parser, which compiles a text first and then builds the EMF model from the compiler's tokens. */
public class ScannerFedParser extends PnParser {
    @Override
    protected IParseResult doParse(String rule, CharStream in, NodeModelBuilder nodes, int initialLookAhead) {
        if (!getDefaultRuleName().equals(rule)) {
            throw new IllegalArgumentException("only whole files can be parsed, not the rule " + rule);
        }
        Analysis analysis = Compiler.compile(in.size() == 0 ? "" : in.substring(0, in.size() - 1), Map.of());
        IParseResult parsed = DeepStack.call(
                () -> super.doParse(rule, new Scanned(analysis.bindings().source()), nodes, initialLookAhead));
        return new Result(parsed, analysis);
    }

    @Override
    protected TokenSource createLexer(CharStream stream) {
        return new TokenFeed(((Scanned) stream).source);
    }

    @Override
    protected XtextTokenStream createTokenStream(TokenSource feed) {
        return new XtextTokenStream(feed, getTokenDefProvider()) {
            /** The node model takes its text from here. The tokens would give it with ASCII operators. */
            @Override
            public String toString() {
                return ((TokenFeed) feed).text();
            }
        };
    }

    /** Whether a word is a keyword depends on its neighbours, so no part of a text can be parsed alone. */
    @Override
    protected boolean isReparseSupported() {
        return false;
    }

    /** A parse result, with what the compiler made of the same text. */
    static final class Result extends ParseResult {
        private final Analysis analysis;

        Result(IParseResult parsed, Analysis analysis) {
            super(parsed.getRootASTElement(), parsed.getRootNode(), parsed.hasSyntaxErrors());
            this.analysis = analysis;
        }

        Analysis analysis() {
            return analysis;
        }

        @Override
        public boolean hasSyntaxErrors() {
            return super.hasSyntaxErrors()
                    || analysis.problems().stream().anyMatch(problem -> problem.code().stopsParser());
        }
    }

    /** Carries the tokens through Xtext's interface for characters. */
    private static final class Scanned extends ANTLRStringStream {
        private final Source source;

        Scanned(Source source) {
            super("");
            this.source = source;
        }
    }
}
