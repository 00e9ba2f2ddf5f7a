package stromvkg.benchmarks;

/** The time until {@code up} is ready, and its memory by then: on a new data directory, and again on the same. */
final class StartBenchmark implements Benchmark {
    @Override
    public void run(Bench bench, Report report) throws Exception {
        Samples seconds = new Samples();
        Samples megabytes = new Samples();
        for (int run = 0; run <= bench.runs(); run++) {
            try (RunningPlatform platform = new RunningPlatform(bench)) {
                Benchmark.require(platform.stage().market().simulated(), "an answer from the front door");
                bench.say("ready after %.1f s", platform.startSeconds());
                if (run == 0) {
                    report.figure("upFirstStartSeconds", platform.startSeconds());
                } else {
                    seconds.add(platform.startSeconds());
                    platform.peakMb().ifPresent(megabytes::add);
                }
            }
        }
        report.figure("upStartSeconds", seconds);
        if (!megabytes.values().isEmpty()) {
            report.figure("upMemoryMb", megabytes);
        }
    }
}
