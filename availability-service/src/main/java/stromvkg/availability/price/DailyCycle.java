package stromvkg.availability.price;

import io.micrometer.core.instrument.Counter;
import io.micrometer.core.instrument.MeterRegistry;
import java.time.LocalDate;
import java.time.YearMonth;
import java.time.format.DateTimeFormatter;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import org.axonframework.eventhandling.EventHandler;
import stromvkg.availability.register.Participations;
import stromvkg.chassis.notice.Notices;
import stromvkg.chassis.store.EventLog;
import stromvkg.chassis.store.Reaction;
import stromvkg.chassis.time.Deadlines;
import stromvkg.chassis.time.MarketClock;
import stromvkg.events.EventType;
import stromvkg.events.auction.BidAwarded;
import stromvkg.events.availability.PricesPublished;
import stromvkg.events.notice.Party;
import stromvkg.events.notice.Wording;
import stromvkg.formats.document.German;
import stromvkg.rules.availability.Commitment;
import stromvkg.rules.availability.Participation;
import stromvkg.rules.common.DeliveryYear;
import stromvkg.rules.common.MarketTime;
import stromvkg.rules.common.QuarterHour;
import stromvkg.rules.market.ControlZone;
import stromvkg.rules.market.Market;

/**
 * § 66(4): raises an alarm when an input is late, and tells those obliged of coming high-price quarter-hours.
 *
 * <p>Each step has one deadline, which sets the next. After a downtime it checks the present day only.
 */
@Reaction
class DailyCycle {
    @EventType("availability.cycle-check-due")
    record CheckDue(CycleStep step) {}

    @EventType("availability.input-late")
    record InputLate(LocalDate day, CycleStep step) {}

    private static final DateTimeFormatter TIME =
            DateTimeFormatter.ofPattern("HH:mm", Locale.ROOT).withZone(MarketTime.ZONE);

    private final Market market;
    private final MarketClock clock;
    private final Deadlines deadlines;
    private final EventLog log;
    private final Notices notices;
    private final Participations participations;
    private final PricePublisher publisher;
    private final CycleStatus status;
    private final Counter lateInputs;

    DailyCycle(
            Market market,
            MarketClock clock,
            Deadlines deadlines,
            EventLog log,
            Notices notices,
            Participations participations,
            PricePublisher publisher,
            CycleStatus status,
            MeterRegistry meters) {
        this.market = market;
        this.clock = clock;
        this.deadlines = deadlines;
        this.log = log;
        this.notices = notices;
        this.participations = participations;
        this.publisher = publisher;
        this.status = status;
        lateInputs = meters.counter("stromvkg.availability.late.inputs");
    }

    @EventHandler
    void on(BidAwarded event) {
        for (CycleStep step : CycleStep.values()) {
            scheduleNext(step);
        }
    }

    @EventHandler
    void on(CheckDue event) {
        CycleStep step = event.step();
        LocalDate day = step.lastChecked(market, clock.instant());
        if (participations.activeIn(DeliveryYear.containing(day)).isEmpty()) {
            return;
        }
        if (!status.hasInput(step, day)) {
            log.record("price-day", day, new InputLate(day, step));
        }
        publisher.publish(day, day);
        scheduleNext(step);
    }

    @EventHandler
    void on(InputLate event) {
        LocalDate day = event.day();
        Wording text = switch (event.step()) {
            case ACTIVATION_PRICE ->
                new Wording(
                        "Für den Aktivierungspreis vom " + German.date(day) + " fehlt eine Gas- oder CO2-Notierung.",
                        "A gas or CO2 quote is missing for the activation price of " + day + ".");
            case HIGH_PRICES ->
                new Wording(
                        "Die Hochpreisviertelstunden vom " + German.date(day)
                                + " können nicht veröffentlicht werden: Es fehlen Preise oder Notierungen.",
                        "The high-price quarter-hours of " + day
                                + " cannot be published: prices or quotes are missing.");
            case EXEMPTIONS ->
                new Wording(
                        "Für den " + German.date(day) + " fehlen Werte des Intraday-Index.",
                        "Values of the intraday index are missing for " + day + ".");
        };
        lateInputs.increment();
        for (ControlZone zone : ControlZone.values()) {
            notices.tell(Party.of(zone), text, "/api/v1/backoffice/daily-cycle?from=" + day + "&to=" + day);
        }
    }

    @EventHandler
    void on(PricesPublished event) {
        LocalDate day = event.day();
        List<QuarterHour> highPrice = event.prices().highPrice();
        if (highPrice.isEmpty()
                || day.isBefore(clock.today())
                || day.isAfter(clock.today().plusDays(1))) {
            return;
        }
        String first = TIME.format(highPrice.get(0).start());
        String last = TIME.format(highPrice.get(highPrice.size() - 1).end());
        Wording text = new Wording(
                "Hochpreisviertelstunden am " + German.date(day) + ": " + highPrice.size() + " zwischen " + first
                        + " und " + last + " Uhr.",
                "High-price quarter-hours on " + day + ": " + highPrice.size() + " between " + first + " and " + last
                        + ".");
        participations.in(DeliveryYear.containing(day)).stream()
                .filter(bid -> bid instanceof Commitment commitment
                        ? commitment.hasRightsOn(day)
                        : bid.takesPartIn(YearMonth.from(day)))
                .map(Participation::bidder)
                .distinct()
                .forEach(bidder ->
                        notices.tell(Party.of(bidder), text, "/api/v1/public/prices?from=" + day + "&to=" + day));
    }

    private void scheduleNext(CycleStep step) {
        LocalDate next = Collections.max(List.of(
                step.lastChecked(market, clock.instant()).plusDays(1),
                market.firstDeliveryYear().firstDay()));
        deadlines.schedule("cycle/" + step.code(), step.checkedFor(market, next), new CheckDue(step));
    }
}
