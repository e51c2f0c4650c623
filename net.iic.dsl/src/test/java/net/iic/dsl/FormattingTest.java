package net.iic.dsl;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.api.Test;

class FormattingTest {
    private static void assertFormats(String expected, String text) {
        assertEquals(expected, Pn.format(text));
        assertEquals(expected, Pn.format(expected));
    }

    @Test
    void declarationsAndClausesGetALineEachAndOperatorsTheirSpaces() {
        assertFormats("""
                const N = -(2 + 1) * -1
                place f[i in 0..N-1] = 1, b >= 2
                transition t[i in 0..N-1]: 2 * f[(i + 1) % N] ->
                    when b >= 1
                    transfer b -> b | f[i - 1]
                property p: never (b > 1) or sum(i in 1..2: f[i]) ≥ 3
                """, "  const N=- ( 2+1 )*- 1 place f [ i in 0 .. N - 1 ]=1 ,b>=2 transition t[i in 0..N-1] :"
                + "2*f[(i+1)%N]-> when b>=1\ttransfer b->b|f[i-1] property p:never(b>1)or sum (i in 1..2:f[i])≥3");
    }

    @Test
    void commentsStayWhereTheyAre() {
        assertFormats("""
                // head

                /* one
                     two */
                place a, /* inline */ b // trailing
                // about t
                transition t: a -> b /* before a clause */
                    // about the guard
                    when a >= 1
                /* same line */ place c
                // tail
                """, """


                  // head



                 /* one
                     two */
                place a,/* inline */b   // trailing
                    // about t
                transition t: a -> b/* before a clause */when a >= 1
                """.replace("*/when", "*/\n// about the guard\nwhen") + " /* same line */place c\n\t// tail\n\n\n");
    }

    @Test
    void theAuthorsLineBreaksStayAndAreIndented() {
        assertFormats("""
                transition t: a
                    -> b
                    when a >= 1
                        and b >= 1

                property p: never exists(i in 0..1:
                    a >= i)
                    or b >= 1
                """, "transition t: a\n-> b when a >= 1\nand b >= 1\n\nproperty p: never exists(i in 0..1:\na >= i)\n"
                + "or b >= 1");
    }

    @Test
    void lineEndsAndTheByteOrderMarkAreKept() {
        assertFormats("\ufeffplace a\r\nplace b\r\nplace c\r\n", "\ufeff place a\r\nplace b place c");
    }

    @Test
    void aDeclarationThatCannotBeReadIsLeftAlone() {
        assertFormats("place a, b\nplace  c.d ,\"e  \nplace f\n", "place a,b place  c.d ,\"e  \nplace   f");
        assertFormats("", " \n");
    }
}
