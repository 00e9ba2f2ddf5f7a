package stromvkg.inertia;

import java.io.IOException;
import org.junit.jupiter.api.Test;
import stromvkg.testkit.FrozenEvents;

class InertiaEventsTest {
    @Test
    void everyRevisionStaysReadable() throws IOException {
        FrozenEvents.verify("stromvkg.inertia");
    }
}
