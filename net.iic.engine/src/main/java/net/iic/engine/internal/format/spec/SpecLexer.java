package net.iic.engine.internal.format.spec;

import java.io.IOException;

import net.iic.engine.format.InputException;
import net.iic.engine.internal.format.text.Cursor;
import net.iic.engine.internal.format.text.Texts;

/** Splits a {@code .spec} file into tokens, and holds the current one. */
final class SpecLexer {
    private final Cursor cursor;
    private Token token;
    private String name;
    private long number;

    SpecLexer(Cursor cursor) throws IOException, InputException {
        this.cursor = cursor;
        advance();
    }

    boolean at(Token kind) {
        return token == kind;
    }

    /** Returns the current token's text; it must be a name. */
    String name() throws InputException {
        if (token != Token.NAME) {
            throw expected(Token.NAME.description);
        }
        return name;
    }

    long takeNumber() throws IOException, InputException {
        long value = number;
        expect(Token.NUMBER);
        return value;
    }

    boolean take(Token kind) throws IOException, InputException {
        if (token != kind) {
            return false;
        }
        advance();
        return true;
    }

    void expect(Token kind) throws IOException, InputException {
        if (!take(kind)) {
            throw expected(kind.description);
        }
    }

    InputException expected(String what) {
        String found = token == Token.NAME ? Texts.quote(name)
                : token == Token.NUMBER ? Long.toString(number) : token.description;
        return cursor.error("expected " + what + " but found " + found);
    }

    void advance() throws IOException, InputException {
        int first = cursor.skipLayout();
        if (Cursor.isLetter(first)) {
            name = cursor.name();
            token = classify(name);
        } else if (Cursor.isDigit(first)) {
            number = cursor.number();
            token = Token.NUMBER;
        } else {
            token = first == Cursor.END ? Token.END : punctuation(first);
        }
    }

    private static Token classify(String word) {
        return switch (word) {
            case "vars" -> Token.VARS;
            case "rules" -> Token.RULES;
            case "init" -> Token.INIT;
            case "target" -> Token.TARGET;
            case "invariants" -> Token.INVARIANTS;
            case "true" -> Token.TRUE;
            case "in" -> Token.IN;
            default -> Token.NAME;
        };
    }

    private Token punctuation(int first) throws IOException, InputException {
        Token kind = switch (first) {
            case ',' -> Token.COMMA;
            case ';' -> Token.SEMICOLON;
            case '\'', '’' -> Token.PRIME;
            case '=' -> Token.EQUALS;
            case '+' -> Token.PLUS;
            case '-' -> Token.MINUS;
            case '>', '≥' -> Token.AT_LEAST;
            case '→' -> Token.ARROW;
            case '[' -> Token.OPEN;
            case ']' -> Token.CLOSE;
            case '<', '≤' -> throw cursor.error("a .spec file has no '<' or '<=': write 'x in [0, n]'");
            default -> throw cursor.error(cursor.describeNext() + " has no meaning in a .spec file");
        };
        cursor.take(first);
        if (first == '>' && !cursor.take('=')) {
            throw cursor.error("a .spec file has no '>': write '>=' and the next number");
        }
        return first == '-' && cursor.take('>') ? Token.ARROW : kind;
    }

    /** The kinds of token. */
    enum Token {
        NAME("a variable"), NUMBER("a number"), END("the end of the file"),
        VARS("'vars'"), RULES("'rules'"), INIT("'init'"), TARGET("'target'"), INVARIANTS("'invariants'"),
        TRUE("'true'"), IN("'in'"), ARROW("'->'"), AT_LEAST("'>='"), EQUALS("'='"), COMMA("','"), SEMICOLON("';'"),
        PRIME("a prime (')"), PLUS("'+'"), MINUS("'-'"), OPEN("'['"), CLOSE("']'");

        private final String description;

        Token(String description) {
            this.description = description;
        }
    }
}
