package stromvkg.sample;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import stromvkg.chassis.client.ApiClient;
import stromvkg.chassis.client.Reply;
import stromvkg.chassis.security.Caller;
import stromvkg.rules.market.BidderId;
import stromvkg.testkit.ServiceUnderTest;

class RateLimitIT {
    @RegisterExtension
    static final ServiceUnderTest service =
            ServiceUnderTest.of(SampleApplication.class).with("stromvkg.requests-per-second", 5);

    @Test
    void aFloodIsRefusedAndOtherCallersAreServed() {
        ApiClient flooding = service.as(Caller.bidder(new BidderId("flooding")));

        Reply refused = Stream.generate(() -> flooding.get("/api/v1/accounts/none"))
                .limit(1000)
                .filter(reply -> reply.status() != 404)
                .findFirst()
                .orElseThrow();

        assertThat(refused.status()).isEqualTo(429);
        assertThat(refused.text()).contains("5 requests a second");
        assertThat(refused.header("Retry-After")).contains("1");

        assertThat(service.as(Caller.bidder(new BidderId("other")))
                        .get("/api/v1/accounts/none")
                        .status())
                .isEqualTo(404);
    }
}
