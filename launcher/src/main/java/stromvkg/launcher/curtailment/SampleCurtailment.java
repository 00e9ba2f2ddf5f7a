package stromvkg.launcher.curtailment;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import stromvkg.chassis.client.ApiClient;
import stromvkg.launcher.demo.SampleMarket;
import stromvkg.launcher.play.Agenda;
import stromvkg.launcher.play.Stage;
import stromvkg.rules.common.MarketTime;
import stromvkg.rules.common.QuarterHour;
import stromvkg.rules.common.Series;
import stromvkg.rules.common.Span;
import stromvkg.rules.curtailment.PriceLimits;
import stromvkg.rules.curtailment.Ramps;
import stromvkg.rules.curtailment.ReliefKind;
import stromvkg.rules.curtailment.ReliefRegion;
import stromvkg.rules.curtailment.ReliefUnitId;
import stromvkg.rules.curtailment.SafetyMargin;
import stromvkg.rules.curtailment.SmallLoad;
import stromvkg.rules.curtailment.UnitTerms;
import stromvkg.rules.curtailment.YearParameters;
import stromvkg.rules.market.BidderId;
import stromvkg.rules.market.ControlZone;
import tools.jackson.databind.JsonNode;

/**
 * The demo's § 13k EnWG: three units since December, and two windy days in each month. At the demo's present one application
 * awaits its decision, one statement its release, today's allocations their confirmation, and tomorrow's tender the boiler.
 */
public final class SampleCurtailment {
    private static final ControlZone ZONE = ControlZone.TENNET;
    private static final LocalDate TODAY = MarketTime.dayOf(SampleMarket.TODAY);
    private static final YearMonth LAST = YearMonth.from(TODAY).minusMonths(1);
    private static final YearMonth FIRST = LAST.minusMonths(1);
    /** The first day of each spell of two. */
    private static final List<LocalDate> SPELLS = List.of(FIRST.atDay(15), LAST.atDay(20), TODAY.minusDays(1));

    private record Load(UnitTerms terms, String name, ReliefKind kind, int ratedKw, int fixedCharges) {
        Load(
                String id,
                String name,
                ReliefKind kind,
                ReliefRegion region,
                int ratedKw,
                int bid,
                int variableCharges,
                int fixedCharges,
                Ramps ramps) {
            this(
                    new UnitTerms(
                            new ReliefUnitId(id),
                            region,
                            BigDecimal.valueOf(bid),
                            BigDecimal.valueOf(variableCharges),
                            ramps),
                    name,
                    kind,
                    ratedKw,
                    fixedCharges);
        }

        ReliefUnitId id() {
            return terms.unit();
        }

        BigDecimal mw() {
            return BigDecimal.valueOf(ratedKw, 3);
        }
    }

    private static final Load BOILER = new Load(
            "Kessel-Heide",
            "Beispiel-Elektrokessel",
            ReliefKind.SINGLE,
            ReliefRegion.T5,
            10_000,
            23,
            130,
            25_000,
            new Ramps(15, 15));
    private static final List<Load> LOADS = List.of(
            BOILER,
            new Load(
                    "Elektrolyse-Koog",
                    "Beispiel-Elektrolyseur am Windpark",
                    ReliefKind.SELF_CONSUMPTION,
                    ReliefRegion.T5,
                    6_000,
                    28,
                    5,
                    0,
                    Ramps.NONE),
            new Load(
                    "Pumpen-Holstein",
                    "Beispiel-Wärmepumpen",
                    ReliefKind.GROUP,
                    ReliefRegion.T6,
                    240,
                    23,
                    90,
                    0,
                    Ramps.NONE));
    private static final Load APPLICANT = new Load(
            "Kessel-Elbe",
            "Beispiel-Fernwärmekessel",
            ReliefKind.SINGLE,
            ReliefRegion.T4,
            20_000,
            25,
            110,
            18_000,
            Ramps.NONE);
    private static final int GROUP_SIZE = 3;

    private final long seed;

    private SampleCurtailment(long seed) {
        this.seed = seed;
    }

    public static void plan(Agenda agenda, long seed) {
        SampleCurtailment sample = new SampleCurtailment(seed);
        agenda.at(
                FIRST.minusMonths(1).atDay(1), 10, "register the relief units", stage -> sample.register(calls(stage)));
        for (LocalDate first : SPELLS) {
            agenda.at(first.minusDays(1), 9, "tender curtailed power from " + first, stage -> {
                ReliefCalls calls = calls(stage);
                sample.tender(calls, first);
                if (first.plusDays(1).equals(TODAY)) {
                    sample.settle(calls);
                }
            });
        }
    }

    /** The units are those of a bidder of the sample market. */
    private static ReliefCalls calls(Stage stage) {
        return new ReliefCalls(stage, new BidderId("Beispiel Südwerke AG"));
    }

