package stromvkg.formats.register;

import java.math.BigDecimal;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import stromvkg.formats.table.Fields;
import stromvkg.formats.table.Records;
import stromvkg.formats.text.Codes;
import stromvkg.formats.text.Faults;
import stromvkg.formats.text.InputFile;
import stromvkg.rules.market.ControlZone;
import stromvkg.rules.market.FederalState;
import stromvkg.rules.market.Plant;
import stromvkg.rules.market.PlantId;
import stromvkg.rules.market.Technology;
import stromvkg.rules.prequalification.CrossBorder;
import stromvkg.rules.prequalification.Declaration;
import stromvkg.rules.prequalification.PlantDetails;
import stromvkg.rules.prequalification.SiteGround;
import stromvkg.rules.prequalification.VoltageLevel;

/** §§ 28(4) and 29(4): a bidder's table of plants, a row for each, with the columns named after their details. */
public final class PlantListReader {
    public static final int MAX_PLANTS = 1000;

    /** A plant, and the line on which it stands. */
    public record Listed(PlantId id, PlantDetails details, int line) {}

    private PlantListReader() {}

    public static List<Listed> read(InputFile file) {
        Records records = Records.read(file, "plant", "technology", "installed_mw", "grid_mw", "control_zone");
        if (records.column("plant").size() > MAX_PLANTS) {
            throw Faults.tooLarge(file.name(), "One import takes at most " + MAX_PLANTS + " plants.");
        }
        Faults faults = new Faults();
        Set<PlantId> seen = new HashSet<>();
        List<Listed> plants = records.map(faults, row -> {
            PlantId id = row.id("plant", PlantId::new);
            if (!seen.add(id)) {
                row.fault("plant", "repeated-id", "The plant is listed twice.", "Remove one of the rows.");
            }
            return new Listed(id, details(id, row), row.line());
        });
        faults.refuseIfAny();
        if (plants.isEmpty()) {
            throw Faults.refusal(
                    "no-entries", file.name(), "The table has a header but no plant.", "Add a row for each plant.");
        }
        return plants;
    }

    private static PlantDetails details(PlantId id, Fields row) {
        Technology technology = row.code("technology", Technology.class);
        boolean mayBurn = PlantDetails.mayBurnFuel(technology);
        return new PlantDetails(
                row.has("name") ? row.raw("name") : id.value(),
                technology,
                row.positive("installed_mw"),
                row.notNegative("grid_mw"),
                given(row, "max_hours", row::count),
                given(row, "max_hours_mw", row::positive),
                given(row, "storage_mwh", row::positive),
                (mayBurn || row.has("gaseous_fuel")) && row.flag("gaseous_fuel"),
                mayBurn || row.has("co2_g_per_kwh") ? row.notNegative("co2_g_per_kwh") : BigDecimal.ZERO,
                row.has("country") ? row.raw("country") : Plant.GERMANY,
                given(row, "cross_border", column -> row.code(column, CrossBorder.class)),
                given(row, "state", column -> row.code(column, FederalState.class)),
                row.code("control_zone", ControlZone.class),
                given(row, "street", row::raw),
                given(row, "postcode", row::raw),
                given(row, "city", row::raw),
                given(row, "parcel_or_coordinates", row::raw),
                given(row, "mastr_number", row::raw),
                words(row, "further_mastr_numbers"),
                given(row, "eic", row::raw),
                given(row, "grid_operator", row::raw),
                given(row, "connection_point", row::raw),
                given(row, "voltage", column -> row.code(column, VoltageLevel.class)),
                given(row, "expected_connection_on", row::date),
                given(row, "market_location_id", column -> SmallUnitReader.digits(row.raw(column))),
                given(row, "metering_location_id", row::raw),
                given(row, "commissioned_on", column -> OldDates.read(row, column)),
                given(row, "realisation_status", row::raw),
                given(row, "other_funding", row::raw),
                given(row, "site_ground", column -> row.code(column, SiteGround.class)),
                given(row, "earlier_capacity_mw", row::notNegative),
                given(row, "end_product", row::raw),
                words(row, "component_origins").stream()
                        .map(pair -> pair.split("=", 2))
                        .collect(Collectors.toMap(
                                pair -> pair[0].toLowerCase(Locale.ROOT),
                                pair -> pair.length > 1 ? pair[1] : "",
                                (first, second) -> second)),
                words(row, "declarations").stream()
                        .map(word -> Codes.parse(Declaration.class, word))
                        .toList());
    }

    private static <T> @Nullable T given(Fields row, String column, Function<String, T> reader) {
        return row.has(column) ? reader.apply(column) : null;
    }

    private static List<String> words(Fields row, String column) {
        return row.has(column) ? List.of(row.raw(column).split("[\\s,;]+")) : List.of();
    }
}
