package stromvkg.availability;

import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import stromvkg.events.MarketEvent;
import stromvkg.events.auction.BidAwarded;
import stromvkg.events.auction.RoundAnnounced;
import stromvkg.events.prequalification.CompletionDecided;
import stromvkg.events.prequalification.PlantPrequalified;
import stromvkg.events.prequalification.PlantRecorded;
import stromvkg.rules.common.Decimals;
import stromvkg.rules.common.DeliveryYear;
import stromvkg.rules.common.Money;
import stromvkg.rules.common.QuarterHour;
import stromvkg.rules.common.ReducedMw;
import stromvkg.rules.common.Series;
import stromvkg.rules.common.Span;
import stromvkg.rules.market.BidId;
import stromvkg.rules.market.BidderId;
import stromvkg.rules.market.ClassParameters;
import stromvkg.rules.market.ControlZone;
import stromvkg.rules.market.FederalState;
import stromvkg.rules.market.Obligation;
import stromvkg.rules.market.Plant;
import stromvkg.rules.market.PlantId;
import stromvkg.rules.market.Round;
import stromvkg.rules.market.RoundId;
import stromvkg.rules.market.RoundKind;
import stromvkg.rules.market.Technology;
import stromvkg.rules.prequalification.PlantFacts;
import stromvkg.rules.prequalification.PoolId;
import stromvkg.rules.prequalification.PrequalificationKind;
import stromvkg.testkit.ServiceUnderTest;

/**
 * Three awards of the first delivery year. Gas 32 and CO2 65 give the activation price 331.19. Prices are 100 but for
 * three hours at 400.
 */
final class SmallMarket {
    static final DeliveryYear YEAR = new DeliveryYear(2031);
    static final BidderId NORTH = new BidderId("north");
    static final BidderId SOUTH = new BidderId("south");
    static final String MARKET_LOCATION = "51238696781";

    static final Span NOVEMBER_PEAK = Span.of(QuarterHour.of("2031-11-12T17:00+01:00"), 4);
    static final Span JANUARY_PEAK = Span.of(QuarterHour.of("2032-01-14T17:00+01:00"), 4);
    static final Span JUNE_PEAK = Span.of(QuarterHour.of("2032-06-09T19:00+02:00"), 4);

    static final Plant GAS = plant("gas", NORTH, Technology.CCGT, 150, null, ControlZone.AMPRION);
    static final Plant LOAD = plant("load", NORTH, Technology.LOAD, 10, 2, ControlZone.AMPRION);
    static final Plant FAR = plant("far", SOUTH, Technology.CCGT, 100, null, ControlZone.TENNET);

    private static final RoundId ROUND = new RoundId("KA1");
    private static final BigDecimal FOUR_FIFTHS = new BigDecimal("0.8");

    private SmallMarket() {}

    /** A gas plant's factor and δ are 0.8, so 100 MW owe 80 MWh an hour. The load has the factor 0.2, and δ = 1. */
    static Obligation obligation(String bid, BidderId holder, Plant plant, int nominalMw) {
        boolean load = plant.technology() == Technology.LOAD;
        BigDecimal factor = load ? new BigDecimal("0.2") : FOUR_FIFTHS;
        BigDecimal nominal = BigDecimal.valueOf(nominalMw);
        Obligation.Member member = new Obligation.Member(
                plant, nominal, factor, ReducedMw.from(nominal, factor), load ? BigDecimal.ONE : FOUR_FIFTHS, null);
        return new Obligation(
                new BidId(bid),
                ROUND,
                RoundKind.CAPACITY,
                holder,
                Money.of("100000"),
                load ? 1 : 15,
                false,
                List.of(member));
    }

    static void award(ServiceUnderTest service) {
        LocalDate day = LocalDate.of(2027, 12, 1);
        Round round = new Round(
                ROUND,
                RoundKind.CAPACITY,
                day,
                ReducedMw.of("500"),
                Map.of(Technology.CCGT, new ClassParameters(FOUR_FIFTHS, Map.of(), FOUR_FIFTHS, null)),
                Map.of(1, Money.of("200000"), 15, Money.of("200000")),
                null,
                Map.of());
        List<MarketEvent> auction = new ArrayList<>(List.of(new RoundAnnounced(round, Money.ZERO, "hash", day)));
        List<MarketEvent> prequalification = new ArrayList<>();
        for (Obligation obligation : List.of(
                obligation("G", NORTH, GAS, 100), obligation("L", NORTH, LOAD, 10), obligation("F", SOUTH, FAR, 100))) {
            Plant plant = obligation.members().get(0).plant();
            auction.add(new BidAwarded(obligation, "1", day, day, day, Money.ZERO, Money.ZERO));
            prequalification.add(recorded(plant, false, null));
            prequalification.add(
                    new PlantPrequalified(plant.id(), plant.bidder(), PrequalificationKind.FULL, null, Instant.EPOCH));
            prequalification.add(new CompletionDecided(
                    obligation.bid(), plant.bidder(), true, day, day, day, true, YEAR.firstDay()));
        }
        service.receive("auction", auction.toArray(MarketEvent[]::new));
        service.receive("prequalification", prequalification.toArray(MarketEvent[]::new));
    }

    static void record(ServiceUnderTest service, Plant plant, boolean abroadInGermanZone, @Nullable PoolId pool) {
        service.receive("prequalification", recorded(plant, abroadInGermanZone, pool));
    }

    private static PlantRecorded recorded(Plant plant, boolean abroadInGermanZone, @Nullable PoolId pool) {
        return new PlantRecorded(
                plant,
                "Sample",
                null,
                null,
                List.of(),
                plant.equals(GAS) ? MARKET_LOCATION : null,
                null,
                new PlantFacts(true, true, false, true, true, abroadInGermanZone, true, true, null, pool),
                Instant.EPOCH);
    }

    static byte[] prices(Span span) {
        Series.Builder prices = Series.builder().put(span, BigDecimal.valueOf(100));
        List.of(NOVEMBER_PEAK, JANUARY_PEAK, JUNE_PEAK)
                .forEach(peak -> prices.put(peak.intersection(span), BigDecimal.valueOf(400)));
        return csv("eur_per_mwh", prices.build());
    }

    static byte[] quotes(String header, LocalDate first, LocalDate last, int value) {
        return first.datesUntil(last.plusDays(1))
                .map(day -> day + "," + value)
                .collect(Collectors.joining("\n", header + "\n", "\n"))
                .getBytes(StandardCharsets.UTF_8);
    }

    static byte[] csv(String header, Span span, int value) {
        return csv(header, Series.constant(span, BigDecimal.valueOf(value)));
    }

    static byte[] csv(String header, Series series) {
        StringBuilder csv = new StringBuilder("start," + header + "\n");
        series.forEach((start, value) ->
                csv.append(start).append(',').append(Decimals.plain(value)).append('\n'));
        return csv.toString().getBytes(StandardCharsets.UTF_8);
    }

    private static Plant plant(
            String id, BidderId bidder, Technology technology, int mw, @Nullable Integer hours, ControlZone zone) {
        return new Plant(
                new PlantId(id),
                bidder,
                technology,
                BigDecimal.valueOf(mw),
                BigDecimal.valueOf(mw),
                hours,
                Plant.GERMANY,
                FederalState.HE,
                zone,
                false,
                BigDecimal.ZERO);
    }
}
