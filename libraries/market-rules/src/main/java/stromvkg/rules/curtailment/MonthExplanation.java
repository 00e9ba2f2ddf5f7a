package stromvkg.rules.curtailment;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import stromvkg.rules.common.Derivation;
import stromvkg.rules.common.Money;

/** The derivations of a unit's month: each amount, its days, and their quarter-hours. */
final class MonthExplanation {
    private static final String PRICE = "EUR/MWh";

    private final UnitMonth.Prices prices;
    private final UnitTerms terms;
    private final List<SettledQuarterHour> lines;
    private final boolean quarterHours;

    MonthExplanation(UnitMonth.Prices prices, UnitTerms terms, List<SettledQuarterHour> lines, boolean quarterHours) {
        this.prices = prices;
        this.terms = terms;
        this.lines = lines;
        this.quarterHours = quarterHours;
    }

    List<Derivation> amounts() {
        return Stream.of(MonthAmount.values())
                .filter(amount ->
                        amount != MonthAmount.RAMP_REFUND || !terms.ramps().equals(Ramps.NONE))
                .map(this::month)
                .toList();
    }

    private Derivation month(MonthAmount amount) {
        Map<LocalDate, List<SettledQuarterHour>> byDay = lines.stream()
                .filter(line -> amount.power(line).signum() > 0)
                .collect(Collectors.groupingBy(line -> line.start().day(), TreeMap::new, Collectors.toList()));
        Derivation sum = Derivation.of(amount.code(), Money.rounded(amount.euros(lines)))
                .about(prices.month())
                .under(amount.section())
                .by(amount.formula())
                .decidedBy(CurtailmentReading.ROUNDED_ONCE);
        return withTerms(sum, amount)
                .from(byDay.entrySet().stream()
                        .map(day -> day(amount, day.getKey(), day.getValue()))
                        .toList());
    }

    private Derivation withTerms(Derivation sum, MonthAmount amount) {
        Derivation bid = Derivation.of("bid-price", terms.bidPrice(), PRICE).under(Concept.section("bid"));
        Derivation cap =
                Derivation.of("price-cap", prices.limits().priceCap(), PRICE).under(Concept.section("refund"));
        return switch (amount) {
            case REFUND -> sum.from(bid, cap);
            case RAMP_REFUND ->
                sum.decidedBy(CurtailmentReading.RAMP_AS_METERED).from(bid, cap);
            case COMPENSATION ->
                sum.decidedBy(CurtailmentReading.COMPENSATION_CUT)
                        .from(
                                bid,
                                Derivation.of("variable-charges", terms.variableCharges(), PRICE),
                                Derivation.of(
                                                "max-compensation",
                                                prices.limits().maxCompensation(),
                                                PRICE)
                                        .under(Concept.section("max-compensation")));
            case PENALTY ->
                sum.decidedBy(CurtailmentReading.PENALTY_PER_QUARTER_HOUR).from(cap);
        };
    }

    private Derivation day(MonthAmount amount, LocalDate day, List<SettledQuarterHour> ofDay) {
        Derivation step = Derivation.of("day-amount", amount.euros(ofDay), "EUR")
                .about(day)
                .from(Derivation.of("counted-energy", Energy.mwh(ofDay.stream().map(amount::power)), "MWh"));
        if (ofDay.stream().anyMatch(line -> line.drawnMw() == null)) {
            step = step.decidedBy(CurtailmentReading.UNMETERED_NOT_USED);
        }
        if (amount == MonthAmount.PENALTY && ofDay.stream().anyMatch(SettledQuarterHour::waived)) {
            step = step.from(Derivation.of(
                    "waived-energy",
                    Energy.mwh(ofDay.stream().filter(SettledQuarterHour::waived).map(amount::power)),
                    "MWh"));
        }
        return quarterHours
                ? step.from(
                        ofDay.stream().map(line -> quarterHour(amount, line)).toList())
                : step;
    }

    private static Derivation quarterHour(MonthAmount amount, SettledQuarterHour line) {
        Derivation rate = Derivation.of("rate", amount.rate(line), PRICE)
                .from(Derivation.of("day-ahead-price", line.dayAhead(), PRICE));
        BigDecimal index = line.idAep();
        if (amount == MonthAmount.PENALTY && index != null) {
            rate = rate.from(Derivation.of("id-aep", index, PRICE), Derivation.of("waived", line.waived(), null));
        }
        return Derivation.of("quarter-hour-amount", amount.euros(line), "EUR")
                .about(line.start().local())
                .by("power × rate × 0.25 h")
                .from(
                        Derivation.of("counted-power", amount.power(line), "MW")
                                .from(Derivation.of("allocated-power", line.allocatedMw(), "MW")
                                        .under(Concept.section("allocation"))
                                        .decidedBy(CurtailmentReading.TIES_PRO_RATA)),
                        rate);
    }
}
