package net.iic.dsl.internal.session;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotSame;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Optional;

import org.junit.jupiter.api.Test;

import net.iic.dsl.Compilation;
import net.iic.dsl.Diagnostic;
import net.iic.dsl.Pn;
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
        session.snapshot();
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
