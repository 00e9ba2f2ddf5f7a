package stromvkg.chassis.messaging;

import static org.assertj.core.api.Assertions.assertThat;

import org.apache.kafka.common.header.internals.RecordHeaders;
import org.junit.jupiter.api.Test;

class LinksTest {
    @Test
    void linksTravelInHeadersAndOnlyAKnownDifferenceBreaksThem() {
        RecordHeaders headers = new RecordHeaders();
        Links without = Links.from(headers);
        new Links("second", "first").addTo(headers);
        Links links = Links.from(headers);

        assertThat(links.own()).isEqualTo("second");
        assertThat(links.canFollow("first")).isTrue();
        assertThat(links.canFollow("another")).isFalse();
        assertThat(links.canFollow(null)).isTrue();
        assertThat(without.canFollow("first")).isTrue();
    }
}
