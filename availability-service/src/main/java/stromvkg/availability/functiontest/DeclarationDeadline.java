package stromvkg.availability.functiontest;

import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import org.axonframework.eventhandling.EventHandler;
import stromvkg.availability.register.Participations;
import stromvkg.chassis.client.ApiClient;
import stromvkg.chassis.notice.Notices;
import stromvkg.chassis.store.Reaction;
import stromvkg.chassis.time.Deadlines;
import stromvkg.events.EventType;
import stromvkg.events.auction.BidAwarded;
import stromvkg.events.availability.IndicativeBidAccepted;
import stromvkg.events.notice.Party;
import stromvkg.events.notice.Wording;
import stromvkg.events.obligation.AwardEnded;
import stromvkg.events.readings.ReadingsChanged;
import stromvkg.rules.availability.BidGroup;
import stromvkg.rules.availability.Participation;
import stromvkg.rules.availability.TestWindow;
import stromvkg.rules.common.DeliveryYear;
import stromvkg.rules.common.MarketTime;
import stromvkg.rules.market.BidId;
import stromvkg.rules.market.Market;
import stromvkg.rules.readings.ReadingSwitch;

/** § 69(1) and (3): reminds each provider of the declaration, and closes it. Each year's closing opens the next. */
@Reaction
class DeclarationDeadline {
    @EventType("availability.declaration-reminder-due")
    record ReminderDue(DeliveryYear year) {}

    private final Market market;
    private final Deadlines deadlines;
    private final Notices notices;
    private final Participations participations;
    private final FunctionTests tests;

    DeclarationDeadline(
            Market market, Deadlines deadlines, Notices notices, Participations participations, FunctionTests tests) {
        this.market = market;
        this.deadlines = deadlines;
        this.notices = notices;
        this.participations = participations;
        this.tests = tests;
    }

    @EventHandler
    void on(BidAwarded event) {
        open(market.firstDeliveryYear());
    }

    @EventHandler
    void on(IndicativeBidAccepted event) {
        open(event.year());
    }

    /** A year is opened long before its deadline, which other readings can move. */
    @EventHandler
    void on(ReadingsChanged event) {
        if (event.concerns(ReadingSwitch.Subject.DEADLINE)) {
            DeliveryYear current =
                    Collections.max(List.of(DeliveryYear.containing(event.decidedOn()), market.firstDeliveryYear()));
            Stream.of(current.plus(-1), current, current.plus(1))
                    .filter(year -> year.compareTo(market.firstDeliveryYear()) >= 0
                            && !participations.activeIn(year).isEmpty())
                    .forEach(this::open);
        }
    }

    @EventHandler
    void on(ReminderDue event) {
        DeliveryYear year = event.year();
        undeclared(year)
                .forEach(bid -> notices.due(
                        key(year, bid.bid()),
                        Party.of(bid.bidder()),
                        new Wording(
                                "Messzeitraum für den Funktionsnachweis " + year + " des Gebots " + bid.bid()
                                        + " benennen; sonst gilt die nachgewiesene Leistung als 0.",
                                "Declare the window of the " + year + " function test of bid " + bid.bid()
                                        + ", or it proves 0."),
                        market.part("availability").section("declaration-period"),
                        TestWindow.lastDayToDeclare(market, year),
                        ApiClient.path("/api/v1/function-tests/{}/{}", year, bid.bid())));
    }

    @EventHandler
    void on(FunctionTests.WindowDeclared event) {
        event.bids().forEach(bid -> notices.ended(key(event.year(), bid)));
    }

    @EventHandler
    void on(AwardEnded event) {
        DeliveryYear year = DeliveryYear.containing(event.from());
        if (event.from().equals(year.firstDay())) {
            notices.ended(key(year, event.bid()));
        }
    }

    @EventHandler
    void on(FunctionTests.DeclarationsClosed event) {
        DeliveryYear year = event.year();
        for (Participation bid : undeclared(year)) {
            notices.ended(key(year, bid.bid()));
            notices.tell(
                    Party.of(bid.bidder()),
                    new Wording(
                            "Für das Gebot " + bid.bid()
                                    + " wurde kein Messzeitraum benannt. Die nachgewiesene Leistung " + year
                                    + " beträgt 0.",
                            "No window was declared for bid " + bid.bid() + ". It proves 0 for " + year + "."),
                    ApiClient.path("/api/v1/function-tests/{}/{}", year, bid.bid()));
        }
        if (!participations.activeIn(year.plus(1)).isEmpty()) {
            open(year.plus(1));
        }
    }

    private void open(DeliveryYear year) {
        if (!tests.isClosed(year)) {
            // The reminder comes while the year's last month still leaves time to run a test.
            deadlines.schedule(
                    "declaration-reminder/" + year.startYear(),
                    MarketTime.startOf(year.lastDay().withDayOfMonth(1)),
                    new ReminderDue(year));
            deadlines.schedule(
                    "declarations/" + year.startYear(),
                    MarketTime.endOf(TestWindow.lastDayToDeclare(market, year)),
                    new FunctionTests.DeclarationsClosed(year));
        }
    }

    private List<Participation> undeclared(DeliveryYear year) {
        return BidGroup.of(participations.activeIn(year)).stream()
                .filter(group -> tests.start(year, group).isEmpty())
                .flatMap(group -> group.bids().stream())
                .toList();
    }

    private static String key(DeliveryYear year, BidId bid) {
        return "function-test/" + FunctionTests.key(year, bid);
    }
}
