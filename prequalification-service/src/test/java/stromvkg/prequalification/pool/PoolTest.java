package stromvkg.prequalification.pool;

import static stromvkg.prequalification.Fixtures.BIDDER;

import java.util.List;
import org.axonframework.test.aggregate.AggregateTestFixture;
import org.junit.jupiter.api.Test;
import stromvkg.rules.market.ControlZone;
import stromvkg.rules.market.PlantId;
import stromvkg.rules.prequalification.PoolId;

class PoolTest {
    private static final PoolId POOL = new PoolId("Verbund");
    private static final Pool.Composed FORMED = composed(List.of(new PlantId("A"), new PlantId("B")));

    private final AggregateTestFixture<Pool> fixture = new AggregateTestFixture<>(Pool.class);

    private static Pool.Composed composed(List<PlantId> plants) {
        return new Pool.Composed(POOL, BIDDER, "Verbund", ControlZone.TENNET, plants, "user");
    }

    @Test
    void aPoolIsFormed() {
        fixture.givenNoPriorActivity().when(new Pool.Form(POOL, FORMED)).expectEvents(FORMED);
    }

    @Test
    void itIsDissolvedByNamingNoPlants() {
        fixture.given(FORMED)
                .when(new Pool.Recompose(POOL, BIDDER, "Verbund", ControlZone.TENNET, List.of(), "user"))
                .expectEvents(composed(List.of()));
    }
}
