package stromvkg.launcher.inertia;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import stromvkg.formats.inertia.OperatingFile;
import stromvkg.launcher.demo.SampleMarket;
import stromvkg.launcher.play.Agenda;
import stromvkg.launcher.play.Stage;
import stromvkg.rules.common.MarketTime;
import stromvkg.rules.inertia.DayPeriod;
import stromvkg.rules.inertia.FixedPrice;
import stromvkg.rules.inertia.InertiaDirection;
import stromvkg.rules.inertia.InertiaProduct;
import stromvkg.rules.inertia.InertiaUnitId;
import stromvkg.rules.inertia.OperatingPoint;
import stromvkg.rules.inertia.ShortPeriod;
import stromvkg.rules.inertia.TechnicalUnit;
import stromvkg.rules.market.BidderId;
import stromvkg.rules.market.ControlZone;

/**
 * The demo's Momentanreserve, generated from a seed: a sample bidder's turbine, battery and two wind farms, under offer for the
 * last three months. Of last year, two offers are settled and one is ready; of the last month, one file is in review and one
 * is still awaited. The prices are made up.
 */
public final class SampleInertia {
    private static final BidderId PROVIDER = new BidderId("Beispiel Südwerke AG");
    private static final LocalDate TODAY = MarketTime.dayOf(SampleMarket.TODAY);
    private static final YearMonth LAST_MONTH = YearMonth.from(TODAY).minusMonths(1);
    private static final YearMonth FIRST_MONTH = LAST_MONTH.minusMonths(2);

    private static final TechnicalUnit TURBINE = new TechnicalUnit(
            new InertiaUnitId("DE-90000001"),
            TechnicalUnit.Kind.SYNCHRONOUS,
            BigDecimal.valueOf(1200),
            null,
            null,
            null);
    private static final TechnicalUnit BATTERY = converter("DE-90000002", 150, 40, -40, 6);
    private static final TechnicalUnit WIND_EAST = converter("DE-90000003", 60, 60, 0, 3);
    private static final TechnicalUnit WIND_WEST = converter("DE-90000004", 60, 60, 0, 3);
    private static final InertiaUnitId WIND_GROUP = new InertiaUnitId("Verbund-Wind");

    private final long seed;

    private SampleInertia(long seed) {
        this.seed = seed;
    }

    public static void plan(Agenda agenda, long seed) {
        SampleInertia sample = new SampleInertia(seed);
        LocalDate offeredOn = FIRST_MONTH.atDay(1).minusDays(1);
        agenda.at(offeredOn, 10, "offer inertia", stage -> offer(actors(stage), offeredOn));
        for (YearMonth month : List.of(FIRST_MONTH, FIRST_MONTH.plusMonths(1))) {
            agenda.at(month.plusMonths(1).atDay(5), 10, "deliver the inertia files of " + month, stage -> {
                InertiaActors actors = actors(stage);
                stage.forEach(
                        List.of(TURBINE, BATTERY, WIND_EAST, WIND_WEST),
                        unit -> actors.deliverAndAccept(sample.file(unit, month)));
            });
        }
        agenda.at(LAST_MONTH.plusMonths(1).atDay(5), 10, "settle inertia", stage -> sample.reachToday(actors(stage)));
    }

    private static void offer(InertiaActors actors, LocalDate day) {
        actors.publishPrices(
                new DayPeriod(
                        day.withDayOfYear(1), day.withDayOfYear(1).plusYears(3).minusDays(1)),
                Map.of(
                        InertiaProduct.BASIC, new FixedPrice(BigDecimal.valueOf(80), BigDecimal.valueOf(30)),
                        InertiaProduct.PREMIUM, new FixedPrice(BigDecimal.valueOf(800), BigDecimal.valueOf(90))),
                ShortPeriod.byDefault());
        actors.concludeContract();
        actors.register(TURBINE, "Beispiel-Gasturbine");
        actors.register(BATTERY, "Beispiel-Batteriespeicher");
        actors.register(WIND_EAST, "Beispiel-Windpark Ost");
        actors.register(WIND_WEST, "Beispiel-Windpark West");
        actors.formGroup(WIND_GROUP, "Beispiel-Windparks", List.of(WIND_EAST, WIND_WEST));
        DayPeriod term = new DayPeriod(day.plusDays(1), day.plusYears(5));
        actors.offer(BATTERY.id(), InertiaProduct.PREMIUM, InertiaDirection.POSITIVE, BATTERY.inertiaMws(), term);
        actors.offer(WIND_GROUP, InertiaProduct.BASIC, InertiaDirection.NEGATIVE, WIND_EAST.inertiaMws(), term);
        actors.offer(TURBINE.id(), InertiaProduct.BASIC, InertiaDirection.POSITIVE, TURBINE.inertiaMws(), term);
    }

    private void reachToday(InertiaActors actors) {
        actors.offers().stream().limit(2).forEach(offer -> actors.settle(offer, FIRST_MONTH.getYear()));
        actors.deliverAndAccept(file(BATTERY, LAST_MONTH));
        actors.deliverAndAccept(file(WIND_EAST, LAST_MONTH));
        OperatingFile implausible = file(WIND_WEST, LAST_MONTH);
        implausible.rows().put(MarketTime.endOf(LAST_MONTH.atDay(14)), converterPoint(600_000, null));
        actors.deliver(implausible);
        actors.tso()
                .post(
                        InertiaActors.TSO + "/minute-requests",
                        new TreeMap<>(Map.of(
                                "unit",
                                BATTERY.id(),
                                "days",
                                new DayPeriod(LAST_MONTH.atDay(20), LAST_MONTH.atDay(20)),
                                "stateOfCharge",
                                true,
                                "reasons",
                                "Stichprobe (Beispiel)")))
                .ok();
    }

    private OperatingFile file(TechnicalUnit unit, YearMonth month) {
        Random random = new Random(seed + Objects.hash(unit.id().value(), month.toString()));
        int[] dayLevels = random.ints(month.lengthOfMonth(), 0, 100).toArray();
        return OperatingFile.ofMonth(
                unit.id(),
                month,
                quarterHour -> point(unit, dayLevels[quarterHour.day().getDayOfMonth() - 1], random));
    }

    /** The level, below 100, is the day's wind: the turbine runs when there is little. */
    private static OperatingPoint point(TechnicalUnit unit, int level, Random random) {
        if (unit.equals(TURBINE)) {
            return new OperatingPoint(null, level < 60, 0, null, null, null);
        }
        return unit.isStorage()
                ? converterPoint(random.nextInt(-37_000, 37_000), true)
                : converterPoint(Math.max(0, level - 45) * random.nextInt(700, 1000), null);
    }

    private static OperatingPoint converterPoint(int kw, @Nullable Boolean synchronised) {
        return new OperatingPoint(BigDecimal.valueOf(kw, 3), synchronised, 0, BigDecimal.ZERO, BigDecimal.ZERO, null);
    }

    private static TechnicalUnit converter(String id, int mws, int maxMw, int minMw, int reservedMw) {
        return new TechnicalUnit(
                new InertiaUnitId(id),
                TechnicalUnit.Kind.CONVERTER,
                BigDecimal.valueOf(mws),
                BigDecimal.valueOf(maxMw),
                BigDecimal.valueOf(minMw),
                BigDecimal.valueOf(reservedMw));
    }

    private static InertiaActors actors(Stage stage) {
        return new InertiaActors(stage, PROVIDER, ControlZone.TENNET);
    }
}
