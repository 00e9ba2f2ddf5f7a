package stromvkg.launcher.read;

import java.io.PrintWriter;
import stromvkg.formats.series.Imported;
import stromvkg.launcher.console.Terminal;
import stromvkg.rules.common.Decimals;

/** Prints a series as CSV, and its import report on standard error. */
final class SeriesOutput {
    private SeriesOutput() {}

    static void print(Terminal terminal, String valueColumn, Imported imported) {
        terminal.report(imported.reports());
        terminal.warn(imported.warnings());
        PrintWriter out = terminal.out();
        out.print("start," + valueColumn + "\n");
        imported.series().forEach((start, value) -> out.print(start + "," + Decimals.plain(value) + "\n"));
    }
}
