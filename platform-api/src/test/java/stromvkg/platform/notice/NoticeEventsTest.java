package stromvkg.platform.notice;

import java.io.IOException;
import org.junit.jupiter.api.Test;
import stromvkg.testkit.FrozenEvents;

class NoticeEventsTest {
    @Test
    void everyRevisionStaysReadable() throws IOException {
        FrozenEvents.verify("stromvkg.platform.notice", "stromvkg.events.notice");
    }
}
