package stromvkg.prequalification;

import java.io.IOException;
import org.junit.jupiter.api.Test;
import stromvkg.testkit.FrozenEvents;

class EventsTest {
    @Test
    void everyRevisionStaysReadable() throws IOException {
        FrozenEvents.verify("stromvkg.prequalification", "stromvkg.events.prequalification");
    }
}
