package net.iic.cli;

import static net.iic.cli.Run.iic;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CertifyTest {
    @TempDir
    private Path folder;

    private Path door(String text) throws IOException {
        return Models.write(folder, "door.pn", text);
    }

    private Path certificate(Path model, Object... options) {
        Path certificate = folder.resolve("certificate.json");
        Run run = iic(Stream.concat(Stream.of("check", model, "--certificate", certificate), Stream.of(options))
                .toArray());
        assertTrue(run.status() <= 1, run::toString);
        return certificate;
    }

    @Test
    void aCertificateHoldsUntilTheModelBreaksIt() throws IOException {
        Path door = door(Models.DOOR);
        Path certificate = certificate(door);
        iic("certify", door, certificate).exits(0).prints("alone: evidence accepted: holds");
        iic("certify", door, certificate, "--const", "KEYS=2").exits(1).prints("alone: evidence rejected");

        door("place porch\ntransition knock: -> porch\n" + Models.DOOR);
        iic("certify", door, certificate).exits(0);
        door(Models.DOOR + "property more: never key >= 2");
        assertEquals(List.of("accepted", "accepted", "missing"),
                iic("certify", "--json", door, certificate).exits(3).each("evidence"));
        door(Models.DOOR + "transition climb: outside -> inside");
        iic("certify", door, certificate).exits(1).prints("climb");
        iic("certify", door, certificate, "--only", "shut").exits(2).complains("no property named shut");
        iic("certify", door, door).exits(2).complains("not JSON");
    }

    @Test
    void aGivenPropertyIsRememberedAndShown() throws IOException {
        Path unsafe = Models.write(folder, "m.spec", Models.UNSAFE);
        iic("certify", unsafe, certificate(unsafe, "--property", "never b >= 1000"), "--json").exits(0)
                .prints("\"result\": \"violated\", \"recordedOptions\": {\"property\": [\"never b >= 1000\"]}, "
                        + "\"recordedOptionsUsed\": true");
    }

    @Test
    void aRecordedClaimCannotStandInForTheModelsOwn() throws IOException {
        Path door = door(Models.DOOR.replace("KEYS = 1", "KEYS = 2"));
        Path certificate = certificate(door, "--property", "property alone: never inside >= 3");
        iic("certify", door, certificate).exits(1).prints("alone: evidence rejected");
        assertEquals(List.of("rejected"),
                iic("certify", door, certificate, "--only", "alone", "--json").exits(1).each("evidence"));
        iic("certify", door, certificate, "--only", "open").exits(3).prints("open: evidence missing");
        iic("certify", door, certificate, "--property", "property alone: never inside >= 3").exits(0);
    }

    @Test
    void aRecordedConstantCountsOnlyIfTheCallerRepeatsIt() throws IOException {
        Path door = door(Models.DOOR.replace("KEYS = 1", "KEYS = 5"));
        Path certificate = certificate(door, "--const", "KEYS=1");
        iic("certify", door, certificate, "--json").exits(1).prints("the certificate is for --const KEYS=1")
                .prints("\"recordedOptionsUsed\": false");
        iic("certify", door, certificate, "--const", "KEYS=1").exits(0);
    }

    @Test
    void aRecordedTargetCountsOnlyIfTheModelHasNone() throws IOException {
        Path threads = Models.write(folder, "m.tts", "1 3\n0 0 -> 0 1\n");
        Path certificate = certificate(threads, "--target", "0|2");
        iic("certify", threads, certificate).exits(0).prints("accepted: holds");
        Models.write(folder, "m.prop", "0|1");
        iic("certify", threads, certificate).exits(1);
    }

    @Test
    void propertiesThatShareANameArePairedInOrder() throws IOException {
        Path door = door(Models.DOOR);
        Path certificate = certificate(door, "--property", "property p: never inside >= 2",
                "--property", "property p: never inside >= 1");
        assertEquals(List.of("holds", "violated"), iic("certify", door, certificate, "--json").exits(0).each("result"));
    }

    @Test
    void aCheckThatReachesTheTimeLimitIsNotAccepted() throws IOException {
        Path door = door(Models.DOOR);
        iic("certify", door, certificate(door), "--timeout", "0").exits(1).prints("could not be checked");
    }

    @Test
    void anEndlessLoopIsRejected() throws IOException {
        Path model = door("place a = 1\ntransition spin: a -> a when a <= 1\nproperty p: never a >= 2");
        Path certificate = Models.write(folder, "loop.json", """
                {"format": "iic-certificate", "version": 1, "properties": [{"property": "p", "result": "violated",
                 "trace": {"initial": {"a": 1},
                           "steps": [{"repeat": 8000000000000000000, "steps": [{"transition": "spin"}]}]}}]}""");
        iic("certify", model, certificate, "--timeout", "1").exits(1).prints("evidence rejected");
    }
}
