package stromvkg.launcher.settle;

import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import stromvkg.launcher.console.Failure;
import stromvkg.launcher.console.Terminal;

/** Clears a case, then settles a delivery year, offline. */
@Command(name = "settle", description = "Clears a case, then settles a delivery year, offline.")
public final class SettleCommand implements Runnable {
    @Mixin
    private final Terminal terminal = new Terminal();

    @Override
    public void run() {
        terminal.progress("This build does not have the command.");
        throw new Failure("Nothing was done.");
    }
}
