package stromvkg.launcher.play;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Collectors;
import stromvkg.formats.register.SmallUnitReader;
import stromvkg.rules.common.Decimals;
import stromvkg.rules.market.Market;
import stromvkg.rules.market.Plant;
import stromvkg.rules.market.Technology;
import stromvkg.rules.prequalification.Address;
import stromvkg.rules.prequalification.BidderDetails;
import stromvkg.rules.prequalification.Contact;
import stromvkg.rules.prequalification.Declaration;
import stromvkg.rules.prequalification.DetailsForm;
import stromvkg.rules.prequalification.Identifier;
import stromvkg.rules.prequalification.Origin;
import stromvkg.rules.prequalification.PlantDetails;
import stromvkg.rules.prequalification.SiteGround;
import stromvkg.rules.prequalification.VoltageLevel;

/** What a case takes as given about its bidders and plants. Every text says that it is a placeholder. */
final class Placeholders {
    static final String TEXT = "Platzhalter: als gegeben angenommen";

    private static final int UNIT_KW = 999;

    private Placeholders() {}

    static Map<String, Object> bidder(String name) {
        BidderDetails details = new BidderDetails(
                name,
                new Address("Platzhalterweg 1", "00000", "Platzhalter", Plant.GERMANY),
                false,
                "Platzhalter",
                List.of(),
                "DE36000000000000000000",
                "XXXXDEXXXXX",
                null,
                "placeholder@bidder.example",
                "Placeholder",
                Identifier.withMastrCheckDigit("ABR00000000000"),
                null,
                null,
                null,
                false,
                "DEZZ",
                "35.1",
                Declaration.OF_BIDDER);
        return new TreeMap<>(Map.of(
                "details",
                details,
                "contact",
                new Contact("Placeholder", "+49 000 0000", "placeholder@bidder.example")));
    }

    static PlantDetails plant(Market market, Plant plant) {
        Map<String, String> origins = new Origin(market)
                .endProducts(plant.technology(), plant.gaseousFuel()).stream()
                        .limit(1)
                        .flatMap(product -> product.components().stream())
                        .collect(Collectors.toMap(component -> component, component -> Plant.GERMANY));
        BigDecimal storage = plant.technology().isStorage() && plant.maxHours() != null
                ? plant.installedMw()
                        .multiply(BigDecimal.valueOf(plant.maxHours()))
                        .setScale(DetailsForm.STORAGE_PLACES, RoundingMode.UP)
                        .min(DetailsForm.MAX_QUANTITY)
                : null;
        return new PlantDetails(
                plant.id().value(),
                plant.technology(),
                plant.installedMw(),
                plant.gridMw(),
                plant.maxHours(),
                plant.technology().isEnergyLimited() ? plant.installedMw() : null,
                storage,
                plant.gaseousFuel(),
                plant.co2GramsPerKwh(),
                plant.country(),
                null,
                plant.state(),
                plant.controlZone(),
                null,
                null,
                null,
                "Platzhalter",
                null,
                List.of(),
                null,
                TEXT,
                TEXT,
                VoltageLevel.HIGH,
                null,
                null,
                null,
                null,
                TEXT,
                null,
                SiteGround.NO_GAS,
                null,
                null,
                origins,
                Declaration.POSSIBLE_FOR_PLANT);
    }

    /** Enough units for a small-plant pool's capacity, loads in its share and batteries for the rest; {@code number} keeps them apart from those of other pools. */
    static byte[] units(Plant pool, int number) {
        int count = Math.min(
                Math.max(2, pool.installedMw().movePointRight(3).intValue() / UNIT_KW + 1),
                SmallUnitReader.MAX_UNITS - 1);
        BigDecimal all = BigDecimal.valueOf((long) count * UNIT_KW);
        BigDecimal loads = all.multiply(Objects.requireNonNullElse(pool.loadShare(), BigDecimal.ZERO));
        StringBuilder table = new StringBuilder(String.join(",", SmallUnitReader.COLUMNS)).append(",storage_kwh\n");
        int unit = 0;
        for (Technology technology : List.of(Technology.LOAD, Technology.BATTERY)) {
            BigDecimal left = technology == Technology.LOAD ? loads : all.subtract(loads);
            while (left.signum() > 0) {
                BigDecimal kw = left.min(BigDecimal.valueOf(UNIT_KW));
                left = left.subtract(kw);
                unit++;
                table.append("placeholder-%d,%s,%s,%s,DE00000000000PLACEHLD%06d%06d,%s,Placeholder,%s\n"
                        .formatted(
                                unit,
                                technology.code(),
                                Decimals.plain(kw),
                                Identifier.withMarketLocationCheckDigit("9999999999"),
                                number,
                                unit,
                                pool.controlZone().code(),
                                technology.isStorage() ? UNIT_KW : ""));
            }
        }
        return table.toString().getBytes(StandardCharsets.UTF_8);
    }
}
