package stromvkg.auction.clearing;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import stromvkg.formats.json.Json;
import stromvkg.rules.common.Money;
import stromvkg.rules.market.BidId;
import tools.jackson.databind.JsonNode;

class ClearedRoundTest {
    /** Guarantee 8 for the one stored format of this service that is no event. The sample is made up. */
    @Test
    void aStoredTrialStaysReadable() throws IOException {
        JsonNode frozen = Json.tree(Files.readString(Path.of("src/test/resources/frozen-trial.json")));
        ClearedRound cleared = Json.MAPPER.treeToValue(frozen, ClearedRound.class);
        assertThat(cleared.resultOf(new BidId("a")).realisationSecurity()).isEqualTo(Money.of("19125000"));
        assertThat(cleared.resultOf(new BidId("b")).grounds()).containsExactly("unpaid");
        assertThat(Json.tree(Json.write(cleared)).toString()).isEqualTo(frozen.toString());
    }
}
