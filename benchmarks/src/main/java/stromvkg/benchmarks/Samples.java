package stromvkg.benchmarks;

import java.util.ArrayList;
import java.util.List;

/** The values of repeated measurements. */
final class Samples {
    /** Something to be timed. */
    interface Work {
        void run() throws Exception;
    }

    private final List<Double> values = new ArrayList<>();

    static double seconds(Work work) throws Exception {
        long start = System.nanoTime();
        work.run();
        return secondsSince(start);
    }

    static double secondsSince(long startNanos) {
        return (System.nanoTime() - startNanos) / 1e9;
    }

    synchronized double add(double value) {
        values.add(value);
        return value;
    }

    synchronized List<Double> values() {
        return List.copyOf(values);
    }

    double median() {
        List<Double> sorted = values().stream().sorted().toList();
        return (sorted.get((sorted.size() - 1) / 2) + sorted.get(sorted.size() / 2)) / 2;
    }

    /** The smallest value that at least this share of all does not exceed. */
    double percentile(int percent) {
        List<Double> sorted = values().stream().sorted().toList();
        return sorted.get((int) ((sorted.size() * (long) percent + 99) / 100) - 1);
    }
}
