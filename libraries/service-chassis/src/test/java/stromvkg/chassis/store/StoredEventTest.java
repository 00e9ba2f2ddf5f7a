package stromvkg.chassis.store;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Instant;
import org.junit.jupiter.api.Test;
import stromvkg.rules.common.Sha256;

class StoredEventTest {
    /** Stored chains stay valid only while exactly this text is hashed. */
    @Test
    void aLinkHashesAllThatIsStoredInAFixedForm() {
        StoredEvent event = new StoredEvent(
                "bid",
                "ä",
                null,
                new EncodedEvent("name", 2, "{\"a\":1.50}"),
                Instant.parse("2031-11-01T00:00:00.000001Z"),
                new Origin("actor", "id"));

        assertThat(event.hashAfter("before"))
                .isEqualTo(
                        Sha256.of(
                                "[\"before\",\"bid\",\"ä\",null,\"name\",2,\"{\\\"a\\\":1.50}\",\"2031-11-01T00:00:00.000001Z\",\"actor\",\"id\"]"));
    }
}
