package stromvkg.auction.bid;

import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import org.axonframework.test.aggregate.AggregateTestFixture;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import stromvkg.events.auction.BidWithdrawn;
import stromvkg.rules.auction.Declarations;
import stromvkg.rules.common.Money;
import stromvkg.rules.common.ReducedMw;
import stromvkg.rules.market.BidId;
import stromvkg.rules.market.BidderId;
import stromvkg.rules.market.ControlZone;
import stromvkg.rules.market.Market;
import stromvkg.rules.market.Round;
import stromvkg.rules.market.RoundId;
import stromvkg.rules.market.RoundKind;
import stromvkg.rules.rulebook.Rulebook;

class SealedBidTest {
    private static final BidId BID = new BidId("b");
    private static final BidderId BIDDER = new BidderId("Nord");
    private static final LocalDate BID_DATE = LocalDate.of(2026, 9, 8);
    private static final Instant MIDNIGHT = Instant.parse("2026-09-08T22:00:00Z");
    private static final Round ROUND = new Round(
            new RoundId("LZ1"),
            RoundKind.LONG_DURATION,
            BID_DATE,
            ReducedMw.of("1"),
            Map.of(),
            Map.of(),
            null,
            Map.of());
    private static final SealedBid.Sealed PLACED =
            new SealedBid.Sealed(BID, ROUND.id(), BID_DATE, BIDDER, receivedAt(MIDNIGHT.minusSeconds(60)));

    private final AggregateTestFixture<SealedBid> fixture = new AggregateTestFixture<>(SealedBid.class);

    private static Submission receivedAt(Instant at) {
        return new Submission(
                new Offer(List.of(), 15, null, Declarations.NONE),
                ControlZone.TENNET,
                ReducedMw.of("1"),
                Money.ZERO,
                Money.ZERO,
                "value",
                "receipt",
                at);
    }

    @BeforeEach
    void underTheAct() {
        fixture.registerInjectableResource(Market.statutory(Rulebook.DEFAULT));
    }

    @Test
    void midnightIsLate() {
        fixture.givenNoPriorActivity()
                .when(new SealedBid.Place(BID, ROUND, BIDDER, receivedAt(MIDNIGHT)))
                .expectExceptionMessage("The bid date ended on 2026-09-08 at 24:00 German time. (§ 37(1))");
    }

    @Test
    void aBidIsWithdrawnUpToTheLastMoment() {
        Instant last = MIDNIGHT.minusNanos(1000);
        fixture.given(PLACED)
                .when(new SealedBid.Withdraw(BID, "receipt", last))
                .expectEvents(
                        new SealedBid.WithdrawalReceipted(BID, "receipt"),
                        new BidWithdrawn(BID, ROUND.id(), BIDDER, last));
    }

    @Test
    void noCourtOrderRevivesAWithdrawnBid() {
        fixture.given(PLACED, new BidWithdrawn(BID, ROUND.id(), BIDDER, MIDNIGHT.minusSeconds(1)))
                .when(new SealedBid.RecordCourtOrder(BID, new CourtOrder("OLG", "1/26", BID_DATE, "Gründe"), "a"))
                .expectExceptionMessage("Bid b has the status withdrawn.");
    }
}
