package stromvkg.launcher.workday;

import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import stromvkg.launcher.console.Failure;
import stromvkg.launcher.console.Terminal;

/** Prints the N-th working day after a date. */
@Command(name = "workday", description = "Prints the N-th working day after a date.")
public final class WorkdayCommand implements Runnable {
    @Mixin
    private final Terminal terminal = new Terminal();

    @Override
    public void run() {
        terminal.progress("This build does not have the command.");
        throw new Failure("Nothing was done.");
    }
}
