package stromvkg.settlement;

import java.io.IOException;
import org.junit.jupiter.api.Test;
import stromvkg.testkit.FrozenEvents;

class SettlementEventsTest {
    @Test
    void everyRevisionStaysReadable() throws IOException {
        FrozenEvents.verify("stromvkg.settlement", "stromvkg.events.settlement");
    }
}
