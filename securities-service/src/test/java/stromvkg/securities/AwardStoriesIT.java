package stromvkg.securities;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static stromvkg.securities.Story.DUE_ON;
import static stromvkg.securities.Story.NOTIFIED_ON;
import static stromvkg.securities.Story.TSO;
import static stromvkg.securities.ledger.Purpose.BID_SECURITY;
import static stromvkg.securities.ledger.Purpose.PENALTY;
import static stromvkg.securities.ledger.Purpose.PERFORMANCE_SECURITY;
import static stromvkg.securities.ledger.Purpose.REALISATION_SECURITY;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import stromvkg.chassis.messaging.Publication;
import stromvkg.chassis.security.Caller;
import stromvkg.events.notice.DutyDue;
import stromvkg.events.notice.DutyEnded;
import stromvkg.events.obligation.AwardEnded;
import stromvkg.events.obligation.NonRealisationPenaltyClaimed;
import stromvkg.events.obligation.ObligationsReplaced;
import stromvkg.events.obligation.PenaltyRuledOut;
import stromvkg.events.prequalification.CompletionDecided;
import stromvkg.events.prequalification.SecurityInquired;
import stromvkg.events.securities.NonRealisationPenaltyPaid;
import stromvkg.events.securities.SecurityDeadlineMissed;
import stromvkg.events.securities.SecurityFoundMissing;
import stromvkg.events.securities.SecurityPosted;
import stromvkg.events.securities.SecurityUsed;
import stromvkg.events.securities.TopUpDone;
import stromvkg.events.securities.TopUpDue;
import stromvkg.events.settlement.ClaimOverdue;
import stromvkg.events.settlement.TermSettled;
import stromvkg.rules.common.DeliveryYear;
import stromvkg.rules.common.Derivation;
import stromvkg.rules.common.MarketTime;
import stromvkg.rules.common.Money;
import stromvkg.rules.market.BidId;
import stromvkg.rules.market.BidderId;
import stromvkg.rules.securities.Ground;
import stromvkg.rules.securities.Guarantee;
import stromvkg.rules.securities.SecurityKind;
import stromvkg.securities.account.HeldGuarantee;
import stromvkg.securities.account.Position;
import stromvkg.securities.ledger.Journal;
import stromvkg.testkit.ServiceUnderTest;

/** The securities of an award, from the notification to the end of the term. No story here closes books by hand. */
class AwardStoriesIT {
    @RegisterExtension
    static final ServiceUnderTest service = ServiceUnderTest.of(SecuritiesApplication.class);

    static final LocalDate COMPLETE_BY = LocalDate.of(2031, 10, 31);

    @Test
    void aMissedSecurityVoidsTheAwardEvenAfterADowntime() {
        Story story = Story.awarded(service, "missed", 15);
        assertThat(story.position(REALISATION_SECURITY).due().withSaturdays()).isEqualTo("2026-12-03");
        assertThat(service.published(DutyDue.class))
                .extracting(DutyDue::key, DutyDue::dueOn)
                .contains(tuple("securities:missed/realisation-security", DUE_ON));
        story.pay(REALISATION_SECURITY, "14000", NOTIFIED_ON);

        service.setClock(DUE_ON.plusYears(1));
        assertThat(story.told(SecurityDeadlineMissed.class))
                .containsExactly(new SecurityDeadlineMissed(
                        story.bid(),
                        story.bidder(),
                        SecurityKind.REALISATION,
                        SecurityDeadlineMissed.Duty.POST,
                        DUE_ON,
                        Money.of("1000")));
        assertThat(story.figures(BID_SECURITY)).isEqualTo("used 0.00 1000.00 2000.00");
        assertThat(story.told(SecurityUsed.class))
                .extracting(SecurityUsed::section)
                .containsExactly("§ 47(1) Nr. 2");

        service.receive(
                "auction", new AwardEnded(story.bid(), story.bidder(), "security", "§ 53", DUE_ON.plusDays(1), false));
        assertThat(story.figures(REALISATION_SECURITY)).isEqualTo("returned 0.00 0.00 14000.00");
        assertThat(service.published(DutyEnded.class))
                .extracting(DutyEnded::key)
                .contains("securities:missed/realisation-security", "securities:missed/performance-security");
    }

