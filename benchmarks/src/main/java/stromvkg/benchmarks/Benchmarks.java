package stromvkg.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import stromvkg.launcher.Main;
import stromvkg.launcher.console.Terminal;

/** {@code benchmarks/run}. The exit status is 0 if all was measured, whether or not a target is met. */
@Command(name = "benchmarks/run", description = "Measures the product beside its baselines, on generated data.")
public final class Benchmarks implements Callable<Integer> {
    private static final int MAX_RUNS = 9;

    /** In the order in which they run. */
    enum Name {
        CLEARING,
        SETTLE,
        UP,
        BIDS,
        INGEST,
        SHARE,
        YEAR,
        TENFOLD;

        Benchmark benchmark() {
            return switch (this) {
                case CLEARING -> new ClearingBenchmark();
                case SETTLE -> new SettleBenchmark();
                case UP -> new StartBenchmark();
                case BIDS -> new BidBenchmark();
                case INGEST -> new IngestBenchmark();
                case SHARE -> new ShareBenchmark();
                case YEAR -> new YearBenchmark("year", 1);
                case TENFOLD -> new YearBenchmark("tenfoldYear", 10);
            };
        }
    }

    @Mixin
    private final Terminal terminal = new Terminal();

    @Parameters(
            paramLabel = "BENCHMARK",
            description = "clearing, settle, up, bids, ingest, share, year or tenfold; all but tenfold by default.")
    private List<Name> named = new ArrayList<>();

    @Option(names = "--json", description = "Prints JSON instead of tables.")
    private boolean json;

    @Option(
            names = "--scale",
            paramLabel = "SHARE",
            description = "The size of the data, from 0.01 to 1. The targets are for 1, the default.")
    private double scale = 1;

    @Option(
            names = "--runs",
            paramLabel = "N",
            description = "The runs that a median is taken of, from 1 to 9; 3 by default.")
    private int runs = 3;

    @Option(names = "--seed", paramLabel = "N", description = "What the data is generated from; 2031 by default.")
    private long seed = 2031;

    @Option(
            names = "--work",
            paramLabel = "DIR",
            description = "Where up to 6 GB of data lie during the run; the temporary folder by default.")
    private Path work = Path.of(System.getProperty("java.io.tmpdir"));

    @SuppressWarnings("unused") // picocli reads it
    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            description = "Shows this help.")
    private boolean help;

    public static void main(String[] args) {
        System.exit(new CommandLine(new Benchmarks())
                .setCaseInsensitiveEnumValuesAllowed(true)
                .execute(args));
    }

    @Override
    public Integer call() throws Exception {
        if (!(scale >= 0.01 && scale <= 1) || runs < 1 || runs > MAX_RUNS || !Files.isDirectory(work)) {
            terminal.progress("--scale is from 0.01 to 1, --runs from 1 to 9, and --work a folder that exists.");
            return Main.BAD_INPUT;
        }
        Report report = new Report();
        report.fact("cores", Bench.CORES);
        report.fact("java", Runtime.version().toString());
        report.fact("seed", Long.toString(seed));
        report.figure("scale", scale);
        int status = 0;
        try (Workspace workspace = new Workspace(work)) {
            for (Name name : Name.values()) {
                if ((named.isEmpty() ? name != Name.TENFOLD : named.contains(name))
                        && !measure(name, workspace, report)) {
                    status = Main.FAILED;
                }
            }
        }
        terminal.println(json ? report.json() : report.text());
        return status;
    }

    /** One that fails does not cost the figures of the others. */
    private boolean measure(Name name, Workspace workspace, Report report) throws IOException {
        String label = name.name().toLowerCase(Locale.ROOT);
        long start = System.nanoTime();
        Bench bench = new Bench(
                Path.of(System.getProperty("stromvkg.command", "./stromvkg")),
                workspace.emptied(),
                seed,
                scale,
                runs,
                line -> terminal.progress(
                        String.format(Locale.ROOT, "%s %4.0f s  %s", label, Samples.secondsSince(start), line)));
        try {
            name.benchmark().run(bench, report);
            return true;
        } catch (Exception e) {
            bench.say("failed:");
            e.printStackTrace(terminal.err());
            terminal.err().flush();
            return false;
        }
    }
}
