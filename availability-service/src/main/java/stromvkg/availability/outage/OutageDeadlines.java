package stromvkg.availability.outage;

import org.axonframework.eventhandling.EventHandler;
import stromvkg.chassis.notice.Notices;
import stromvkg.chassis.store.Commands;
import stromvkg.chassis.store.Reaction;
import stromvkg.chassis.time.Deadlines;
import stromvkg.events.EventType;
import stromvkg.events.notice.Party;
import stromvkg.events.notice.Wording;
import stromvkg.rules.common.MarketTime;
import stromvkg.rules.market.Market;

/** § 67(3): keeps the time to decide, and tells the provider the outcome. */
@Reaction
class OutageDeadlines {
    @EventType("availability.outage-decision-overdue")
    record Overdue(String id) {}

    private final Market market;
    private final Commands commands;
    private final Deadlines deadlines;
    private final Notices notices;
    private final Outages outages;

    OutageDeadlines(Market market, Commands commands, Deadlines deadlines, Notices notices, Outages outages) {
        this.market = market;
        this.commands = commands;
        this.deadlines = deadlines;
        this.notices = notices;
        this.outages = outages;
    }

    @EventHandler
    void on(OutageApplication.Applied event) {
        watch(outages.table.get(event.id()));
    }

    @EventHandler
    void on(OutageApplication.Extended event) {
        watch(outages.table.get(event.id()));
    }

    @EventHandler
    void on(OutageApplication.Informed event) {
        Outages.Outage outage = outages.table.get(event.id());
        notices.tell(
                Party.of(outage.zone()),
                new Wording(
                        "Zur Nichtverfügbarkeit der Anlage " + outage.plant() + " liegt die verlangte Auskunft vor.",
                        "The information on the outage of plant " + outage.plant() + " has come."),
                "/api/v1/backoffice/outages/" + outage.id());
    }

    @EventHandler
    void on(Overdue event) {
        commands.send(new OutageApplication.Deem(event.id()));
    }

    @EventHandler
    void on(OutageApplication.StatusChanged event) {
        deadlines.cancel(key(event.id()));
        notices.ended(key(event.id()));
        Outages.Outage outage = outages.table.get(event.id());
        Wording outcome = switch (event.status()) {
            case GRANTED -> new Wording("ist genehmigt.", "is granted.");
            case DEEMED_GRANTED -> new Wording("gilt als genehmigt.", "counts as granted.");
            case REFUSED -> new Wording("ist abgelehnt.", "is refused.");
            case WITHDRAWN -> new Wording("ist zurückgenommen.", "is withdrawn.");
            case PENDING, AWAITING_INFORMATION ->
                new Wording(
                        "kann ohne weitere Angaben nicht entschieden werden.",
                        "cannot be decided without more information.");
        };
        notices.tell(
                Party.of(outage.bidder()),
                new Wording(
                        "Der Antrag auf Nichtverfügbarkeit der Anlage " + outage.plant() + " " + outcome.de(),
                        "The application for an outage of plant " + outage.plant() + " " + outcome.en()),
                "/api/v1/outages/" + outage.id());
    }

    private void watch(Outages.Outage outage) {
        deadlines.schedule(key(outage.id()), MarketTime.endOf(outage.decideBy()), new Overdue(outage.id()));
        notices.due(
                key(outage.id()),
                Party.of(outage.zone()),
                new Wording(
                        "Über die Nichtverfügbarkeit der Anlage " + outage.plant()
                                + " entscheiden; sonst gilt sie als genehmigt.",
                        "Decide on the outage of plant " + outage.plant() + ", or it counts as granted."),
                market.part("availability").section("outage-decision"),
                outage.decideBy(),
                "/api/v1/backoffice/outages/" + outage.id());
    }

    private static String key(String id) {
        return "outage/" + id;
    }
}
