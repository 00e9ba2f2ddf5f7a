package stromvkg.launcher.read;

import java.nio.file.Path;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;
import stromvkg.formats.series.MeterReader;
import stromvkg.formats.text.InputFile;
import stromvkg.launcher.console.Terminal;

/** {@code read meter}. */
@Command(name = "meter", description = "Prints meter data in MW by quarter-hour, feed-in positive.")
final class ReadMeterCommand implements Runnable {
    @Mixin
    private final Terminal terminal = new Terminal();

    @Mixin
    private final MeterOptions meter = new MeterOptions();

    @Parameters(
            paramLabel = "FILE",
            arity = "1..*",
            description = "MSCONS, CSV, XLSX, XLS or ODS; plain, or in ZIP or gzip.")
    private List<Path> files = List.of();

    @Override
    public void run() {
        SeriesOutput.print(terminal, "mw", MeterReader.readOne(InputFile.all(files), meter.options()));
    }
}
