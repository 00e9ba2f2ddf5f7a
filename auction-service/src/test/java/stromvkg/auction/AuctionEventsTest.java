package stromvkg.auction;

import java.io.IOException;
import org.junit.jupiter.api.Test;
import stromvkg.testkit.FrozenEvents;

class AuctionEventsTest {
    @Test
    void everyStoredEventStaysReadable() throws IOException {
        FrozenEvents.verify(
                "stromvkg.events.obligation",
                "stromvkg.auction.obligation",
                "stromvkg.auction.transfer",
                "stromvkg.events.auction",
                "stromvkg.events.readings",
                "stromvkg.auction.round",
                "stromvkg.auction.bid",
                "stromvkg.auction.exclusion",
                "stromvkg.auction.publication");
    }
}
