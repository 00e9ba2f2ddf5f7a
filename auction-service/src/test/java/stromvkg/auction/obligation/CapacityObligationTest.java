package stromvkg.auction.obligation;

import static org.hamcrest.CoreMatchers.instanceOf;

import java.math.BigDecimal;
import java.time.Clock;
import java.time.LocalDate;
import java.util.List;
import org.axonframework.test.aggregate.AggregateTestFixture;
import org.axonframework.test.matchers.Matchers;
import org.junit.jupiter.api.Test;
import stromvkg.events.obligation.AwardEnded;
import stromvkg.events.obligation.NonRealisationPenaltyClaimed;
import stromvkg.rules.common.MarketTime;
import stromvkg.rules.common.Money;
import stromvkg.rules.common.ReducedMw;
import stromvkg.rules.market.BidId;
import stromvkg.rules.market.ControlZone;
import stromvkg.rules.market.Market;
import stromvkg.rules.market.Obligation;
import stromvkg.rules.market.Plant;
import stromvkg.rules.market.PlantId;
import stromvkg.rules.market.RoundId;
import stromvkg.rules.market.RoundKind;
import stromvkg.rules.market.Technology;
import stromvkg.rules.obligation.Completion;
import stromvkg.rules.obligation.EndGround;
import stromvkg.rules.obligation.Ending;
import stromvkg.rules.obligation.Life;
import stromvkg.rules.rulebook.Rulebook;

class CapacityObligationTest {
    private static final Market MARKET = Market.statutory(Rulebook.DEFAULT);
    private static final BidId BID = new BidId("B");
    private static final LocalDate DAY = LocalDate.of(2032, 11, 5);
    private static final Ending MISSED =
            new Ending(EndGround.REALISATION_SECURITY_MISSED, "§ 53 sentence 1 Nr. 1", LocalDate.of(2028, 3, 8));
    private static final Completion REFUSED =
            new Completion(Completion.State.REFUSED, RegisterStory.DEADLINE, DAY, null);

    private final AggregateTestFixture<CapacityObligation> fixture =
            new AggregateTestFixture<>(CapacityObligation.class);

    CapacityObligationTest() {
        fixture.registerInjectableResource(MARKET)
                .registerInjectableResource(Clock.fixed(MarketTime.startOf(DAY), MarketTime.ZONE));
    }

    private static ObligationEvent.Registered registered() {
        Plant plant = new Plant(
                new PlantId("P"),
                RegisterStory.GIVER,
                Technology.CCGT,
                BigDecimal.TEN,
                BigDecimal.TEN,
                null,
                "DE",
                null,
                ControlZone.TENNET,
                true,
                BigDecimal.ZERO);
        Obligation obligation = new Obligation(
                BID,
                new RoundId("K1"),
                RoundKind.CAPACITY,
                RegisterStory.GIVER,
                Money.of("100"),
                7,
                false,
                List.of(new Obligation.Member(plant, BigDecimal.TEN, BigDecimal.ONE, ReducedMw.of("10"), null, null)));
        return new ObligationEvent.Registered(
                BID, BID, "Z-1", null, Life.awarded(MARKET, obligation, LocalDate.of(2028, 2, 1)));
    }

    @Test
    void aRefusalClaimsThePenaltyBeforeTheAwardEnds() {
        fixture.given(registered())
                .when(new CapacityObligation.NoteCompletion(BID, REFUSED))
                .expectEventsMatching(Matchers.payloadsMatching(Matchers.exactSequenceOf(
                        instanceOf(ObligationEvent.CompletionNoted.class),
                        instanceOf(NonRealisationPenaltyClaimed.class),
                        instanceOf(ObligationEvent.EndRecorded.class),
                        instanceOf(AwardEnded.class))));
    }

    @Test
    void anAwardThatHasLapsedOwesNoPenaltyOnALaterRefusal() {
        fixture.given(registered(), new ObligationEvent.EndRecorded(BID, MISSED, null))
                .when(new CapacityObligation.NoteCompletion(BID, REFUSED))
                .expectEvents(new ObligationEvent.CompletionNoted(BID, REFUSED));
    }

    @Test
    void anAwardEndsOnce() {
        fixture.given(registered(), new ObligationEvent.EndRecorded(BID, MISSED, null))
                .when(new CapacityObligation.Lapse(BID, MISSED))
                .expectNoEvents();
    }
}
