package stromvkg.launcher.maintenance;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import stromvkg.launcher.console.Terminal;
import stromvkg.launcher.up.DataDirectory;
import stromvkg.rules.common.Finding;
import stromvkg.rules.common.Refusal;

/** Writes a stopped platform's data directory into one file. */
@Command(name = "backup", description = "Writes a stopped platform's data and keys into one file.")
public final class BackupCommand implements Callable<Integer> {
    @Mixin
    private final Terminal terminal = new Terminal();

    @Option(names = "--data", paramLabel = "DIR", required = true, description = "The data directory.")
    private Path folder = Path.of("");

    @Parameters(paramLabel = "FILE", description = "The ZIP file to write.")
    private Path archive = Path.of("");

    @Override
    public Integer call() throws IOException, SQLException, InterruptedException {
        if (Files.exists(archive)) {
            throw Refusal.invalid(Finding.of("file-exists", "This file exists already.")
                    .at(archive.toString())
                    .withRemedy("Choose another name."));
        }
        try (DataDirectory data = DataDirectory.openExisting(folder)) {
            Backup.write(data, archive);
        }
        terminal.println("Wrote " + archive + ". It holds the platform's keys: keep it as safe as the directory.");
        return 0;
    }
}
