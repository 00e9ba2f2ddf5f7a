package stromvkg.inertia.delivery;

import java.time.Month;
import java.time.YearMonth;
import org.axonframework.eventhandling.EventHandler;
import stromvkg.chassis.store.Reaction;
import stromvkg.chassis.time.Deadlines;
import stromvkg.chassis.time.MarketClock;
import stromvkg.events.EventType;
import stromvkg.inertia.offer.Offer;
import stromvkg.inertia.offer.OfferView;
import stromvkg.inertia.offer.Offers;
import stromvkg.inertia.party.Messenger;
import stromvkg.rules.common.MarketTime;
import stromvkg.rules.inertia.DayPeriod;
import stromvkg.rules.inertia.InertiaRulebook;
import stromvkg.rules.inertia.InertiaUnitId;
import stromvkg.rules.inertia.PeriodAvailability;
import stromvkg.rules.inertia.RunningAvailability;

/** Expects a file after each month of a term, reminds of it, and tells both sides what became of it. */
@Reaction
class FileCalendar {
    @EventType("inertia.month-ended")
    record MonthEnded(String offer, YearMonth month) {}

    @EventType("inertia.file-overdue")
    record FileOverdue(String id) {}

    private final Offers offers;
    private final MonthlyFiles files;
    private final FileIntake intake;
    private final Deliveries deliveries;
    private final Deadlines deadlines;
    private final Messenger messenger;
    private final MarketClock clock;

    FileCalendar(
            Offers offers,
            MonthlyFiles files,
            FileIntake intake,
            Deliveries deliveries,
            Deadlines deadlines,
            Messenger messenger,
            MarketClock clock) {
        this.offers = offers;
        this.files = files;
        this.intake = intake;
        this.deliveries = deliveries;
        this.deadlines = deadlines;
        this.messenger = messenger;
        this.clock = clock;
    }

    @EventHandler
    void on(Offer.Made event) {
        awaitEndOf(YearMonth.from(event.terms().term().firstDay()), event.id());
    }

    @EventHandler
    void on(MonthEnded event) {
        OfferView offer = offers.get(event.offer());
        if (offer.withdrawn()) {
            return;
        }
        YearMonth month = event.month();
        intake.expect(offer, month);
        boolean goesOn = offer.terms().term().lastDay().isAfter(month.atEndOfMonth());
        if (goesOn) {
            awaitEndOf(month.plusMonths(1), offer.id());
        }
        if (!goesOn || month.getMonth() == Month.DECEMBER) {
            messenger.tellTso(
                    offer,
                    offer.path(month.getYear()),
                    "Der Abrechnungszeitraum " + month.getYear() + " von " + offer.id() + " ist zu Ende.",
                    "The settlement period " + month.getYear() + " of " + offer.id() + " has ended.");
        }
    }

    @EventHandler
    void on(MonthlyFile.Expected event) {
        demand(event.id());
    }

    @EventHandler
    void on(MonthlyFile.Delivered event) {
        MonthlyFileView file = files.table.get(event.id());
        deadlines.cancel("file/" + event.id());
        messenger.ended(file.path());
        if (file.status() == FileStatus.ACCEPTED) {
            accepted(file);
        } else {
            String german = file.inGerman()
                    + " hat Befunde, über die der ÜNB entscheidet. Die Rückmeldung liegt als CSV bereit.";
            String english = file.inEnglish() + " has findings, on which the TSO decides. They are ready as CSV.";
            messenger.tellProvider(file, file.path(), german, english);
            messenger.tellTso(file, file.path(), german, english);
        }
    }

    @EventHandler
    void on(MonthlyFile.Decided event) {
        MonthlyFileView file = files.table.get(event.id());
        if (event.accepted()) {
            accepted(file);
            return;
        }
        messenger.tellProvider(
                file,
                file.path(),
                file.inGerman() + " wurde in Version " + event.version() + " zurückgewiesen.",
                file.inEnglish() + " was rejected in version " + event.version() + ".");
        if (event.dueOn() != null) {
            demand(event.id());
        }
    }

    @EventHandler
    void on(MonthlyFile.Withdrawn event) {
        MonthlyFileView file = files.table.get(event.id());
        messenger.tellTso(
                file,
                file.path(),
                file.inGerman() + " wurde in Version " + event.version() + " zurückgenommen.",
                file.inEnglish() + " was taken back in version " + event.version() + ".");
        if (file.isOwed()) {
            demand(event.id());
        }
    }

    @EventHandler
    void on(FileOverdue event) {
        MonthlyFileView file = files.table.get(event.id());
        String german = file.inGerman() + " ist überfällig. Ohne angenommene Datei gilt der Monat als nicht verfügbar.";
        String english = file.inEnglish() + " is overdue. Without an accepted file, the month counts as not available.";
        messenger.tellProvider(file, file.path(), german, english);
        messenger.tellTso(file, file.path(), german, english);
    }

    private void awaitEndOf(YearMonth month, String offer) {
        deadlines.schedule(
                "month/" + offer + "/" + month, MarketTime.endOf(month.atEndOfMonth()), new MonthEnded(offer, month));
    }

    private void demand(String id) {
        MonthlyFileView file = files.table.get(id);
        messenger.due(
                file,
                file.path(),
                file.dueOn(),
                InertiaRulebook.section("file-deadline"),
                file.inGerman() + " ist zu liefern.",
                file.inEnglish() + " is to be delivered.");
        deadlines.schedule("file/" + id, MarketTime.endOf(file.dueOn()), new FileOverdue(id));
    }

    private void accepted(MonthlyFileView file) {
        messenger.tellProvider(
                file, file.path(), file.inGerman() + " ist angenommen.", file.inEnglish() + " is accepted.");
        for (OfferView offer : offers.including(file.bidder(), file.unit())) {
            offer.terms()
                    .settlementPeriod(file.month().getYear())
                    .filter(period -> period.months().contains(file.month()))
                    .ifPresent(period -> warnBelowMinimum(offer, period, file.month()));
        }
    }

    /** Once all units of the offer have reported the month. */
    private void warnBelowMinimum(OfferView offer, DayPeriod period, YearMonth month) {
        PeriodAvailability counted = deliveries.count(offer.terms(), period);
        RunningAvailability.Outlook outlook = RunningAvailability.of(offer.terms(), counted, clock.today())
                .outlook(offer.terms().product());
        boolean complete =
                counted.months().stream().anyMatch(each -> each.month().equals(month) && each.isReported());
        if (complete
                && (outlook == RunningAvailability.Outlook.AT_RISK || outlook == RunningAvailability.Outlook.MISSED)) {
            InertiaUnitId unit = offer.terms().unit();
            messenger.tellProvider(
                    offer,
                    offer.path(month.getYear()),
                    unit + " liegt " + month.getYear() + " bisher unter der Mindestverfügbarkeit des Produkts.",
                    unit + " is so far below its product's minimum availability in " + month.getYear() + ".");
        }
    }
}
