package stromvkg.launcher.clear;

import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import stromvkg.launcher.console.Failure;
import stromvkg.launcher.console.Terminal;

/** Clears a case's rounds, offline. */
@Command(name = "clear", description = "Clears a case's rounds, offline.")
public final class ClearCommand implements Runnable {
    @Mixin
    private final Terminal terminal = new Terminal();

    @Override
    public void run() {
        terminal.progress("This build does not have the command.");
        throw new Failure("Nothing was done.");
    }
}
