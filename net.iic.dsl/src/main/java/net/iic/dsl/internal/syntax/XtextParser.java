package net.iic.dsl.internal.syntax;

import java.util.Arrays;
import java.util.List;

import org.antlr.runtime.BitSet;
import org.antlr.runtime.IntStream;
import org.antlr.runtime.NoViableAltException;
import org.antlr.runtime.RecognitionException;
import org.antlr.runtime.TokenSource;
import org.eclipse.emf.common.util.WrappedException;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.parser.antlr.XtextTokenStream;

import net.iic.dsl.internal.Limits;
import net.iic.dsl.internal.parser.antlr.internal.InternalPnParser;

/**
 * One run of the parser that Xtext generates, which stops at the first error. It is wired by hand, because an
 * injector would be the largest part of the command line's start-up.
 */
final class XtextParser extends InternalPnParser {
    /** The most rules that the parser enters for one level of nesting. */
    private static final int RULES_PER_LEVEL = 8;
    private static final int[] TYPES = tokenTypes();

    private int rules;

    private XtextParser(TokenSource source) {
        super(new XtextTokenStream(source, DEFAULT_TOKEN_CHANNEL) {
            /** Each syntax tree would keep a copy of this text. Ours refer to the whole file by offsets. */
            @Override
            public String toString() {
                return "";
            }
        }, SharedGrammar.ACCESS);
        setSemanticModelBuilder(new TreeFactory());
    }

    /**
     * Reads all of a source with one rule of the grammar.
     *
     * @throws Stop at the first token that does not fit
     */
    static EObject parse(TokenSource source, String rule) {
        try {
            return new XtextParser(source).parse(rule).getRootASTElement();
        } catch (RecognitionException e) {
            throw new Stop(e.index, false);
        } catch (WrappedException e) {
            throw e.getCause() instanceof Stop stop ? stop : e;
        } catch (RuntimeException e) {
            if (e.getCause() instanceof OutOfMemoryError error) {
                throw error;
            }
            throw e;
        }
    }

    /** Returns the number by which the parser knows a kind of token. */
    static int typeOf(Kind kind) {
        return TYPES[kind.ordinal()];
    }

    @Override
    public void recover(IntStream stream, RecognitionException e) {
        // A decision that is past its first state has accepted one token, and failed on the next.
        boolean onSecondToken = e instanceof NoViableAltException decision && decision.stateNumber > 0;
        throw new Stop(e.index + (onSecondToken ? 1 : 0), false);
    }

    @Override
    protected Object recoverFromMismatchedToken(IntStream stream, int type, BitSet follow) {
        throw new Stop(stream.index(), false);
    }

    /** Chains such as {@code not not ...} and {@code else if ...} nest without any brackets. */
    @Override
    protected void enterRule() {
        if (++rules > (Limits.NESTING + 2) * RULES_PER_LEVEL) {
            throw new Stop(input.index(), true);
        }
    }

    @Override
    protected void leaveRule() {
        rules--;
        super.leaveRule();
    }

    private static int[] tokenTypes() {
        List<String> names = Arrays.asList(tokenNames);
        int[] types = new int[Kind.values().length];
        for (Kind kind : Kind.values()) {
            types[kind.ordinal()] = switch (kind) {
                case NAME -> RULE_ID;
                case NUMBER -> RULE_INT;
                // No rule mentions white space, so the parser takes it for an error wherever it stands.
                default -> kind.spelling().isEmpty() ? RULE_WS : names.indexOf("'" + kind.spelling() + "'");
            };
        }
        return types;
    }

    /** Ends a run early. */
    static final class Stop extends RuntimeException {
        private static final long serialVersionUID = 1L;

        private final int accepted;
        private final boolean tooDeep;

        Stop(int accepted, boolean tooDeep) {
            super(null, null, false, false);
            this.accepted = accepted;
            this.tooDeep = tooDeep;
        }

        /** Counts the tokens before the one that does not fit. */
        int accepted() {
            return accepted;
        }

        boolean isTooDeep() {
            return tooDeep;
        }
    }
}
