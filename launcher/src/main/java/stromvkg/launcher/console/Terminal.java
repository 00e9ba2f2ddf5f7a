package stromvkg.launcher.console;

import java.io.PrintWriter;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;
import stromvkg.formats.json.Json;
import stromvkg.formats.series.ImportReport;
import stromvkg.rules.common.Finding;

/** Results go to standard output; progress and warnings to standard error. A command takes this as a {@code @Mixin}. */
@Command
public final class Terminal {
    @SuppressWarnings("NullAway.Init") // picocli sets it
    @Spec(Spec.Target.MIXEE)
    private CommandSpec command;

    /** The text without the control characters by which a file's content could steer a terminal. */
    public static String printable(String text) {
        return text.chars().noneMatch(Character::isISOControl) ? text : text.replaceAll("\\p{Cc}", " ");
    }

    /** Standard output, buffered until the command ends or flushes it. */
    public PrintWriter out() {
        return command.commandLine().getOut();
    }

    public PrintWriter err() {
        return command.commandLine().getErr();
    }

    public void println(Object result) {
        out().println(result);
        out().flush();
    }

    public void json(Object result) {
        println(Json.pretty(result));
    }

    public void progress(String message) {
        err().println(printable(message));
        err().flush();
    }

    /** Tells what became of each file. */
    public void report(List<ImportReport> reports) {
        reports.forEach(report -> report.lines().forEach(this::progress));
    }

    public void warn(List<Finding> warnings) {
        warnings.forEach(warning -> progress("Warning: " + warning.describe()));
    }
}
