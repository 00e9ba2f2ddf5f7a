package stromvkg.formats.series;

import java.util.List;
import stromvkg.formats.table.Table;
import stromvkg.formats.text.InputFile;
import stromvkg.formats.text.Text;

/** Reads series in €/MWh other than the day-ahead price. Their values are used as given, without rounding. */
public final class TariffReader {
    private TariffReader() {}

    /** Dynamic grid fees, a column for each plant. */
    public static SeriesFile gridFees(InputFile file) {
        return read(file, SeriesOptions.NONE);
    }

    /** The TSOs' intraday index ID-AEP, or any other table of one index. */
    public static Imported idAep(InputFile file) {
        SeriesFile read = read(file, SeriesOptions.NONE);
        return Imported.of(read.only().series(), List.of(read.report()), List.of());
    }

    public static SeriesFile read(InputFile file, SeriesOptions options) {
        if (!file.isZip()) {
            ErrorReplies.refuseWebPage(file.name(), Text.of(file));
        }
        return ColumnTables.tariffs(Table.sheets(file), options, new Notes(file.name()));
    }
}
