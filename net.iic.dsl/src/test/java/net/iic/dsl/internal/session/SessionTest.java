package net.iic.dsl.internal.session;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotSame;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Optional;

import org.junit.jupiter.api.Test;

import net.iic.dsl.Compilation;
import net.iic.dsl.Diagnostic;
import net.iic.dsl.Pn;
import net.iic.dsl.internal.editor.PnDocument;
import net.iic.dsl.internal.editor.TextEdit;
import net.iic.engine.Answer;
import net.iic.engine.Options;

class SessionTest implements Host {
    private static final String MUTEX = """
            place idle = any, lock = 1, critical
            transition enter: idle + lock -> critical
            transition leave: critical -> idle + lock
            property mutex: never critical >= 2
            property busy: never critical >= 1
            """;
    private static final Request ON_SAVE = Request.onSave(Options.defaults());

    private final Deque<Work> queue = new ArrayDeque<>();
    private final Session<Text> session = new Session<>(this);
    /** A text to save as soon as a property is running. */
    private String savedMeanwhile;

    @Override
    public void read(Work work) {
        queue.add(work);
    }

    @Override
    public void solve(Work work) {
        queue.add(work);
    }

    @Override
    public void changed() {
        boolean isRunning =
                session.snapshot().filter(now -> icons(now.savedStatuses()).contains("running")).isPresent();
        if (isRunning && savedMeanwhile != null) {
            load(savedMeanwhile, ON_SAVE);
            savedMeanwhile = null;
            queue.remove().run(() -> false);
        }
    }

    @Override
    public void log(String message, Throwable fault) {
        throw new AssertionError(message, fault);
    }

    private void load(String text, Request request) {
        session.load((last, isCancelled) ->
                Optional.of(new Text(text, Optional.of(Pn.compile(text, Map.of(), isCancelled)))), request);
    }

    private Snapshot<Text> drain() {
        while (!queue.isEmpty()) {
            queue.remove().run(() -> false);
        }
        return session.snapshot().orElseThrow();
    }

    private Snapshot<Text> save(String text, Request request) {
        load(text, request);
        return drain();
    }

    private static List<String> icons(List<PropertyStatus> statuses) {
        return statuses.stream().map(PropertyStatus::icon).toList();
    }

    @Test
    void aSaveJudgesEachPropertyAndAnEditMakesThemStale() {
        Snapshot<Text> saved = save(MUTEX, ON_SAVE);
        assertEquals(List.of("proved", "violated"), icons(saved.savedStatuses()));
        assertTrue(saved.finished());
        session.setDraft(MUTEX + " ");
        assertEquals("stale", session.snapshot().orElseThrow().status(0).icon());
        assertEquals("proved", saved.status(0).icon());
        session.setDraft(MUTEX);
        assertFalse(session.snapshot().orElseThrow().stale());
    }

    @Test
    void verdictsOutliveCommentsAndTypingErrorsButNotAWishToRedoThem() {
        PropertyStatus first = save(MUTEX, ON_SAVE).status(0);
        assertEquals(List.of(), save(MUTEX + "plce", ON_SAVE).savedStatuses());
        Snapshot<Text> mended = save("// note\n" + MUTEX, ON_SAVE);
        assertSame(first, mended.status(0));
        Snapshot<Text> redone = save(MUTEX, Request.again("mutex", Options.defaults()));
        assertNotSame(first, redone.status(0));
        assertSame(mended.status(1), redone.status(1));
    }

    @Test
    void evidenceThatAnEditSpoilsDoesNotDecideTheNewVerdict() {
        save(MUTEX, ON_SAVE);
        assertEquals(List.of("violated", "violated"),
                icons(save(MUTEX.replace("lock = 1", "lock = 2"), ON_SAVE).savedStatuses()));
        assertEquals(List.of("proved", "proved"),
                icons(save("place more " + MUTEX.replace("lock = 1", "lock"), ON_SAVE).savedStatuses()));
    }

    @Test
    void aNewVersionCancelsTheCompilationOfTheOldOne() {
        session.load((last, isCancelled) -> {
            assertFalse(isCancelled.getAsBoolean());
            load(MUTEX, ON_SAVE);
            assertTrue(isCancelled.getAsBoolean());
            return Optional.of(new Text("", Optional.of(Pn.compile(""))));
        }, ON_SAVE);
        assertEquals(MUTEX, drain().source().text());
    }

