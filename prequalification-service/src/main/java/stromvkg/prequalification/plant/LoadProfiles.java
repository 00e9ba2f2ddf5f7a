package stromvkg.prequalification.plant;

import java.time.Instant;
import org.jspecify.annotations.Nullable;
import stromvkg.formats.series.MeterReader;
import stromvkg.formats.series.SeriesOptions;
import stromvkg.formats.text.BadValue;
import stromvkg.formats.text.InputFile;
import stromvkg.rules.common.Finding;
import stromvkg.rules.common.Refusal;
import stromvkg.rules.common.Series;

/** Reads the load profile that a bidder hands in as evidence. */
final class LoadProfiles {
    private LoadProfiles() {}

    static Series read(
            InputFile file, @Nullable String column, @Nullable String unit, @Nullable String stamp, Instant now) {
        SeriesOptions options;
        try {
            options = SeriesOptions.of(column, unit, stamp, false);
        } catch (IllegalArgumentException e) {
            throw Refusal.invalid(BadValue.finding(e, "unit or stamp"));
        }
        Series values = MeterReader.read(file, options).only().series();
        if (values.isEmpty() || values.span().end().start().isAfter(now)) {
            throw Refusal.invalid(Finding.of(
                            "not-measured", "A load profile holds values that were measured, and none that lie ahead.")
                    .at(file.name()));
        }
        return values;
    }
}
