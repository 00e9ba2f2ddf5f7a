package stromvkg.auction.transfer;

import java.time.Instant;
import java.time.LocalDate;
import org.axonframework.eventhandling.EventHandler;
import org.axonframework.eventhandling.Timestamp;
import stromvkg.chassis.notice.Notices;
import stromvkg.chassis.store.Commands;
import stromvkg.chassis.store.Reaction;
import stromvkg.chassis.time.Deadlines;
import stromvkg.events.notice.Party;
import stromvkg.events.notice.Wording;
import stromvkg.events.obligation.AwardEnded;
import stromvkg.events.readings.ReadingsChanged;
import stromvkg.formats.document.German;
import stromvkg.rules.common.DeliveryYear;
import stromvkg.rules.common.MarketTime;
import stromvkg.rules.market.Market;
import stromvkg.rules.obligation.Transfer;
import stromvkg.rules.obligation.TransferProcedure;
import stromvkg.rules.readings.ReadingSwitch;

/** § 60(3) and (5): keeps an application's deadlines, and tells the parties and the TSO how it stands. */
@Reaction
class TransferFollowUp {
    private final TransferFiles files;
    private final Commands commands;
    private final Deadlines deadlines;
    private final Notices notices;
    private final TransferProcedure procedure;

    TransferFollowUp(TransferFiles files, Commands commands, Deadlines deadlines, Notices notices, Market market) {
        this.files = files;
        this.commands = commands;
        this.deadlines = deadlines;
        this.notices = notices;
        this.procedure = new TransferProcedure(market);
    }

    @EventHandler
    void on(TransferEvent.AppliedFor event) {
        TransferFile file = files.table.get(event.id());
        if (file.terms().acquirer() == null) {
            return;
        }
        notices.tell(Party.of(file.counterparty()), askForConsent(file), own(file));
        awaitConsent(file);
    }

    @EventHandler
    void on(ReadingsChanged event) {
        if (event.concerns(ReadingSwitch.Subject.DEADLINE)) {
            files.table.where("status", TransferStatus.AWAITING_CONSENT).list().forEach(this::awaitConsent);
        }
    }

    /** An approval must come before the year begins, so one that has not by then can no longer be given. */
    @EventHandler
    void on(TransferEvent.Received event) {
        TransferFile file = files.table.get(event.id());
        tellParties(
                file,
                about(
                        file,
                        "Eingang bestätigt; die Entscheidung ergeht bis zum " + German.date(event.decideBy()) + ".",
                        "Receipt confirmed; the decision is due by " + event.decideBy() + "."));
        Wording ask = about(file, "Bitte entscheiden.", "Please decide.");
        String resource = "/api/v1/backoffice/transfers/" + file.id();
        notices.tell(Party.of(file.zone()), ask, resource);
        notices.due(
                key(file),
                Party.of(file.zone()),
                ask,
                procedure.section("decision-period"),
                event.decideBy(),
                resource);
        deadlines.schedule(
                key(file), MarketTime.startOf(file.terms().from().firstDay()), new TransferEvent.TimeRanOut(file.id()));
    }

    @EventHandler
    void on(TransferEvent.Closed event) {
        TransferFile file = files.table.get(event.id());
        deadlines.cancel(key(file));
        notices.ended(key(file));
        tellParties(
                file,
                switch (event.status()) {
                    case APPROVED -> about(file, "Genehmigt.", "Approved.");
                    case REFUSED -> about(file, "Abgelehnt.", "Refused.");
                    case WITHDRAWN ->
                        about(file, "Von einer Partei zurückgenommen.", "Withdrawn by one of the parties.");
                    default -> about(file, "Verfallen.", "Expired.");
                });
    }

    @EventHandler
    void on(TransferEvent.TimeRanOut event) {
        TransferFile file = files.table.get(event.id());
        DeliveryYear from = file.terms().from();
        if (file.status() == TransferStatus.AWAITING_CONSENT) {
            expire(file, "application-lead", procedure.applyBy(from).plusDays(1));
        } else if (file.status().isOpen()) {
            expire(file, "approval", from.firstDay());
        }
    }

    @EventHandler
    void on(AwardEnded event, @Timestamp Instant at) {
        files.openFor(event.bid()).forEach(file -> expire(file, "effect-of-end", MarketTime.dayOf(at)));
    }

    private void awaitConsent(TransferFile file) {
        LocalDate consentBy = procedure.applyBy(file.terms().from());
        notices.due(
                key(file),
                Party.of(file.counterparty()),
                askForConsent(file),
                procedure.section("application-lead"),
                consentBy,
                own(file));
        deadlines.schedule(key(file), MarketTime.endOf(consentBy), new TransferEvent.TimeRanOut(file.id()));
    }

    private static Wording askForConsent(TransferFile file) {
        return about(file, "Bitte zustimmen oder ablehnen.", "Please consent or decline.");
    }

    private void expire(TransferFile file, String rule, LocalDate day) {
        commands.send(new TransferApplication.Expire(file.id(), day, procedure.section(rule)));
    }

    private void tellParties(TransferFile file, Wording text) {
        file.parties().forEach(party -> notices.tell(Party.of(party), text, own(file)));
    }

    private static Wording about(TransferFile file, String de, String en) {
        Transfer terms = file.terms();
        boolean replacement = terms.acquirer() == null;
        return new Wording(
                "Antrag " + file.id() + (replacement ? " auf Ersatz der Anlage von " : " auf Übertragung von ")
                        + terms.obligation() + " ab " + terms.from() + ": " + de,
                "Application " + file.id() + (replacement ? " to replace the plant of " : " to transfer ")
                        + terms.obligation() + " from " + terms.from() + ": " + en);
    }

    private static String own(TransferFile file) {
        return "/api/v1/transfers/" + file.id();
    }

    private static String key(TransferFile file) {
        return "transfer/" + file.id();
    }
}
