package stromvkg.auction.obligation;

import java.time.LocalDate;
import stromvkg.events.notice.Wording;
import stromvkg.events.obligation.NonRealisationPenaltyClaimed;
import stromvkg.events.securities.NonRealisationPenaltyPaid;
import stromvkg.formats.document.German;
import stromvkg.rules.common.ReducedMw;
import stromvkg.rules.market.BidId;
import stromvkg.rules.market.Obligation;
import stromvkg.rules.obligation.Completion;
import stromvkg.rules.obligation.EndGround;
import stromvkg.rules.obligation.Ending;
import stromvkg.rules.obligation.Tenure;

/** What the history and the notices say of an obligation. */
final class ObligationTexts {
    private ObligationTexts() {}

    static Wording registered(ObligationEvent.Registered event) {
        Tenure first = event.life().latest();
        ReducedMw size = first.obligation().reducedMw();
        return event.splitFrom() == null
                ? new Wording(
                        "Zuschlag " + event.awardNumber() + " über " + german(size) + " rMW erteilt.",
                        "Award " + event.awardNumber() + " made for " + size + " rMW.")
                : new Wording(
                        german(size) + " rMW mit Wirkung ab " + first.from() + " von " + event.splitFrom()
                                + " abgetrennt.",
                        size + " rMW split off from " + event.splitFrom() + ", with effect from " + first.from() + ".");
    }

    static Wording tenureAdded(ObligationEvent.TenureAdded event) {
        Tenure tenure = event.tenure();
        Obligation kept = tenure.obligation();
        return event.part() == null
                ? new Wording(
                        "Übertragung oder Anlagenersatz genehmigt. Kapazitätsverpflichteter ab " + tenure.from() + ": "
                                + kept.bidder() + ".",
                        "Transfer or replacement approved. Holder from " + tenure.from() + ": " + kept.bidder() + ".")
                : new Wording(
                        "Abtrennung des Teils " + event.part() + " genehmigt. Ab " + tenure.from() + " verbleiben "
                                + german(kept.reducedMw()) + " rMW.",
                        "Splitting off part " + event.part() + " approved. From " + tenure.from() + ", "
                                + kept.reducedMw() + " rMW remain.");
    }

    static Wording completion(Completion completion) {
        LocalDate rightsFrom = completion.rightsFrom();
        return rightsFrom == null
                ? new Wording(
                        "Abschluss der Präqualifizierung abgelehnt.", "Completion of the prequalification refused.")
                : new Wording(
                        "Präqualifizierung abgeschlossen. Rechte und Pflichten bestehen ab dem "
                                + German.date(rightsFrom) + ".",
                        "Prequalification completed. Rights and duties start on " + rightsFrom + ".");
    }

    static Wording claimed(NonRealisationPenaltyClaimed event) {
        return new Wording(
                "Die Nichtrealisierungspönale für " + event.bid() + " beträgt "
                        + (event.last() ? "endgültig " : "bisher ") + German.money(event.total()) + ".",
                "The non-realisation penalty for " + event.bid() + " is " + event.total() + " € "
                        + (event.last() ? "in all." : "so far."));
    }

    static Wording paid(NonRealisationPenaltyPaid event) {
        return new Wording(
                "Von der Pönale sind " + German.money(event.paid()) + " gezahlt und " + German.money(event.taken())
                        + " der Sicherheit entnommen.",
                "Of the penalty, " + event.paid() + " € are paid and " + event.taken() + " € taken from the security.");
    }

    static Wording ended(BidId bid, Ending ending) {
        Wording ground = ground(ending.ground());
        boolean repaid = ending.ground().isBreach();
        return new Wording(
                "Die Rechte und Pflichten aus " + bid + " sind ab dem " + German.date(ending.from()) + " erloschen: "
                        + ground.de() + "." + (repaid ? " Die ausgezahlte Vergütung ist verzinst zurückzuzahlen." : ""),
                "The rights and duties of " + bid + " have ended from " + ending.from() + ": " + ground.en() + "."
                        + (repaid ? " The remuneration that was paid is to be repaid with interest." : ""));
    }

    private static String german(ReducedMw size) {
        return German.number(size.mw().stripTrailingZeros());
    }

    private static Wording ground(EndGround ground) {
        return switch (ground) {
            case REALISATION_SECURITY_MISSED ->
                new Wording(
                        "Die Realisierungssicherheit wurde nicht fristgerecht geleistet",
                        "the realisation security was not posted in time");
            case PERFORMANCE_SECURITY_MISSED ->
                new Wording(
                        "Die Sicherheit für Ausgleichszahlungen wurde nicht fristgerecht geleistet",
                        "the performance security was not posted in time");
            case GUARANTEE_NOT_REPLACED ->
                new Wording(
                        "Die Bürgschaft eines insolventen Bürgen wurde nicht ersetzt",
                        "the guarantee of an insolvent guarantor was not replaced");
            case COMPLETION_REFUSED ->
                new Wording(
                        "Der Abschluss der Präqualifizierung wurde abgelehnt",
                        "the completion of the prequalification was refused");
            case EMISSIONS_EXCEEDED ->
                new Wording("Die Anlage überschreitet den Emissionsgrenzwert", "the plant exceeds the emission limit");
            case DOUBLE_FUNDING -> new Wording("Die Anlage wird anderweitig gefördert", "the plant has other support");
            case BIDDER_INELIGIBLE ->
                new Wording(
                        "Die Anforderungen an den Bieter sind nicht erfüllt",
                        "the holder does not meet the requirements for bidders");
            case DURATION_NOT_MET ->
                new Wording(
                        "Die Anlage erreicht die geforderte Erbringungsdauer nicht",
                        "the plant does not last as long as is required");
            case REVOKED -> new Wording("Der Zuschlag wurde widerrufen", "the award was revoked");
            case ANNULLED -> new Wording("Der Zuschlag wurde aufgehoben", "the award was annulled");
        };
    }
}
