package net.iic.engine.format;

import static net.iic.engine.format.Inputs.assertCaveat;
import static net.iic.engine.format.Inputs.assertRefused;
import static net.iic.engine.format.Inputs.assertSays;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Optional;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

import net.iic.engine.format.Drawing.Point;
import net.iic.engine.model.Claim;
import net.iic.engine.model.Formula;
import net.iic.engine.model.Formula.Relation;
import net.iic.engine.model.Net;
import net.iic.engine.model.Place;
import net.iic.engine.model.Tokens;
import net.iic.engine.model.Transition;

class TapaalReaderTest {
    private static final String TWO_DOTS = "<structure><numberof><subterm><numberconstant value='2'/></subterm>"
            + "<subterm><useroperator declaration='dot'/></subterm></numberof></structure>";

    /** Reads a component C with places p, q and a transition t on line 1, and more in and after it on line 2. */
    private static NetFile open(String inside, String after) throws InputException {
        return Inputs.open("m.tapn", "<pnml><net id='C'><place id='p'/><place id='q'/><transition id='t'/>\n" + inside
                + "</net>" + after + "</pnml>");
    }

    @Test
    void componentsAreJoinedByTheirSharedNodes() throws Exception {
        NetFile file = Inputs.open("m.tapn", Inputs.sample("kitchen.tapn"));
        assertEquals(new Net(
                List.of(Place.exactly("Cook.idle", 4), Place.exactly("oven", 1), Place.exactly("Guest.idle", 0),
                        new Place("Guest.full", "full", 0, 0)),
                List.of(Transition.named("serve").consume(0, 2).consume(1, 1).produce(1, 1).produce(3, 1).atMost(2, 0)
                        .build())), file.net());
        assertEquals(List.of(
                Claim.possible("Fed", new Formula.All(List.of(Formula.compare(3, Relation.AT_LEAST, 2),
                        Formula.not(Formula.compare(1, Relation.EQUAL, 0))))),
                Claim.always("Busy", new Formula.Enabled(0))), file.specification().claims());
        assertEquals(List.of(), file.warnings());
        assertEquals(Optional.of(new Point(30, 220)), file.drawing().place(2));
    }

    @Test
    void whatIsSwitchedOffIsLeftOut() throws InputException {
        NetFile file = open("", "<net id='D' active='false'><place id='r'/></net>"
                + "<query name='off' active='false' query='EF D.r = 1'/>");
        assertEquals(List.of(Place.exactly("p", 0), Place.exactly("q", 0)), file.net().places());
        assertEquals(List.of(), file.specification().claims());
        assertEquals(2, file.warnings().size());
    }

    @Test
    void aQueryMayHoldSumsAndBrackets() throws InputException {
        NetFile file = open("", "<query name='n' query='AG ((C.p + 1) * 2 - q != 3 || deadlock)'/>"
                + "<query name='n' query='E&lt;> true'/>");
        Formula sum = new Formula.Comparison(Tokens.of(0, 2), Relation.UNEQUAL, Tokens.of(1, 1), 1);
        assertEquals(List.of(Claim.always("n", new Formula.Any(List.of(sum, new Formula.Deadlock()))),
                Claim.possible("n (2)", Formula.TRUE)), file.specification().claims());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            <query name='n' query='EG p = 0'/>                              | start with EF or AG
            <query name='n' query='EF r = 0'/>                              | no place 'r'
            <query name='n' query='EF p * q = 0'/>                          | multiplies two places
            <query name='n' query='EF p = 0 q'/>                            | 'q' is not expected
            <query name='n'><smc/></query>                                  | probability
            <query name='n' query='AG p = 0'/><feature isGame='true'/>      | strategy
            """)
    void anotherQueryIsRefusedByItsName(String after, String words) throws InputException {
        RefusedClaim refused = open("", after).refusedClaims().get(0);
        assertEquals("n", refused.name());
        assertSays(2, words, refused.reason());
    }

    @Test
    void plainTokensMayBeSpelledAsDots() throws InputException {
        String marking = "<hlinitialMarking>" + TWO_DOTS + "</hlinitialMarking></place>";
        assertEquals(2, open("<place id='r' initialMarking='2'>" + marking, "").net().leastInitial().total());
        assertRefused(2, "has another", () -> open("<place id='r' initialMarking='1'>" + marking, ""));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            <place id='r' invariant='&lt;= 5'/>                           | ignores time
            <transition id='u' urgent='true'/>                            | ignores time
            <arc source='p' target='t' type='timed' inscription='[1,2]'/> | ignores time
            <transition id='u' player='1'/>                               | both players
            """)
    void timeAndGamesGetACaveat(String inside, String words) throws InputException {
        assertCaveat(2, words, open(inside, ""));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            ""                                                  | <feature isColored='true'/>   | coloured
            <place id='r'><type><text>Id</text></type></place>  | ""                            | coloured
            <transition id='u'><condition/></transition>        | ""                            | coloured
            <arc source='p' target='t' type='reset'/>           | ""                            | kind 'reset'
            <arc source='p' target='t' weight='k'/>             | ""                            | 'k' is no constant
            <arc source='p' target='t' multiplicity='2'/>       | ""                            | could be a weight
            <arc source='p' target='q'/>                        | ""                            | does not join
            <place id='r' name='p'/>                            | ""                            | used twice
            <place id='r'/>                                     | <shared-transition name='r'/> | used twice
            """)
    void whatCannotBeRepresentedIsRefusedWithItsLine(String inside, String after, String words) {
        assertRefused(2, words, () -> open(inside, after));
    }
}
