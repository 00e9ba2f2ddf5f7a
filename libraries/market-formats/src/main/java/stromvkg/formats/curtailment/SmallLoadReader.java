package stromvkg.formats.curtailment;

import java.util.List;
import stromvkg.formats.table.Records;
import stromvkg.formats.text.Faults;
import stromvkg.formats.text.InputFile;
import stromvkg.rules.common.Id;
import stromvkg.rules.curtailment.SmallLoad;

/** An aggregator's table of the loads of a group, as CSV or XLSX. */
public final class SmallLoadReader {
    public static final int MAX_LOADS = 10_000;

    private SmallLoadReader() {}

    public static List<SmallLoad> read(InputFile file) {
        Records records = Records.read(file, "load", "district", "rated_kw", "market_location", "metering_location");
        if (records.column("load").size() > MAX_LOADS) {
            throw Faults.tooLarge(file.name(), "A group has at most " + MAX_LOADS + " loads.");
        }
        Faults faults = new Faults();
        List<SmallLoad> loads = records.map(
                faults,
                row -> new SmallLoad(
                        row.value("load", id -> Id.checked("load", id), "?"),
                        row.text("district"),
                        row.positive("rated_kw"),
                        digits(row.text("market_location")),
                        row.text("metering_location")));
        faults.refuseIfAny();
        if (loads.isEmpty()) {
            throw Faults.refusal(
                    "no-values", file.name(), "The table lists no load.", "Give each load of the group a row.");
        }
        return loads;
    }

    /** A spreadsheet takes a market location for a number, and may group its digits or add decimal places. */
    private static String digits(String cell) {
        return cell.replaceFirst("[.,]00?$", "").replaceAll("[.,']", "");
    }
}
