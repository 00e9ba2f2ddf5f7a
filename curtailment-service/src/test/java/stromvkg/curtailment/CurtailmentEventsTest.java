package stromvkg.curtailment;

import java.io.IOException;
import org.junit.jupiter.api.Test;
import stromvkg.testkit.FrozenEvents;

class CurtailmentEventsTest {
    @Test
    void everyRevisionStaysReadable() throws IOException {
        FrozenEvents.verify("stromvkg.curtailment");
    }
}