    private void register(ReliefCalls calls) {
        List<BigDecimal> hours = IntStream.of(100, 90, 80, 70, 60, 50, 50, 60, 70, 80, 90, 100)
                .mapToObj(BigDecimal::valueOf)
                .toList();
        Map<ReliefRegion, List<BigDecimal>> byRegion = new EnumMap<>(ReliefRegion.class);
        ReliefRegion.tendered().forEach(region -> byRegion.put(region, hours));
        YearParameters parameters = new YearParameters(
                new PriceLimits(new BigDecimal("21.68"), BigDecimal.valueOf(400), BigDecimal.valueOf(160)),
                BigDecimal.valueOf(3000),
                byRegion);
        IntStream.of(FIRST.getYear(), TODAY.getYear())
                .distinct()
                .forEach(year -> calls.tso(ZONE)
                        .put(ReliefCalls.BACK_OFFICE + "/parameters/" + year, parameters)
                        .ok());
        regions()
                .forEach(region -> calls.setMargin(region, new SafetyMargin(new BigDecimal("0.2"), 4, BigDecimal.ONE)));
        for (Load load : LOADS) {
            apply(calls, load, LOADS.indexOf(load) + 1);
            calls.register(load.id(), ZONE);
            calls.participant()
                    .post(
                            ApiClient.path(ReliefCalls.OWN + "/units/{}/potential", load.id()),
                            new TreeMap<>(Map.of(
                                    "start",
                                    QuarterHour.firstOf(FIRST.atDay(1)),
                                    "end",
                                    QuarterHour.firstOf(TODAY.plusDays(load.equals(BOILER) ? 1 : 2)),
                                    "mw",
                                    load.mw())))
                    .ok();
        }
        regions().forEach(region -> calls.forecast(region, forecast(region)));
    }

    private static void apply(ReliefCalls calls, Load load, int serial) {
        List<SmallLoad> members = IntStream.rangeClosed(1, load.kind() == ReliefKind.GROUP ? GROUP_SIZE : 0)
                .mapToObj(number -> new SmallLoad(
                        "WP-" + number,
                        load.terms().region().districts().get(number),
                        BigDecimal.valueOf(load.ratedKw() / GROUP_SIZE),
                        ReliefCalls.marketLocation(100 + number),
                        ReliefCalls.meteringLocation(100 + number)))
                .toList();
        calls.apply(
                load.id(),
                ReliefCalls.profile(
                        serial,
                        load.name(),
                        load.kind(),
                        load.terms(),
                        BigDecimal.valueOf(load.ratedKw()),
                        BigDecimal.valueOf(load.fixedCharges())),
                members);
    }

    private void tender(ReliefCalls calls, LocalDate first) {
        for (LocalDate day : List.of(first, first.plusDays(1))) {
            regions()
                    .forEach(region -> calls.tso(ZONE)
                            .post(ReliefCalls.BACK_OFFICE + "/tenders/" + day + "/" + region + "/allocation")
                            .ok());
            if (day.isBefore(TODAY)) {
                calls.confirm(day);
            }
        }
    }

    private void settle(ReliefCalls calls) {
        Random random = new Random(seed);
        Series.Builder index = Series.builder();
        List<LocalDate> days =
                windyDays().filter(day -> !day.isAfter(LAST.atEndOfMonth())).toList();
        days.forEach(day -> Span.ofDay(day)
                .forEach(quarterHour -> index.put(quarterHour, BigDecimal.valueOf(5_000 + random.nextInt(9_000), 2))));
        calls.idAep(ZONE, index.build());
        LOADS.forEach(load -> calls.meter(load.id(), meter(calls, load, days, random)));
        calls.release(ZONE, calls.prepare(ZONE, Map.of("period", FIRST)));
        calls.release(
                ZONE, calls.prepare(ZONE, Map.of("period", String.valueOf(TODAY.getYear() - 1), "unit", BOILER.id())));
        List<String> drafts = calls.prepare(ZONE, Map.of("period", LAST));
        calls.release(ZONE, drafts.subList(0, drafts.size() - 1));
        apply(calls, APPLICANT, LOADS.size() + 1);
    }

    /** A load follows its allocation, but for an occasional lapse, and otherwise draws a twentieth of its power. */
    private static Series meter(ReliefCalls calls, Load load, List<LocalDate> days, Random random) {
        BigDecimal idle = load.mw().multiply(new BigDecimal("0.05"));
        Series.Builder meter = Series.builder().put(Span.ofDays(FIRST.atDay(1), LAST.atEndOfMonth()), idle.negate());
        for (LocalDate day : days) {
            for (JsonNode row : calls.participant()
                    .get(ReliefCalls.OWN + "/units/{}/days/{}", load.id(), day)
                    .json()
                    .get("quarterHours")) {
                if (random.nextInt(12) > 0) {
                    meter.put(
                            QuarterHour.of(row.get("start").asString()),
                            row.get("allocatedMw").asDecimal().max(idle).negate());
                }
            }
        }
        return meter.build();
    }

    /** The wind rises during the night, and drops in the afternoon. */
    private Series forecast(ReliefRegion region) {
        Random random = new Random(seed + region.name().hashCode());
        Series.Builder forecast = Series.builder();
        Stream.concat(windyDays(), Stream.of(TODAY.plusDays(1))).forEach(day -> {
            int peakHour = 7 + random.nextInt(5);
            int peakMw = 18 + random.nextInt(14);
            for (int hour = 0; hour < 24; hour++) {
                int mw = Math.max(0, peakMw - 3 * Math.abs(hour - peakHour));
                forecast.put(
                        Span.of(QuarterHour.firstOf(day).plus(hour * QuarterHour.PER_HOUR), QuarterHour.PER_HOUR),
                        BigDecimal.valueOf(mw));
            }
        });
        return forecast.build();
    }

    private static Stream<LocalDate> windyDays() {
        return SPELLS.stream().flatMap(first -> Stream.of(first, first.plusDays(1)));
    }

    private static Stream<ReliefRegion> regions() {
        return LOADS.stream().map(load -> load.terms().region()).distinct();
    }
}
