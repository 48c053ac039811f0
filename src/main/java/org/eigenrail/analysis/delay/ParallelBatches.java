package org.eigenrail.analysis.delay;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.DoubleConsumer;
import java.util.function.Function;
import java.util.stream.Stream;

/** Runs independent batches of a simulation on all cores. The result depends on the seed, and not on the cores. */
final class ParallelBatches {
    static final int COUNT = 32;

    private ParallelBatches() {}

    static <T> List<T> run(long seed, DoubleConsumer progress, Function<SplittableRandom, T> batch) {
        SplittableRandom seeds = new SplittableRandom(seed);
        ExecutorService cores =
                Executors.newFixedThreadPool(Runtime.getRuntime().availableProcessors());
        try {
            List<Future<T>> running = Stream.generate(seeds::split)
                    .limit(COUNT)
                    .map(random -> cores.submit(() -> batch.apply(random)))
                    .toList();
            List<T> results = new ArrayList<>();
            for (Future<T> future : running) {
                results.add(future.get());
                progress.accept((double) results.size() / COUNT);
            }
            return results;
        } catch (InterruptedException cancelled) {
            Thread.currentThread().interrupt();
            throw new CancellationException();
        } catch (ExecutionException fault) {
            throw new IllegalStateException(fault);
        } finally {
            cores.shutdownNow();
        }
    }
}
