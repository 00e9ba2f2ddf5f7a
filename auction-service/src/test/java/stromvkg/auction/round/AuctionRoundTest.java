package stromvkg.auction.round;

import java.time.Instant;
import java.util.List;
import org.axonframework.test.aggregate.AggregateTestFixture;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import stromvkg.rules.auction.AuctionCalendar;
import stromvkg.rules.common.Refusal;
import stromvkg.rules.market.Market;
import stromvkg.rules.market.RoundId;
import stromvkg.rules.rulebook.Rulebook;

class AuctionRoundTest {
    private static final RoundId ROUND = new RoundId("LZ1");

    private final AggregateTestFixture<AuctionRound> fixture = new AggregateTestFixture<>(AuctionRound.class);

    private static List<Object> approvedOnce() {
        RoundDraft draft = RoundDraft.of(new AuctionCalendar(Market.statutory(Rulebook.DEFAULT))
                .statutoryRounds()
                .get(0));
        return List.of(
                new RoundEvents.Drafted(ROUND, draft),
                new RoundEvents.BiddingEnded(ROUND),
                new RoundEvents.OpeningSigned(ROUND, "a", false),
                new RoundEvents.OpeningSigned(ROUND, "b", true),
                new RoundEvents.TrialCleared(ROUND, new RoundState.Trial("blob", "result", "c", Instant.EPOCH)),
                new RoundEvents.ApprovalSigned(ROUND, "d", false));
    }

    @ParameterizedTest
    @ValueSource(strings = {"a", "b", "c", "d"})
    void nobodyWhoHadAPartApproves(String person) {
        fixture.given(approvedOnce())
                .when(new AuctionRound.Approve(ROUND, "result", person))
                .expectException(Refusal.class)
                .expectNoEvents();
    }

    @Test
    void theSecondApprovalIsTheLast() {
        fixture.given(approvedOnce())
                .when(new AuctionRound.Approve(ROUND, "result", "e"))
                .expectEvents(new RoundEvents.ApprovalSigned(ROUND, "e", true));
    }
}
