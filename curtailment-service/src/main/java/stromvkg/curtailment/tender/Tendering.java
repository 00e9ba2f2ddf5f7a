package stromvkg.curtailment.tender;

import java.time.Clock;
import java.time.Instant;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.axonframework.eventhandling.EventHandler;
import stromvkg.chassis.store.EventLog;
import stromvkg.chassis.store.Reaction;
import stromvkg.chassis.time.Deadlines;
import stromvkg.curtailment.parameter.ParameterBook;
import stromvkg.curtailment.series.SeriesBook;
import stromvkg.curtailment.unit.ReliefUnit;
import stromvkg.curtailment.unit.ReliefUnits;
import stromvkg.curtailment.unit.UnitOffers;
import stromvkg.rules.common.MarketTime;
import stromvkg.rules.common.Series;
import stromvkg.rules.common.Span;
import stromvkg.rules.curtailment.MeritOrder;
import stromvkg.rules.curtailment.PriceLimits;
import stromvkg.rules.curtailment.ReliefRegion;
import stromvkg.rules.curtailment.ReliefUnitId;
import stromvkg.rules.curtailment.TenderTimes;

/** Takes a {@link Tender} through its steps. */
@Reaction
public class Tendering {
    private final EventLog log;
    private final Deadlines deadlines;
    private final Clock clock;
    private final Tenders tenders;
    private final ParameterBook parameters;
    private final SeriesBook series;
    private final ReliefUnits units;
    private final UnitOffers offers;
    private final OfferedPower offered;

    Tendering(
            EventLog log,
            Deadlines deadlines,
            Clock clock,
            Tenders tenders,
            ParameterBook parameters,
            SeriesBook series,
            ReliefUnits units,
            UnitOffers offers,
            OfferedPower offered) {
        this.log = log;
        this.deadlines = deadlines;
        this.clock = clock;
        this.tenders = tenders;
        this.parameters = parameters;
        this.series = series;
        this.units = units;
        this.offers = offers;
        this.offered = offered;
    }

    public boolean takesForecast(LocalDate day, ReliefRegion region) {
        return isBeforeGate(day)
                && find(day, region)
                        .filter(tender -> tender.status() != Tender.Status.PLANNED)
                        .isEmpty();
    }

    public boolean takesPotential(LocalDate day, ReliefRegion region) {
        return isBeforeGate(day)
                && find(day, region).filter(tender -> !tender.isOpen()).isEmpty();
    }

    /** Plans the tender, unless it is planned; refused if the gate would lack the parameters or the margin. */
    public void plan(LocalDate day, ReliefRegion region) {
        if (find(day, region).isEmpty()) {
            parameters.get(day.getYear());
            parameters.margin(region);
            record(day, region, new Tender.Planned(day, region));
            deadlines.schedule(
                    "gate/" + Tender.id(day, region), TenderTimes.gate(day), new Tender.GateReached(day, region));
        }
    }

    Series forecast(Tender tender) {
        return series.read(
                SeriesBook.Kind.FORECAST,
                tender.region(),
                Span.ofDays(tender.day().minusDays(1), tender.day().plusDays(1)));
    }

    /** The volume as it was published, or as it would be now. */
    Series volume(Tender tender) {
        return tender.status() == Tender.Status.PLANNED
                ? parameters.margin(tender.region()).volume(forecast(tender), Span.ofDay(tender.day()))
                : tender.volume();
    }

    void publish(Tender tender) {
        if (tender.status() == Tender.Status.PLANNED) {
            record(
                    tender.day(),
                    tender.region(),
                    new Tender.VolumePublished(
                            tender.day(),
                            tender.region(),
                            parameters.margin(tender.region()),
                            volume(tender),
                            clock.instant()));
        }
    }

    /** The units that have reported no potential for the day, and still could. */
    List<ReliefUnit> awaited(Tender tender) {
        return units.takingPart(tender.region(), tender.day()).stream()
                .filter(unit -> takesPotential(tender.day(), tender.region())
                        && series.read(SeriesBook.Kind.POTENTIAL, unit.id(), Span.ofDay(tender.day()))
                                .isEmpty())
                .toList();
    }

    void allocate(Tender tender) {
        Series volume = volume(tender);
        publish(tender);
        LocalDate day = tender.day();
        PriceLimits limits = parameters.get(day.getYear()).limits();
        List<MeritOrder.Offer> standing = units.takingPart(tender.region(), day).stream()
                .map(unit -> offers.terms(unit, YearMonth.from(day)).offer(limits, offered.of(unit, day, day)))
                .toList();
        Map<ReliefUnitId, Series> allocated = MeritOrder.allocate(Span.ofDay(day), volume, standing);
        List<Tender.Share> shares = standing.stream()
                .map(offer -> share(offer, Objects.requireNonNull(allocated.get(offer.unit()))))
                .toList();
        record(day, tender.region(), new Tender.VolumeAllocated(day, tender.region(), shares, clock.instant()));
        deadlines.cancel("gate/" + Tender.id(day, tender.region()));
    }

    /** After a downtime nobody is bound to a day that has begun. */
    static boolean isTooLate(LocalDate day, Instant now) {
        return !now.isBefore(MarketTime.startOf(day));
    }

    @EventHandler
    void on(Tender.GateReached event) {
        find(event.day(), event.region()).filter(Tender::isOpen).ifPresent(tender -> {
            if (isTooLate(tender.day(), clock.instant())) {
                record(tender.day(), tender.region(), new Tender.Lapsed(tender.day(), tender.region()));
            } else {
                allocate(tender);
            }
        });
    }

    private Tender.Share share(MeritOrder.Offer offer, Series allocated) {
        ReliefUnit unit = units.get(offer.unit());
        return new Tender.Share(
                unit.id(), unit.bidder(), unit.zone(), offer.allocationPrice(), offer.potential(), allocated);
    }

    private boolean isBeforeGate(LocalDate day) {
        return clock.instant().isBefore(TenderTimes.gate(day));
    }

    private Optional<Tender> find(LocalDate day, ReliefRegion region) {
        return tenders.table.find(Tender.id(day, region));
    }

    private void record(LocalDate day, ReliefRegion region, Object event) {
        log.record("tender", Tender.id(day, region), event);
    }
}
