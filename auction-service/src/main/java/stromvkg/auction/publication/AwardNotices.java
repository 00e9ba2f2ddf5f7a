package stromvkg.auction.publication;

import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import org.springframework.stereotype.Component;
import stromvkg.auction.clearing.ClearedRound;
import stromvkg.auction.clearing.Clearings;
import stromvkg.auction.exclusion.Decision;
import stromvkg.auction.obligation.DecisionLetters;
import stromvkg.auction.round.RoundState;
import stromvkg.formats.document.Citations;
import stromvkg.formats.document.DataTable;
import stromvkg.formats.document.German;
import stromvkg.formats.document.Letter;
import stromvkg.rules.auction.BidResult;
import stromvkg.rules.auction.Fate;
import stromvkg.rules.auction.Ground;
import stromvkg.rules.auction.RoundTerms;
import stromvkg.rules.auction.SecurityAmounts;
import stromvkg.rules.common.Coded;
import stromvkg.rules.common.DeliveryYear;
import stromvkg.rules.common.Finding;
import stromvkg.rules.common.ReducedMw;
import stromvkg.rules.common.Refusal;
import stromvkg.rules.market.Bid;
import stromvkg.rules.market.BidderId;
import stromvkg.rules.market.Market;
import stromvkg.rules.market.Obligation;
import stromvkg.rules.rulebook.RulebookPart;

/** § 40(1) and § 51(3): a bidder's notice on all its bids of a round, as a German PDF. It is drawn up on request, and not stored. */
@Component
class AwardNotices {
    private final Clearings clearings;
    private final DecisionLetters letters;
    private final PublishedAwards published;
    private final Market market;
    private final RulebookPart law;

    AwardNotices(Clearings clearings, DecisionLetters letters, PublishedAwards published, Market market) {
        this.clearings = clearings;
        this.letters = letters;
        this.published = published;
        this.market = market;
        this.law = market.part(RoundTerms.PART);
    }

    byte[] pdf(RoundState round, BidderId bidder) {
        ClearedRound cleared = clearings.stored(round);
        List<Bid> own = cleared.bids().stream()
                .filter(bid -> bid.bidder().equals(bidder))
                .toList();
        if (own.isEmpty()) {
            throw Refusal.notFound("notice in round", round.id());
        }
        LocalDate date = own.stream()
                .flatMap(bid -> published.find(bid.id()).stream())
                .map(PublishedAward::publishedOn)
                .max(Comparator.naturalOrder())
                .orElse(round.outcome().publishedOn());
        Letter letter = letters.begin(
                        "Bescheid im Zuschlagsverfahren", date, "Ausschreibende Stelle nach § 3 StromVKG", bidder)
                .fact("Ausschreibung", round.id().value())
                .fact("Gebotstermin", round.bidDate())
                .fact("Bekanntgabe", round.outcome().publishedOn())
                .text("In der " + GermanTerms.of(round.draft().kind()) + " zum Gebotstermin "
                        + German.date(round.bidDate()) + " wurden "
                        + rmw(cleared.result().volumeRmw()) + " ausgeschrieben und "
                        + rmw(cleared.result().awardedRmw())
                        + " bezuschlagt. Über Ihre Gebote wurde wie folgt entschieden.");
        for (Bid bid : own) {
            BidResult result = cleared.resultOf(bid.id());
            published
                    .find(bid.id())
                    .ifPresentOrElse(
                            award ->
                                    awarded(letter, award, round.terms(market).obligation(bid, result.hasSouthBonus())),
                            () -> rejected(letter, result));
        }
        return letter.heading("Rechtsbehelf")
                .text(
                        "Rechtsbehelfe gegen diese Entscheidung richten sich nach § 83 StromVKG in Verbindung mit Teil 8 des Energiewirtschaftsgesetzes.")
                .toPdf();
    }

