package stromvkg.benchmarks;

/** One measurement. It fails, and reports nothing, unless each side has done its work. */
interface Benchmark {
    void run(Bench bench, Report report) throws Exception;

    static void require(boolean condition, String expectation) {
        if (!condition) {
            throw new IllegalStateException("The work was not done. Expected: " + expectation);
        }
    }
}
