package stromvkg.launcher.read;

import java.time.ZoneId;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import stromvkg.formats.series.SeriesOptions;
import stromvkg.formats.series.Unit;
import stromvkg.formats.text.DecimalMark;

/** The options that settle what a table of prices or meter data leaves open. */
public class TableOptions {
    @Option(
            names = "--column",
            paramLabel = "TEXT",
            description = "The header, or a part of it, of the column to read; or an MSCONS location.")
    private @Nullable String column;

    @Option(
            names = "--unit",
            paramLabel = "UNIT",
            description = "The unit, where the file names none: kW, kWh, MW, MWh; EUR/MWh, ct/kWh.")
    private @Nullable Unit unit;

    @Option(
            names = "--stamp",
            paramLabel = "start|end",
            description = "Whether a row's one time is the start or the end of its period.")
    private SeriesOptions.@Nullable Side stamp;

    @Option(
            names = "--decimal",
            paramLabel = "point|comma",
            description = "The decimal mark, where the numbers do not show it.")
    private @Nullable DecimalMark decimalMark;

    @Option(
            names = "--zone",
            paramLabel = "ZONE",
            description = "The zone of times without an offset, such as UTC or +01:00; German time by default.")
    private @Nullable ZoneId zone;

    public SeriesOptions options() {
        return new SeriesOptions(column, unit, stamp, isConsumptionPositive(), decimalMark, zone);
    }

    boolean isConsumptionPositive() {
        return false;
    }
}
