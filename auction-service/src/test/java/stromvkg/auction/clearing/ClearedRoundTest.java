package stromvkg.auction.clearing;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.UnaryOperator;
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
        assertThat(withoutNulls(Json.write(cleared))).isEqualTo(withoutNulls(frozen.toString()));
    }

    @Test
    void anApprovalOutlivesRewordingButNoOtherFigureOrReasonOfStaff() throws IOException {
        String frozen = Json.tree(Files.readString(Path.of("src/test/resources/frozen-trial.json")))
                .toString();
        String reworded = frozen.replaceAll("\"(message|remedy|formula)\":\"", "$0In other words: ");
        assertThat(reworded).isNotEqualTo(frozen);
        assertThat(figures(reworded)).isEqualTo(figures(frozen));
        assertThat(figures(frozen.replace("19125000", "19125001"))).isNotEqualTo(figures(frozen));

        UnaryOperator<String> byStaff = trial -> trial.replace("\"place\":null", "\"place\":\"staff decision\"");
        assertThat(figures(byStaff.apply(reworded))).isNotEqualTo(figures(byStaff.apply(frozen)));
    }

    private static String figures(String trial) {
        return ClearingFigures.of(Json.read(trial, ClearedRound.class));
    }

    private static String withoutNulls(String json) {
        return json.replaceAll(",\"\\w+\":null", "");
    }
}
