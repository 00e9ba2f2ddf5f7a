package stromvkg.launcher.read;

import java.nio.file.Path;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;
import stromvkg.formats.series.PriceReader;
import stromvkg.formats.text.InputFile;
import stromvkg.launcher.console.Terminal;

/** {@code read prices}. */
@Command(
        name = "prices",
        description =
                "Prints the DE-LU day-ahead prices of files from SMARD, ENTSO-E or energy-charts, by quarter-hour.")
final class ReadPricesCommand implements Runnable {
    @Mixin
    private final Terminal terminal = new Terminal();

    @Mixin
    private final TableOptions table = new TableOptions();

    @Parameters(
            paramLabel = "FILE",
            arity = "1..*",
            description = "CSV, XLSX, XLS, ODS, XML or JSON; plain, or in ZIP or gzip.")
    private List<Path> files = List.of();

    @Override
    public void run() {
        SeriesOutput.print(
                terminal, "eur_per_mwh", PriceReader.read(InputFile.all(files), table.options(), quarterHour -> true));
    }
}