    @Test
    void theResultsOfARunThatASaveHasOvertakenNeverShow() {
        savedMeanwhile = MUTEX.replace("lock = 1", "lock = 2");
        load(MUTEX, ON_SAVE);
        queue.remove().run(() -> false);
        queue.remove().run(() -> false);
        assertEquals(List.of("queued", "queued"), icons(session.snapshot().orElseThrow().savedStatuses()));
        assertEquals(List.of("violated", "violated"), icons(drain().savedStatuses()));
    }

    @Test
    void aRunThatIsCancelledBeforeItStartsEndsAsUnknownAndTheNextSaveMakesUpForIt() {
        load(MUTEX, ON_SAVE);
        queue.remove().run(() -> false);
        assertTrue(session.snapshot().orElseThrow().isPending());
        session.cancel();
        assertTrue(((PropertyStatus.Done) drain().status(0)).gaveUp(Answer.Reason.CANCELLED));
        assertEquals("proved", save(MUTEX, ON_SAVE).status(0).icon());
    }

    @Test
    void withoutSolvingNothingIsJudged() {
        assertEquals("not verified", save(MUTEX, ON_SAVE.withoutSolving()).status(0).label());
    }

    @Test
    void lintWarnsOfAVacuousPropertyButNotOfAnErrorPlace() {
        Snapshot<Text> snapshot = save("""
                place a = 1, typo, error
                transition fail[2]: 2 * a -> error
                property fine: never error >= 1
                property alsoFine: always error == 0
                property empty: never typo == 1 and a == 1
                """, ON_SAVE);
        assertEquals(List.of("Property 'empty' holds only because place 'typo' is never marked",
                "Transition 'fail[0]' and 1 more of its family can never fire"),
                snapshot.warnings().stream().map(Diagnostic::message).toList());
    }

    @Test
    void evidenceThatAnEditLeavesValidSavesTheSearch() {
        save(MUTEX, ON_SAVE);
        Snapshot<Text> edited = save("place log = 1 transition note: log -> log " + MUTEX, ON_SAVE);
        assertEquals(List.of("earlier evidence", "earlier evidence"),
                edited.savedStatuses().stream().map(status -> status.lastJudgement().orElseThrow().engine()).toList());
    }

    @Test
    void aDeadlockOfZeroProcessesGetsItsNote() {
        assertEquals("violated in 0 steps, but only with zero processes",
                save(MUTEX + "property flows: never deadlock", ON_SAVE).status(2).label());
    }

    @Test
    void factsAreInferredForEachDeclarationAndHoldAsProperties() {
        String text = """
                const N = 5
                place at[i in 0..N-1] = if i == 0 then 2 else 0, heap
                transition move[i in 0..N-2]: at[i] -> at[i + 1]
                transition burst[i in 1..N]: i * at[0] -> i * at[0] + heap
                """;
        Request inferring = ON_SAVE.withInference(Duration.ofMinutes(1));
        Snapshot<Text> snapshot = save(text, inferring);
        assertEquals(List.of("at ≤ 2", "heap unbounded", "burst 3 of 5 dead"),
                snapshot.facts().stream().map(fact -> fact.name().in(text) + " " + fact.label()).toList());
        assertEquals(Collections.nCopies(5, "violated"), icons(snapshot.inference().orElseThrow().statuses()));
        for (Fact fact : List.of(snapshot.facts().get(0), snapshot.facts().get(2))) {
            String extended = TextEdit.apply(text, List.of(fact.edit(new PnDocument(text))));
            Snapshot<Text> next = save(extended, inferring);
            assertEquals("proved", next.status(0).icon());
            assertEquals(snapshot.inference(), next.inference());
        }
        assertEquals(List.of(), save(text, ON_SAVE).facts());
    }

    @Test
    void aRunningPropertyShowsTheTimeUsedOfItsLimit() {
        long since = System.nanoTime() - Duration.ofHours(1).toNanos();
        assertEquals("running, 60 s of 60 s", new PropertyStatus.Running(since, Duration.ofSeconds(60)).label());
    }

    private record Text(String text, Optional<Compilation> compilation) implements Source {
        @Override
        public boolean differsFrom(String draft) {
            return !text.equals(draft);
        }
    }
}
