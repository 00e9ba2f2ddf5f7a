package stromvkg.formats.series;

import java.util.List;
import stromvkg.formats.table.Table;
import stromvkg.formats.text.InputFile;
import stromvkg.formats.text.Text;
import stromvkg.rules.common.Refusal;
import stromvkg.rules.prices.PriceRange;

/** Reads series in €/MWh other than the day-ahead price. Their values are used as given, without rounding. */
public final class TariffReader {
    private TariffReader() {}

    /** Dynamic grid fees, a column for each plant. */
    public static SeriesFile gridFees(InputFile file) {
        return read(file, SeriesOptions.NONE);
    }

    /** The TSOs' intraday index ID-AEP, or any other table of one index. */
    public static Imported idAep(InputFile file) {
        return idAep(file, SeriesOptions.NONE);
    }

    public static Imported idAep(InputFile file, SeriesOptions options) {
        SeriesFile read = read(file, options);
        Channel index = read.only();
        Notes notes = new Notes(file.name());
        for (Layout layout : Layout.withTimes(Table.sheetsOfAll(file), notes)) {
            refuseOtherMarket(layout, index.name(), notes);
        }
        return Imported.of(
                index.series(),
                List.of(read.report()),
                PriceRange.INTRADAY.doubts(index.series()).stream()
                        .map(doubt -> doubt.at(file.name()))
                        .toList());
    }

    private static void refuseOtherMarket(Layout layout, String name, Notes notes) {
        PriceEvidence evidence = PriceEvidence.ofIntraday(layout, notes);
        if (evidence.rows().size() < layout.rows().size()) {
            throw notes.refusal(
                    "several-series",
                    "Some rows are of another bidding zone, market or currency.",
                    "Keep only the rows of the German index.");
        }
        for (Heading column : layout.values()) {
            if (column.name().equals(name)) {
                PriceEvidence.notIntraday(column.text())
                        .or(() -> BiddingZones.otherZoneIn(column.text()))
                        .ifPresent(objection -> {
                            throw Refusal.invalid(objection.at(layout.place(column)));
                        });
                evidence.confirm(column);
            }
        }
    }

    public static SeriesFile read(InputFile file, SeriesOptions options) {
        List<InputFile> members = file.unpacked();
        for (InputFile member : members) {
            if (!member.isWorkbook()) {
                ErrorReplies.refuseWebPage(member.name(), Text.of(member));
            }
        }
        return TariffTables.read(Table.sheetsOfAll(file), options, new Notes(members.get(0)));
    }
}
