package stromvkg.curtailment.unit;

import java.time.LocalDate;
import org.axonframework.eventhandling.EventHandler;
import stromvkg.chassis.notice.Notices;
import stromvkg.chassis.store.Reaction;
import stromvkg.curtailment.Api;
import stromvkg.curtailment.parameter.ParameterBook;
import stromvkg.events.notice.Party;
import stromvkg.events.notice.Wording;
import stromvkg.formats.document.German;
import stromvkg.rules.common.MarketTime;
import stromvkg.rules.common.QuarterHour;
import stromvkg.rules.curtailment.Concept;
import stromvkg.rules.curtailment.ReliefUnitId;
import stromvkg.rules.curtailment.TenderTimes;
import stromvkg.rules.curtailment.YearParameters;

/** Tells the participant and its TSO what the other has done about a unit. */
@Reaction
class UnitNotices {
    private final Notices notices;
    private final ReliefUnits units;
    private final UnitOffers offers;

    UnitNotices(Notices notices, ReliefUnits units, UnitOffers offers) {
        this.notices = notices;
        this.units = units;
        this.offers = offers;
    }

    @EventHandler
    void on(Registration.Submitted event) {
        ReliefUnit unit = units.get(event.unit());
        LocalDate lastDay = TenderTimes.earliest(
                        TenderTimes.firstMonth(event.on()).atDay(1))
                .atZone(MarketTime.ZONE)
                .toLocalDate()
                .minusDays(1);
        notices.due(
                "registration/" + unit.id(),
                Party.of(unit.zone()),
                wording(
                        unit,
                        "Über den Antrag auf Registrierung entscheiden.",
                        "Decide on the application for registration."),
                Concept.section("registration"),
                lastDay,
                unit.resource(Api.BACK_OFFICE));
    }

    @EventHandler
    void on(Registration.Declined event) {
        notices.ended("registration/" + event.unit());
        if (event.forGood()) {
            tellParticipant(event.unit(), "Der Antrag ist abgelehnt.", "The application is rejected.");
        } else {
            tellParticipant(
                    event.unit(),
                    "Der Antrag ist zur Ergänzung zurückgegeben.",
                    "The application is returned to be completed.");
        }
    }

    @EventHandler
    void on(Registration.Registered event) {
        notices.ended("registration/" + event.unit());
        tellParticipant(
                event.unit(),
                "Registriert ab " + German.month(event.from()) + ".",
                "Registered from " + event.from() + ".");
    }

    @EventHandler
    void on(Registration.Interrupted event) {
        LocalDate from = event.interruption().from();
        LocalDate until = event.interruption().until();
        String german =
                "Keine Teilnahme ab " + German.date(from) + (until == null ? "." : " bis " + German.date(until) + ".");
        String english = "Takes no part from " + from + (until == null ? "." : " to " + until + ".");
        tellParticipant(event.unit(), german, english);
        tellTso(event.unit(), german, english);
    }

    @EventHandler
    void on(UnitPapers.LoadsListed event) {
        if (units.get(event.unit()).enrolment() != null) {
            tellTso(event.unit(), "Die Anlagen der Gruppe haben sich geändert.", "The group's loads have changed.");
        }
    }

    @EventHandler
    void on(UnitOffers.ChargesReported event) {
        String german = "Neue Stromnebenkosten ab " + German.month(event.from()) + ".";
        String english = "New charges from " + event.from() + ".";
        tellParticipant(event.unit(), german, english);
        tellTso(event.unit(), german, english);
    }

    @EventHandler
    void on(UnitOffers.UnavailabilityReported event) {
        QuarterHour start = event.unavailability().start();
        tellTso(
                event.unit(),
                "Nichtbeanspruchbarkeit ab " + German.time(start.start()) + ".",
                "Unavailable from " + start.local() + ".");
    }

    /** See {@link CurtailmentReading#STALE_BID_RESTS}. */
    @EventHandler
    void on(ParameterBook.ParametersSet event) {
        for (ReliefUnit unit : units.all()) {
            YearParameters.monthsOf(event.year()).stream()
                    .filter(month -> unit.takesPartIn(month)
                            && event.parameters()
                                    .limits()
                                    .checkBid(offers.terms(unit, month).bidPrice())
                                    .isPresent())
                    .findFirst()
                    .ifPresent(month -> tellParticipant(
                            unit.id(),
                            "Das Gebot liegt ab " + German.month(month)
                                    + " unter dem Mindestpreis. Ohne ein neues wird nichts zugeteilt.",
                            "From " + month
                                    + " the bid is below the minimum price. Without a new one, nothing is allocated."));
        }
    }

    private void tellParticipant(ReliefUnitId id, String german, String english) {
        ReliefUnit unit = units.get(id);
        notices.tell(Party.of(unit.bidder()), wording(unit, german, english), unit.resource(Api.OWN));
    }

    private void tellTso(ReliefUnitId id, String german, String english) {
        ReliefUnit unit = units.get(id);
        notices.tell(Party.of(unit.zone()), wording(unit, german, english), unit.resource(Api.BACK_OFFICE));
    }

    private static Wording wording(ReliefUnit unit, String german, String english) {
        return new Wording(
                "Entlastungsanlage " + unit.id() + ": " + german, "Relief unit " + unit.id() + ": " + english);
    }
}
