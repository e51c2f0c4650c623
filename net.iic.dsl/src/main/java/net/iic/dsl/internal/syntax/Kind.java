package net.iic.dsl.internal.syntax;

import java.util.EnumSet;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;

/** The kinds of token. Those with a fixed spelling are the keywords of {@code Pn.xtext}. */
public enum Kind {
    NAME, NUMBER, COMMENT, UNCLOSED_COMMENT, UNCLOSED_NAME, STRAY,
    /** Stands before the first token and after the last. */
    END,

    NET("net"), CONST("const"), PLACE("place"), CHANNEL("channel"), TRANSITION("transition"), PROPERTY("property"),
    WHEN("when"), TRANSFER("transfer"), RESET("reset"), WITHDRAW("withdraw"), SEND("send"), RECEIVE("receive"),
    NEVER("never"), ALWAYS("always"), POSSIBLE("possible"),
    BOUNDED("bounded"), SAFE("safe"), QUASILIVE("quasilive"), LIVE("live"), SOUND("sound"), DEADLOCK("deadlock"),
    ANY("any"), IN("in"), WHERE("where"), CARRIES("carries"), CONTAINS("contains"),
    AND("and"), OR("or"), NOT("not"), IF("if"), THEN("then"), ELSE("else"),
    SUM("sum"), EXISTS("exists"), FORALL("forall"), ENABLED("enabled"),

    COMMA(","), COLON(":"), ASSIGN("="), ARROW("->"), BAR("|"), DOTS(".."),
    OPEN_BRACKET("["), CLOSE_BRACKET("]"), OPEN_PARENTHESIS("("), CLOSE_PARENTHESIS(")"),
    AT_LEAST(">="), MORE(">"), AT_MOST("<="), LESS("<"), EQUAL("=="), UNEQUAL("!="),
    PLUS("+"), MINUS("-"), TIMES("*"), DIVIDE("/"), MODULO("%");

    private static final Set<Kind> RESERVED = EnumSet.of(CONST, PLACE, TRANSITION, PROPERTY, WHEN, AND, OR, IF);
    private static final Set<Kind> OPERAND_ENDS = EnumSet.of(NAME, NUMBER, ANY, CLOSE_BRACKET, CLOSE_PARENTHESIS);
    private static final Map<String, Kind> BY_SPELLING = new HashMap<>();

    static {
        for (Kind kind : values()) {
            if (!kind.spelling.isEmpty()) {
                BY_SPELLING.put(kind.spelling, kind);
            }
        }
    }

    private final String spelling;

    Kind() {
        this("");
    }

    Kind(String spelling) {
        this.spelling = spelling;
    }

    /** Returns the keyword or operator that is spelt so, or else {@link #NAME}. */
    public static Kind of(String text) {
        return BY_SPELLING.getOrDefault(text, NAME);
    }

    /** Returns the ASCII spelling, or nothing if there is no fixed one. */
    public String spelling() {
        return spelling;
    }

    /** Tells whether this is a keyword made of letters. */
    public boolean isKeyword() {
        return within(NET, ENABLED);
    }

    /** Tells whether this keyword can never be a name without quotes. */
    public boolean isReserved() {
        return RESERVED.contains(this);
    }

    /** Tells whether this keyword only stands where no name could, so that a name spelt like it needs no quotes. */
    public boolean isHarmless() {
        return within(BOUNDED, DEADLOCK);
    }

    /** Tells whether this is the first word of a declaration. */
    public boolean startsDeclaration() {
        return within(NET, PROPERTY);
    }

    /** Tells whether this is the first word of a clause of a transition. */
    public boolean startsClause() {
        return within(WHEN, RECEIVE);
    }

    /** Tells whether this is the first word of what a property claims. */
    public boolean startsClaim() {
        return within(NEVER, SOUND);
    }

    /** Tells whether this keyword binds index variables in the parentheses after it. */
    public boolean isQuantifier() {
        return within(SUM, FORALL);
    }

    /** Tells whether this is punctuation or an operator. */
    public boolean isSymbol() {
        return within(COMMA, MODULO);
    }

    /** Tells whether an operator, and not an operand, would come after this. */
    public boolean endsOperand() {
        return OPERAND_ENDS.contains(this) || within(SAFE, DEADLOCK);
    }

    /** Returns 1 for an opening bracket or parenthesis, -1 for a closing one, and otherwise 0. */
    public int nesting() {
        if (this == OPEN_BRACKET || this == OPEN_PARENTHESIS) {
            return 1;
        }
        return this == CLOSE_BRACKET || this == CLOSE_PARENTHESIS ? -1 : 0;
    }

    private boolean within(Kind first, Kind last) {
        return first.ordinal() <= ordinal() && ordinal() <= last.ordinal();
    }
}
