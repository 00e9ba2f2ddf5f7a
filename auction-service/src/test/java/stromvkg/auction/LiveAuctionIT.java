package stromvkg.auction;

import static org.assertj.core.api.Assertions.assertThat;
import static stromvkg.auction.AuctionStory.admin;

import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import stromvkg.chassis.client.ApiClient;
import stromvkg.testkit.ServiceUnderTest;

class LiveAuctionIT {
    @RegisterExtension
    static final ServiceUnderTest SERVICE =
            ServiceUnderTest.of(AuctionApplication.class).with("stromvkg.simulated", false);

    @Test
    void aLivePlatformDrawsTheSeedItself() {
        ApiClient staff = new AuctionStory(SERVICE).staff(1);
        staff.put(admin("LZ1", ""), Map.of("kind", "long-duration", "bidDate", "2199-01-01", "volumeRmw", 100))
                .ok();
        assertThat(staff.post(admin("LZ1", "/announcement"), Map.of("lotSeed", "chosen"))
                        .codes())
                .containsExactly("lot-seed-given");
        assertThat(staff.post(admin("LZ1", "/announcement"))
                        .json()
                        .at("/notice/lotSeedHash")
                        .asString())
                .hasSize(64);
    }
}
