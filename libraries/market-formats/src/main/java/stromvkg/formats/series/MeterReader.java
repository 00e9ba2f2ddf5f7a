package stromvkg.formats.series;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import stromvkg.formats.table.Table;
import stromvkg.formats.text.BadValue;
import stromvkg.formats.text.Faults;
import stromvkg.formats.text.InputFile;
import stromvkg.formats.text.Text;
import stromvkg.rules.common.Refusal;

/** Reads meter data as MW with feed-in positive: MSCONS, SMARD's files, and load profiles as CSV or XLSX. */
public final class MeterReader {
    private MeterReader() {}

    /** Every series of the file, or those that the options choose. */
    public static SeriesFile read(InputFile file, SeriesOptions options) {
        Notes notes = new Notes(file.name());
        if (file.isZip()) {
            return ColumnTables.power(Table.sheets(file), options, notes);
        }
        if (options.equals(SeriesOptions.NONE)) {
            Optional<SeriesFile> plain = PlainCsv.read(file, Unit::isMetered);
            if (plain.isPresent()) {
                return plain.get();
            }
        }
        Text text = Text.of(file);
        ErrorReplies.refuseWebPage(file.name(), text);
        if (Edifact.opens(text)) {
            return Mscons.read(text, options, notes);
        }
        if (text.opening().matches("(?s)[<{].*")) {
            throw notes.refusal(
                    "unknown-format",
                    "This is XML or JSON, which holds no meter data that can be read.",
                    "Give MSCONS, or a table as CSV or XLSX.");
        }
        return ColumnTables.power(List.of(Table.of(file.name(), text)), options, notes);
    }

    /** One series that may be spread over several files. */
    public static Imported readOne(List<InputFile> files, SeriesOptions options) {
        Faults faults = new Faults();
        Values values = new Values();
        List<ImportReport> reports = new ArrayList<>();
        for (InputFile file : files) {
            faults.attempt(() -> {
                        SeriesFile read = read(file, options);
                        try {
                            values.putAll(read.only().series());
                        } catch (IllegalArgumentException e) {
                            throw Refusal.invalid(BadValue.finding(e, file.name()));
                        }
                        return read.report();
                    })
                    .ifPresent(reports::add);
        }
        faults.refuseIfAny();
        return Imported.of(values.series(), reports, List.of());
    }
}
