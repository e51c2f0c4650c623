package net.iic.dsl.ui.tests.editor;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.iic.dsl.Pn;
import net.iic.dsl.ui.internal.verification.Markers;
import net.iic.dsl.ui.internal.verification.SourceFile;
import net.iic.dsl.ui.internal.workbench.PnPerspective;
import net.iic.dsl.ui.tests.harness.Desktop;
import net.iic.dsl.ui.tests.harness.Ui;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.jface.text.source.SourceViewer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Listener;
import org.eclipse.ui.PlatformUI;
import org.junit.jupiter.api.Test;

/** Measures what docs/benchmarks.md reports. It runs only when it is named, and judges no figure. */
class EditorBenchmark {
    private static final int WARM_UP = 2;
    private static final int ROUNDS = 5;
    private static final int STAGES = 2499;

    @Test
    void fromSaveToTheLastVerdictMarker() throws Exception {
        List<Path> examples;
        try (Stream<Path> files = Files.list(Nets.ROOT.resolve("examples"))) {
            examples = files.filter(file -> SourceFile.isPn(file.toString())).sorted().toList();
        }
        Nets.project();
        List<Long> all = new ArrayList<>();
        for (Path example : examples) {
            String text = Files.readString(example);
            NetEditor editor = NetEditor.open(Nets.write(example.getFileName().toString(), text));
            List<Long> times = new ArrayList<>();
            for (int round = -WARM_UP; round < ROUNDS; round++) {
                long time = timeOfSave(editor, text, round + WARM_UP + 1);
                if (round >= 0) {
                    times.add(time);
                }
            }
            report("save to marker, " + example.getFileName(), times);
            all.addAll(times);
            Ui.run(() -> Ui.page().closeAllEditors(false));
        }
        report("save to marker, all examples", all);
    }

    @Test
    void inAFileOfTenThousandLines() throws Exception {
        Ui.run(() -> Ui.page().setPerspective(
                PlatformUI.getWorkbench().getPerspectiveRegistry().findPerspectiveWithId(PnPerspective.ID)));
        NetEditor editor = NetEditor.on(pipeline());
        assertEquals(10_000, editor.text().lines().count());
        Nets.awaitRest();

        List<Long> proposals = new ArrayList<>();
        List<Long> typing = new ArrayList<>();
        List<Long> verifying = new ArrayList<>();
        for (int round = -WARM_UP; round < ROUNDS; round++) {
            if (round == 0) {
                List.of(proposals, typing, verifying).forEach(List::clear);
            }
            String name = "x" + (round + WARM_UP);
            editor.select("|// Stage " + STAGES / 2 + ".");
            typing.add(longestStall(() -> type(editor, "transition " + name + ": -> ")));
            proposals.add(timeOfProposals(editor));
            typing.add(longestStall(() -> {
                type(editor, "gate\n");
                editor.awaitAnalysis();
            }));
            verifying.add(longestStall(() -> {
                editor.save();
                Ui.await("the verdict", () -> Nets.snapshot(editor.file())
                        .filter(snapshot -> !snapshot.stale() && !snapshot.isPending()).isPresent());
                Nets.awaitRest();
            }));
        }
        report("proposals", proposals);
        report("longest UI event while typing", typing);
        report("longest UI event while saving and verifying", verifying);
    }

    /** Adds lines and renames a transition, so that the net is verified again and its markers are new ones. */
    private static long timeOfSave(NetEditor editor, String original, int version) throws CoreException {
        Nets.awaitRest();
        String text = "\n".repeat(version) + original.replaceFirst("(?m)^transition ", "$0v" + version + "_");
        int properties = Pn.compile(text).specification().orElseThrow().claims().size();
        editor.file().deleteMarkers(Markers.VERDICT, false, IResource.DEPTH_ZERO);
        editor.setText(text);
        long start = System.nanoTime();
        Ui.post(() -> Ui.page().saveEditor(editor.part(), false));
        Ui.await("the markers",
                () -> editor.file().findMarkers(Markers.VERDICT, false, IResource.DEPTH_ZERO).length == properties);
        return System.nanoTime() - start;
    }

    private static long timeOfProposals(NetEditor editor) {
        long start = System.nanoTime();
        Ui.post(() -> editor.viewer().doOperation(SourceViewer.CONTENTASSIST_PROPOSALS));
        Ui.await("proposals", Controls::showsProposals);
        long time = System.nanoTime() - start;
        Desktop.press("Escape");
        Ui.await("the list to close", () -> !Controls.showsProposals());
        return time;
    }

    private static void type(NetEditor editor, String keys) {
        int length = editor.text().length() + keys.length();
        Desktop.xdotool("type", "--delay", "60", "--", keys);
        Ui.awaitEquals(length, () -> Ui.call(editor.viewer().getDocument()::getLength));
    }

    /** Returns the longest time that the UI thread spent on one event or runnable. */
    private static long longestStall(Runnable work) {
        Stopwatch stopwatch = new Stopwatch();
        Display display = PlatformUI.getWorkbench().getDisplay();
        Ui.run(() -> List.of(SWT.PreEvent, SWT.PostEvent).forEach(type -> display.addListener(type, stopwatch)));
        work.run();
        return Ui.call(() -> {
            List.of(SWT.PreEvent, SWT.PostEvent).forEach(type -> display.removeListener(type, stopwatch));
            return stopwatch.longest;
        });
    }

    private static String pipeline() {
        return IntStream.range(0, STAGES).mapToObj(stage -> """
                // Stage %d.
                place stage%d
                transition move%d: stage%d -> stage%d
                    when gate >= 1
                """.formatted(stage, stage + 1, stage, stage, stage + 1)).collect(Collectors.joining("", """
                place stage0 = 1, gate = 1
                property single: never stage%d >= 2
                property arrives: possible stage%d >= 1

                """.formatted(STAGES, STAGES), ""));
    }

    private static void report(String what, List<Long> nanoseconds) {
        List<Long> sorted = nanoseconds.stream().sorted().map(TimeUnit.NANOSECONDS::toMillis).toList();
        System.out.printf(Locale.ROOT, "%-50s median %4d ms, worst %4d ms, of %d%n", what,
                sorted.get(sorted.size() / 2), sorted.get(sorted.size() - 1), sorted.size());
    }

    private static final class Stopwatch implements Listener {
        private int depth;
        private long start;
        private long longest;

        @Override
        public void handleEvent(Event event) {
            if (event.type == SWT.PreEvent) {
                start = depth++ == 0 ? System.nanoTime() : start;
            } else if (depth > 0 && --depth == 0) {
                longest = Math.max(longest, System.nanoTime() - start);
            }
        }
    }
}
