package net.iic.dsl.internal.xtext;

import java.util.Arrays;
import java.util.List;
import net.iic.dsl.TextRange;
import net.iic.dsl.internal.parser.antlr.internal.InternalPnParser;
import net.iic.dsl.internal.symbols.Source;
import net.iic.dsl.internal.syntax.Kind;
import net.iic.dsl.internal.syntax.Section;
import net.iic.dsl.internal.syntax.Tokens;
import net.iic.dsl.internal.syntax.Trees;
import org.antlr.runtime.CommonToken;
import org.antlr.runtime.Token;
import org.antlr.runtime.TokenSource;

/**
 * Hands the scanner's tokens to Xtext's parser, with the comments and white space between them. A declaration with a
 * syntax error goes as white space: the model leaves it out, its text stays, and no other declaration suffers.
 */
final class TokenFeed implements TokenSource {
    private static final int[] TYPES = tokenTypes();

    private final Tokens tokens;
    private final String text;
    /** For the first token of a declaration that is left out, where that ends; otherwise 0. */
    private final int[] skips;
    private int offset;
    private int token;

    TokenFeed(Source source) {
        tokens = source.tokens();
        text = tokens.text();
        skips = new int[tokens.size()];
        Trees trees = new Trees(tokens);
        for (Section section : source.sections()) {
            skips[section.first()] = trees.isDeclaration(section) ? 0 : tokens.end(section.last());
        }
    }

    @Override
    public Token nextToken() {
        if (offset == text.length()) {
            return Token.EOF_TOKEN;
        }
        int next = token < tokens.size() ? tokens.start(token) : text.length();
        if (offset < next) {
            return hidden(next);
        }
        if (skips[token] > 0) {
            int end = skips[token];
            token = tokens.at(end - 1) + 1;
            return upTo(end, InternalPnParser.RULE_WS);
        }
        Kind kind = tokens.kind(token);
        Token result = upTo(tokens.end(token++), TYPES[kind.ordinal()]);
        if (kind.isSymbol()) {
            result.setText(kind.spelling());
        }
        return result;
    }

    @Override
    public String getSourceName() {
        return "pn";
    }

    String text() {
        return text;
    }

    /** A line comment takes its line break along, or the serializer could put the next declaration into it. */
    private Token hidden(int nextToken) {
        int position = tokens.commentsBefore(offset);
        TextRange comment = position < tokens.comments().size() ? tokens.comments().get(position) : null;
        if (comment == null || comment.offset() > offset) {
            return upTo(comment == null ? nextToken : Math.min(nextToken, comment.offset()), InternalPnParser.RULE_WS);
        }
        if (text.startsWith("/*", offset)) {
            return upTo(comment.end(), InternalPnParser.RULE_ML_COMMENT);
        }
        int end = comment.end() + (text.startsWith("\r\n", comment.end()) ? 2 : 1);
        return upTo(Math.min(end, text.length()), InternalPnParser.RULE_SL_COMMENT);
    }

    private Token upTo(int end, int type) {
        CommonToken result = new CommonToken(type, text.substring(offset, end));
        result.setStartIndex(offset);
        result.setStopIndex(end - 1);
        offset = end;
        return result;
    }

    private static int[] tokenTypes() {
        List<String> names = Arrays.asList(InternalPnParser.tokenNames);
        int[] types = new int[Kind.values().length];
        for (Kind kind : Kind.values()) {
            types[kind.ordinal()] = names.indexOf("'" + kind.spelling() + "'");
        }
        types[Kind.NAME.ordinal()] = InternalPnParser.RULE_ID;
        types[Kind.NUMBER.ordinal()] = InternalPnParser.RULE_INT;
        return types;
    }
}