    @Test
    void aPaymentOnTheLastDayCountsThoughTheBankReportsItOnTheNext() {
        Story story = Story.awarded(service, "last-day", 1);
        service.setClock(DUE_ON.plusDays(1));
        story.pay(PERFORMANCE_SECURITY, "10000", DUE_ON);
        service.setClock(DUE_ON.plusMonths(1));

        assertThat(story.told(SecurityDeadlineMissed.class)).isEmpty();
        assertThat(story.told(SecurityPosted.class))
                .extracting(SecurityPosted::kind, SecurityPosted::postedOn)
                .contains(tuple(SecurityKind.PERFORMANCE, DUE_ON));
        assertThat(story.position(BID_SECURITY).ground()).isEqualTo(Ground.PERFORMANCE_SECURITY_POSTED);
    }

    @Test
    void anInsolventGuarantorIsReplacedInTimeOrTheAwardIsLost() {
        Story careful = Story.awarded(service, "careful", 15);
        Story careless = Story.awarded(service, "careless", 15);
        Guarantee deed = Story.deed("Frail Bank AG", "15000", LocalDate.of(2034, 3, 31));
        careful.give(REALISATION_SECURITY, deed, NOTIFIED_ON).ok();
        assertThat(careless.give(REALISATION_SECURITY, deed, NOTIFIED_ON).codes())
                .containsExactly("deed-known");
        careless.give(
                        REALISATION_SECURITY,
                        new Guarantee("2", deed.guarantor(), deed.licence(), "DE", deed.amount(), null, deed.clauses()),
                        NOTIFIED_ON)
                .ok();

        service.setClock(LocalDate.of(2027, 7, 1));
        assertThat(careful.post(TSO, "/insolvencies", Map.of("guarantor", "frail bank ag"))
                        .json())
                .hasSize(2);
        Position position = careful.position(REALISATION_SECURITY);
        assertThat(position.status()).isEqualTo(Position.Status.REPLACEMENT_DUE);
        assertThat(position.due().day()).isEqualTo("2027-07-15");
        assertThat(careful.give(REALISATION_SECURITY, deed, NOTIFIED_ON).codes())
                .contains("guarantor-insolvent");

        service.setClock(position.due().day());
        careful.give(
                        REALISATION_SECURITY,
                        Story.deed("Sound Bank", "15000", null),
                        position.due().day())
                .ok();
        service.setClock(LocalDate.of(2027, 7, 20));
        assertThat(careful.figures(REALISATION_SECURITY)).isEqualTo("held 15000.00 0.00 15000.00");
        assertThat(careful.told(SecurityDeadlineMissed.class)).isEmpty();
        assertThat(careless.told(SecurityDeadlineMissed.class))
                .extracting(SecurityDeadlineMissed::duty, SecurityDeadlineMissed::missing)
                .containsExactly(tuple(SecurityDeadlineMissed.Duty.REPLACE_GUARANTEE, Money.of("15000")));
    }

    @Test
    void aLatePlantPaysOneStepOfThePenaltyAndItsGuarantorTheNext() {
        Story story = Story.awarded(service, "late", 15);
        String guarantee = story.give(REALISATION_SECURITY, Story.deed("Late Bank", "15000", null), NOTIFIED_ON)
                .json()
                .get("id")
                .asString();
        service.setClock(LocalDate.of(2031, 11, 3));
        service.receive("auction", penalty(story, "1250", LocalDate.of(2031, 11, 17), false));
        story.pay(PENALTY, "1250", LocalDate.of(2031, 11, 3));
        assertThat(story.figures(REALISATION_SECURITY)).isEqualTo("held 15000.00 0.00 0.00");

        service.setClock(LocalDate.of(2032, 2, 2));
        service.receive("prequalification", completed(story, false));
        service.receive("auction", penalty(story, "1875", LocalDate.of(2032, 2, 16), true));
        service.setClock(LocalDate.of(2032, 3, 1));
        assertThat(story.figures(REALISATION_SECURITY)).isEqualTo("used 0.00 625.00 14375.00");
        assertThat(story.told(NonRealisationPenaltyPaid.class))
                .extracting(paid -> paid.paid() + " " + paid.taken())
                .containsExactly("1250.00 0.00", "1250.00 625.00");

        story.credit(TSO, "625", "Aval late", LocalDate.of(2032, 3, 1)).ok();
        story.post(
                        TSO,
                        story.transaction(TSO, "Aval late") + "/assignments",
                        Map.of("bid", story.bid(), "guarantee", guarantee, "note", "called"))
                .ok();
        assertThat(story.get(TSO, "/guarantees?q=Late+Bank")
                        .asPage(HeldGuarantee.class)
                        .items())
                .extracting(HeldGuarantee::owedByGuarantor)
                .containsExactly(Money.ZERO);
    }

