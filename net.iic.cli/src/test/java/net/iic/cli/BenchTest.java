package net.iic.cli;

import static net.iic.cli.Run.iic;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

import javax.xml.parsers.DocumentBuilderFactory;

import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

import net.iic.engine.format.TextFiles;

class BenchTest {
    @TempDir
    private Path suite;
    @TempDir
    private Path out;

    @BeforeEach
    void writeInstances() throws IOException {
        TextFiles.write(suite.resolve("safe.spec.xz"), false, writer -> writer.write(Models.SAFE));
        Models.write(suite, "=unsafe.spec", Models.UNSAFE);
        Models.write(suite, "deep.spec", Models.DEEP);
    }

    private void expect(String rows) throws IOException {
        Models.write(suite, "expected.tsv", "file\texpected\tremark\n" + rows);
    }

    private List<String> column(int index) throws IOException {
        return Files.readAllLines(out.resolve("results.tsv")).stream().skip(1).map(line -> line.split("\t")[index])
                .toList();
    }

    @Test
    void enginesAreComparedInATableAndAPlot() throws Exception {
        expect("safe.spec.xz\tholds\n=unsafe.spec\tunknown\n");
        iic("bench", suite, "--engine", "ic3", "--engine", "paper", "--out", out).exits(0)
                .prints("| IIC ic3   |   2 of 2 |").prints("| IIC paper |   2 of 2 |");
        assertEquals(List.of("safe.spec.xz", "safe.spec.xz", "'=unsafe.spec", "'=unsafe.spec"), column(0));
        assertEquals(2, DocumentBuilderFactory.newDefaultInstance().newDocumentBuilder()
                .parse(out.resolve("cactus.svg").toFile()).getElementsByTagName("polyline").getLength());
    }

    @Test
    void aWrongVerdictFailsTheRunUnlessItIsFilteredOut() throws IOException {
        expect("safe.spec.xz\tholds\n=unsafe.spec\tholds\n");
        iic("bench", suite, "--out", out).exits(1).prints("IIC auto, wrong:").prints("=unsafe.spec: violated");
        iic("bench", suite, "--out", out, "--filter", "^safe").exits(0).prints("1 of 1");
    }

    @Test
    void aMissCountsAsTwiceTheLimit() throws IOException {
        expect("deep.spec\tviolated\n");
        String summary = iic("bench", suite, "--engine", "backward", "--timeout", "0.1", "--out", out).exits(0).out();
        assertTrue(summary.matches("(?s).*0 of 1 \\| +1 \\| +0 \\| +0\\.20 .*"), summary);
    }

    @Test
    void questionsBringTheirOwnProperty() throws IOException {
        Models.write(suite, "questions.tsv", "file\tproperty\texpected\nsafe.spec.xz\tnever b >= 1\tviolated\n");
        iic("bench", suite, "--out", out).exits(0).prints("1 of 1");
    }

    @Test
    @EnabledOnOs({OS.LINUX, OS.MAC})
    void peersGetAPlainCopyAndAreJudgedByWhatTheyPrint() throws IOException {
        expect("safe.spec.xz\tholds\n");
        iic("bench", suite, "--out", out, "--peer", "reader=cat {file}", "--holds", "reader=^vars a b",
                "--violated", "reader=never printed", "--peer", "mist=echo backward algorithm concludes unsafe",
                "--peer", "iic=true").exits(0).prints("whole process");
        assertEquals(List.of("answered", "answered", "wrong", "missed"), column(5));
    }

    @Test
    @EnabledOnOs({OS.LINUX, OS.MAC})
    void aPeerIsStoppedAtTheLimit() throws IOException {
        expect("safe.spec.xz\tholds\n");
        iic("bench", suite, "--out", out, "--timeout", "0.05", "--peer", "mist=tail -f").exits(0);
        assertEquals("timeout", column(7).get(1));
        assertTrue(ProcessHandle.current().children().noneMatch(child -> child.info().command().orElse("")
                .endsWith("tail")));
    }

    private Path contestSuite(String rows) throws IOException {
        Models.write(suite, "contest/lamp.pnml", Models.LAMP);
        Models.write(suite, "questions/lamp.xml", Models.LAMP_QUESTIONS);
        return Models.write(suite, "questions/expected.tsv", "net\tid\texpected\n" + rows).getParent();
    }

    @Test
    void aTableMayNameQuestionsByIdAndExpectABound() throws IOException {
        Path questions = contestSuite("lamp\tlit\tholds\nlamp\tmost\t2\nlamp\tmost\t3\n");
        iic("bench", questions, "--out", out).exits(1).prints("lamp most: 2");
        assertEquals(List.of("answered", "answered", "wrong"), column(5));
        iic("bench", questions, "--out", out, "--filter", "^lit").exits(0).prints("1 of 1");
        iic("bench", questions, "--out", out, "--nets", out).exits(2).complains("expected.tsv:2:1: there is no file");
    }

    @Test
    @EnabledOnOs({OS.LINUX, OS.MAC})
    void verifypnGetsTheQuestionsPositionAndASecondRunAfterAMiss() throws IOException {
        Path peer = Models.write(suite, "peer", """
                #!/bin/sh
                case $* in
                    '-s DFS '*'-x 3 '*lamp.pnml*lamp.xml) echo 'FORMULA most 2 TECHNIQUES EXPLICIT' ;;
                esac
                """);
        assertTrue(peer.toFile().setExecutable(true));
        iic("bench", contestSuite("lamp\tmost\t2\n"), "--out", out, "--peer", "verifypn=" + peer).exits(0);
        assertEquals(List.of("answered", "answered"), column(5));
    }

    @Test
    @EnabledOnOs({OS.LINUX, OS.MAC})
    void aClaimIsWrittenInTheContestsFormatForAPeer() throws IOException {
        Path lamp = Models.write(suite, "lamp.pnml", Models.LAMP);
        Models.write(suite, "questions.tsv", "file\tproperty\texpected\nlamp.pnml\tnever 2 * on > off + 3\tviolated\n");
        iic("bench", suite, "--out", out, "--peer", "copy=cp {properties} '" + out.resolve("q.xml") + "' -f -S {file}",
                "--holds", "copy=yes", "--violated", "copy=no").exits(0);
        iic("check", lamp, "--properties", out.resolve("q.xml")).exits(1).prints("on = 2");
    }

    @Test
    void aBadTableIsLocated() throws IOException {
        expect("safe.spec.xz\tholds\nsafe.spec.xz\tsafe\n");
        iic("bench", suite, "--out", out).exits(2).complains("expected.tsv:3:1: expected holds");
    }
}
