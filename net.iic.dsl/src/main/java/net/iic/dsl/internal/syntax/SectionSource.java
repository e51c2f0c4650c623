package net.iic.dsl.internal.syntax;

import org.antlr.runtime.CommonToken;
import org.antlr.runtime.Token;
import org.antlr.runtime.TokenSource;

import net.iic.dsl.internal.Limits;

/** Feeds some tokens to the parser: names without their quotes, and operators in their ASCII spelling. */
final class SectionSource implements TokenSource {
    private final Tokens tokens;
    private final int first;
    private final int end;
    private final Kind extra;
    private int next;
    private int depth;

    /** Feeds the tokens from {@code first} up to but without {@code end}, then one of a kind, unless that is END. */
    SectionSource(Tokens tokens, int first, int end, Kind extra) {
        this.tokens = tokens;
        this.first = first;
        this.end = end;
        this.extra = extra;
        next = first;
    }

    @Override
    public Token nextToken() {
        int token = next++;
        if (token >= end) {
            return token > end || extra == Kind.END ? Token.EOF_TOKEN : new CommonToken(XtextParser.typeOf(extra), "");
        }
        Kind kind = tokens.kind(token);
        depth += kind.nesting();
        if (depth > Limits.NESTING) {
            throw new XtextParser.Stop(token - first, true);
        }
        boolean hasValue = kind == Kind.NAME || kind == Kind.NUMBER;
        CommonToken result = new CommonToken(XtextParser.typeOf(kind), hasValue ? tokens.name(token) : kind.spelling());
        result.setStartIndex(tokens.start(token));
        result.setStopIndex(tokens.end(token) - 1);
        return result;
    }

    @Override
    public String getSourceName() {
        return "pn";
    }
}