    @Test
    void anOverdueClaimIsTakenOnceAndTheSecurityToppedUpUntilTheTermIsSettled() {
        Story story = Story.awarded(service, "overdue", 7);
        story.pay(REALISATION_SECURITY, "15000", NOTIFIED_ON);
        service.setClock(COMPLETE_BY);
        service.receive("prequalification", completed(story, true));
        assertThat(story.figures(REALISATION_SECURITY)).isEqualTo("held 15000.00 0.00 0.00");
        story.pay(PERFORMANCE_SECURITY, "10000", COMPLETE_BY);
        assertThat(story.figures(REALISATION_SECURITY)).isEqualTo("returned 0.00 0.00 15000.00");

        LocalDate day = LocalDate.of(2033, 3, 1);
        service.setClock(day);
        ClaimOverdue claim = new ClaimOverdue("R-1", story.bid(), story.bidder(), Story.ZONE, Money.of("4000"), day);
        service.receive("settlement", claim, claim);
        assertThat(story.figures(PERFORMANCE_SECURITY)).isEqualTo("top-up-due 6000.00 4000.00 0.00");
        assertThat(story.told(SecurityUsed.class))
                .extracting(SecurityUsed::claim)
                .containsExactly("R-1");
        story.pay(PERFORMANCE_SECURITY, "4000", day);
        assertThat(story.told(TopUpDue.class)).hasSize(1);
        assertThat(story.told(TopUpDone.class)).hasSize(1);

        service.receive("settlement", new TermSettled(story.bid(), story.bidder()));
        assertThat(story.figures(PERFORMANCE_SECURITY)).isEqualTo("used 0.00 4000.00 10000.00");
    }

    @Test
    void aPartialTransferTakesItsShareAlongUntilTheAcquirerReplacesIt() {
        Story story = Story.awarded(service, "split", 7);
        story.pay(REALISATION_SECURITY, "15000", NOTIFIED_ON);
        story.pay(PERFORMANCE_SECURITY, "10000", NOTIFIED_ON);
        service.receive("prequalification", completed(story, true));
        BidId part = new BidId("split~1");
        BidderId acquirer = new BidderId("acquirer");
        service.setClock(LocalDate.of(2032, 8, 2));
        service.receive(
                "auction",
                new ObligationsReplaced(
                        story.bid(),
                        new DeliveryYear(2032),
                        List.of(
                                story.obligation(story.bid(), story.bidder(), "6.667"),
                                story.obligation(part, acquirer, "3.333"))));
        assertThat(story.position(PERFORMANCE_SECURITY).held()).isEqualTo(Money.of("10000"));

        LocalDate day = LocalDate.of(2032, 11, 1);
        service.setClock(day);
        assertThat(story.figures(PERFORMANCE_SECURITY)).isEqualTo("held 6667.00 0.00 0.00");
        Position moved = story.position(part, PERFORMANCE_SECURITY);
        assertThat(moved.held()).isEqualTo(moved.amount()).isEqualTo(Money.of("3333"));
        assertThat(service.as(Caller.bidder(acquirer))
                        .get("/api/v1/securities/bids/{}", part)
                        .status())
                .isEqualTo(200);

        assertThat(moved.status()).isEqualTo(Position.Status.TAKEOVER_DUE);
        assertThat(moved.due().day()).isEqualTo(day);

        story.credit(TSO, "3000", moved.reference().value(), day).ok();
        assertThat(story.position(part, PERFORMANCE_SECURITY).outstanding()).isEqualTo(Money.of("333"));
        story.credit(TSO, "333", moved.reference().value(), day).ok();
        assertThat(story.position(part, PERFORMANCE_SECURITY).status()).isEqualTo(Position.Status.HELD);
        assertThat(story.get(TSO, "/balances?bid={}", part)
                        .asPage(Journal.Balance.class)
                        .items())
                .extracting(
                        row -> row.account().book().code() + " " + row.account().party() + " " + row.balance())
                .containsExactlyInAnyOrder(
                        "deposits bidder of split 0.00",
                        "deposits acquirer 3333.00",
                        "refunds bidder of split 3333.00");
        assertThat(service.published(SecurityDeadlineMissed.class))
                .extracting(SecurityDeadlineMissed::bid)
                .doesNotContain(part);
    }

