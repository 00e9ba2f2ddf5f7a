package stromvkg.sample;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;
import stromvkg.chassis.store.EncodedEvent;
import stromvkg.chassis.store.EventTypes;
import stromvkg.rules.common.Money;
import stromvkg.rules.market.BidId;
import stromvkg.testkit.FrozenEvents;

class SampleEventsTest {
    @Test
    void everyRevisionStaysReadable() throws IOException {
        FrozenEvents.verify("stromvkg.sample", "stromvkg.chassis.approval");
    }

    @Test
    void anOldRevisionIsUpcastAndANewerOneRefused() {
        EventTypes types = new EventTypes(List.of("stromvkg.sample"));

        assertThat(types.decode(new EncodedEvent("sample.paid-in", 1, "{\"id\":\"A\",\"euros\":5,\"balance\":7}")))
                .isEqualTo(new Account.PaidIn(new BidId("A"), Money.of("5"), Money.of("7")));
        assertThatThrownBy(() -> types.decode(new EncodedEvent("sample.paid-in", 3, "{}")))
                .hasMessageContaining("revision 3");
    }
}
