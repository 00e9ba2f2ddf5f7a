package stromvkg.formats.register;

import java.util.List;
import stromvkg.formats.table.Fields;
import stromvkg.formats.table.Records;
import stromvkg.formats.table.Table;
import stromvkg.formats.text.Faults;
import stromvkg.formats.text.InputFile;
import stromvkg.rules.common.Id;
import stromvkg.rules.market.ControlZone;
import stromvkg.rules.market.Technology;
import stromvkg.rules.prequalification.DetailsForm;
import stromvkg.rules.prequalification.Identifier;
import stromvkg.rules.prequalification.SmallUnit;

/** § 28(4) sentence 3: an aggregator's table of the units of a small-plant pool, in kW and kWh. */
public final class SmallUnitReader {
    public static final int MAX_UNITS = 100_000;
    public static final List<String> COLUMNS = List.of(
            "unit",
            "technology",
            "installed_kw",
            "market_location",
            "metering_location",
            "control_zone",
            "grid_operator");

    private SmallUnitReader() {}

    public static List<SmallUnit> read(InputFile file) {
        Records records = Records.read(Table.sheets(file), COLUMNS);
        if (records.column("unit").size() > MAX_UNITS) {
            throw Faults.tooLarge(file.name(), "A small-plant pool has at most " + MAX_UNITS + " units.");
        }
        Faults faults = new Faults();
        List<SmallUnit> units = records.map(
                faults,
                row -> new SmallUnit(
                        row.value("unit", id -> Id.checked("unit", id), "?"),
                        row.code("technology", Technology.class),
                        row.positive("installed_kw").movePointLeft(3),
                        row.has("storage_kwh") ? row.positive("storage_kwh").movePointLeft(3) : null,
                        number(row, "market_location", Identifier.MARKET_LOCATION),
                        number(row, "metering_location", Identifier.METERING_LOCATION),
                        row.has("mastr_number") ? number(row, "mastr_number", Identifier.MASTR_UNIT) : null,
                        row.code("control_zone", ControlZone.class),
                        row.value(
                                "grid_operator",
                                name -> name.substring(0, Math.min(name.length(), DetailsForm.MAX_TEXT)),
                                "?")));
        faults.refuseIfAny();
        return units;
    }

    /** A MaLo-ID without the group marks or the ".0" that a spreadsheet gives a number. Other text is left as it is. */
    static String digits(String cell) {
        return cell.matches("\\d{2}([.,]\\d{3}){3}")
                ? cell.replaceAll("\\D", "")
                : cell.replaceFirst("^(\\d{11})[.,]0+$", "$1");
    }

    private static String number(Fields row, String column, Identifier kind) {
        String number = Identifier.compact(digits(row.text(column)));
        kind.check(number, column)
                .ifPresent(fault ->
                        row.fault(column, fault.code(), fault.message(), "Look for a mistyped or swapped character."));
        return number;
    }
}