    @Test
    void aSecurityIsFoundMissingOnlyOnceTheBooksOfTheDayAreClosed() {
        Story punctual = Story.awarded(service, "asked-punctual", 7);
        Story late = Story.awarded(service, "asked-late", 7);
        service.setClock(COMPLETE_BY.plusDays(3));
        service.receive(
                "prequalification",
                new SecurityInquired(punctual.bid(), COMPLETE_BY),
                new SecurityInquired(late.bid(), COMPLETE_BY));
        punctual.pay(PERFORMANCE_SECURITY, "10000", COMPLETE_BY);
        late.pay(PERFORMANCE_SECURITY, "10000", COMPLETE_BY.plusDays(3));
        assertThat(late.told(SecurityFoundMissing.class)).isEmpty();

        service.setClock(COMPLETE_BY.plusDays(5));

        assertThat(punctual.told(SecurityFoundMissing.class)).isEmpty();
        assertThat(late.told(SecurityFoundMissing.class))
                .containsExactly(new SecurityFoundMissing(late.bid(), COMPLETE_BY));
    }

    /** Three quarters of 15,000 are claimed before a fifth leaves, so the last quarter is secured with 3,000 and 750. */
    @Test
    void aPartTakesItsShareOfWhatThePenaltyHasLeftAndGetsItBackIfNoStepFallsOnIt() {
        Story story = Story.awarded(service, "late-split", 7);
        story.pay(REALISATION_SECURITY, "15000", NOTIFIED_ON);
        service.setClock(LocalDate.of(2032, 9, 1));
        BidId part = new BidId("late-split~1");
        service.receive("auction", penalty(story, "7500", LocalDate.of(2032, 9, 15), false), split(story, part, 2032));
        service.setClock(LocalDate.of(2032, 10, 25));
        service.receive("auction", penalty(story, "11250", LocalDate.of(2032, 11, 9), false));

        service.setClock(LocalDate.of(2032, 11, 20));

        assertThat(story.figures(REALISATION_SECURITY)).isEqualTo("held 3000.00 11250.00 0.00");
        assertThat(story.position(part, REALISATION_SECURITY))
                .extracting(Position::amount, Position::held)
                .containsOnly(Money.of("750"));
        LocalDate metOn = LocalDate.of(2032, 11, 1);
        service.receive(
                "prequalification",
                new CompletionDecided(part, story.bidder(), true, metOn, metOn, COMPLETE_BY, false, metOn));
        service.receive("auction", new PenaltyRuledOut(part));
        assertThat(story.position(part, REALISATION_SECURITY).returned()).isEqualTo(Money.of("750"));
    }

    @Test
    void securitiesMoveOnTheDayOfTheApprovalHoweverLateTheNewsComes() {
        Story story = Story.awarded(service, "lagging", 7);
        story.pay(REALISATION_SECURITY, "15000", NOTIFIED_ON);
        BidId part = new BidId("lagging~1");
        LocalDate approvedOn = LocalDate.of(2031, 10, 20);
        service.setClock(approvedOn.plusDays(20));
        Publication next = service.next("auction", split(story, part, 2031));

        service.deliver("auction", Publication.of(next.number(), next.event(), MarketTime.startOf(approvedOn), "test"));
        service.catchUp();

        assertThat(story.position(part, REALISATION_SECURITY).due().day()).isEqualTo(approvedOn);
    }

    private static ObligationsReplaced split(Story story, BidId part, int year) {
        return new ObligationsReplaced(
                story.bid(),
                new DeliveryYear(year),
                List.of(
                        story.obligation(story.bid(), story.bidder(), "8"),
                        story.obligation(part, new BidderId("acquirer"), "2")));
    }

    private static CompletionDecided completed(Story story, boolean inTime) {
        return new CompletionDecided(
                story.bid(),
                story.bidder(),
                true,
                COMPLETE_BY,
                COMPLETE_BY,
                COMPLETE_BY,
                inTime,
                COMPLETE_BY.plusDays(1));
    }

    private static NonRealisationPenaltyClaimed penalty(Story story, String total, LocalDate dueOn, boolean last) {
        return new NonRealisationPenaltyClaimed(
                story.bid(), story.bidder(), Money.of(total), dueOn, Derivation.of("penalty", Money.of(total)), last);
    }
}
