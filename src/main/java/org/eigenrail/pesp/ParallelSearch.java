package org.eigenrail.pesp;

import java.time.Duration;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletionService;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorCompletionService;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;

/** One search of an instance: its threads, and what they share. */
final class ParallelSearch {
    private static final Duration SHORTEST_PAUSE = Duration.ofMillis(100);

    /** After a report, the next waits so many times as long as that took. */
    private static final int PAUSE_PER_REPORT = 10;

    final Instance instance;
    final RigidGroups groups;
    final LegGraph ways;
    final SearchProgress race;
    final Population population = new Population();
    final int threads = Runtime.getRuntime().availableProcessors();

    /** Empty where there are travellers, as each thread then needs its own. */
    final Optional<SearchSpace> terrain;

    ParallelSearch(Instance instance, SearchProgress race) {
        this.instance = instance;
        this.race = race;
        groups = new RigidGroups(instance);
        ways = new LegGraph(instance);
        terrain =
                instance.travel().isEmpty() ? Optional.of(new WeightedSearchSpace(instance, groups)) : Optional.empty();
    }

    /** Searches until the race is over. It throws a {@link CancellationException} if the thread is interrupted. */
    void run(long seed, Optional<int[]> start, Consumer<Solution> improved) {
        if (breaksABoundWithinAGroup()) {
            race.prove();
            return;
        }
        start.ifPresent(times -> race.offer(times, new ExactScorer(instance, ways).score(times)));
        SplittableRandom random = new SplittableRandom(seed);
        ExecutorService pool = Executors.newFixedThreadPool(threads, work -> {
            Thread thread = new Thread(work, "timetable search");
            thread.setDaemon(true);

            return thread;
        });
        try {
            CompletionService<Boolean> ended = new ExecutorCompletionService<>(pool);
            for (int thread = 0; thread < threads; thread++) {
                SplittableRandom splittableRandom = random.split();
                boolean first = thread == 0;
                ended.submit(() -> new Searcher(this, splittableRandom).run(first), true);
            }
            report(ended, improved);
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
            throw new CancellationException();
        } catch (ExecutionException failure) {
            if (failure.getCause() instanceof Error error) {
                throw error;
            }
            throw new IllegalStateException(failure.getCause());
        } finally {
            race.abandon();
            pool.shutdown();
        }
    }

    /** Passes on improvements until all the threads have ended. */
    private void report(CompletionService<Boolean> ended, Consumer<Solution> improved)
            throws InterruptedException, ExecutionException {
        Optional<Solution> told = Optional.empty();
        long pause = 0;
        for (int running = threads; running > 0; ) {
            Future<Boolean> done = ended.poll(Math.max(pause, SHORTEST_PAUSE.toNanos()), TimeUnit.NANOSECONDS);
            running -= done != null && done.get() ? 1 : 0;
            Optional<Solution> best = race.solution();
            if ((done == null || running == 0) && !best.equals(told)) {
                long began = System.nanoTime();
                best.ifPresent(improved);
                told = best;
                pause = PAUSE_PER_REPORT * (System.nanoTime() - began);
            }
        }
    }

    private boolean breaksABoundWithinAGroup() {
        int[] zeros = new int[groups.nodes()];
        return instance.activities().stream()
                .map(groups::betweenNodes)
                .anyMatch(activity ->
                        activity.span() < 0 || (activity.from() == activity.to() && !activity.holds(zeros)));
    }
}
