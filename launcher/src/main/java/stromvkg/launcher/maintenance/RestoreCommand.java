package stromvkg.launcher.maintenance;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import stromvkg.launcher.console.Terminal;
import stromvkg.rules.common.Finding;
import stromvkg.rules.common.Refusal;

/** Makes a new data directory from a backup. */
@Command(name = "restore", description = "Makes a new data directory from a backup.")
public final class RestoreCommand implements Callable<Integer> {
    @Mixin
    private final Terminal terminal = new Terminal();

    @Option(names = "--data", paramLabel = "DIR", required = true, description = "The data directory to make.")
    private Path folder = Path.of("");

    @Parameters(paramLabel = "FILE", description = "The backup.")
    private Path archive = Path.of("");

    @Override
    public Integer call() throws IOException {
        if (!Files.isRegularFile(archive)) {
            throw Refusal.invalid(
                    Finding.of("no-backup", "There is no such file.").at(archive.toString()));
        }
        if (Files.exists(folder)) {
            throw Refusal.invalid(
                    Finding.of("directory-exists", "This exists already, and a restore overwrites nothing.")
                            .at(folder.toString())
                            .withRemedy("Name a new directory."));
        }
        Backup.restore(archive, folder);
        terminal.println("Restored into " + folder + ".");
        return 0;
    }
}