    private void awarded(Letter letter, PublishedAward award, Obligation obligation) {
        SecurityAmounts amounts = new SecurityAmounts(market.rulebook());
        DeliveryYear first = market.firstDeliveryYear();
        letter.heading("Gebot " + award.bid() + ": Zuschlag " + award.awardNumber())
                .text(
                        (award.byCourtOrder()
                                        ? "Das Gebot erhält auf rechtskräftige gerichtliche Entscheidung einen Zuschlag ("
                                                + cite("court-order")
                                        : "Das Gebot erhält einen Zuschlag (" + cite("awarding"))
                                + "). Er gilt am " + German.date(award.notifiedOn())
                                + " als bekannt gegeben (" + cite("deemed-notified-after")
                                + "). Der Verpflichtungszeitraum reicht vom "
                                + German.date(first.firstDay()) + " bis zum "
                                + German.date(
                                        first.plus(obligation.termYears() - 1).lastDay())
                                + ". Wird eine Sicherheit nicht fristgerecht geleistet, kann der Zuschlag erlöschen; die Fristen nennt Ihr Sicherheitenkonto.")
                .table(DataTable.of("Angabe", "Betrag")
                        .row("Gebotswert je rMW und Jahr", obligation.bidValue())
                        .row(
                                "Kapazitätsvergütung im Jahr, für " + rmw(obligation.reducedMw()),
                                obligation.annualRemuneration())
                        .row(
                                "Realisierungssicherheit (" + cite("realisation-multiple") + ")",
                                amounts.realisation(obligation))
                        .row(
                                "Sicherheit für Ausgleichszahlungen (" + cite("performance-security") + ")",
                                amounts.performance(obligation)));
        DataTable plants = DataTable.of("Anlage", "MaStR-Nummern", "Standort", "rMW");
        award.plants()
                .forEach(plant -> plants.row(
                        plant.plant().value(), plant.mastrNumbersInOneLine(), plant.site(), plant.reducedMw()));
        letter.table(plants);
    }

    private void rejected(Letter letter, BidResult result) {
        String bid = "Das Gebot über " + rmw(result.reducedMw()) + " zu " + German.money(result.price())
                + " je rMW und Jahr ";
        if (result.fate() == Fate.EXCLUDED) {
            letter.heading("Gebot " + result.bid() + ": ausgeschlossen")
                    .text(bid + "wird vom Zuschlagsverfahren ausgeschlossen. Gründe:");
            result.findings().stream().map(AwardNotices::ground).distinct().forEach(letter::text);
        } else {
            String why = switch (result.fate()) {
                case OVERSHOOTS_VOLUME ->
                    "Es hätte das verbleibende Ausschreibungsvolumen zu weit überschritten ("
                            + cite("maximum-overshoot");
                case AFTER_OVERSHOOT ->
                    "Die Bezuschlagung endete bei einem vorrangigen Gebot, das das Ausschreibungsvolumen zu weit überschritten hätte ("
                            + cite("maximum-overshoot");
                case NO_ENTRY_CAPACITY ->
                    "Die verbleibende Eintrittskapazität reichte nicht aus (" + cite("entry-capacity");
                default -> "Das Ausschreibungsvolumen war bereits ausgeschöpft (" + cite("awarding");
            };
            letter.heading("Gebot " + result.bid() + ": kein Zuschlag")
                    .text(bid + "steht auf Rang " + result.rank() + " und erhält keinen Zuschlag. " + why + ")."
                            + (result.hasSouthBonus() ? " Es wurde mit dem Südbonus gereiht." : "")
                            + (result.lot() == null ? "" : " Zwischen gleichen Geboten entschied das Los."));
        }
        letter.text("Sie sind an dieses Gebot nicht mehr gebunden.");
    }

    private static String ground(Finding finding) {
        return GermanTerms.of(Coded.parse(Ground.class, finding.code())) + " ("
                + Citations.inGerman(Objects.requireNonNull(finding.section())) + ")."
                + (Decision.isBehind(finding) ? " Begründung: " + finding.message() : "");
    }

    private String cite(String rule) {
        return Citations.inGerman(law.section(rule));
    }

    private static String rmw(ReducedMw capacity) {
        return German.number(capacity.mw()) + " rMW";
    }
}
