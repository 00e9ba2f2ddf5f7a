package stromvkg.launcher.audit;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;
import stromvkg.launcher.console.Failure;
import stromvkg.launcher.console.Terminal;
import stromvkg.rules.common.Finding;
import stromvkg.rules.common.Refusal;

/** Checks an audit bundle and recomputes it, offline. */
@Command(name = "verify", description = "Checks an audit bundle and recomputes every award and amount, offline.")
public final class VerifyCommand implements Callable<Integer> {
    @Mixin
    private final Terminal terminal = new Terminal();

    @Parameters(paramLabel = "BUNDLE", description = "The folder that export wrote.")
    private Path bundle = Path.of("");

    @Override
    public Integer call() throws IOException {
        if (!Files.isRegularFile(bundle.resolve(Checksums.FILE))) {
            throw Refusal.invalid(
                    Finding.of("no-bundle", "This is not an audit bundle: it has no " + Checksums.FILE + ".")
                            .at(bundle.toString())
                            .withRemedy("Name a folder that export wrote."));
        }
        boolean corrected;
        try {
            corrected = Verification.of(bundle, terminal::println);
        } catch (Discrepancy discrepancy) {
            throw new Failure(
                    Terminal.printable("The bundle does not agree. " + discrepancy.getMessage()), discrepancy);
        }
        terminal.println((corrected
                        ? "All agrees with the release that made it, and release " + Release.VERSION
                                + " corrects the figures above."
                        : "All agrees.")
                + " Compare the heads with those that the platform has published.");
        return 0;
    }
}
