package stromvkg.launcher.init;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;
import stromvkg.formats.cases.CaseReader;
import stromvkg.formats.text.Faults;
import stromvkg.launcher.console.Terminal;

/** Writes a case to start from. */
@Command(name = "init", description = "Writes a small commented case to start from.")
public final class InitCommand implements Runnable {
    private static final List<String> COMMENTED =
            List.of("case.yaml", "plants.csv", "bids.csv", "obligations.csv", "corrections.csv");

    @Mixin
    private final Terminal terminal = new Terminal();

    @Parameters(paramLabel = "DIR", description = "A new or empty folder.")
    private Path folder = Path.of("");

    @Override
    public void run() {
        try {
            if (Files.exists(folder) && !isEmptyFolder()) {
                throw Faults.refusal(
                        "not-empty",
                        folder.toString(),
                        "This exists, and is not an empty folder.",
                        "Name a new one; nothing is overwritten.");
            }
            Files.createDirectories(folder);
            for (String name : COMMENTED) {
                try (InputStream template = Objects.requireNonNull(InitCommand.class.getResourceAsStream(name))) {
                    Files.copy(template, folder.resolve(name));
                }
            }
            SampleSeries.write(folder, CaseReader.auctions(folder).market().firstDeliveryYear());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        terminal.println("Wrote a case with generated data to " + folder + ". Try:\n  ./stromvkg clear " + folder
                + "\n  ./stromvkg settle " + folder + " --html report.html");
    }

    private boolean isEmptyFolder() throws IOException {
        if (!Files.isDirectory(folder)) {
            return false;
        }
        try (Stream<Path> entries = Files.list(folder)) {
            return entries.findAny().isEmpty();
        }
    }
}
