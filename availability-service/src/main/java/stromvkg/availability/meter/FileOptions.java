package stromvkg.availability.meter;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import stromvkg.formats.series.SeriesOptions;
import stromvkg.rules.common.Finding;
import stromvkg.rules.common.Refusal;
import stromvkg.rules.market.PlantId;

/**
 * The query parameters of an upload, which settle what the file leaves open.
 *
 * @param name the file's name, for messages
 * @param plant the plant of a file with one series; otherwise each series is named after its plant
 */
public record FileOptions(
        @Nullable String name,
        @Nullable PlantId plant,
        @Nullable String column,
        @Nullable String unit,
        @Nullable String stamp,
        @Nullable Boolean consumptionPositive) {

    public SeriesOptions forReader() {
        try {
            return SeriesOptions.of(
                    given(column), given(unit), given(stamp), Objects.requireNonNullElse(consumptionPositive, false));
        } catch (IllegalArgumentException e) {
            throw Refusal.invalid(
                    Finding.of("invalid-value", "The parameter unit or stamp is not understood: " + e.getMessage()));
        }
    }

    private static @Nullable String given(@Nullable String text) {
        return text == null || text.isBlank() ? null : text;
    }
}
