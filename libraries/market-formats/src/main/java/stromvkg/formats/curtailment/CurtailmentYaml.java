package stromvkg.formats.curtailment;

import java.math.BigDecimal;
import java.time.YearMonth;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import stromvkg.formats.cases.DeliveryTables;
import stromvkg.formats.cases.YamlValue;
import stromvkg.formats.text.BadValue;
import stromvkg.formats.text.Codes;
import stromvkg.formats.text.Faults;
import stromvkg.formats.text.InputFile;
import stromvkg.rules.curtailment.PriceLimits;
import stromvkg.rules.curtailment.Ramps;
import stromvkg.rules.curtailment.ReliefRegion;
import stromvkg.rules.curtailment.ReliefUnitId;
import stromvkg.rules.curtailment.UnitTerms;

/** {@code case.yaml} of a curtailment case. */
record CurtailmentYaml(YearMonth month, PriceLimits limits, List<UnitTerms> units) {
    private static final int FIRST_YEAR = 2001;
    private static final int LAST_YEAR = 2198;

    /** Empty if it has a fault that leaves the month or the prices open. */
    static Optional<CurtailmentYaml> read(InputFile file, Faults faults) {
        YamlValue.Entries root = YamlValue.read(file, faults)
                .entries("month", "minimumPrice", "priceCap", "maxCompensation", "units", "name", "description");
        Optional<YearMonth> month = root.required("month").flatMap(value -> value.as(CurtailmentYaml::month));
        Optional<PriceLimits> limits = limits(root);
        Set<ReliefUnitId> ids = new HashSet<>();
        List<UnitTerms> units = root.required("units").map(YamlValue::list).orElse(List.of()).stream()
                .flatMap(value -> unit(value, limits, ids, faults).stream())
                .toList();
        return month.flatMap(found -> limits.map(prices -> new CurtailmentYaml(found, prices, units)));
    }

    private static Optional<PriceLimits> limits(YamlValue.Entries root) {
        Optional<BigDecimal> minimum = price(root, "minimumPrice");
        Optional<BigDecimal> cap = price(root, "priceCap");
        Optional<BigDecimal> compensation = price(root, "maxCompensation");
        if (minimum.isEmpty() || cap.isEmpty() || compensation.isEmpty()) {
            return Optional.empty();
        }
        if (cap.get().compareTo(minimum.get()) <= 0) {
            root.optional("priceCap")
                    .ifPresent(value -> value.fault(
                            "out-of-range",
                            "The price cap is not above the minimum price.",
                            "Give both in EUR/MWh, without thousands separators."));
        }
        return Optional.of(new PriceLimits(minimum.get(), cap.get(), compensation.get()));
    }

    private static Optional<UnitTerms> unit(
            YamlValue value, Optional<PriceLimits> limits, Set<ReliefUnitId> ids, Faults faults) {
        YamlValue.Entries unit = value.entries(
                "id", "region", "bidPrice", "variableCharges", "rampUpMinutes", "rampDownMinutes", "name");
        Optional<ReliefUnitId> id = unit.required("id").flatMap(each -> each.as(ReliefUnitId::new));
        if (id.isPresent() && !ids.add(id.get())) {
            value.fault("repeated-id", "Two units have the id " + id.get() + ".", "Give each its own.");
        }
        Optional<ReliefRegion> region =
                unit.required("region").flatMap(each -> each.as(text -> Codes.parse(ReliefRegion.class, text)));
        Optional<BigDecimal> bid = unit.required("bidPrice").flatMap(each -> bid(each, id, limits, faults));
        Optional<BigDecimal> charges = price(unit, "variableCharges");
        Ramps ramps = new Ramps(minutes(unit, "rampUpMinutes"), minutes(unit, "rampDownMinutes"));
        if (id.isEmpty() || region.isEmpty() || bid.isEmpty() || charges.isEmpty()) {
            return Optional.empty();
        }
        return Optional.of(new UnitTerms(id.get(), region.get(), bid.get(), charges.get(), ramps));
    }

    private static Optional<BigDecimal> bid(
            YamlValue value, Optional<ReliefUnitId> id, Optional<PriceLimits> limits, Faults faults) {
        Optional<BigDecimal> bid = value.number(price -> price);
        bid.flatMap(price -> limits.flatMap(year -> year.checkBid(price)))
                .ifPresent(defect -> faults.add(defect.at(
                        value.place() + id.map(unit -> " (unit " + unit + ")").orElse(""))));
        return bid;
    }

    private static Optional<BigDecimal> price(YamlValue.Entries entries, String name) {
        return entries.required(name)
                .flatMap(value -> value.number(price -> {
                    if (price.signum() < 0) {
                        throw new BadValue(
                                "out-of-range", "The entry " + name + " is negative.", "Give 0 or more, in EUR/MWh.");
                    }
                    return price;
                }));
    }

    private static int minutes(YamlValue.Entries unit, String name) {
        return unit.optional(name)
                .flatMap(value -> value.as(text -> {
                    if (!text.matches("\\d{1,4}")) {
                        throw new BadValue(
                                "not-whole",
                                Faults.quote(text) + " is not a whole number of minutes.",
                                "Write it like 15.");
                    }
                    return new Ramps(Integer.parseInt(text), 0).upMinutes();
                }))
                .orElse(0);
    }

    private static YearMonth month(String text) {
        List<YearMonth> months = DeliveryTables.months(text);
        if (months.size() != 1
                || months.get(0).getYear() < FIRST_YEAR
                || months.get(0).getYear() > LAST_YEAR) {
            throw new BadValue(
                    "not-a-month",
                    Faults.quote(text) + " is not one month from " + FIRST_YEAR + " to " + LAST_YEAR + ".",
                    "Write it like 2026-10.");
        }
        return months.get(0);
    }
}
