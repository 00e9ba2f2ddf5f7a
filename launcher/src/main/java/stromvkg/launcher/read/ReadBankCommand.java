package stromvkg.launcher.read;

import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import stromvkg.launcher.console.Failure;
import stromvkg.launcher.console.Terminal;

/** Prints a bank statement's transactions. */
@Command(name = "bank", description = "Prints a bank statement's transactions.")
public final class ReadBankCommand implements Runnable {
    @Mixin
    private final Terminal terminal = new Terminal();

    @Override
    public void run() {
        terminal.progress("This build does not have the command.");
        throw new Failure("Nothing was done.");
    }
}
