package stromvkg.formats.series;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import stromvkg.formats.table.Table;
import stromvkg.formats.text.Faults;
import stromvkg.formats.text.InputFile;
import stromvkg.formats.text.Text;
import stromvkg.rules.common.Finding;
import stromvkg.rules.common.Refusal;

/** Reads meter data as MW with feed-in positive: MSCONS, SMARD's files, and load profiles as CSV or in a workbook, plain or packed. */
public final class MeterReader {
    private MeterReader() {}

    /** Every series of the file, or those that the options choose. */
    public static SeriesFile read(InputFile file, SeriesOptions options) {
        return read(file, options, false);
    }

    private static SeriesFile read(InputFile file, SeriesOptions options, boolean showCurtailed) {
        List<InputFile> members = file.unpacked();
        return members.size() == 1
                ? readUnpacked(members.get(0), options, showCurtailed)
                : MeterArchive.read(file.name(), members, member -> readUnpacked(member, options, false));
    }

    private static SeriesFile readUnpacked(InputFile file, SeriesOptions options, boolean showCurtailed) {
        Notes notes = new Notes(file);
        if (file.isWorkbook()) {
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
            return Mscons.read(text, options, showCurtailed, notes);
        }
        if (text.opening().matches("(?s)[<{].*")) {
            throw notes.refusal(
                    "unknown-format",
                    "This is XML or JSON, which holds no meter data that can be read.",
                    "Give MSCONS, or a table as CSV or XLSX.");
        }
        return ColumnTables.power(List.of(Table.of(file.name(), text)), options, notes);
    }

    /**
     * The {@link Merge} of one plant's files, in any order. Curtailed energy is read only from a single file whose
     * location is chosen; beside meter readings it is left out with a warning.
     */
    public static Imported readOne(List<InputFile> files, SeriesOptions options) {
        Faults faults = new Faults();
        List<Reading> readings = new ArrayList<>();
        List<ImportReport> reports = new ArrayList<>();
        List<Finding> warnings = new ArrayList<>();
        for (InputFile file : files) {
            try {
                SeriesFile read = read(file, options, files.size() == 1);
                readings.addAll(read.only().readings());
                reports.add(read.report());
            } catch (Refusal refusal) {
                boolean passedOver = refusal.findings().get(0).code().equals(Mscons.NOT_METERED);
                refusal.findings().forEach(passedOver ? warnings::add : faults::add);
            }
        }
        if (reports.isEmpty()) {
            warnings.forEach(faults::add);
        }
        faults.refuseIfAny();
        String place = Notes.some(reports.stream().map(ImportReport::file).toList());
        Merge merge = Merge.agreed(readings, place);
        List<String> locations = readings.stream()
                .map(Reading::location)
                .filter(each -> !each.isEmpty())
                .distinct()
                .sorted()
                .toList();
        if (reports.size() > 1 && locations.size() > 1) {
            warnings.add(Finding.of(
                    "several-locations",
                    "The locations " + Notes.some(locations) + " are taken for those of one plant. Market locations are"
                            + " added up, and metering locations count only in their place."));
        }
        merge.partialWarning(locations.isEmpty() ? "the plant" : String.join(" + ", locations), place)
                .filter(warning ->
                        reports.stream().noneMatch(report -> report.warnings().contains(warning)))
                .ifPresent(warnings::add);
        return Imported.of(merge.series(), reports, warnings);
    }
}
