package net.iic.diagram.internal.layout;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.BooleanSupplier;
import net.iic.diagram.Node;
import net.iic.diagram.internal.graph.Excerpt;
import net.iic.diagram.internal.graph.NetGraph;
import net.iic.diagram.internal.graph.SizeLimit;
import org.eclipse.elk.core.util.NullElkProgressMonitor;

/**
 * Lays nets out in bounded time.
 *
 * @param aspect width divided by height of the space to fill; decides whether tokens flow right or down
 * @param patience the time for one attempt, after which a third as much of the net is tried
 * @param cancellation asked every few milliseconds, from the calling thread
 */
public record Layouter(double aspect, Duration patience, BooleanSupplier cancellation) {
    private static final long POLL_MILLIS = 10;
    /** ELK recurses along the paths of a graph. */
    private static final long STACK_BYTES = 64L << 20;
    /** Up to this many arcs, both directions are tried. */
    private static final int QUICK_ARCS = 400;
    /** Edit after edit can tangle a kept layout. It is given up at this many times the crossings or the size. */
    private static final int FAR_WORSE = 2;
    private static final int FEW_CROSSINGS = 8;

    /**
     * Lays out what {@link NetGraph#excerpt} picks, or less if that takes too long.
     *
     * @param before the scene of the net before an edit, whose nodes should keep their sides
     * @throws CancellationException if cancelled or interrupted
     */
    public Scene layOut(NetGraph graph, List<Node> focus, SizeLimit limit, Optional<Scene> before) {
        for (SizeLimit allowed = limit; ; allowed = allowed.reduced()) {
            Excerpt excerpt = graph.excerpt(focus, allowed);
            Optional<Scene> scene = attempt(excerpt, before.flatMap(old -> PreviousLayout.of(old, excerpt)));
            if (scene.isPresent()) {
                return scene.get();
            }
        }
    }

    /** ELK cannot be stopped within a phase, so it gets a thread of its own, which ends with that phase. */
    private Optional<Scene> attempt(Excerpt excerpt, Optional<PreviousLayout> previous) {
        Stop stop = new Stop();
        FutureTask<Optional<Scene>> task = new FutureTask<>(() -> {
            Optional<Scene> fresh = bestDirection(excerpt, stop);
            return previous.isEmpty() ? fresh : fresh.flatMap(scene -> following(previous.get(), scene, stop));
        });
        Thread worker = new Thread(null, task, "IIC diagram layout", STACK_BYTES);
        worker.setDaemon(true);
        worker.start();
        long start = System.nanoTime();
        try {
            // Without arcs there is nothing to save by showing less.
            while (excerpt.arcs().isEmpty() || System.nanoTime() - start < patience.toNanos()) {
                if (cancellation.getAsBoolean()) {
                    throw new CancellationException();
                }
                try {
                    return task.get(POLL_MILLIS, TimeUnit.MILLISECONDS);
                } catch (TimeoutException stillRunning) {
                    continue;
                }
            }
            return Optional.empty();
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
            throw new CancellationException();
        } catch (ExecutionException failure) {
            throw new IllegalStateException("the layout failed", failure.getCause());
        } finally {
            stop.requested = true;
        }
    }

    private Optional<Scene> bestDirection(Excerpt excerpt, Stop stop) {
        Optional<Scene> down = ElkLayout.run(excerpt, true, Optional.empty(), stop);
        if (down.isEmpty() || excerpt.arcs().size() > QUICK_ARCS) {
            return down;
        }
        return ElkLayout.run(excerpt, false, Optional.empty(), stop)
                .map(right -> span(right) < span(down.get()) ? right : down.get());
    }

    /** Keeps the direction and the sides of the scene before an edit, unless a fresh layout is far better by now. */
    private Optional<Scene> following(PreviousLayout previous, Scene fresh, Stop stop) {
        return ElkLayout.run(fresh.excerpt(), previous.downwards(), Optional.of(previous), stop)
                .map(kept -> kept.crossings() > FAR_WORSE * fresh.crossings() + FEW_CROSSINGS
                        || span(kept) > FAR_WORSE * span(fresh) ? fresh : kept);
    }

    /** Returns the width of the smallest frame of the wanted shape around a scene. */
    private double span(Scene scene) {
        return Math.max(scene.width(), scene.height() * aspect);
    }

    private static final class Stop extends NullElkProgressMonitor {
        private volatile boolean requested;

        @Override
        public boolean isCanceled() {
            return requested;
        }
    }
}
