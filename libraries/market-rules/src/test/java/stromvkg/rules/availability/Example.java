package stromvkg.rules.availability;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import stromvkg.rules.common.DeliveryYear;
import stromvkg.rules.common.Derivation;
import stromvkg.rules.common.MarketTime;
import stromvkg.rules.common.Money;
import stromvkg.rules.common.QuarterHour;
import stromvkg.rules.common.ReducedMw;
import stromvkg.rules.common.Series;
import stromvkg.rules.common.Span;
import stromvkg.rules.market.BidId;
import stromvkg.rules.market.BidderId;
import stromvkg.rules.market.ControlZone;
import stromvkg.rules.market.Correction;
import stromvkg.rules.market.FederalState;
import stromvkg.rules.market.Obligation;
import stromvkg.rules.market.Plant;
import stromvkg.rules.market.PlantId;
import stromvkg.rules.market.RoundId;
import stromvkg.rules.market.RoundKind;
import stromvkg.rules.market.Technology;
import stromvkg.rules.prices.BasePrice;
import stromvkg.rules.prices.PriceDay;
import stromvkg.rules.prices.PricedDays;
import stromvkg.rules.readings.ChosenReadings;
import stromvkg.rules.rulebook.Rulebook;

/** A year in which only the given spans have high prices, and plants whose data a test fills in. */
final class Example {
    static final Rulebook ACT = Rulebook.STROMVKG_2026;
    static final Rulebook DRAFT = Rulebook.DRAFT_2026_04;
    static final DeliveryYear YEAR = new DeliveryYear(2031);
    static final BidderId PROVIDER = new BidderId("provider");

    /** 100 MW with the factor and δ 0.8: 80 rMW, which owe 80 MWh an hour. */
    static final Obligation.Member GAS = member("gas", Technology.CCGT, null, "100", "0.8", "0.8", null);

    /** 10 MW for 2 h, with η = 0.5. */
    static final Obligation.Member BATTERY = member("battery", Technology.BATTERY, 2, "10", "0.2", "1", "0.5");

    static final Obligation.Member LOAD = member("load", Technology.LOAD, 2, "10", "0.2", "1", "0.5");

    final List<Correction> corrections = new ArrayList<>();
    final List<ForceMajeure> forceMajeure = new ArrayList<>();
    final Map<PlantId, Set<YearMonth>> outages = new HashMap<>();
    final Map<PlantId, Series> baselines = new HashMap<>();
    final List<QuarterHour> withoutRest = new ArrayList<>();
    WindowChoice window = WindowChoice.NONE;
    ChosenReadings readings = ChosenReadings.DEFAULTS;

    private final Map<PlantId, Series.Builder> meters = new HashMap<>();
    private final List<Span> peaks;

    Example(Span... peaks) {
        this.peaks = List.of(peaks);
    }

    static Span hours(String start, int hours) {
        return Span.of(
                QuarterHour.startingAt(
                        LocalDateTime.parse(start).atZone(MarketTime.ZONE).toInstant()),
                hours * QuarterHour.PER_HOUR);
    }

    static Obligation.Member member(
            String id,
            Technology technology,
            @Nullable Integer maxHours,
            String mw,
            String factor,
            @Nullable String availability,
            @Nullable String efficiency) {
        BigDecimal nominal = new BigDecimal(mw);
        Plant plant = new Plant(
                new PlantId(id),
                PROVIDER,
                technology,
                BigDecimal.valueOf(150),
                BigDecimal.valueOf(150),
                maxHours,
                Plant.GERMANY,
                FederalState.BY,
                ControlZone.AMPRION,
                false,
                BigDecimal.ZERO);
        return new Obligation.Member(
                plant,
                nominal,
                new BigDecimal(factor),
                ReducedMw.from(nominal, new BigDecimal(factor)),
                availability == null ? null : new BigDecimal(availability),
                efficiency == null ? null : new BigDecimal(efficiency));
    }

    static Commitment bid(String id, Obligation.Member... members) {
        return Commitment.throughout(
                new Obligation(
                        new BidId(id),
                        new RoundId("KA1"),
                        RoundKind.CAPACITY,
                        PROVIDER,
                        Money.of("1"),
                        1,
                        false,
                        List.of(members)),
                YEAR);
    }

    Example meter(Obligation.Member member, Span span, String mw) {
        meters.computeIfAbsent(member.plant().id(), plant -> Series.builder()).put(span, new BigDecimal(mw));
        return this;
    }

    Example correct(Obligation.Member member, Span span, Correction.Kind kind, int mw) {
        corrections.add(new Correction(member.plant().id(), span, kind, BigDecimal.valueOf(mw)));
        return this;
    }

    Availability rules(Rulebook rulebook) {
        Map<LocalDate, List<QuarterHour>> high =
                peaks.stream().flatMap(Span::stream).collect(Collectors.groupingBy(QuarterHour::day));
        List<PriceDay> days = new ArrayList<>();
        high.forEach((day, quarterHours) -> days.add(new PriceDay(
                new BasePrice(day, BigDecimal.ZERO, BigDecimal.ZERO, Derivation.of("base-price", 0, null)),
                Series.EMPTY,
                quarterHours,
                List.of(),
                withoutRest.stream().filter(each -> each.day().equals(day)).toList())));
        return new Availability(rulebook, YEAR, PricedDays.of(days)).with(readings);
    }

    PlantData data(PlantId plant) {
        return new PlantData(
                meters.getOrDefault(plant, Series.builder()).build(),
                baselines.getOrDefault(plant, Series.EMPTY),
                corrections.stream()
                        .filter(correction -> correction.plant().equals(plant))
                        .toList(),
                outages.getOrDefault(plant, Set.of()),
                forceMajeure.stream()
                        .filter(event -> event.plant().equals(plant))
                        .toList());
    }

    List<YearAvailability> assess(Rulebook rulebook, Participation... bids) {
        return List.copyOf(
                rules(rulebook).assess(List.of(bids), this::data, bid -> window).values());
    }

    /** The first bid's quantities in the month of the last peak. */
    MonthQuantities month(Rulebook rulebook, Participation... bids) {
        int month = YEAR.months().indexOf(peaks.get(peaks.size() - 1).start().month());
        return assess(rulebook, bids).get(0).months().get(month);
    }

    MonthQuantities month(Obligation.Member... members) {
        return month(ACT, bid("A", members));
    }
}
