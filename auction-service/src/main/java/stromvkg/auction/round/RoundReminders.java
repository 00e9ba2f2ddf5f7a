package stromvkg.auction.round;

import java.time.LocalDate;
import org.axonframework.eventhandling.EventHandler;
import stromvkg.chassis.client.ApiClient;
import stromvkg.chassis.notice.Notices;
import stromvkg.chassis.store.Reaction;
import stromvkg.events.notice.Party;
import stromvkg.events.notice.Wording;
import stromvkg.rules.auction.AuctionCalendar;
import stromvkg.rules.auction.RoundTerms;
import stromvkg.rules.market.Market;
import stromvkg.rules.market.RoundId;
import stromvkg.rules.rulebook.RulebookPart;

/** Reminds the regulator of its deadlines in a round: the factors, the notice and the result. */
@Reaction
class RoundReminders {
    private final Rounds rounds;
    private final Notices notices;
    private final AuctionCalendar calendar;
    private final RulebookPart law;

    RoundReminders(Rounds rounds, Notices notices, Market market) {
        this.rounds = rounds;
        this.notices = notices;
        this.calendar = new AuctionCalendar(market);
        this.law = market.part(RoundTerms.PART);
    }

    @EventHandler
    void on(RoundEvents.Drafted event) {
        RoundId round = event.round();
        AuctionCalendar.Dates dates = calendar.datesOf(event.draft().round(round));
        notices.due(
                "notice/" + round,
                Party.REGULATOR,
                new Wording("Ausschreibung " + round + " bekannt machen", "Announce round " + round),
                law.section("notice-period"),
                dates.noticeBy(),
                path(round));
        LocalDate factorsBy = dates.factorsBy();
        if (factorsBy != null && rounds.get(round, RoundStatus.DRAFT).factors() == null) {
            notices.due(
                    "factors/" + round,
                    Party.REGULATOR,
                    new Wording(
                            "Reduktionsfaktoren für " + round + " veröffentlichen",
                            "Publish the reduction factors of round " + round),
                    law.section("factors"),
                    factorsBy,
                    path(round));
        } else {
            notices.ended("factors/" + round);
        }
    }

    @EventHandler
    void on(RoundEvents.FactorsPublished event) {
        notices.ended("factors/" + event.round());
    }

    @EventHandler
    void on(RoundEvents.Discarded event) {
        endPreparation(event.round());
    }

    @EventHandler
    void on(RoundEvents.NoticeIssued event) {
        endPreparation(event.round());
    }

    @EventHandler
    void on(RoundEvents.BiddingEnded event) {
        RoundId round = event.round();
        notices.tell(
                Party.REGULATOR,
                new Wording(
                        "Die Gebote für " + round + " können geöffnet werden.",
                        "The bids of round " + round + " can be opened."),
                path(round));
        LocalDate resultBy =
                calendar.datesOf(rounds.get(round, RoundStatus.CLOSED).setUp()).resultBy();
        if (resultBy != null) {
            notices.due(
                    "result/" + round,
                    Party.REGULATOR,
                    new Wording("Zuschläge für " + round + " bekannt geben", "Publish the result of round " + round),
                    law.section("publication"),
                    resultBy,
                    path(round));
        }
    }

    @EventHandler
    void on(RoundEvents.ResultPublished event) {
        notices.ended("result/" + event.round());
    }

    private void endPreparation(RoundId round) {
        notices.ended("factors/" + round);
        notices.ended("notice/" + round);
    }

    private static String path(RoundId round) {
        return ApiClient.path("/api/v1/admin/rounds/{}", round);
    }
}
