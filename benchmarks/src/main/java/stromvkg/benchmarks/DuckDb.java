package stromvkg.benchmarks;

import java.io.BufferedReader;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.net.JarURLConnection;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import stromvkg.embedded.PrivateFiles;
import stromvkg.rules.common.QuarterHour;
import stromvkg.rules.market.PlantId;

/**
 * The baseline of {@code settle}, given every help: its native library is unpacked beforehand, it is told the columns
 * and the high-price quarter-hours, compares times as text, and converts only the values that it sums.
 */
final class DuckDb {
    private final Bench bench;
    private final Path home;
    private final Path query;
    private final Path output;

    DuckDb(Bench bench, Path meters, List<QuarterHour> highPrice) throws IOException {
        this.bench = bench;
        home = unpack(bench.folder().resolve("duckdb"));
        output = bench.folder().resolve("sums.csv");
        Path starts = Files.write(
                bench.folder().resolve("high-price.csv"),
                highPrice.stream().map(QuarterHour::toString).toList());
        query = Files.writeString(bench.folder().resolve("sums.sql"), """
                select filename, %s
                from read_csv('%s/*.csv', header = true, auto_detect = false, filename = true, quote = '', escape = '', columns = {start: 'varchar', %s})
                where start in (from read_csv('%s', header = false, auto_detect = false, columns = {start: 'varchar'}))
                group by filename""".formatted(
                        eachColumn("sum(c#::decimal(18, 3)) * 0.25"),
                        quoted(meters),
                        eachColumn("c#: 'varchar'"),
                        quoted(starts)));
    }

    /** The seconds of the whole process. */
    double run() throws Exception {
        String classes = home
                + File.pathSeparator
                + Path.of(DuckDbProcess.class
                        .getProtectionDomain()
                        .getCodeSource()
                        .getLocation()
                        .toURI());
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        return bench.timeWhole(
                new ProcessBuilder(
                        java,
                        "-XX:+UseSerialGC",
                        "-XX:TieredStopAtLevel=1",
                        "-Djava.library.path=" + home,
                        "-cp",
                        classes,
                        DuckDbProcess.class.getName(),
                        query.toString()),
                output);
    }

    /** Each plant's energy in MWh, as the last run has printed it. */
    Map<PlantId, BigDecimal> sums() throws IOException {
        Map<PlantId, BigDecimal> sums = new HashMap<>();
        for (String line : Files.readAllLines(output)) {
            String[] cells = line.split("\t", -1);
            try (BufferedReader file = Files.newBufferedReader(Path.of(cells[0]))) {
                String[] header = file.readLine().replace(" [MW]", "").split(",", -1);
                for (int column = 1; column < header.length; column++) {
                    sums.put(new PlantId(header[column]), new BigDecimal(cells[column]));
                }
            }
        }
        return sums;
    }

    private static String eachColumn(String template) {
        return IntStream.range(0, SettleBenchmark.PLANTS_PER_FILE)
                .mapToObj(column -> template.replace("#", Integer.toString(column)))
                .collect(Collectors.joining(", "));
    }

    private static String quoted(Path path) {
        return path.toString().replace("'", "''");
    }

    /** From its jar, the driver would inflate 70 MB at every start. */
    private static Path unpack(Path home) throws IOException {
        URL driver = DuckDb.class.getResource("/org/duckdb/DuckDBDriver.class");
        if (driver == null) {
            throw new IllegalStateException("DuckDB is not on the class path; start this with benchmarks/run");
        }
        String system = System.getProperty("os.name").startsWith("Mac") ? "macos" : "linux";
        String library = "libduckdb_java.so_" + system + "_"
                + (System.getProperty("os.arch").equals("aarch64") ? "arm64" : "amd64");
        JarFile jar = ((JarURLConnection) driver.openConnection()).getJarFile();
        for (JarEntry entry : jar.stream().toList()) {
            boolean isLibrary = entry.getName().equals(library);
            if (isLibrary || entry.getName().matches("org/duckdb/[\\w/$]+\\.class|META-INF/services/java.sql.Driver")) {
                Path file = home.resolve(isLibrary ? System.mapLibraryName("duckdb_java") : entry.getName());
                Files.createDirectories(file.getParent());
                try (InputStream content = jar.getInputStream(entry)) {
                    PrivateFiles.write(file, content);
                }
            }
        }
        return home;
    }
}
