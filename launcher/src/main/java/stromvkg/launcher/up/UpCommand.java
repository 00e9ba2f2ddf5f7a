package stromvkg.launcher.up;

import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import stromvkg.launcher.console.Failure;
import stromvkg.launcher.console.Terminal;

/** Runs the whole platform. */
@Command(name = "up", description = "Runs the whole platform.")
public final class UpCommand implements Runnable {
    @Mixin
    private final Terminal terminal = new Terminal();

    @Override
    public void run() {
        terminal.progress("This build does not have the command.");
        throw new Failure("Nothing was done.");
    }
}
