package stromvkg.launcher.audit;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.sql.SQLException;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import stromvkg.embedded.Loopback;
import stromvkg.embedded.PrivateFiles;
import stromvkg.launcher.console.Terminal;
import stromvkg.launcher.up.DataDirectory;
import stromvkg.launcher.up.Platform;
import stromvkg.rules.common.Finding;
import stromvkg.rules.common.Refusal;

/** Writes a stopped platform's audit bundle, and checks it. */
@Command(
        name = "export",
        description = "Writes a market's audit bundle: a case with its results, events and checksums.")
public final class ExportCommand implements Callable<Integer> {
    @Mixin
    private final Terminal terminal = new Terminal();

    @Option(
            names = "--data",
            paramLabel = "DIR",
            required = true,
            description = "The data directory of a stopped platform.")
    private Path folder = Path.of("");

    @Parameters(paramLabel = "OUT", description = "A new or empty folder.")
    private Path bundle = Path.of("");

    @Override
    public Integer call() throws IOException, SQLException {
        if (Files.exists(bundle) && !isEmptyFolder(bundle)) {
            throw Refusal.invalid(Finding.of("folder-not-empty", "This is not an empty folder.")
                    .at(bundle.toString())
                    .withRemedy("Name a new one."));
        }
        DataDirectory data = DataDirectory.openExisting(folder);
        terminal.progress("Starting the platform in " + folder + " ...");
        try (Platform platform = Platform.start(data, Loopback.freePort())) {
            Path pending = Files.createTempDirectory(
                    Files.createDirectories(bundle.toAbsolutePath().normalize().getParent()), "export");
            try {
                Export.write(platform, pending);
                Files.move(pending, bundle, StandardCopyOption.REPLACE_EXISTING);
            } finally {
                PrivateFiles.deleteTree(pending);
            }
        }
        terminal.println("Wrote " + bundle + ". It holds losing bid values and meter data: keep it confidential.");
        try {
            if (Verification.of(bundle, agreed -> {})) {
                terminal.progress("This release corrects results that an earlier one made; verify lists them.");
            }
        } catch (Discrepancy discrepancy) {
            terminal.progress("Warning: the bundle does not verify. " + discrepancy.getMessage());
        }
        return 0;
    }

    private static boolean isEmptyFolder(Path path) throws IOException {
        if (!Files.isDirectory(path)) {
            return false;
        }
        try (Stream<Path> files = Files.list(path)) {
            return files.findAny().isEmpty();
        }
    }
}
