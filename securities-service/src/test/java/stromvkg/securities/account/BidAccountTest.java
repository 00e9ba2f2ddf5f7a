package stromvkg.securities.account;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.axonframework.test.aggregate.AggregateTestFixture;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import stromvkg.events.securities.SecurityDeadlineMissed;
import stromvkg.rules.common.Money;
import stromvkg.rules.market.BidId;
import stromvkg.rules.market.BidderId;
import stromvkg.rules.market.ControlZone;
import stromvkg.rules.market.Market;
import stromvkg.rules.market.RoundId;
import stromvkg.rules.market.RoundKind;
import stromvkg.rules.rulebook.Rulebook;
import stromvkg.rules.securities.Ground;
import stromvkg.rules.securities.Guarantee;
import stromvkg.rules.securities.Holder;
import stromvkg.rules.securities.SecurityKind;
import stromvkg.rules.securities.SecurityRules;
import stromvkg.rules.securities.Standing;
import stromvkg.securities.ledger.Purpose;

class BidAccountTest {
    private static final BidId BID = new BidId("bid");
    private static final BidderId BIDDER = new BidderId("bidder");
    private static final LocalDate DAY = LocalDate.of(2026, 9, 1);
    private static final Today TODAY = new Today(DAY, Map.of());
    private static final Fact.Terms TERMS =
            new Fact.Terms(BIDDER, new RoundId("round"), RoundKind.CAPACITY, ControlZone.AMPRION, DAY, 7);
    private static final Fact.Placed PLACED = new Fact.Placed(BID, TERMS, Money.of("956"), Money.of("3000"));
    private static final AccountEvent.Opened OPENED = new AccountEvent.Opened(BID);

    private final AggregateTestFixture<BidAccount> fixture = new AggregateTestFixture<>(BidAccount.class);

    @BeforeEach
    void underTheDraft() {
        fixture.registerInjectableResource(new SecurityRules(Market.statutory(Rulebook.DRAFT_2026_04)));
    }

    @Test
    void aRepeatedFactChangesNothing() {
        fixture.given(OPENED, PLACED)
                .when(follow(new Instruction.Note(PLACED)))
                .expectSuccessfulHandlerExecution()
                .expectNoEvents();
    }

    @Test
    void aFactThatCameEarlyTakesEffectWithTheBid() {
        fixture.given(OPENED, new Fact.Lost(BID, Standing.Outcome.NOT_AWARDED))
                .when(follow(new Instruction.Note(PLACED)))
                .expectEvents(PLACED, new AccountEvent.PurposeClosed(BID, Purpose.BID_SECURITY, Ground.NOT_AWARDED));
    }

    @Test
    void underTheDraftBothSecuritiesOfALongerTermAreMissedTogether() {
        Money realisation = Money.of("15000");
        Money performance = Money.of("10000");
        LocalDate dueOn = LocalDate.of(2026, 9, 29);
        fixture.given(OPENED, new Fact.Awarded(BID, TERMS, DAY, realisation, performance))
                .when(new BidAccount.Follow(
                        BID, new Instruction.Reconsider(), new Today(dueOn.plusDays(1), Map.of(Holder.AMPRION, dueOn))))
                .expectEvents(
                        new AccountEvent.DeadlineJudged(BID, SecurityKind.REALISATION, realisation),
                        new SecurityDeadlineMissed(
                                BID,
                                BIDDER,
                                SecurityKind.REALISATION,
                                SecurityDeadlineMissed.Duty.POST,
                                dueOn,
                                realisation),
                        new AccountEvent.DeadlineJudged(BID, SecurityKind.PERFORMANCE, performance),
                        new SecurityDeadlineMissed(
                                BID,
                                BIDDER,
                                SecurityKind.PERFORMANCE,
                                SecurityDeadlineMissed.Duty.POST,
                                dueOn,
                                performance));
    }

    @Test
    void underTheDraftOnlyCashReplacesAnInsolventGuarantor() {
        Office office = new Office(Rulebook.DRAFT_2026_04);
        Guarantee deed = new Guarantee(
                "1",
                "Bank",
                Guarantee.Licence.CREDIT_INSURER,
                "DE",
                Money.of("3000"),
                null,
                Set.of(Guarantee.Clause.values()));
        office.instruct(DAY, BID, new Instruction.Note(PLACED));
        office.instruct(
                DAY,
                BID,
                new Instruction.GiveGuarantee(Holder.REGULATOR, "G1", Purpose.BID_SECURITY, deed, DAY, List.of()));
        office.instruct(DAY, BID, new Instruction.RecordInsolvency("G1", DAY));

        fixture.given(OPENED)
                .andGiven(office.events)
                .when(follow(new Instruction.GiveGuarantee(
                        Holder.REGULATOR, "G2", Purpose.BID_SECURITY, deed, DAY, List.of())))
                .expectExceptionMessage("Only cash can replace the guarantee of an insolvent guarantor. (§ 47(4))");
    }

    private static BidAccount.Follow follow(Instruction instruction) {
        return new BidAccount.Follow(BID, instruction, TODAY);
    }
}
